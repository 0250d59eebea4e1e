#pragma once

#include "ui/document/pointer.h"

/// Keeps the file's `sources` true to its values as they are edited. `sources` is that list, as JSON.
namespace tqra::ui::citations {

/// Leaves the value at `pointer` without a source. An entry that covers more is split, so that the rest keeps it.
void disown(Json& sources, const Json& document, const Pointer& pointer);

/// Follows the items of `list` from `first` on, which have moved by one place.
void renumber(Json& sources, const Pointer& list, std::size_t first, int shift);

} // namespace tqra::ui::citations
