#pragma once

#include "core/base/json.h"
#include "core/risk/result.h"

#include <string>
#include <string_view>
#include <vector>

namespace tqra::cli {

/// Windows' console would otherwise show accents and signs in its old code page.
void makeConsoleUtf8();

/// Users' text on one line, without control characters that a terminal would act on.
[[nodiscard]] std::string plain(std::string_view text);

/// Prints rows in columns, words flush left and numbers flush right.
void printTable(const std::vector<std::vector<std::string>>& rows);

void printJson(const Json& json);

/// Shown on standard error if that is a terminal, and wiped at the end.
class ProgressBar {
public:
    explicit ProgressBar(std::string_view label);
    ProgressBar(const ProgressBar&) = delete;
    ProgressBar& operator=(const ProgressBar&) = delete;
    ~ProgressBar();

    void show(const RiskResult& soFar);

private:
    std::string m_label;
    std::size_t m_shownLength = 0;
};

} // namespace tqra::cli
