#include "core/model/tubes.h"
#include "core/schema/findings.h"

#include <fmt/format.h>

#include <cmath>
#include <set>

namespace tqra::validation {
namespace {

constexpr std::size_t maxIdBytes = 200;
constexpr std::size_t maxTextBytes = 100000;
constexpr std::size_t maxLogoBytes = 4000000;

class InputChecker {
public:
    InputChecker(const Project& project, Findings& findings) : m_project(project), m_findings(findings) {
        // A negative length is reported once, not again at every chainage.
        for (const Section& section : project.tunnel.sections) {
            m_lengthM += std::abs(section.lengthM);
        }
    }

    void checkMembers(const Input& record, const void* owner, const std::string& pointer) {
        for (const Input& input : record.members) {
            const std::string at = pointer + "/" + input.key;
            if (input.kind == InputKind::List) {
                checkList(input, owner, at);
            } else if (input.kind == InputKind::Record) {
                checkMembers(input, input.access.item(owner, 0), at);
                if (input.member("sd") != nullptr) {
                    checkDistribution(input, *static_cast<const Distribution*>(input.access.item(owner, 0)), at);
                }
            } else {
                std::visit([&](const auto& value) { check(input, value, at); }, input.access.get(owner));
            }
        }
    }

private:
    void checkList(const Input& list, const void* owner, const std::string& pointer) {
        const std::size_t count = list.access.count(owner).value_or(0);
        if (count == 0 && list.required) {
            m_findings.error(pointer, Message("the list is empty; at least one item is needed."));
        }
        if (!m_findings.requireAtMost(pointer, count, maxListItems)) {
            return;
        }
        const Input* idInput = list.member("id");
        std::set<std::string> ids;
        for (std::size_t index = 0; index < count; ++index) {
            const void* item = list.access.item(owner, index);
            checkMembers(list, item, itemPointer(pointer, index));
            const std::string id = idInput != nullptr ? std::get<std::string>(idInput->access.get(item)) : "";
            if (!id.empty() && !ids.insert(id).second) {
                m_findings.error(itemPointer(pointer, index, "id"),
                                 Message("\"{0}\" is used twice; each id must be different.", id));
            }
        }
    }

    bool inRange(double value, const Range& range, const std::string& unit, const std::string& pointer) {
        if (!range.holds(value)) {
            m_findings.error(pointer, Message("{0} is out of range (allowed: {1}).", value, allowedText(range, unit)));
        }
        return range.holds(value);
    }

    void check(const Input& /*input*/, std::monostate /*unset*/, const std::string& /*pointer*/) {}
    void check(const Input& /*input*/, bool /*flag*/, const std::string& /*pointer*/) {}

    void check(const Input& input, double value, const std::string& pointer) {
        constexpr double roundingM = 1e-6;
        if (input.isChainage() && input.key.find("chainage") != std::string::npos && m_lengthM > 0 &&
            (value < 0 || value > m_lengthM + roundingM)) {
            const Stationing drawing = m_project.tunnel.stationing();
            m_findings.error(
                pointer,
                drawing.isPlain()
                    ? Message("{0} is outside the tunnel (allowed: 0 to {1} m).", value, m_lengthM)
                    : Message("{0}, which is {1} m from portal A, is outside the tunnel (allowed: {2} to {3}).",
                              drawing.text(value), value, drawing.text(0), drawing.text(m_lengthM)));
        } else if (inRange(value, input.range, input.unit, pointer) && input.unit == "h" &&
                   value != std::floor(value)) {
            m_findings.error(pointer, Message("{0} is not a whole hour.", value));
        }
    }

