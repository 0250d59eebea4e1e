#pragma once

#include <string>
#include <vector>

namespace tqra {

/// The columns whose headings are the hours of a day, or its quarters: "hour_07", "7:00-8:00 AM", "V00" to "V95".
[[nodiscard]] std::vector<std::size_t> columnsOfHours(const std::vector<std::string>& headings);

/// The times that such headings stand for, as timeIn() reads them. Empty if they do not say, and do not fill a day.
[[nodiscard]] std::vector<std::string> timesOfColumns(const std::vector<std::string>& headings);

/// The role of the days that a heading stands for: "date", "weekday", or "day" for "Day 3" and "18/03". Empty if it is
/// none.
[[nodiscard]] std::string roleOfDayHeading(const std::string& heading);

/// The columns whose headings are days, if there are several. Means of the others are not among them.
[[nodiscard]] std::vector<std::size_t> columnsOfDays(const std::vector<std::string>& headings);

} // namespace tqra
