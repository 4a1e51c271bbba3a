#pragma once

#include "core/sizing/detail/gear_choice.h"

namespace gearbench::sizing {

/// The stages of each group that have teeth of their own; the group with the most first.
std::vector<std::vector<int>> stagesByGroup(const TrainPlan& plan);

/// Every choice of teeth for the stages on one centre distance.
class SearchSpace {
public:
    /// Throws Error for a gearbox that cannot be searched.
    SearchSpace(const Project& project, int group, const Catalogue& catalogue);
    SearchSpace(const SearchSpace&) = delete;
    SearchSpace& operator=(const SearchSpace&) = delete;
    ~SearchSpace() = default;

    [[nodiscard]] std::vector<Length> centreDistances() const;
    /// Throws Error if there are more teeth to rate on these distances than a search gets through in about a second.
    void refuseIfTooLarge(const std::vector<Length>& distances) const;
    /// For each stage its options, each as a set of that one stage. A constant mesh has one, which the others follow.
    [[nodiscard]] std::vector<std::vector<GearSet>> optionsAt(Length distance) const;

    [[nodiscard]] const Project& project() const { return m_project; }
    [[nodiscard]] const Analysis& analysis() const { return m_analysis; }
    [[nodiscard]] const TrainPlan& plan() const { return m_plan; }
    [[nodiscard]] const std::vector<int>& stages() const { return m_stages; }

private:
    Project m_project;
    Analysis m_analysis;
    TrainPlan m_plan;
    std::vector<int> m_stages;
    std::vector<double> m_ratios;
};

} // namespace gearbench::sizing
