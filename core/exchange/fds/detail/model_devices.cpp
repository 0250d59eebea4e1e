#include "core/exchange/fds/detail/model_devices.h"

#include <algorithm>

namespace tqra::fds {
namespace {

constexpr std::size_t longestLabel = 60; // FDS cuts names to this

bool isAmong(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

std::string labelOf(const Group& group, std::string_view key) {
    return cutTo(group.text(key), longestLabel);
}

Message setting(const Group& group, const std::string& key) {
    return Message::verbatim(key + "=" + labelOf(group, key));
}

/// FDS 5 named the gas in the quantity.
void takeOldName(Device& device) {
    for (const std::string gas : {"carbonmonoxide", "carbondioxide", "oxygen", "soot"}) {
        if (device.quantity.starts_with(gas)) {
            const std::string measure = device.quantity.substr(gas.size());
            device.quantity = measure.empty() ? "volumefraction" : measure;
            device.species = gas;
        }
    }
}

/// The key that makes the device's column something other than the air at its place and time; empty if none does.
std::string alteringKey(const Group& group) {
    for (const char* key : {"RELATIVE", "ABSOLUTE_VALUE", "DRY"}) {
        if (group.logical(key, false)) {
            return key;
        }
    }
    if (!isAmong(nameKey(group.text("TEMPORAL_STATISTIC")), {"", "timeaverage", "instantvalue"})) {
        return "TEMPORAL_STATISTIC";
    }
    // Those that are read, then those that serve only controls, Smokeview or the file of lines.
    return group.keyOutside(
        "ABSOLUTE_VALUE CONVERSION_ADDEND CONVERSION_FACTOR DB DRY DX DY DZ ID MOVE_ID OUTPUT POINTS POINTS_ARRAY_X "
        "POINTS_ARRAY_Y POINTS_ARRAY_Z PROP_ID QUANTITY RELATIVE SPATIAL_STATISTIC SPEC_ID STATISTICS "
        "TEMPORAL_STATISTIC TIME_AVERAGED TIME_HISTORY UNITS XB XBP XYZ "
        "COORD_FACTOR D_ID EVACUATION FYI HIDE_COORDINATES INITIAL_STATE IOR LATCH ORIENTATION R_ID ROTATION SETPOINT "
        "SMOOTHING_FACTOR SMOOTHING_TIME TRIP_DIRECTION X_ID XYZ_UNITS Y_ID Z_ID");
}

class DeviceReader {
public:
    DeviceReader(const Group& group, const Namelists& model)
        : m_group(group), m_model(model), m_move(model.namedBy(group, "MOVE")),
          m_statisticKey(group.has("SPATIAL_STATISTIC") ? "SPATIAL_STATISTIC" : "STATISTICS"),
          m_statistic(nameKey(group.text(m_statisticKey))) {}

    void addTo(std::vector<ModelDevice>& devices) const {
        constexpr double maxDevices = 100'000;
        const double points = std::max(1.0, m_group.number("POINTS").value_or(1));
        // A line without TIME_HISTORY goes to another file, as one mean for each point.
        if (!m_group.logical("OUTPUT", true) || (points > 1 && !m_group.logical("TIME_HISTORY", false))) {
            return;
        }
        if (static_cast<double>(devices.size()) + points > maxDevices) {
            throw m_group.fault(Message("there are too many devices (allowed: up to {0}).", maxDevices));
        }
        const Device device = described();
        for (std::size_t point = 0; point < static_cast<std::size_t>(points); ++point) {
            ModelDevice& added =
                devices.emplace_back(ModelDevice{device, points > 1 ? onLine(point, points) : place()});
            added.device.id += points > 1 ? "-" + std::to_string(point + 1) : "";
            takeStatistic(added);
        }
    }

private:
    [[nodiscard]] Device described() const {
        const Group* property = m_model.namedBy(m_group, "PROP");
        const Group& measuring = m_group.text("QUANTITY").empty() && property != nullptr ? *property : m_group;
        const std::string quantity = labelOf(measuring, "QUANTITY");
        Device device{labelOf(m_group, "ID"), nameKey(quantity), nameKey(labelOf(m_group, "SPEC_ID"))};
        device.id = device.id.empty() ? "null" : device.id;
        takeOldName(device);
        device.factor = m_group.number("CONVERSION_FACTOR").value_or(1);
        device.addend = m_group.number("CONVERSION_ADDEND").value_or(0);
        device.unitLabel = labelOf(m_group, "UNITS");
        device.isInstant = !m_group.logical("TIME_AVERAGED", true) || m_statistic == "instantvalue" ||
                           nameKey(m_group.text("TEMPORAL_STATISTIC")) == "instantvalue";
        device.mayLackColumn = !m_group.seenByFds || device.quantity == "time";
        if (const Group* species = m_model.find("SPEC", device.species == "soot" ? "SOOT" : m_group.text("SPEC_ID"))) {
            device.massExtinctionM2Kg = species->number("MASS_EXTINCTION_COEFFICIENT");
        }
        if (const std::string key = alteringKey(m_group); !key.empty()) {
            device.unusable = setting(m_group, key);
        } else if (m_move != nullptr && m_group.has("XBP")) { // which FDS does not move, whatever was meant
            device.unusable = setting(m_group, "MOVE_ID");
        } else if (device.factor == 0) {
            device.unusable = setting(m_group, "CONVERSION_FACTOR");
        } else if (property != nullptr && property->number("VIEW_ANGLE").value_or(180) < 180) {
            device.unusable = setting(*property, "VIEW_ANGLE");
        } else if (quantity.ends_with('+') || quantity.ends_with('-')) { // the flow one way only
            device.unusable = setting(measuring, "QUANTITY");
        }
        return device;
    }

    [[nodiscard]] Box placed(const Box& box) const {
        return m_move != nullptr ? Box{moved(box.from, *m_move), moved(box.to, *m_move)} : box;
    }

    [[nodiscard]] std::optional<Box> place() const {
        if (m_group.has("DB")) {
            return std::nullopt;
        }
        if (m_group.has("XB") && (m_statistic != "interpolation" || !m_group.has("XYZ"))) {
            return placed(boxOf(m_group));
        }
        return m_group.has("XYZ") ? std::optional(placed({m_group.numbers<3>("XYZ"), m_group.numbers<3>("XYZ")}))
                                  : std::nullopt;
    }

    [[nodiscard]] std::optional<Box> onLine(std::size_t point, double points) const {
        if (!m_group.has("XBP") && !m_group.has("XB")) {
            return std::nullopt;
        }
        const Box line = m_group.has("XBP") ? boxOf(m_group, "XBP") : placed(boxOf(m_group));
        Box box;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::string letter(1, "XYZ"[axis]);
            const double evenly =
                line.from[axis] + (line.to[axis] - line.from[axis]) * static_cast<double>(point) / (points - 1);
            const double at = m_group.number("POINTS_ARRAY_" + letter, point).value_or(evenly);
            const double reach = m_group.number("D" + letter).value_or(0);
            box.from[axis] = at - reach;
            box.to[axis] = at + reach;
        }
        return box;
    }

    /// Leaves a box only to a flow and to a device that reads all of it. Others read its middle.
    void takeStatistic(ModelDevice& added) const {
        Device& device = added.device;
        const bool isVelocity = isAmong(device.quantity, {"uvelocity", "vvelocity"});
        if (!added.place) {
            device.unusable = Message("it has no single place");
            device.isAtPoint = false;
        } else if (device.quantity == "volumeflow" || (isVelocity && m_statistic == "areaintegral")) {
            added.flowAxis = (isVelocity ? device.quantity == "vvelocity" : added.place->extent(0) > 0) ? 1 : 0;
            device.quantity = "volumeflow";
        } else if (isAmong(m_statistic, {"", "interpolation", "instantvalue", "timeaverage"})) {
            added.place = {added.place->middle(), added.place->middle()};
        } else {
            const bool lowIsBad = device.quantity == "visibility" || isAmong(device.species, {"oxygen", "o2"});
            if (!isAmong(m_statistic, {"mean", "volumemean", "massmean", lowIsBad ? "min" : "max"})) {
                device.unusable = setting(m_group, m_statisticKey);
            }
        }
    }

    const Group& m_group;
    const Namelists& m_model;
    const Group* m_move;
    std::string m_statisticKey;
    std::string m_statistic;
};

} // namespace

std::vector<ModelDevice> devicesOf(const Namelists& model) {
    std::vector<ModelDevice> devices;
    for (const Group& group : model.all("DEVC")) {
        DeviceReader(group, model).addTo(devices);
    }
    return devices;
}

} // namespace tqra::fds
