#include "ui/report/figure_files.h"

#include "ui/drawing/figure_painter.h"
#include "ui/text/formatter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace gearbench::ui {
namespace {

constexpr double artworkWidth = 640.0;

} // namespace

Artwork::Artwork(const Figure& figure, const QLocale& locale)
    : m_size(artworkWidth, std::round(artworkWidth * std::min(figure.heightOverWidth, 1.2))),
      m_paint([&figure, locale](QPainter& painter, const QRectF& area) {
          FigurePainter figures;
          figures.locale = locale;
          figures.paint(painter, area, figure);
      }) {}

Artwork::Artwork(const Report::Picture& picture, const QLocale& locale) : Artwork(picture.figure, locale) {
    if (!picture.fullPage)
        return;
    m_size = {584.0, 824.0};
    m_paint = [&picture](QPainter& painter, const QRectF& area) {
        painter.translate(area.bottomLeft());
        painter.rotate(-90.0);
        picture.fullPage(painter, {QPointF(), area.size().transposed()});
    };
}

void Artwork::paintOn(QPaintDevice& device, double scale) const {
    QPainter painter(&device);
    painter.scale(scale, scale);
    painter.fillRect(QRectF(QPointF(), m_size), Qt::white);
    m_paint(painter, {QPointF(), m_size});
}

QImage Artwork::image() const {
    constexpr double scale = 3.0;
    QImage image((m_size * scale).toSize(), QImage::Format_RGB32);
    paintOn(image, scale);
    const int dotsPerMetre = qRound(scale * 96.0 / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray Artwork::png() const {
    QBuffer buffer;
    image().save(&buffer, "PNG");
    return buffer.data();
}

QByteArray Artwork::svg() const {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(m_size.toSize());
    svg.setViewBox(QRectF(QPointF(), m_size));
    svg.setTitle(QStringLiteral("Gearbench"));
    svg.setDescription({});
    paintOn(svg);
    return buffer.data();
}

QByteArray Artwork::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(m_size * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    writer.setResolution(96);
    paintOn(writer);
    return buffer.data();
}

TextRows pointsOf(const Figure& figure, const QLocale& locale) {
    const auto number = [&](double value) {
        return QString::number(value, 'g', 9).replace('.', locale.decimalPoint());
    };
    TextRows rows;
    const auto add = [&](const QString& name, const QList<QPointF>& points) {
        for (const QPointF& point : points)
            rows.push_back({name, number(point.x()), number(point.y())});
    };
    QString sharedTitle; // stacked plots name their x axis only under the last
    bool hasPlots = false;
    for (const Figure::Panel& panel : figure.panels)
        if (const auto* plot = std::get_if<Plot>(&panel.content)) {
            sharedTitle = plot->xTitle;
            hasPlots = true;
        }
    for (const Figure::Panel& panel : figure.panels) {
        if (const auto* plot = std::get_if<Plot>(&panel.content)) {
            rows.push_back({tr("Curve"), plot->xTitle.isEmpty() ? sharedTitle : plot->xTitle, plot->yTitle});
            for (int i = 0; i < countOf(plot->curves); ++i)
                add(plot->curves[i].name.isEmpty() ? QString::number(i + 1) : plot->curves[i].name,
                    plot->curves[i].points);
        } else if (!hasPlots) {
            const std::vector<Drawing::Shape>& shapes = std::get<Drawing>(panel.content).shapes;
            rows.push_back({tr("Outline"), "x [mm]", "y [mm]"});
            for (int i = 0; i < countOf(shapes); ++i)
                add(QString::number(i + 1), shapes[i].points);
        }
    }
    return rows;
}

} // namespace gearbench::ui
