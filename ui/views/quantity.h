#pragma once

#include <QCoreApplication>

#include <optional>
#include <vector>

namespace tqra {
struct Conditions;
struct Project;
struct Tenability;
} // namespace tqra

namespace tqra::ui {

struct Showing;

/// Something that can be plotted along the tunnel: at head height, or for the air speed over the whole section.
struct Quantity {
    Q_DECLARE_TR_FUNCTIONS(Quantity)

public:
    QString key;
    QString name;
    QString unit;
    /// Null for the air speed.
    double (*read)(const Conditions&, const Project&) = nullptr;
    /// Null where the project sets no limit.
    double (*limit)(const Tenability&) = nullptr;
    bool lowIsBad = false;

    [[nodiscard]] double at(const Showing& showing, double timeS, double chainageM) const;
    /// The least and the most of the whole fire, from a coarse sample.
    [[nodiscard]] std::pair<double, double> extremes(const Showing& showing) const;

    /// The first `profiled` have a profile; all have a map.
    [[nodiscard]] static std::vector<Quantity> all();
    static constexpr std::size_t profiled = 7;
};

} // namespace tqra::ui
