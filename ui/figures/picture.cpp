#include "ui/figures/picture.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QPdfWriter>
#include <QScreen>
#include <QSvgGenerator>

#include <cmath>
#include <optional>
#include <span>

namespace tqra::ui {
namespace {

constexpr double millimetresPerInch = 25.4;
/// Icons and other bitmaps are asked for at this many times the screen's resolution.
constexpr int sharpness = 4;

/// The part of a line that lies in a box, after Liang and Barsky.
std::optional<QLineF> partWithin(const QLineF& line, const QRectF& box) {
    double from = 0;
    double to = 1;
    for (const auto& [step, room] : {std::pair{-line.dx(), line.x1() - box.left()},
                                     {line.dx(), box.right() - line.x1()},
                                     {-line.dy(), line.y1() - box.top()},
                                     {line.dy(), box.bottom() - line.y1()}}) {
        if (!std::isfinite(step + room) || (step == 0 && room < 0)) {
            return std::nullopt;
        }
        from = step < 0 ? std::max(from, room / step) : from;
        to = step > 0 ? std::min(to, room / step) : to;
    }
    return from < to ? std::optional(QLineF(line.pointAt(from), line.pointAt(to))) : std::nullopt;
}

QPainterPath outlineWithin(const QPainterPath& path, const QRectF& box) {
    QPainterPath cut;
    for (const QPolygonF& points : path.toSubpathPolygons()) {
        for (qsizetype index = 1; index < points.size(); ++index) {
            if (const auto part = partWithin({points[index - 1], points[index]}, box)) {
                if (cut.elementCount() == 0 || QLineF(cut.currentPosition(), part->p1()).length() > 1e-6) {
                    cut.moveTo(part->p1());
                }
                cut.lineTo(part->p2());
            }
        }
    }
    return cut;
}

QByteArray written(const std::function<void(QBuffer&)>& write) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data();
}

} // namespace

class Picture::Recorder final : public QPaintDevice, QPaintEngine {
public:
    Recorder(ui::Picture& picture, const QRect& area) : QPaintEngine(AllFeatures), m_picture(picture), m_area(area) {}

private:
    [[nodiscard]] QPaintEngine* paintEngine() const override { return const_cast<Recorder*>(this); }
    [[nodiscard]] int metric(PaintDeviceMetric wanted) const override {
        switch (wanted) {
        case PdmWidth:
            return m_area.width() * sharpness;
        case PdmHeight:
            return m_area.height() * sharpness;
        case PdmDevicePixelRatio:
            return sharpness;
        case PdmDevicePixelRatioScaled:
            return sharpness * static_cast<int>(devicePixelRatioFScale());
        case PdmDepth:
            return 32;
        default:
            return qRound(QGuiApplication::primaryScreen()->logicalDotsPerInchY());
        }
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    [[nodiscard]] QTransform toPicture() const {
        return state->transform() * QTransform(1.0 / sharpness, 0, 0, 1.0 / sharpness, m_area.x(), m_area.y());
    }

    [[nodiscard]] QRectF clip() const {
        return painter()->hasClipping() ? toPicture().map(painter()->clipPath()).boundingRect() & m_area
                                        : QRectF(m_area);
    }

    [[nodiscard]] QColor ink(QColor colour) const {
        const int level = qGray(colour.rgb());
        const int alpha = qRound(colour.alpha() * state->opacity());
        colour = m_picture.m_grey ? QColor(level, level, level) : colour;
        colour.setAlpha(alpha);
        return colour;
    }

    void add(const QPainterPath& drawn, bool filled) {
        const QPainterPath path = toPicture().map(drawn);
        const QRectF box = clip();
        const QRectF bounds = path.controlPointRect();
        const QRectF roomy = box.adjusted(-0.6, -0.6, 0.6, 0.6);
        const bool inside = roomy.contains(bounds.topLeft()) && roomy.contains(bounds.bottomRight());
        if (QBrush brush = state->brush(); filled && brush.style() != Qt::NoBrush && brush.color().alpha() > 0) {
            QPainterPath limit;
            limit.addRect(box);
            brush.setColor(ink(brush.color()));
            m_picture.m_marks.emplace_back(Shape{inside ? path : path.intersected(limit), Qt::NoPen, brush});
        }
        if (QPen pen = state->pen(); pen.style() != Qt::NoPen && pen.color().alpha() > 0) {
            constexpr double hairline = 0.7;
            const double scale = pen.isCosmetic() ? 1 : std::sqrt(std::abs(toPicture().determinant()));
            pen.setWidthF(pen.widthF() == 0 ? hairline : pen.widthF() * scale);
            pen.setCosmetic(false);
            pen.setColor(ink(pen.color()));
            m_picture.m_marks.emplace_back(Shape{inside ? path : outlineWithin(path, roomy), pen, Qt::NoBrush});
        }
    }

    void drawPath(const QPainterPath& path) override { add(path, true); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        add(path, mode != PolylineMode);
    }

    void drawTextItem(const QPointF& baseline, const QTextItem& item) override {
        // Fonts come only in whole pixels, so the text is kept larger and drawn scaled down.
        constexpr double enlarged = 8;
        QFont font = item.font();
        const double pixels =
            font.pixelSize() > 0 ? font.pixelSize() : std::round(font.pointSizeF() * logicalDpiY() / 72);
        font.setPixelSize(qRound(enlarged * pixels));
        font.setHintingPreference(QFont::PreferNoHinting);
        if (clip().contains(toPicture().map(baseline + QPointF(item.width() / 2, -pixels / 3)))) {
            m_picture.m_marks.emplace_back(
                Text{item.text(), font, ink(state->pen().color()),
                     QTransform(1 / enlarged, 0, 0, 1 / enlarged, baseline.x(), baseline.y()) * toPicture()});
        }
    }

    void drawPixmap(const QRectF& target, const QPixmap& pixmap, const QRectF& source) override {
        const QRectF area = toPicture().mapRect(target) & clip();
        QImage image((area.size() * sharpness).toSize(), QImage::Format_ARGB32);
        if (image.isNull()) {
            return;
        }
        image.fill(Qt::transparent);
        QPainter onImage(&image);
        onImage.setRenderHints(painter()->renderHints());
        onImage.setTransform(toPicture() * QTransform::fromTranslate(-area.x(), -area.y()) *
                             QTransform::fromScale(sharpness, sharpness));
        if (painter()->hasClipping()) {
            onImage.setClipPath(painter()->clipPath());
        }
        onImage.setOpacity(state->opacity());
        onImage.drawPixmap(target, pixmap, source);
        onImage.end();
        for (int row = 0; m_picture.m_grey && row < image.height(); ++row) {
            for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(image.scanLine(row)), image.width())) {
                pixel = qRgba(qGray(pixel), qGray(pixel), qGray(pixel), qAlpha(pixel));
            }
        }
        m_picture.m_marks.emplace_back(Bitmap{image, area});
    }

    ui::Picture& m_picture;
    QRect m_area;
};

