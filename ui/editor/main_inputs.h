#pragma once

#include "ui/document/pointer.h"

namespace tqra::ui {

/// The fields of a group, as the inspector orders them.
struct GroupFields {
    Pointers main; ///< the few that matter most, some perhaps from the groups within it
    Pointers more;
};

[[nodiscard]] GroupFields fieldsOf(const Pointer& group);

} // namespace tqra::ui
