#pragma once

#include "ui/document/pointer.h"
#include "ui/plots/plot.h"

#include <functional>

namespace tqra::ui {

class Document;
class Draft;

/// Plots a fire, a criterion, a distribution or any list of points, with handles that edit it.
class CurveEditor final : public Plot {
    Q_OBJECT

public:
    explicit CurveEditor(Document& document);

    /// What there is to plot for a selection: the thing that holds it, or a distribution within it.
    [[nodiscard]] static std::optional<Pointer> subjectFor(const Pointer& selected);
    void setSubject(const Pointer& subject);

private:
    struct Handle {
        QPointF at;
        std::function<void(Draft&, const QPointF&)> move;
        Pointer point; ///< of a list of points; empty for other handles
    };

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

    void plotFire(const Pointer& pointer);
    void plotDistribution(const Pointer& pointer);
    void plotPoints(const Pointer& pointer, const QPen& pen, const QString& name);
    void drawHandles();
    void fitAxes(bool logarithmic);
    [[nodiscard]] const Handle* handleAt(const QPointF& position) const;
    [[nodiscard]] QPointF valueAt(const QPointF& position) const;

    Document& m_document;
    Pointer m_subject;
    Pointers m_lines; ///< the lists of points that are shown
    std::vector<Handle> m_handles;
    std::optional<Handle> m_dragged;
};

} // namespace tqra::ui
