#include "ui/document/outline.h"

#include "core/model/tubes.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/item_names.h"
#include "ui/document/value_text.h"

#include <nlohmann/json.hpp>

namespace tqra::ui {
namespace {

QString itemTitle(const Document& document, const Pointer& item, std::size_t index) {
    for (const char* key : {"name", "id", "fire", "path"}) {
        if (const Json& text = document.value(childOf(item, key)); text.is_string() && text != "") {
            const Pointer named = childOf(item, key);
            return std::string_view(key) == "path"
                       ? placeOf(document,
                                 text.get<std::string>().starts_with("/sources") ? "" : text.get<std::string>())
                   : std::string_view(key) == "id" && document.given(named) == nullptr
                       ? wordsOf(text.get<std::string>())
                   : std::string_view(key) == "fire"
                       ? nameOfId(document.filled(), Reference::Fire, text.get<std::string>())
                       : shownText(document, named);
        }
    }
    const Input* list = inputAt(item);
    if (list != nullptr && !list->members.empty()) {
        const Input& first = list->members.front();
        if (const Json& value = document.value(childOf(item, first.key)); value.is_number()) {
            if (first.isChainage()) {
                return QStringLiteral("%1: %2").arg(index + 1).arg(
                    chainageText(document.tube().tunnel.stationing(), value.get<double>()));
            }
            return QStringLiteral("%1: %2 %3")
                .arg(index + 1)
                .arg(exactText(value.get<double>()), translated(first.unit));
        }
    }
    return QString::number(index + 1);
}

} // namespace

QString shownText(const Document& document, const Pointer& pointer) {
    const Json& value = document.value(pointer);
    const bool isShippedName = lastKey(pointer) == "name" && value.is_string() && document.given(pointer) == nullptr;
    return isShippedName ? translated(value.get<std::string>())
                         : ValueText::format(*inputAt(pointer), value, document.tube().tunnel.stationing());
}

bool isGroup(const Pointer& pointer) {
    const Input* input = inputAt(pointer);
    return input != nullptr && !input->members.empty();
}

bool isList(const Pointer& pointer) {
    return isGroup(pointer) && inputAt(pointer)->kind == InputKind::List && !indexOf(pointer);
}

Pointer groupOf(Pointer pointer) {
    while (!isGroup(pointer)) {
        pointer = parentOf(pointer);
    }
    return pointer;
}

Pointers groupsIn(const Document& document, const Pointer& group) {
    Pointers groups;
    if (isList(group)) {
        for (std::size_t index = 0; index < document.value(group).size(); ++index) {
            groups.push_back(itemOf(group, index));
        }
        return groups;
    }
    for (const Input& member : inputAt(group)->members) {
        if (!member.members.empty() && member.key != "report" && document.applies(childOf(group, member.key))) {
            groups.push_back(childOf(group, member.key));
        }
    }
    return groups;
}

QString titleOf(const Document& document, const Pointer& pointer) {
    if (const auto index = indexOf(pointer)) {
        return itemTitle(document, pointer, *index);
    }
    const Input* input = inputAt(pointer);
    return input != nullptr && input->key == lastKey(pointer) ? translated(input->label) : qs(lastKey(pointer));
}

QString placeOf(const Document& document, const Pointer& pointer) {
    QStringList titles;
    Pointer changes; // what follows an option's changes, or the second tube, is a pointer of its own
    for (const Pointer& step : stepsTo(pointer)) {
        if (changes.empty() && step != pointer && isWithin(step, "/options") && lastKey(step) == "changes") {
            changes = step;
        } else {
            titles << titleOf(document, step.substr(changes.size()));
            changes = step.substr(changes.size()) == "/second_tube" ? step : changes;
        }
    }
    return titles.isEmpty() ? titleOf(document, pointer) : titles.join(QStringLiteral(" › "));
}

QStringList idsFor(const Document& document, Reference reference) {
    QStringList ids;
    for (const Json& item : document.value(listOf(reference))) {
        if (item["id"] != "") {
            ids << qs(item["id"].get<std::string>());
        }
    }
    if (reference == Reference::System) {
        for (const SafetySystem& part : failingPartsOf(document.tube())) {
            ids << qs(part.id);
        }
    }
    return ids;
}

} // namespace tqra::ui
