#include "ui/widgets/figure_canvas.h"

#include "ui/widgets/copy_menu.h"
#include "ui/widgets/status_icon.h"

#include <QMouseEvent>
#include <QPainter>

namespace gearbench::ui {
namespace {

constexpr double deepestZoom = 40.0;

std::optional<double> heightAt(const QList<QPointF>& points, double x) {
    const auto after = std::ranges::find_if(points, [&](QPointF point) { return point.x() > x; });
    if (after == points.begin() || after == points.end())
        return std::nullopt;
    const QPointF before = *std::prev(after);
    return before.y() + (after->y() - before.y()) * (x - before.x()) / (after->x() - before.x());
}

} // namespace

FigureCanvas::FigureCanvas(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    setObjectName("canvas");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    offerFigure(*this, document, [this]() -> const Figure& { return m_figure; });
}

void FigureCanvas::present(Figure figure) {
    m_figure = std::move(figure);
    m_picture = {};
    setAccessibleName(m_figure.caption);
    update();
}

void FigureCanvas::resetView() {
    m_span = {0.0, 1.0};
    m_painter.views.clear();
    m_picture = {};
    update();
}

QPoint FigureCanvas::pixelOf(std::size_t panel, QPointF point) const {
    return m_painter.places().at(panel).toDevice.map(point).toPoint();
}

QStringList FigureCanvas::readings() const {
    QStringList lines;
    if (!m_cursor || !sharesAxis() || m_painter.places().size() != m_figure.panels.size() || m_figure.panels.size() < 2)
        return lines;
    const Formatter& format = m_document.format();
    const double x = m_painter.places().back().toDevice.inverted().map(QPointF(*m_cursor, 0.0)).x();
    for (const Figure::Panel& panel : m_figure.panels) {
        QStringList values;
        if (const auto* plot = std::get_if<Plot>(&panel.content)) {
            for (const Plot::Curve& curve : plot->curves)
                if (const auto value = heightAt(curve.points, x))
                    values << (curve.name + " " + format.number(*value)).trimmed();
        } else {
            values << "x = " + format.amount(x * m_figure.millimetresPerUnit * unit::mm);
        }
        lines << values.join("   ");
    }
    return lines;
}

void FigureCanvas::paintCursor(QPainter& painter) const {
    const QStringList lines = readings();
    if (lines.isEmpty())
        return;
    const double x = *m_cursor;
    painter.setFont(figureFont());
    painter.setPen(m_painter.theme.accent());
    painter.drawLine(QLineF(x, 0.0, x, m_painter.places().back().area.bottom()));
    for (int i = 0; i < countOf(lines); ++i) {
        QRectF box(0.0, m_painter.places()[i].area.top() + 1.0, painter.fontMetrics().horizontalAdvance(lines[i]) + 6.0,
                   14.0);
        box.moveLeft(x + box.width() + 6.0 < width() ? x + 3.0 : x - box.width() - 3.0);
        painter.fillRect(box, m_painter.theme.paper());
        painter.drawText(box, Qt::AlignCenter, lines[i]);
    }
}

void FigureCanvas::paintEvent(QPaintEvent* /*event*/) {
    if (m_picture.size() != size() * devicePixelRatioF() || m_painter.theme.dark != themeOf(*this).dark) {
        m_painter.theme = themeOf(*this);
        m_painter.locale = m_document.format().locale;
        m_painter.selected = m_document.snapshot().withMembers(m_document.selection());
        m_picture = QPixmap(size() * devicePixelRatioF());
        m_picture.setDevicePixelRatio(devicePixelRatioF());
        m_picture.fill(m_painter.theme.paper());
        QPainter painter(&m_picture);
        const std::array whole{m_figure.xFrom, m_figure.xTo};
        m_figure.xFrom = std::lerp(whole[0], whole[1], m_span[0]);
        m_figure.xTo = std::lerp(whole[0], whole[1], m_span[1]);
        m_painter.paint(painter, rect().adjusted(2, 4, -2, -2), m_figure);
        m_figure.xFrom = whole[0];
        m_figure.xTo = whole[1];
        painter.setPen(m_painter.theme.muted());
        if (m_figure.panels.empty())
            painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_figure.caption);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    paintCursor(painter);
}

std::size_t FigureCanvas::panelAt(QPointF point) const {
    return std::ranges::find_if(m_painter.places(),
                                [&](const PanelPlace& place) { return place.area.contains(point); }) -
           m_painter.places().begin();
}

const Drawing::Grip* FigureCanvas::gripAt(QPointF point) const {
    const std::size_t panel = panelAt(point);
    const auto* drawing = panel < std::min(m_figure.panels.size(), m_painter.places().size())
                              ? std::get_if<Drawing>(&m_figure.panels[panel].content)
                              : nullptr;
    for (int i = drawing == nullptr ? none : countOf(drawing->grips) - 1; i >= 0; --i)
        if (m_painter.places()[panel]
                .toDevice.mapRect(drawing->grips[i].zone)
                .adjusted(-4.0, -4.0, 4.0, 4.0)
                .contains(point))
            return &drawing->grips[i];
    return nullptr;
}

void FigureCanvas::changeView(QPointF at, double zoom, QPointF shift) {
    if (sharesAxis()) {
        const double pixels = std::max(width() - ChartPainter::leftMargin - ChartPainter::rightMargin, 1.0);
        const double share = (at.x() - ChartPainter::leftMargin) / pixels;
        const double shown = std::clamp((m_span[1] - m_span[0]) / zoom, 1.0 / deepestZoom, 1.0);
        m_span[0] =
            std::clamp(std::lerp(m_span[0], m_span[1], share) - shown * (share + shift.x() / pixels), 0.0, 1.0 - shown);
        m_span[1] = m_span[0] + shown;
    } else {
        QTransform& view = m_painter.views[m_press ? m_press->panel : panelAt(at)];
        zoom = std::clamp(view.m11() * zoom, 1.0, deepestZoom) / view.m11();
        view *= QTransform::fromTranslate(at.x() + shift.x(), at.y() + shift.y())
                    .scale(zoom, zoom)
                    .translate(-at.x(), -at.y());
        if (view.m11() < 1.0001)
            view.reset();
    }
    m_picture = {};
    update();
}

void FigureCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        return;
    m_press = Press{event->position(), event->position(), panelAt(event->position())};
    if (const Drawing::Grip* grip = event->button() == Qt::LeftButton ? gripAt(event->position()) : nullptr) {
        m_press->grip = *grip;
        m_press->toDrawing = m_painter.places()[m_press->panel].toDevice.inverted();
        ++m_drags;
    }
}

void FigureCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF at = event->position();
    m_cursor = at.x() >= ChartPainter::leftMargin ? std::optional(at.x()) : std::nullopt;
    if (sharesAxis())
        update();
    if (!m_press) {
        const Drawing::Grip* grip = gripAt(at);
        return setCursor(grip == nullptr ? Qt::ArrowCursor : grip->alongOnly ? Qt::SizeHorCursor : Qt::SizeAllCursor);
    }
    m_press->moved = m_press->moved || (at - m_press->start).manhattanLength() > 4.0;
    if (!m_press->moved)
        return;
    if (!m_press->grip)
        return changeView(at, 1.0, at - std::exchange(m_press->last, at));
    if (!m_press->before)
        m_press->before = m_document.project();
    const Length snap = (m_document.format().system == UnitSystem::us ? 0.05 * unit::inch : unit::mm) /
                        (event->modifiers().testFlag(Qt::ShiftModifier) ? 10.0 : 1.0);
    m_document.edit(
        tr("Drag"),
        [&](Project& project) {
            project = *m_press->before;
            m_press->grip->move(project, m_press->toDrawing.map(at) - m_press->toDrawing.map(m_press->start), snap);
        },
        "drag " + QString::number(m_drags));
}

void FigureCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (const PartRef part = m_painter.partAt(event->position()); press && !press->moved && part != PartRef{})
        m_document.select(part);
}

void FigureCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    resetView();
}

void FigureCanvas::wheelEvent(QWheelEvent* event) {
    changeView(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0), {});
}

void FigureCanvas::keyPressEvent(QKeyEvent* event) {
    const QPointF focus(m_cursor.value_or(0.35 * width()), height() / 2.0);
    const double step = event->key() == Qt::Key_Left || event->key() == Qt::Key_Up ? -1.0 : 1.0;
    switch (event->key()) {
    case Qt::Key_Plus: return changeView(focus, 1.25, {});
    case Qt::Key_Minus: return changeView(focus, 0.8, {});
    case Qt::Key_0: return resetView();
    case Qt::Key_Up:
    case Qt::Key_Down: return changeView(focus, 1.0, {0.0, -30.0 * step});
    case Qt::Key_Left:
    case Qt::Key_Right:
        if (!sharesAxis())
            return changeView(focus, 1.0, {-30.0 * step, 0.0});
        m_cursor = std::max(ChartPainter::leftMargin, std::min(focus.x() + 4.0 * step, 1.0 * width()));
        return update();
    default: QWidget::keyPressEvent(event);
    }
}

void FigureCanvas::leaveEvent(QEvent* /*event*/) {
    m_cursor.reset();
    update();
}

} // namespace gearbench::ui
