#include "core/exchange/fds/recording.h"

#include "core/exchange/fds/detail/device_columns.h"
#include "core/tables/cell_values.h"

#include <map>

namespace tqra {

ReadingName nameOf(Reading reading) noexcept {
    constexpr std::array<ReadingName, 10> names{{{"temperature", "Temperature", "°C"},
                                                 {"extinction", "Extinction", "1/m"},
                                                 {"co", "Carbon monoxide", "ppm"},
                                                 {"co2", "Carbon dioxide", "ppm"},
                                                 {"o2", "Oxygen", "ppm"},
                                                 {"hcn", "Hydrogen cyanide", "ppm"},
                                                 {"hcl", "Hydrogen chloride", "ppm"},
                                                 {"radiant_flux", "Radiant flux", "kW/m²"},
                                                 {"air_speed", "Air speed", "m/s"},
                                                 {"flow", "Volume flow", "m³/s"}}};
    return names[static_cast<std::size_t>(reading)];
}

Recording readDeviceFile(std::string_view bytes, const DeviceLayout& layout, const Placement& placement) {
    return fds::recordingOf(std::array{fds::readTimeTable(bytes, layout.devices)}, layout, placement);
}

Recording readMeasurements(const MappedTable& table) {
    const std::size_t time = table.requiredColumn("time");
    const std::size_t chainage = table.requiredColumn("chainage");
    const NumberColumn times(table, time);
    const NumberColumn chainages(table, chainage);
    Recording recording;
    for (const Reading reading :
         {Reading::Temperature, Reading::Extinction, Reading::Co, Reading::AirSpeed, Reading::VolumeFlow}) {
        const auto column = table.column(nameOf(reading).key);
        if (!column) {
            continue;
        }
        const bool atHeight = reading < Reading::AirSpeed;
        const std::size_t height = atHeight ? table.requiredColumn("height") : chainage;
        const NumberColumn heights(table, height);
        const NumberColumn numbers(table, *column);
        std::map<std::pair<double, double>, std::multimap<double, double>> byPlace;
        for (const TableRow& row : table.rows) {
            if (const auto value = numbers.at(row)) {
                // Instruments drift below zero; that is kept as measured.
                byPlace[{chainages.required(row) * table.factor(chainage, 1),
                         atHeight ? heights.required(row) * table.factor(height, 1) : 0}]
                    .emplace(times.required(row) * table.factor(time), *value * table.factor(*column));
            }
        }
        for (const auto& [place, values] : byPlace) {
            const std::string name =
                numberText(place.first) + " m" + (atHeight ? ", z = " + numberText(place.second) + " m" : "");
            Series& series = recording.series.emplace_back(Series{name, reading, place.first, place.second});
            for (const auto& [timeS, value] : values) {
                series.timesS.push_back(timeS);
                series.values.push_back(value);
            }
        }
    }
    if (recording.series.empty()) {
        throw InputError(Message("no column has values of temperature, extinction, co, air_speed or flow."),
                         table.headingLine);
    }
    return recording;
}

} // namespace tqra
