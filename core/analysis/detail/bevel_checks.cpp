#include "core/analysis/detail/bevel_checks.h"

#include "core/analysis/detail/stages.h"

namespace gearbench::detail {
namespace {

void findCageTorque(const Study& study, DifferentialResult& result) {
    for (int i = 0; i < countOf(study.out.cases); ++i) {
        const LoadCase& loadCase = study.out.cases[i];
        const GearResult& gear = study.out.gears[loadCase.gear];
        const Torque torque =
            loadCase.flow ? abs(loadCase.flow->output) * (gear.finalMesh == none ? gear.finalDrive.value_or(1.0) : 1.0)
                          : Torque{};
        if (torque > result.torque) {
            result.torque = torque;
            result.loadCase = i;
        }
    }
}

} // namespace

std::optional<BevelGeometry> checkedBevel(Study& study, const PartRef& subject, const std::string& prefix,
                                          const BevelBlank& blank) {
    auto bevel = bevelGeometry(blank);
    if (!bevel)
        study
            .fail("bevel.geometry", subject,
                  GB_TEXT("its face reaches the apex of its cone, or a pitch cone opens beyond 90°"))
            .fix(GB_TEXT("Narrow the face, or reduce the shaft angle."));
    else
        study.require("bevel.face_width",
                      atMost(subject, GB_TEXT("Face width"), study.stepId(prefix, "face_width"), blank.faceWidth,
                             bevel->widestFace, Severity::warn),
                      GB_TEXT("The small end of a wider tooth adds little strength, and is hard to cut."));
    return bevel;
}

std::optional<BevelFactors> checkedBevelFactors(Study& study, const PartRef& subject, const BevelGeometry& bevel,
                                                const AgmaPairInput& input, int straddled) {
    auto factors = prepareBevel(bevel, input, straddled);
    if (!factors)
        study
            .unchecked(
                "bevel.rating", subject,
                GB_TEXT("AGMA 2003 has no allowable stress for its materials, or no geometry factor for its teeth"))
            .fix(GB_TEXT(
                "Use through-hardened, induction-hardened or carburised steel, and a contact ratio between 1 and 2."));
    else if (bevel.blank.teeth[0] < 13 && !input.overrides.pittingGeometry)
        study.warn("bevel.range", subject,
                   GB_TEXT("its geometry factors are computed for fewer teeth than AGMA's charts cover"));
    const auto hasOwnStresses = [](const AgmaWheelInput& wheel) {
        return wheel.material->allowableBending || wheel.material->allowableContact;
    };
    if (factors && std::ranges::any_of(input.wheels, hasOwnStresses))
        study.warn("bevel.range", subject,
                   GB_TEXT("the allowable stresses stated for its material are those of cylindrical wheels; AGMA "
                           "2003's own are used"));
    return factors;
}

// The wheels stand still in their cage except in bends, so they are rated for the largest torque where the life curves
// start.
void rateDifferential(Study& study) {
    if (!study.design.differential)
        return;
    const Differential& differential = *study.design.differential;
    const PartRef subject{PartKind::differential, {}};
    const auto [fewer, more] = std::minmax(differential.planetTeeth, differential.sideTeeth);
    const auto bevel = checkedBevel(study, subject, "differential",
                                    {{fewer, more},
                                     differential.module,
                                     differential.pressureAngle,
                                     differential.faceWidth,
                                     {90.0 * unit::degree, differential.longAndShortAddenda}});
    if (2 * differential.sideTeeth % differential.planets != 0)
        study
            .fail("bevel.assembly", subject,
                  {GB_TEXT("%1 planets cannot be spaced evenly between side gears of %2 teeth"), differential.planets,
                   differential.sideTeeth})
            .fix(GB_TEXT("Twice the side gear's teeth must divide by the number of planets."));
    if (!bevel)
        return;
    DifferentialResult& result = study.out.differential.emplace(
        DifferentialResult{*bevel, differential.sideTeeth >= differential.planetTeeth ? 1 : 0});
    findCageTorque(study, result);
    result.load.tangential =
        forceOf(result.torque / (2.0 * differential.planets), bevel->wheels[result.sideGear].meanDiameter / 2.0);
    const Material* material = study.material(differential.material);
    if (material == nullptr || result.loadCase == none) {
        study.unchecked("bevel.rating", subject, GB_TEXT("it has no material or no load yet")).at("differential");
        return;
    }
    AgmaPairInput input{{{{material}, {material}}}, study.design.methods.agma, applicationFactor(study.duty)};
    input.crowned = differential.crowned;
    input.oilTemperature = study.duty.oilTemperature;
    result.factors = checkedBevelFactors(study, subject, *bevel, input, 0);
    if (!result.factors)
        return;
    const AgmaRating& rating = result.rating.emplace(rateBevel(*bevel, *result.factors, result.load));
    for (int side = 0; side < 2; ++side) {
        const Text member = side == result.sideGear ? GB_TEXT("side gear") : GB_TEXT("planet");
        const auto check = [&](Text name, std::string_view key, double safety) {
            study.require("bevel.strength",
                          atLeast(subject, {GB_TEXT("%1 (%2)"), name, member},
                                  study.stepId(differentialMember(result, side), key), safety,
                                  study.design.requirements.gearOverload),
                          GB_TEXT("Use a larger module, or four planets."), "differential");
        };
        check(GB_TEXT("Static bending safety"), "bending_safety", rating.wheels[side].bendingSafety);
        check(GB_TEXT("Static contact safety"), "pitting_safety", rating.wheels[side].pittingSafety);
    }
}

} // namespace gearbench::detail
