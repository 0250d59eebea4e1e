#include "ui/document/new_item.h"

#include "core/base/constants.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/outline.h"

#include <cmath>
#include <map>

namespace tqra::ui {
namespace {

bool hasId(const Json& items, const Json& id) {
    return std::any_of(items.begin(), items.end(),
                       [&](const Json& item) { return item.contains("id") && item["id"] == id; });
}

std::string freeId(const Json& items, const Pointer& list) {
    const std::map<std::string, std::string> stems{
        {"jet_fans", "JF"},         {"scenarios", "fire-"}, {"fires", "fire-"},
        {"options", "option-"},     {"days", "day-"},       {"systems", "system-"},
        {"criteria", "criterion-"}, {"tree", "level-"},     {"vents", "vent-"}};
    const auto stem = stems.find(lastKey(list));
    for (int number = 1;; ++number) {
        std::string id = (stem != stems.end() ? stem->second : "branch-") + std::to_string(number);
        if (!hasId(items, id)) {
            return id;
        }
    }
}

/// Just the keys that have no default.
Json leastItem(const Document& document, const Input& record) {
    Json item = Json::object();
    for (const Input& member : record.members) {
        if (!member.required) {
            continue;
        }
        Json& value = item[member.key];
        if (member.kind == InputKind::Record) {
            value = leastItem(document, member);
        } else if (member.kind == InputKind::List) {
            value = Json::array({leastItem(document, member)});
        } else if (member.reference != Reference::None) {
            value = idsFor(document, member.reference).value(0).toStdString();
        } else if (member.kind == InputKind::Text) {
            value = member.key == "path" ? "/tunnel" : "all";
        } else if (member.key == "chainage_m") {
            value = jsonNumber(std::round(document.tube().tunnel.lengthM() / 2));
        } else if (member.key == "to_m") {
            value = jsonNumber(document.tube().tunnel.lengthM());
        } else {
            value = member.range.holds(0) ? 0 : 1;
        }
    }
    return item;
}

/// A fire worth watching: the lorry's, where the project has it.
std::string fireToWatch(const std::vector<DesignFire>& fires) {
    const bool hasLorry = findById(fires, "lorry") != nullptr;
    return hasLorry || fires.empty() ? "lorry" : fires.back().id;
}

Json nextValue(const Input& input, const Json& values) {
    if (input.kind == InputKind::Numbers) {
        return values.empty() ? jsonNumber(input.range.min) : values.back();
    }
    if (values.empty() || values.back().size() != 2 || !values.back()[0].is_number()) {
        return Json::array({input.xRange.holds(0) ? 0 : 1, input.range.holds(0) ? 0 : 1});
    }
    const double lastX = values.back()[0].get<double>();
    return Json::array({jsonNumber(std::min(std::max(2 * lastX, lastX + 1), input.xRange.max)), values.back()[1]});
}

} // namespace

Pointer addItem(Draft& draft, const Document& document, const Pointer& list) {
    const Input& input = *inputAt(list);
    const Json& items = draft.items(list);
    if (input.kind != InputKind::List) {
        return draft.append(list, nextValue(input, items));
    }
    Json item = leastItem(document, input);
    if (input.member("id") != nullptr) {
        item["id"] = freeId(items, list);
    }
    if (list == "/tunnel/sections") {
        item = items.empty() || !items.back().is_object() ? item : items.back();
        item["length_m"] = 100;
    } else if (list == "/options") {
        item["name"] = Document::tr("Option %1").arg(items.size() + 1).toStdString();
    } else if (list == "/scenarios") {
        item["fire"]["library"] = fireToWatch(document.tube().fires);
    } else if (list == "/risk/criteria") {
        item["upper"] = Json::parse("[[1, 0.01], [100, 0.0001]]");
        item["lower"] = Json::parse("[[1, 0.0001], [100, 0.000001]]");
    } else if (list == "/traffic/days") {
        item["days_per_week"] = 1;
        item["hourly_flow"] = std::vector<int>(hoursPerDay, 1);
    }
    return draft.append(list, std::move(item));
}

Pointer addCopy(Draft& draft, const Pointer& list, Json item) {
    if (const Json& items = draft.items(list); item.contains("id") && hasId(items, item["id"])) {
        item["id"] = freeId(items, list);
    }
    return draft.append(list, std::move(item));
}

std::string addNamedOption(Document& document, const QString& title, const std::string& id, const QString& name,
                           const Json& changes) {
    std::string free = id;
    for (int copy = 2; findById(document.baseProject().options, free) != nullptr; ++copy) {
        free = id + "-" + std::to_string(copy);
    }
    document.edit(title, "/options", [&](Draft& draft) {
        draft.append("/options", {{"id", free}, {"name", name.toStdString()}, {"changes", changes}});
    });
    return free;
}

} // namespace tqra::ui
