#include "ui/document/item_names.h"

#include "core/model/tubes.h"
#include "ui/common/text.h"
#include "ui/document/pointer.h"
#include "ui/document/value_text.h"

#include <nlohmann/json.hpp>

namespace tqra::ui {

QString nameOfItem(const Json& item, std::size_t index) {
    if (const std::string name = item.value("name", ""); !name.empty()) {
        return translated(name);
    }
    const std::string id = item.value("id", "");
    return id.empty() ? QString::number(index + 1) : wordsOf(id);
}

const char* listOf(Reference reference) {
    constexpr std::array lists{"/none",
                               "/fires",
                               "/safety/systems",
                               "/ventilation/jet_fans",
                               "/traffic/days",
                               "/ventilation/vents",
                               "/hazards/dangerous_goods/substances",
                               "/hazards/dangerous_goods/loads",
                               "/hazards/dangerous_goods/releases",
                               "/risk/criteria"};
    return lists.at(static_cast<std::size_t>(reference));
}

QString nameOfId(const Json& filled, Reference reference, const std::string& id) {
    const Json* items = lookUp(filled, listOf(reference));
    for (std::size_t index = 0; items != nullptr && index < items->size(); ++index) {
        if ((*items)[index]["id"] == id) {
            return nameOfItem((*items)[index], index);
        }
    }
    const SafetySystem* part = reference == Reference::System ? findById(failingParts(), id) : nullptr;
    return part != nullptr ? nameOf(*part) : wordsOf(id);
}

QString withNames(const Json& filled, const Input& input, const Json& value, const Stationing& drawing) {
    // An event tree refers to fires, and to its own branches.
    const Reference reference = input.key == "fire" ? Reference::Fire : input.reference;
    if (input.key == "option" && value.is_string()) {
        const Json& options = filled["options"];
        const auto option =
            std::find_if(options.begin(), options.end(), [&](const Json& one) { return one["id"] == value; });
        return option != options.end() ? nameOfItem(*option, 0) : qs(value.get<std::string>());
    }
    if (reference == Reference::None && input.key != "only_after") {
        return ValueText::format(input, value, drawing);
    }
    QStringList names;
    for (const Json& id : value) {
        names << (id.is_string() ? nameOfId(filled, reference, id.get<std::string>()) : qs(id.dump()));
    }
    return names.join("; ");
}

} // namespace tqra::ui
