#include "core/sizing/detail/search_space.h"

#include "core/analysis/detail/study.h"
#include "core/sizing/detail/preparation.h"

#include <algorithm>

namespace gearbench::sizing {

std::vector<std::vector<int>> stagesByGroup(const TrainPlan& plan) {
    std::vector<std::vector<int>> groups(plan.groupCount);
    for (int stage = 0; stage < countOf(plan.stages); ++stage)
        if (plan.stages[stage].twinOf == none)
            groups[plan.stages[stage].group].push_back(stage);
    std::ranges::stable_sort(groups, std::greater(), &std::vector<int>::size);
    return groups;
}

SearchSpace::SearchSpace(const Project& project, int group, const Catalogue& catalogue) {
    refuseBadInput(project);
    m_project = prepared(project, catalogue);
    m_analysis = analyse(m_project);
    const auto plan = planOf(m_project, m_analysis);
    if (!plan || group < 0 || group >= plan->groupCount)
        throw Error(GB_TEXT("The search needs a driven gearbox of external pairs, or one simple planetary set, in "
                            "which each wheel serves one stage."));
    m_plan = *plan;
    m_stages = stagesByGroup(m_plan)[group];
    std::ranges::transform(m_plan.stages, std::back_inserter(m_ratios), &Stage::ratio);
    m_ratios = completedRatios(m_plan, m_ratios);
}

std::vector<Length> SearchSpace::centreDistances() const {
    constexpr int mostDistances = 12;
    const SizingLimits& limits = m_project.design().sizing;
    Length needed = 20.0 * unit::mm;
    for (const int stage : m_stages)
        needed = std::max(needed, leastCentreDistance(m_project.design(), m_plan.stages[stage],
                                                      StageRater(m_project, m_analysis, m_plan, stage, m_ratios),
                                                      m_ratios[stage]));
    const Length most = limits.mostCentreDistance.value_or(
        std::max<Length>(1.7 * needed, 1.3 * limits.leastCentreDistance.value_or(Length{})));
    const Length least = limits.leastCentreDistance.value_or(std::min(detail::roundUp(needed), most));
    const Length step = std::max(detail::roundUp((most - least) / (mostDistances - 1.0)), unit::mm);
    std::vector<Length> distances;
    for (int i = 0; least + 1.0 * i * step <= most + positionTolerance; ++i)
        distances.push_back(least + 1.0 * i * step);
    return distances;
}

void SearchSpace::refuseIfTooLarge(const std::vector<Length>& distances) const {
    // The usual limits leave about 4000 for a five-speed gearbox. Listing them costs little beside rating them.
    constexpr int mostCandidates = 50000;
    int candidates = 0;
    for (const Length& distance : distances)
        for (const int index : m_stages) {
            const StageAim aim = aimOf(m_project, m_plan, index, m_ratios[index], distance);
            candidates += countOf(teethFor(m_project.design(), m_plan.stages[index], aim));
            if (candidates > mostCandidates)
                throw Error({GB_TEXT("The limits for sizing leave more than %1 choices of teeth to try. Narrow the "
                                     "range of teeth, modules or helix angles, or allow a smaller ratio error."),
                             mostCandidates});
        }
}

std::vector<std::vector<GearSet>> SearchSpace::optionsAt(Length distance) const {
    const Alternative& design = m_project.design();
    std::vector<std::vector<GearSet>> options;
    std::vector<double> ratios = m_ratios;
    for (const int index : m_stages) {
        const Stage& stage = m_plan.stages[index];
        const StageRater rater(m_project, m_analysis, m_plan, index, ratios);
        const StageAim aim = aimOf(m_project, m_plan, index, ratios[index], distance);
        std::vector<GearSet>& own = options.emplace_back();
        if (m_plan.isFree(index) && m_stages.size() > 1) {
            if (const auto teeth = bestTeeth(design, stage, rater, aim)) {
                own.push_back({distance, rater.mass(*teeth), 0.0, rater.margin(*teeth, false), {*teeth}});
                ratios[index] = ratioOf(stage, *teeth);
                ratios = completedRatios(m_plan, ratios);
            }
            continue;
        }
        for (StageTeeth teeth : teethFor(design, stage, aim)) {
            std::array<Length, 2> range = faceRange(design, stage, teeth);
            for (const double reserve : {1.005, 1.25, 1.6}) {
                const auto face = leastFace(rater, teeth, range, reserve);
                if (!face)
                    break;
                range[0] = *face;
                if (std::exchange(teeth.face, *face) != *face)
                    own.push_back({distance,
                                   rater.mass(teeth),
                                   std::abs(ratioOf(stage, teeth) / aim.ratio - 1.0),
                                   rater.margin(teeth, false),
                                   {teeth}});
            }
        }
    }
    return options;
}

} // namespace gearbench::sizing
