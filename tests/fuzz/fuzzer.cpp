#include "tests/fuzz/readers.h"

#include <cstddef>
#include <cstdint>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tqra::fuzz::TQRA_READER({reinterpret_cast<const char*>(data), size});
    return 0;
}
