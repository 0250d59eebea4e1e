#include "core/exchange/fds/detail/conversion.h"

#include "core/base/constants.h"
#include "core/tables/cell_values.h"

#include <algorithm>
#include <numbers>

namespace tqra::fds {
namespace {

constexpr double usualMassExtinctionM2Kg = 8700;

/// value = scale * recorded + offset
struct Conversion {
    Reading reading = Reading::Temperature;
    std::vector<std::pair<std::string, std::pair<double, double>>> byUnit; ///< FDS's own unit first
};

std::optional<Conversion> gasConversion(const Device& device) {
    struct Gas {
        const char* formula;
        const char* name;
        Reading reading;
        double molarMass;
    };
    constexpr double airMolarMass = 28.96;
    for (const Gas& gas : {Gas{"co", "carbonmonoxide", Reading::Co, 28.01},
                           {"co2", "carbondioxide", Reading::Co2, 44.01},
                           {"o2", "oxygen", Reading::Oxygen, 32.0},
                           {"hcn", "hydrogencyanide", Reading::Hcn, 27.03},
                           {"hcl", "hydrogenchloride", Reading::Hcl, 36.46}}) {
        if (device.species == gas.formula || device.species == gas.name) {
            Conversion conversion{gas.reading, {{"kg/kg", {1e6 * airMolarMass / gas.molarMass, 0}}}};
            if (device.quantity == "volumefraction") {
                conversion.byUnit.insert(conversion.byUnit.begin(),
                                         {{"mol/mol", {1e6, 0}}, {"ppm", {1, 0}}, {"%", {1e4, 0}}});
            }
            return conversion;
        }
    }
    return std::nullopt;
}

std::optional<Conversion> conversionOf(const Device& device) {
    const auto is = [&](auto... names) { return ((device.quantity == names) || ...); };
    if (is("volumefraction", "massfraction")) {
        return gasConversion(device);
    }
    if (is("temperature", "thermocouple")) {
        return Conversion{Reading::Temperature,
                          {{"C", {1, 0}}, {"°C", {1, 0}}, {"K", {1, -zeroCelsiusK}}, {"F", {1 / 1.8, -32 / 1.8}}}};
    }
    if (is("extinctioncoefficient", "extinction", "opticaldensity")) {
        return Conversion{Reading::Extinction, {{"1/m", {is("opticaldensity") ? std::numbers::ln10 : 1, 0}}}};
    }
    if (is("visibility")) {
        return Conversion{Reading::Extinction, {{"m", {1, 0}}}};
    }
    if (is("density") && (device.species == "soot" || device.massExtinctionM2Kg.value_or(0) > 0)) {
        const double massExtinctionM2Kg = device.massExtinctionM2Kg.value_or(usualMassExtinctionM2Kg);
        return Conversion{Reading::Extinction,
                          {{"kg/m3", {massExtinctionM2Kg, 0}}, {"mg/m3", {massExtinctionM2Kg / 1e6, 0}}}};
    }
    if (is("radiativeheatfluxgas", "radiometergas", "radiantflux")) {
        return Conversion{Reading::RadiantFlux, {{"kW/m2", {1, 0}}, {"W/m2", {1e-3, 0}}}};
    }
    if (is("airspeed")) {
        return Conversion{Reading::AirSpeed, {{"m/s", {1, 0}}}};
    }
    return is("volumeflow", "flow") ? std::optional(Conversion{Reading::VolumeFlow, {{"m3/s", {1, 0}}}}) : std::nullopt;
}

/// Tiny negative values are the solver's round-off; larger ones mean a wrong unit or a broken run.
double checked(double value, Reading reading, const Table& table, const TableRow& row, std::size_t column) {
    if (reading == Reading::AirSpeed || reading == Reading::VolumeFlow) {
        return value;
    }
    const bool isTemperature = reading == Reading::Temperature;
    const bool isGas = reading >= Reading::Co && reading <= Reading::Hcl;
    const double min = isTemperature ? -60 : 0;
    const double max = isTemperature ? 2500 : isGas ? 1e6 : reading == Reading::Extinction ? 1e4 : 2000;
    const double slack = reading == Reading::Extinction ? 0.01 : 1;
    if (!(value >= min - slack && value <= max)) {
        throw table.fault(
            row, column,
            Message("{0} makes {1} {2} (allowed: {3} to {4}). Correct the value or leave this column out.",
                    row.text(column), value, nameOf(reading).unit, min, max));
    }
    return std::max(value, min);
}

void addOnce(std::vector<Message>& notes, const Message& note) {
    if (std::ranges::count(notes, note) == 0) {
        notes.push_back(note);
    }
}

/// The scale and offset for a value as it was before the input file's own conversion.
std::pair<double, double> unitOf(const Table& table, std::size_t column, const Device& device,
                                 const Conversion& conversion, std::vector<Message>& notes) {
    const std::string& written = table.units[column];
    const auto isWritten = [&](const std::string& unit) {
        return !written.empty() && nameKey(unit) == nameKey(written);
    };
    const bool isConverted = device.factor != 1 || device.addend != 0;
    if (!isConverted && device.unitLabel.empty()) {
        const auto unit =
            std::ranges::find_if(conversion.byUnit, [&](const auto& known) { return isWritten(known.first); });
        if (unit == conversion.byUnit.end()) {
            throw table.fault({table.headingLine}, column,
                              Message("\"{0}\" is no known unit of this device's quantity.", written));
        }
        return unit->second;
    }
    const auto& [ownUnit, scaleAndOffset] = conversion.byUnit.front();
    const std::string& expected = device.unitLabel.empty() ? ownUnit : device.unitLabel;
    if (!isWritten(expected)) {
        throw table.fault(
            {table.headingLine}, column,
            Message("its unit is \"{0}\", but by the input file it would be \"{1}\". Are they of one run?", written,
                    expected));
    }
    if (isConverted) {
        addOnce(notes,
                Message("CONVERSION_FACTOR and CONVERSION_ADDEND are undone, to get the values that FDS worked out."));
    } else if (!isWritten(ownUnit)) {
        addOnce(notes, Message("UNITS without CONVERSION_FACTOR only changes a heading, so such columns are read in "
                               "FDS's own unit, {0}.",
                               ownUnit));
    }
    return scaleAndOffset;
}

void visibilityToExtinction(std::vector<double>& values, const DeviceLayout& layout, std::vector<Message>& notes) {
    // A table does not give the most that FDS writes, but clean air shows it.
    const double clearM = layout.isFromInputFile ? layout.maxVisibilityM : std::max(layout.maxVisibilityM, values[0]);
    for (double& value : values) {
        value = value >= clearM * (1 - 1e-6) ? 0 : layout.visibilityFactor / value;
    }
    if (!layout.statesVisibilityFactor && !layout.isFromInputFile) {
        addOnce(notes,
                Message("The visibility factor is taken as {0}. If the run had another, such as 8 for lit signs, "
                        "give it (--visibility-factor).",
                        layout.visibilityFactor));
    }
    addOnce(notes, Message("Extinction is {0} over the visibility, and 0 where that is FDS's greatest.",
                           layout.visibilityFactor));
}

} // namespace

std::optional<Reading> readingOf(const Device& device) {
    const std::optional<Conversion> conversion = conversionOf(device);
    return conversion ? std::optional(conversion->reading) : std::nullopt;
}

std::vector<double> convertedColumn(const Table& table, std::size_t column, const Device& device,
                                    const DeviceLayout& layout, std::vector<Message>& notes) {
    const Conversion conversion = conversionOf(device).value_or(Conversion());
    const auto [scale, offset] = unitOf(table, column, device, conversion, notes);
    const NumberColumn numbers(table, column);
    std::vector<double> values;
    values.reserve(table.rows.size());
    for (const TableRow& row : table.rows) {
        values.push_back(scale * (numbers.required(row) - device.addend) / device.factor + offset);
    }
    if (device.quantity == "visibility") {
        visibilityToExtinction(values, layout, notes);
    } else if (device.quantity == "density") {
        addOnce(notes, device.massExtinctionM2Kg
                           ? Message("Extinction is the density of soot times {0} m²/kg.", *device.massExtinctionM2Kg)
                           : Message("Extinction is the density of soot times FDS's usual {0} m²/kg. If the run had "
                                     "another coefficient, give it (--mass-extinction).",
                                     usualMassExtinctionM2Kg));
    }
    for (std::size_t row = 0; row < values.size(); ++row) {
        values[row] = checked(values[row], conversion.reading, table, table.rows[row], column);
    }
    return values;
}

} // namespace tqra::fds
