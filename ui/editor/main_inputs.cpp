#include "ui/editor/main_inputs.h"

#include "core/schema/relevance.h"
#include "ui/document/outline.h"

#include <map>

namespace tqra::ui {
namespace {

const std::map<std::string, std::vector<std::string>>& mainKeys() {
    static const std::map<std::string, std::vector<std::string>> keys{
        {"",
         {"name", "jurisdiction", "traffic/aadt", "traffic/hgv_share", "traffic/free_speed_km_h", "traffic/direction"}},
        {"/tunnel", {"lanes", "lane_width_m", "walkway_width_m", "chainage_origin_m"}},
        {"/tunnel/sections/*", {"length_m", "gradient_pct", "width_m", "height_m", "shape"}},
        {"/ambient", {"temperature_c", "portal_pressure_difference_pa"}},
        {"/ventilation",
         {"control/start", "control/delay_s", "control/start_time_s", "control/direction",
          "control/target_air_speed_m_s"}},
        {"/ventilation/jet_fans/*", {"chainage_m", "count", "thrust_n", "outlet_speed_m_s"}},
        {"/ventilation/control", {"start", "delay_s", "start_time_s", "direction", "target_air_speed_m_s"}},
        {"/ventilation/vents/*", {"from_m", "to_m", "height", "flow_m3_s", "fire_flow_m3_s"}},
        {"/ventilation/extraction", {"flow_m3_s", "open_nearest", "delay_s", "steers"}},
        {"/traffic", {"aadt", "hgv_share", "free_speed_km_h", "direction", "share_a_to_b"}},
        {"/traffic/vehicles", {"car/occupancy", "bus/share", "bus/occupancy", "flammable_lorry/share"}},
        {"/traffic/days/*", {"days_per_week", "congested_hours"}},
        {"/traffic/drivers", {"stop_for_smoke", "stop_at_signals", "turn_back", "drive_on"}},
        {"/fires/*", {"name", "growth", "peak_mw", "growth_s", "hrr_mw_by_time_s"}},
        {"/frequency", {"model", "site_factor"}},
        {"/hazards", {"dangerous_goods/adr_category", "dangerous_goods/share", "collisions/site_factor"}},
        {"/hazards/collisions", {"site_factor", "severity_factor"}},
        {"/safety/systems/*", {"name", "reliability", "detection_s", "needs_all", "needs_any"}},
        {"/egress", {"pre_movement/factor", "walking/speed_m_s/mean", "rescue/enabled", "rescue/arrival_s"}},
        {"/risk", {"leading_criterion", "precision_pct"}},
        {"/risk/criteria/*", {"name", "lower_line", "upper", "lower"}},
        {"/scenarios/*", {"id", "fire/library", "fire/chainage_m", "tube", "traffic", "hour", "failed_systems"}},
        {"/options/*", {"name"}}};
    return keys;
}

} // namespace

GroupFields fieldsOf(const Pointer& group) {
    constexpr std::size_t mostUnfolded = 6;
    constexpr std::size_t usuallyFirst = 4;
    GroupFields fields;
    if (isList(group)) {
        return fields;
    }
    const Input& record = *inputAt(group);
    const auto listed = mainKeys().find(patternOf(group));
    for (const std::string& key : listed != mainKeys().end() ? listed->second : std::vector<std::string>()) {
        fields.main.push_back(group + "/" + key);
    }
    for (const Input& member : record.members) {
        const Pointer field = childOf(group, member.key);
        if (member.members.empty() && member.kind != InputKind::Changes &&
            std::ranges::count(fields.main, field) == 0) {
            fields.more.push_back(field);
        }
    }
    if (listed == mainKeys().end()) {
        // An item that has a name is known by that.
        std::ranges::stable_partition(
            fields.more, [&](const Pointer& one) { return lastKey(one) != "id" || record.member("name") == nullptr; });
        const auto end = fields.more.size() > mostUnfolded ? fields.more.begin() + usuallyFirst : fields.more.end();
        fields.main.assign(fields.more.begin(), end);
        fields.more.erase(fields.more.begin(), end);
    }
    return fields;
}

} // namespace tqra::ui
