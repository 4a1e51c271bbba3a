#include "core/io/text_file.h"

#include "core/model/limits.h"
#include "core/text/message.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

namespace gearbench {
namespace {

QString fromWindows1252(const QByteArray& bytes) {
    static const QString upper = QStringLiteral("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ");
    QString text = QString::fromLatin1(bytes);
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = upper[c.unicode() - 0x80];
    return text;
}

} // namespace

QByteArray readFile(const QString& path) {
    QFile file(path);
    if (!QFileInfo(path).isFile())
        throw Error(QFileInfo::exists(path) ? GB_TEXT("it is not a file") : GB_TEXT("there is no such file"));
    if (file.size() > qint64{limits::fileMegabytes} << 20)
        throw Error({GB_TEXT("it is larger than %1 MB"), limits::fileMegabytes});
    if (!file.open(QIODevice::ReadOnly))
        throw Error({GB_TEXT("it cannot be read: %1"), file.errorString().toStdString()});
    return file.readAll();
}

void writeFileAtomically(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    // Qt 6.4 misses a failure to write its last buffer, and commits a file that is cut short.
    bool written = file.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    // A write that falls short names no cause; the next one does.
    for (qint64 done = 0; written && done < content.size();) {
        const qint64 count = file.write(content.constData() + done, content.size() - done);
        written = count > 0;
        done += count;
    }
    if (!written || !file.commit())
        throw Error({GB_TEXT("%1 cannot be written: %2"), path.toStdString(), file.errorString().toStdString()});
}

QString decodeText(const QByteArray& bytes) {
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding && bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        encoding = bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder.decode(bytes);
    if (!decoder.hasError())
        return text;
    if (encoding)
        throw Error(GB_TEXT("its text is damaged"));
    return fromWindows1252(bytes);
}

} // namespace gearbench
