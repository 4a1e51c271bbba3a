#include "ui/export/contours.h"

#include "core/gears/tooth_outline.h"
#include "ui/drawing/figure.h"

#include <QLineF>

namespace gearbench::ui {
namespace {

constexpr double shortestStroke = 1e-4;

double distanceBetween(QPointF a, QPointF b) {
    return QLineF(a, b).length();
}

void appendArc(QPolygonF& points, const QPolygonF& arc, double arcStep) {
    const QPointF a = arc[1] - arc[0];
    const QPointF b = arc[2] - arc[0];
    const double cross = a.x() * b.y() - a.y() * b.x();
    if (std::abs(cross) < 1e-12)
        return points.append(arc[0]);
    const double aa = QPointF::dotProduct(a, a);
    const double bb = QPointF::dotProduct(b, b);
    const QPointF spoke = QPointF(a.y() * bb - b.y() * aa, b.x() * aa - a.x() * bb) / (2.0 * cross);
    // The pen puts an arc's second point in its middle.
    const double sweep =
        std::copysign(4.0 * std::asin(std::min(1.0, std::sqrt(aa) / (2.0 * std::hypot(spoke.x(), spoke.y())))), cross);
    const int steps = static_cast<int>(std::ceil(std::abs(sweep) / arcStep));
    for (int i = 0; i < steps; ++i)
        points.append(arc[0] - spoke + rotated(spoke, sweep * i / steps));
}

/// Radius and half angle of a spline's tooth, at its root and at its tip.
std::array<QPointF, 2> splineFlank(const SplineSize& size, SplineKind kind) {
    const double root = inMm(size.rootDiameter) / 2.0;
    const double width = inMm(size.toothWidth);
    if (kind != SplineKind::involute) {
        const double tip = inMm(size.diameter) / 2.0;
        return {QPointF(root, std::asin(width / (2.0 * root))), QPointF(tip, std::asin(width / (2.0 * tip)))};
    }
    // DIN 5480: flanks of 30°, a root 2.2 modules under the reference diameter, and the width on the pitch circle.
    const double module = inMm(size.diameter - size.rootDiameter) / 2.2;
    const double pitchRadius = module * size.teeth / 2.0;
    const auto at = [&](double radius) {
        const double halfWidth = width / 2.0 - (radius - pitchRadius) / std::numbers::sqrt3;
        return QPointF(radius, std::clamp(halfWidth / pitchRadius, 0.1 * pi / size.teeth, 0.9 * pi / size.teeth));
    };
    return {at(root), at(inMm(size.diameter) / 2.0)};
}

} // namespace

void ContourPen::lineTo(QPointF end) {
    if (distanceBetween(m_at, end) <= shortestStroke)
        return;
    if (!m_contour.empty() && m_contour.back().kind == Stroke::Kind::line) {
        const QPointF before = m_contour.back().points.front();
        if (std::abs(rotated(end - m_at, -std::atan2(m_at.y() - before.y(), m_at.x() - before.x())).y()) < 1e-9) {
            m_contour.pop_back();
            m_at = before;
            return lineTo(end);
        }
    }
    m_contour.push_back({Stroke::Kind::line, QPolygonF({std::exchange(m_at, end), end})});
}

void ContourPen::arcTo(QPointF end, QPointF centre) {
    const QPointF chordMiddle = (m_at + end) / 2.0;
    arcThrough(centre + (chordMiddle - centre) * distanceBetween(end, centre) / distanceBetween(chordMiddle, centre),
               end);
}

void ContourPen::arcThrough(QPointF middle, QPointF end) {
    if (distanceBetween(m_at, end) > shortestStroke)
        m_contour.push_back({Stroke::Kind::arc, QPolygonF({std::exchange(m_at, end), middle, end})});
}

void ContourPen::curveThrough(const QPolygonF& points) {
    QPolygonF distinct({m_at});
    for (const QPointF point : points)
        if (distanceBetween(distinct.back(), point) > shortestStroke)
            distinct.append(point);
    if (distinct.size() > 1)
        m_contour.push_back({distinct.size() > 2 ? Stroke::Kind::curve : Stroke::Kind::line, distinct});
    m_at = distinct.back();
}

Contour ContourPen::close() {
    lineTo(m_start);
    if (!m_contour.empty())
        m_contour.back().points.back() = m_start;
    return std::move(m_contour);
}

Contour polygonContour(const QPolygonF& corners) {
    ContourPen pen(corners.front());
    for (const QPointF corner : corners)
        pen.lineTo(corner);
    return pen.close();
}

QPolygonF flattened(const Contour& contour, double arcStep) {
    QPolygonF points;
    for (const Stroke& stroke : contour)
        if (stroke.kind == Stroke::Kind::arc)
            appendArc(points, stroke.points, arcStep);
        else
            points += stroke.points.first(stroke.points.size() - 1);
    return points;
}

Wall roundWall(double radius) {
    if (radius <= 0.0)
        return {};
    ContourPen pen({radius, 0.0});
    pen.arcThrough({0.0, radius}, {-radius, 0.0});
    pen.arcThrough({0.0, -radius}, {radius, 0.0});
    return {pen.close(), radius, radius};
}

Wall toothedWall(const RackGeometry& rack, const WheelGeometry& wheel, double phase, int pointsPerCurve) {
    const std::vector<OutlinePoint> half = halfToothOutline(rack, wheel, pointsPerCurve);
    const double halfPitch = pi / wheel.blank.teeth;
    // A land narrower than this would only be a sliver of a face in a CAD model.
    const double sliver = 0.004 * halfPitch;
    const int flankStart = pointsPerCurve + 1;
    const int tip = 2 * pointsPerCurve + 1;
    int root = 1;
    while (root < flankStart && half[root + 1].angle.value() >= halfPitch)
        ++root;
    const auto at = [&](int index, int tooth, double side) {
        double angle = half[index].angle.value();
        if (index == root && angle > halfPitch - sliver)
            angle = halfPitch;
        if (index == tip && angle < sliver)
            angle = 0.0;
        return onCircle(inMm(half[index].radius), phase + 2.0 * halfPitch * tooth + side * angle);
    };
    ContourPen pen(at(root, 0, -1.0));
    for (int tooth = 0; tooth < wheel.blank.teeth; ++tooth) {
        const auto follow = [&](int from, int to, int side) {
            QPolygonF points;
            for (int index = from; index != to; index -= side)
                points.append(at(index - side, tooth, side));
            pen.curveThrough(points);
        };
        follow(root, flankStart, -1);
        follow(flankStart, tip, -1);
        pen.arcTo(at(tip, tooth, 1.0), {});
        follow(tip, flankStart, 1);
        follow(flankStart, root, 1);
        pen.arcTo(at(root, tooth + 1, -1.0), {});
    }
    return {pen.close(), inMm(half[root].radius), inMm(half[tip].radius)};
}

bool fitsOn(const SplineSize& size, SplineKind kind) {
    const auto [root, tip] = splineFlank(size, kind);
    return root.x() > 0.0 && tip.x() > root.x() + 0.01 && root.y() < 0.99 * pi / size.teeth;
}

bool fitsOn(const KeySize& size, int count, double shaftRadius) {
    const double halfWidth = inMm(size.width) / 2.0;
    return halfWidth < 0.9 * shaftRadius * std::sin(pi / std::max(count, 2)) && inMm(size.shaftDepth) < shaftRadius;
}

Wall splinedWall(const SplineSize& size, SplineKind kind) {
    const auto [root, tip] = splineFlank(size, kind);
    const double pitch = 2.0 * pi / size.teeth;
    ContourPen pen(onCircle(root.x(), -root.y()));
    for (int tooth = 0; tooth < size.teeth; ++tooth) {
        pen.lineTo(onCircle(tip.x(), pitch * tooth - tip.y()));
        pen.arcTo(onCircle(tip.x(), pitch * tooth + tip.y()), {});
        pen.lineTo(onCircle(root.x(), pitch * tooth + root.y()));
        pen.arcTo(onCircle(root.x(), pitch * (tooth + 1) - root.y()), {});
    }
    return {pen.close(), root.x(), tip.x()};
}

Wall keyedWall(const KeySize& size, int count, double boreRadius) {
    const double halfWidth = inMm(size.width) / 2.0;
    const double edge = std::sqrt(square(boreRadius) - square(halfWidth));
    const double bottom = boreRadius + inMm(size.hubDepth);
    const double pitch = 2.0 * pi / count;
    ContourPen pen({edge, -halfWidth});
    for (int key = 0; key < count; ++key) {
        for (const QPointF corner : {QPointF(bottom, -halfWidth), QPointF(bottom, halfWidth), QPointF(edge, halfWidth)})
            pen.lineTo(rotated(corner, pitch * key));
        pen.arcThrough(onCircle(boreRadius, pitch * (key + 0.5)), rotated({edge, -halfWidth}, pitch * (key + 1)));
    }
    return {pen.close(), bottom, boreRadius, count % 2 == 1};
}

} // namespace gearbench::ui
