#include "core/project/project_file.h"

#include "core/base/files.h"
#include "core/base/json_text.h"
#include "core/model/tubes.h"
#include "core/project/migration.h"
#include "core/project/options.h"
#include "core/project/project_json.h"
#include "core/schema/findings.h"
#include "core/schema/schema.h"
#include "core/schema/validation.h"

#include <cmath>

namespace tqra {
namespace {

void requireKnownFormat(const JsonText& text) {
    const Json& document = text.value;
    if (!document.contains("format") || document["format"] != projectFormat) {
        throw InputError(Message("this is not a TunnelQRA project: its \"format\" must be \"{0}\".", projectFormat),
                         text.lineOf("/format"));
    }
    const Json version = document.value("version", Json());
    if (version.is_number() && version > projectFormatVersion) {
        throw InputError(
            Message("the file is of format version {0}, from a newer TunnelQRA; this one reads up to version {1}.",
                    quoted(version), projectFormatVersion),
            text.lineOf("/version"));
    }
    if (version != 1 && version != projectFormatVersion) {
        throw InputError(Message("the \"version\" is {0} (allowed: 1 to {1}).", quoted(version), projectFormatVersion),
                         text.lineOf("/version"));
    }
}

/// UTF-16 has zero bytes, and UTF-8 decodes to itself but for its mark.
bool isInLegacyEncoding(std::string_view bytes) {
    return bytes.find('\0') == std::string_view::npos && !bytes.ends_with(decodeText(bytes));
}

/// In Shift-JIS and its like, half a letter can be a backslash.
JsonText jsonIn(std::string_view bytes) {
    try {
        return parseJson(bytes);
    } catch (const InputError& error) {
        Diagnostics faults = error.diagnostics();
        if (isInLegacyEncoding(bytes)) {
            faults.push_back({.message = Message("the file's encoding is not UTF-8, which may be the cause. If it is "
                                                 "Shift-JIS or another code page, save it as UTF-8.")});
        }
        throw InputError(std::move(faults));
    }
}

/// Reports what each option gets wrong beyond the base project.
void checkOptions(ProjectFile& file) {
    const Diagnostics base = file.diagnostics;
    for (std::size_t index = 0; index < file.project.options.size(); ++index) {
        const Json changes = Json::parse(file.project.options[index].changesJson);
        Diagnostics found;
        std::ignore = projectFromJson(applyChanges(file.document, changes), found);
        for (Diagnostic& diagnostic : found) {
            if (std::ranges::find(base, diagnostic) == base.end()) {
                diagnostic.pointer = validation::itemPointer("/options", index, "changes") + diagnostic.pointer;
                file.diagnostics.push_back(std::move(diagnostic));
            }
        }
    }
}

struct ValueWriter {
    const Input& input;

    Json operator()(std::monostate /*unset*/) const { return nullptr; }
    Json operator()(bool flag) const { return flag; }
    Json operator()(double number) const {
        if (input.kind == InputKind::Choice) {
            return input.choices.at(static_cast<std::size_t>(number)).key;
        }
        return number == std::floor(number) && std::abs(number) < 1e15 ? Json(static_cast<std::int64_t>(number))
                                                                       : Json(number);
    }
    Json operator()(const std::string& text) const {
        return input.kind == InputKind::Changes ? Json::parse(text) : Json(text);
    }
    Json operator()(const CurvePoint& point) const { return Json::array({(*this)(point.x), (*this)(point.y)}); }
    template <class Value>
    Json operator()(const std::vector<Value>& values) const {
        Json list = Json::array();
        for (const Value& value : values) {
            list.push_back((*this)(value));
        }
        return list;
    }
};

/// Those that make the first tube into the second. A list that differs is given whole.
Json changesBetween(const Json& first, const Json& second, const std::string& pointer = "") {
    Json changes = Json::object();
    for (const auto& [key, value] : second.items()) {
        const std::string at = pointer + "/" + key;
        if (canDifferInSecondTube(at) && value != first[key]) {
            changes[key] = value.is_object() && first[key].is_object() ? changesBetween(first[key], value, at) : value;
        }
    }
    return changes;
}

} // namespace

Json toJson(const Input& record, const void* owner) {
    Json object = Json::object();
    for (const Input& input : record.members) {
        Json& value = object[input.key];
        if (input.kind == InputKind::Record) {
            value = toJson(input, input.access.item(owner, 0));
        } else if (input.kind != InputKind::List) {
            value = std::visit(ValueWriter{input}, input.access.get(owner));
        } else if (const std::optional<std::size_t> count = input.access.count(owner)) {
            value = Json::array();
            for (std::size_t index = 0; index < *count; ++index) {
                value.push_back(toJson(input, input.access.item(owner, index)));
            }
        }
    }
    return object;
}

ProjectFile readProject(Json document) {
    ProjectFile file{.document = std::move(document)};
    file.project = projectFromJson(file.document, file.diagnostics);
    if (!hasErrors(file.diagnostics)) {
        checkOptions(file);
    }
    return file;
}

ProjectFile parseProject(std::string_view bytes) {
    JsonText text = jsonIn(bytes);
    requireKnownFormat(text);
    ProjectFile file = readProject(migrated(std::move(text.value)));
    for (Diagnostic& diagnostic : file.diagnostics) {
        diagnostic.line = text.lineOf(diagnostic.pointer);
    }
    file.diagnostics.insert(file.diagnostics.end(), text.repeatedKeys.begin(), text.repeatedKeys.end());
    if (isInLegacyEncoding(bytes)) {
        file.diagnostics.push_back(
            {Severity::Warning, "",
             Message("the file is not in UTF-8, and was read as Windows-1252. Check its names before you save it.")});
    }
    return file;
}

ProjectFile loadProject(const std::filesystem::path& file) {
    return parseProject(readBytes(file));
}

bool fitsInAFile(const Json& document) {
    try {
        const std::string text = formatJson(document);
        requireWithinFileLimit(text.size());
        std::ignore = parseJson(text);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void saveProject(const std::filesystem::path& file, const Json& document) {
    if (!fitsInAFile(document)) {
        throw Failure(Message("{0} was not written: it would be too large to open again.", toUtf8(file)));
    }
    writeAtomically(file, formatJson(document));
}

Json toJson(const Project& project) {
    Json document{{"format", projectFormat}, {"version", projectFormatVersion}};
    document.update(toJson(projectSchema(), &project));
    if (project.secondTube && *project.secondTube != SecondTube{}) {
        const Project second = tubeOf(project, WhichTube::Second);
        document["second_tube"] = changesBetween(document, toJson(projectSchema(), &second));
    }
    return document;
}

} // namespace tqra
