#include "core/exchange/results/shard_file.h"

#include "core/base/json_text.h"
#include "core/base/version.h"
#include "core/exchange/results/result_json.h"
#include "core/project/input_hash.h"
#include "core/project/project_file.h"

namespace tqra {
namespace {

constexpr std::string_view shardFormat = "tunnelqra-shard";

} // namespace

Json toJson(const ShardFile& file) {
    const Shard& shard = file.shard;
    return {{"format", shardFormat},
            {"program_version", programVersion()},
            {"input_hash", inputHash(file.project)},
            {"id", file.optionId},
            {"shard", shard.number},
            {"of", shard.count},
            {"samples", shard.samples ? Json(*shard.samples) : Json()},
            {"project", toJson(file.project)},
            {"allotments", shard.allotments},
            {"incapacitated", shard.incapacitated},
            {"still_inside", shard.stillInside},
            {"other_counts", shard.otherCounts},
            {"guidance", shard.guidance},
            {"crowds", shard.crowds}};
}

ShardFile parseShard(std::string_view bytes) {
    const Json json = parseJson(bytes).value;
    if (!json.contains("format") || json["format"] != shardFormat) {
        throw InputError(Message("this is not a shard; those are what run --shard prints."));
    }
    try {
        if (json.at("program_version") != programVersion()) {
            throw InputError(Message("the shard is from version {0} of the program, and this is {1}.",
                                     quoted(json["program_version"]), programVersion()));
        }
        const ProjectFile project = readProject(json.at("project"));
        if (hasErrors(project.diagnostics) || json.at("input_hash") != inputHash(project.project)) {
            throw InputError(Message("the project in the shard has been changed since it was run."));
        }
        ShardFile file{project.project};
        json.at("id").get_to(file.optionId);
        json.at("shard").get_to(file.shard.number);
        json.at("of").get_to(file.shard.count);
        if (!json.at("samples").is_null()) {
            file.shard.samples = json["samples"].get<std::size_t>();
        }
        json.at("allotments").get_to(file.shard.allotments);
        json.at("incapacitated").get_to(file.shard.incapacitated);
        json.at("still_inside").get_to(file.shard.stillInside);
        json.at("other_counts").get_to(file.shard.otherCounts);
        json.at("guidance").get_to(file.shard.guidance);
        json.at("crowds").get_to(file.shard.crowds);
        return file;
    } catch (const Json::exception& error) {
        throw InputError(Message("the shard is damaged: {0}.", error.what()));
    }
}

} // namespace tqra
