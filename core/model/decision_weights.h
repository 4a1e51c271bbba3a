#pragma once

namespace gearbench {

/// How much each aim counts in the decision matrix of a comparison.
struct DecisionWeights {
    double mass = 1.0;
    double size = 1.0;
    double cost = 1.0;
    double efficiency = 1.0;
    double safety = 1.0;
    double performance = 1.0;
};

} // namespace gearbench
