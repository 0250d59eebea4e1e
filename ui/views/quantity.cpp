#include "ui/views/quantity.h"

#include "core/egress/walking.h"
#include "core/smoke/smoke_history.h"
#include "ui/runs/player.h"

namespace tqra::ui {
namespace {

template <float Conditions::*Member>
double gas(const Conditions& air, const Project& /*project*/) {
    return air.*Member;
}

template <double Tenability::*Member>
double limitOf(const Tenability& limits) {
    return limits.*Member;
}

} // namespace

double Quantity::at(const Showing& showing, double timeS, double chainageM) const {
    const Playback& playback = showing.playback;
    return read != nullptr ? read(playback.airAt(timeS, chainageM, showing.project.solver.headHeightM), showing.project)
                           : playback.smoke->airSpeedMS(timeS, chainageM);
}

std::pair<double, double> Quantity::extremes(const Showing& showing) const {
    constexpr int times = 40;
    const FieldGrid grid = showing.playback.smoke->grid();
    double least = at(showing, 0, 0);
    double most = least;
    for (int time = 0; time <= times; ++time) {
        for (std::size_t cell = 0; cell < grid.cells; ++cell) {
            const double value = at(showing, showing.playback.durationS * time / times, grid.centreM(cell));
            least = std::min(least, value);
            most = std::max(most, value);
        }
    }
    return {least, most};
}

std::vector<Quantity> Quantity::all() {
    constexpr double ppmPerPct = 1e4;
    return {
        {"temperature", tr("Temperature"), "°C", gas<&Conditions::temperatureC>, limitOf<&Tenability::temperatureC>},
        {"visibility", tr("Visibility"), "m",
         [](const Conditions& air, const Project& project) {
             return visibilityM(project.egress.walking, air.extinctionPerM);
         },
         limitOf<&Tenability::visibilityM>, true},
        {"co", tr("CO"), "ppm", gas<&Conditions::coPpm>, limitOf<&Tenability::coPpm>},
        {"co2", tr("CO₂"), "%", gas<&Conditions::co2Pct>,
         [](const Tenability& limits) { return limits.co2Ppm / ppmPerPct; }},
        {"radiant-flux", tr("Radiant flux"), "kW/m²", gas<&Conditions::radiantFluxKwM2>,
         limitOf<&Tenability::radiantFluxKwM2>},
        {"released-gas", tr("Released gas"), "%", gas<&Conditions::releasedPct>},
        {"air-speed", tr("Air speed"), "m/s"},
        {"o2", tr("O₂"), "%", gas<&Conditions::oxygenPct>, nullptr, true},
        {"extinction", tr("Extinction"), "1/m", gas<&Conditions::extinctionPerM>},
        {"hcn", tr("HCN"), "ppm", gas<&Conditions::hcnPpm>},
        {"hcl", tr("HCl"), "ppm", gas<&Conditions::hclPpm>},
        {"hf", tr("HF"), "ppm", gas<&Conditions::hfPpm>},
        {"so2", tr("SO₂"), "ppm", gas<&Conditions::so2Ppm>},
    };
}

} // namespace tqra::ui
