#include "core/schema/schema.h"

#include "core/model/project.h"
#include "core/schema/detail/builder.h"

#include <ranges>

namespace tqra {
namespace {

using schema::input;

std::vector<Input> optionInputs() {
    Input changes = input<&DesignOption::changesJson>("changes", "Changes")
                        .help("The keys that differ from the base project. An object given for a list changes its "
                              "items by id, or by their place, such as #2.");
    changes.kind = InputKind::Changes;
    return {
        input<&DesignOption::id>("id", "Id").required().help("Names the option on the command line."),
        input<&DesignOption::name>("name", "Name").help("Shown in place of the id."),
        changes,
    };
}

std::vector<Input> citationInputs() {
    return {
        input<&Citation::path>("path", "Input")
            .required()
            .help("A JSON pointer, such as /tunnel/sections/0/length_m. It covers all below it."),
        input<&Citation::status, Citation>("status", "Status")
            .choices(schema::statusChoices())
            .help("How well the value is known."),
        input<&Citation::note, Citation>("note", "Source").help("Where the value comes from."),
    };
}

std::vector<Input> projectInputs() {
    using namespace schema;
    return {
        input<&Project::name>("name", "Name").help("The tunnel's name, as results show it."),
        input<&Project::description>("description", "Description").help("Free text."),
        input<&Project::jurisdiction>("jurisdiction", "Jurisdiction")
            .choices({{"uk", "United Kingdom"}, {"italy", "Italy"}})
            .help("Selects the leading criterion, the currency and values of the ALARP argument, and the report's "
                  "language. Left out: the first criterion leads, with the UK's values."),
        input<&Project::method>("method", "Method")
            .choices(methodChoices())
            .help("Selects the defaults of everything that the project does not set. The best estimate is held to real "
                  "fires; the others follow published papers, and can be far from them."),
        input<&Project::tunnel>("tunnel", "Tunnel").of(tunnelInputs()).required(),
        secondTubeInput(),
        input<&Project::crossPassages>("cross_passages", "Cross-passages")
            .of(crossPassageInputs())
            .help("With a second tube, the exits lead into it."),
        input<&Project::ambient>("ambient", "Weather").of(ambientInputs()),
        input<&Project::ventilation>("ventilation", "Ventilation").of(ventilationInputs()),
        input<&Project::traffic>("traffic", "Traffic").of(trafficInputs()),
        input<&Project::fires>("fires", "Fires")
            .of(designFireInputs())
            .library<fireLibrary>()
            .help("The design fires to which vehicles and event trees refer."),
        input<&Project::fireDevelopment>("fire_development", "Fire development").of(fireDevelopmentInputs()),
        input<&Project::fireSpread>("fire_spread", "Fire spread").of(fireSpreadInputs()),
        input<&Project::frequency>("frequency", "Fire frequency").of(frequencyInputs()),
        input<&Project::hazards>("hazards", "Other hazards")
            .of({input<&Hazards::collisions>("collisions", "Collisions").of(collisionInputs()),
                 input<&Hazards::dangerousGoods>("dangerous_goods", "Dangerous goods").of(dangerousGoodsInputs())}),
        input<&Project::safety>("safety", "Safety systems").of(safetyInputs()),
        input<&Project::egress>("egress", "People").of(egressInputs()),
        input<&Project::risk>("risk", "Assessment").of(riskInputs()),
        input<&Project::solver>("solver", "Smoke solver").of(solverInputs()),
        input<&Project::studies>("studies", "Studies").of(studiesInputs()),
        input<&Project::scenarios>("scenarios", "Scenarios")
            .of(scenarioInputs())
            .help("Single fires to simulate or play. They have no part in the F-N curve."),
        input<&Project::cfdCases>("cfd_cases", "CFD cases")
            .of(cfdCaseInputs())
            .help("Imported smoke, in place of the built-in solver's."),
        input<&Project::figures>("figures", "Figures").of(figureInputs()).help("How figures are exported."),
        input<&Project::report>("report", "Report").of(reportInputs()).help("What the Report page sets."),
        input<&Project::options>("options", "Options").of(optionInputs()).help("Named variants of this project."),
        input<&Project::sources>("sources", "Sources")
            .of(citationInputs())
            .help("Where the values in this file come from."),
    };
}

} // namespace

const Input* Input::member(std::string_view memberKey) const noexcept {
    const auto found = std::ranges::find(members, memberKey, &Input::key);
    return found == members.end() ? nullptr : &*found;
}

const Input& projectSchema() {
    static const Input root{.label = "Project", .kind = InputKind::Record, .members = projectInputs()};
    return root;
}

const Input* inputAt(std::string_view pointer) {
    const Input* current = &projectSchema();
    for (const auto part : std::views::split(pointer, '/')) {
        const std::string_view key(part.begin(), part.end());
        const bool isIndex = key.find_first_not_of("0123456789") == std::string_view::npos;
        if (current != nullptr && !isIndex && current->kind != InputKind::Changes) {
            current = current->member(key);
        }
    }
    return current;
}

} // namespace tqra
