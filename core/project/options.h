#pragma once

#include "core/base/json.h"
#include "core/model/project.h"

#include <string_view>

namespace tqra {

/// The document with `changes` merged in, and without options of its own.
///
/// Objects merge key by key, null brings back the default, and anything else replaces (RFC 7386). An object given for
/// a list changes the items with those ids, adds those that are new and removes those that are null. An item without
/// an id is named by its place, such as "#2".
[[nodiscard]] Json applyChanges(const Json& document, const Json& changes);

/// The index that such a key names; nothing if it is an id.
[[nodiscard]] std::optional<std::size_t> placeInList(std::string_view key) noexcept;

/// The second tube as a document of its own: the first tube's, with the changes that a second tube can have.
[[nodiscard]] Json secondTubeDocument(const Json& document);

/// The project of one of the document's options. Throws InputError if there is no such option or it has errors.
[[nodiscard]] Project applyOption(const Json& document, std::string_view id);

} // namespace tqra
