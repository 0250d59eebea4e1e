#include "core/exchange/fds/detail/model_layout.h"
#include "core/tables/cell_values.h"

#include <algorithm>

namespace tqra {
namespace {

DeviceLayout layoutInTable(std::string_view bytes) {
    const std::array<std::string, 4> names{"device", "quantity", "chainagem", "heightm"};
    const Table table = readTable(bytes, [&](const TableRow& row) {
        return static_cast<int>(std::ranges::count_if(
            row.cells, [&](const TableCell& cell) { return std::ranges::count(names, nameKey(cell.text)) > 0; }));
    });
    std::array<std::size_t, 4> columns{};
    for (std::size_t index = 0; index < names.size(); ++index) {
        columns[index] = std::ranges::find(table.headings, names[index], nameKey) - table.headings.begin();
        if (columns[index] == table.headings.size()) {
            throw InputError(Message("this is neither an FDS input file with devices nor a table with the columns "
                                     "device, quantity, chainage_m and height_m."));
        }
    }
    table.requireAligned();
    const NumberColumn chainages(table, columns[2]);
    const NumberColumn heights(table, columns[3]);
    const std::vector<std::string> gases{"co", "co2", "o2", "hcn", "hcl"};
    const std::vector<std::string> others{"temperature",  "extinction",   "visibility", "optical_density",
                                          "soot_density", "radiant_flux", "air_speed",  "flow"};
    DeviceLayout layout;
    for (const TableRow& row : table.rows) {
        const std::string quantity = nameKey(row.text(columns[1]));
        const bool isGas = std::ranges::count(gases, quantity) > 0;
        if (!isGas && std::ranges::count(others, quantity, nameKey) == 0) {
            throw table.fault(row, columns[1],
                              Message("\"{0}\" is not a quantity (allowed: {1}, {2}).", row.text(columns[1]),
                                      listText(others), listText(gases)));
        }
        Device& device = layout.devices.emplace_back(
            Device{row.text(columns[0]), quantity, "", chainages.required(row), heights.required(row)});
        if (isGas || quantity == "sootdensity") {
            device.quantity = isGas ? "volumefraction" : "density";
            device.species = isGas ? quantity : "soot";
        }
    }
    return layout;
}

} // namespace

DeviceLayout readDeviceLayout(std::string_view bytes, const Placement& placement) {
    return readDeviceLayout(bytes, placement, {});
}

DeviceLayout readDeviceLayout(std::string_view bytes, const Placement& placement,
                              const std::function<std::string(const std::string&)>& otherFile) {
    const fds::Namelists model(bytes, otherFile);
    return model.all("DEVC").empty() ? layoutInTable(bytes) : fds::layoutOf(model, placement);
}

} // namespace tqra
