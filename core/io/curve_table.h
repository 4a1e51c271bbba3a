#pragma once

#include "core/model/duty.h"

#include <QString>

namespace gearbench {

/// Speed and torque as a spreadsheet copies or saves them: two columns, or more if the headings name these two. Any
/// lines may stand above. Units come from the cells, or from the headings, or else are those of `system`. Throws Error
/// with the line.
std::vector<CurvePoint> readCurve(const QString& text, UnitSystem system, bool commaIsDecimal = false);

} // namespace gearbench