void Picture::record(const QRect& area, const std::function<void(QPaintDevice&)>& paint) {
    Recorder recorder(*this, area);
    paint(recorder);
}

void Picture::draw(QPainter& painter, const QRectF& target) const {
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
    painter.fillRect(target, Qt::white);
    painter.translate(target.topLeft());
    painter.scale(target.width() / m_units.width(), target.height() / m_units.height());
    const QTransform whole = painter.transform();
    for (const auto& mark : m_marks) {
        if (const auto* shape = std::get_if<Shape>(&mark); shape != nullptr && !shape->path.isEmpty()) {
            painter.setPen(shape->pen);
            painter.setBrush(shape->brush);
            painter.drawPath(shape->path);
        } else if (const auto* text = std::get_if<Text>(&mark)) {
            painter.setPen(text->colour);
            painter.setFont(text->font);
            painter.setTransform(text->place * whole);
            painter.drawText(QPointF(), text->text);
            painter.setTransform(whole);
        } else if (const auto* bitmap = std::get_if<Bitmap>(&mark)) {
            painter.drawImage(bitmap->area, bitmap->image);
        }
    }
    painter.restore();
}

QImage Picture::image(int dpi) const {
    constexpr double mostPixels = 1e8;
    const QSize pixels = (m_millimetres * dpi / millimetresPerInch).toSize();
    if (static_cast<double>(pixels.width()) * pixels.height() > mostPixels) {
        throw std::runtime_error(
            QGuiApplication::translate("Picture", "%1 by %2 pixels are too many. Lower the size or the resolution.")
                .arg(pixels.width())
                .arg(pixels.height())
                .toStdString());
    }
    QImage image(pixels, QImage::Format_RGB32);
    QPainter painter(&image);
    draw(painter, image.rect());
    painter.end();
    image.setDotsPerMeterX(qRound(1000 * dpi / millimetresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QPixmap Picture::pixmap(QSize room, double pixelRatio) const {
    QPixmap shown(m_millimetres.scaled(room, Qt::KeepAspectRatio).toSize() * pixelRatio);
    QPainter painter(&shown);
    draw(painter, shown.rect());
    painter.end();
    shown.setDevicePixelRatio(pixelRatio);
    return shown;
}

QByteArray Picture::png(int dpi) const {
    return written([&](QBuffer& buffer) { image(dpi).save(&buffer, "PNG"); });
}

QByteArray Picture::svg() const {
    return written([&](QBuffer& buffer) {
        constexpr int unitsPerMillimetre = 10;
        const QSize size = (m_millimetres * unitsPerMillimetre).toSize();
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(qRound(unitsPerMillimetre * millimetresPerInch));
        generator.setSize(size);
        generator.setViewBox(QRect({}, size));
        generator.setTitle(QStringLiteral("TunnelQRA"));
        QPainter painter(&generator);
        draw(painter, generator.viewBoxF());
    });
}

QByteArray Picture::pdf() const {
    return written([&](QBuffer& buffer) {
        QPdfWriter writer(&buffer);
        writer.setCreator(QStringLiteral("TunnelQRA"));
        writer.setPageSize(QPageSize(m_millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
        writer.setPageMargins({});
        QPainter painter(&writer);
        draw(painter, QRectF(0, 0, writer.width(), writer.height()));
    });
}

} // namespace tqra::ui
