// core/studies: questions that take many assessments to answer, and the one form of their answers.
#pragma once

#include "core/base/dates.h"
#include "core/base/diagnostic.h"
#include "core/base/json.h"
#include "core/model/criterion.h"

#include <functional>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace tqra {

struct Project;
struct RiskResult;
struct Tunnel;

/// Nothing, a number, the user's own text, or words of ours that can be translated.
using StudyCell = std::variant<std::monostate, double, std::string, Message>;

struct StudyColumn {
    std::string key;         ///< in JSON
    Message heading;         ///< with the unit
    bool forScripts = false; ///< such as an id, which people are not shown
};

struct StudyTable {
    std::string key;
    Message title;
    std::vector<StudyColumn> columns;
    std::vector<std::vector<StudyCell>> rows;
    /// If not empty, JSON repeats a row under this key: the first or, with no answer, null.
    std::string answerKey;
    bool firstRowIsAnswer = false;
    bool forScripts = false;
};

enum class SeriesStyle { Line, Dashed, Steps, Points, Band };

struct StudySeries {
    StudyCell name;
    SeriesStyle style = SeriesStyle::Line;
    std::vector<double> x;
    std::vector<double> y;   ///< empty for a Band
    std::vector<double> low; ///< an interval about y, or empty
    std::vector<double> high;
};

enum class ChartKind {
    Lines,
    FnCurves, ///< x is N and y is F; drawn as steps over the criterion's regions
    Bars,     ///< horizontal, from 0: each series has a y for each of `rows`
    HeatMap,  ///< each series is one of `rows`, with a y at each x; the y axis labels the colours
    Calendar, ///< each series is a week of `rows`, with closures from x to y, in hours from its Monday 00:00
};

struct StudyAxis {
    Message label;
    bool logarithmic = false;
};

struct StudyChart {
    std::string key;
    Message title;
    ChartKind kind = ChartKind::Lines;
    StudyAxis x;
    StudyAxis y;
    std::vector<StudyCell> rows;
    std::vector<StudySeries> series;
    std::optional<Criterion> criterion;
    double tunnelLengthM = 0; ///< for the criterion
};

/// A design that the user can adopt as an option.
struct Proposal {
    std::string id;
    Message name;
    std::string changesJson;
};

/// When a road is to be closed.
struct WorksSchedule {
    struct Shift {
        ClockHour from;
        ClockHour to;
    };

    Message title;
    Message traffic;
    std::vector<Shift> shifts;
};

/// Every study answers in this form, which the command line, the window and the report all show.
struct StudyResult {
    std::vector<Message> findings;                                      ///< the answer, in plain sentences
    std::vector<Message> notes;                                         ///< its limits
    std::vector<std::pair<std::string, std::optional<double>>> figures; ///< the answer for scripts, by JSON key
    std::vector<StudyTable> tables;
    std::vector<StudyChart> charts;
    std::vector<Proposal> proposals;
    std::optional<WorksSchedule> schedule;
};

struct StudyOptions {
    int threads = 0;
    std::stop_token stop;
    /// The share done, from one thread at a time.
    std::function<void(double)> onProgress;
    /// Asked before a full run. A result that it gives is used instead, with an error that pairs with no other.
    std::function<const RiskResult*(const Project&)> finishedRun;
    /// Is given each full run.
    std::function<void(const Project&, const RiskResult&)> onFullRun;
    /// Leaves out the parts that take the most assessments, and says so.
    bool isFirstAnswer = false;
};

/// Thrown by a study that was asked to stop.
struct StudyStopped {};

/// The document is the project's own, from which its options are made.
using StudyFunction = StudyResult(const Project& project, const Json& document, const StudyOptions& options);

// Each throws InputError if the project is not valid or the request makes no sense.
StudyFunction sizeFans;
StudyFunction compareOptions;
StudyFunction planClosure;
StudyFunction varyOneAtATime;
StudyFunction varyAllAtOnce;
StudyFunction weighMeasures;
StudyFunction searchDesigns;
StudyFunction checkDirective;
StudyFunction explainVerdict;
StudyFunction sizeExtraction;
StudyFunction planOutage;
StudyFunction chooseCategory;
StudyFunction compareWithReference;

struct Study {
    std::string_view id; ///< also its command
    Message title;
    Message purpose;
    std::string_view settings; ///< JSON pointer into the project
    StudyFunction* run = nullptr;
};

[[nodiscard]] std::span<const Study> studies();

/// Three significant digits; whole numbers up to a billion in full.
[[nodiscard]] Message rounded(double value);

/// Two, which is all that a risk is good for.
[[nodiscard]] Message roughly(double value);

/// In the drawing's chainage: "750 m" or "12+750".
[[nodiscard]] Message placeText(const Tunnel& tunnel, double chainageM);

[[nodiscard]] Message messageOf(const StudyCell& cell);
/// In English.
[[nodiscard]] std::string textOf(const StudyCell& cell);

/// The name, which is translated if it is a shipped one, or else the id.
template <class Item>
[[nodiscard]] Message displayName(const Item& item) {
    return item.name.empty() ? Message::verbatim(item.id) : Message(item.name);
}

} // namespace tqra
