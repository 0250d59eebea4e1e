#pragma once

#include <filesystem>

namespace tqra::testing {

[[nodiscard]] std::filesystem::path sourceFolder();

/// Outside data, beside the checkout. A test that needs it skips itself where it is absent.
[[nodiscard]] std::filesystem::path sharedFolder();

[[nodiscard]] std::filesystem::path commandLineProgram();

} // namespace tqra::testing
