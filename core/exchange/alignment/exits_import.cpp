#include "core/exchange/alignment/alignment_import.h"
#include "core/exchange/alignment/detail/length_column.h"
#include "core/exchange/detail/quantity.h"
#include "core/schema/schema.h"

#include <set>

namespace tqra {
namespace {

using alignment::farthestM;
using alignment::LengthColumn;
using exchange::tidy;

std::size_t chainageColumn(const MappedTable& table) {
    const std::size_t column = table.requiredColumn("chainage");
    const std::string key = nameKey(table.headings[column]);
    for (std::size_t other = 0; key.starts_with('x') && other < table.headings.size(); ++other) {
        if (nameKey(table.headings[other]) == "y" + key.substr(1)) {
            throw table.fault(
                {table.headingLine}, column,
                Message("beside {0} it is a coordinate, and exits need chainages.", table.headings[other]));
        }
    }
    return column;
}

bool isOpen(const MappedTable& table, const TableRow& row, std::size_t column) {
    static const std::set<std::string> yes{"yes", "y",  "true", "1",    "open", "si",
                                           "s",   "ja", "oui",  "vero", "wahr", "vrai"};
    static const std::set<std::string> no{"no", "n", "false", "0", "closed", "nein", "non", "falso", "falsch", "faux"};
    const std::string key = nameKey(row.text(column));
    if (!alignment::isBlank(row.text(column)) && !yes.contains(key) && !no.contains(key)) {
        throw table.fault(row, column, Message("\"{0}\" is neither yes nor no.", row.text(column)));
    }
    return !no.contains(key);
}

/// Negative where there is none.
std::vector<double> widthsM(const MappedTable& table, const std::vector<TableRow>& rows, bool besideFeet) {
    constexpr double none = -1e9;
    const auto column = table.column("width");
    if (!column) {
        return std::vector(rows.size(), none);
    }
    const LengthColumn widths(table, *column, rows);
    if (besideFeet && !widths.statedUnitM()) {
        throw widths.doubt(Message("beside chainages in feet it may be in feet or in metres."));
    }
    const Range allowed = inputAt("/tunnel/exits/0/width_m")->range;
    std::vector<double> values = widths.metres(widths.statedUnitM().value_or(1), farthestM, none);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (values[row] != none && !allowed.holds(values[row])) {
            throw widths.outside(row, values[row], allowed.min, allowed.max);
        }
    }
    return values;
}

} // namespace

Import importExits(const MappedTable& table, const Project& project, double portalAM) {
    const std::vector<TableRow> rows = exchange::dataRows(table, 1);
    const LengthColumn chainages(table, chainageColumn(table), rows);
    const auto width = table.column("width");
    const std::optional<LengthColumn> neighbour =
        width ? std::optional(LengthColumn(table, *width, rows)) : std::nullopt;
    Import import;
    const double unitM = chainages.unitM(neighbour ? &*neighbour : nullptr, import.notes);
    const std::vector<double> drawnM = chainages.metres(unitM, farthestM);
    const std::vector<double> widths = widthsM(table, rows, alignment::isFoot(unitM));
    const auto open = table.column("open");
    const Stationing stationing{portalAM, project.tunnel.chainageFalls};
    const auto [lowestM, highestM] = std::minmax({tidy(portalAM), tidy(stationing.drawnM(project.tunnel.lengthM()))});
    std::map<double, Json> exits;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (drawnM[row] < lowestM || drawnM[row] > highestM) {
            throw chainages.outside(row, drawnM[row], lowestM, highestM);
        }
        const double chainageM = tidy(stationing.fromPortalAM(drawnM[row])) + 0;
        Json& exit = exits[chainageM];
        if (!exit.is_null()) {
            throw chainages.fault(row, Message("there is already an exit at {0} m.", drawnM[row]));
        }
        exit["chainage_m"] = chainageM;
        if (widths[row] > 0) {
            exit["width_m"] = widths[row];
        }
        if (open && !isOpen(table, rows[row], *open)) {
            exit["open"] = false;
        }
    }
    // Kilometres without their unit would all lie within a few metres of the portal.
    constexpr double kmPerM = 1e-3;
    if (!chainages.statedUnitM() && exits.rbegin()->first > 0 &&
        exits.rbegin()->first <= project.tunnel.lengthM() * kmPerM) {
        throw chainages.doubt(
            Message("in metres, all exits would be within {0} m of portal A.", exits.rbegin()->first));
    }
    import.notes.emplace_back("{0} exits, from {1} to {2} m, replace the {3} of the project.", exits.size(),
                              project.tunnel.stationing().drawnM(exits.begin()->first),
                              project.tunnel.stationing().drawnM(exits.rbegin()->first), project.tunnel.exits.size());
    if (portalAM != project.tunnel.chainageOriginM) {
        import.notes.emplace_back("Portal A is taken to be at {0} m of the table's chainage.", portalAM);
    }
    if (const auto without = std::ranges::count_if(widths, [](double widthM) { return widthM < 0; }); without > 0) {
        import.notes.emplace_back("{0} of them have no width and take the default, {1} m.", without, Exit().widthM);
    }
    for (const auto& [chainageM, exit] : exits) {
        import.values["/tunnel/exits"].push_back(exit);
    }
    return import;
}

double exitsPortalM(const MappedTable& table, const std::string& written) {
    std::optional<double> metres = alignment::numberIn(written);
    if (!metres) {
        const alignment::WrittenStation station = alignment::requiredStation(written);
        const double tableUnitM = LengthColumn(table, chainageColumn(table), table.rows).statedUnitM().value_or(1);
        const bool isInHundreds = station.restDigits == 1 || station.restDigits == 2;
        const bool isInFeet = station.unitM ? alignment::isFoot(*station.unitM) : isInHundreds;
        if (station.mayBeThousands || (!station.unitM && isInHundreds && !alignment::isFoot(tableUnitM))) {
            throw InputError(
                Message("\"{0}\" can be read in two ways. Write it as 1+250, 1250 m or 12+50 ft.", written));
        }
        metres = station.value() * (isInFeet && alignment::isFoot(tableUnitM) ? tableUnitM : station.unitM.value_or(1));
    }
    if (std::abs(*metres) > farthestM) {
        throw InputError(
            Message("\"{0}\" makes {1} {2} (allowed: {3} to {4}).", written, *metres, "m", -farthestM, farthestM));
    }
    return tidy(*metres);
}

} // namespace tqra
