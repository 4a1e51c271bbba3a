#include "core/sizing/gear_search.h"

#include "core/sizing/detail/outcome.h"
#include "core/sizing/detail/parallel.h"
#include "core/sizing/detail/search_space.h"

#include <algorithm>

namespace gearbench {
namespace {

/// Less is better in each.
std::array<double, 4> aimsOf(const GearSet& set) {
    return {set.mass.value(), set.centreDistance.value(), std::ceil(set.ratioError / 0.005),
            -std::floor(set.margin / 0.1)};
}

std::vector<GearSet> frontOf(std::vector<GearSet> sets) {
    std::ranges::stable_sort(sets, {}, aimsOf);
    std::vector<GearSet> front;
    std::vector<std::array<double, 4>> kept;
    for (GearSet& set : sets)
        if (const auto aims = aimsOf(set); std::ranges::none_of(
                kept, [&](const auto& other) { return std::ranges::equal(other, aims, std::less_equal()); })) {
            kept.push_back(aims);
            front.push_back(std::move(set));
        }
    return front;
}

/// Masses add, and the worst error and margin count, so a part of a set that is beaten can be part of no better whole.
std::vector<GearSet> frontAt(const sizing::SearchSpace& space, Length distance) {
    std::vector<GearSet> front{{distance, {}, 0.0, HUGE_VAL, {}}};
    for (const std::vector<GearSet>& options : space.optionsAt(distance)) {
        std::vector<GearSet> joined;
        for (const GearSet& option : frontOf(options))
            for (const GearSet& set : front) {
                joined.push_back({distance, set.mass + option.mass, std::max(set.ratioError, option.ratioError),
                                  std::min(set.margin, option.margin), set.stages});
                joined.back().stages.push_back(option.stages.front());
            }
        front = frontOf(std::move(joined));
    }
    return front;
}

} // namespace

std::vector<std::vector<Id>> searchableGroups(const Project& project) {
    std::vector<std::vector<Id>> groups;
    if (const auto plan = sizing::planOf(project, analyse(project)))
        for (const std::vector<int>& stages : sizing::stagesByGroup(*plan)) {
            groups.emplace_back();
            for (const int stage : stages)
                groups.back().push_back(project.design().meshes[plan->stages[stage].meshes.front()].id);
        }
    return groups;
}

std::vector<GearSet> searchGearSets(const Project& project, int group, const Catalogue& catalogue, Progress& progress) {
    const sizing::SearchSpace space(project, group, catalogue);
    const std::vector<Length> distances = space.centreDistances();
    space.refuseIfTooLarge(distances);
    std::vector<GearSet> all;
    for (const std::vector<GearSet>& front : sizing::inParallel(countOf(distances), [&](int i) {
             progress.reach(1.0 * i / countOf(distances));
             return frontAt(space, distances[i]);
         }))
        all.insert(all.end(), front.begin(), front.end());
    if (all.empty())
        throw Error(GB_TEXT("No teeth within the limits for sizing are strong enough. Allow a larger centre distance, "
                            "wider faces or a larger ratio error."));
    return frontOf(std::move(all));
}

SizingResult adoptGearSet(const Project& project, int group, const GearSet& set, const Catalogue& catalogue,
                          Progress& progress) {
    const sizing::SearchSpace space(project, group, catalogue);
    sizing::ProportionSearch search(space.project(), space.analysis(), space.plan(), catalogue, progress);
    if (set.stages.size() != space.stages().size() || !search.canLayOut())
        throw Error(GB_TEXT("There is no layout for this gear set in this kind of gearbox."));
    std::vector<std::optional<StageTeeth>> teeth(space.plan().stages.size());
    for (std::size_t i = 0; i < set.stages.size(); ++i)
        teeth[space.stages()[i]] = set.stages[i];
    search.fix(space.plan().stages[space.stages().front()].group, set.centreDistance, teeth);
    return sizing::outcomeOf(project, space.plan(), search.firstThatWorks());
}

} // namespace gearbench
