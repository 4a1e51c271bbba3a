#include "ui/text/bundled_text.h"

#include "core/fields/model_fields.h"
#include "core/io/catalogue_files.h"
#include "core/io/project_file.h"
#include "ui/text/formatter.h"

#include <map>
#include <mutex>

namespace gearbench::ui {
namespace {

/// translations/update.py collects the texts under the same keys.
void translateTexts(const detail::Fields& fields) {
    detail::visitLeaves(fields, [](const detail::Field& field) {
        const auto* text = field.as<detail::TextField>();
        if (text != nullptr &&
            (field.key == "title" || field.key == "name" || field.key == "notes" || field.key == "source"))
            *text->value = tr(text->value->c_str()).toStdString();
    });
}

template <class P>
const std::vector<P>& translatedParts(const std::vector<P>& catalogue) {
    static std::mutex guard; // sizing asks from its own thread
    static std::map<QString, std::vector<P>> byLanguage;
    const std::scoped_lock lock(guard);
    const auto [entry, isNew] = byLanguage.try_emplace(tr("Name"), catalogue);
    if (isNew)
        for (P& part : entry->second)
            translateTexts(detail::fieldsOf(part));
    return entry->second;
}

} // namespace

Project translatedExample(const QString& name) {
    Project project = loadExample(name);
    const auto active = &project.design() - project.alternatives.data();
    translateTexts(detail::fieldsOf(project));
    project.active = project.alternatives[active].name;
    return project;
}

const std::vector<Material>& translatedMaterials() {
    return translatedParts(materialCatalogue());
}

const std::vector<Bearing>& translatedBearings() {
    return translatedParts(bearingCatalogue());
}

Catalogue translatedCatalogue() {
    return {translatedMaterials(), translatedBearings()};
}

} // namespace gearbench::ui
