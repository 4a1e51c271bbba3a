#pragma once

#include "core/sizing/sizing.h"

namespace gearbench {

/// The teeth of one stage. Its wheels are the driver, the driven one and, if there is one, the idler or planet.
struct StageTeeth {
    std::array<int, 3> teeth{};
    std::array<double, 3> shifts{};
    Length module;
    Angle helix;
    Length face;
};

/// Teeth for all the stages that share one centre distance.
struct GearSet {
    Length centreDistance;
    Mass mass;               ///< Of its wheels, as solid discs.
    double ratioError = 0.0; ///< The largest.
    double margin = 0.0;     ///< The least safety factor over the one required.
    std::vector<StageTeeth> stages;
};

/// The first mesh of each stage, for each centre distance that can be searched; the one with the most stages first.
/// Empty for a gearbox that sizing cannot lay out.
std::vector<std::vector<Id>> searchableGroups(const Project& project);

/// The sets that no other beats in all of centre distance, mass, ratio error and margin, the lightest first. Errors
/// count in steps of half a per cent, and margins in steps of a tenth. Throws Error if there is none or if the
/// limits leave too much to try, and Cancelled.
std::vector<GearSet> searchGearSets(const Project& project, int group, const Catalogue& catalogue, Progress& progress);

/// Sizes the rest of the gearbox round a set that the search found.
SizingResult adoptGearSet(const Project& project, int group, const GearSet& set, const Catalogue& catalogue,
                          Progress& progress);

} // namespace gearbench
