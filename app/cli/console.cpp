#include "app/cli/console.h"

#include "core/base/json_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace tqra::cli {
namespace {

bool errorsGoToTerminal() {
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(fileno(stderr)) != 0;
#endif
}

std::size_t characters(std::string_view utf8) {
    return static_cast<std::size_t>(
        std::ranges::count_if(utf8, [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80; }));
}

} // namespace

void makeConsoleUtf8() {
#ifdef _WIN32
    SetConsoleOutputCP(CP_UTF8);
#endif
}

std::string plain(std::string_view text) {
    std::string line(text);
    std::ranges::replace_if(
        line, [](char byte) { return static_cast<unsigned char>(byte) < 0x20; }, ' ');
    return line;
}

void printTable(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column) {
            widths[column] = std::max(widths[column], characters(row[column]));
        }
    }
    const auto holdsWords = [&](std::size_t column) {
        return std::any_of(rows.begin() + 1, rows.end(), [&](const auto& row) {
            return column < row.size() && row[column].find_first_of("abcdfghijklmnpqrsuvwxyz") != std::string::npos;
        });
    };
    std::vector<bool> flushLeft;
    for (std::size_t column = 0; column < widths.size(); ++column) {
        flushLeft.push_back(column == 0 || holdsWords(column));
    }
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - characters(row[column]), ' ');
            line += "  " + (flushLeft[column] ? plain(row[column]) + padding : padding + plain(row[column]));
        }
        fmt::print("{}\n", line.erase(line.find_last_not_of(' ') + 1));
    }
}

void printJson(const Json& json) {
    fmt::print("{}", formatJson(json));
}

ProgressBar::ProgressBar(std::string_view label) : m_label(plain(label)) {}

ProgressBar::~ProgressBar() {
    if (m_shownLength > 0) {
        std::fputs(('\r' + std::string(m_shownLength, ' ') + '\r').c_str(), stderr);
    }
}

void ProgressBar::show(const RiskResult& soFar) {
    if (!errorsGoToTerminal()) {
        return;
    }
    constexpr std::size_t width = 24;
    std::string line =
        fmt::format("{:.20} [{:<{}}] {:3.0f} %", m_label,
                    std::string(static_cast<std::size_t>(soFar.progress * width), '#'), width, 100 * soFar.progress);
    if (soFar.hasEstimate) {
        line += fmt::format("  {:.2e} deaths/year", soFar.expectedDeaths);
    }
    m_shownLength = std::max(m_shownLength, line.size());
    fmt::print(stderr, "\r{:<{}}", line, m_shownLength);
}

} // namespace tqra::cli
