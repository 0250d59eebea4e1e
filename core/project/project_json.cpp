#include "core/project/project_json.h"

#include "core/base/json_text.h"
#include "core/model/tubes.h"
#include "core/project/migration.h"
#include "core/project/options.h"
#include "core/risk/cautions.h"
#include "core/schema/findings.h"
#include "core/schema/schema.h"
#include "core/schema/validation.h"

#include <fmt/format.h>

#include <cctype>
#include <cmath>
#include <numeric>

namespace tqra {
namespace {

std::size_t editDistance(std::string_view typed, std::string_view known) {
    std::vector<std::size_t> row(known.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : typed.substr(0, 64)) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const bool same = std::tolower(static_cast<unsigned char>(letter)) == known[column - 1];
            diagonal =
                std::exchange(row[column], std::min({row[column] + 1, row[column - 1] + 1, diagonal + (same ? 0 : 1)}));
        }
    }
    return row.back();
}

/// A key without its unit is the commonest slip, so a key that starts with what was typed is the closest of all.
const std::string& nearestKey(const Input& record, const std::string& typed) {
    const auto distance = [&](const Input& input) {
        return input.key.starts_with(typed) ? 0 : editDistance(typed, input.key);
    };
    return std::ranges::min_element(record.members, {}, distance)->key;
}

bool allAre(const Json& list, bool (*fits)(const Json&)) {
    return list.is_array() && std::ranges::all_of(list, fits);
}
bool isNumber(const Json& value) {
    return value.is_number();
}
bool isText(const Json& value) {
    return value.is_string();
}
bool isPoint(const Json& value) {
    return allAre(value, isNumber) && value.size() == 2;
}

std::optional<InputValue> choiceFrom(const Input& input, const Json& json) {
    const auto found = json.is_string() ? std::ranges::find(input.choices, json.get<std::string>(), &Choice::key)
                                        : input.choices.end();
    return found == input.choices.end() ? std::nullopt
                                        : std::optional<InputValue>(static_cast<double>(found - input.choices.begin()));
}

/// Nothing if the JSON is of the wrong type.
std::optional<InputValue> valueFrom(const Input& input, const Json& json) {
    using enum InputKind;
    if (json.is_null() && input.optional) {
        return InputValue{};
    }
    if (input.kind == Choice) {
        return choiceFrom(input, json);
    }
    if (input.kind == Number && json.is_number()) {
        return json.get<double>();
    }
    if (input.kind == Integer && json.is_number() && json == std::floor(json.get<double>()) &&
        input.range.holds(json.get<double>())) {
        return json.get<double>();
    }
    if (input.kind == Flag && json.is_boolean()) {
        return json.get<bool>();
    }
    if (input.kind == Text && json.is_string()) {
        return json.get<std::string>();
    }
    if (input.kind == Changes && json.is_object()) {
        return json.dump();
    }
    if (input.kind == Numbers && allAre(json, isNumber)) {
        return json.get<std::vector<double>>();
    }
    if (input.kind == Texts && allAre(json, isText)) {
        return json.get<std::vector<std::string>>();
    }
    if (input.kind == Points && allAre(json, isPoint)) {
        Curve curve;
        for (const Json& point : json) {
            curve.push_back({point[0].get<double>(), point[1].get<double>()});
        }
        return curve;
    }
    return std::nullopt;
}

Message wrongType(const Input& input, const Json& json) {
    const std::string found = quoted(json);
    const Message allowed = validation::allowedText(input.range, input.unit);
    std::vector<std::string_view> keys;
    for (const Choice& choice : input.choices) {
        keys.emplace_back(choice.key);
    }
    switch (input.kind) {
    case InputKind::Number:
        return Message("{0} is not a number (allowed: {1}, with a decimal point and no quotes).", found, allowed);
    case InputKind::Integer:
        return Message("{0} is not allowed here (allowed: whole numbers from {1}).", found, allowed);
    case InputKind::Flag:
        return Message("{0} is neither true nor false.", found);
    case InputKind::Text:
        return Message("{0} is not a text in quotes.", found);
    case InputKind::Choice:
        return Message("{0} is not one of the choices (allowed: {1}).", found,
                       fmt::format("{}", fmt::join(keys, ", ")));
    case InputKind::Numbers:
        return Message("{0} is not a list of numbers.", found);
    case InputKind::Texts:
        return Message("{0} is not a list of texts in quotes.", found);
    case InputKind::Points:
        return Message("{0} is not a list of pairs of numbers, such as [[0, 0], [300, 30]].", found);
    case InputKind::List:
        return Message("{0} is not a list in square brackets.", found);
    default:
        return Message("{0} is not an object in curly brackets.", found);
    }
}

class Reader {
public:
    validation::Findings findings;

    void readMembers(const Input& record, void* owner, const Json& json, const std::string& pointer) {
        if (!json.is_object()) {
            findings.error(pointer, wrongType({.kind = InputKind::Record}, json));
            return;
        }
        for (const Input& input : record.members) {
            const std::string at = pointer + "/" + input.key;
            if (const auto given = json.find(input.key); given != json.end()) {
                read(input, owner, *given, at);
            } else if (input.required) {
                findings.error(at, Message("this key is missing, and has no default."));
            }
        }
        for (const auto& [key, value] : json.items()) {
            const bool isEnvelope =
                pointer.empty() && (key == "format" || key == "version" || key == "results" || key == "$schema");
            if (record.member(key) == nullptr && !isEnvelope) {
                findings.warning(pointer + "/" + key, Message("unknown key \"{0}\" is ignored. Did you mean \"{1}\"?",
                                                              key, nearestKey(record, key)));
            }
        }
    }

private:
    static void* itemOf(const Input& input, void* owner, std::size_t index) {
        return const_cast<void*>(input.access.item(owner, index));
    }

