#include "ui/views/hazard_curves.h"

#include "core/risk/hazard_risks.h"
#include "ui/common/text.h"

namespace tqra::ui {

FnPlot::Content hazardCurves(const RiskResult& result) {
    FnPlot::Content content;
    const auto add = [&](const HazardRisk& risk, const QString& name) {
        if (risk.isAssessed && result.hasEstimate) {
            std::vector<FnPoint>& curve = content.others.emplace_back(FnPlot::Other{risk.fnCurve, name}).curve;
            for (FnPoint& point : curve) {
                point.low = point.high = point.f;
            }
        }
    };
    add(totalRisk(result), FnPlot::tr("In all"));
    for (const HazardKind hazard : hazardKinds) {
        add(riskOf(result, hazard), translated(hazardName(hazard)));
    }
    return content;
}

} // namespace tqra::ui
