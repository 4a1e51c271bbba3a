#pragma once

#include "core/sizing/catalogue.h"

namespace gearbench::sizing {

/// Throws Error with the first finding against its input, if there is one.
void refuseBadInput(const Project& project);

/// The active alternative alone, cleared of what belonged to its old sizes and given what a whole gearbox needs:
/// materials, an oil, a clutch and a differential. What is locked stays.
Project prepared(const Project& project, const Catalogue& catalogue);

} // namespace gearbench::sizing
