#include "core/joints/bolts.h"

#include <algorithm>
#include <array>

namespace gearbench {
namespace {

// Shigley table 8-11, whose class 8.8 starts at M16. Smaller bolts take the 580 MPa of ISO 898-1. The standard gives
// M16 itself 580 MPa too; the table is followed there.
Stress boltProofStrength(const BoltedJoint& joint) {
    static constexpr std::array<double, 7> table{225.0, 310.0, 380.0, 600.0, 650.0, 830.0, 970.0};
    if (liesBelowShigleysTable(joint))
        return 580.0 * unit::MPa;
    return table[static_cast<std::size_t>(joint.strengthClass)] * unit::MPa;
}

} // namespace

bool liesBelowShigleysTable(const BoltedJoint& joint) {
    return joint.strengthClass == BoltClass::c88 && joint.diameter < 16.0 * unit::mm;
}

std::optional<BoltRating> rateBolts(const BoltedJoint& joint, Force load) {
    const auto size = standardBolt(joint.diameter, joint.fineThread);
    if (!size)
        return std::nullopt;
    const Length d = joint.diameter;
    const Area shank = pi / 4.0 * d * d;
    const Length thread = std::min<Length>(joint.threadInGrip, joint.grip);
    const Length cone = 0.5774 * joint.grip;
    BoltRating rating{*size, boltProofStrength(joint)};
    const Force proofLoad = rating.proofStrength * size->stressArea;
    rating.preload = joint.preloadShare * proofLoad;
    rating.tighteningTorque = torqueOf(joint.nutFactor * rating.preload, d);
    rating.boltStiffness =
        shank * size->stressArea * boltModulus / (shank * thread + size->stressArea * (joint.grip - thread));
    rating.memberStiffness =
        0.5774 * pi * joint.memberModulus * d / (2.0 * std::log(5.0 * ratio(cone + 0.5 * d, cone + 2.5 * d)));
    rating.jointConstant = ratio(rating.boltStiffness, rating.boltStiffness + rating.memberStiffness);
    rating.load = load / static_cast<double>(joint.sharing);
    rating.proofSafety = ratio(proofLoad, rating.jointConstant * rating.load + rating.preload);
    rating.separationSafety = ratio(rating.preload, (1.0 - rating.jointConstant) * rating.load);
    return rating;
}

} // namespace gearbench
