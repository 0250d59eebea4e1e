#include "core/exchange/fds/detail/deck.h"

#include <set>

namespace tqra::fds {

/// Vehicles appear in batches as they join the queue.
void writeVehicles(Deck& deck, const Project& project, const Stretch& burner) {
    const BoxGrid& grid = deck.grid;
    constexpr double batchS = 30;
    const Tunnel& tunnel = project.tunnel;
    // At least a cell and a half, so that no vehicle covers the devices.
    const double walkwayM = std::max(tunnel.walkwayWidthM, 1.5 * grid.dy);
    std::set<double> batches;
    deck.line("");
    for (const Vehicle& vehicle : deck.playback.vehicles) {
        const double x1 = std::max(2 * grid.dx, vehicle.centreM() - vehicle.lengthM / 2);
        const double x2 = std::min(grid.lengthM - 2 * grid.dx, vehicle.centreM() + vehicle.lengthM / 2);
        if (x2 <= x1 || vehicle.drivesOut || vehicle.arrivalS > deck.playback.durationS ||
            (x2 > burner.fromM - grid.dx && x1 < burner.toM + grid.dx)) {
            continue;
        }
        const VehicleClass type = vehicle.type.value_or(VehicleClass::Car);
        const auto [wallM, ceilingM] = grid.roomAt(vehicle.centreM());
        const double laneM = (grid.widthM - 2 * wallM - walkwayM) / tunnel.lanes;
        const double wideM = std::min(type >= VehicleClass::Bus ? 2.5 : 1.8, laneM);
        const double y1 = wallM + walkwayM + (vehicle.lane + 0.5) * laneM - wideM / 2;
        const double highM = std::min(project.traffic.vehicles[type].frontalAreaM2 / wideM, 0.65 * ceilingM);
        const double batch = std::round(std::max(0.0, vehicle.arrivalS) / batchS) * batchS;
        if (batch > 0 && batches.insert(batch).second) {
            deck.line("&DEVC ID='QUEUE_{0:g}', XYZ={1:.3f},{2:.3f},{3:.3f}, QUANTITY='TIME', SETPOINT={0:g}, "
                      "INITIAL_STATE=.FALSE., OUTPUT=.FALSE. /",
                      batch, grid.dx, grid.widthM / 2, grid.dz / 2);
        }
        deck.line("&OBST {}, SURF_ID='INERT'{} /", box(x1, x2, y1, y1 + wideM, 0, highM),
                  batch > 0 ? fmt::format(", DEVC_ID='QUEUE_{:g}'", batch) : "");
    }
}

} // namespace tqra::fds
