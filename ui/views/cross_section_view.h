#pragma once

#include "core/model/tunnel.h"

#include <QWidget>

class QButtonGroup;

namespace tqra::ui {

class Document;

/// One section to scale, with its lanes and walkways. Its handles are dragged, and its buttons choose the shape.
class CrossSectionView final : public QWidget {
    Q_OBJECT

public:
    enum class Handle { Height, Width, Lanes, Walkway };

    explicit CrossSectionView(Document& document);

    void setSection(std::size_t index);
    /// For a figure.
    void hideControls();
    [[nodiscard]] QPointF positionOf(Handle handle) const;

private:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    /// Null if it cannot be drawn.
    [[nodiscard]] const Section* section() const;
    [[nodiscard]] QTransform metresToPixels() const;
    [[nodiscard]] std::optional<Handle> handleAt(const QPointF& position) const;
    void drawRoadway(QPainter& painter) const;
    void chooseShape(const std::string& key);
    void dragTo(const QPointF& metres);

    Document& m_document;
    std::size_t m_index = 0;
    QButtonGroup* m_shapes;
    std::optional<Handle> m_dragged;
    // As they were at the press.
    QTransform m_dragScale;
    Section m_dragStart;
};

} // namespace tqra::ui
