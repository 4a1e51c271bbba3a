#pragma once

#include "core/model/part.h"

namespace gearbench {

enum class BoltDuty { flange, anchor };
enum class BoltClass { c46, c48, c58, c88, c98, c109, c129 };

struct BoltedJoint : Part {
    BoltDuty duty = BoltDuty::flange;
    Stated<Length> diameter = 10.0 * unit::mm;
    bool fineThread = false;
    BoltClass strengthClass = BoltClass::c88;
    int count = 12;
    int sharing = 2; ///< The bolts that take the load together.
    Stated<Length> grip = 40.0 * unit::mm;
    Stated<Length> threadInGrip = 15.0 * unit::mm;
    Stated<Stress> memberModulus = 100000.0 * unit::MPa;
    double preloadShare = 0.75;
    double nutFactor = 0.2;
    Stated<Angle> opening = 90.0 * unit::degree; ///< The direction in which a flange parts, from +y towards +z.
    Stated<Length> spacing = 400.0 * unit::mm;   ///< Between the two rows of anchors.
    Optional<Force> load;
};

/// A backstop on the output.
struct Ratchet {
    Stated<Length> radius = 150.0 * unit::mm;
    Stated<Length> toothHeight = 12.0 * unit::mm;
    Stated<Length> toothBase = 25.0 * unit::mm;
    Stated<Length> width = 30.0 * unit::mm;
    Stated<Length> pinDiameter = 25.0 * unit::mm;
    Id material;
};

struct ShiftLever {
    Stated<Force> handForce = 100.0 * unit::newton;
    Stated<Length> handArm = 300.0 * unit::mm;
    double leverage = 7.0;
    Stated<Length> diameter = 14.0 * unit::mm;
    Id material;
};

} // namespace gearbench
