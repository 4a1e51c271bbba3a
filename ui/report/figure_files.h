#pragma once

#include "ui/export/text_rows.h"
#include "ui/report/report.h"

#include <QImage>
#include <QLocale>

namespace gearbench::ui {

/// A picture on its own, on white. For the GUI thread only.
class Artwork {
public:
    /// As wide as a report's page shows it. It points to the figure.
    Artwork(const Figure& figure, const QLocale& locale);
    /// A full page is turned on its side, to suit a document's upright pages.
    Artwork(const Report::Picture& picture, const QLocale& locale);

    [[nodiscard]] QSizeF size() const { return m_size; }
    /// At three times the screen's resolution, which prints well.
    [[nodiscard]] QImage image() const;
    [[nodiscard]] QByteArray png() const;
    [[nodiscard]] QByteArray svg() const;
    [[nodiscard]] QByteArray pdf() const;

private:
    void paintOn(QPaintDevice& device, double scale = 1.0) const;

    QSizeF m_size;
    Report::Picture::Paint m_paint;
};

/// A row for each point of each curve or outline, under heads that name the units.
TextRows pointsOf(const Figure& figure, const QLocale& locale);

} // namespace gearbench::ui
