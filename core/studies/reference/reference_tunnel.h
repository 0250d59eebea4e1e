// core/studies/reference: the design beside a tunnel with just the Directive's minimum.
#pragma once

#include "core/model/project.h"

namespace tqra {

/// The same length, section, tubes and traffic, with what Directive 2004/54/EC asks of a new tunnel and no more.
[[nodiscard]] Project referenceTunnel(const Project& project);

} // namespace tqra
