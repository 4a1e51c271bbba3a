#pragma once

#include "ui/drawing/chart_painter.h"

#include <deque>
#include <map>

namespace gearbench::ui {

/// Paints figures on the screen or on paper.
class FigurePainter {
public:
    Theme theme;
    QLocale locale = QLocale::c();
    std::vector<PartRef> selected;
    /// Zoom and pan on the device, for each panel that holds a drawing.
    std::map<std::size_t, QTransform> views;

    void paint(QPainter& painter, const QRectF& area, const Figure& figure);

    /// The part drawn at a point of the last painting; the project if there is none.
    [[nodiscard]] PartRef partAt(QPointF point) const;

    /// One for each panel of the last painting.
    [[nodiscard]] const std::vector<PanelPlace>& places() const { return m_places; }

private:
    void paintDrawing(QPainter& painter, const QRectF& cell, const Drawing& drawing, const Figure& figure);

    std::deque<ChartPainter> m_charts;
    std::vector<PanelPlace> m_places;
    std::vector<std::pair<QPolygonF, PartRef>> m_targets;
};

} // namespace gearbench::ui
