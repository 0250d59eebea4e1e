#include "core/model/project.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {

std::vector<Choice> tubeChoices() {
    return {{"first", "First tube"}, {"second", "Second tube"}};
}

/// Here it only comes and goes. What differs in it is read and written as a project of its own, by core/project.
Input secondTubeInput() {
    return {.key = "second_tube",
            .label = "Second tube",
            .kind = InputKind::Changes,
            .help =
                "Left out: a single tube. Empty: a like tube beside it, with its traffic and fans the other way. It "
                "can hold changes to tunnel, ventilation, traffic and safety, written as an option's are.",
            .optional = true,
            .access = {.get =
                           [](const void* project) {
                               return static_cast<const Project*>(project)->secondTube ? InputValue(std::string("{}"))
                                                                                       : InputValue();
                           },
                       .set =
                           [](void* project, const InputValue& value) {
                               static_cast<Project*>(project)->secondTube =
                                   std::holds_alternative<std::monostate>(value) ? std::nullopt
                                                                                 : std::optional(SecondTube{});
                           }}};
}

std::vector<Input> crossPassageInputs() {
    return {
        input<&CrossPassages::holdsPersons>("holds_persons", "Room for")
            .within(0, 10000, "persons")
            .help("Until the other tube is closed and its last vehicle has left. Others wait at the door."),
        input<&CrossPassages::closingReliability>("closing_reliability", "Chance that the other tube is closed")
            .within(0, 1)
            .help("Together with the burning one."),
        input<&CrossPassages::lateClosureS>("late_closure_s", "Otherwise it is closed after")
            .within(0, maxTimeS, "s")
            .help("From detection, by the police or the crews."),
        input<&CrossPassages::pressureReliability>("pressure_reliability", "Chance of overpressure")
            .within(0, 1)
            .from(Status::Confirmed, "Rarvw Bijlage 4, art. 11.3: Dutch ventilation fails on under 0.02 of demands")
            .help("That the passage is kept at a higher pressure than the burning tube. It also fails with the fan "
                  "control."),
        input<&CrossPassages::crossingS>("crossing_s", "Time to cross")
            .within(0, 600, "s")
            .help("Without overpressure, people breathe the air at the door for this much longer."),
    };
}

} // namespace tqra::schema
