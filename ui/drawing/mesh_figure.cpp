#include "core/gears/tooth_outline.h"
#include "ui/drawing/figures.h"

namespace gearbench::ui {
namespace {

/// The teeth near the direction `middle`, where the middle of one tooth lies.
QPolygonF teethAround(const RackGeometry& rack, const WheelGeometry& wheel, QPointF centre, double middle) {
    const std::vector<OutlinePoint> half = halfToothOutline(rack, wheel);
    const int count = std::min(wheel.blank.teeth, 21);
    const double pitch = 2.0 * pi / wheel.blank.teeth;
    const int first = -count / 2;
    QPolygonF outline;
    for (int tooth = first; tooth < first + count; ++tooth) {
        const auto add = [&](const OutlinePoint& point, double side) {
            outline.append(centre + onCircle(inMm(point.radius), middle + pitch * tooth + side * point.angle.value()));
        };
        std::for_each(half.begin(), half.end(), [&](const OutlinePoint& point) { add(point, -1.0); });
        std::for_each(half.rbegin(), half.rend(), [&](const OutlinePoint& point) { add(point, 1.0); });
    }
    for (int step = 4 * count; step >= 0 && wheel.blank.internal; --step)
        outline.append(centre + onCircle(inMm(wheel.rootDiameter / 2.0 + 12.0 * rack.transverseModule),
                                         middle + pitch * (first - 0.5 + step / 4.0)));
    if (count < wheel.blank.teeth && !wheel.blank.internal)
        outline.append(centre);
    return outline;
}

/// The pitch point is the origin, and the pinion lies below it. So does the centre of a ring.
QPointF centreOf(const PairGeometry& pair, int side) {
    return {0.0, (side == 0 ? -1.0 : pair.sign()) * inMm(pair.workingDiameters[side]) / 2.0};
}

void drawContact(Drawing& drawing, const PairGeometry& pair, Length rolled) {
    const auto onLine = [&](Length curvature) {
        return onCircle(inMm(curvature - pair.pitchCurvature()), pair.workingPressureAngle.value());
    };
    const Length start = std::max(pair.startCurvature[0], Length{});
    drawing.line(onLine({}), onLine(pair.isInternal() ? 2.0 * pair.wheels[0].tipCurvature : pair.lineOfAction),
                 Ink::construction);
    drawing.line(onLine(start), onLine(start + pair.pathOfContact), Ink::load);
    for (int pitches = -4; pitches <= 4; ++pitches)
        if (const Length at =
                pair.pitchCurvature() + rolled + static_cast<double>(pitches) * pair.rack.transverseBasePitch;
            at >= start && at <= start + pair.pathOfContact)
            drawing.circle(onLine(at), 0.09 * inMm(pair.rack.transverseModule), Ink::failed, true);
}

} // namespace

Figure meshFigure(const Snapshot& snapshot, int mesh, double turn, const Formatter& format) {
    const MeshResult& result = snapshot.analysis().meshes[mesh];
    if (result.bevel)
        return bevelFigure(*result.bevel,
                           {toQString(snapshot.design().wheels[result.wheels[0]].label()),
                            toQString(snapshot.design().wheels[result.wheels[1]].label())},
                           format);
    if (!result.pair)
        return {tr("This pair has no geometry; its findings say why.")};
    const PairGeometry& pair = *result.pair;
    const double module = inMm(pair.rack.transverseModule);
    const double pitches = turn - std::floor(turn);
    Drawing drawing;
    drawing.window = QRectF(-8.0 * module, -3.6 * module, 16.0 * module, 7.2 * module);
    // Before it turns, a flank of each wheel passes through the pitch point. The pinion drives, clockwise.
    for (int side = 0; side < 2; ++side) {
        const WheelGeometry& wheel = pair.wheels[side];
        const double toPitchPoint = centreOf(pair, side).y() < 0.0 ? 1.0 : -1.0;
        const double middle = toPitchPoint * (pi / 2.0 - 2.0 * pi * pitches / wheel.blank.teeth) +
                              wheel.blank.sign() * halfToothAngle(pair.rack, wheel, pair.workingPressureAngle).value();
        const Wheel& part = snapshot.design().wheels[result.wheels[side]];
        drawing.shapes.push_back({teethAround(pair.rack, wheel, centreOf(pair, side), middle),
                                  side == 0 ? Ink::wheel : Ink::shaft,
                                  true,
                                  {PartKind::wheel, part.id}});
        drawing.labels.push_back({{0.0, (side == 0 ? -2.8 : 2.8) * module},
                                  tr("%1, %2 teeth").arg(toQString(part.label()), QString::number(part.teeth)),
                                  {}});
    }
    for (int side = 0; side < 2; ++side) {
        drawing.circle(centreOf(pair, side), inMm(pair.workingDiameters[side]) / 2.0, Ink::axis);
        drawing.circle(centreOf(pair, side), inMm(pair.wheels[side].baseDiameter) / 2.0, Ink::construction);
    }
    drawContact(drawing, pair, pitches * pair.rack.transverseBasePitch);
    return {tr("The generated teeth with their working and base circles. The path of contact is %1 long.")
                .arg(format.amount(pair.pathOfContact)),
            {{drawing}},
            Figure::Arrangement::stacked,
            0.0,
            1.0,
            1.0,
            0.36};
}

} // namespace gearbench::ui
