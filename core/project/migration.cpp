#include "core/project/migration.h"

#include "core/project/project_file.h"

namespace tqra {
namespace {

bool isOfVersion1(const Json& document) {
    return document.contains("version") && document["version"] == 1;
}

/// Programs written against 1.0 may hand over a document without a version.
bool hasFirstDefaults(const Json& document) {
    return !document.contains("version") || isOfVersion1(document);
}

/// Version 2 has another default method and other criteria, so the old ones are written out wherever they were meant.
Json fromVersion1(const Json& old) {
    Json document = Json::object();
    for (const auto& [key, value] : old.items()) {
        document[key] = key == "version" ? Json(2) : value;
        if (key == "version" && !old.contains("method")) {
            document["method"] = "monte_carlo";
        }
    }
    if (document.contains("options") && document["options"].is_array()) {
        for (Json& option : document["options"]) {
            if (option.contains("changes") && option["changes"].contains("method") &&
                option["changes"]["method"].is_null()) {
                option["changes"]["method"] = "monte_carlo";
            }
        }
    }
    if (const Json risk = document.value("risk", Json::object()); risk.is_object() && !risk.contains("criteria")) {
        for (const Criterion& criterion : defaultCriteria()) {
            document["risk"]["criteria"].push_back({{"id", criterion.id}});
        }
    }
    return document;
}

} // namespace

Method unnamedMethodOf(const Json& document) {
    return hasFirstDefaults(document) ? Method::MonteCarlo : Method::BestEstimate;
}

std::vector<Criterion> unnamedCriteriaOf(const Json& document) {
    return hasFirstDefaults(document) ? defaultCriteria() : shippedCriteria();
}

Json migrated(Json document) {
    return isOfVersion1(document) ? fromVersion1(document) : std::move(document);
}

} // namespace tqra
