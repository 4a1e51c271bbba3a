#include "ui/window/appearance.h"

#include "core/io/text_file.h"

#include <QApplication>
#include <QPainter>
#include <QPointer>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

namespace gearbench::ui {

namespace {

/// Fusion, but with outlines that show on a dark ground, and with room for the arrow of a button's menu.
class WorkbenchStyle : public QProxyStyle {
public:
    WorkbenchStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isBox = element == PE_IndicatorCheckBox || element == PE_FrameLineEdit;
        if (!isBox || option->palette.color(QPalette::Base).lightness() >= 128 ||
            option->state.testFlag(State_HasFocus))
            return;
        painter->save();
        painter->setPen(element == PE_IndicatorCheckBox ? Theme{true}.muted() : QColor(0x4a515a));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (!opensMenu(option))
            return QProxyStyle::drawComplexControl(control, option, painter, widget);
        QStyleOptionToolButton button = *qstyleoption_cast<const QStyleOptionToolButton*>(option);
        button.features.setFlag(QStyleOptionToolButton::HasMenu, false);
        button.text += " ▾";
        QProxyStyle::drawComplexControl(control, &button, painter, widget);
    }

    [[nodiscard]] QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                         const QWidget* widget) const override {
        return QProxyStyle::sizeFromContents(type, option, size, widget) + QSize(opensMenu(option) ? 14 : 0, 0);
    }

private:
    static bool opensMenu(const QStyleOption* option) {
        const auto* button = qstyleoption_cast<const QStyleOptionToolButton*>(option);
        return button != nullptr && button->features.testFlag(QStyleOptionToolButton::HasMenu) && button->icon.isNull();
    }
};

} // namespace

void applyTheme(const Theme& theme) {
    static QPointer<QStyle> style;
    if (style.isNull()) {
        style = new WorkbenchStyle;
        QApplication::setStyle(style);
    }
    QApplication::setFont(
        QFont(QStringLiteral("Liberation Sans"), QApplication::font().pointSize())); // narrow enough for a small laptop
    QPalette palette(theme.pick(0xf1f2f4, 0x353a41), theme.pick(0xf1f2f4, 0x2a2e34));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text());
        palette.setColor(QPalette::Disabled, role, theme.pick(0xa3aab2, 0x6b747e));
    }
    palette.setColor(QPalette::Base, theme.paper());
    palette.setColor(QPalette::ToolTipBase, theme.paper());
    palette.setColor(QPalette::AlternateBase, theme.pick(0xf6f7f9, 0x262a2f));
    palette.setColor(QPalette::Midlight, theme.grid());
    palette.setColor(QPalette::PlaceholderText, theme.muted());
    palette.setColor(QPalette::Link, theme.accent());
    palette.setColor(QPalette::Highlight, theme.pick(0x2f7ad1, 0x2f65a8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    QApplication::setPalette(palette);
}

QIcon themedIcon(const QString& name, const Theme& theme) {
    QSvgRenderer drawing(readFile(":/icons/" + name + ".svg").replace("currentColor", theme.text().name().toLatin1()));
    QIcon icon;
    for (const int size : {20, 40, 60}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        drawing.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace gearbench::ui
