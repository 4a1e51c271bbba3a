#pragma once

#include "core/catalog/standard_tables.h"
#include "core/model/accessories.h"

namespace gearbench {

struct BoltRating {
    BoltSize size;
    Stress proofStrength;
    Force preload;
    Torque tighteningTorque;
    Stiffness boltStiffness;
    Stiffness memberStiffness;
    double jointConstant = 0.0;
    Force load; ///< On one bolt.
    double proofSafety = 0.0;
    double separationSafety = 0.0; ///< Infinite without load.
};

inline constexpr Stress boltModulus = Stress::from_value(207e9);

/// Shigley chapter 8, for members of one material and no gasket. Nothing for a size that the table lacks.
std::optional<BoltRating> rateBolts(const BoltedJoint& joint, Force load);

/// Whether its proof strength comes from ISO 898-1 instead.
bool liesBelowShigleysTable(const BoltedJoint& joint);

} // namespace gearbench
