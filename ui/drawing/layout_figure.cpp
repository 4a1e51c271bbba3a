#include "core/analysis/detail/study.h"
#include "core/numerics/widest_gap.h"
#include "ui/drawing/figures.h"
#include "ui/drawing/grips.h"
#include "ui/drawing/shaft_outline.h"

#include <QLineF>
#include <QTransform>

namespace gearbench::ui {
namespace {

/// Shafts are told by Roman numerals, since their names would cover the drawing.
QString shaftNumeral(int shaft) {
    static const QStringList ones{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"};
    static const QStringList tens{"", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC", "C"};
    return tens.value((shaft + 1) / 10) + ones[(shaft + 1) % 10];
}

class LayoutDrawings {
public:
    LayoutDrawings(const Snapshot& snapshot, int loadCase)
        : m_snapshot(snapshot), m_context(snapshot.project(), snapshot.analysis()), m_design(snapshot.design()),
          m_analysis(snapshot.analysis()), m_case(loadCase), m_heights(m_design.shafts.size()) {
        for (std::size_t pass = 0; pass < m_heights.size(); ++pass)
            for (int shaft = 0; shaft < countOf(m_heights); ++shaft)
                unfold(shaft);
    }

    [[nodiscard]] Drawing section() const {
        Drawing drawing;
        for (const PlanetsResult& set : m_analysis.planets)
            drawCarrier(drawing, set);
        for (int wheel = 0; wheel < countOf(m_design.wheels); ++wheel)
            if (m_analysis.wheels[wheel].internal && m_analysis.wheels[wheel].geometry)
                drawRing(drawing, wheel);
            else
                drawWheel(drawing, wheel);
        for (const bool hollow : {true, false}) // a shaft inside a tube shows through its bore
            for (int i = 0; i < countOf(m_design.shafts); ++i)
                if (const Shaft& shaft = m_design.shafts[i];
                    std::ranges::any_of(shaft.sections,
                                        [](const Section& section) { return section.bore.has_value(); }) == hollow)
                    drawShaft(drawing, m_context.project, shaft, {inMm(shaft.offset), heightOf(i)},
                              m_analysis.shafts[i].inCase(m_case));
        for (int coupling = 0; coupling < countOf(m_design.couplings); ++coupling)
            drawCoupling(drawing, coupling);
        drawPort(drawing, m_design.input, tr("in"), false);
        drawPort(drawing, m_design.output, tr("out"), true);
        for (int i = 0; i < countOf(m_design.shafts); ++i)
            drawing.labels.push_back({{freePlaceOn(i), heightOf(i)}, shaftNumeral(i), {}});
        return drawing;
    }

    /// From the left end, where +z lies to the right.
    [[nodiscard]] Drawing endView() const {
        Drawing drawing;
        for (const bool lit : {false, true})
            for (int i = 0; i < countOf(m_design.wheels); ++i)
                if (const WheelResult& wheel = m_analysis.wheels[i];
                    wheel.meanDiameter > Length{} && isLit(i) == lit && m_analysis.shafts[wheel.shaft].frame == none)
                    for (const QPointF centre : centresOf(wheel.shaft))
                        drawing.circle(centre, inMm(wheel.meanDiameter) / 2.0, lit ? Ink::load : Ink::construction);
        for (int i = 0; i < countOf(m_design.shafts); ++i) {
            const Shaft& shaft = m_design.shafts[i];
            const QString name = shaftNumeral(i) + "  " + toQString(shaft.label());
            const AngularSpeed speed = flow() != nullptr ? flow()->speeds[i] : AngularSpeed{};
            const QString turning = speed == AngularSpeed{} ? "" : speed > AngularSpeed{} ? " ↻" : " ↺";
            drawing.key << (m_analysis.shafts[i].frame == none ? name + turning
                                                               : tr("%1 (turned into view)").arg(name));
            if (m_analysis.shafts[i].frame != none)
                continue;
            const double radius = std::max(radiusAt(shaft, shaft.length() / 2.0), 2.0);
            for (const QPointF centre : centresOf(i)) {
                drawing.circle(centre, radius, Ink::shaft, true, m_context.shaftRef(i));
                if (const Section* middle = shaft.sectionAt(shaft.length() / 2.0); middle != nullptr && middle->bore)
                    drawing.circle(centre, inMm(*middle->bore) / 2.0, Ink::text);
            }
            addAxisGrip(drawing, m_snapshot, i, radius);
            drawing.labels.push_back({centreOf(i), shaftNumeral(i), {}});
        }
        return drawing;
    }

    /// A shaft that has no place yet is parked underneath.
    [[nodiscard]] double heightOf(int shaft) const { return m_heights[shaft].value_or(-90.0 * shaft); }

private:
    [[nodiscard]] const PowerFlow* flow() const {
        if (m_case == none)
            return nullptr;
        const auto& flow = m_analysis.cases[m_case].flow;
        return flow ? &*flow : nullptr;
    }

    [[nodiscard]] QPointF centreOf(int shaft) const {
        const InPlanes<Length> axis = m_analysis.shafts[shaft].axis.value_or(InPlanes<Length>{});
        return {inMm(axis.z), inMm(axis.y)};
    }

    /// Of a shaft, or of all the planets that it stands for.
    [[nodiscard]] QList<QPointF> centresOf(int shaft) const {
        const PlanetsResult* set = m_context.planetsOn(shaft);
        if (set == nullptr || set->centralMesh == none)
            return {centreOf(shaft)};
        const int side = m_context.isCentral(set->centralMesh, 0) ? 0 : 1;
        const QPointF axis = centreOf(m_analysis.wheels[m_analysis.meshes[set->centralMesh].wheels[side]].shaft);
        QList<QPointF> centres;
        for (int i = 0; i < m_design.shafts[shaft].copies(); ++i)
            centres.append(
                axis + QTransform().rotate(360.0 * i / m_design.shafts[shaft].copies()).map(centreOf(shaft) - axis));
        return centres;
    }

    /// The section runs through every axis in turn and is laid flat, so each shaft keeps its true distance from the
    /// one that places it. It goes to the other side of that one where a shaft is in the way.
    void unfold(int shaft) {
        const Placement& placement = m_design.shafts[shaft].placement;
        if (m_heights[shaft] || !m_analysis.shafts[shaft].axis)
            return;
        const int reference =
            placement.kind == PlacementKind::origin ? none : m_context.shaftIndex(placement.reference);
        if (reference != none && !m_heights[reference])
            return;
        const double from = reference == none ? 0.0 : heightOf(reference);
        const QPointF offset = reference == none ? QPointF() : centreOf(shaft) - centreOf(reference);
        const double distance = placement.kind == PlacementKind::crossing ? reachOf(shaft) + reachOf(reference)
                                                                          : std::hypot(offset.x(), offset.y());
        const auto isFree = [&](double side) {
            for (int other = 0; other < countOf(m_heights); ++other)
                if (m_heights[other] && side * (heightOf(other) - from) > 1e-6 &&
                    (centreOf(other) - centreOf(shaft)).manhattanLength() > 1e-6)
                    return false;
            return true;
        };
        const double natural = offset.y() >= -1e-9 ? 1.0 : -1.0;
        // With shafts on both sides, one that two others place goes beyond the second of them.
        if (const int second = m_context.shaftIndex(placement.secondReference);
            placement.kind == PlacementKind::between && !isFree(1.0) && !isFree(-1.0) && m_heights[second]) {
            m_heights[shaft] = heightOf(second) + std::copysign(QLineF(centreOf(second), centreOf(shaft)).length(),
                                                                heightOf(second) - from);
            return;
        }
        m_heights[shaft] = from + distance * (!isFree(natural) && isFree(-natural) ? -natural : natural);
    }

    [[nodiscard]] double reachOf(int shaft) const {
        double reach = 10.0;
        for (const WheelResult& wheel : m_analysis.wheels)
            if (wheel.shaft == shaft)
                reach = std::max(reach, inMm(wheel.outerDiameter) / 2.0 + 10.0);
        return reach;
    }

    /// The middle of a shaft's longest stretch without a wheel, for its numeral.
    [[nodiscard]] double freePlaceOn(int shaft) const {
        const Shaft& own = m_design.shafts[shaft];
        std::vector<double> taken{inMm(own.offset), inMm(own.offset + own.length())};
        for (int wheel = 0; wheel < countOf(m_design.wheels); ++wheel)
            if (m_analysis.wheels[wheel].shaft == shaft && !m_analysis.wheels[wheel].internal)
                taken.push_back(inMm(m_context.wheelStation(wheel)));
        return detail::middleOfWidestGap(taken);
    }

    [[nodiscard]] bool isLit(int wheel) const {
        return std::ranges::any_of(m_analysis.wheels[wheel].meshes,
                                   [&](int mesh) { return m_analysis.meshes[mesh].inCase(m_case) != nullptr; });
    }

    /// Only a sketch: a plate from its shaft to beyond the planets' pins.
    void drawCarrier(Drawing& drawing, const PlanetsResult& set) const {
        if (set.carrier == none)
            return;
        const Shaft& pin = m_design.shafts[set.shaft];
        const double hub = inMm(m_design.shafts[set.carrier].offset + m_context.carrierHub(set.shaft));
        const double middle = inMm(pin.offset + pin.length() / 2.0);
        const double outwards = hub < middle ? -1.0 : 1.0;
        const double end = middle + outwards * inMm(pin.length()) / 2.0;
        const double y = heightOf(set.carrier);
        const double reach = std::abs(heightOf(set.shaft) - y) + 1.6 * radiusAt(pin, pin.length() / 2.0);
        const double inner = end - outwards * 0.15 * inMm(pin.length());
        drawing.box(inner, outwards * (hub - end) > 0.0 ? hub : end, y - reach, y + reach, Ink::shaft,
                    m_context.shaftRef(set.carrier));
    }

    void drawRing(Drawing& drawing, int index) const {
        const Wheel& wheel = m_design.wheels[index];
        const WheelResult& result = m_analysis.wheels[index];
        const double y = heightOf(result.shaft);
        const double middle = inMm(m_context.wheelStation(index));
        const double half = inMm(result.width) / 2.0;
        const double outer = inMm(result.outerDiameter) / 2.0;
        const double root = inMm(result.geometry->rootDiameter) / 2.0;
        const double hub = middle + inMm(wheel.seatPosition() - wheel.position);
        for (const double side : {1.0, -1.0}) {
            if (wheel.hubPosition && !wheel.isHoused()) {
                drawing.box(middle, hub, y + side * root, y + side * outer, Ink::wheel, m_context.wheelRef(index));
                drawing.box(hub - (outer - root) / 2.0, hub + (outer - root) / 2.0, y, y + side * outer, Ink::wheel,
                            m_context.wheelRef(index));
            }
            if (wheel.isHoused())
                drawing.box(middle - 1.3 * half, middle + 1.3 * half, y + side * outer,
                            y + side * (1.4 * outer - 0.4 * root), Ink::support);
            drawing.box(middle - half, middle + half, y + side * inMm(result.geometry->tipDiameter) / 2.0,
                        y + side * outer, isLit(index) ? Ink::power : Ink::wheel, m_context.wheelRef(index));
            drawing.line({middle - half, y + side * root}, {middle + half, y + side * root}, Ink::construction);
        }
        drawing.labels.push_back({{middle, y - (root + outer) / 2.0}, QString::number(wheel.teeth), {}});
    }

    void drawWheel(Drawing& drawing, int index) const {
        const Wheel& wheel = m_design.wheels[index];
        const WheelResult& result = m_analysis.wheels[index];
        const double y = heightOf(result.shaft);
        const double middle = inMm(m_context.wheelStation(index));
        const double left = middle - inMm(result.width) / 2.0;
        const double right = middle + inMm(result.width) / 2.0;
        const double seat = radiusAt(m_design.shafts[result.shaft], wheel.position);
        const double tip = result.outerDiameter > Length{} ? inMm(result.outerDiameter) / 2.0 : 2.0 * seat + 10.0;
        const double root = result.geometry ? inMm(result.geometry->rootDiameter) / 2.0 : tip;
        drawing.box(left, right, y - tip, y + tip, isLit(index) ? Ink::power : Ink::wheel, m_context.wheelRef(index));
        if (!result.geometry && result.meanDiameter > Length{}) { // a bevel wheel narrows towards its apex
            const double toe = inMm(result.meanDiameter) - tip;
            const double heel = wheel.apex == Side::right ? left : right;
            drawing.shapes.back().points = QPolygonF(
                {{heel, y - tip}, {left + right - heel, y - toe}, {left + right - heel, y + toe}, {heel, y + tip}});
        }
        for (const double side : {1.0, -1.0}) {
            if (result.geometry)
                drawing.line({left, y + side * root}, {right, y + side * root}, Ink::construction);
            if (wheel.isLoose())
                drawing.box(left, right, y + side * seat, y + side * std::min(1.18 * seat, root), Ink::hollow);
        }
        drawing.labels.push_back(
            {{middle, y + (y >= 0.0 ? 1.0 : -1.0) * (seat + root) / 2.0}, QString::number(wheel.teeth), {}});
    }

    void drawCoupling(Drawing& drawing, int index) const {
        const Coupling& coupling = m_design.couplings[index];
        const int wheel = indexOf(m_design.wheels, coupling.body);
        int shaft = m_context.shaftIndex(coupling.shaft.empty() ? coupling.body : coupling.shaft);
        if (shaft == none)
            shaft = m_analysis.wheels[wheel].shaft;
        const Length position = m_context.hubPosition(coupling, shaft);
        const double radius = radiusAt(m_design.shafts[shaft], position);
        const double x = inMm(m_design.shafts[shaft].offset + position);
        const bool engaged =
            m_case != none && std::ranges::count(m_analysis.gears[m_analysis.cases[m_case].gear].engaged, index) > 0;
        const double half = coupling.seat.length ? inMm(*coupling.seat.length) / 2.0 : 0.25 * radius;
        const double top = coupling.dogs ? inMm(coupling.dogs->outerDiameter) / 2.0 : 1.6 * radius;
        const double towards = wheel == none ? 0.0 : inMm(m_context.wheelStation(wheel)) - x;
        const double reach = std::abs(towards) < 1e-6
                                 ? 0.0
                                 : towards - std::copysign(inMm(m_analysis.wheels[wheel].width) / 2.0, towards);
        for (const double side : {1.0, -1.0}) {
            const double y = heightOf(shaft);
            drawing.box(x - half, x + half, y + side * radius, y + side * top, Ink::support,
                        {PartKind::coupling, coupling.id});
            if (engaged && reach != 0.0)
                drawing.box(x, x + reach, y + side * (top - 0.3 * radius), y + side * top, Ink::power,
                            {PartKind::coupling, coupling.id});
        }
    }

    void drawPort(Drawing& drawing, const std::optional<Port>& port, const QString& text, bool outwards) const {
        const int index = port ? m_context.shaftIndex(port->shaft) : none;
        if (!port || index == none)
            return;
        const Shaft& shaft = m_design.shafts[index];
        drawing.arrows.push_back(
            {{inMm(shaft.offset + port->position), heightOf(index) + radiusAt(shaft, port->position)},
             {0.0, 1.0},
             outwards,
             text,
             Ink::load});
    }

    const Snapshot& m_snapshot;
    detail::Context m_context;
    const Alternative& m_design;
    const Analysis& m_analysis;
    int m_case;
    std::vector<std::optional<double>> m_heights;
};

} // namespace

std::vector<double> unfoldedHeights(const Snapshot& snapshot) {
    const LayoutDrawings drawings(snapshot, none);
    std::vector<double> heights(snapshot.design().shafts.size());
    for (int shaft = 0; shaft < countOf(heights); ++shaft)
        heights[shaft] = drawings.heightOf(shaft);
    return heights;
}

Figure layoutFigure(const Snapshot& snapshot, int loadCase, const Formatter& format) {
    if (snapshot.design().shafts.empty())
        return {tr("There is no shaft yet. Add one with the Add button, or open an example from the File menu.")};
    const LayoutDrawings drawings(snapshot, loadCase);
    const QString caption = loadCase == none ? tr("Section laid flat, and view from the left end")
                                             : tr("Section laid flat, and view from the left end. Power path: %1")
                                                   .arg(format.message(snapshot.analysis().cases[loadCase].name));
    return {
        caption, {{drawings.section(), 2.2}, {drawings.endView(), 1.0}}, Figure::Arrangement::sideBySide, 0.0, 1.0, 1.0,
        0.6};
}

} // namespace gearbench::ui
