#pragma once

#include "core/base/json.h"
#include "core/model/stationing.h"
#include "core/schema/schema.h"

#include <QString>

/// The file refers to items by their ids; people are shown their names.
namespace tqra::ui {

/// Its name, or its id as words, or else its place in its list.
[[nodiscard]] QString nameOfItem(const Json& item, std::size_t index);

/// The JSON pointer of the list whose ids these are.
[[nodiscard]] const char* listOf(Reference reference);

/// @param filled the project, with every input written out
[[nodiscard]] QString nameOfId(const Json& filled, Reference reference, const std::string& id);

/// As ValueText::format(), with names in place of ids.
[[nodiscard]] QString withNames(const Json& filled, const Input& input, const Json& value, const Stationing& drawing);

} // namespace tqra::ui
