#pragma once

#include "core/analysis/shaft_results.h"

#include <algorithm>
#include <array>

namespace gearbench::detail {

/// The least box, square to the shafts, round a number of discs.
class BoundingBox {
public:
    /// `station` is the disc's middle, along the gearbox.
    void hold(Length station, const InPlanes<Length>& axis, Length width, Length diameter) {
        const std::array<Length, 3> middle{station, axis.y, axis.z};
        for (std::size_t i = 0; i < middle.size(); ++i) {
            const Length half = (i == 0 ? width : diameter) / 2.0;
            m_least[i] = std::min<Length>(m_isEmpty ? middle[i] : m_least[i], middle[i] - half);
            m_most[i] = std::max<Length>(m_isEmpty ? middle[i] : m_most[i], middle[i] + half);
        }
        m_isEmpty = false;
    }

    /// Along the shafts, in y and in z; zero while it holds nothing.
    [[nodiscard]] std::array<Length, 3> sizes() const {
        return {m_most[0] - m_least[0], m_most[1] - m_least[1], m_most[2] - m_least[2]};
    }

private:
    std::array<Length, 3> m_least;
    std::array<Length, 3> m_most;
    bool m_isEmpty = true;
};

} // namespace gearbench::detail
