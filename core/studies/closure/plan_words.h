#pragma once

#include "core/base/dates.h"
#include "core/base/message.h"
#include "core/model/studies.h"

namespace tqra {

/// @param weekday 0 is Monday; it may run on into further weeks
[[nodiscard]] Message dayName(int weekday);
[[nodiscard]] Message dayAndDate(Date day);
/// @param hour from any midnight
[[nodiscard]] std::string hourText(int hour);

/// Such as "Contraflow at 50 km/h, a fire crew".
[[nodiscard]] Message trafficWords(const ClosurePlan& plan);
/// Such as "Monday to Friday from 22:00 to 06:00".
[[nodiscard]] Message timeWords(const ClosurePlan& plan);
/// The user's name for it, or both of those.
[[nodiscard]] Message planName(const ClosurePlan& plan);

} // namespace tqra
