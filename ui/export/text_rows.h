#pragma once

#include <QLocale>
#include <QStringList>

#include <vector>

namespace gearbench::ui {

using TextRows = std::vector<QStringList>;

/// Without it, Excel takes a CSV file for Windows-1252.
inline constexpr const char* utf8Mark = "\xEF\xBB\xBF";

/// A spreadsheet would run text that starts like a formula, unless an apostrophe stands before it.
QString inertText(const QString& text);
/// As both CSV and a spreadsheet's formulas quote it.
QString quotedText(QString text);

/// With semicolons where the decimal mark is a comma. No cell can be taken for a formula.
QByteArray csvOf(const TextRows& rows, const QLocale& locale);
QString tabbedText(const TextRows& rows);

} // namespace gearbench::ui
