#include "ui/window/start_page.h"

#include "core/io/project_file.h"
#include "ui/drawing/figure_painter.h"
#include "ui/drawing/figures.h"
#include "ui/text/bundled_text.h"
#include "ui/widgets/status_icon.h"
#include "ui/window/preferences.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QTimer>

namespace gearbench::ui {
namespace {

constexpr QSize thumbnail(204, 190);

QLabel* pageHeading(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(scale * font.pointSizeF());
    font.setBold(true);
    label->setFont(font);
    return label;
}

QPixmap pictureOf(const Snapshot& snapshot, const QWidget& page) {
    Figure figure = layoutFigure(snapshot, snapshot.governingCase({}, {}), {});
    figure.panels.resize(1);
    auto& section = std::get<Drawing>(figure.panels.front().content);
    section.labels.clear();
    section.arrows.clear();
    FigurePainter figures;
    figures.theme = themeOf(page);
    QPixmap picture(thumbnail * page.devicePixelRatioF());
    picture.setDevicePixelRatio(page.devicePixelRatioF());
    picture.fill(figures.theme.paper());
    QPainter painter(&picture);
    figures.paint(painter, QRectF({}, thumbnail), figure);
    return picture;
}

} // namespace

StartPage::StartPage(QWidget* parent) : QWidget(parent), m_examples(new QListWidget) {
    setObjectName("start");
    auto* kinds = new QListWidget;
    for (const TemplateInfo& info : templates())
        (new QListWidgetItem(translated(info.name), kinds))->setToolTip(translated(info.description));
    auto* recent = new QListWidget;
    for (const QString& path : Preferences().recentFiles())
        if (QFileInfo::exists(path))
            (new QListWidgetItem(QFileInfo(path).fileName(), recent))->setData(Qt::UserRole, path);
    if (recent->count() == 0)
        (new QListWidgetItem(tr("Projects that you open or save appear here."), recent))->setFlags({});
    m_examples->setViewMode(QListView::IconMode);
    m_examples->setMovement(QListView::Static);
    m_examples->setResizeMode(QListView::Adjust);
    m_examples->setIconSize(thumbnail);
    m_examples->setGridSize(thumbnail + QSize(26, 62));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(24, 12, 24, 12);
    grid->setHorizontalSpacing(20);
    grid->addWidget(pageHeading(tr("Design a gearbox, from its duty to the last key"), 1.7), 0, 0, 1, 2);
    const auto add = [&](QListWidget* list, const char* name, const QString& title, QRect cells) {
        list->setObjectName(name);
        list->setAccessibleName(title);
        list->setWordWrap(true);
        list->setSpacing(3);
        list->viewport()->setCursor(Qt::PointingHandCursor);
        grid->addWidget(pageHeading(title, 1.1), cells.y(), cells.x());
        grid->addWidget(list, cells.y() + 1, cells.x(), cells.height(), 1);
        const auto choose = [this, kinds](const QListWidgetItem* item) {
            if (item->listWidget() == kinds)
                emit templateChosen(static_cast<Template>(kinds->row(item)));
            else if (item->data(Qt::UserRole).isValid())
                emit projectChosen(item->data(Qt::UserRole).toString());
        };
        connect(list, &QListWidget::itemClicked, this, choose);
        connect(list, &QListWidget::itemActivated, this, choose);
    };
    add(kinds, "templates", tr("Start a new project"), {0, 1, 1, 1});
    add(recent, "recent", tr("Recent files"), {0, 3, 1, 1});
    add(m_examples, "examples", tr("Open an example"), {1, 1, 1, 3});
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 3);
    QTimer::singleShot(0, this, [this] { addExample(0); });
}

/// One at a time, so that the window shows first.
void StartPage::addExample(qsizetype index) {
    const QStringList names = exampleNames();
    if (index >= names.size())
        return;
    const Snapshot snapshot(translatedExample(names[index]));
    (new QListWidgetItem(QIcon(pictureOf(snapshot, *this)), toQString(snapshot.project().title), m_examples))
        ->setData(Qt::UserRole, names[index]);
    QTimer::singleShot(0, this, [this, index] { addExample(index + 1); });
}

} // namespace gearbench::ui
