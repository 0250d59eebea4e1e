#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace tqra {

/// Up to seven significant digits, whatever the locale.
[[nodiscard]] std::string numberText(double value);

/// An English sentence with its values apart, so that the window can translate it. {0}, {1}... mark their places.
struct Message {
    std::string pattern;
    std::vector<std::string> values;

    Message() = default;
    template <class... Values>
    explicit Message(std::string_view sentence, const Values&... given) : pattern(sentence), values{asText(given)...} {}

    [[nodiscard]] std::string text() const;
    bool operator==(const Message&) const = default;

private:
    template <class Value>
    static std::string asText(const Value& value) {
        if constexpr (std::is_arithmetic_v<Value>) {
            return numberText(static_cast<double>(value));
        } else {
            return std::string(value);
        }
    }
};

enum class Severity { Error, Warning };

struct Diagnostic {
    Severity severity = Severity::Error;
    std::string pointer; ///< JSON pointer into the project file; empty for the file as a whole
    Message message;
    int line = 0; ///< from 1; 0 where unknown

    /// "line 7, tunnel.exits[0].chainage_m"
    [[nodiscard]] std::string place() const;
    /// The place and the message.
    [[nodiscard]] std::string text() const;
    bool operator==(const Diagnostic&) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

[[nodiscard]] bool hasErrors(const Diagnostics& diagnostics) noexcept;

/// The user's input cannot be used. what() has a line for each error.
class InputError : public std::runtime_error {
public:
    explicit InputError(Diagnostics diagnostics);
    explicit InputError(Message message, int line = 0);

    [[nodiscard]] const Diagnostics& diagnostics() const noexcept { return m_diagnostics; }

private:
    Diagnostics m_diagnostics;
};

} // namespace tqra
