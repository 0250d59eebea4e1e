// ui/views: drawings of the tunnel, a fire or a result, for pages and figures alike.
#pragma once

#include "core/model/tunnel.h"
#include "ui/document/markers.h"
#include "ui/views/drawing_view.h"

namespace tqra::ui {

/// The tunnel from above, straightened, on which markers are placed and dragged. Its actions() edit the selection.
class PlanView final : public DrawingView {
    Q_OBJECT

public:
    PlanView(ChainageAxis& axis, Document& document);

    /// What a click places; nothing to select and drag.
    void setTool(std::optional<MarkerKind> tool);
    [[nodiscard]] QPointF positionOf(MarkerKind kind, double chainageM) const;
    [[nodiscard]] QRectF tube() const;
    void fillMenu(QMenu& menu, const QPointF& at) override;

signals:
    void spacingWanted();
    void toolDropped();
    void watchRequested(const QString& scenarioId);

private:
    [[nodiscard]] bool isTwin() const;
    [[nodiscard]] WhichTube otherTube() const;
    [[nodiscard]] QRectF roadOf(WhichTube which) const;
    [[nodiscard]] QPointF positionIn(WhichTube which, MarkerKind kind, double chainageM) const;
    [[nodiscard]] std::vector<double> sizesOf(const std::vector<Marker>& markers) const;
    void drawOtherTube(QPainter& painter) const;
    void draw(QPainter& painter) override;
    void drawTube(QPainter& painter) const;
    void drawDimensions(QPainter& painter, const std::vector<double>& chainagesM, double y) const;
    void labelSections(QPainter& painter) const;
    void drawMarkers(QPainter& painter) const;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

    [[nodiscard]] std::optional<Marker> markerAt(const QPointF& position) const;
    [[nodiscard]] std::optional<std::size_t> boundaryAt(const QPointF& position) const;
    [[nodiscard]] std::vector<Marker> selectedMarkers() const;
    void pressMarker(const QMouseEvent& press, const Marker& marker);
    /// Towards portal B if `way` is 1, towards A if it is -1.
    void selectNeighbour(int way);
    void selectWithin(const QRectF& band);
    void place(MarkerKind kind, double chainageM);
    void shift(const std::vector<Marker>& markers, double byM);
    void copy();
    void paste();
    void removeSelection();

    std::optional<MarkerKind> m_tool;
    QRectF m_band;
    std::vector<QIcon> m_icons;
};

} // namespace tqra::ui
