#include "core/project/input_hash.h"

#include "core/base/draws.h"
#include "core/project/project_file.h"

#include <fmt/format.h>

namespace tqra {
namespace {

void eraseWhatIsOnlyShown(Json& inputs) {
    const std::vector<std::pair<const char*, std::vector<const char*>>> shown{
        {"/tunnel", {"chainage_origin_m", "chainage_falls"}},
        {"/tunnel/sections", {"shape", "curve_radius_m"}},
        {"/fires", {"name", "source"}},
        {"/safety/systems", {"name", "source"}},
        {"/egress/limits", {"aset"}},
        {"/risk", {"report_at_n", "leading_criterion"}},
        {"/risk/criteria", {"source"}}};
    for (const auto& [place, keys] : shown) {
        if (const Json::json_pointer pointer(place); inputs.contains(pointer)) {
            for (Json& owner = inputs[pointer]; const char* key : keys) {
                if (owner.is_array()) {
                    std::ranges::for_each(owner, [&](Json& item) { item.erase(key); });
                } else {
                    owner.erase(key);
                }
            }
        }
    }
}

} // namespace

Json riskInputs(const Project& project) {
    Json inputs = toJson(project);
    for (const char* key :
         {"name", "description", "sources", "options", "scenarios", "studies", "figures", "report", "jurisdiction"}) {
        inputs.erase(key);
    }
    eraseWhatIsOnlyShown(inputs);
    if (inputs["second_tube"].is_object()) {
        eraseWhatIsOnlyShown(inputs["second_tube"]);
    }
    if (!project.hazards.dangerousGoods.isOn()) {
        inputs["hazards"].erase("dangerous_goods");
    }
    if (!project.secondTube) {
        inputs.erase("cross_passages");
    }
    std::erase_if(inputs["cfd_cases"].get_ref<Json::array_t&>(), [](const Json& cfd) { return cfd["fires"].empty(); });
    return inputs;
}

std::string inputHash(const Project& project) {
    return fmt::format("{:016x}", Draws(0).named(riskInputs(project).dump()).bits());
}

} // namespace tqra
