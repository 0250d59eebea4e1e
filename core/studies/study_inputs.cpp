#include "core/studies/study_inputs.h"

#include "core/base/draws.h"
#include "core/base/version.h"
#include "core/project/input_hash.h"
#include "core/project/project_file.h"

#include <fmt/format.h>

namespace tqra {

std::string runKey(const Project& project) {
    return inputHash(project) + " " + std::string(programVersion());
}

std::string studyKey(const Study& study, const Project& project, const Json& options) {
    const Json all = toJson(project);
    const Json& settings = all["studies"];
    const Criterion* leading = leadingCriterion(project);
    Json used{leading != nullptr ? leading->id : "", settings["samples"],
              settings["alarp"]["currency"],         all["tunnel"]["chainage_origin_m"],
              all["tunnel"]["chainage_falls"],       all["risk"]["report_at_n"]};
    if (study.run != compareOptions) {
        used.push_back(all[Json::json_pointer(std::string(study.settings))]);
    }
    if (study.run == compareOptions || study.run == weighMeasures || study.run == compareWithReference) {
        used.push_back(options);
    }
    if (study.run == planOutage || study.run == chooseCategory) {
        used.push_back({settings["closure"], all["hazards"]});
    }
    return fmt::format("{} {:016x}", runKey(project), Draws(0).named(used.dump()).bits());
}

} // namespace tqra
