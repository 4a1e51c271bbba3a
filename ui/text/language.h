#pragma once

#include <QLocale>

namespace gearbench::ui {

/// Loads the bundled translation for "es" or "es_ES", if there is one, and returns the locale for numbers.
QLocale useLanguage(const QString& language);

} // namespace gearbench::ui
