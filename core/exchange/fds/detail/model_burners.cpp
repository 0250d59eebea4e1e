#include "core/exchange/fds/detail/model_burners.h"

#include <algorithm>
#include <limits>

namespace tqra::fds {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

class BurnerReader {
public:
    explicit BurnerReader(const Namelists& model)
        : m_model(model), m_beginS(model.setting("TIME", "T_BEGIN").value_or(0)) {
        for (const Group& point : model.all("RAMP")) {
            m_ramps[point.text("ID")].points.push_back(&point);
        }
    }

    Burners read() {
        for (const Group& volume : m_model.all("INIT")) {
            if (volume.number("HRRPUV").value_or(0) > 0) {
                add(volume, volume);
            }
        }
        for (const char* name : {"OBST", "VENT"}) {
            for (const Group& group : m_model.all(name)) {
                if (const Group* surface = burningSurfaceOf(group)) {
                    add(group, *surface);
                }
            }
        }
        return std::move(m_burners);
    }

private:
    struct Ramp {
        std::vector<const Group*> points;
        std::optional<double> risesAtS;
    };

    [[nodiscard]] const Group* burningSurfaceOf(const Group& group) const {
        for (const auto& [key, ids] : group.values) {
            for (std::size_t face = 0; key.starts_with("SURF_ID") && face < ids.size(); ++face) {
                const Group* surface = m_model.find("SURF", ids[face]);
                if (surface != nullptr && (surface->has("HRRPUA") || surface->has("MLRPUA")) &&
                    !surface->has("IGNITION_TEMPERATURE")) {
                    return surface;
                }
            }
        }
        return nullptr;
    }

    /// The last time at which the ramp is still 0.
    double risesAtS(const std::string& id) {
        Ramp& ramp = m_ramps[id];
        if (!ramp.risesAtS) {
            const auto rise = std::ranges::find_if(
                ramp.points, [](const Group* point) { return point->number("F").value_or(0) > 0; });
            ramp.risesAtS = rise == ramp.points.begin() ? -never
                            : rise == ramp.points.end() ? never
                                                        : rise[-1]->number("T").value_or(0);
        }
        return *ramp.risesAtS;
    }

    /// When the group appears. Nothing if that depends on the run.
    [[nodiscard]] std::optional<double> switchedOnS(const Group& group) const {
        if (group.text("CTRL_ID").empty() && group.text("DEVC_ID").empty()) {
            return m_beginS;
        }
        const Group* device = m_model.find("DEVC", group.text("DEVC_ID"));
        if (device != nullptr && device->logical("INITIAL_STATE", false)) {
            return m_beginS;
        }
        return device != nullptr && device->text("QUANTITY") == "TIME" ? device->number("SETPOINT") : std::nullopt;
    }

    void add(const Group& group, const Group& burning) {
        if (group.has("XB")) {
            m_burners.places.add(group, m_model);
        }
        const std::string rampId = burning.text("RAMP_Q");
        const Group* ramp = m_model.find("RAMP", rampId);
        const bool rampIsSwitched =
            ramp != nullptr && !ramp->keyOutside("F FYI ID NUMBER_INTERPOLATION_POINTS T").empty();
        const std::optional<double> onS = switchedOnS(group);
        if (!onS || rampIsSwitched) {
            m_burners.switchedBy = onS ? rampId : group.text("CTRL_ID") + group.text("DEVC_ID");
            return;
        }
        // A ramp runs on the model's clock, but from the switch if there is one.
        const double risesS = ramp != nullptr ? risesAtS(rampId) : -never;
        const double startS = *onS > m_beginS ? *onS + std::max(0.0, risesS) : std::max(m_beginS, risesS);
        if (startS < m_burners.startS.value_or(never)) {
            m_burners.startS = startS;
        }
    }

    const Namelists& m_model;
    double m_beginS;
    std::map<std::string, Ramp> m_ramps;
    Burners m_burners;
};

} // namespace

Burners burnersOf(const Namelists& model) {
    return BurnerReader(model).read();
}

} // namespace tqra::fds
