#pragma once

#include <cstddef>
#include <span>

namespace gearbench::detail {

struct TableRow {
    double argument;
    double value;
};

/// Linear between rows in rising order; the end values hold outside them.
inline double interpolate(std::span<const TableRow> table, double argument) {
    if (argument <= table.front().argument)
        return table.front().value;
    for (std::size_t i = 1; i < table.size(); ++i)
        if (argument <= table[i].argument) {
            const TableRow& below = table[i - 1];
            const double fraction = (argument - below.argument) / (table[i].argument - below.argument);
            return below.value + fraction * (table[i].value - below.value);
        }
    return table.back().value;
}

} // namespace gearbench::detail
