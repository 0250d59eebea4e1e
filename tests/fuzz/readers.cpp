#include "tests/fuzz/readers.h"

#include "core/base/json_text.h"
#include "core/exchange/alignment/alignment_import.h"
#include "core/exchange/fds/cfd_import.h"
#include "core/exchange/fire_curve_import.h"
#include "core/exchange/results/result_json.h"
#include "core/exchange/traffic/traffic_import.h"
#include "core/project/options.h"
#include "core/risk/event_tree.h"

#include <cmath>
#include <sstream>

namespace tqra::fuzz {
namespace {

constexpr std::string_view divider = "\n@@@\n";

void mayRefuse(const auto& work) {
    try {
        work();
    } catch (const InputError& error) {
        if (std::string_view(error.what()).empty()) {
            throw std::logic_error("a refusal gives no cause");
        }
    }
}

void require(bool holds, const char* fault) {
    if (!holds) {
        throw std::logic_error(fault);
    }
}

const ProjectFile& smallProject() {
    static const ProjectFile file =
        parseProject(R"({"format": "tunnelqra-project", "version": 1, "tunnel": {"sections": [{"length_m": 400}]}})");
    return file;
}

void take(const Import& import) {
    for (const Message& note : import.notes) {
        std::ignore = note.text();
    }
    const Json document = withImport(smallProject().document, import, "file");
    require(!hasErrors(parseProject(formatJson(document)).diagnostics), "an import leaves a file that does not open");
}

void takeTraffic(const MappedTable& counts) {
    const auto first = [](const std::vector<std::string>& names) { return names.empty() ? "" : names.front(); };
    const std::string site = first(countOptions(counts, "").sites);
    const std::vector<std::string> directions = countOptions(counts, site).directions;
    const TrafficProfile profile =
        trafficProfile(counts, {site, first(directions), directions.size() > 1 ? directions[1] : ""});
    require(std::isfinite(profile.dailyFlow) && std::isfinite(profile.heavyShare.value_or(0)), "a flow is no number");
    take(importTraffic(profile, smallProject().project));
}

void takeRoad(const Road& road, const Portals& portals) {
    const PlacedRoad placed = placeRoad(road, portals, smallProject().project);
    for (const Section& section : placed.sections) {
        require(section.lengthM > 0 && std::isfinite(section.lengthM + section.gradientPct + section.curveRadiusM),
                "a section is empty or no number");
    }
    take(placed.import);
}

void takeRoads(std::string_view bytes) {
    const std::size_t at = bytes.find(divider);
    const std::string lines(at == std::string_view::npos ? "" : bytes.substr(at + divider.size()));
    Portals portals;
    std::istringstream typed(lines);
    std::getline(std::getline(typed, portals.a), portals.b);
    mayRefuse([&] {
        const std::unique_ptr<RoadFile> file = RoadFile::open(bytes.substr(0, at));
        if (!file) {
            return;
        }
        mayRefuse([&] { takeRoad(file->read(), {}); });
        for (const ListedAlignment& alignment : file->alignments()) {
            for (const ListedProfile& profile : alignment.profiles) {
                mayRefuse([&] {
                    takeRoad(file->read({alignment.name, profile.name, file->statesUnit() ? "" : "m"}), portals);
                });
            }
        }
    });
}

} // namespace

void project(std::string_view bytes) {
    mayRefuse([&] {
        const ProjectFile file = parseProject(bytes);
        for (const Diagnostic& diagnostic : file.diagnostics) {
            std::ignore = diagnostic.text();
        }
        require(parseJson(formatJson(file.document)).value == file.document, "a save alters the document");
        for (const Json& run : file.document.value("results", Json::array())) {
            mayRefuse([&] { std::ignore = toJson(readResult(run)); });
        }
        if (!hasErrors(file.diagnostics)) {
            for (const DesignOption& option : file.project.options) {
                std::ignore = applyOption(file.document, option.id);
            }
            require(std::isfinite(buildEventTree(file.project).fireFrequency), "the frequency of fires is no number");
        }
    });
}

void table(std::string_view bytes) {
    const Project& target = smallProject().project;
    const auto as = [&](TableKind kind) { return readMappedTable(bytes, kind); };
    mayRefuse([&] { takeTraffic(as(TableKind::Traffic)); });
    mayRefuse([&] { take(importFireCurve(as(TableKind::FireCurve), target, "lorry")); });
    mayRefuse([&] { take(importAlignment(as(TableKind::Alignment), target)); });
    mayRefuse([&] { take(importExits(as(TableKind::Exits), target)); });
    mayRefuse([&] { std::ignore = readMeasurements(as(TableKind::Measurements)); });
    mayRefuse([&] { std::ignore = readNumberColumns(bytes, std::array<std::string_view, 2>{"time_s", "chainage_m"}); });
}

void fds(std::string_view bytes) {
    const std::size_t at = bytes.find(divider);
    mayRefuse([&] {
        const DeviceLayout layout = readDeviceLayout(bytes.substr(0, at));
        const Recording recording =
            readDeviceFile(at == std::string_view::npos ? "" : bytes.substr(at + divider.size()), layout);
        take(importCfd(recording, smallProject().project, {.id = "case", .fireChainageM = 200}));
    });
}

void landxml(std::string_view bytes) {
    takeRoads(bytes);
}

void ifc(std::string_view bytes) {
    takeRoads(bytes);
}

} // namespace tqra::fuzz
