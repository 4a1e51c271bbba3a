#pragma once

#include "core/working/working.h"
#include "ui/text/formatter.h"

namespace gearbench::ui {

/// What the sign of a result means, in the side view of its shaft. Empty for a zero, and where a sign is no direction.
struct Direction {
    QString arrow;
    QString words;
};
Direction directionOf(const Step& step);

/// Empty for a formula.
QString originRemark(const Step& step);
QString clauseOf(const Source& source);
/// Where a step's number comes from, with its source and its remark.
QString provenance(const Step& step);

} // namespace gearbench::ui
