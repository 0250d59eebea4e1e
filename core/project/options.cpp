#include "core/project/options.h"

#include "core/project/project_file.h"
#include "core/project/project_json.h"
#include "core/schema/validation.h"

#include <charconv>
#include <set>

namespace tqra {
namespace {

void merge(Json& target, const Json& changes, const Json& filledIn);

const Json& memberOrNull(const Json& object, const std::string& key) {
    static const Json null;
    return object.contains(key) ? object[key] : null;
}

auto findItem(auto& list, const std::string& id) {
    const auto found =
        std::find_if(list.begin(), list.end(), [&](const Json& item) { return memberOrNull(item, "id") == id; });
    const std::optional<std::size_t> place = placeInList(id);
    return found == list.end() && place && *place < list.size() ? list.begin() + static_cast<std::ptrdiff_t>(*place)
                                                                : found;
}

void mergeById(Json& list, const Json& changes, const Json& filledIn) {
    if (!list.is_array()) {
        list = filledIn;
    }
    std::set<std::ptrdiff_t, std::greater<>> removed; // afterwards, so that the places hold meanwhile
    for (const auto& [id, change] : changes.items()) {
        const auto item = findItem(list, id);
        const auto filledInItem = findItem(filledIn, id);
        if (!change.is_null()) {
            merge(item != list.end() ? *item : list.emplace_back(Json{{"id", id}}), change,
                  filledInItem != filledIn.end() ? *filledInItem : Json());
        } else if (item != list.end()) {
            removed.insert(item - list.begin());
        }
    }
    for (const std::ptrdiff_t index : removed) {
        list.erase(list.begin() + index);
    }
}

/// `filledIn` is the target with its defaults written out: a list that the document leaves out is taken from there.
void merge(Json& target, const Json& changes, const Json& filledIn) {
    if (!changes.is_object()) {
        target = changes;
    } else if (filledIn.is_array()) {
        mergeById(target, changes, filledIn);
    } else {
        if (!target.is_object()) {
            // A distribution may be written as a bare number.
            target = target.is_number() && filledIn.is_object() ? filledIn : Json::object();
        }
        for (const auto& [key, change] : changes.items()) {
            if (change.is_null()) {
                target.erase(key);
            } else {
                merge(target[key], change, memberOrNull(filledIn, key));
            }
        }
    }
}

} // namespace

std::optional<std::size_t> placeInList(std::string_view key) noexcept {
    std::size_t place = 0;
    const char* end = key.data() + key.size();
    const bool isPlace = key.starts_with('#') && std::from_chars(key.data() + 1, end, place).ptr == end && place > 0;
    return isPlace ? std::optional(place - 1) : std::nullopt;
}

Json applyChanges(const Json& document, const Json& changes) {
    Json result = Json::object();
    for (const auto& [key, value] : document.items()) {
        if (key != "options" && key != "results") {
            result[key] = value;
        }
    }
    if (changes.contains("method") && changes["method"].is_string()) {
        result["method"] = changes["method"]; // it selects the defaults
    }
    Diagnostics reportedElsewhere;
    const Json filledIn = toJson(projectFromJson(result, reportedElsewhere));
    merge(result, changes, filledIn);
    result.erase("options");
    return result;
}

Json secondTubeDocument(const Json& document) {
    Json first = document;
    first.erase("second_tube");
    Json changes = Json::object();
    for (const std::string_view part : partsOfATube) {
        if (const Json& own = memberOrNull(document, "second_tube"); own.contains(part.substr(1))) {
            changes[part.substr(1)] = own[part.substr(1)];
        }
    }
    for (const std::string_view shared : sharedByTubes) {
        if (const Json::json_pointer place{std::string(shared)}; changes.contains(place)) {
            changes[place.parent_pointer()].erase(place.back());
        }
    }
    return applyChanges(first, changes);
}

Project applyOption(const Json& document, std::string_view id) {
    Diagnostics diagnostics;
    const Project base = projectFromJson(document, diagnostics);
    const DesignOption& option = requireById(base.options, id, "/options");
    diagnostics.clear();
    Project project = projectFromJson(applyChanges(document, Json::parse(option.changesJson)), diagnostics);
    if (hasErrors(diagnostics)) {
        throw InputError(std::move(diagnostics));
    }
    return project;
}

} // namespace tqra
