#include "app/cli/command_line.h"

#include "core/base/version.h"
#include "core/model/project.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <limits>

namespace tqra::cli {
namespace {

/// Takes the sign off "3%", and refuses "0.03", which is more likely a fraction than a wish for 0.03 %.
std::string asPercent(std::string& text) {
    if (text.ends_with('%')) {
        text.pop_back();
    }
    double value = 0;
    const bool valid = CLI::detail::lexical_cast(text, value) && value >= 0.1 && value <= 50;
    return valid ? "" : text + " is not a percentage from 0.1% to 50%, such as 3%";
}

} // namespace

template <class Value>
Command& Command::option(const char* name, Value& value, const char* help) {
    CLI::Option* added = m_app.add_option(name, value, help);
    if constexpr (std::is_same_v<Value, std::vector<double>>) {
        added->delimiter(',')->allow_extra_args(false);
    }
    return *this;
}

template Command& Command::option(const char*, std::string&, const char*);
template Command& Command::option(const char*, double&, const char*);
template Command& Command::option(const char*, int&, const char*);
template Command& Command::option(const char*, std::optional<std::string>&, const char*);
template Command& Command::option(const char*, std::optional<double>&, const char*);
template Command& Command::option(const char*, std::optional<int>&, const char*);
template Command& Command::option(const char*, std::vector<std::string>&, const char*);
template Command& Command::option(const char*, std::vector<double>&, const char*);

Command& Command::flag(const char* name, bool& value, const char* help) {
    m_app.add_flag(name, value, help);
    return *this;
}

Command& Command::takesAnything() {
    m_app.allow_extras();
    return *this;
}

Command& Command::required() {
    m_app.get_options().back()->required();
    return *this;
}

Command& Command::within(double min, double max) {
    const std::string allowed = fmt::format("{} to {}", min, max);
    m_app.get_options().back()->check(
        [=](const std::string& text) {
            double value = 0;
            return CLI::detail::lexical_cast(text, value) && value >= min && value <= max
                       ? ""
                       : text + " is not a number from " + allowed;
        },
        allowed);
    return *this;
}

Command& Command::excludes(const char* name) {
    m_app.get_options().back()->excludes(name);
    return *this;
}

Command& Command::project() {
    return option("PROJECT", m_arguments.path, "A .tqra file").required();
}

Command& Command::designOption() {
    return option("--option", m_arguments.option, "Use this option in place of the base project");
}

Command& Command::effort() {
    option("--samples", m_arguments.samples,
           "Sample this many evacuations (with --precision: at most); uk and contraflow become monte_carlo")
        .within(1, maxSamples);
    m_app
        .add_option("--precision", m_arguments.precisionPct,
                    "Sample until the standard error is this share of the expected deaths, such as 3%")
        ->transform(CLI::Validator(asPercent, "PERCENT"));
    return seedAndThreads();
}

Command& Command::preview() {
    return flag("--preview", m_arguments.preview, "Only the first, rough answer that the window shows")
        .excludes("--samples");
}

Command& Command::seedAndThreads() {
    option("--seed", m_arguments.seed, "In place of the project's").within(0, std::numeric_limits<int>::max());
    return option("--threads", m_arguments.threads, "Default: all cores. Results do not depend on it").within(1, 4096);
}

Command& Command::detail() {
    option("--at", m_arguments.atN, "Tabulate the F-N curve at these numbers of deaths").within(1, 1e6);
    return flag("--tree", m_arguments.tree, "Include the event tree");
}

CommandLine::CommandLine(const char* footer)
    : m_app(std::make_unique<CLI::App>("TunnelQRA: the fire risk of road tunnels", "tunnelqra-cli")) {
    m_app->footer(footer);
    m_app->set_version_flag("--version", "TunnelQRA " + std::string(programVersion()));
    m_app->require_subcommand(1);
}

CommandLine::~CommandLine() = default;

Command CommandLine::add(const std::string& name, Action action, const std::string& purpose,
                         const std::string& example) {
    CLI::App* app = m_app->add_subcommand(name, purpose);
    app->footer("Example:\n  tunnelqra-cli " + name + " " + example);
    m_actions.emplace_back(app, std::move(action));
    return Command(*app, m_arguments).flag("--json", m_arguments.json, "Print one JSON object");
}

int CommandLine::execute(int argc, char** argv) {
    try {
        m_app->parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return m_app->exit(error) == 0 ? Done : BadInput;
    }
    return std::ranges::find_if(m_actions, [](const auto& entry) { return entry.first->parsed(); })
        ->second(m_arguments);
}

} // namespace tqra::cli
