#pragma once

#include "core/model/part.h"

namespace gearbench::detail {

/// The first of stem_1, stem_2... that is free.
template <class IsTaken>
Id freshId(const std::string& stem, const IsTaken& isTaken) {
    for (int number = 1;; ++number)
        if (Id id = stem + "_" + std::to_string(number); !isTaken(id))
            return id;
}

} // namespace gearbench::detail
