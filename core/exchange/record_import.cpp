#include "core/exchange/record_import.h"

#include "core/base/rounding.h"
#include "core/hazards/collisions.h"
#include "core/risk/event_tree.h"
#include "core/risk/hazard_risks.h"
#include "core/schema/validation.h"

namespace tqra {

Import importRecord(const TunnelRecord& record, const Project& project) {
    requireValid(project);
    if (!record.accidents && !record.deaths && !record.fires) {
        throw InputError(Message("give the number of accidents, of deaths or of fires in those years."));
    }
    if (record.accidents == 0 && record.deaths > 0) {
        throw InputError(
            Message("there are deaths, but no accidents. Count the fatal ones among those with an injury."));
    }
    Project usual = project;
    Collisions& rates = usual.hazards.collisions;
    usual.frequency.siteFactor = rates.severityFactor = 1;
    rates.siteFactor = record.accidents ? 1 : rates.siteFactor;
    usual.hazards.dangerousGoods.enabled = false; // so that tankers' fires are among the fires
    Import import;
    const auto update = [&](const char* pointer, const Message& what, int seen, double perYear) {
        const double expected = perYear * record.years;
        if (expected <= 0) {
            throw InputError(
                Message("{0}: the project expects none, so there is no rate to update. Give it its traffic "
                        "first.",
                        what));
        }
        const double factor = withDigits(posteriorFactor(seen, expected, record.priorEvents), 4);
        import.values[pointer] = factor;
        import.notes.emplace_back("{0}: {1} in {2} years, where {3} were expected. Their rate is multiplied by {4}.",
                                  what, seen, record.years, withDigits(expected, 3), factor);
        return factor;
    };
    if (record.accidents) {
        rates.siteFactor = update("/hazards/collisions/site_factor", Message("Accidents with an injury"),
                                  *record.accidents, collisionRisk(usual).frequency);
    }
    if (record.deaths) {
        rates.severityFactor = update("/hazards/collisions/severity_factor", Message("Deaths in that many accidents"),
                                      *record.deaths, collisionRisk(usual).expectedDeaths);
    } else if (record.accidents && project.hazards.collisions.severityFactor != 1) {
        import.values["/hazards/collisions/severity_factor"] = 1;
        import.notes.emplace_back("The earlier factor on the deaths in each accident went with the earlier count of "
                                  "accidents, and is set back to 1.");
    }
    if (record.accidents || record.deaths) {
        import.notes.emplace_back("In all, collisions are now expected to cause {0} deaths a year, in place of {1}.",
                                  withDigits(collisionRisk(usual).expectedDeaths, 3),
                                  withDigits(collisionRisk(project).expectedDeaths, 3));
    }
    if (record.fires) {
        if (project.frequency.model == FrequencyModel::Anas) {
            throw InputError(
                Message("the ANAS tree has only the fires after accidents, so a count of fires cannot update it."));
        }
        update("/frequency/site_factor", Message("Fires"), *record.fires, buildEventTree(usual).nodes.at(0).frequency);
    }
    return import;
}

} // namespace tqra
