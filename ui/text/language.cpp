#include "ui/text/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace gearbench::ui {
namespace {

/// All our texts are filed under one context, so that each is translated once.
class OneContextTranslator : public QTranslator {
public:
    QString translate(const char* context, const char* english, const char* disambiguation, int count) const override {
        return QByteArrayView(context).startsWith("gearbench")
                   ? QTranslator::translate("gearbench", english, disambiguation, count)
                   : QString();
    }
};

} // namespace

QLocale useLanguage(const QString& language) {
    static OneContextTranslator translator;
    static QTranslator qtTranslator; // for Qt's own dialogs and buttons
    QCoreApplication::removeTranslator(&translator);
    QCoreApplication::removeTranslator(&qtTranslator);
    const QLocale locale(language);
    if (translator.load(locale, "gearbench", "_", ":/translations")) {
        QCoreApplication::installTranslator(&translator);
        if (qtTranslator.load(locale, "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
            QCoreApplication::installTranslator(&qtTranslator);
    }
    return locale;
}

} // namespace gearbench::ui
