#pragma once

#include "core/base/json.h"

#include <QCoreApplication>

#include <optional>
#include <vector>

namespace tqra::ui {

enum class Profile { Constant, Sag, Crest };

/// The few figures from which a whole project is made.
struct TunnelOutline {
    QString type;
    bool isTwin = false;
    double lengthM = 0;
    double widthM = 0;
    double heightM = 0;
    std::optional<double> exitSpacingM;
    std::optional<double> fanSpacingM;
    double aadt = 0;
    double hgvShare = 0;
    double speedKmH = 0;
    bool hasRushHours = false;
    bool hasExtraction = false;
    int lanes = 2;
    Profile profile = Profile::Constant;
    double gradientPct = 0;
    double originM = 0;
};

class TunnelTypes {
    Q_DECLARE_TR_FUNCTIONS(TunnelTypes)

public:
    /// Their figures are assumed, as usual for such tunnels.
    [[nodiscard]] static std::vector<TunnelOutline> all();
    [[nodiscard]] static Json projectOf(const TunnelOutline& outline, const std::string& name,
                                        const std::string& jurisdiction);
};

} // namespace tqra::ui
