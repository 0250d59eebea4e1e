#include "ui/document/draft.h"

#include "core/project/options.h"
#include "core/project/project_file.h"
#include "core/project/project_json.h"
#include "core/schema/schema.h"
#include "core/schema/validation.h"
#include "ui/document/citations.h"
#include "ui/document/section_outline.h"

#include <QtGlobal>
#include <cmath>
#include <set>

namespace tqra::ui {
namespace {

bool isShipped(const Input& list, const Json& item) {
    const Json* id = lookUp(item, "/id");
    return id != nullptr && id->is_string() &&
           std::ranges::find(list.libraryIds, id->get<std::string>()) != list.libraryIds.end();
}

/// Without this entry of `sources`, a default that has been written out would pass for the user's own value.
Json copiedDefault(const Pointer& pointer) {
    return {
        {"path", pointer}, {"status", "assumed"}, {"note", QT_TRANSLATE_NOOP("Engine", "Copied from the defaults")}};
}

Json memberOrNull(const Json& object, const std::string& key) {
    return object.contains(key) ? object[key] : Json();
}

/// Or its absence.
void copyValue(const Json& from, const Pointer& pointer, Json& to) {
    if (const Json* value = lookUp(from, pointer)) {
        to[Json::json_pointer(pointer)] = *value;
    } else if (lookUp(to, pointer) != nullptr) {
        to[Json::json_pointer(parentOf(pointer))].erase(lastKey(pointer));
    }
}

/// How a change names an item: by its id, or else by its place.
std::string keyOfItem(const Json& list, std::size_t index) {
    const Json id = memberOrNull(list[index], "id");
    return id.is_string() && id != "" ? id.get<std::string>() : "#" + std::to_string(index + 1);
}

/// A list of records as an object of its items; null if it is none, or two have one id.
Json byItem(const Json& list) {
    Json items = Json::object();
    for (std::size_t index = 0; list.is_array() && index < list.size() && list[index].is_object(); ++index) {
        items[keyOfItem(list, index)] = list[index];
    }
    return !items.empty() && items.size() == list.size() ? items : Json();
}

bool haveSameItems(const Json& one, const Json& other) {
    const auto keysOf = [](const Json& items) {
        std::vector<std::string> keys;
        for (const auto& item : items.items()) {
            keys.push_back(item.key());
        }
        return keys;
    };
    return one.is_object() && other.is_object() && keysOf(one) == keysOf(other);
}

/// Keeps changes that name items by their places on the same items, when one comes or goes at `index`.
void followPlaces(Json& changes, const Pointer& list, std::size_t index, bool isInserted) {
    const Json* items = lookUp(changes, list);
    if (items == nullptr || !items->is_object()) {
        return;
    }
    Json moved = Json::object();
    for (const auto& [key, change] : items->items()) {
        const std::optional<std::size_t> place = placeInList(key);
        if (!place || *place < index) {
            moved[key] = change;
        } else if (isInserted || *place > index) {
            moved["#" + std::to_string(isInserted ? *place + 2 : *place)] = change;
        }
    }
    changes[Json::json_pointer(list)] = moved;
}

/// Just what can differ between two tubes.
Json tubePartsOf(const Json& document) {
    Json parts = Json::object();
    for (const std::string_view part : partsOfATube) {
        const Json* given = lookUp(document, Pointer(part));
        parts[part.substr(1)] = given != nullptr ? *given : Json::object();
    }
    for (const std::string_view shared : sharedByTubes) {
        copyValue({}, Pointer(shared), parts);
    }
    return parts;
}

} // namespace

Draft::Draft(Json document) : m_json(std::move(document)), m_originalSources(memberOrNull(m_json, "sources")) {
    if (!m_originalSources.is_array()) {
        m_originalSources = Json::array();
    }
    m_sources = m_originalSources;
}

void Draft::set(const Pointer& pointer, Json value) {
    const Pointer owner = parentOf(pointer);
    if (lastKey(pointer) == "id" && !inputAt(owner)->libraryIds.empty()) {
        // The id selects the item's defaults, which a new name must not change.
        Json whole = filledValue(owner);
        const Json given = reach(owner).is_object() ? reach(owner) : Json::object();
        for (const auto& member : whole.items()) {
            if (isShipped(*inputAt(owner), given) && !given.contains(member.key()) && !member.value().empty()) {
                m_sources.push_back(copiedDefault(childOf(owner, member.key())));
            }
        }
        whole.update(given, true);
        reach(owner) = std::move(whole);
    }
    if (value.is_null()) {
        erase(pointer);
    }
    if (!value.is_null() || !filledValue(pointer).is_null()) {
        assign(pointer, std::move(value));
    }
    if (parentOf(owner) == "/tunnel/sections") {
        followShape(owner, lastKey(pointer));
    }
}

void Draft::setNumber(const Pointer& pointer, double value) {
    // Sums of lengths would otherwise leave tails such as 0.30000000000000004 in the file.
    set(pointer, jsonNumber(std::abs(value) < 1e-2 ? value : std::round(value * 1e8) / 1e8));
}

void Draft::erase(const Pointer& pointer) {
    if (const Json* owner = lookUp(m_json, parentOf(pointer)); owner != nullptr && !owner->is_array()) {
        reach(pointer);
        disown(pointer);
        reach(parentOf(pointer)).erase(lastKey(pointer));
    }
    if (parentOf(parentOf(pointer)) == "/tunnel/sections") {
        followShape(parentOf(pointer), lastKey(pointer));
    }
}

void Draft::insert(const Pointer& list, std::size_t index, Json item) {
    Json& all = reachList(list);
    all.insert(all.begin() + static_cast<std::ptrdiff_t>(index), std::move(item));
    citations::renumber(m_sources, list, index, 1);
    followItems(list, index, true);
    disown(itemOf(list, index));
}

Pointer Draft::append(const Pointer& list, Json item) {
    const std::size_t index = reachList(list).size();
    insert(list, index, std::move(item));
    return itemOf(list, index);
}

void Draft::remove(const Pointer& item) {
    const Pointer list = parentOf(item);
    const std::size_t index = indexOf(item).value();
    Json& all = reachList(list);
    disown(item);
    all.erase(index);
    citations::renumber(m_sources, list, index + 1, -1);
    followItems(list, index, false);
}

void Draft::followItems(const Pointer& list, std::size_t index, bool isInserted) {
    followPlaces(m_json, "/second_tube" + list, index, isInserted);
    for (std::size_t option = 0; lookUp(m_json, itemOf("/options", option)) != nullptr; ++option) {
        const Pointer changes = childOf(itemOf("/options", option), "changes");
        const Json* own = lookUp(m_json, changes + list);
        if (own == nullptr || !own->is_array()) { // or else the option has a list of its own
            followPlaces(m_json, changes + list, index, isInserted);
            followPlaces(m_json, changes + "/second_tube" + list, index, isInserted);
        }
    }
}

void Draft::editSecondTube(const std::function<void(Draft&)>& edit) {
    const Json before = secondTubeDocument(m_json);
    Draft own(before);
    edit(own);
    Json keys = before;
    keys.update(own.m_json);
    for (const auto& member : keys.items()) {
        if (const Pointer pointer = childOf("", member.key()); !canDifferInSecondTube(pointer)) {
            copyValue(own.m_json, pointer, m_json);
        }
    }
    for (const std::string_view shared : sharedByTubes) {
        copyValue(own.m_json, Pointer(shared), m_json);
    }
    if (tubePartsOf(own.m_json) == tubePartsOf(before)) {
        m_sources = own.m_sources;
        m_touched = own.m_touched;
    } else {
        Json changes = m_json["second_tube"];
        recordChanges(changes, tubePartsOf(before), tubePartsOf(own.m_json), tubePartsOf(m_json));
        m_json["second_tube"] = changes;
    }
}

Json Draft::filledValue(const Pointer& pointer) const {
    Diagnostics reportedLater;
    const Json filled = toJson(projectFromJson(m_json, reportedLater));
    const Json* value = lookUp(filled, pointer);
    return value != nullptr ? *value : Json();
}

const Json& Draft::items(const Pointer& list) {
    return reachList(list);
}

Json Draft::finished() const {
    Json document = m_json;
    if (m_sources != m_originalSources) {
        document["sources"] = m_sources;
    }
    return document;
}

Json& Draft::reach(const Pointer& pointer) {
    Json* node = &m_json;
    for (const Pointer& step : stepsTo(pointer)) {
        if (const auto index = indexOf(step)) {
            writeOutList(*node, parentOf(step));
            node = &(*node)[*index];
            continue;
        }
        if (!node->is_object()) {
            const bool isBareDistribution = node->is_number() && inputAt(parentOf(step))->member("sd") != nullptr;
            *node = isBareDistribution ? Json{{"kind", "fixed"}, {"mean", *node}} : Json::object();
        }
        node = &(*node)[lastKey(step)];
    }
    return *node;
}

Json& Draft::reachList(const Pointer& list) {
    Json& node = reach(list);
    writeOutList(node, list);
    return node;
}

void Draft::writeOutList(Json& node, const Pointer& list) {
    if (node.is_array()) {
        return;
    }
    const Json defaults = filledValue(list);
    node = Json::array();
    bool copied = false;
    for (const Json& item : defaults) {
        const bool shipped = isShipped(*inputAt(list), item);
        node.push_back(shipped ? Json{{"id", item["id"]}} : item);
        copied = copied || !shipped;
    }
    if (copied) {
        m_sources.push_back(copiedDefault(list));
    }
}

void Draft::assign(const Pointer& pointer, Json value) {
    reach(pointer) = std::move(value);
    disown(pointer);
}

void Draft::disown(const Pointer& pointer) {
    if (!isWithin(pointer, "/sources")) {
        citations::disown(m_sources, m_json, pointer);
        m_touched.push_back(pointer);
    }
}

void Draft::followShape(const Pointer& section, const std::string& editedKey) {
    const Json* shape = lookUp(m_json, childOf(section, "shape"));
    if (shape == nullptr || *shape == "free") {
        return;
    }
    if (editedKey == "area_m2" || editedKey == "perimeter_m") {
        assign(childOf(section, "shape"), "free");
    } else if (editedKey == "shape" || editedKey == "width_m" || editedKey == "height_m") {
        Diagnostics reportedLater;
        const Section edited = projectFromJson(m_json, reportedLater).tunnel.sections.at(indexOf(section).value());
        const CrossSection size = sizeOfShape(edited, editedKey == "height_m");
        for (const auto& [key, value] :
             {std::pair{"width_m", size.widthM}, std::pair{"height_m", size.heightM}, std::pair{"area_m2", size.areaM2},
              std::pair{"perimeter_m", size.perimeterM}}) {
            const Json* given = lookUp(m_json, childOf(section, key));
            if (given == nullptr || *given != Json(value)) {
                assign(childOf(section, key), jsonNumber(std::round(value * 100) / 100));
            }
        }
    }
}

void recordChanges(Json& changes, const Json& before, const Json& after, const Json& base) {
    std::set<std::string> keys;
    for (const Json* object : {&before, &after}) {
        for (const auto& member : object->items()) {
            keys.insert(member.key());
        }
    }
    for (const std::string& key : keys) {
        const Json was = memberOrNull(before, key);
        const Json is = memberOrNull(after, key);
        if (was == is && before.contains(key) == after.contains(key)) {
            continue;
        }
        const bool asInBase = is == memberOrNull(base, key);
        if (!asInBase && is.is_object() && was.is_object()) {
            if (!changes[key].is_object()) {
                changes[key] = Json::object();
            }
            recordChanges(changes[key], was, is, memberOrNull(base, key));
        } else if (!asInBase && !memberOrNull(changes, key).is_array() && haveSameItems(byItem(was), byItem(is))) {
            changes[key] = changes[key].is_object() ? changes[key] : Json::object();
            recordChanges(changes[key], byItem(was), byItem(is), byItem(memberOrNull(base, key)));
        } else {
            changes[key] = is;
        }
        if (asInBase || (changes[key] == Json::object() && (was.is_object() || key != "second_tube"))) {
            changes.erase(key);
        }
    }
}

} // namespace tqra::ui
