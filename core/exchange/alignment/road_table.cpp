#include "core/exchange/alignment/detail/gradient_column.h"
#include "core/exchange/alignment/detail/length_column.h"
#include "core/exchange/alignment/detail/road_building.h"
#include "core/exchange/alignment/road_file.h"
#include "core/exchange/detail/quantity.h"

#include <algorithm>
#include <cmath>
#include <complex>

namespace tqra {
namespace {

using alignment::farthestM;
using alignment::LengthColumn;

/// From each point to the next; east is real.
using Steps = std::vector<std::complex<double>>;

constexpr double highestM = 1e4;

class RoadTable {
public:
    explicit RoadTable(const MappedTable& table) : m_table(table) {
        std::optional<std::size_t> level = table.column("level");
        const bool hasPlaces = !table.columnsFor("chainage").empty() || !table.columnsFor("length").empty();
        if (!level && !hasPlaces && table.columnsFor("gradient").empty()) {
            level = heightColumn();
        }
        if (!level && table.columnsFor("gradient").empty() && table.columnsFor("length").empty()) {
            level = table.requiredColumn("level");
        }
        m_rows = exchange::dataRows(table, level ? 2 : 1);
        alignment::requireFewElements(m_rows.size(), table.headingLine);
        if (level) {
            m_levels.emplace(table, *level, m_rows);
        }
    }

    Road read() {
        if (const auto length = m_table.column("length"); length && !m_levels) {
            readLengths(columnAt(*length));
        } else if (m_table.column("chainage") || !m_table.column("easting")) {
            readChainages(m_table.requiredColumn("chainage"));
        } else if (m_table.column("northing")) {
            readCoordinates();
        } else {
            readChainages(loneX());
        }
        m_levels ? readLevels() : readGradients();
        return std::move(m_road);
    }

private:
    [[nodiscard]] LengthColumn columnAt(std::size_t column) const { return {m_table, column, m_rows}; }
    [[nodiscard]] const LengthColumn* levels() const { return m_levels ? &*m_levels : nullptr; }

    /// Beside coordinates alone, H is the level. Elsewhere it may be the height of the tunnel.
    [[nodiscard]] std::optional<std::size_t> heightColumn() const {
        for (std::size_t column = 0; column < m_table.headings.size(); ++column) {
            const std::string key = nameKey(m_table.headings[column]);
            const bool isHeight = key == "h" || key == "hm" || key == "height" || key == "heightm";
            if (isHeight && m_table.uses[column].role.empty() && nameKey(m_table.units[column]).size() <= 1) {
                return column;
            }
        }
        return std::nullopt;
    }

    /// X is a chainage only if no other column could be its Y.
    std::size_t loneX() {
        const std::size_t x = m_table.requiredColumn("easting");
        for (std::size_t column = 0; column < m_table.headings.size(); ++column) {
            const std::string& first = m_rows[0].text(column);
            const bool mayBeY = m_table.uses[column].role.empty() && first.size() > 2 &&
                                first.find_first_not_of("0123456789.,-' ") == std::string::npos;
            if (mayBeY || !nameKey(m_table.headings[x]).starts_with('x')) {
                throw m_table.fault({m_table.headingLine}, x,
                                    Message("it may be a chainage or a coordinate. Give it the role chainage, or "
                                            "another column the role northing (--column)."));
            }
        }
        m_road.notes.emplace_back("The column {0} is read as the chainage.", m_table.headings[x]);
        return x;
    }

    void readLengths(const LengthColumn& lengths) {
        m_road.stationUnitM = lengths.unitM(nullptr, m_road.notes);
        m_placesM = {0};
        for (const double lengthM : lengths.metres(m_road.stationUnitM, farthestM)) {
            if (lengthM < 0.01) {
                throw lengths.fault(m_placesM.size() - 1, Message("its length is not positive."));
            }
            m_placesM.push_back(m_placesM.back() + lengthM);
        }
        if (const std::vector<std::size_t> unused = m_table.columnsFor("chainage"); !unused.empty()) {
            m_road.notes.emplace_back("The lengths are added up from 0; the column {0} is not used.",
                                      m_table.headings[unused[0]]);
        }
    }

