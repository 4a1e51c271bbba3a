#include "ui/drawing/shaft_outline.h"
#include "ui/export/contours.h"
#include "ui/export/item_places.h"
#include "ui/export/side_view.h"

#include <numeric>

namespace gearbench::ui {
namespace {

/// The layout's section through every axis, laid flat, with balloons above and below and the parts list beside it.
class AssemblyDrawing {
public:
    explicit AssemblyDrawing(const SheetSource& source)
        : m_source(source), m_design(source.snapshot.design()), m_analysis(source.snapshot.analysis()),
          m_heights(unfoldedHeights(source.snapshot)), m_rooms(m_heights.size()),
          m_pen(source, {PartKind::layout, {}}, tr("Assembly section")) {
        for (const ModelPart& part : source.model.parts) {
            const QPointF origin(inMm(m_design.shafts[part.shaft].offset) + part.position, 0.0);
            for (const Contour& contour : part.solid.turned)
                m_rooms[part.shaft].push_back(extentOf({{contour}}).translated(origin));
            for (const SweptPiece& piece : part.solid.swept)
                m_rooms[part.shaft].push_back(extentOf({{}, {piece}}).translated(origin));
        }
    }

    DrawingSheet draw() {
        const QRectF bounds = arrange();
        const double scale = m_pen.chooseScale(bounds.size(), {246.0, 200.0});
        m_view = m_pen.viewAt(QPointF(140.0, 158.0) - scale * bounds.center());
        for (const ModelPart& part : m_source.model.parts)
            drawPart(part);
        const auto places = itemPlaces(m_source.snapshot, m_source.model);
        for (int wheel = 0; wheel < countOf(m_design.wheels); ++wheel)
            if (places[m_design.shafts.size() + wheel])
                drawPitchLines(m_pen, m_source.snapshot, wheel,
                               viewOf(m_analysis.wheels[wheel].shaft, inMm(m_design.wheels[wheel].position)));
        drawBalloons(places, m_view.mapRect(bounds));
        drawList(places);
        drawRemarks();
        return m_pen.finish(none, {}, m_analysis.parts.mass);
    }

private:
    struct Balloon {
        int item;
        QPointF target;
        QPointF centre{};
    };

    [[nodiscard]] QTransform viewOf(int shaft, double position) const {
        return QTransform::fromTranslate(inMm(m_design.shafts[shaft].offset) + position, m_heights[shaft]) * m_view;
    }

    [[nodiscard]] QRectF boundsOf(int shaft) const {
        QRectF bounds;
        for (const QRectF& room : m_rooms[shaft])
            bounds |= room.translated(0.0, m_heights[shaft]);
        return bounds;
    }

    /// Whether laying the section flat has brought two shafts' parts into each other.
    [[nodiscard]] bool collides(int shaft, int other) const {
        const ShaftResult& a = m_analysis.shafts[shaft];
        const ShaftResult& b = m_analysis.shafts[other];
        const double apart = m_heights[shaft] - m_heights[other];
        if (a.axis && b.axis && a.frame == b.frame &&
            std::abs(apart) > inMm(hypot(a.axis->y - b.axis->y, a.axis->z - b.axis->z)) - 0.01)
            return false;
        return std::ranges::any_of(m_rooms[shaft], [&](const QRectF& own) {
            return std::ranges::any_of(m_rooms[other],
                                       [&](const QRectF& room) { return own.translated(0.0, apart).intersects(room); });
        });
    }

