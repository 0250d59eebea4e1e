#include "core/smoke/kernels/kernel_set.h"

namespace tqra::smoke {

Kernels avx512Kernels() {
    using Pack = float __attribute__((vector_size(64)));
    return kernelSet<Pack>("AVX-512");
}

} // namespace tqra::smoke
