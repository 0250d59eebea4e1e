#include "core/exchange/fds/detail/model_layout.h"

#include "core/exchange/fds/detail/conversion.h"
#include "core/exchange/fds/detail/model_burners.h"
#include "core/exchange/fds/detail/model_solids.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tqra::fds {
namespace {

std::optional<Box> boundsOf(const std::vector<Box>& boxes) {
    return boxes.empty()
               ? std::nullopt
               : std::optional(std::accumulate(boxes.begin(), boxes.end(), boxes[0], std::mem_fn(&Box::with)));
}

/// How the tunnel lies in the model.
struct Frame {
    Placement placement;
    std::size_t axis = 0;
    double floorM = 0;

    /// The meshes show the axis if they are long one way; else the devices do.
    Frame(const Placement& given, const std::optional<Box>& meshes, const std::optional<Box>& devices)
        : placement(given) {
        const auto isLong = [](const std::optional<Box>& box, std::size_t along) {
            return box && box->extent(along) > 2 * box->extent(1 - along);
        };
        axis = isLong(meshes, 1) || (!isLong(meshes, 0) && isLong(devices, 1)) ? 1 : 0;
        floorM = given.floorM.value_or(meshes && (meshes->from[2] > 0 || meshes->to[2] <= 0) ? meshes->from[2] : 0);
    }

    [[nodiscard]] double chainageOf(const Box& box) const {
        return (placement.reversed ? -1 : 1) * (box.middle()[axis] - placement.portalAM);
    }
};

Device placed(ModelDevice read, const Frame& frame) {
    constexpr double longestBoxM = 10;
    constexpr double tallestBoxM = 1;
    constexpr double furthestM = 1e9;
    Device& device = read.device;
    if (!read.place) {
        return device;
    }
    device.chainageM = frame.chainageOf(*read.place);
    device.heightM = read.place->middle()[2] - frame.floorM;
    if (!(std::abs(device.chainageM) < furthestM && std::abs(device.heightM) < furthestM)) {
        throw InputError(Message("the device \"{0}\" is impossibly far away.", device.id));
    }
    if (device.quantity == "volumeflow") {
        device.heightM = 0;
        const bool isAcrossTunnel = read.flowAxis == frame.axis && read.place->extent(frame.axis) == 0;
        device.quantity = isAcrossTunnel ? device.quantity : "";
    } else if (read.place->extent(frame.axis) > longestBoxM || read.place->extent(2) > tallestBoxM + 1e-9) {
        device.isAtPoint = false;
        device.unusable = Message("a statistic of a box over {0} m long or {1} m high", longestBoxM, tallestBoxM);
    }
    return device;
}

void takeConstants(const Namelists& model, DeviceLayout& layout) {
    for (const Group& time : model.all("TIME")) {
        if (time.number("TIME_SHRINK_FACTOR").value_or(1) != 1) {
            throw time.fault(
                Message("with TIME_SHRINK_FACTOR the smoke does not move in real time, so the run cannot be used."));
        }
    }
    const auto constant = [&](const char* key) { // FDS 5 has them on &REAC
        const std::optional<double> value =
            model.setting("MISC", key) ? model.setting("MISC", key) : model.setting("REAC", key);
        if (value && *value <= 0) {
            throw InputError(Message("{0} is {1}; it must be above 0.", key, *value));
        }
        return value;
    };
    layout.statesVisibilityFactor = constant("VISIBILITY_FACTOR").has_value();
    layout.visibilityFactor = constant("VISIBILITY_FACTOR").value_or(layout.visibilityFactor);
    layout.maxVisibilityM = constant("MAXIMUM_VISIBILITY").value_or(layout.maxVisibilityM);
    const std::optional<double> ofSoot = constant("MASS_EXTINCTION_COEFFICIENT");
    for (Device& device : layout.devices) {
        if (device.species == "soot" && !device.massExtinctionM2Kg) {
            device.massExtinctionM2Kg = ofSoot;
        }
    }
}

void takeBurners(const Namelists& model, const Frame& frame, DeviceLayout& layout) {
    constexpr double oneVehicleM = 20;
    const Burners burners = burnersOf(model);
    if (!burners.places.boxes().empty()) {
        const auto [first, last] =
            std::ranges::minmax(burners.places.boxes(), {}, [&](const Box& box) { return frame.chainageOf(box); });
        const double fromM = frame.chainageOf(first);
        const double toM = frame.chainageOf(last);
        if (toM - fromM <= oneVehicleM) {
            layout.fireChainageM = (fromM + toM) / 2;
        } else {
            layout.notes.emplace_back("There are burners from {0} to {1} m, so the place of the fire is not checked.",
                                      fromM, toM);
        }
    }
    layout.burnerStartS = burners.startS;
    if (!burners.startS && !burners.switchedBy.empty()) {
        layout.notes.emplace_back("The burner is switched by \"{0}\", at a time that the input file does not give. "
                                  "Check the time of ignition (--ignition).",
                                  burners.switchedBy);
    }
}

} // namespace

DeviceLayout layoutOf(const Namelists& model, const Placement& placement) {
    constexpr double widestTunnelM = 40;
    constexpr std::size_t mostPairsChecked = 20'000'000;
    Copies copies;
    const std::vector<Box>& meshes = copies.boxes();
    for (const Group& mesh : model.all("MESH")) {
        if (mesh.has("XB")) {
            copies.add(mesh, model);
        }
    }
    std::vector<ModelDevice> devices = devicesOf(model);
    std::vector<Box> places;
    for (const ModelDevice& read : devices) {
        if (read.place && readingOf(read.device)) {
            places.push_back({read.place->middle(), read.place->middle()});
        }
    }
    const std::optional<Box> spread = boundsOf(places);
    const Frame frame(placement, boundsOf(meshes), spread);
    DeviceLayout layout{.isFromInputFile = true};
    layout.job = model.all("HEAD").empty() ? "" : model.all("HEAD").back().text("CHID");
    layout.notes.emplace_back(
        "The tunnel is taken to run along {0}{1}, with portal A at {2} m and the road at z = {3} m.",
        placement.reversed ? "-" : "", frame.axis == 0 ? "x" : "y", placement.portalAM, frame.floorM);
    if (spread && spread->extent(1 - frame.axis) > widestTunnelM) {
        layout.notes.emplace_back(
            "Warning: the devices also spread {0} m across that line. If the tunnel bends or lies "
            "askew, or some are in another tube, give their places in a table.",
            std::round(spread->extent(1 - frame.axis)));
    }
    if (!model.unseenLines().empty()) {
        layout.notes.emplace_back(
            "FDS passes over a group that is in small letters or follows a tab, so these lines are "
            "not read: {0}.",
            listText(model.unseenLines()));
    }
    markDevicesInSolids(model, devices);
    const bool checksMeshes = !meshes.empty() && meshes.size() * devices.size() <= mostPairsChecked;
    for (ModelDevice& read : devices) {
        if (checksMeshes && read.place &&
            std::ranges::none_of(meshes, [&](const Box& mesh) { return mesh.touches(*read.place); })) {
            read.device.mayLackColumn = true;
        }
        layout.devices.push_back(placed(std::move(read), frame));
    }
    takeConstants(model, layout);
    takeBurners(model, frame, layout);
    return layout;
}

} // namespace tqra::fds
