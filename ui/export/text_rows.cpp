#include "ui/export/text_rows.h"

#include <QRegularExpression>

namespace gearbench::ui {
namespace {

/// Spreadsheets read our minus sign as text.
QString spreadsheetCell(QString cell, QChar separator) {
    static const QRegularExpression number(QStringLiteral("^[-−]?\\d+([.,]\\d+)?(e[-+]?\\d+)?$"));
    if (number.match(cell).hasMatch())
        return cell.replace(u'−', '-');
    cell = inertText(cell);
    const bool quoted = cell.contains(separator) || cell.contains('"') || cell.contains('\n') || cell.contains('\r');
    return quoted ? quotedText(cell) : cell;
}

QString separated(const TextRows& rows, QChar separator, const QString& lineEnd) {
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row)
            cell = spreadsheetCell(cell, separator);
        text += row.join(separator) + lineEnd;
    }
    return text;
}

} // namespace

QString inertText(const QString& text) {
    const QString bare = text.trimmed();
    return !bare.isEmpty() && QStringView(u"=+-@").contains(bare.front()) ? "'" + text : text;
}

QString quotedText(QString text) {
    return '"' + text.replace('"', "\"\"") + '"';
}

QByteArray csvOf(const TextRows& rows, const QLocale& locale) {
    return utf8Mark + separated(rows, locale.decimalPoint() == "," ? ';' : ',', "\r\n").toUtf8();
}

QString tabbedText(const TextRows& rows) {
    return separated(rows, '\t', "\n");
}

} // namespace gearbench::ui
