#include "core/io/curve_table.h"

#include "core/io/detail/delimited_text.h"
#include "core/units/parse_quantity.h"

#include <QRegularExpression>

#include <algorithm>

namespace gearbench {
namespace {

using detail::Row;

bool startsWithNumber(const QString& cell) {
    static const QRegularExpression number(R"(^[-+−]?[.,]?\d[\d.,]*(\s|$|[A-Za-z]))");
    return number.match(cell).hasMatch();
}

bool holdsFigures(const Row& row) {
    return std::ranges::count_if(row.cells, startsWithNumber) >= 2;
}

/// Split at the separator that gives the most rows of figures.
std::vector<Row> rowsOfCurve(const QString& text) {
    std::vector<Row> best;
    for (const QChar separator : detail::separators)
        if (std::vector<Row> rows = detail::splitRows(text, separator);
            std::ranges::count_if(rows, holdsFigures) > std::ranges::count_if(best, holdsFigures))
            best = std::move(rows);
    return best;
}

struct CurveLayout {
    std::size_t firstRow = 0;
    QStringList headings;
    qsizetype speed = 0;
    qsizetype torque = 1;
};

/// The headings are the last row of words above the second row of figures, since a title may hold figures too.
CurveLayout layoutOfCurve(const std::vector<Row>& rows) {
    const auto filled = [](const QString& cell) { return !cell.isEmpty(); };
    CurveLayout layout;
    int rowsOfFigures = 0;
    for (std::size_t i = 0; i < rows.size() && rowsOfFigures < 2; ++i) {
        const QStringList& cells = rows[i].cells;
        const bool hasColumns = std::ranges::count_if(cells, filled) >= 2;
        rowsOfFigures += holdsFigures(rows[i]) ? 1 : 0;
        if (hasColumns && std::ranges::none_of(cells, startsWithNumber))
            layout = {i + 1, cells};
        else if (!hasColumns && layout.firstRow == i && layout.headings.isEmpty())
            ++layout.firstRow;
    }
    const auto columnNamed = [&](const QString& words) {
        return layout.headings.indexOf(
            QRegularExpression(".*(" + words + ").*", QRegularExpression::CaseInsensitiveOption));
    };
    layout.speed = columnNamed("speed|rpm|/min|rad/s|velocidad|r.gimen");
    layout.torque = columnNamed(R"(torque|\bpar\b|\bn.?m\b)");
    if (layout.speed >= 0 && layout.torque >= 0 && layout.speed != layout.torque)
        return layout;
    const QStringList first = layout.firstRow < rows.size() ? rows[layout.firstRow].cells : QStringList();
    layout.speed = std::ranges::find_if(first, filled) - first.begin();
    layout.torque = std::max(layout.speed + 1, first.size() - 1);
    if (std::ranges::count_if(first, filled) > 2)
        throw Error(
            {GB_TEXT("line %1: %2"), rows[layout.firstRow].line, GB_TEXT("expected two cells, a speed and a torque")});
    return layout;
}

/// "Torque [lbf·ft]", "torque in N m" or "Nm". A heading that names another dimension is refused.
const Unit& unitUnder(const QString& cell, Kind kind, const Unit& usual) {
    const QString heading = cell.right(100);
    static const QRegularExpression bracketed(R"([\[(](.+)[\])])");
    if (const QRegularExpressionMatch match = bracketed.match(heading); match.hasMatch())
        return *parseQuantity("0 " + match.captured(1).toStdString(), kind).unit;
    QStringList words = heading.simplified().split(' ');
    for (; !words.isEmpty(); words.removeFirst())
        if (const Unit* named = findUnit(words.join(' ').toStdString(), usual.dimension))
            return *named;
    if (const std::string last = heading.simplified().section(' ', -1).toStdString();
        last.size() > 1 && findUnit(last) != nullptr)
        return *parseQuantity("0 " + last, kind).unit;
    return usual;
}

CurvePoint pointOfCurve(const Row& row, const CurveLayout& layout, UnitSystem system, bool commaIsDecimal) {
    if (row.cells.value(layout.speed).isEmpty() || row.cells.value(layout.torque).isEmpty() ||
        row.cells.size() > std::max(layout.headings.size(), layout.torque + 1))
        throw Error(GB_TEXT("expected two cells, a speed and a torque"));
    // A speed is seldom given to a thousandth; a torque often is, so there the locale decides.
    detail::refuseGroupedPoint(row.cells[layout.speed]);
    if (commaIsDecimal && row.cells[layout.torque].indexOf('.') == 1)
        detail::refuseGroupedPoint(row.cells[layout.torque]);
    const auto read = [&](qsizetype column, Kind kind) {
        return parseQuantity(row.cells[column].toStdString(), kind,
                             {&unitUnder(layout.headings.value(column), kind, displayUnit(kind, system)),
                              commaIsDecimal && kind == Kind::torque});
    };
    const Reading speed = read(layout.speed, Kind::angularSpeed);
    const Reading torque = read(layout.torque, Kind::torque);
    CurvePoint point{AngularSpeed::from_value(speed.value), Torque::from_value(torque.value)};
    point.speed.typedIn = speed.unit;
    point.torque.typedIn = torque.unit;
    return point;
}

} // namespace

std::vector<CurvePoint> readCurve(const QString& text, UnitSystem system, bool commaIsDecimal) {
    const std::vector<Row> rows = rowsOfCurve(text);
    const CurveLayout layout = layoutOfCurve(rows);
    detail::checkRows(rows, layout.firstRow);
    std::vector<CurvePoint> points;
    for (std::size_t i = layout.firstRow; i < rows.size(); ++i)
        try {
            const CurvePoint point = pointOfCurve(rows[i], layout, system, commaIsDecimal);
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
