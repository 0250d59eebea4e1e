#pragma once

#include "core/base/curve.h"

#include <optional>
#include <string>
#include <vector>

namespace tqra {

enum class Method;

enum class ReportLanguage { English, Italian };

enum class ChapterKind {
    Summary,
    Tunnel,
    Method,
    Results,
    Why,
    Scenarios,
    Hazards,
    Cfd,
    Studies,
    Figures,
    Assumptions,
    Conclusions,
    Limits,
    References,
    EventTree,
    Inputs,
    Reproduction,
    Own
};

struct Chapter {
    ChapterKind kind = ChapterKind::Own;
    std::string title; ///< empty: the usual one
    std::string text;  ///< the user's, before what the program writes
    bool included = true;
    bool isAppendix = false;
    bool operator==(const Chapter&) const = default;
};

[[nodiscard]] std::vector<Chapter> usualChapters();

enum class CurveHazard { Judged, Fire, Collision, DangerousGoods, Total };
enum class CurveTube { Whole, First, Second };

/// One F-N curve of a composed figure: given as points, or else that of an assessment.
struct ComposedCurve {
    std::string name;
    std::string option;
    std::optional<Method> method;
    CurveHazard hazard = CurveHazard::Judged;
    CurveTube tube = CurveTube::Whole;
    std::string fire;
    Curve points;
    bool operator==(const ComposedCurve&) const = default;
};

enum class FigureView { FnCurves, SideView, Plan, Profile, Map, EscapeTimes };

/// F-N curves under criteria, or a view of one fire. Its size and style are the FigureStyle of the same id.
struct ComposedFigure {
    std::string id;
    std::string name;
    FigureView view = FigureView::FnCurves;
    bool inReport = true;
    std::vector<ComposedCurve> curves;
    std::vector<std::string> criteria;
    bool showsBands = false;
    std::string option;
    std::string scenario;    ///< a named one
    std::string sampledFire; ///< or one of an assessment, as JSON
    std::string quantity = "temperature";
    std::vector<double> timesS;
    bool operator==(const ComposedFigure&) const = default;
};

struct ReportSettings {
    std::optional<ReportLanguage> language; ///< left out: the jurisdiction's
    std::string client;
    std::string author;
    std::string checker;
    std::string number;
    std::string revision;
    std::string date;
    std::string logo; ///< a picture, in base64
    std::string wordTemplate;
    std::string recommendation;
    bool listsEveryScenario = false;
    std::vector<Chapter> chapters = usualChapters();
    std::vector<ComposedFigure> figures;
    bool operator==(const ReportSettings&) const = default;
};

} // namespace tqra