    void readChainages(std::size_t column) {
        const LengthColumn& chainages = m_across.emplace(m_table, column, m_rows);
        m_road.stationUnitM = chainages.unitM(levels(), m_road.notes);
        std::vector<double> drawnM = chainages.metres(m_road.stationUnitM, farthestM);
        if (const auto end = m_table.column("end_chainage"); end && !m_levels) {
            drawnM.push_back(lastEndM(columnAt(*end), drawnM));
        }
        const StationMark mark{0, drawnM[0], drawnM.back() < drawnM[0]};
        m_road.marks = {mark};
        for (std::size_t row = 0; row < drawnM.size(); ++row) {
            m_placesM.push_back(exchange::tidy(mark.falls ? drawnM[0] - drawnM[row] : drawnM[row] - drawnM[0]));
            // Reports list a point twice where one element ends and the next begins.
            const bool isRepeat = row > 0 && m_levels && drawnM[row] == drawnM[row - 1] && hasLevelOfRowBefore(row);
            if (row > 0 && m_placesM[row] <= m_placesM[row - 1] && !isRepeat) {
                throw chainages.fault(std::min(row, m_rows.size() - 1),
                                      Message("{0} m is not beyond the chainage before it.", drawnM[row]));
            }
        }
        requirePlausibleSpan(chainages);
        compareWithCoordinates();
    }

    /// They show a jump in the chainage, or a wrong unit.
    void compareWithCoordinates() {
        if (m_table.columnsFor("easting").size() != 1 || m_table.columnsFor("northing").size() != 1) {
            return;
        }
        Steps steps;
        try {
            steps = stepsInPlan(m_road.isInFeet() ? m_road.stationUnitM : 1);
        } catch (const InputError&) {
            return; // the chainages do not need them
        }
        for (std::size_t row = 0; row < steps.size(); ++row) {
            const double drawnM = m_placesM[row + 1] - m_placesM[row];
            if (std::abs(steps[row]) > 1 + 2 * drawnM && !m_across->statedUnitM()) {
                throw m_across->doubt(Message(
                    "it is too short for the coordinates, and may only number the points. If so, leave it out."));
            }
            if (std::abs(std::abs(steps[row]) - drawnM) > 1 + 0.05 * drawnM) {
                m_road.notes.emplace_back(
                    "Line {0} is {1} m from the one before by its chainage, but {2} m by its coordinates. Unless the "
                    "road curves that much, check the units, and look for a station equation.",
                    m_rows[row + 1].line, drawnM, std::abs(steps[row]));
                return;
            }
        }
    }

    [[nodiscard]] Steps stepsInPlan(double unstatedUnitM) const {
        constexpr double widestM = 1e8; // an easting may begin with the number of its zone
        const LengthColumn east = columnAt(m_table.requiredColumn("easting"));
        const LengthColumn north = columnAt(m_table.requiredColumn("northing"));
        const std::vector<double> eastM = east.metres(east.statedUnitM().value_or(unstatedUnitM), widestM);
        const std::vector<double> northM = north.metres(north.statedUnitM().value_or(unstatedUnitM), widestM);
        Steps steps;
        for (std::size_t row = 1; row < m_rows.size(); ++row) {
            steps.emplace_back(eastM[row] - eastM[row - 1], northM[row] - northM[row - 1]);
        }
        return steps;
    }

    [[nodiscard]] bool hasLevelOfRowBefore(std::size_t row) const {
        const auto level = m_table.column("level");
        return level && m_rows[row].text(*level) == m_rows[row - 1].text(*level);
    }

    double lastEndM(const LengthColumn& ends, const std::vector<double>& startsM) const {
        const std::vector<double> endsM = ends.metres(ends.statedUnitM().value_or(m_road.stationUnitM), farthestM);
        for (std::size_t row = 0; row + 1 < endsM.size(); ++row) {
            if (std::abs(endsM[row] - startsM[row + 1]) > alignment::meetingM) {
                throw ends.fault(row, Message("this stretch ends at {0} m, but the next starts at {1} m.", endsM[row],
                                              startsM[row + 1]));
            }
        }
        return endsM.back();
    }

