#pragma once

#include "core/model/criterion.h"
#include "core/risk/result.h"
#include "ui/plots/plot.h"

namespace tqra::ui {

/// The frequency of N or more deaths on log-log axes, under the lines of one or more criteria.
class FnPlot : public Plot {
    Q_OBJECT

public:
    /// One of several curves that are compared, or a band from `low` to `high`.
    struct Other {
        std::vector<FnPoint> curve;
        QString name;
        bool isBand = false;
        bool isOfPoints = false; ///< which are joined straight, not by steps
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
        /// With any of these, each criterion has only its ALARP band tinted.
        std::vector<Criterion> furtherCriteria;

        [[nodiscard]] std::vector<Criterion> criteria() const;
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
    void addLimits();
    QCPGraph* addBoundary(const Criterion& criterion, const Curve& line, const QPen& pen);
    [[nodiscard]] double frequencyOn(const Criterion& criterion, const Curve& line, double deaths) const;
    void arrangeLegend();
    QCPGraph* addSteps(const std::vector<FnPoint>& curve, double FnPoint::*value, const QPen& pen, const QString& name);
    [[nodiscard]] const FnPoint* pointNear(const QPointF& position) const;
    [[nodiscard]] bool hasLegend() const;

    Content m_content;
    std::optional<std::size_t> m_marked; ///< the point that the arrow keys have reached
};

} // namespace tqra::ui
