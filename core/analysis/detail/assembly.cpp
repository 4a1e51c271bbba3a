#include "core/analysis/detail/stages.h"

namespace gearbench::detail {
namespace {

/// Whether a bore passes everything between one end of a shaft and `position`.
bool passes(const Study& study, int index, Length position, Length bore, bool fromLeft) {
    const Shaft& shaft = study.design.shafts[index];
    const auto blocks = [&](Length from, Length to, Length diameter) {
        return diameter > bore + positionTolerance && (fromLeft ? from < position : to > position);
    };
    Length start;
    for (const Section& section : shaft.sections) {
        if (blocks(start + positionTolerance, start + section.length - positionTolerance, section.diameter))
            return false;
        start += section.length;
    }
    for (int i = 0; i < countOf(study.design.wheels); ++i)
        if (const Wheel& wheel = study.design.wheels[i];
            wheel.shaft == shaft.id && wheel.seat.mounting == Mounting::integral &&
            blocks(wheel.seatPosition(), wheel.seatPosition(), study.out.wheels[i].outerDiameter))
            return false;
    return true;
}

void checkSlides(Study& study, int shaft, Length position, const PartRef& part) {
    const Section* seat = study.design.shafts[shaft].sectionAt(position);
    if (seat != nullptr && !passes(study, shaft, position, seat->diameter, true) &&
        !passes(study, shaft, position, seat->diameter, false))
        study
            .fail("shaft.assembly", part,
                  {GB_TEXT("its bore of %1 cannot be slid onto its seat from either end of “%2”"), seat->diameter,
                   study.design.shafts[shaft].label()})
            .fix(GB_TEXT("Let the diameters fall from the thickest part of the shaft towards each end."))
            .at("position");
}

} // namespace

void checkAssembly(Study& study) {
    for (int i = 0; i < countOf(study.design.wheels); ++i)
        if (const Wheel& wheel = study.design.wheels[i]; wheel.seat.mounting != Mounting::integral && !wheel.isHoused())
            checkSlides(study, study.out.wheels[i].shaft, wheel.seatPosition(), study.wheelRef(i));
    for (const Coupling& coupling : study.design.couplings)
        if (coupling.position && !coupling.shaft.empty() && coupling.seat.mounting != Mounting::integral)
            checkSlides(study, study.shaftIndex(coupling.shaft), *coupling.position, {PartKind::coupling, coupling.id});
    for (int shaft = 0; shaft < countOf(study.design.shafts); ++shaft)
        for (const Support& support : study.design.shafts[shaft].supports)
            if (!support.bearing.empty())
                checkSlides(study, shaft, support.position, {PartKind::support, support.id});
}

} // namespace gearbench::detail
