#pragma once

#include "core/sizing/detail/stage_rating.h"

namespace gearbench::sizing {

/// What is asked of one stage's teeth.
struct StageAim {
    double ratio = 1.0;
    double tolerance = 0.03;
    Length centreDistance;
    Length leastIdler; ///< Pitch diameter, to leave room for its axle.
};

/// Rounds to whole parts of 1 / `scale`.
inline double toDigits(double value, double scale) {
    return std::round(value * scale) / scale;
}

double ratioOf(const Stage& stage, const StageTeeth& teeth);

/// The pinion's part of a sum of shifts, which about balances the sliding and keeps it free of undercut.
double pinionShift(const RackGeometry& rack, int pinionTeeth, int wheelTeeth, double shiftSum);

/// Every set of teeth within the design's limits and locks that meets the aim, with no face yet.
/// A planetary stage may come up to a tenth under its centre distance.
std::vector<StageTeeth> teethFor(const Alternative& design, const Stage& stage, const StageAim& aim);

/// The narrowest and the widest face that the limits allow; the same two if it is locked.
std::array<Length, 2> faceRange(const Alternative& design, const Stage& stage, const StageTeeth& teeth);

/// The narrowest face in whole millimetres, within `range`, at which the margin on the load is `margin` or more.
std::optional<Length> leastFace(const StageRater& rater, StageTeeth teeth, std::array<Length, 2> range,
                                double margin = 1.0);

/// The narrowest of `teethFor`, with a leaning to small errors and little thrust.
std::optional<StageTeeth> bestTeeth(const Alternative& design, const Stage& stage, const StageRater& rater,
                                    const StageAim& aim);

/// About the centre distance below which the stage's face grows too wide.
Length leastCentreDistance(const Alternative& design, const Stage& stage, const StageRater& rater, double ratio);

} // namespace gearbench::sizing
