#include "core/model/diagnostic.h"

#include <fmt/args.h>
#include <fmt/format.h>

#include <algorithm>
#include <ranges>

namespace tqra {
namespace {

std::string errorLines(const Diagnostics& diagnostics) {
    std::string lines;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity == Severity::Error) {
            lines += (lines.empty() ? "" : "\n") + diagnostic.text();
        }
    }
    return lines;
}

} // namespace

std::string numberText(double value) {
    return fmt::format("{:.7g}", value);
}

std::string Message::text() const {
    fmt::dynamic_format_arg_store<fmt::format_context> arguments;
    for (const std::string& value : values) {
        arguments.push_back(value);
    }
    return fmt::vformat(pattern, arguments);
}

std::string Diagnostic::place() const {
    std::string path;
    for (const auto part : std::views::split(pointer, '/')) {
        const std::string key(part.begin(), part.end());
        if (key.empty()) {
            continue;
        }
        if (key.find_first_not_of("0123456789") == std::string::npos) {
            path += "[" + key + "]";
        } else {
            path += (path.empty() ? "" : ".") + key;
        }
    }
    return line == 0 ? path : fmt::format("line {}{}{}", line, path.empty() ? "" : ", ", path);
}

std::string Diagnostic::text() const {
    const std::string where = place();
    return where.empty() ? message.text() : where + ": " + message.text();
}

bool hasErrors(const Diagnostics& diagnostics) noexcept {
    return std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity) != diagnostics.end();
}

InputError::InputError(Diagnostics diagnostics)
    : std::runtime_error(errorLines(diagnostics)), m_diagnostics(std::move(diagnostics)) {}

InputError::InputError(Message message, int line)
    : InputError(Diagnostics{{.message = std::move(message), .line = line}}) {}

} // namespace tqra
