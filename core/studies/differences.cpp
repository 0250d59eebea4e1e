#include "core/studies/differences.h"

#include "core/base/json_text.h"
#include "core/project/input_hash.h"
#include "core/project/project_file.h"
#include "core/schema/relevance.h"
#include "core/schema/schema.h"

namespace tqra {
namespace {

struct Difference {
    std::string path;    ///< items by their ids
    std::string pointer; ///< items by their places
    Message place;
    const Input* input = nullptr;
    Json base;
    Json value;
};

bool hasIds(const Json& list) {
    return list.is_array() && !list.empty() &&
           std::ranges::all_of(list, [](const Json& item) { return item.contains("id") && item["id"] != ""; });
}

Message nameOfItem(const Json& item, std::size_t index) {
    return !item.value("name", "").empty()
               ? Message(item["name"].get<std::string>())
               : Message::verbatim(item.value("id", "").empty() ? std::to_string(index + 1) : item.value("id", ""));
}

/// Lists whose items have ids are compared item by item.
/// @param names both projects in full, as names are no inputs of the risk
void listDifferences(const Difference& at, const Json& names, std::vector<Difference>& found) {
    const auto descend = [&](const std::string& key, const std::string& step, const Message& name, const Input* input,
                             const Json& base, const Json& value) {
        listDifferences({at.path + "/" + key, at.pointer + "/" + step,
                         at.path.empty() ? name : Message("{0} › {1}", at.place, name), input, base, value},
                        names, found);
    };
    const auto named = [&](const Json& item, std::size_t index) {
        const Json::json_pointer place(at.pointer + "/" + std::to_string(index));
        for (const Json& project : names) {
            if (project.contains(place) && project[place].value("id", "") == item.value("id", "")) {
                return nameOfItem(project[place], index);
            }
        }
        return nameOfItem(item, index);
    };
    if (at.base == at.value) {
        return;
    }
    if (hasIds(at.base) && hasIds(at.value)) {
        const auto withId = [](const Json& list, const Json& id) {
            const auto item = std::find_if(list.begin(), list.end(), [&](const Json& one) { return one["id"] == id; });
            return item != list.end() ? *item : Json();
        };
        for (const Json* list : {&at.base, &at.value}) {
            for (std::size_t index = 0; index < list->size(); ++index) {
                const Json& id = (*list)[index]["id"];
                if (list == &at.base || withId(at.base, id).is_null()) {
                    descend(id, std::to_string(index), named((*list)[index], index), at.input, withId(at.base, id),
                            withId(at.value, id));
                }
            }
        }
    } else if (at.base.is_object() && at.value.is_object()) {
        Json keys = at.base;
        keys.update(at.value);
        const Input& record = at.input->kind == InputKind::Changes ? projectSchema() : *at.input;
        for (const auto& [key, unused] : keys.items()) {
            if (const Input* member = record.member(key)) {
                descend(key, key, Message(member->label), member, at.base.value(key, Json()),
                        at.value.value(key, Json()));
            }
        }
    } else if (at.base.is_array() && at.value.is_array() && at.base.size() == at.value.size() &&
               at.base[0].is_object()) {
        for (std::size_t index = 0; index < at.base.size(); ++index) {
            descend(std::to_string(index), std::to_string(index), named(at.base[index], index), at.input,
                    at.base[index], at.value[index]);
        }
    } else {
        found.push_back(at);
    }
}

std::vector<Difference> differencesBetween(const Project& base, const Project& other) {
    std::vector<Difference> found;
    listDifferences({.input = &projectSchema(), .base = riskInputs(base), .value = riskInputs(other)},
                    Json::array({toJson(other), toJson(base)}), found);
    return found;
}

StudyCell cellOf(const Json& value) {
    if (value.is_array() && (value.empty() || value[0].is_object())) {
        return Message("{0} items", value.size());
    }
    if (value.is_object() && value.empty()) {
        return Message("like the first");
    }
    if (value.is_number()) {
        return Message::number(quoted(value));
    }
    return value.is_null() ? StudyCell{} : value.is_string() ? value.get<std::string>() : quoted(value);
}

Message wordsFor(const Input& input, const Json& value, const Project& project) {
    constexpr std::size_t mostListed = 4;
    if (value.is_null() || (value.is_array() && value.empty()) || value == "") {
        return Message("none");
    }
    if (value.is_boolean() || value.is_object()) {
        return value.is_object() ? Message("present") : value == false ? Message("no") : Message("yes");
    }
    if (value.is_number()) {
        const double number = value.get<double>();
        return input.isChainage()   ? placeText(project.tunnel, number)
               : input.isShare()    ? Message("{0} %", 100 * number)
               : input.unit.empty() ? Message("{0}", number)
                                    : Message("{0} {1}", number, Message(input.unit));
    }
    if (value.is_string()) {
        const auto choice = std::ranges::find(input.choices, value.get<std::string>(), &Choice::key);
        const DesignFire* fire =
            input.reference == Reference::Fire ? findById(project.fires, value.get<std::string>()) : nullptr;
        const SafetySystem* system =
            input.reference == Reference::System ? findById(project.safety.systems, value.get<std::string>()) : nullptr;
        return choice != input.choices.end() ? Message(choice->label)
               : fire != nullptr             ? displayName(*fire)
               : system != nullptr           ? displayName(*system)
                                             : Message::verbatim(value.get<std::string>());
    }
    if (value[0].is_structured() || value.size() > mostListed) {
        return Message("{0} items", value.size());
    }
    Message list = wordsFor(input, value[0], project);
    for (std::size_t index = 1; index < value.size(); ++index) {
        list = Message("{0}; {1}", list, wordsFor(input, value[index], project));
    }
    return list;
}

bool isInUse(const Json& filled, std::string pointer) {
    for (; !pointer.empty(); pointer.resize(pointer.rfind('/'))) {
        if (!applies(filled, pointer)) {
            return false;
        }
    }
    return true;
}

} // namespace

StudyTable differencesByKey(const std::vector<Design>& designs) {
    StudyTable table{.key = "differences",
                     .title = Message("What differs"),
                     .columns = {{"option", Message("Option")},
                                 {"input", Message("Input")},
                                 {"base", Message("Base")},
                                 {"value", Message("In the option")}},
                     .forScripts = true};
    for (std::size_t index = 1; index < designs.size(); ++index) {
        for (const Difference& one : differencesBetween(designs[0].project, designs[index].project)) {
            table.rows.push_back(
                {designs[index].id, Diagnostic{.pointer = one.path}.path(), cellOf(one.base), cellOf(one.value)});
        }
    }
    return table;
}

StudyTable differencesInWords(const std::vector<Design>& designs) {
    StudyTable table{"differences_in_words",
                     Message("What differs"),
                     {{"option", Message("Option")},
                      {"input", Message("Input")},
                      {"base", Message("Base design")},
                      {"value", Message("In the option")}}};
    const Project& base = designs[0].project;
    for (std::size_t index = 1; index < designs.size(); ++index) {
        const Project& other = designs[index].project;
        const Json filled = toJson(other);
        const std::vector<Difference> ofMethods =
            differencesBetween(defaultProject(base.method), defaultProject(other.method));
        for (const Difference& one : differencesBetween(base, other)) {
            const bool comesWithMethod = std::ranges::any_of(ofMethods, [&](const Difference& usual) {
                return usual.path == one.path && usual.value == one.value && one.path != "/method";
            });
            if (!comesWithMethod && isInUse(filled, one.pointer)) {
                table.rows.push_back({nameOf(designs[index]), one.place, wordsFor(*one.input, one.base, base),
                                      wordsFor(*one.input, one.value, other)});
            }
        }
    }
    return table;
}

} // namespace tqra
