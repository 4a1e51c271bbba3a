#pragma once

#include <QStringList>

#include <array>
#include <vector>

namespace gearbench::detail {

/// In the order in which a tie between them is decided.
inline constexpr std::array<char16_t, 4> separators{u'\t', u';', u'|', u','};

struct Row {
    int line = 1;
    QStringList cells; ///< Without their quotes, and trimmed.
    bool quoteIsOpen = false;
};

/// The rows that hold anything. Throws Error for more text than any table has.
std::vector<Row> splitRows(QString text, QChar separator);

/// Throws Error for an unclosed quotation mark, or for more rows than a project's list takes.
void checkRows(const std::vector<Row>& rows, std::size_t first);

/// Whether the table is written as in countries where the comma marks decimals and the point groups thousands.
bool usesDecimalComma(const std::vector<Row>& rows, QChar separator);

/// Throws Error for a number such as 1.200, where the point may group thousands.
void refuseGroupedPoint(const QString& cell);

} // namespace gearbench::detail