    /// Moves each shaft that collides clear of the rest, idlers rather than others, and returns the room of all.
    QRectF arrange() {
        std::vector<int> order(m_heights.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_partition(
            order, [&](int shaft) { return m_design.shafts[shaft].placement.kind != PlacementKind::between; });
        QRectF bounds;
        std::vector<int> settled;
        std::vector<int> moved;
        for (const int shaft : order)
            if (std::ranges::any_of(settled, [&](int other) { return collides(shaft, other); })) {
                moved.push_back(shaft);
            } else {
                settled.push_back(shaft);
                bounds |= boundsOf(shaft);
            }
        for (const int shaft : moved) {
            const QRectF own = boundsOf(shaft).adjusted(-5.0, -10.0, 5.0, 10.0);
            double top = -1e9;
            double bottom = 1e9;
            for (const int other : settled)
                for (const QRectF& room : m_rooms[other])
                    if (room.left() < own.right() && own.left() < room.right()) {
                        top = std::max(top, m_heights[other] + room.bottom());
                        bottom = std::min(bottom, m_heights[other] + room.top());
                    }
            m_heights[shaft] =
                top - bounds.bottom() < bounds.top() - bottom ? top + own.height() / 2.0 : bottom - own.height() / 2.0;
            settled.push_back(shaft);
            bounds |= boundsOf(shaft);
            m_moved << QString::number(shaft + 1);
        }
        return bounds;
    }

    void drawPart(const ModelPart& part) {
        using Role = ModelPart::Role;
        const QTransform view = viewOf(part.shaft, part.position);
        if (part.role == Role::wheel)
            return drawInSection(m_pen, part.solid, view, true);
        if (part.role == Role::shaft) {
            const QRectF paper = view.mapRect(extentOf(part.solid));
            m_pen.line({paper.left() - 2.0, paper.center().y()}, {paper.right() + 2.0, paper.center().y()}, Ink::axis);
            for (const Keyseat& keyseat : part.solid.keyseats)
                if (keyseat.direction == 0.0)
                    m_pen.outline(view.map(flattened(keyseat.plan(), 0.2)),
                                  isHollow(part.solid) ? Ink::axis : Ink::shaft);
            return drawShaftFromSide(m_pen, part.solid, view);
        }
        for (const double side : {1.0, -1.0}) {
            const QPolygonF half = (QTransform::fromScale(1.0, side) * view).map(flattened(part.solid.turned.front()));
            const QRectF box = half.boundingRect();
            m_pen.outline(half, part.role == Role::sketch ? Ink::text : Ink::shaft);
            if (part.role == Role::hub || part.role == Role::sleeve)
                m_pen.hatch({half}, part.role == Role::sleeve);
            // The general symbols: an upright cross for a bearing (ISO 8826-1), a diagonal one for a seal (ISO 9222-1).
            const double arm = 0.3 * std::min(box.width(), box.height());
            for (const double turn : {1.0, -1.0}) {
                const QPointF reach = part.role == Role::seal ? QPointF(arm, turn * arm)
                                                              : QPointF(turn > 0.0 ? arm : 0.0, turn > 0.0 ? 0.0 : arm);
                if (part.role == Role::bearing || part.role == Role::seal)
                    m_pen.line(box.center() - reach, box.center() + reach);
            }
        }
    }

    void drawRow(std::vector<Balloon> row, double y) {
        std::ranges::stable_sort(row, {}, [](const Balloon& balloon) { return balloon.target.x(); });
        std::vector<double> wanted;
        wanted.reserve(row.size());
        for (const Balloon& balloon : row)
            wanted.push_back(balloon.target.x() + 4.0); // a leader that slants is not taken for an edge
        const double pitch = std::min(9.0, 246.0 / std::max(1, countOf(row)));
        const std::vector<double> places = spreadOut(wanted, pitch, 17.0, 263.0);
        for (int i = 0; i < countOf(row); ++i)
            row[i].centre = {places[i], y};
        // Each swap shortens the leaders, so this ends.
        for (bool crossed = true; std::exchange(crossed, false);)
            for (Balloon& a : row)
                for (Balloon& b : row)
                    if (QLineF(a.target, b.centre).length() + QLineF(b.target, a.centre).length() <
                        QLineF(a.target, a.centre).length() + QLineF(b.target, b.centre).length() - 1e-6) {
                        std::swap(a.centre, b.centre);
                        crossed = true;
                    }
        const double radius = 0.44 * pitch;
        for (const Balloon& balloon : row) {
            m_pen.circle(balloon.centre, radius, Ink::text);
            m_pen.line(balloon.centre + QPointF(0.0, std::copysign(radius, balloon.target.y() - y)), balloon.target);
            m_pen.dot(balloon.target);
            m_pen.write({balloon.centre - QPointF(0.0, 0.36 * radius), QString::number(balloon.item), radius},
                        Draughtsman::Align::middle);
        }
    }

    /// The higher half of the items point down from above, each to the half of its part that is nearer.
    void drawBalloons(const std::vector<std::optional<ItemPlace>>& places, const QRectF& paper) {
        std::vector<int> drawn;
        for (int i = 0; i < countOf(places); ++i)
            if (places[i])
                drawn.push_back(i);
        std::ranges::stable_sort(drawn, {}, [&](int i) { return std::pair(m_heights[places[i]->shaft], i % 2); });
        std::array<std::vector<Balloon>, 2> rows;
        for (int rank = 0; rank < countOf(drawn); ++rank) {
            const ItemPlace& place = *places[drawn[rank]];
            const bool above = rank >= countOf(drawn) / 2;
            rows[above ? 1 : 0].push_back(
                {drawn[rank] + 1,
                 viewOf(place.shaft, 0.0).map(QPointF(place.at.x(), above ? place.at.y() : -place.at.y()))});
        }
        drawRow(rows[0], paper.top() - 20.0);
        drawRow(rows[1], paper.bottom() + 20.0);
    }

    void drawList(const std::vector<std::optional<ItemPlace>>& places) {
        const Formatter& format = m_source.format;
        std::vector<QStringList> rows{{tr("Item"), tr("Qty"), tr("Part"), tr("Material or size")}};
        for (int i = 0; i < countOf(places); ++i) {
            const ListedPart& line = m_analysis.parts.lines[i];
            rows.push_back({QString(places[i] ? "%1" : "(%1)").arg(i + 1), format.number(line.quantity),
                            format.message(line.name), format.message(line.detail)});
        }
        const double top = Draughtsman::frame.bottom();
        m_pen.table({Draughtsman::titleBlock.left(), top}, {10.0, 9.0, 63.0, 58.0},
                    std::min(6.0, (top - Draughtsman::titleBlock.bottom()) / countOf(rows)), rows);
    }

    void drawRemarks() {
        QStringList remarks{tr("The section passes through every axis and is laid flat. The housing is not drawn, nor "
                               "are the items in brackets.")};
        if (!m_moved.isEmpty())
            remarks << tr("Drawn out of place, to be seen: item %1, with the parts on it.").arg(m_moved.join(", "));
        if (!m_analysis.planets.empty())
            remarks << tr("One planet of each set is drawn. Thin outlines only sketch a carrier or a drum.");
        if (std::ranges::any_of(m_analysis.shafts, [](const ShaftResult& shaft) { return shaft.frame != none; }))
            remarks << tr("Crossing shafts are turned into view.");
        for (int i = 0; i < countOf(remarks); ++i)
            m_pen.write({{14.0, 13.0 + 4.6 * (countOf(remarks) - 1 - i)}, remarks[i], 3.6}, Draughtsman::Align::start,
                        250.0);
    }

    const SheetSource& m_source;
    const Alternative& m_design;
    const Analysis& m_analysis;
    std::vector<double> m_heights;
    std::vector<std::vector<QRectF>> m_rooms; ///< Of the pieces on each shaft, about its axis.
    Draughtsman m_pen;
    QTransform m_view;
    QStringList m_moved;
};

} // namespace

DrawingSheet assemblySheet(const SheetSource& source) {
    return AssemblyDrawing(source).draw();
}

} // namespace gearbench::ui
