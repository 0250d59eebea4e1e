#include "core/model/project.h"
#include "core/schema/detail/builder.h"

namespace tqra::schema {
namespace {

std::vector<Input> chapterInputs() {
    return {
        input<&Chapter::kind>("kind", "Content")
            .choices({{"summary", "Summary"},
                      {"tunnel", "The tunnel and its traffic"},
                      {"method", "Method"},
                      {"results", "Results"},
                      {"why", "What carries the risk"},
                      {"scenarios", "Key scenarios"},
                      {"hazards", "All hazards"},
                      {"cfd", "Imported CFD against the built-in solver"},
                      {"studies", "Studies"},
                      {"figures", "Further figures"},
                      {"assumptions", "What the verdict rests on"},
                      {"conclusions", "Conclusions"},
                      {"limits", "Limits of the model"},
                      {"references", "References"},
                      {"event_tree", "Event tree"},
                      {"inputs", "Inputs and their sources"},
                      {"reproduction", "Reproducing these results"},
                      {"own", "Your own chapter"}})
            .help("What the program writes into it. A chapter with nothing to say is left out."),
        input<&Chapter::title>("title", "Title").help("Empty: the usual one."),
        input<&Chapter::text>("text", "Your text")
            .help("It comes first in the chapter. Each line is a paragraph, and one that starts with a dash and a "
                  "space is an item "
                  "of a list."),
        input<&Chapter::included>("included", "Included").help("A chapter that is not included keeps its text."),
        input<&Chapter::isAppendix>("appendix", "Appendix").help("Appendices come last, and have letters."),
    };
}

std::vector<Input> curveInputs() {
    return {
        input<&ComposedCurve::name>("name", "Name").help("In the legend. Empty: made from the choices."),
        input<&ComposedCurve::option>("option", "Design").help("An option's id. Empty: the base design."),
        input<&ComposedCurve::method>("method", "Method").choices(methodChoices()).help("Left out: the design's own."),
        input<&ComposedCurve::hazard>("hazard", "Hazard")
            .choices({{"judged", "Those that are judged"},
                      {"fire", "Fires"},
                      {"collision", "Collisions"},
                      {"dangerous_goods", "Dangerous goods"},
                      {"total", "All hazards"}})
            .help("Those that are judged are the leading criterion's."),
        input<&ComposedCurve::tube>("tube", "Tube")
            .choices({{"whole", "Whole tunnel"}, {"first", "First tube"}, {"second", "Second tube"}})
            .help("Of a twin."),
        input<&ComposedCurve::fire>("fire", "Fire").help("A design fire's id, for the curve of that fire alone."),
        input<&ComposedCurve::points>("points", "Points")
            .above(0, 1000, "1/year")
            .against(0.1, 1e6, "deaths")
            .help("A curve from elsewhere, such as an earlier study, in place of an assessment."),
    };
}

std::vector<Input> composedFigureInputs() {
    return {
        input<&ComposedFigure::id>("id", "Id").required().help("Names its files, and its style among the figures."),
        input<&ComposedFigure::name>("name", "Name").help("Its caption in the report."),
        input<&ComposedFigure::view>("view", "View")
            .choices({{"fn_curves", "F-N curves"},
                      {"side", "Smoke from the side"},
                      {"plan", "People and vehicles in plan"},
                      {"profile", "Profile along the tunnel"},
                      {"map", "Space-time map"},
                      {"escape_times", "Available and required escape time"}})
            .help("All but the first are of one fire."),
        input<&ComposedFigure::inReport>("in_report", "In the report").help("Among its further figures."),
        input<&ComposedFigure::curves>("curves", "Curves").of(curveInputs()).help("Of an F-N figure."),
        input<&ComposedFigure::criteria>("criteria", "Criteria")
            .help("Their ids, from the project's or the shipped ones."),
        input<&ComposedFigure::showsBands>("bands", "Bands of sampling error").help("At 95 %, round each curve."),
        input<&ComposedFigure::option>("option", "Design").help("An option's id. Empty: the base design."),
        input<&ComposedFigure::scenario>("scenario", "Scenario").help("The id of the named scenario that is shown."),
        input<&ComposedFigure::sampledFire>("sampled_fire", "Sampled fire")
            .help("In its place, a fire of an assessment, as the window saves it."),
        input<&ComposedFigure::quantity>("quantity", "Quantity")
            .help("Of a profile or a map, such as temperature, visibility or co."),
        input<&ComposedFigure::timesS>("times_s", "Times")
            .within(0, maxTimeS, "s")
            .help("From ignition. Each gives one picture, or one line of a profile."),
    };
}

} // namespace

std::vector<Input> reportInputs() {
    const char* onCover = "For the control table on the cover.";
    return {
        input<&ReportSettings::language>("language", "Language of the report")
            .choices({{"en", "English"}, {"it", "Italian"}})
            .help("Left out: the jurisdiction's."),
        input<&ReportSettings::client>("client", "Client").help(onCover),
        input<&ReportSettings::author>("author", "Author").help(onCover),
        input<&ReportSettings::checker>("checker", "Checked by").help(onCover),
        input<&ReportSettings::number>("number", "Document number").help(onCover),
        input<&ReportSettings::revision>("revision", "Revision").help(onCover),
        input<&ReportSettings::date>("date", "Date").help("As it is to be printed. Empty: the day of writing."),
        input<&ReportSettings::logo>("logo", "Logo").help("A PNG or JPEG picture, in base64."),
        input<&ReportSettings::wordTemplate>("template", "Word template")
            .help("A DOCX or DOTX file whose styles the DOCX takes. A relative path starts at the project's folder."),
        input<&ReportSettings::recommendation>("recommendation", "Recommendation")
            .help("Yours, for the summary and the conclusions. Empty: one that follows from the verdict."),
        input<&ReportSettings::listsEveryScenario>("every_scenario", "List every scenario in the workbook")
            .help("A saved result keeps only its key scenarios, so this runs it again."),
        input<&ReportSettings::chapters>("chapters", "Chapters").of(chapterInputs()).help("In their order."),
        input<&ReportSettings::figures>("figures", "Composed figures")
            .of(composedFigureInputs())
            .help("F-N curves and views of fires that you have put together."),
    };
}

} // namespace tqra::schema
