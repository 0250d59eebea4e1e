#include "app/cli/report.h"

#include "app/cli/console.h"
#include "app/cli/import.h"
#include "app/cli/project_input.h"
#include "core/exchange/fds/fds_input.h"
#include "core/schema/schema.h"
#include "core/tables/table.h"
#include "ui/common/text.h"
#include "ui/figures/figures.h"
#include "ui/report/findings.h"
#include "ui/report/report_figures.h"
#include "ui/report/report_files.h"
#include "ui/report/schedule_files.h"
#include "ui/report/word_styles.h"
#include "ui/runs/player.h"

#include <QApplication>
#include <QDir>
#include <QImage>
#include <fmt/format.h>

namespace tqra::cli {
namespace {

using ui::qs;

struct ReportArguments {
    std::string output;
    std::string language;
    std::string wordTemplate;
    std::string logo;
    bool savesResults = false;
    bool listsEveryScenario = false;
    std::vector<std::string> studies;
    std::vector<std::string> figures;
    std::vector<std::string> formats;
    std::optional<double> widthMm;
    std::optional<double> heightMm;
    std::optional<int> dpi;
    bool grey = false;
    std::optional<int> keyScenario;
    double stepS = ui::Figures::usualFrameStepS;

    [[nodiscard]] ui::Language chosenLanguage(const Project& project = {}) const {
        if (language.empty()) {
            return ui::reportLanguageOf(project).value_or(ui::Language::English);
        }
        const auto known = ui::languageWithCode(qs(language).toLower());
        if (!known) {
            throw InputError(Message("there is no language \"{0}\" (allowed: en, it).", plain(language)));
        }
        return *known;
    }

