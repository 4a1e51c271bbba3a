#include "core/analysis/comparison.h"
#include "core/fields/model_fields.h"

#include <algorithm>
#include <set>
#include <utility>

namespace gearbench {
namespace {

/// One input as people read it, and as text that is equal exactly when the inputs are.
struct StatedInput {
    std::string address;
    Message name;
    Message shown;
    std::string exact;
};

class InputLister {
public:
    InputLister(const Project& project, const PartRef& part) : m_project(project) {
        const detail::Fields fields = detail::inspectPart(project, part);
        if (const auto* whole = fields.size() == 1 ? fields.front().as<detail::GroupField>() : nullptr)
            add(*whole, {{}, fields.front().label, {}, {}});
        else
            addAll(fields, {}, detail::partTitle(project, part));
    }

    std::vector<StatedInput> inputs;

private:
    void addAll(const detail::Fields& fields, const std::string& address, const Message& within) {
        for (const detail::Field& field : fields)
            if (field.isShown)
                std::visit(
                    [&](const auto& access) {
                        add(access, {address + "/" + std::string(field.key),
                                     {GB_TEXT("%1: %2"), within, field.label},
                                     field.whenEmpty,
                                     {}});
                    },
                    field.access);
    }

    void keep(StatedInput input, const Message& shown, std::string exact) {
        if (!exact.empty())
            input.shown = shown;
        input.exact = std::move(exact);
        inputs.push_back(std::move(input));
    }

    void add(const detail::NumberField& field, const StatedInput& input) {
        const auto reading = field.get();
        keep(input, {Text{"%1"}, Amount(reading ? reading->value : 0.0, field.kind)},
             reading ? writeQuantity(reading->value, Unit{}) : std::string());
    }
    void add(const detail::ChoiceField& field, const StatedInput& input) {
        keep(input, field.options[field.get()].label, std::string(field.options[field.get()].key));
    }
    void add(const detail::FlagField& field, const StatedInput& input) {
        keep(input, *field.value ? GB_TEXT("yes") : GB_TEXT("no"), *field.value ? "1" : "0");
    }
    void add(const detail::TextField& /*words*/, const StatedInput& /*input*/) {}
    void add(const detail::ReferenceField& field, const StatedInput& input) {
        const std::string name = detail::partName(m_project, {field.kind, *field.value});
        keep(input, verbatim(name.empty() ? *field.value : name), *field.value);
    }
    void add(const detail::ReferencesField& field, const StatedInput& input) {
        std::string names;
        for (const Id& id : *field.values)
            names += (names.empty() ? "" : ", ") + detail::partName(m_project, {field.kind, id});
        keep(input, verbatim(names), names);
    }
    void add(const detail::GroupField& group, const StatedInput& input) {
        if (group.setPresent)
            keep(input, group.present() ? GB_TEXT("yes") : GB_TEXT("no"), group.present() ? "1" : "0");
        addAll(group.fields(), input.address, input.name);
    }
    void add(const detail::ListField& list, const StatedInput& input) {
        keep(input, {Text{"%1"}, list.size()}, std::to_string(list.size()));
        for (int i = 0; i < list.size(); ++i)
            addAll(list.fields(i), input.address + "/" + std::to_string(i), {Text{"%1 %2"}, input.name, i + 1});
    }

    const Project& m_project;
};

/// Inputs that only some contenders have follow from a difference that is listed, such as a count or a kind.
void addDifferences(const std::vector<Contender>& contenders, const PartRef& part,
                    std::vector<InputDifference>& found) {
    std::vector<std::vector<StatedInput>> stated;
    InputDifference presence;
    for (const Contender& contender : contenders) {
        const bool present = !stated.emplace_back(InputLister(*contender.project, part).inputs).empty();
        presence.values.emplace_back(present ? GB_TEXT("yes") : GB_TEXT("no"));
        presence.name = present ? detail::partTitle(*contender.project, part) : presence.name;
    }
    const auto first = std::ranges::find_if_not(stated, &std::vector<StatedInput>::empty);
    if (first == stated.end())
        return;
    if (std::ranges::any_of(stated, &std::vector<StatedInput>::empty))
        found.push_back(presence);
    std::set<std::string_view> listed;
    for (const std::vector<StatedInput>& own : stated)
        for (const StatedInput& input : own) {
            if (!listed.insert(input.address).second)
                continue;
            InputDifference difference{input.name, {}};
            bool differs = false;
            for (const std::vector<StatedInput>& others : stated) {
                const auto other = std::ranges::find(others, input.address, &StatedInput::address);
                difference.values.push_back(other != others.end() ? other->shown : Message());
                differs = differs || (other != others.end() && other->exact != input.exact);
            }
            if (differs)
                found.push_back(std::move(difference));
        }
}

} // namespace

std::vector<InputDifference> compareInputs(const std::vector<Contender>& contenders) {
    std::vector<PartRef> parts;
    for (const Contender& contender : contenders)
        for (const PartRef& part : detail::allParts(*contender.project))
            if (part.kind != PartKind::support && part.kind != PartKind::comparison &&
                std::ranges::count(parts, part) == 0)
                parts.push_back(part);
    std::ranges::stable_sort(parts, {}, &PartRef::kind);
    std::vector<InputDifference> found;
    for (const PartRef& part : parts)
        addDifferences(contenders, part, found);
    return found;
}

} // namespace gearbench
