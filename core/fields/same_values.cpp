#include "core/fields/field.h"

#include <algorithm>

namespace gearbench::detail {
namespace {

bool sameValue(const NumberField& first, const NumberField& second) {
    const std::optional<Reading> a = first.get();
    const std::optional<Reading> b = second.get();
    if (!a || !b)
        return !a && !b;
    const auto unitOf = [&](const Reading& reading) {
        return reading.unit != nullptr ? reading.unit : &displayUnit(first.kind, UnitSystem::si);
    };
    return std::abs(a->value - b->value) <= 1e-12 * std::abs(a->value) &&
           (a->unit == b->unit || unitOf(*a) == unitOf(*b));
}

bool sameValue(const ChoiceField& first, const ChoiceField& second) {
    return first.get() == second.get();
}

bool sameValue(const ReferencesField& first, const ReferencesField& second) {
    return *first.values == *second.values;
}

bool sameValue(const GroupField& first, const GroupField& second) {
    return first.present() == second.present() && holdSame(first.fields(), second.fields());
}

bool sameValue(const ListField& first, const ListField& second) {
    bool same = first.size() == second.size();
    for (int i = 0; same && i < first.size(); ++i)
        same = holdSame(first.fields(i), second.fields(i));
    return same;
}

template <class Pointing>
bool sameValue(const Pointing& first, const Pointing& second) {
    return *first.value == *second.value;
}

} // namespace

bool holdSame(const Fields& first, const Fields& second) {
    return std::ranges::equal(first, second, [](const Field& a, const Field& b) {
        const auto sameAsInB = [&]<class Access>(const Access& access) {
            return b.as<Access>() != nullptr && sameValue(access, *b.as<Access>());
        };
        return std::visit(sameAsInB, a.access);
    });
}

} // namespace gearbench::detail
