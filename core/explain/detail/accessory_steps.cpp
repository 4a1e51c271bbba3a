#include "core/explain/detail/chapters.h"

namespace gearbench::detail {
namespace {

using source::shigley;

void explainBolts(const BoltedJoint& joint, Force load, const BoltRating& rating, SheetWriter s) {
    s.input("diameter", "d", GB_TEXT("Diameter"), joint.diameter);
    s.table("stress_area", "A_t: d", GB_TEXT("Stress area"), rating.size.stressArea, shigley("table 8-1"));
    s.table("proof_strength", "S_p", GB_TEXT("Proof strength"), rating.proofStrength,
            liesBelowShigleysTable(joint) ? Source{"ISO 898-1", ""} : shigley("table 8-11"));
    s.input("preload_share", "k_p", GB_TEXT("Preload over proof load"), percent(joint.preloadShare));
    s.input("nut_factor", "K", GB_TEXT("Nut factor"), joint.nutFactor);
    s.step("preload", "F_i = k_p*A_t*S_p", GB_TEXT("Preload"), rating.preload, shigley("(8-31)"));
    s.step("tightening_torque", "T = K*F_i*d", GB_TEXT("Tightening torque"), rating.tighteningTorque,
           shigley("(8-27)"));
    s.input("grip", "l", GB_TEXT("Grip"), joint.grip);
    s.input("thread_in_grip", "l_t", GB_TEXT("Thread in the grip"), std::min<Length>(joint.threadInGrip, joint.grip));
    s.table("bolt_modulus", "E_b", GB_TEXT("Elastic modulus of the bolts"), {boltModulus.value(), Kind::modulus},
            shigley("table 8-8"));
    s.input("member_modulus", "E_m", GB_TEXT("Elastic modulus of the members"),
            {joint.memberModulus.value(), Kind::modulus});
    s.step("bolt_stiffness", "k_b = E_b/(l_t/A_t + 4*(l - l_t)/(pi*d^2))", GB_TEXT("Bolt stiffness"),
           rating.boltStiffness, shigley("(8-17)"));
    s.step("member_stiffness", "k_m = 0.5774*pi*E_m*d/(2*ln(5*(0.5774*l + 0.5*d)/(0.5774*l + 2.5*d)))",
           GB_TEXT("Member stiffness"), rating.memberStiffness, shigley("(8-22)"));
    s.step("joint_constant", "C = k_b/(k_b + k_m)", GB_TEXT("Joint constant"), rating.jointConstant, shigley("§8-7"));
    if (joint.load)
        s.input("load", "F", GB_TEXT("Load on the joint"), load);
    else
        s.solved("load", "F", GB_TEXT("Load on the joint"), load)
            .note(joint.duty == BoltDuty::flange
                      ? GB_TEXT("The largest bearing force across the flange, in any load case.")
                      : GB_TEXT("The largest torque on the housing, over the spacing of the anchors."));
    s.input("sharing", "N", GB_TEXT("Bolts that share it"), joint.sharing);
    s.step("bolt_load", "P = F/N", GB_TEXT("Load on one bolt"), rating.load);
    s.step("proof_safety", "n_p = S_p*A_t/(C*P + F_i)", GB_TEXT("Safety against proof load"), rating.proofSafety,
           shigley("(8-28)"));
    if (std::isfinite(rating.separationSafety))
        s.step("separation_safety", "n_0 = F_i/(P*(1 - C))", GB_TEXT("Safety against separation"),
               rating.separationSafety, shigley("(8-30)"));
}

void explainRatchet(const Ratchet& ratchet, const RatchetResult& result, SheetWriter s) {
    s.import("material." + ratchet.material);
    s.solved("torque", "T", GB_TEXT("Torque to hold"), result.torque)
        .note(GB_TEXT("The machine's largest, or else the output's."));
    s.input("radius", "r", GB_TEXT("Radius"), ratchet.radius);
    s.input("tooth_height", "h", GB_TEXT("Tooth height"), ratchet.toothHeight);
    s.input("tooth_base", "s", GB_TEXT("Tooth base"), ratchet.toothBase);
    s.input("width", "b", GB_TEXT("Width"), ratchet.width);
    s.input("pin_diameter", "d", GB_TEXT("Pin diameter"), ratchet.pinDiameter);
    s.step("force", "F = T/r", GB_TEXT("Force on the pawl"), result.force);
    s.step("pressure", "p = F/(h*b)", GB_TEXT("Flank pressure"), result.pressure);
    s.step("bending_stress", "sigma = 6*F*h/(b*s^2)", GB_TEXT("Bending stress"), result.bending);
    s.step("pin_shear", "tau = 2*F/(pi*d^2)", GB_TEXT("Double shear in the pin"), result.pinShear);
    if (result.safety)
        s.step("safety", "n = S_y/max(p, sigma, tau/0.577)", GB_TEXT("Yield safety"), *result.safety);
}

void explainLever(const ShiftLever& lever, const LeverResult& result, SheetWriter s) {
    s.import("material." + lever.material);
    s.input("hand_force", "F_h", GB_TEXT("Hand force"), lever.handForce);
    s.input("hand_arm", "l", GB_TEXT("From the hand to the pivot"), lever.handArm);
    s.input("leverage", "i", GB_TEXT("Leverage"), lever.leverage);
    s.input("diameter", "d", GB_TEXT("Diameter"), lever.diameter);
    s.step("rod_force", "F = i*F_h", GB_TEXT("Force on the rod"), result.rodForce);
    s.step("bending_stress", "sigma = 32*F_h*l/(pi*d^3)", GB_TEXT("Bending stress"), result.bending);
    if (result.safety)
        s.step("safety", "n = S_y/sigma", GB_TEXT("Yield safety"), *result.safety);
}

void explainTotals(const Context& context, SheetWriter s) {
    const PartsList& parts = context.results.parts;
    const Prices& prices = context.project.prices;
    const Text summed = GB_TEXT("The sum of the parts list, which holds no housing.");
    s.solved("mass", "m", GB_TEXT("Mass"), parts.mass).note(summed);
    s.solved("cost", "K", {GB_TEXT("Cost, in %1"), prices.currency}, parts.cost).note(summed);
    s.input("margin", "k_m", GB_TEXT("Margin"), percent(prices.margin));
    s.step("price", "K_p = K*(1 + k_m)", {GB_TEXT("Price, in %1"), prices.currency},
           parts.cost * (1.0 + prices.margin));
}

} // namespace

void explainAccessories(const Context& context, Working& working) {
    for (int i = 0; i < countOf(context.results.boltedJoints); ++i) {
        const BoltedJoint& joint = context.design.boltedJoints[i];
        if (const BoltsResult& result = context.results.boltedJoints[i]; result.rating)
            explainBolts(joint, result.load, *result.rating,
                         {working, GB_TEXT("Preload and safety"), {PartKind::bolts, joint.id}, "bolts." + joint.id});
    }
    if (context.design.ratchet && context.results.ratchet)
        explainRatchet(*context.design.ratchet, *context.results.ratchet,
                       {working, GB_TEXT("Tooth and pawl"), {PartKind::ratchet, {}}, "ratchet"});
    if (context.design.lever && context.results.lever)
        explainLever(*context.design.lever, *context.results.lever,
                     {working, GB_TEXT("Force and strength"), {PartKind::lever, {}}, "lever"});
    if (!context.results.parts.lines.empty())
        explainTotals(context, {working, GB_TEXT("Totals"), {PartKind::prices, {}}, "parts"});
}

} // namespace gearbench::detail
