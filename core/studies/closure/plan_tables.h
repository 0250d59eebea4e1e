#pragma once

#include "core/studies/closure/plan_search.h"
#include "core/studies/study.h"

namespace tqra {

struct Listed {
    Planned planned;
    Message standing; ///< why it is in the list, or why it will not do
    bool isWorkable = true;
};

/// The standard error of the deaths in a toll: of the sampled fires, and of the collision rates' own statistics.
[[nodiscard]] double errorOf(const Toll& toll) noexcept;

/// The table of plans, and charts of the workable ones.
void addPlans(const std::vector<Listed>& plans, bool firstIsRecommended, const Project& project, StudyResult& study);

/// The shifts of the recommended plan, as a calendar, a table and a schedule.
void addSchedule(const Planned& planned, const Project& project, StudyResult& study);

} // namespace tqra
