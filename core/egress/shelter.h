#pragma once

#include "core/egress/exposure.h"

namespace tqra {

/// The air inside a closed vehicle, which follows that outside with a lag until heat breaks the windows.
class Cabin {
public:
    /// The settings must outlive this.
    Cabin(const Egress& egress, float ambientC) : m_egress(&egress), m_ambientC(ambientC), m_airC{ambientC} {}

    /// Lets time pass in this air, and returns what someone inside then meets.
    /// @param gas the hazard outside, without the radiation
    [[nodiscard]] Hazard advance(double durationS, const Hazard& gas, const Heat& heat, bool isMoving) noexcept;

    [[nodiscard]] bool hasFailed() const noexcept { return m_hasFailed; }

private:
    /// A value that follows another. Nearly all its steps are equally long, so the exponential is kept.
    struct Lag {
        float value = 0;
        float lastExponent = 0;
        float lastChange = 0;

        void follow(float outside, double ratePerS, double durationS) noexcept;
    };

    const Egress* m_egress;
    float m_ambientC;
    Lag m_airC;
    Lag m_toxicPerS;
    bool m_hasFailed = false;
};

} // namespace tqra
