#pragma once

#include "core/base/diagnostic.h"
#include "core/model/project.h"
#include "core/schema/schema.h"

#include <cstddef>
#include <string>

/// The parts of validate().
namespace tqra::validation {

inline constexpr std::size_t maxListItems = 2000;
inline constexpr std::size_t maxValues = 100000; ///< in a list of numbers, texts or points

struct Findings {
    Diagnostics list;

    void error(std::string pointer, Message message) {
        list.push_back({Severity::Error, std::move(pointer), std::move(message)});
    }
    void warning(std::string pointer, Message message) {
        list.push_back({Severity::Warning, std::move(pointer), std::move(message)});
    }
    bool requireAtMost(const std::string& pointer, std::size_t count, std::size_t limit);
    /// Probabilities that must make up a whole.
    void requireSumOfOne(const std::string& pointer, double sum);
};

[[nodiscard]] std::string itemPointer(const std::string& list, std::size_t index, const char* key = nullptr);

/// "> 0 to 60000 m"
[[nodiscard]] Message allowedText(const Range& range, const std::string& unit);

/// All that the schema alone can tell: ranges, order of points, chainages, ids and references.
void checkInputs(const Project& project, Findings& findings);
void checkFrequency(const Project& project, Findings& findings);
void checkCfdCases(const Project& project, Findings& findings);
void checkVentilation(const Project& project, Findings& findings);
void checkHazards(const Project& project, Findings& findings);
void checkSafety(const Project& project, Findings& findings);
/// Inputs that are each in range, but together would exhaust the memory.
void checkSize(const Project& project, Findings& findings);

} // namespace tqra::validation
