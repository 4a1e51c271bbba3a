#include "ui/widgets/status_icon.h"

#include <QPainter>
#include <QWidget>

#include <map>

namespace gearbench::ui {
namespace {

QIcon drawIcon(std::optional<Severity> severity) {
    QPixmap pixmap(64, 64);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(4.0, 4.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(statusColour(severity, {}));
    if (severity == Severity::warn)
        painter.drawPolygon(QPolygonF({{8.0, 1.0}, {15.5, 14.5}, {0.5, 14.5}}));
    else
        painter.drawEllipse(QPointF(8.0, 8.0), 6.8, 6.8);
    painter.setPen(QPen(Qt::white, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (!severity)
        painter.drawPolyline(QPolygonF({{4.8, 8.2}, {7.0, 10.5}, {11.2, 5.8}}));
    else if (severity == Severity::fail)
        painter.drawLines(QList<QLineF>{{5.4, 5.4, 10.6, 10.6}, {5.4, 10.6, 10.6, 5.4}});
    else if (severity == Severity::warn)
        painter.drawLines(QList<QLineF>{{8.0, 6.0, 8.0, 9.6}, {8.0, 12.3, 8.0, 12.4}});
    else if (severity == Severity::unchecked)
        painter.drawLine(QLineF(5.0, 8.0, 11.0, 8.0));
    else
        painter.drawLines(QList<QLineF>{{8.0, 7.6, 8.0, 11.4}, {8.0, 4.8, 8.0, 4.9}});
    painter.end();
    return {pixmap};
}

} // namespace

Theme themeOf(const QWidget& widget) {
    return {widget.palette().color(QPalette::Base).lightness() < 128};
}

void paintHint(QWidget& pane, const QString& text) {
    QPainter painter(&pane);
    painter.setPen(themeOf(pane).muted());
    painter.drawText(pane.rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

QColor statusColour(std::optional<Severity> severity, const Theme& theme) {
    if (!severity)
        return theme.good();
    if (severity == Severity::fail || severity == Severity::warn)
        return severity == Severity::fail ? theme.bad() : theme.doubtful();
    return severity == Severity::note ? theme.accent() : theme.muted();
}

QIcon statusIcon(std::optional<Severity> severity) {
    static std::map<std::optional<Severity>, QIcon> icons;
    if (!icons.contains(severity))
        icons[severity] = drawIcon(severity);
    return icons[severity];
}

} // namespace gearbench::ui
