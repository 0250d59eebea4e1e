#include "core/exchange/results/schedule_files.h"

#include "core/base/draws.h"
#include "core/base/version.h"
#include "core/tables/table.h"

#include <fmt/format.h>

namespace tqra {
namespace {

std::pair<std::string, long> dateAndHour(ClockHour time) {
    const Date day = std::chrono::floor<std::chrono::days>(time);
    return {dateText(day), static_cast<long>((time - day).count())};
}

std::string stampOf(ClockHour time) {
    auto [date, hour] = dateAndHour(time);
    std::erase(date, '-');
    return fmt::format("{}T{:02}0000", date, hour);
}

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char letter : text) {
        if (letter == '\n') {
            safe += "\\n";
        } else if (static_cast<unsigned char>(letter) >= ' ' && letter != '\x7f') {
            safe += letter == '\\' || letter == ';' || letter == ',' ? std::string{'\\', letter} : std::string{letter};
        }
    }
    return safe;
}

/// Folded to at most 75 bytes a line, and never within a character.
std::string contentLine(std::string_view text) {
    constexpr std::size_t foldFrom = 70;
    std::string line;
    std::size_t used = 0;
    for (const char byte : text) {
        if (used++ >= foldFrom && (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U) {
            line += "\r\n ";
            used = 2;
        }
        line += byte;
    }
    return line + "\r\n";
}

} // namespace

std::string iCalendarOf(const WorksSchedule& schedule, std::string_view tunnelName, const Wording& wording) {
    const std::string title = schedule.title.text(wording);
    const std::string summary = tunnelName.empty() ? title : fmt::format("{}: {}", tunnelName, title);
    const std::string now = stampOf(std::chrono::floor<std::chrono::hours>(std::chrono::system_clock::now())) + "Z";
    std::string file = contentLine("BEGIN:VCALENDAR") + contentLine("VERSION:2.0") +
                       contentLine(fmt::format("PRODID:-//TunnelQRA//{}//EN", programVersion()));
    for (const auto& [from, to] : schedule.shifts) {
        for (const std::string& line :
             {std::string("BEGIN:VEVENT"),
              fmt::format("UID:{}-{:016x}@tunnelqra", stampOf(from), Draws(0).named(summary).bits()), "DTSTAMP:" + now,
              "DTSTART:" + stampOf(from), "DTEND:" + stampOf(to), "SUMMARY:" + escaped(summary),
              "DESCRIPTION:" + escaped(schedule.traffic.text(wording)), std::string("END:VEVENT")}) {
            file += contentLine(line);
        }
    }
    return file + contentLine("END:VCALENDAR");
}

std::string tableOf(const WorksSchedule& schedule, const Wording& wording) {
    std::string csv = "from,to,hours,closure,traffic\n";
    for (const auto& [from, to] : schedule.shifts) {
        for (const auto& [date, hour] : {dateAndHour(from), dateAndHour(to)}) {
            csv += fmt::format("{} {:02}:00,", date, hour);
        }
        csv += fmt::format("{},{},{}\n", (to - from).count(), csvText(schedule.title.text(wording)),
                           csvText(schedule.traffic.text(wording)));
    }
    return csv;
}

} // namespace tqra
