#include "core/studies/alarp/measures.h"

#include "core/model/tubes.h"
#include "core/project/options.h"

#include <set>
#include <utility>

namespace tqra {
namespace {

void addExitsBetween(Tunnel& tunnel) {
    std::set<double> waysOut{0, tunnel.lengthM()};
    for (const Exit& exit : tunnel.exits) {
        if (exit.open) {
            waysOut.insert(exit.chainageM);
        }
    }
    for (auto way = waysOut.begin(); std::next(way) != waysOut.end(); ++way) {
        tunnel.exits.push_back({(*way + *std::next(way)) / 2});
    }
}

void addSuppression(Safety& safety) {
    SafetySystem system = *findById(safetySystemLibrary(), "suppression");
    std::erase_if(system.needsAll, [&](const std::string& id) { return findById(safety.systems, id) == nullptr; });
    if (findById(safety.systems, system.id) == nullptr) {
        safety.systems.push_back(system);
    }
}

} // namespace

Project withMeasure(const Project& base, const Json& document, const Measure& measure, const std::string& pointer) {
    Project project = base;
    switch (measure.kind) {
    case MeasureKind::MoreExits:
        addExitsBetween(project.tunnel);
        break;
    case MeasureKind::Suppression:
        editTubes(project, [](Project& tube) { addSuppression(tube.safety); });
        break;
    case MeasureKind::NoFlammableLoads:
        editTubes(project, [](Project& tube) {
            tube.traffic.vehicles.lorry.share += std::exchange(tube.traffic.vehicles.flammableLorry.share, 0);
        });
        if (DangerousGoods& goods = project.hazards.dangerousGoods; goods.isOn()) {
            goods.category = std::max(goods.category.value_or(AdrCategory::A), AdrCategory::D);
            goods.restrictedHours.clear();
        }
        break;
    case MeasureKind::Option:
        project = applyOption(document, requireById(base.options, measure.option, (pointer + "/option").c_str()).id);
        project.risk.seed = base.risk.seed;
        if (project.method != base.method) {
            throw InputError(
                {{.pointer = pointer + "/option",
                  .message =
                      Message("\"{0}\" uses another method than the base project, so their difference is no benefit.",
                              measure.option)}});
        }
    }
    return project;
}

} // namespace tqra
