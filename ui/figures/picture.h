#pragma once

#include <QBrush>
#include <QFont>
#include <QImage>
#include <QPainterPath>
#include <QPen>
#include <QPixmap>

#include <functional>
#include <variant>
#include <vector>

class QPaintDevice;

namespace tqra::ui {

/// What widgets have painted, kept as shapes so that it can be drawn at any size.
/// Everything is cut to its clip as it is recorded: SVG files from Qt have no clipping, and some readers fail on the
/// far-off coordinates that a logarithmic axis gives.
class Picture {
public:
    /// @param units the size in the pixels of the widgets that will be recorded
    Picture(QSizeF millimetres, QSizeF units, bool grey) : m_millimetres(millimetres), m_units(units), m_grey(grey) {}

    /// `paint` draws on a device that covers `area`.
    void record(const QRect& area, const std::function<void(QPaintDevice&)>& paint);

    [[nodiscard]] QSizeF millimetres() const noexcept { return m_millimetres; }
    void draw(QPainter& painter, const QRectF& target) const;

    /// Throws std::runtime_error if it would be too large.
    [[nodiscard]] QImage image(int dpi) const;
    /// For the screen, as large as fits.
    [[nodiscard]] QPixmap pixmap(QSize room, double pixelRatio) const;
    [[nodiscard]] QByteArray png(int dpi) const;
    [[nodiscard]] QByteArray svg() const;
    [[nodiscard]] QByteArray pdf() const;

private:
    class Recorder;
    struct Shape {
        QPainterPath path;
        QPen pen;
        QBrush brush;
    };
    struct Text {
        QString text;
        QFont font;
        QColor colour;
        QTransform place; ///< of the start of the baseline
    };
    struct Bitmap {
        QImage image;
        QRectF area;
    };

    QSizeF m_millimetres;
    QSizeF m_units;
    bool m_grey;
    std::vector<std::variant<Shape, Text, Bitmap>> m_marks;
};

} // namespace tqra::ui
