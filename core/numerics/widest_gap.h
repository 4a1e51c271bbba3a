#pragma once

#include <algorithm>
#include <vector>

namespace gearbench::detail {

/// `taken` holds two or more places, in any order.
template <class T>
T middleOfWidestGap(std::vector<T> taken) {
    std::sort(taken.begin(), taken.end());
    std::size_t widest = 1;
    for (std::size_t i = 2; i < taken.size(); ++i)
        if (taken[i] - taken[i - 1] > taken[widest] - taken[widest - 1])
            widest = i;
    return (taken[widest] + taken[widest - 1]) / 2.0;
}

} // namespace gearbench::detail
