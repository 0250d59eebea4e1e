#pragma once

#include "ui/common/chainage_view.h"

#include <functional>

class QMenu;

namespace tqra::ui {

class Document;

/// A view of the tunnel's sections in which a drag edits the document. Escape takes the drag back.
class DrawingView : public ChainageView {
    Q_OBJECT

public:
    DrawingView(ChainageAxis& axis, Document& document, const QString& caption);

    /// Adds all that can be done at this place.
    virtual void fillMenu(QMenu& menu, const QPointF& at);

protected:
    /// Called with the mouse's movement since the press.
    using Drag = std::function<void(const QPointF& moved, Qt::KeyboardModifiers modifiers)>;
    static constexpr double grabRadius = 7;

    [[nodiscard]] Document& document() const noexcept { return m_document; }
    /// Portal A, the joints between sections and portal B.
    [[nodiscard]] std::vector<double> boundariesM() const;
    [[nodiscard]] std::optional<std::size_t> sectionAt(double x) const;

    void startDrag(const QMouseEvent& press, Drag drag);
    [[nodiscard]] bool isDragging() const noexcept { return m_drag != nullptr; }
    /// Moving portal A changes every chainage, so that all else stays where it is on the ground.
    [[nodiscard]] Drag boundaryDrag(std::size_t boundary);
    void selectSectionAt(double x);
    /// Its neighbour takes over its length.
    void removeSelectedSection();

    void drawHandle(QPainter& painter, const QPointF& at) const;
    void shadeSelectedSections(QPainter& painter, double top, double bottom) const;

    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    /// Splits the section there.
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Nothing if it would be too near to an end of its section.
    [[nodiscard]] std::optional<std::size_t> sectionToSplitAt(double cutM) const;
    /// @param gradientsPct of the two parts; nothing to keep the section's
    void split(double cutM, std::optional<std::pair<double, double>> gradientsPct = std::nullopt);

    Document& m_document;
    Drag m_drag;
    QPointF m_pressedAt;
    bool m_hasMoved = false;
};

} // namespace tqra::ui