    void readCoordinates() {
        const std::size_t northing = m_table.requiredColumn("northing");
        const LengthColumn& across = m_across.emplace(
            m_table, columnAt(northing).statedUnitM() ? northing : m_table.requiredColumn("easting"), m_rows);
        m_road.stationUnitM = across.unitM(levels(), m_road.notes);
        m_placesM = {0};
        std::complex<double> heading;
        for (const std::complex<double> step : stepsInPlan(m_road.stationUnitM)) {
            if ((step * std::conj(heading)).real() < 0) {
                throw across.fault(m_placesM.size(),
                                   Message("the line turns back here. The points must follow one line of the road, "
                                           "in order."));
            }
            heading = std::abs(step) > 0 ? step : heading;
            m_placesM.push_back(exchange::tidy(m_placesM.back() + std::abs(step)));
        }
        requirePlausibleSpan(across);
        m_road.notes.emplace_back(
            "The chainage is measured in plan from the first point, straight from point to point.");
    }

    void requirePlausibleSpan(const LengthColumn& column) const {
        constexpr double longestTunnelKm = 30;
        if (!column.statedUnitM() && m_placesM.size() > 1 && m_placesM.back() < longestTunnelKm) {
            throw column.doubt(Message("in metres, the road would be only {0} m long.", m_placesM.back()));
        }
    }

    [[nodiscard]] std::vector<double> curveSizesM(const char* role, double largestM) const {
        const auto column = m_table.column(role);
        if (!column) {
            return std::vector(m_rows.size(), 0.0);
        }
        const LengthColumn sizes = columnAt(*column);
        return sizes.metres(sizes.statedUnitM().value_or(m_road.isInFeet() ? m_road.stationUnitM : 1), largestM, 0);
    }

    void readLevels() {
        const double unitM = m_levels->unitM(&*m_across, m_road.notes);
        if (alignment::isFoot(unitM) != m_road.isInFeet()) {
            m_road.notes.emplace_back("The table mixes feet and metres, as its headings say. Check the gradients.");
        }
        if (const std::vector<std::size_t> unused = m_table.columnsFor("gradient"); !unused.empty()) {
            m_road.notes.emplace_back("The gradients come from the levels; the column {0} is not used.",
                                      m_table.headings[unused[0]]);
        }
        const std::vector<double> levelsM = m_levels->metres(unitM, highestM);
        const std::vector<double> lengthsM = curveSizesM("curve_length", 1e4);
        const std::vector<double> radiiM = curveSizesM("curve_radius", 1e6);
        std::vector<alignment::Pvi> points;
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            points.push_back(
                {m_placesM[row], levelsM[row], lengthsM[row] / 2, lengthsM[row] / 2, radiiM[row], m_rows[row].line});
        }
        alignment::layGrades(m_road, std::move(points));
    }

    void readGradients() {
        const std::vector<double> slopes = alignment::slopesIn(m_table, m_rows, m_road.notes);
        if (slopes.empty() || slopes.size() + 1 < m_placesM.size()) {
            throw m_table.fault(m_rows.back(), m_table.requiredColumn("gradient"), Message("there is no gradient."));
        }
        if (slopes.size() == m_placesM.size()) {
            constexpr double beyondAnyTunnelM = 1e5;
            m_road.lastGradeOpenFromM = m_placesM.back();
            m_placesM.push_back(m_placesM.back() + beyondAnyTunnelM);
        }
        for (std::size_t row = 0; row < slopes.size(); ++row) {
            if (m_placesM[row + 1] > m_placesM[row]) {
                m_road.grades.push_back(
                    {m_placesM[row], m_placesM[row + 1], slopes[row], slopes[row], false, m_rows[row].line});
            }
        }
        if (m_road.grades.empty()) {
            throw InputError(Message("the profile has fewer than two points."));
        }
        if (m_road.marks[0].falls) {
            m_road.notes.emplace_back("The chainage falls. A positive gradient is taken as uphill in the order of the "
                                      "rows, not in that of the chainage.");
        }
    }

    const MappedTable& m_table;
    std::vector<TableRow> m_rows;
    std::optional<LengthColumn> m_levels;
    std::optional<LengthColumn> m_across; ///< the chainages or a coordinate
    std::vector<double> m_placesM;        ///< of each row, and perhaps of the end of the last
    Road m_road;
};

} // namespace

Road readRoad(const MappedTable& table) {
    return RoadTable(table).read();
}

} // namespace tqra
