#include "core/analysis/comparison.h"

#include <algorithm>

namespace gearbench {
namespace {

enum class Best { smallest, largest };

/// Empty unless every contender has a positive value.
std::vector<double> sharesOfBest(const std::vector<ComparedRow>& rows, std::string_view id, Best wanted) {
    const auto row = std::ranges::find(rows, id, &ComparedRow::id);
    if (row == rows.end() || std::ranges::any_of(row->values, [](const std::optional<Amount>& value) {
            return !value || value->value <= 0.0;
        }))
        return {};
    std::vector<double> shares;
    for (const auto& value : row->values)
        shares.push_back(wanted == Best::largest ? value->value : 1.0 / value->value);
    const double best = std::ranges::max(shares);
    for (double& share : shares)
        share /= best;
    return shares;
}

} // namespace

DecisionMatrix decide(const std::vector<Contender>& contenders, const DecisionWeights& weights) {
    const std::vector<ComparedRow> rows = compareResults(contenders);
    std::vector<double> performance = sharesOfBest(rows, "top_speed", Best::largest);
    const std::vector<double> sprint = sharesOfBest(rows, "time_to_100", Best::smallest);
    for (std::size_t i = 0; i < std::min(performance.size(), sprint.size()); ++i)
        performance[i] = (performance[i] + sprint[i]) / 2.0;
    DecisionMatrix matrix{{{GB_TEXT("Low mass"), weights.mass, sharesOfBest(rows, "mass", Best::smallest)},
                           {GB_TEXT("Small size"), weights.size, sharesOfBest(rows, "volume", Best::smallest)},
                           {GB_TEXT("Low cost"), weights.cost, sharesOfBest(rows, "cost", Best::smallest)},
                           {GB_TEXT("Efficiency"), weights.efficiency, sharesOfBest(rows, "efficiency", Best::largest)},
                           {GB_TEXT("Safety"), weights.safety, sharesOfBest(rows, "margin.all", Best::largest)},
                           {GB_TEXT("Performance"), weights.performance, performance}}};
    std::erase_if(matrix.aims, [](const DecisionMatrix::Aim& aim) { return aim.scores.empty(); });
    double allWeights = 0.0;
    for (const DecisionMatrix::Aim& aim : matrix.aims)
        allWeights += aim.weight;
    const auto rank = [&](int i) {
        return std::pair(contenders[i].analysis->verdict() != Verdict::fails, matrix.totals[i]);
    };
    for (int i = 0; i < countOf(contenders) && allWeights > 0.0; ++i) {
        double& total = matrix.totals.emplace_back();
        for (const DecisionMatrix::Aim& aim : matrix.aims)
            total += aim.weight * aim.scores[i] / allWeights;
        if (i == 0 || rank(i) > rank(matrix.winner))
            matrix.winner = i;
    }
    return matrix;
}

} // namespace gearbench