    void check(const Input& input, const std::string& text, const std::string& pointer) {
        if (text.empty() && input.kind == InputKind::Text) {
            if (input.required) {
                m_findings.error(pointer, Message("this must not be empty."));
            }
            return;
        }
        if (const std::size_t most = input.key == "id"     ? maxIdBytes
                                     : input.key == "logo" ? maxLogoBytes
                                                           : maxTextBytes;
            text.size() > most && input.kind != InputKind::Changes) {
            m_findings.error(pointer, Message("this text is too long (allowed: up to {0} bytes).", most));
            return;
        }
        const auto requireAmong = [&](const auto& items) {
            if (findById(items, text) == nullptr) {
                m_findings.error(pointer, notDefined(items, text));
            }
        };
        switch (input.reference) {
        case Reference::Fire:
            return requireAmong(m_project.fires);
        case Reference::System:
            return findById(failingPartsOf(m_project), text) != nullptr ? void()
                                                                        : requireAmong(m_project.safety.systems);
        case Reference::Vent:
            return requireAmong(m_project.ventilation.vents);
        case Reference::Fan:
            return requireAmong(m_project.ventilation.jetFans);
        case Reference::Day:
            return requireAmong(m_project.traffic.days);
        case Reference::Substance:
            return requireAmong(m_project.hazards.dangerousGoods.substances);
        case Reference::Load:
            return requireAmong(m_project.hazards.dangerousGoods.loads);
        case Reference::Release:
            return requireAmong(m_project.hazards.dangerousGoods.releases);
        case Reference::Criterion:
            return requireAmong(m_project.risk.criteria);
        case Reference::None:
            break;
        }
    }

    template <class Value>
    void check(const Input& input, const std::vector<Value>& values, const std::string& pointer) {
        if (!m_findings.requireAtMost(pointer, values.size(), maxValues)) {
            return;
        }
        for (std::size_t index = 0; index < values.size(); ++index) {
            check(input, values[index], itemPointer(pointer, index));
        }
    }

    void check(const Input& input, const Curve& curve, const std::string& pointer) {
        if (!m_findings.requireAtMost(pointer, curve.size(), maxValues)) {
            return;
        }
        for (std::size_t index = 0; index < curve.size(); ++index) {
            const std::string at = itemPointer(pointer, index);
            inRange(curve[index].x, input.xRange, input.xUnit, at);
            inRange(curve[index].y, input.range, input.unit, at);
            if (index > 0 && curve[index].x < curve[index - 1].x) {
                m_findings.error(at, Message("{0} comes after {1}; the points must be in rising order.", curve[index].x,
                                             curve[index - 1].x));
            }
        }
    }

    void checkDistribution(const Input& input, const Distribution& distribution, const std::string& pointer) {
        using enum DistributionKind;
        const auto& [kind, mean, sd, min, max] = distribution;
        const double lowestAllowed = input.member("mean")->range.min;
        if (kind == Fixed) {
            return;
        }
        if (min && max && *min > *max) {
            m_findings.error(pointer + "/min", Message("{0} is above the highest value, {1}.", *min, *max));
        } else if (kind == Uniform && !(min && max)) {
            m_findings.error(pointer, Message("a uniform distribution needs both min and max."));
        } else if (kind == LogNormal && (mean <= 0 || max.value_or(1) <= 0)) {
            m_findings.error(pointer, Message("a log-normal distribution needs a mean, and any max, above 0."));
        } else if (kind == Normal && sd > 0 && !min && lowestAllowed >= 0) {
            m_findings.error(pointer + "/min",
                             Message("a normal distribution can go below {0}; give it a lowest value.", lowestAllowed));
        } else if (kind != Uniform && nominalValue(distribution) != mean) {
            m_findings.warning(pointer + "/mean",
                               Message("{0} is outside the limits at which the distribution is cut.", mean));
        }
    }

    const Project& m_project;
    Findings& m_findings;
    double m_lengthM = 0;
};

} // namespace

bool Findings::requireAtMost(const std::string& pointer, std::size_t count, std::size_t limit) {
    if (count > limit) {
        error(pointer, Message("{0} items are too many (allowed: up to {1}).", count, limit));
    }
    return count <= limit;
}

void Findings::requireSumOfOne(const std::string& pointer, double sum) {
    if (std::abs(sum - 1) > 1e-6) {
        error(pointer, Message("the probabilities sum to {0}; they must sum to 1.", sum));
    }
}

std::string itemPointer(const std::string& list, std::size_t index, const char* key) {
    return key != nullptr ? fmt::format("{}/{}/{}", list, index, key) : fmt::format("{}/{}", list, index);
}

Message allowedText(const Range& range, const std::string& unit) {
    const Message span =
        range.aboveMin ? Message("> {0} to {1}", range.min, range.max) : Message("{0} to {1}", range.min, range.max);
    return unit.empty() ? span : Message("{0} {1}", span, Message(unit));
}

void checkInputs(const Project& project, Findings& findings) {
    InputChecker(project, findings).checkMembers(projectSchema(), &project, "");
}

} // namespace tqra::validation
