#include "core/fields/field.h"

#include <algorithm>

namespace gearbench::detail {

const Field* findField(const Fields& fields, std::string_view key) {
    const auto found = std::ranges::find(fields, key, &Field::key);
    return found == fields.end() ? nullptr : &*found;
}

std::optional<Message> objectionTo(const NumberField& field, double value) {
    if (field.kind == Kind::count && value != std::floor(value))
        return Message(GB_TEXT("must be a whole number"));
    if (field.range.holds(value))
        return std::nullopt;
    return Message(GB_TEXT("must lie between %1 and %2, but is %3"), Amount(field.range.least, field.kind),
                   Amount(field.range.most, field.kind), Amount(value, field.kind));
}

bool holdsAnything(const Field& field) {
    if (const auto* number = field.as<NumberField>())
        return number->get().has_value();
    if (const auto* text = field.as<TextField>())
        return !text->value->empty();
    if (const auto* reference = field.as<ReferenceField>())
        return !reference->value->empty();
    if (const auto* references = field.as<ReferencesField>())
        return !references->values->empty();
    if (const auto* list = field.as<ListField>())
        return list->size() > 0;
    if (const auto* group = field.as<GroupField>())
        return group->setPresent ? group->present() : std::ranges::any_of(group->fields(), holdsAnything);
    return true;
}

void visitLeaves(const Fields& fields, const std::function<void(const Field&)>& visit) {
    for (const Field& field : fields) {
        if (const auto* group = field.as<GroupField>())
            visitLeaves(group->fields(), visit);
        else if (const auto* list = field.as<ListField>())
            for (int i = 0; i < list->size(); ++i)
                visitLeaves(list->fields(i), visit);
        else
            visit(field);
    }
}

} // namespace gearbench::detail
