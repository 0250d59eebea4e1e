#include "core/exchange/fire_curve_import.h"

#include "core/exchange/detail/measured_curve.h"
#include "core/schema/schema.h"

namespace tqra {
namespace {

/// A wrong unit is out by a factor of 60 or 1000.
void queryOddFire(const Curve& curve, std::vector<Message>& notes) {
    const double peakMw = peakOf(curve);
    if (peakMw < 0.1 || peakMw > 350) {
        notes.emplace_back("Check the unit of the heat release: vehicles burn with about 1 to 300 MW.");
    }
    if (curve.back().x < 60 || curve.back().x > 6 * 3600) {
        notes.emplace_back("Check the unit of the time: vehicles burn for minutes or a few hours.");
    }
    if (curve.back().y > 0.05 * peakMw) {
        notes.emplace_back("After {0} s the fire stays at its last value, {1} MW.", curve.back().x, curve.back().y);
    }
}

} // namespace

Import importFireCurve(const MappedTable& table, const Project& project, const std::string& id) {
    const Input& input = *inputAt("/fires/0/hrr_mw_by_time_s");
    Import import;
    Curve curve = exchange::heatReleaseIn(table, input.xRange.max, input.range.max, import.notes);
    import.notes.insert(import.notes.begin(), Message("{0} points up to {1} s, with a peak of {2} MW.", curve.size(),
                                                      curve.back().x, peakOf(curve)));
    queryOddFire(curve, import.notes);
    if (curve[0].x > 0) {
        curve.insert(curve.begin(), {0, 0});
        import.notes.emplace_back("The curve is started from 0 MW at 0 s.");
    }
    Project changed;
    changed.fires = project.fires;
    auto fire = std::ranges::find(changed.fires, id, &DesignFire::id);
    if (fire == changed.fires.end()) {
        fire = changed.fires.insert(fire, DesignFire{.id = id, .name = id});
        import.notes.emplace_back("\"{0}\" is a new fire with default yields. It counts towards the risk once a "
                                  "vehicle or a branch of the event tree refers to it.",
                                  id);
    }
    fire->growth = Growth::Table;
    fire->hrrMwByTimeS = curve;
    fire->source = {Status::Assumed, "The heat release is from an imported table."};
    const std::vector<DesignFire> shipped = fireLibrary();
    Json fires = toJson(changed)["fires"];
    for (std::size_t index = 0; index < fires.size(); ++index) {
        if (std::ranges::count(shipped, changed.fires[index]) > 0) {
            fires[index] = {{"id", changed.fires[index].id}};
        }
    }
    import.values["/fires"] = fires;
    return import;
}

} // namespace tqra
