#include "tests/support/paths.h"

namespace tqra::testing {

std::filesystem::path sourceFolder() {
    return TQRA_SOURCE_DIR;
}

std::filesystem::path sharedFolder() {
    return sourceFolder().parent_path() / "shared";
}

std::filesystem::path commandLineProgram() {
    return std::filesystem::path(TQRA_PROGRAM_DIR) / "tunnelqra-cli";
}

} // namespace tqra::testing
