#include "core/project/input_hash.h"

#include "core/base/draws.h"
#include "core/project/project_file.h"

#include <fmt/format.h>

namespace tqra {

Json riskInputs(const Project& project) {
    Json inputs = toJson(project);
    for (const char* key : {"name", "description", "sources", "options", "scenarios", "studies", "figures"}) {
        inputs.erase(key);
    }
    inputs["tunnel"].erase("chainage_origin_m");
    inputs["tunnel"].erase("chainage_falls");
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
