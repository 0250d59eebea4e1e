#pragma once

#include "app/cli/command_line.h"
#include "core/exchange/import.h"
#include "core/risk/scenario.h"
#include "core/tables/columns.h"

#include <variant>

namespace tqra::cli {

/// How to read a table.
struct TableArguments {
    std::string file;
    TableChoice choice;
    std::vector<std::string> columns;

    void declare(Command& command);
    [[nodiscard]] MappedTable read(std::string_view bytes, TableKind kind) const;
};

/// Which project an import changes.
struct Destination {
    std::string project;
    std::string output;

    void declare(Command& command, bool required);
    /// Checks the changed project and saves it.
    void save(const ProjectFile& file, const Import& import, const std::string& source) const;
};

/// The columns that have a role, which it also prints if asked.
[[nodiscard]] Json columnsUsed(const MappedTable& table, bool print);

/// Prints the object with the notes, or else the notes alone.
void printWithNotes(Json object, const std::vector<Message>& notes, bool asJson);

/// --scenario, or --key for one of the assessment's key scenarios.
void declareScenario(Command& command, Arguments& arguments, std::optional<int>& keyScenario);
[[nodiscard]] std::variant<NamedScenario, Scenario>
chosenScenario(const Project& project, std::optional<int> keyScenario, const Arguments& arguments);

void addImportCommands(CommandLine& commands);
void addAlignmentCommands(CommandLine& commands);
void addFdsCommands(CommandLine& commands);

} // namespace tqra::cli
