#include "core/model/alternatives.h"

#include "core/fields/model_fields.h"

#include <algorithm>

namespace gearbench {
namespace {

template <class P>
std::vector<std::optional<double>> figuresIn(P part) {
    std::vector<std::optional<double>> figures;
    detail::visitLeaves(detail::fieldsOf(part), [&](const detail::Field& field) {
        if (const auto* number = field.as<detail::NumberField>())
            figures.push_back(number->get() ? std::optional<double>(static_cast<float>(number->get()->value))
                                            : std::nullopt);
        else if (const auto* choice = field.as<detail::ChoiceField>())
            figures.emplace_back(choice->get());
    });
    return figures;
}

/// Returns the id under which `own` then has the part.
template <class P>
Id bringIn(std::vector<P>& own, const std::vector<P>& others, const Id& id) {
    if (indexOf(others, id) == none)
        return id;
    P part = *findPart(others, id);
    for (int number = 2; indexOf(own, part.id) != none; part.id = id + "_" + std::to_string(number++))
        if (figuresIn(*findPart(own, part.id)) == figuresIn(part))
            return part.id;
    return own.emplace_back(std::move(part)).id;
}

} // namespace

void addAlternative(Project& project, Alternative design) {
    const std::string stem = design.name;
    for (int number = 2; project.find(design.name) != nullptr; ++number)
        design.name = stem + " " + std::to_string(number);
    project.active = design.name;
    project.alternatives.push_back(std::move(design));
}

Project withAlternativeFrom(const Project& project, const Project& changed, const std::string& name) {
    Project result = project;
    result.materials = changed.materials;
    result.bearings = changed.bearings;
    Alternative design = changed.design();
    design.name = name;
    design.notes.clear(); // they describe the design that it came from
    addAlternative(result, std::move(design));
    return result;
}

void importAlternative(Project& project, const Project& other) {
    Alternative design = other.design();
    detail::visitLeaves(detail::fieldsOf(design), [&](const detail::Field& field) {
        const auto* reference = field.as<detail::ReferenceField>();
        if (reference != nullptr && reference->kind == PartKind::material)
            *reference->value = bringIn(project.materials, other.materials, *reference->value);
        else if (reference != nullptr && reference->kind == PartKind::bearing)
            *reference->value = bringIn(project.bearings, other.bearings, *reference->value);
    });
    addAlternative(project, std::move(design));
}

void renameAlternative(Project& project, const std::string& name) {
    if (name.empty())
        throw Error(GB_TEXT("An alternative needs a name."));
    if (name != project.active && project.find(name) != nullptr)
        throw Error({GB_TEXT("There is already an alternative named “%1”."), name});
    project.design().name = name;
    project.active = name;
}

void removeAlternative(Project& project) {
    if (project.alternatives.size() < 2)
        throw Error(GB_TEXT("A project keeps at least one alternative."));
    project.alternatives.erase(project.alternatives.begin() + (&project.design() - project.alternatives.data()));
    project.active = project.alternatives.back().name;
}

} // namespace gearbench
