#include "core/smoke/smoke_history.h"

#include "core/smoke/detail/layered_solver.h"
#include "core/smoke/detail/stored_gas.h"

#include <cmath>

namespace tqra {

using namespace smoke;

namespace {

/// Through one face.
struct Flow {
    float volumeM3S = 0;
    float massM3S = 0; ///< as ambient air
};

struct FanState {
    float setting = 0;
    bool failed = false;
};

struct Frame {
    Reach reach;
    Reach flowReach;
    std::vector<StoredGas> gas; ///< the layers of each cell of the reach in turn
    std::vector<ShortFloat> meanTemperature;
    std::vector<Flow> flows;
    std::vector<Flame> flames;
    std::vector<FanState> fans;
    float heatReleaseMw = 0;
    float ductShare = 1;
    std::vector<double> outOfShaftsM3S;

    [[nodiscard]] bool holds(int cell) const noexcept { return cell >= reach.begin && cell < reach.end; }
    [[nodiscard]] const Flow& flowAt(int face) const {
        return flows[std::clamp(face, flowReach.begin, flowReach.end) - flowReach.begin];
    }
};

float meanTemperatureIn(const Arrays& a, int cell) {
    constexpr float creepMS = 1e-3F;
    float mass = 0;
    float heat = 0;
    for (int k = 0; k < a.layers; ++k) {
        const std::ptrdiff_t at = k * a.stride + cell;
        const float speedMS = std::abs(a.speedMS[at]) + std::abs(a.speedMS[at + 1]) + creepMS;
        const float carried = a.areaShare[k] * speedMS / (1 + a.temperature[at]);
        mass += carried;
        heat += carried * a.temperature[at];
    }
    return heat / mass;
}

Frame frameOf(const LayeredSolver& solver) {
    const Arrays& a = solver.mesh().arrays;
    Frame frame{.reach = solver.reach(),
                .flowReach = solver.mesh().varyingFlow(solver.reach()),
                .flames = solver.fires().flames(),
                .heatReleaseMw = static_cast<float>(solver.fires().heatReleaseMw()),
                .ductShare = static_cast<float>(solver.netFlow().vents().ductShare())};
    std::ranges::copy(solver.netFlow().shafts().outflowsM3S(), std::back_inserter(frame.outOfShaftsM3S));
    const auto cells = static_cast<std::size_t>(frame.reach.end - frame.reach.begin);
    frame.gas.reserve(cells * a.layers);
    frame.meanTemperature.reserve(cells);
    frame.flows.reserve(cells + 1);
    for (int cell = frame.reach.begin; cell < frame.reach.end; ++cell) {
        for (int k = 0; k < a.layers; ++k) {
            frame.gas.emplace_back(solver.sample(cell, {k, k}));
        }
        frame.meanTemperature.emplace_back(meanTemperatureIn(a, cell));
    }
    for (int face = frame.flowReach.begin; face <= frame.flowReach.end; ++face) {
        const float volumeM3S = static_cast<float>(solver.netFlow().atA()) + a.addedFlow[face];
        float massM3S = volumeM3S;
        for (int k = 0; k < a.layers && face >= frame.reach.begin && face <= frame.reach.end; ++k) {
            massM3S -= a.flux[Deficit][k * a.stride + face];
        }
        frame.flows.push_back({volumeM3S, massM3S});
    }
    const FanBank& fans = solver.netFlow().fans();
    for (std::size_t group = 0; group < solver.smokeCase().fans.size(); ++group) {
        frame.fans.push_back({static_cast<float>(fans.setting(group)), fans.failed(group)});
    }
    return frame;
}

template <class ValueAt>
float blended(Blend blend, ValueAt valueAt) {
    return blend.of(valueAt(blend.first), valueAt(blend.second));
}

} // namespace

struct SmokeHistory::Record {
    LayeredSolver solver;
    Species species;
    double durationS;
    double intervalS = 0;
    std::vector<Frame> frames;
    std::vector<Ignition> ignitions;

    Record(const SmokeCase& smokeCase, double duration, const FittedConstants& fitted)
        : solver(smokeCase, usableKernels().back(), fitted), species(smokeCase), durationS(duration) {
        constexpr double mostBytes = 256e6;
        const auto cellBytes =
            static_cast<double>(sizeof(StoredGas) * smokeCase.solver.layers + sizeof(ShortFloat) + sizeof(Flow));
        const int thinning =
            1 + static_cast<int>(durationS / frameIntervalS * solver.mesh().cells() * cellBytes / mostBytes);
        intervalS = thinning * frameIntervalS;
        frames.push_back(frameOf(solver));
        while (solver.timeS() < durationS) {
            for (int frame = 0; frame < thinning; ++frame) {
                solver.advanceFrame();
            }
            frames.push_back(frameOf(solver));
        }
        ignitions = solver.fires().ignitions();
        std::erase_if(ignitions, [this](const Ignition& ignition) { return ignition.timeS > durationS; });
    }

    [[nodiscard]] Blend framesAround(double timeS) const noexcept {
        return Blend::at(timeS / intervalS, static_cast<int>(frames.size()));
    }

