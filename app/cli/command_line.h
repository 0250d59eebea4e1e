// app/cli: the commands of tunnelqra-cli.
#pragma once

#include "app/cli/commands.h"

#include <functional>
#include <memory>

namespace CLI {
class App;
}

namespace tqra::cli {

/// Declares what one command takes. The variables must outlive the parsing.
class Command {
public:
    Command(CLI::App& app, Arguments& arguments) : m_app(app), m_arguments(arguments) {}

    /// PROJECT
    Command& project();
    /// --option
    Command& designOption();
    /// --samples, --precision, --seed and --threads
    Command& effort();
    /// --seed and --threads
    Command& seedAndThreads();
    /// After --samples, which it excludes.
    Command& preview();
    /// --at and --tree
    Command& detail();

    /// A name without dashes is positional. Takes strings, doubles and ints: plain, optional or in a vector.
    template <class Value>
    Command& option(const char* name, Value& value, const char* help);
    Command& flag(const char* name, bool& value, const char* help);

    /// Lets any arguments pass unread.
    Command& takesAnything();

    // These three qualify the option that was declared last.
    Command& required();
    Command& within(double min, double max);
    Command& excludes(const char* name);

private:
    CLI::App& m_app;
    Arguments& m_arguments;
};

/// Hides the parser library, which is slow to compile, from the files that declare commands.
class CommandLine {
public:
    using Action = std::function<ExitStatus(const Arguments&)>;

    explicit CommandLine(const char* footer);
    ~CommandLine();

    /// Every command takes --json.
    Command add(const std::string& name, Action action, const std::string& purpose, const std::string& example);

    [[nodiscard]] Arguments& arguments() noexcept { return m_arguments; }

    [[nodiscard]] int execute(int argc, char** argv);

private:
    std::unique_ptr<CLI::App> m_app;
    Arguments m_arguments;
    std::vector<std::pair<const CLI::App*, Action>> m_actions;
};

} // namespace tqra::cli
