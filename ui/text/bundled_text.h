#pragma once

#include "core/model/project.h"
#include "core/sizing/catalogue.h"

#include <QString>

namespace gearbench::ui {

// Names and notes are translated once, as they enter a project. From then on they are the user's text.

Project translatedExample(const QString& name);
const std::vector<Material>& translatedMaterials();
const std::vector<Bearing>& translatedBearings();
Catalogue translatedCatalogue();

} // namespace gearbench::ui
