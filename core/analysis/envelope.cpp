#include "core/analysis/envelope.h"

#include "core/analysis/detail/bounding_box.h"

#include <utility>

namespace gearbench {

Envelope envelopeOf(const Project& project, const Analysis& analysis) {
    const Alternative& design = project.design();
    detail::BoundingBox box;
    const auto hold = [&](int shaft, Length position, Length width, Length diameter) {
        InPlanes<Length> axis = analysis.shafts[shaft].axis.value_or(InPlanes<Length>{});
        if (design.shafts[shaft].planets) // they sweep round the central axis
            diameter += 2.0 * hypot(std::exchange(axis.y, Length{}), std::exchange(axis.z, Length{}));
        box.hold(design.shafts[shaft].offset + position, axis, width, diameter);
    };
    for (int i = 0; i < countOf(analysis.wheels); ++i)
        hold(analysis.wheels[i].shaft, design.wheels[i].position, analysis.wheels[i].width,
             analysis.wheels[i].outerDiameter);
    for (int i = 0; i < countOf(analysis.shafts); ++i)
        for (const Support& support : design.shafts[i].supports)
            if (const Bearing* bearing = findPart(project.bearings, support.bearing))
                hold(i, support.position, (support.paired ? 2.0 : 1.0) * bearing->width, bearing->outsideDiameter);
            else if (const Section* seat = design.shafts[i].sectionAt(support.position))
                hold(i, support.position, {}, seat->diameter);
    const auto [length, height, width] = box.sizes();
    return {length, height, width};
}

} // namespace gearbench