    [[nodiscard]] FigureStyle over(FigureStyle style) const {
        style.widthMm = widthMm.value_or(style.widthMm);
        style.heightMm = heightMm.value_or(style.heightMm);
        style.dpi = dpi.value_or(style.dpi);
        style.grey = grey || style.grey;
        return style;
    }
};

class Drawing {
public:
    explicit Drawing(ui::Language language = ui::Language::English) {
#ifndef Q_OS_WIN // which needs no display, and has no fonts off the screen
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_LOGGING_RULES", "default.warning=false"); // that platform warns of each window that it is given
#endif
        m_application.emplace(m_count, m_arguments.data());
        m_language.emplace(language);
    }

private:
    int m_count = 1;
    std::string m_name = "tunnelqra-cli";
    std::array<char*, 2> m_arguments{m_name.data(), nullptr};
    std::optional<QApplication> m_application;
    std::optional<ui::LanguageScope> m_language;
};

/// Before the work, so that a wrong path does not waste it.
QDir madeFolder(const QString& path) {
    if (!QDir().mkpath(path)) {
        throw InputError(Message("the folder {0} cannot be made.", plain(path.toStdString())));
    }
    return path;
}

/// The options and composed figures are made from the document, so the command line's effort goes there.
Json withEffort(Json document, const Project& project, const Arguments& arguments) {
    if (arguments.seed) {
        document["risk"]["seed"] = project.risk.seed;
    }
    if (arguments.samples || arguments.precisionPct) {
        document["risk"]["sample_limit"] = arguments.samples.value_or(project.risk.sampleLimit);
        document["risk"]["precision_pct"] = project.risk.precisionPct;
    }
    return document;
}

ui::Findings findingsFor(const ProjectFile& file, const ReportArguments& given, const Arguments& arguments,
                         bool isForReport) {
    const Project project = chosenProject(file, arguments.option, arguments);
    ui::Findings findings(withEffort(file.document, project, arguments), arguments.option.value_or(""));
    findings.project = project;
    findings.project.report.listsEveryScenario |= given.listsEveryScenario;
    findings.samples = runOptions(arguments).samples;
    if (!findings.saved.restore(file.document.value("results", Json::array()))) {
        fmt::print(stderr, "{}: warning: some of its saved results cannot be read, and are left out.\n",
                   plain(arguments.path));
    }
    std::vector<std::string> known;
    std::ranges::transform(studies(), std::back_inserter(known),
                           [](const Study& study) { return std::string(study.id); });
    for (const std::string& id : given.studies) {
        if (std::ranges::count(known, id) == 0) {
            throw InputError(Message("there is no study \"{0}\" (studies: {1}).", plain(id), listText(known)));
        }
    }
    ProgressBar bar("results");
    RunOptions options = runOptions(arguments);
    options.onProgress = [&](const RiskResult& soFar) { bar.show(soFar); };
    findings.complete(options, isForReport);
    for (const Study& study : studies()) {
        if (std::ranges::count(given.studies, study.id) > 0) {
            findings.addStudy(study, {.threads = arguments.threads});
        }
        if (findings.saved.answerOf(study) != nullptr && findings.answerOf(study.run) == nullptr) {
            fmt::print(stderr, "warning: the saved answer of {0} is out of date, and is left out. Use --study {0}.\n",
                       study.id);
        }
    }
    return findings;
}

void saveResults(const ui::Findings& findings, Json document, const std::string& path) {
    Json results = Json::array();
    findings.saved.addTo(results, document);
    document["results"] = results;
    saveProject(pathFromUtf8(path), document);
}

std::string logoFrom(const std::string& path) {
    return parseFile(path, [](std::string_view bytes) {
        const QByteArray picture(bytes.data(), std::ssize(bytes));
        if (QImage::fromData(picture).isNull()) {
            throw InputError(Message("this is not a PNG or JPEG picture."));
        }
        return picture.toBase64().toStdString();
    });
}

ExitStatus printFiles(const QStringList& files, const Arguments& arguments) {
    Json object{{"files", Json::array()}};
    for (const QString& file : files) {
        object["files"].push_back(file.toStdString());
        fmt::print("{}", arguments.json ? "" : plain(file.toStdString()) + "\n");
    }
    if (arguments.json) {
        printJson(object);
    }
    return Done;
}

ExitStatus report(const ReportArguments& given, const Arguments& arguments) {
    const ProjectFile file = openProject(arguments.path);
    const QString stem = madeFolder(qs(given.output))
                             .filePath(QFileInfo(qs(arguments.path)).completeBaseName() +
                                       (arguments.option ? qs("-" + safeFileName(*arguments.option)) : ""));
    if (given.savesResults && (arguments.samples || arguments.precisionPct || arguments.seed || arguments.method)) {
        throw InputError(Message("--save-results keeps the project's own results, so it cannot go with --samples, "
                                 "--precision, --seed or --method."));
    }
    const Drawing drawing(given.chosenLanguage(file.project));
    // Before the work, so that a fault in these does not waste it.
    const std::string& own = file.project.report.wordTemplate;
    const ui::WordStyles styles(!given.wordTemplate.empty() || own.empty()
                                    ? qs(given.wordTemplate)
                                    : QFileInfo(qs(arguments.path)).dir().filePath(qs(own)));
    const std::string logo = given.logo.empty() ? file.project.report.logo : logoFrom(given.logo);
    ui::Findings findings = findingsFor(file, given, arguments, true);
    if (given.savesResults) {
        saveResults(findings, file.document, arguments.path);
    }
    findings.project.report.logo = logo;
    return printFiles(ui::writeReport(findings, ui::composeReport(findings), styles, stem), arguments);
}

ExitStatus figures(const ReportArguments& given, const Arguments& arguments) {
    const ProjectFile file = openProject(arguments.path);
    const QDir folder = madeFolder(qs(given.output));
    const ui::Findings findings = findingsFor(file, given, arguments, false);
    const Drawing drawing(given.chosenLanguage(findings.project));
    const std::vector<ui::Figure> all = ui::ReportFigures::of(findings);
    std::vector<ui::Figure> wanted = given.figures.empty() ? all : std::vector<ui::Figure>();
    for (const std::string& id : given.figures) {
        wanted.push_back(requireById(all, id, ""));
    }
    QStringList files;
    for (const ui::Figure& figure : wanted) {
        for (const std::string& format :
             given.formats.empty() ? std::vector<std::string>{"pdf", "svg", "png", "csv"} : given.formats) {
            files << folder.filePath(qs(figure.id + "." + nameKey(format)));
            figure.save(files.back(), given.over(figure.styleIn(findings.project.figures)));
        }
    }
    return printFiles(files, arguments);
}

ExitStatus frames(const ReportArguments& given, const Arguments& arguments) {
    const Project project = chosenProject(openProject(arguments.path), arguments.option, arguments);
    const QDir folder = madeFolder(qs(given.output));
    const ui::Subject subject{project, chosenScenario(project, given.keyScenario, arguments), qs(arguments.scenario)};
    const Drawing drawing(given.chosenLanguage(project));
    const int count = ui::Figures::writeFrames(subject, folder.path(), given.stepS,
                                               given.over(ui::Figures::frameStyle(project.figures)),
                                               [](double /*share*/) { return true; });
    if (arguments.json) {
        printJson({{"folder", given.output}, {"frames", count}});
    } else {
        fmt::print("{} frames in {}\n", count, plain(given.output));
    }
    return Done;
}

void declareStyle(Command& command, ReportArguments& given) {
    const auto limited = [&](const char* key) {
        const Range range = inputAt(std::string("/figures/0/") + key)->range;
        command.within(range.min, range.max);
    };
    command.option("--width", given.widthMm, "In millimetres, in place of the project's style");
    limited("width_mm");
    command.option("--height", given.heightMm, "In millimetres");
    limited("height_mm");
    command.option("--dpi", given.dpi, "Of PNG files");
    limited("dpi");
    command.flag("--grey", given.grey, "Shades of grey in place of colours");
}

} // namespace

void drawComparison(const Comparison& comparison, const std::vector<FigureStyle>& styles, const std::string& folder) {
    const Drawing drawing;
    for (const ComparedReading& reading : comparison.readings) {
        const ui::Figure figure = ui::Figures::comparison(reading, comparison.fireChainageM);
        figure.save(madeFolder(qs(folder)).filePath(qs(figure.id + ".pdf")), figure.styleIn(styles));
    }
}

void writeScheduleFiles(const StudyResult& study, const std::string& tunnelName, const std::string& folder,
                        const std::string& language) {
    const Drawing drawing(ReportArguments{.language = language}.chosenLanguage());
    for (const QString& file :
         ui::ScheduleFiles::write(study, tunnelName, madeFolder(qs(folder)).filePath("schedule"))) {
        fmt::print(stderr, "Written: {}\n", plain(file.toStdString()));
    }
}

void addReportCommands(CommandLine& commands) {
    const auto given = std::make_shared<ReportArguments>();
    const auto add = [&](const char* name, auto action, const char* purpose, const char* example) {
        const auto checked = [given, action](const Arguments& arguments) {
            std::ignore = given->chosenLanguage(); // before the work
            return action(*given, arguments);
        };
        Command command = commands.add(name, checked, purpose, example);
        command.project()
            .designOption()
            .effort()
            .option("--output", given->output, "The folder to write to")
            .required()
            .option("--language", given->language, "en or it. Default: the project's");
        return command;
    };
    const char* studyHelp = "Run this study too, named as its command is. May be repeated";
    add("report", report, "Write a report as PDF, DOCX, ODT and XLSX", "tunnel.tqra --output report --study size-fans")
        .option("--study", given->studies, studyHelp)
        .option("--template", given->wordTemplate, "A DOCX or DOTX file whose styles the DOCX takes")
        .option("--logo", given->logo, "A PNG or JPEG picture for the cover")
        .flag("--every-scenario", given->listsEveryScenario,
              "List them all in the workbook, even if a saved result must be run again")
        .flag("--save-results", given->savesResults,
              "Keep the results in the project file, so that they need not be run again");
    Command pictures = add("figures", figures, "Write the report's figures as PDF, SVG, PNG and CSV",
                           "tunnel.tqra --output figures --figure f-n-curve --format pdf --grey");
    pictures.option("--study", given->studies, studyHelp)
        .option("--figure", given->figures, "Only this one, named as its file is. May be repeated")
        .option("--format", given->formats, "Only pdf, svg, png or csv. May be repeated");
    declareStyle(pictures, *given);
    Command film = add("frames", frames, "Write an evacuation as a sequence of PNG files",
                       "tunnel.tqra --scenario lorry --output frames --step 5");
    declareScenario(film, commands.arguments(), given->keyScenario);
    film.option("--step", given->stepS, "Seconds between frames. Default: 10").within(0.1, 600);
    declareStyle(film, *given);
}

} // namespace tqra::cli
