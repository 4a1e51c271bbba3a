#include "core/gears/detail/shaper_cut.h"

#include "core/numerics/boundary.h"

#include <algorithm>

namespace gearbench::detail {

ShaperCut ShaperCut::transverse(const RackGeometry& rack, const WheelGeometry& ring) {
    return {rack, ring, static_cast<double>(ring.blank.teeth), 1.0 / cos(rack.form.helixAngle),
            rack.transversePressureAngle};
}

ShaperCut ShaperCut::normal(const RackGeometry& rack, const WheelGeometry& ring, double virtualTeeth) {
    return {rack, ring, virtualTeeth, 1.0, rack.form.pressureAngle};
}

ShaperCut::ShaperCut(const RackGeometry& rack, const WheelGeometry& ring, double teeth, double module, Angle alpha)
    : m_teeth(teeth), m_cutterTeeth(teeth * ring.cutterTeeth / ring.blank.teeth),
      m_cutterBase(m_cutterTeeth * module / 2.0 * cos(alpha)), m_rounding(ring.rootRadius) {
    const double difference = m_teeth - m_cutterTeeth;
    m_pressureAngle = arcInvolute(std::max(1e-4, involute(alpha) - 2.0 * ring.generatingShift *
                                                                       tan(rack.form.pressureAngle) / difference))
                          .value();
    m_centreDistance = difference * module / 2.0 * cos(alpha) / std::cos(m_pressureAngle);
    const double tip = m_cutterTeeth * module / 2.0 + ring.dedendum;
    const auto centreAngle = [&](double rounding) {
        return pi / (2.0 * m_cutterTeeth) + involute(alpha) - (rounding - ring.undercut) / m_cutterBase -
               involute(arcCos(std::min(1.0, m_cutterBase / (tip - rounding))));
    };
    // A cutter's tip is narrower than a rack's, and may not hold the rounding that is asked for.
    if (centreAngle(m_rounding) < 0.0)
        m_rounding = boundary(0.0, m_rounding, [&](double rounding) { return centreAngle(rounding) >= 0.0; });
    m_centreRadius = std::max(tip - m_rounding, m_cutterBase);
    m_centreAngle = centreAngle(m_rounding);
}

ShaperCut::Point ShaperCut::fillet(double normal) const {
    const double cutterPitch = m_cutterBase / std::cos(m_pressureAngle);
    const double turn = std::acos(std::min(1.0, cutterPitch * std::cos(normal) / m_centreRadius)) - normal;
    const double across = m_centreRadius * std::sin(turn) + m_rounding * std::cos(normal);
    const double along = m_centreDistance + m_centreRadius * std::cos(turn) + m_rounding * std::sin(normal);
    const double toothMiddle = ((turn - m_centreAngle) * m_cutterTeeth + pi) / m_teeth;
    // Euler and Savary's equation for the path of the rounding's centre, which lies `reach` from the pitch point.
    const double reach = m_centreRadius * std::sin(normal + turn) - cutterPitch * std::sin(normal);
    const double inflection = cutterPitch * (cutterPitch + m_centreDistance) / m_centreDistance * std::sin(normal);
    return {std::hypot(across, along), toothMiddle - std::atan2(across, along), normal + toothMiddle,
            m_rounding + square(reach) / (reach + inflection)};
}

double ShaperCut::formCurvature() const {
    return m_centreDistance * std::sin(m_pressureAngle) + std::sqrt(square(m_centreRadius) - square(m_cutterBase)) +
           m_rounding;
}

} // namespace gearbench::detail
