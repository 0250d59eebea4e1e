#include "app/cli/console.h"
#include "app/cli/import.h"
#include "app/cli/project_input.h"
#include "core/exchange/alignment/alignment_import.h"

#include <fmt/format.h>

namespace tqra::cli {
namespace {

struct AlignmentArguments {
    TableArguments table;
    Destination into;
    RoadChoice choice;
    Portals portals;
    bool preview = false;
};

Json listOf(const RoadFile& file) {
    Json list = Json::array();
    for (const ListedAlignment& alignment : file.alignments()) {
        Json profiles = Json::array();
        for (const ListedProfile& profile : alignment.profiles) {
            profiles.push_back(profile.name);
        }
        list.push_back({{"name", alignment.name}, {"profiles", profiles}});
    }
    return list;
}

/// Also puts what the file holds into `report`, and a note on the columns that are not used into `leftOut`.
Road roadIn(std::string_view bytes, const AlignmentArguments& given, Json& report, std::vector<Message>& leftOut,
            bool print) {
    if (const std::unique_ptr<RoadFile> file = RoadFile::open(bytes)) {
        if (!given.table.columns.empty()) {
            throw InputError(Message("--column is for tables, and this is LandXML or IFC."));
        }
        report["alignments"] = listOf(*file);
        return file->read(given.choice);
    }
    if (!(given.choice.alignment + given.choice.profile + given.choice.unit).empty()) {
        throw InputError(
            Message("--alignment, --profile and --unit are for LandXML and IFC. For a table, use --column."));
    }
    const MappedTable table = given.table.read(bytes, TableKind::Alignment);
    Road road = readRoad(table);
    report["columns"] = columnsUsed(table, print);
    report["columns_left_out"] = table.numbersLeftOut();
    leftOut = table.withColumnsLeftOut({});
    return road;
}

void printSections(const PlacedRoad& placed) {
    std::vector<std::vector<std::string>> rows{{"From", "Length (m)", "Gradient (%)", "Radius (m)"}};
    double fromM = 0;
    for (const Section& section : placed.sections) {
        rows.push_back({placed.stationing.text(fromM), fmt::format("{:.2f}", section.lengthM),
                        fmt::format("{:.3f}", section.gradientPct),
                        section.curveRadiusM == 0 ? "" : fmt::format("{:.0f}", section.curveRadiusM)});
        fromM += section.lengthM;
    }
    printTable(rows);
}

/// A preview is checked like an import, but not saved.
void conclude(const AlignmentArguments& given, const ProjectFile& file, Import import, Json report, bool asJson) {
    if (!given.preview) {
        given.into.save(file, import, given.table.file);
    } else {
        try {
            std::ignore = withImport(file.document, import, "");
        } catch (const InputError& error) {
            throw inFile(given.into.project, error.diagnostics());
        }
        import.notes.emplace_back("This is a preview: nothing was changed.");
    }
    report["values"] = import.values;
    printWithNotes(report, import.notes, asJson);
}

ExitStatus takeAlignment(const AlignmentArguments& given, bool asJson) {
    const ProjectFile file = openProject(given.into.project);
    Json report{{"columns", Json::array()}, {"columns_left_out", Json::array()}, {"alignments", Json::array()}};
    std::vector<Message> leftOut;
    PlacedRoad placed = parseFile(given.table.file, [&](std::string_view bytes) {
        return placeRoad(roadIn(bytes, given, report, leftOut, !asJson), given.portals, file.project);
    });
    placed.import.notes.insert(placed.import.notes.end(), leftOut.begin(), leftOut.end());
    if (!asJson) {
        printSections(placed);
    }
    conclude(given, file, placed.import, report, asJson);
    return Done;
}

ExitStatus takeExits(const AlignmentArguments& given, bool asJson) {
    const ProjectFile file = openProject(given.into.project);
    MappedTable table;
    Import import = parseFile(given.table.file, [&](std::string_view bytes) {
        table = given.table.read(bytes, TableKind::Exits);
        return importExits(table, file.project,
                           given.portals.a.empty() ? file.project.tunnel.chainageOriginM
                                                   : exitsPortalM(table, given.portals.a));
    });
    import.notes = table.withColumnsLeftOut(import.notes);
    conclude(given, file, import,
             {{"columns", columnsUsed(table, !asJson)}, {"columns_left_out", table.numbersLeftOut()}}, asJson);
    return Done;
}

} // namespace

void addAlignmentCommands(CommandLine& commands) {
    const auto given = std::make_shared<AlignmentArguments>();
    const auto add = [&](const char* name, auto take, const char* purpose, const char* example, const char* kinds) {
        Command command = commands.add(
            name, [given, take](const Arguments& arguments) { return take(*given, arguments.json); }, purpose, example);
        command.option("FILE", given->table.file, kinds).required();
        given->into.declare(command, true);
        given->table.declare(command);
        return command.flag("--preview", given->preview, "Show what was understood, and change nothing");
    };
    add("import-alignment", takeAlignment, "Take the gradients and curves from LandXML, IFC 4.3 or a table",
        "road.xml --alignment \"East tube\" --portal-a 12+450 --portal-b 13+050 --into tunnel.tqra",
        "A LandXML, IFC, CSV, TSV or XLSX file")
        .option("--alignment", given->choice.alignment, "Its name or number, where the file has several")
        .option("--profile", given->choice.profile, "Its name or number, where the alignment has several")
        .option("--unit", given->choice.unit, "Of a LandXML or IFC file that states none: m, km, cm, mm, ft or ftUS")
        .option("--portal-a", given->portals.a, "Its station, such as 12+450. Default: the start of the profile")
        .option("--portal-b", given->portals.b, "Its station, which may be the lower. Default: the end of the profile");
    add("import-exits", takeExits, "Take the exits from a table", "exits.csv --into tunnel.tqra",
        "A CSV, TSV or XLSX file")
        .option("--portal-a", given->portals.a,
                "The table's chainage of portal A, in metres or such as 12+450. Default: the project's");
}

} // namespace tqra::cli
