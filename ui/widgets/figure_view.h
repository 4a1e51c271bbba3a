#pragma once

#include "ui/drawing/listings.h"
#include "ui/widgets/figure_canvas.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace gearbench::ui {

class ListingTable;
class MeshControls;
class SolidView;

/// The selected part's live pictures and tables, a tab each.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(Document& document, QWidget* parent = nullptr);

    void refresh();
    [[nodiscard]] const Figure& figure() const { return m_canvas->figure(); }

signals:
    void stepChosen(const QString& id);

protected:
    void paintEvent(QPaintEvent* event) override;

    void resizeEvent(QResizeEvent* event) override;

private:
    void showListing();
    void placeChildren();

    Document& m_document;
    QTabBar* m_tabs;
    FigureCanvas* m_canvas;
    ListingTable* m_table;
    QLabel* m_remark;
    MeshControls* m_controls;
    SolidView* m_solid;
    Listing m_listing;
    QString m_caption;
    QRect m_captionBox;
    std::pair<PartRef, int> m_shown; ///< With the tab.
};

} // namespace gearbench::ui
