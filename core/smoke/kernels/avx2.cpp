#include "core/smoke/kernels/kernel_set.h"

namespace tqra::smoke {

Kernels avx2Kernels() {
    using Pack = float __attribute__((vector_size(32)));
    return kernelSet<Pack>("AVX2");
}

} // namespace tqra::smoke