    void read(const Input& input, void* owner, const Json& json, const std::string& pointer) {
        if (input.kind == InputKind::Record) {
            const bool isFixedValue = json.is_number() && input.member("sd") != nullptr;
            readMembers(input, itemOf(input, owner, 0), isFixedValue ? Json{{"kind", "fixed"}, {"mean", json}} : json,
                        pointer);
        } else if (input.kind == InputKind::List) {
            readList(input, owner, json, pointer);
        } else if (const std::optional<InputValue> value = valueFrom(input, json)) {
            input.access.set(owner, *value);
        } else {
            findings.error(pointer, wrongType(input, json));
        }
    }

    void readList(const Input& input, void* owner, const Json& json, const std::string& pointer) {
        if (json.is_null() && input.optional) {
            input.access.resize(owner, std::nullopt);
            return;
        }
        if (!json.is_array()) {
            findings.error(pointer, wrongType(input, json));
            return;
        }
        if (!findings.requireAtMost(pointer, json.size(), validation::maxListItems)) {
            return;
        }
        input.access.resize(owner, json.size());
        for (std::size_t index = 0; index < json.size(); ++index) {
            const Json& item = json[index];
            if (input.access.startFromLibrary != nullptr && item.contains("id") && item["id"].is_string()) {
                input.access.startFromLibrary(itemOf(input, owner, index), item["id"].get<std::string>());
            }
            readMembers(input, itemOf(input, owner, index), item, validation::itemPointer(pointer, index));
        }
    }
};

/// One of the choices that select the defaults of all the rest.
template <class Enum>
std::optional<Enum> selectorOf(const Json& document, const char* key) {
    const auto choice = document.contains(key) ? choiceFrom(*projectSchema().member(key), document[key]) : std::nullopt;
    return choice ? std::optional(static_cast<Enum>(static_cast<int>(std::get<double>(*choice)))) : std::nullopt;
}

Project defaultsFor(const Json& document) {
    Project project = defaultProject(selectorOf<Method>(document, "method").value_or(unnamedMethodOf(document)));
    project.risk.criteria = unnamedCriteriaOf(document);
    if (const auto jurisdiction = selectorOf<Jurisdiction>(document, "jurisdiction")) {
        takeDefaultsOf(*jurisdiction, project);
    }
    return project;
}

/// Validation saw a default where the file's value could not be read; what it says about that would mislead.
bool followsFrom(const Diagnostic& later, const Diagnostic& unread) {
    const bool lengthUnknown =
        unread.pointer == "/tunnel" || unread.pointer == "/tunnel/sections" ||
        (unread.pointer.starts_with("/tunnel/sections/") && unread.pointer.ends_with("/length_m"));
    return unread.severity == Severity::Error &&
           ((later.pointer + "/").starts_with(unread.pointer + "/") ||
            (lengthUnknown && later.pointer.find("chainage") != std::string::npos));
}

void readSecondTube(const Json& document, Project& project, Diagnostics& found) {
    const std::string pointer = "/second_tube";
    const Json& changes = document.at("second_tube");
    for (const auto& [key, value] : changes.items()) {
        if (!canDifferInSecondTube("/" + key)) {
            found.push_back(
                {Severity::Error, pointer + "/" + key,
                 Message("\"{0}\" cannot differ between the tubes (allowed: tunnel, ventilation, traffic, safety).",
                         key)});
        }
    }
    for (const std::string_view shared : sharedByTubes) {
        if (changes.contains(Json::json_pointer(std::string(shared)))) {
            found.push_back({Severity::Error, pointer + std::string(shared),
                             Message("both tubes share this. Give it in the first tube.")});
        }
    }
    if (changes.empty()) {
        return;
    }
    Project second = defaultProject(project.method);
    Reader reader;
    reader.readMembers(projectSchema(), &second, secondTubeDocument(document), "");
    for (Diagnostic& diagnostic : reader.findings.list) {
        if (std::ranges::find(found, diagnostic) == found.end()) {
            diagnostic.pointer.insert(0, pointer);
            found.push_back(std::move(diagnostic));
        }
    }
    project.secondTube = differencesOf(second, project);
}

} // namespace

Project projectFromJson(const Json& document, Diagnostics& diagnostics) {
    constexpr std::size_t mostReported = 200;
    Project project = defaultsFor(document);
    Reader reader;
    reader.readMembers(projectSchema(), &project, document, "");
    std::ranges::for_each(project.risk.criteria, followLowerLine);
    Diagnostics found = std::move(reader.findings.list);
    if (project.secondTube) {
        readSecondTube(document, project, found);
    }
    const auto keepFirst = [&] {
        if (found.size() > mostReported) {
            std::ranges::stable_sort(found, {}, &Diagnostic::severity);
            found.resize(mostReported);
        }
    };
    keepFirst();
    const Diagnostics unread = found;
    for (const Diagnostic& diagnostic : validate(project)) {
        if (std::ranges::none_of(unread, [&](const Diagnostic& cause) { return followsFrom(diagnostic, cause); })) {
            found.push_back(diagnostic);
        }
    }
    if (!hasErrors(found)) {
        std::ranges::move(cautions(project), std::back_inserter(found));
    }
    keepFirst();
    diagnostics.insert(diagnostics.end(), found.begin(), found.end());
    return project;
}

} // namespace tqra
