#pragma once

#include "core/smoke/detail/kernels/heat_exchange.h"
#include "core/smoke/detail/kernels/momentum.h"
#include "core/smoke/detail/kernels/transport.h"
#include "core/smoke/detail/kernels/vent_flows.h"

namespace tqra::smoke {

template <class Pack>
Kernels kernelSet(const char* name) {
    return {name,
            weighColumns<Pack>,
            accelerateLayers<Pack>,
            transportScalars<Pack>,
            exchangeHeat<Pack>,
            drawVents<Pack>,
            pushVentedTube<Pack>};
}

// Each is in a file of its own, built for its instruction set.
[[nodiscard]] Kernels avx2Kernels();
[[nodiscard]] Kernels avx512Kernels();

} // namespace tqra::smoke
