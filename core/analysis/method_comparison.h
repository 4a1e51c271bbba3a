#pragma once

#include "core/analysis/analysis.h"

namespace gearbench {

/// One pair in one load case by AGMA 2101 and by ISO 6336.
struct MethodComparison {
    struct Row {
        Message name;
        Amount agma;
        Amount iso;
        std::array<std::string, 2> steps; ///< The ids of the two figures, or of the steps that they come from.
    };

    std::vector<Row> rows;
    Message explanation; ///< Names what moves the least safety factors most.
};

/// Nothing unless both methods rate it.
std::optional<MethodComparison> compareMethods(const Project& project, const Analysis& analysis, int mesh,
                                               int loadCase);

} // namespace gearbench
