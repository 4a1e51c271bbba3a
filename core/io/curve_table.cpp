#include "core/io/curve_table.h"

#include "core/io/detail/delimited_text.h"
#include "core/units/parse_quantity.h"

#include <QRegularExpression>

#include <algorithm>

namespace gearbench {
namespace {

using detail::Row;

bool startsWithNumber(const QString& cell) {
    static const QRegularExpression number(R"(^[-+−]?[.,]?\d[\d.,]*(\s|$|[A-Za-z]))",
                                           QRegularExpression::UseUnicodePropertiesOption);
    return number.match(cell).hasMatch();
}

bool holdsFigures(const Row& row) {
    return std::ranges::count_if(row.cells, startsWithNumber) >= 2;
}

struct CurveTable {
    std::vector<Row> rows;
    QChar separator;
    std::size_t firstRow = 0;
    QStringList headings;
    qsizetype speed = 0;
    qsizetype torque = 1;
};

bool isFilled(const QString& cell) {
    return !cell.isEmpty();
}

/// The one heading that holds any of `words`; negative if none does, or several.
qsizetype columnNamed(QStringList headings, const QString& words) {
    const QRegularExpression pattern(".*(" + words + ").*", QRegularExpression::CaseInsensitiveOption);
    const qsizetype first = headings.replaceInStrings("_", " ").indexOf(pattern);
    return first == headings.lastIndexOf(pattern) ? first : -1;
}

qsizetype speedColumn(const QStringList& headings) {
    const qsizetype byUnit = columnNamed(headings, "rpm|/min|rad/s");
    return byUnit >= 0 ? byUnit : columnNamed(headings, "speed|velocidad|r.gimen");
}

qsizetype torqueColumn(const QStringList& headings) {
    return columnNamed(headings, R"(torque|\bpar\b|\bn.?m\b)");
}

/// The last row of words above the figures. A title may hold figures too, so known headings may follow one such row.
void findHeadings(CurveTable& table) {
    int rowsOfFigures = 0;
    for (std::size_t i = 0; i < table.rows.size() && rowsOfFigures < 2; ++i) {
        const QStringList& cells = table.rows[i].cells;
        const bool hasColumns = std::ranges::count_if(cells, isFilled) >= 2;
        rowsOfFigures += holdsFigures(table.rows[i]) ? 1 : 0;
        if (hasColumns && std::ranges::none_of(cells, startsWithNumber) &&
            (rowsOfFigures == 0 || (table.headings.isEmpty() && speedColumn(cells) >= 0))) {
            table.firstRow = i + 1;
            table.headings = cells;
        } else if (!hasColumns && table.firstRow == i && table.headings.isEmpty()) {
            ++table.firstRow;
        }
    }
}

void findColumns(CurveTable& table) {
    table.speed = speedColumn(table.headings);
    table.torque = torqueColumn(table.headings);
    if (table.firstRow >= table.rows.size() || (table.speed >= 0 && table.torque >= 0 && table.speed != table.torque))
        return;
    const Row& first = table.rows[table.firstRow];
    const qsizetype left = std::ranges::find_if(first.cells, isFilled) - first.cells.begin();
    const qsizetype right = std::max(left + 1, first.cells.size() - 1);
    const bool swapped = table.speed == right || (table.torque == left && table.speed != left);
    table.speed = swapped ? right : left;
    table.torque = swapped ? left : right;
    if (std::ranges::count_if(first.cells, isFilled) > 2)
        throw Error({GB_TEXT("line %1: %2"), first.line, GB_TEXT("expected two cells, a speed and a torque")});
    if (const qsizetype power = columnNamed(table.headings, "power|potencia"); power >= 0)
        throw Error({GB_TEXT("line %1: “%2” is a power, and a curve needs the torque"),
                     table.rows[table.firstRow - 1].line, table.headings[power].toStdString()});
}

/// Split at the separator that gives the most rows of figures.
CurveTable curveTableOf(const QString& text) {
    CurveTable table;
    for (const QChar separator : detail::separators)
        if (std::vector<Row> rows = detail::splitRows(text, separator);
            std::ranges::count_if(rows, holdsFigures) > std::ranges::count_if(table.rows, holdsFigures))
            table = {std::move(rows), separator};
    findHeadings(table);
    detail::checkRows(table.rows, table.firstRow);
    return table;
}

/// "Torque [lbf·ft]", "torque in N m" or "Nm". A heading that names another unit, or seems to, is refused.
const Unit& unitUnder(const QString& cell, Kind kind, const Unit& usual) {
    const QString heading = cell.right(100).replace('_', ' ');
    static const QRegularExpression bracketed(R"([\[(](.+)[\])])");
    static const QRegularExpression weight("lb|kg|kp|oz", QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = bracketed.match(heading); match.hasMatch())
        return *parseQuantity("0 " + match.captured(1).toStdString(), kind).unit;
    QStringList words = heading.simplified().split(' ');
    for (; !words.isEmpty(); words.removeFirst())
        if (const Unit* named = findUnit(words.join(' ').toStdString(), usual.dimension))
            return *named;
    if (const std::string last = heading.simplified().section(' ', -1).toStdString();
        heading.contains(weight) || (last.size() > 1 && findUnit(last) != nullptr))
        throw Error(
            {GB_TEXT("“%1” is no unit for this value; use one such as %2"), heading.toStdString(), usual.symbol});
    return usual;
}

CurvePoint pointOfCurve(const Row& row, const CurveTable& table, UnitSystem system, bool commaIsDecimal) {
    if (row.cells.value(table.speed).isEmpty() || row.cells.value(table.torque).isEmpty() ||
        row.cells.size() > std::max({table.headings.size(), table.speed + 1, table.torque + 1}))
        throw Error(GB_TEXT("expected two cells, a speed and a torque"));
    // A speed is seldom given to a thousandth, wherever the table comes from.
    detail::refuseGroupedPoint(row.cells[table.speed]);

    const auto read = [&](qsizetype column, Kind kind) {
        return parseQuantity(row.cells[column].toStdString(), kind,
                             {&unitUnder(table.headings.value(column), kind, displayUnit(kind, system)),
                              commaIsDecimal && kind == Kind::torque && table.separator != u','});
    };
    const Reading speed = read(table.speed, Kind::angularSpeed);
    const Reading torque = read(table.torque, Kind::torque);
    CurvePoint point{AngularSpeed::from_value(speed.value), Torque::from_value(torque.value)};
    point.speed.typedIn = speed.unit;
    point.torque.typedIn = torque.unit;
    return point;
}

} // namespace

std::vector<CurvePoint> readCurve(const QString& text, UnitSystem system, bool commaIsDecimal) {
    CurveTable table = curveTableOf(text);
    findColumns(table);
    const std::vector<Row>& rows = table.rows;
    const bool pointMayGroup = commaIsDecimal || detail::usesDecimalComma(rows, table.separator);
    std::vector<CurvePoint> points;
    for (std::size_t i = table.firstRow; i < rows.size(); ++i)
        try {
            if (pointMayGroup)
                detail::refuseGroupedPoint(rows[i].cells.value(table.torque));
            const CurvePoint point = pointOfCurve(rows[i], table, system, commaIsDecimal);
            if (!(point.torque > Torque{}) ||
                !(point.speed.value() > (points.empty() ? 0.0 : points.back().speed.value())))
                throw Error(GB_TEXT("the speeds must rise, and the torques be positive"));
            points.push_back(point);
        } catch (const Error& error) {
            throw Error({GB_TEXT("line %1: %2"), rows[i].line, error.message()});
        }
    if (points.size() < 2)
        throw Error(GB_TEXT("a curve needs two columns, speed and torque, and at least two rows"));
    return points;
}

} // namespace gearbench
