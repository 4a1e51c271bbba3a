#pragma once

#include "core/sizing/detail/stage_options.h"

namespace gearbench::sizing {

/// The few figures from which all of a gearbox follows.
struct Proportions {
    std::vector<Length> centreDistances; ///< For each group.
    std::vector<double> ratios;          ///< For each stage; only those of the free ones count.
    std::vector<Angle> tilts;            ///< For each stage, as far as they are known.
    Angle finalSwing;                    ///< Turns the final drive about its pinion.
};

/// Fills in the ratio of each gear's own stage, so that the gear meets its target.
std::vector<double> completedRatios(const TrainPlan& plan, std::vector<double> ratios);

StageAim aimOf(const Project& project, const TrainPlan& plan, int stage, double ratio, Length centreDistance);

struct GearChoice {
    std::vector<StageTeeth> teeth; ///< For each stage.
    std::vector<int> unfilled;     ///< Stages for which no teeth were found.
};

/// Stages that `given` has teeth for keep them.
GearChoice chooseGears(const Project& project, const Analysis& analysis, const TrainPlan& plan,
                       const Proportions& proportions, const std::vector<std::optional<StageTeeth>>& given = {});

/// Writes the teeth, the hands and the shafts' distances into the design.
void applyGears(Alternative& design, const TrainPlan& plan, const Proportions& proportions,
                const std::vector<StageTeeth>& teeth);

} // namespace gearbench::sizing
