#include "core/exchange/alignment/detail/length_column.h"

#include "core/exchange/alignment/detail/road_building.h"
#include "core/exchange/detail/quantity.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace tqra::alignment {
namespace {

std::optional<double> unitOf(const MappedTable& table, std::size_t column) {
    static const std::set<std::string> metres{"metre", "metres", "meter", "meters", "metri", "masl", "mamsl", "maod",
                                              "mod",   "mahd",   "mslm",  "msnm",   "mngf",  "mnhn", "mnn"};
    static const std::set<std::string> surveyFeet{"usft", "usfeet", "ussurveyfeet", "ussurveyfoot", "sft"};
    const std::string& written = table.uses[column].unit;
    const std::string unit = nameKey(written);
    if (written.empty()) {
        return nameKey(table.headings[column]) == "km" ? std::optional(1000.0) : std::nullopt;
    }
    if (metres.contains(unit)) {
        return 1;
    }
    return unit == "feet" ? footM : surveyFeet.contains(unit) ? surveyFootM : table.factor(column);
}

/// 12.450, which may be either a decimal or a number of thousands, as a decimal.
std::optional<double> doubtfulIn(std::string text) {
    const std::size_t mark = text.find_first_of(".,");
    if (mark > 4 || text.size() != mark + 4) {
        return std::nullopt;
    }
    text[mark] = '.';
    return numberIn(text);
}

} // namespace

LengthColumn::LengthColumn(const MappedTable& table, std::size_t column, std::span<const TableRow> rows)
    : m_table(table), m_column(column), m_rows(rows), m_unitM(unitOf(table, column)) {
    requireFewElements(rows.size(), table.headingLine);
    const bool holdsChainages = table.uses[column].role.ends_with("chainage");
    for (const TableRow& row : rows) {
        const std::string& text = row.text(column);
        const bool isPlain = text.find_first_not_of("0123456789.,", text.starts_with('-') ? 1 : 0) == std::string::npos;
        auto& station = m_stations.emplace_back(isPlain ? std::nullopt : stationIn(text));
        if (station && !holdsChainages && (!station->unitM || station->restDigits > 0 || text[0] > '9')) {
            station.reset(); // other lengths may have their unit after them, and no more
        }
        m_mostRestDigits = std::max(m_mostRestDigits, station ? station->restDigits : 0);
    }
    const auto hasOwnUnit = [](const std::optional<WrittenStation>& station) { return station && station->unitM; };
    if (!m_unitM && !rows.empty() && std::ranges::all_of(m_stations, hasOwnUnit)) {
        m_unitM = m_stations[0]->unitM;
    }
}

double LengthColumn::unitM(const LengthColumn* other, std::vector<Message>& notes) const {
    const std::string& heading = m_table.headings[m_column];
    const double otherM = other != nullptr ? other->m_unitM.value_or(0) : 0;
    if (isInHundreds() && m_unitM == 1) {
        const auto isBelow20 = [](const auto& station) { return !station || std::abs(station->rest) < 20; };
        const auto isRound = [](const auto& station) { return !station || station->rest == 0; };
        if (std::ranges::all_of(m_stations, isBelow20) && !std::ranges::all_of(m_stations, isRound)) {
            throw fault(0, Message("these stations may be 20 m or 100 m apart. Write them in metres."));
        }
        notes.emplace_back("In the column {0}, 12+50 is read as 1250 m.", heading);
    }
    if (m_unitM) {
        return *m_unitM;
    }
    if (isFoot(otherM) && m_mostRestDigits < 3) {
        notes.emplace_back(
            "The column {0} has no unit, and is read in feet like {1}. If it is in metres, give its unit.", heading,
            m_table.headings[other->m_column]);
        return otherM;
    }
    if (isFoot(otherM)) {
        throw doubt(Message("it is written as if in metres, but {0} is in feet.", m_table.headings[other->m_column]));
    }
    if (isInHundreds()) {
        throw doubt(Message("a station such as 10+00 may be in feet or in metres."));
    }
    return 1;
}

double LengthColumn::stationM(std::size_t row, double unitM, bool areDecimals) const {
    WrittenStation station = *m_stations[row];
    const bool isOwnUnit = station.unitM && !(isFoot(*station.unitM) && isFoot(unitM));
    const double ownM = isOwnUnit ? *station.unitM : unitM;
    if (station.region != (m_stations[0] ? m_stations[0]->region : 0) && station.region > 1) {
        throw fault(row, Message("\"{0}\" is beyond a station equation, whose jump a table does not give. Use LandXML, "
                                 "IFC or coordinates.",
                                 m_rows[row].text(m_column)));
    }
    if (station.restDigits == 0) {
        if (station.mayBeThousands && !areDecimals) {
            throw fault(row, Message("\"{0}\" may be a decimal or a number of thousands. Write it without a thousands "
                                     "separator, or with another number of decimals.",
                                     m_rows[row].text(m_column)));
        }
        return station.value() * ownM;
    }
    if (isFoot(ownM)) {
        return station.value() * ownM;
    }
    // Beside 12+950, or in kilometres, 13+50 only lacks a zero.
    station.restDigits = isInHundreds() && ownM != 1000 ? 2 : 3;
    return station.value();
}

std::vector<double> LengthColumn::metres(double unitM, double largestM, std::optional<double> ifBlank) const {
    const NumberColumn numbers(m_table, m_column);
    // One level of 150,000 m shows that all such cells are decimals.
    bool areDecimals = unitM == 1000;
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const std::optional<WrittenStation>& station = m_stations[row];
        const double doubtful =
            station && station->mayBeThousands ? station->rest : doubtfulIn(m_rows[row].text(m_column)).value_or(0);
        areDecimals = areDecimals || std::abs(doubtful) * 1000 * unitM > largestM;
    }
    std::vector<double> values;
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const std::string& text = m_rows[row].text(m_column);
        if (ifBlank && isBlank(text)) {
            values.push_back(*ifBlank);
            continue;
        }
        const std::optional<double> decimal = areDecimals ? doubtfulIn(text) : std::nullopt;
        const double valueM =
            exchange::tidy(m_stations[row] ? stationM(row, unitM, areDecimals)
                                           : (decimal ? *decimal : numbers.required(m_rows[row])) * unitM);
        if (!(std::abs(valueM) <= largestM)) {
            throw outside(row, valueM, -largestM, largestM);
        }
        values.push_back(valueM);
    }
    return values;
}

InputError LengthColumn::fault(std::size_t row, Message cause) const {
    return m_table.fault(m_rows[row], m_column, std::move(cause));
}

InputError LengthColumn::outside(std::size_t row, double valueM, double minM, double maxM) const {
    return fault(row, Message("\"{0}\" makes {1} {2} (allowed: {3} to {4}).", m_rows[row].text(m_column), valueM, "m",
                              minM, maxM));
}

InputError LengthColumn::doubt(const Message& cause) const {
    const std::string flag = "--column " + m_table.uses[m_column].role + "=" + std::to_string(m_column + 1);
    return m_table.fault({m_table.headingLine}, m_column,
                         Message("{0} Give its unit ({1}:m, or :ft or :km).", cause, flag));
}

} // namespace tqra::alignment
