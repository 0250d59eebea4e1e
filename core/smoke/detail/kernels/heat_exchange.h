#pragma once

#include "core/smoke/detail/kernels/columns.h"

namespace tqra::smoke {

/// The heat exchange of a pack of cells. Each layer meets its own strip of lining by convection, and the whole
/// perimeter by radiation.
template <class Pack>
class LinedColumn {
public:
    LinedColumn(const Arrays& arrays, const Properties& properties, int cell)
        : a(arrays), m_properties(properties), m_cell(cell) {}

    /// Returns the radiation on the road.
    Pack advance() {
        readGas();
        warmLining();
        setLosses();
        return shineDown();
    }

private:
    [[nodiscard]] std::ptrdiff_t at(int layer) const { return layer * a.stride + m_cell; }

    void readGas() {
        const Pack beamLength = load<Pack>(a.beamLengthM + m_cell);
        Pack opacity{};
        for (int k = 0; k < a.layers; ++k) {
            const Pack deficit = load<Pack>(a.scalar[Deficit] + at(k));
            const Pack fuel = load<Pack>(a.scalar[BurntFuel] + at(k));
            const Pack swelling = 1.0F / (1.0F - deficit);
            m_temperature[k] = deficit * swelling;
            store(a.temperature + at(k), m_temperature[k]);
            store(a.fuelPerMass + at(k), fuel * swelling);

            m_absorptionPerM[k] = m_properties.absorptionPerM * positive(fuel);
            m_emissivity[k] = a.areaShare[k] * m_absorptionPerM[k] * beamLength;
            opacity += m_emissivity[k];
        }
        const Pack escaping = a.fitted.greatestEmissivity / (1.0F + opacity);
        for (int k = 0; k < a.layers; ++k) {
            m_emissivity[k] *= escaping;
            m_gasEmissivity += m_emissivity[k];
            m_gasEmission += m_emissivity[k] * excessEmission(m_temperature[k]);
        }
    }

    /// Natural and forced convection, added in squares, per unit of temperature.
    [[nodiscard]] Pack transferWM2(int k, Pack surface) const {
        const FittedConstants& fitted = a.fitted;
        const Pack speeds = magnitude(load<Pack>(a.speedMS + at(k))) + magnitude(load<Pack>(a.speedMS + at(k) + 1));
        const Pack forced = (0.5F * fitted.forcedTransferJM3K) * speeds / (1.0F + m_temperature[k]);
        Pack natural = fitted.naturalTransferWM2K;
        if (k == 0) {
            // Air that the road warms rises from it at once.
            const float warmRoad = a.roadShare * (fitted.warmRoadTransferWM2K - fitted.naturalTransferWM2K);
            natural += whereAboveZero(surface - m_temperature[k], Pack(warmRoad), Pack(0.0F));
        }
        const Pack naturalSquared = natural * natural * squareRoot(magnitude(m_temperature[k] - surface));
        return m_properties.ambientK * squareRoot(naturalSquared + forced * forced);
    }

    /// Implicit in the surface temperature, which an insulating lining changes within a frame.
    void warmLining() {
        float gain = 0;
        for (const float modeGain : m_properties.modeGain) {
            gain += modeGain;
        }
        for (int k = 0; k < a.layers; ++k) {
            Pack mode[liningModes];
            Pack surface{};
            Pack unheated{};
            for (int j = 0; j < liningModes; ++j) {
                mode[j] = load<Pack>(a.liningMode[j] + at(k));
                surface += mode[j];
                mode[j] *= m_properties.modeDecay[j];
                unheated += mode[j];
            }
            m_transferWM2[k] = transferWM2(k, surface);
            const Pack flux =
                m_transferWM2[k] * (m_temperature[k] - surface) +
                m_properties.ambientEmissionWM2 * (m_gasEmission - m_gasEmissivity * excessEmission(surface));
            const Pack hotter = 1.0F + larger(surface, m_temperature[k]);
            const Pack stiffness =
                m_transferWM2[k] + (4 * m_properties.ambientEmissionWM2) * m_gasEmissivity * hotter * hotter * hotter;
            const Pack settledFlux = (flux + stiffness * (surface - unheated)) / (1.0F + gain * stiffness);
            for (int j = 0; j < liningModes; ++j) {
                store(a.liningMode[j] + at(k), mode[j] + m_properties.modeGain[j] * settledFlux);
            }
            m_surface[k] = unheated + gain * settledFlux;
        }
    }

    void setLosses() {
        constexpr auto volumePerHeat = static_cast<float>(1 / heatPerVolumeJM3);
        Pack lining{};
        Pack liningEmission{};
        for (int k = 0; k < a.layers; ++k) {
            const Pack strip = volumePerHeat * load<Pack>(a.liningM2 + at(k));
            lining += strip;
            liningEmission += strip * excessEmission(m_surface[k]);
        }
        for (int k = 0; k < a.layers; ++k) {
            const Pack convection = volumePerHeat * load<Pack>(a.liningM2 + at(k)) * m_transferWM2[k];
            const Pack emissive = m_properties.ambientEmissionWM2 * m_emissivity[k];
            store(a.convection + at(k), convection);
            store(a.emission + at(k), emissive * lining);
            store(a.liningReturn + at(k), convection * m_surface[k] + emissive * liningEmission);
        }
    }

    /// Follows the flux on a level surface down from the crown, through grey smoke and between the side walls.
    Pack shineDown() {
        constexpr float diffusePath = 1.66F;
        const Pack perWidth = a.cellLengthM * load<Pack>(a.heightM + m_cell) / load<Pack>(a.volumeM3 + m_cell);
        Pack flux = excessEmission(m_surface[a.layers - 1]);
        for (int k = a.layers - 1; k >= 0; --k) {
            const Pack smoke = diffusePath * m_absorptionPerM[k];
            const Pack source = (smoke * excessEmission(m_temperature[k]) + perWidth * excessEmission(m_surface[k])) /
                                (smoke + perWidth);
            const Pack depth = 0.5F * (smoke + perWidth) * load<Pack>(a.thicknessM + at(k));
            const Pack passing = 1.0F / (1.0F + depth * (1.0F + 0.5F * depth));
            const Pack middle = source + (flux - source) * passing;
            store(a.radiationKwM2 + at(k), (1e-3F * m_properties.ambientEmissionWM2) * middle);
            flux = source + (middle - source) * passing;
        }
        return flux;
    }

    const Arrays& a;
    const Properties& m_properties;
    int m_cell;
    Pack m_gasEmissivity{};
    Pack m_gasEmission{};
    Pack m_temperature[maxLayers];
    Pack m_absorptionPerM[maxLayers];
    Pack m_emissivity[maxLayers];
    Pack m_transferWM2[maxLayers];
    Pack m_surface[maxLayers];
};

template <class Pack>
TQRA_KERNEL float exchangeHeat(const Arrays& a, const Properties& properties, Reach reach) {
    Pack radiation{};
    for (int i = reach.begin; i < reach.end; i += Pack::lanes) {
        radiation += LinedColumn<Pack>(a, properties, i).advance();
    }
    return sumOfLanes(radiation);
}

} // namespace tqra::smoke
