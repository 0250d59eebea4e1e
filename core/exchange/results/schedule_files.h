#pragma once

#include "core/studies/study.h"

namespace tqra {

/// One event for each shift (RFC 5545). The times have no zone, so they are those of the reader's clock.
[[nodiscard]] std::string iCalendarOf(const WorksSchedule& schedule, std::string_view tunnelName,
                                      const Wording& wording = {});

/// One row for each shift, as CSV.
[[nodiscard]] std::string tableOf(const WorksSchedule& schedule, const Wording& wording = {});

} // namespace tqra
