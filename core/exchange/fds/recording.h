#pragma once

#include "core/tables/columns.h"

namespace tqra {

/// Temperatures in °C, extinction in 1/m, gases in ppm, radiant flux in kW/m², speed in m/s, flow in m³/s.
enum class Reading { Temperature, Extinction, Co, Co2, Oxygen, Hcn, Hcl, RadiantFlux, AirSpeed, VolumeFlow };

struct ReadingName {
    const char* key;
    const char* label;
    const char* unit;
};
[[nodiscard]] ReadingName nameOf(Reading reading) noexcept;

/// What one device or instrument saw.
struct Series {
    std::string name;
    Reading reading = Reading::Temperature;
    double chainageM = 0;
    double heightM = 0;
    std::vector<double> timesS; ///< from ignition
    std::vector<double> values;
};

/// A device of a useful quantity whose column does not give the air at its place.
struct UnusableDevice {
    std::string name;
    Reading reading = Reading::Temperature;
    double chainageM = 0;
    std::optional<double> heightM; ///< nothing if it reads a large volume
    Message cause;
};

/// A CFD run or a fire test.
struct Recording {
    std::vector<Series> series;
    double endS = 0;                     ///< of a CFD run
    std::optional<double> fireChainageM; ///< where the input file has its burner
    std::vector<Message> notes;
    std::vector<UnusableDevice> unusable;
    std::optional<double> energyMiss; ///< as in EnergyBudget
};

/// How the coordinates of a CFD model lie in the tunnel.
struct Placement {
    double portalAM = 0;          ///< the coordinate of portal A along the model
    bool reversed = false;        ///< the coordinate falls from A to B
    std::optional<double> floorM; ///< left out: 0, or the bottom of the meshes if 0 is not within them
    double ignitionS = 0;
};

struct Device {
    std::string id;
    std::string quantity; ///< as nameKey() gives it; empty for one that is of no use here
    std::string species;
    double chainageM = 0;
    double heightM = 0;
    double factor = 1; ///< FDS writes factor * value + addend
    double addend = 0;
    std::string unitLabel; ///< that the input file gives the column; it converts nothing
    std::optional<double> massExtinctionM2Kg;
    bool isInstant = false; ///< its rows are not means
    bool isAtPoint = true;
    bool mayLackColumn = false;      ///< FDS would pass it over, as it does one outside the meshes
    std::optional<Message> unusable; ///< why its column is not the air at its place
    bool isInSolid = false;
};

struct DeviceLayout {
    std::vector<Device> devices;
    std::optional<double> fireChainageM;
    double visibilityFactor = 3;
    double maxVisibilityM = 30;
    std::vector<Message> notes;
    bool statesVisibilityFactor = false;
    bool isFromInputFile = false;
    std::string job; ///< its CHID
    std::optional<double> burnerStartS;
};

// Each of these throws InputError.

/// From an FDS input file, or from a table with the columns device, quantity, chainage_m and height_m.
[[nodiscard]] DeviceLayout readDeviceLayout(std::string_view bytes, const Placement& placement = {});
/// The same, for an input file with &CATF. `otherFile` gives the bytes of a file that this names.
[[nodiscard]] DeviceLayout readDeviceLayout(std::string_view bytes, const Placement& placement,
                                            const std::function<std::string(const std::string&)>& otherFile);

/// An FDS _devc.csv file, converted by its row of units. FDS writes the mean since the row before, so each value is
/// put at the middle of that time.
[[nodiscard]] Recording readDeviceFile(std::string_view bytes, const DeviceLayout& layout,
                                       const Placement& placement = {});

/// A table with a row for each time and place.
[[nodiscard]] Recording readMeasurements(const MappedTable& table);

} // namespace tqra
