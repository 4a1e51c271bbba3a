#include "core/io/detail/table_file.h"

#include "core/io/detail/delimited_text.h"
#include "core/io/detail/json_fields.h"
#include "core/model/limits.h"

#include <QRegularExpression>

#include <algorithm>

namespace gearbench::detail {
namespace {

struct Column {
    int field = none;
    QString heading;
    QString unit;
};

Column columnOf(const QString& cell, const Fields& fields) {
    constexpr int longestHeading = 100;
    static const QRegularExpression withUnit(R"(^(.*?)\s*[\[(](.*)[\])]$)");
    const QString heading = cell.simplified();
    const QRegularExpressionMatch match = withUnit.match(heading.left(longestHeading));
    const QString key = QString(match.hasMatch() ? match.captured(1) : heading).replace(' ', '_').replace('-', '_');
    for (int i = 0; i < countOf(fields); ++i)
        if (key.compare(QLatin1String(fields[i].key.data(), countOf(fields[i].key)), Qt::CaseInsensitive) == 0)
            return {i, heading, match.captured(2)};
    return {none, heading, {}};
}

struct Table {
    std::vector<Row> rows; ///< From the header on.
    std::vector<Column> columns;
    bool decimalComma = false;
};

std::string requiredKeys(const Fields& fields) {
    std::string keys;
    for (const Field& field : fields)
        if (field.isRequired && field.isShown)
            keys.append(keys.empty() ? "" : ", ").append(field.key);
    return keys;
}

/// The separator and the row that together name the most fields.
Table findTable(const QString& text, const Fields& fields) {
    constexpr std::size_t longestPreamble = 30;
    Table best;
    std::ptrdiff_t mostKnown = 1;
    for (const QChar separator : separators) {
        const std::vector<Row> rows = splitRows(text, separator);
        for (std::size_t i = 0; i < std::min(rows.size(), longestPreamble); ++i) {
            std::vector<Column> columns;
            for (const QString& cell : rows[i].cells.mid(0, limits::tableColumns))
                columns.push_back(columnOf(cell, fields));
            if (const auto known = std::ranges::count_if(columns, [](const Column& c) { return c.field != none; });
                known > mostKnown) {
                mostKnown = known;
                best = {{rows.begin() + static_cast<std::ptrdiff_t>(i), rows.end()},
                        columns,
                        usesDecimalComma(rows, separator)};
            }
        }
    }
    if (best.rows.empty())
        throw Error({GB_TEXT("no header row was found; it should name the columns %1"), requiredKeys(fields)});
    return best;
}

void checkHeader(const Table& table, const Fields& fields) {
    for (const Column& column : table.columns) {
        const std::string heading = column.heading.toStdString();
        if (column.field == none && !heading.empty()) {
            const auto nearest = nearestKey(fields, heading);
            throw Error(nearest ? Message(GB_TEXT("line %1: unknown column “%2”; did you mean “%3”?"),
                                          table.rows[0].line, heading, *nearest)
                                : Message(GB_TEXT("line %1: unknown column “%2”"), table.rows[0].line, heading));
        }
        if (column.field != none && std::ranges::count(table.columns, column.field, &Column::field) > 1)
            throw Error({GB_TEXT("line %1: the column “%2” stands twice"), table.rows[0].line, heading});
    }
}

void readCell(const Field& field, const Column& column, const QString& cell, bool decimalComma) {
    ReadingRules rules;
    const auto* number = field.as<NumberField>();
    if (number != nullptr && decimalComma)
        refuseGroupedPoint(cell);
    if (number != nullptr && !column.unit.isEmpty() && column.unit != "-")
        rules.assumedUnit = parseQuantity("0 " + column.unit.toStdString(), number->kind).unit;
    readText(field, cell, rules);
    if (const auto reading = number != nullptr ? number->get() : std::nullopt)
        if (const auto objection = objectionTo(*number, reading->value))
            throw Error(*objection);
}

void readRow(const Table& table, const Row& row, const FieldSource& source) {
    const Fields fields = source();
    std::vector<bool> given(fields.size());
    for (int i = 0; i < row.cells.size(); ++i) {
        const QString& cell = row.cells[i];
        if (cell.isEmpty())
            continue;
        if (i >= countOf(table.columns) || table.columns[i].field == none)
            throw Error({GB_TEXT("line %1: “%2” stands under no heading"), row.line, cell.toStdString()});
        const Column& column = table.columns[i];
        try {
            readCell(fields[column.field], column, cell, table.decimalComma);
        } catch (const Error& error) {
            throw Error({GB_TEXT("line %1, %2: %3"), row.line, column.heading.toStdString(), error.message()});
        }
        given[column.field] = true;
    }
    const Fields applying = source();
    for (std::size_t i = 0; i < applying.size(); ++i)
        if (applying[i].isRequired && applying[i].isShown && !given[i])
            throw Error({GB_TEXT("line %1: “%2” is missing"), row.line, applying[i].key});
    for (const Field& field : applying)
        if (!field.conflict.empty())
            throw Error({GB_TEXT("line %1, %2: %3"), row.line, field.key, field.conflict});
}

} // namespace

void readTable(const QString& text, const Fields& columns, const std::function<std::function<Fields()>()>& addRow) {
    const Table table = findTable(text, columns);
    checkRows(table.rows, 1);
    checkHeader(table, columns);
    if (table.rows.size() == 1)
        throw Error({GB_TEXT("line %1: no row stands under these headings"), table.rows[0].line});
    for (std::size_t i = 1; i < table.rows.size(); ++i)
        readRow(table, table.rows[i], addRow());
}

} // namespace gearbench::detail
