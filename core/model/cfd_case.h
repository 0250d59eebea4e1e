#pragma once

#include "core/model/frequency.h"

#include <string>
#include <vector>

namespace tqra {

/// The air at head height at one chainage: a value for each of the case's times, or none where it was not recorded.
struct CfdStation {
    double positionM = 0;
    std::vector<double> temperatureC;
    std::vector<double> extinctionPerM;
    std::vector<double> coPpm;
    std::vector<double> co2Pct; ///< from the fire
    std::vector<double> oxygenPct;
    std::vector<double> hcnPpm;
    std::vector<double> hclPpm;
    std::vector<double> radiantFluxKwM2;
    bool operator==(const CfdStation&) const = default;
};

enum class SystemFilter { Any, On, Off };

/// Imported smoke, which takes the place of the built-in solver's in the scenarios that it stands for.
/// The record is kept in the project, so that the input hash covers it and results need no other file.
struct CfdCase {
    std::string id;
    std::string file;
    std::string scenario; ///< a named scenario's id
    double fireChainageM = 0;

    // The scenarios of an assessment that it stands for. The record moves with the fire.
    std::vector<std::string> fires;
    double reachM = 50;
    StateFilter traffic = StateFilter::Any;
    SystemFilter fans = SystemFilter::Any;
    SystemFilter suppression = SystemFilter::Any;

    std::vector<double> timesS;
    std::vector<CfdStation> stations;
    bool operator==(const CfdCase&) const = default;
};

} // namespace tqra
