#pragma once

#include "core/model/stationing.h"

#include <QWidget>

#include <optional>

namespace tqra::ui {

/// The zoom and the cursor that every view along the tunnel shares.
class ChainageAxis final : public QObject {
    Q_OBJECT

public:
    /// Views of one width line up if they leave these margins, in pixels.
    static constexpr int leftMargin = 78;
    static constexpr int rightMargin = 14;

    [[nodiscard]] double fromM() const noexcept { return m_fromM; }
    [[nodiscard]] double toM() const noexcept { return m_toM; }
    [[nodiscard]] double spanM() const noexcept { return m_toM - m_fromM; }
    [[nodiscard]] std::optional<double> cursorM() const noexcept { return m_cursorM; }

    [[nodiscard]] const Stationing& stationing() const noexcept { return m_stationing; }

    void setStationing(const Stationing& stationing);
    /// A view of the whole tunnel stays one.
    void setLength(double lengthM);
    void fit();
    void zoom(double factor, double aboutM);
    void pan(double byM);
    /// Moves the view with the origin, so that the tunnel stands still on the screen.
    void shiftOrigin(double byM);
    void setCursor(std::optional<double> chainageM);

signals:
    void changed();
    void cursorMoved();

private:
    void setRange(double fromM, double spanM);

    double m_lengthM = 1000;
    Stationing m_stationing;
    double m_fromM = 0;
    double m_toM = 1000;
    bool m_showsAll = true;
    std::optional<double> m_cursorM;
};

/// A drawing on the chainage axis. The wheel zooms it, and a drag that a subclass does not take pans it.
class ChainageView : public QWidget {
    Q_OBJECT

public:
    ChainageView(ChainageAxis& axis, const QString& caption);

    void setCaption(const QString& caption) { m_caption = caption; }
    [[nodiscard]] double xOf(double chainageM) const;
    [[nodiscard]] double chainageAt(double x) const;

protected:
    [[nodiscard]] ChainageAxis& axis() const noexcept { return m_axis; }
    [[nodiscard]] double metresPerPixel() const;
    /// A round length of a few pixels, to which drags snap.
    [[nodiscard]] double snapStepM() const;
    /// Alt turns snapping down to a decimetre.
    [[nodiscard]] double snapped(double chainageM, Qt::KeyboardModifiers modifiers) const;

    /// The painter is clipped to the right of the caption.
    virtual void draw(QPainter& painter) = 0;
    /// Centred on the visible part of a stretch, if it has room. Returns whether it had.
    bool drawLabel(QPainter& painter, double fromM, double toM, double y, const QString& text) const;
    void drawNote(QPainter& painter, const QString& text) const;

    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    ChainageAxis& m_axis;
    QString m_caption;
    std::optional<double> m_panX;
};

class Ruler final : public ChainageView {
    Q_OBJECT

public:
    explicit Ruler(ChainageAxis& axis);

private:
    void draw(QPainter& painter) override;
};

/// The least of 1, 2 or 5 times a power of ten that is at least this.
[[nodiscard]] double roundStep(double atLeast);

/// How much one turn of the wheel changes the span of a view.
[[nodiscard]] double zoomFactor(const QWheelEvent& event);

} // namespace tqra::ui
