#pragma once

#include <optional>
#include <string>

namespace tqra {

/// How one figure is exported and shown in reports.
struct FigureStyle {
    std::string id;
    std::string title;
    double widthMm = 160;
    double heightMm = 100;
    int dpi = 300;
    std::string font;
    double fontSizePt = 9;
    bool legend = true;
    bool grey = false;
    std::optional<double> xMin;
    std::optional<double> xMax;
    std::optional<double> yMin;
    std::optional<double> yMax;
    bool operator==(const FigureStyle&) const = default;
};

} // namespace tqra
