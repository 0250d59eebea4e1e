#pragma once

#include "core/model/criterion.h"
#include "core/risk/result.h"
#include "ui/plots/plot.h"

namespace tqra::ui {

/// The frequency of N or more deaths on log-log axes, over the regions of a criterion.
class FnPlot : public Plot {
    Q_OBJECT

public:
    /// One of several curves that are compared, or a band from `low` to `high`.
    struct Other {
        std::vector<FnPoint> curve;
        QString name;
        bool isBand = false;
    };

    struct Content {
        std::vector<FnPoint> curve;
        QString name;
        bool outOfDate = false;
        std::vector<FnPoint> earlier;
        std::optional<Criterion> criterion;
        double tunnelLengthM = 0;
        QString note;
        std::vector<Other> others;
    };

    FnPlot();

    void setContent(Content content);
    [[nodiscard]] const Content& content() const noexcept { return m_content; }

signals:
    void pointPicked(double n);

private:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

    void rebuild();
    void fitAxes();
    void addOthers();
    void addRegions(const Criterion& criterion);
    QCPGraph* addSteps(const std::vector<FnPoint>& curve, double FnPoint::*value, const QPen& pen, const QString& name);
    [[nodiscard]] const FnPoint* pointNear(const QPointF& position) const;
    [[nodiscard]] bool isRoomy() const;

    Content m_content;
    std::optional<std::size_t> m_marked; ///< the point that the arrow keys have reached
};

} // namespace tqra::ui
