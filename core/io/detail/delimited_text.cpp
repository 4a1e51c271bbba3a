#include "core/io/detail/delimited_text.h"

#include "core/model/limits.h"
#include "core/model/part.h"
#include "core/text/message.h"

#include <QRegularExpression>

#include <algorithm>
#include <utility>

namespace gearbench::detail {
namespace {

[[noreturn]] void refuseLength() {
    throw Error({GB_TEXT("a list may hold at most %1 entries"), limits::listEntries});
}

} // namespace

std::vector<Row> splitRows(QString text, QChar separator) {
    if (text.size() > limits::tableCharacters)
        throw Error({GB_TEXT("a table may hold at most %1 characters"), limits::tableCharacters});
    text.replace("\r\n", "\n").replace('\r', '\n');
    std::vector<Row> rows;
    Row row;
    QString cell;
    int line = 1;
    const auto endCell = [&](bool endsRow) {
        row.cells << std::exchange(cell, {}).trimmed();
        if (!endsRow)
            return;
        while (!row.cells.isEmpty() && row.cells.back().isEmpty())
            row.cells.removeLast();
        if (!row.cells.isEmpty())
            rows.push_back(std::move(row));
        row = {line};
        if (countOf(rows) > 2 * limits::listEntries)
            refuseLength();
    };
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QChar c = text[i];
        line += c == '\n' ? 1 : 0;
        if (row.quoteIsOpen && c == '"' && i + 1 < text.size() && text[i + 1] == '"')
            cell += text[++i];
        else if (c == '"' && (row.quoteIsOpen || cell.isEmpty()))
            row.quoteIsOpen = !row.quoteIsOpen;
        else if (!row.quoteIsOpen && (c == separator || c == '\n'))
            endCell(c == '\n');
        else if (!cell.isEmpty() || !c.isSpace())
            cell += c;
    }
    endCell(true);
    return rows;
}

void checkRows(const std::vector<Row>& rows, std::size_t first) {
    if (!rows.empty() && rows.back().quoteIsOpen)
        throw Error({GB_TEXT("line %1: a quotation mark is never closed"), rows.back().line});
    if (rows.size() > first + limits::listEntries)
        refuseLength();
}

bool usesDecimalComma(const std::vector<Row>& rows, QChar separator) {
    static const QRegularExpression decimal(R"(\d+,\d+)");
    return separator == u';' ||
           std::ranges::any_of(rows, [](const Row& row) { return row.cells.indexOf(decimal) >= 0; });
}

void refuseGroupedPoint(const QString& cell) {
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}\.\d{3}(\D|$))");
    if (grouped.match(cell).hasMatch())
        throw Error(
            {GB_TEXT("“%1” is ambiguous: the point may mark decimals or thousands; write it with more or fewer digits"),
             cell.toStdString()});
}

} // namespace gearbench::detail
