#include "core/exchange/traffic/detail/count_scope.h"

#include "core/tables/words.h"

#include <algorithm>
#include <regex>
#include <set>

namespace tqra::counts {
namespace {

bool says(const MappedTable& table, std::size_t column, const std::regex& words) {
    constexpr std::size_t longestHeading = 200;
    return std::regex_search(folded((table.headings[column] + ' ' + table.units[column]).substr(0, longestHeading)),
                             words);
}

void refuseSeveralYears(const MappedTable& table, const std::vector<std::size_t>& used) {
    std::set<std::string> years;
    for (const std::size_t column : used) {
        for (const std::string& word : wordsOf(table.headings[column])) {
            if (word.size() == 4 && word >= "1950" && word <= "2100") {
                years.insert(word);
            }
        }
    }
    if (years.size() > 1 &&
        !std::ranges::all_of(used, [&](std::size_t column) { return table.uses[column].isGiven; })) {
        throw InputError(Message("the columns are for different years ({0}). Name those of one year, or leave the "
                                 "others out (--column none=COLUMN).",
                                 listText({years.begin(), years.end()})),
                         table.headingLine);
    }
}

} // namespace

void queryScope(const MappedTable& table, const CountColumns& columns, std::vector<Message>& notes) {
    static const std::regex perLane(
        R"((/|per |pro |je |par |por ) ?(lane|ln|corsia|spur|fahrstreifen|voie|carril)|vphpl)");
    static const std::regex bothWays(
        R"((two|2)[- ]?way|both|bi-?dire|all directions|beide|querschnitt|entramb|(due|doppio) sens|deux sens|ambos)");
    std::vector<std::size_t> used = columns.flow;
    used.insert(used.end(), columns.heavy.begin(), columns.heavy.end());
    used.insert(used.end(), columns.shares.begin(), columns.shares.end());
    refuseSeveralYears(table, used);
    const std::size_t flow = columns.flow[0];
    const bool lanesAreAdded = !table.columnsFor("lane").empty() || table.uses[flow].role == "lane_flow";
    if (says(table, flow, perLane) && !lanesAreAdded) {
        if (!table.uses[flow].isGiven) {
            throw table.fault({table.headingLine}, flow,
                              Message("these are the vehicles of one lane. Multiply them by the lanes or, if the tube "
                                      "has just one, name the column (--column flow=COLUMN)."));
        }
        notes.emplace_back("Check: the column {0} is for one lane, and is taken as all the traffic.",
                           table.headings[flow]);
    }
    if (says(table, flow, bothWays)) {
        notes.emplace_back("Check: the column {0} is for both directions. A one-way tube, and each tube of a twin, "
                           "carries about half of that.",
                           table.headings[flow]);
    }
}

} // namespace tqra::counts
