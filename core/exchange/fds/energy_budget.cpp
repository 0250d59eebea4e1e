#include "core/exchange/fds/energy_budget.h"

#include "core/exchange/fds/detail/time_table.h"
#include "core/tables/cell_values.h"

#include <cmath>
#include <map>

namespace tqra {

EnergyBudget readEnergyBudget(std::string_view bytes) {
    constexpr double burningKw = 1e-3;
    const fds::TimeTable file = fds::readTimeTable(bytes);
    const Table& table = file.table;
    EnergyBudget budget;
    std::map<std::string, double> energyKj;
    for (std::size_t column = 1; column < table.headings.size(); ++column) {
        const std::string term = nameKey(table.headings[column]);
        if (term != "hrr" && !term.starts_with('q')) {
            continue;
        }
        const NumberColumn powers(table, column);
        for (std::size_t row = 1; row < table.rows.size(); ++row) { // each is the mean since the row before
            const double powerKw = powers.required(table.rows[row]);
            energyKj[term] += powerKw * (file.timesS[row] - file.timesS[row - 1]);
            if (term == "hrr" && powerKw > burningKw && !budget.fireStartS) {
                budget.fireStartS = file.timesS[row - 1];
            }
        }
    }
    // Q_TOTAL sums the fire and all losses, and should equal Q_ENTH, which is what the gas gains.
    if (budget.fireStartS && energyKj["hrr"] > 0 && energyKj.contains("qtotal") && energyKj.contains("qenth")) {
        const double miss = (energyKj["qtotal"] - energyKj["qenth"]) / energyKj["hrr"];
        budget.miss = std::isfinite(miss) ? std::optional(miss) : std::nullopt;
    }
    return budget;
}

} // namespace tqra