    template <class ValueIn>
    [[nodiscard]] float overTime(double timeS, ValueIn valueIn) const {
        return blended(framesAround(timeS), [&](int index) { return valueIn(frames[index]); });
    }

    /// `valueIn(frame, cell)` is asked only for cells that the frame holds; the others count as 0.
    template <class ValueIn>
    [[nodiscard]] float overCells(double timeS, double chainageM, ValueIn valueIn) const {
        const Blend cells = solver.mesh().cellsAround(chainageM);
        return overTime(timeS, [&](const Frame& frame) {
            return blended(cells, [&](int cell) { return frame.holds(cell) ? valueIn(frame, cell) : 0.0F; });
        });
    }

    [[nodiscard]] double flow(double timeS, double chainageM, float Flow::*kind) const {
        const Blend faces = Blend::at(chainageM / solver.mesh().cellLengthM(), solver.mesh().cells() + 1);
        return overTime(timeS, [&](const Frame& frame) {
            return blended(faces, [&](int face) { return frame.flowAt(face).*kind; });
        });
    }
};

SmokeHistory::SmokeHistory(const SmokeCase& smokeCase, double durationS) : SmokeHistory(smokeCase, durationS, {}) {}

SmokeHistory::SmokeHistory(const SmokeCase& smokeCase, double durationS, const FittedConstants& fitted)
    : m_record(std::make_shared<const Record>(smokeCase, durationS, fitted)) {}

Conditions SmokeHistory::at(double timeS, double chainageM, double heightM) const {
    const Mesh& mesh = m_record->solver.mesh();
    const Blend cells = mesh.cellsAround(chainageM);
    const Blend layers[] = {mesh.layersAround(cells.first, heightM), mesh.layersAround(cells.second, heightM)};
    GasSample gas;
    for (const auto quantity : {&GasSample::temperature, &GasSample::fuelPerMass, &GasSample::starvedFuelPerMass,
                                &GasSample::radiationKwM2}) {
        gas.*quantity = m_record->overCells(timeS, chainageM, [&](const Frame& frame, int cell) {
            const int column = (cell - frame.reach.begin) * mesh.arrays.layers;
            return blended(layers[cell - cells.first], [&](int k) { return frame.gas[column + k].value().*quantity; });
        });
    }
    gas.radiationKwM2 += m_record->overTime(timeS, [chainageM](const Frame& frame) {
        float fluxKwM2 = 0;
        for (const Flame& flame : frame.flames) {
            const double distanceM = std::abs(chainageM - flame.chainageM);
            fluxKwM2 += distanceM <= flame.rangeM() ? flame.fluxKwM2(static_cast<float>(distanceM)) : 0;
        }
        return fluxKwM2;
    });
    return m_record->species.conditions(gas);
}

double SmokeHistory::meanTemperatureC(double timeS, double chainageM) const {
    return m_record->species.temperatureC(m_record->overCells(timeS, chainageM, [](const Frame& frame, int cell) {
        return frame.meanTemperature[cell - frame.reach.begin].value();
    }));
}

double SmokeHistory::massFlowKgS(double timeS, double chainageM) const {
    return airDensityKgM3(m_record->solver.smokeCase().ambientTemperatureC) *
           m_record->flow(timeS, chainageM, &Flow::massM3S);
}

double SmokeHistory::airSpeedMS(double timeS, double chainageM) const {
    return m_record->flow(timeS, chainageM, &Flow::volumeM3S) /
           crossSectionAt(m_record->solver.smokeCase().tube, chainageM).areaM2;
}

double SmokeHistory::heatReleaseMw(double timeS) const {
    return m_record->overTime(timeS, [](const Frame& frame) { return frame.heatReleaseMw; });
}

double SmokeHistory::fanSetting(double timeS, std::size_t group) const {
    return m_record->overTime(timeS, [group](const Frame& frame) { return frame.fans.at(group).setting; });
}

double SmokeHistory::ventFlowM3S(double timeS, std::size_t vent) const {
    const VentFlow& flow = m_record->solver.smokeCase().vents.at(vent);
    return valueAt(flow.flowM3SByTimeS, timeS) *
           (flow.byDuctFans ? m_record->overTime(timeS, [](const Frame& frame) { return frame.ductShare; }) : 1);
}

double SmokeHistory::shaftOutflowM3S(double timeS, std::size_t shaft) const {
    return m_record->overTime(
        timeS, [shaft](const Frame& frame) { return static_cast<float>(frame.outOfShaftsM3S.at(shaft)); });
}

bool SmokeHistory::fanFailed(double timeS, std::size_t group) const {
    return m_record->frames[m_record->framesAround(timeS).first].fans.at(group).failed;
}

const std::vector<Ignition>& SmokeHistory::ignitions() const noexcept {
    return m_record->ignitions;
}

double SmokeHistory::durationS() const noexcept {
    return m_record->durationS;
}

FieldGrid SmokeHistory::grid() const noexcept {
    return m_record->solver.mesh().grid();
}

} // namespace tqra
