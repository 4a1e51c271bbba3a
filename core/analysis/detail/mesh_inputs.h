#pragma once

#include "core/analysis/gear_results.h"
#include "core/model/project.h"

#include <algorithm>

namespace gearbench::detail {

// What the analysis and sizing both give the ratings, so that teeth are chosen as they will be checked.

/// On each wheel. Without a stated thinning it is that of AGMA 908's tables: 0.024 modules.
inline Length usualThinning(const Mesh& mesh, Length module) {
    return mesh.thinning.value_or(0.048 * module) / 2.0;
}

/// AGMA's Ko and ISO's KA.
inline double applicationFactor(const Duty& duty) {
    return overloadFactor(duty.source ? duty.source->shock : SourceShock::uniform, duty.loadShock);
}

inline ToothSafety requiredToothSafety(const Requirements& required, bool fatigue) {
    return fatigue ? ToothSafety{required.gearBending, required.gearPitting}
                   : ToothSafety{required.gearOverload, required.gearOverload};
}

/// For solid wheels, and a pinion whose place on its shaft is unknown.
inline AgmaPairInput agmaInputFor(const Duty& duty, const Alternative& design, const Mesh& mesh,
                                  const std::array<const Material*, 2>& materials) {
    AgmaPairInput input;
    for (int side = 0; side < 2; ++side)
        input.wheels[side].material = materials[side];
    input.methods = design.methods.agma;
    input.overload = applicationFactor(duty);
    input.quality = mesh.quality;
    input.enclosure = mesh.enclosure;
    input.crowned = mesh.crowned;
    input.adjusted = mesh.adjusted;
    input.surfaceCondition = mesh.surfaceCondition;
    input.oilTemperature = duty.oilTemperature;
    input.overrides = mesh.overrides;
    return input;
}

/// For solid wheels that state nothing of their own, and without the pinion's shaft.
inline iso::PairInput isoInputFor(const Duty& duty, const Alternative& design, const Mesh& mesh,
                                  const std::array<const Material*, 2>& materials) {
    iso::PairInput input;
    // AGMA's accuracy grade 17 - Qv is close to the ISO class, and Rz is about six times Ra.
    for (int side = 0; side < 2; ++side)
        input.wheels[side] = {materials[side], mesh.iso.toleranceClass.value_or(std::min(17 - mesh.quality, 11)),
                              6.0 * design.lubricant.flankRoughness};
    input.methods = design.methods.iso;
    input.mesh = mesh.iso;
    input.application = applicationFactor(duty);
    input.crowned = mesh.crowned;
    if (const auto& grade = design.lubricant.grade)
        input.oilAt40 = *grade * unit::cSt;
    return input;
}

} // namespace gearbench::detail
