#pragma once

#include <map>
#include <string>

namespace tqra {

/// Which fires are worth sampling: for each named trait of a fire, the logarithm of how much more often. It changes
/// the error of a result and never its mean, so that of a similar project serves too.
using Guidance = std::map<std::string, double>;

} // namespace tqra
