#pragma once

#include "core/smoke/detail/kernels/columns.h"

namespace tqra::smoke {

/// The speed of each layer at a pack of faces. Vertical exchange is implicit, and solved by the Thomas algorithm.
template <class Pack>
class FaceColumn {
public:
    FaceColumn(const Arrays& arrays, int face, Step step)
        : a(arrays), m_face(face), m_stepS(step.durationS), m_area(load<Pack>(a.areaM2 + face)),
          m_meanSpeed((load<Pack>(a.addedFlow + face) + step.flowAtA) / m_area),
          m_stepPerVolume(m_stepS / a.cellLengthM / m_area) {
        for (int k = 0; k < a.layers; ++k) {
            m_speed[k] = load<Pack>(a.speedMS + at(k));
            m_density[k] = 1.0F - meanWithPrevious<Pack>(a.scalar[Deficit] + at(k));
        }
    }

    /// Returns the pressure added towards B. Beyond the first `count` faces the layers move as one: the step is not
    /// chosen to keep those stable.
    Pack advance(int count) {
        mix();
        const Pack buoyancy = push();
        if (overlaps<Pack>(m_face, a.plumes.begin, a.plumes.end + 1)) {
            lift(meanWithPrevious<Pack>(a.entrainment + m_face));
        }
        if (a.isVented) {
            dilute();
        }
        return firstLanes(buoyancy - project(solve(), firstLanes(load<Pack>(a.freedom + m_face), count)), count);
    }

private:
    [[nodiscard]] std::ptrdiff_t at(int layer) const { return layer * a.stride + m_face; }

    /// Turbulent exchange between layers, damped by the Richardson number.
    void mix() {
        const FittedConstants& fitted = a.fitted;
        const float perRichardson = 1 / fitted.dampingRichardson;
        const float perMomentumRichardson = 1 / fitted.momentumRichardson;
        const Pack height = meanWithPrevious<Pack>(a.heightM + m_face);
        const Pack heightSquared = height * height;
        const Pack wallShearSquared = (fitted.wallShear * fitted.wallShear) / heightSquared;
        const Pack halfStress = 0.5F * load<Pack>(a.wallStress + m_face);
        const Pack stirring = load<Pack>(a.stirringM2S2 + m_face) + 1e-8F;
        for (int k = 0; k + 1 < a.layers; ++k) {
            const Pack perSpacing = load<Pack>(a.perSpacingAbove + at(k));
            const Pack shear = magnitude(m_speed[k + 1] - m_speed[k]) * perSpacing;
            const Pack stability =
                (2 * gravity) * perSpacing * (m_density[k] - m_density[k + 1]) / (m_density[k] + m_density[k + 1]);
            const Pack stress = stirring + halfStress * (m_speed[k] * m_speed[k] + m_speed[k + 1] * m_speed[k + 1]);
            const Pack eddySpeed = squareRoot(stress + overturning * heightSquared * positive(-stability));
            const Pack neutral = load<Pack>(a.conductanceAboveM + at(k)) *
                                 (fitted.wallMixing * eddySpeed * height + fitted.shearMixing * heightSquared * shear);
            const Pack production = shear * shear + wallShearSquared * stress;
            const Pack forScalars = production + positive(stability) * perRichardson;
            const Pack forMomentum = production + positive(stability) * perMomentumRichardson;
            const Pack common = neutral * production / (forScalars * forMomentum); // one division serves both
            store(a.exchangeAbove + at(k), common * forMomentum);

            // Centred: upwind values would act as a viscosity that slows every front.
            const Pack net = meanWithPrevious<Pack>(a.upflowAbove + at(k));
            const Pack up = fitted.momentumMixingRatio * common * forScalars + 0.5F * net;
            m_massUp[k] = m_stepPerVolume * m_density[k] * up;
            m_massDown[k] = m_stepPerVolume * m_density[k + 1] * (up - net);
        }
        m_massDown[a.layers - 1] = Pack{};
    }

    /// Advection, pressure, slope and drag; returns the stack pressure.
    Pack push() {
        const Pack areaBefore = load<Pack>(a.areaM2 + m_face - 1);
        const Pack areaAfter = load<Pack>(a.areaM2 + m_face + 1);
        const Pack queueDrag = load<Pack>(a.queueDragPerM + m_face);
        const Pack meanSquare = m_meanSpeed * magnitude(m_meanSpeed);
        const float stepPerLength = m_stepS / a.cellLengthM;
        Pack stack{};
        for (int k = 0; k < a.layers; ++k) {
            const Pack speed = m_speed[k];
            const Pack before = load<Pack>(a.speedMS + at(k) - 1);
            const Pack after = load<Pack>(a.speedMS + at(k) + 1);
            const Pack flow = m_area * speed;
            const Pack fromBefore =
                positive(areaBefore * before + flow) * (1.0F - load<Pack>(a.scalar[Deficit] + at(k) - 1));
            const Pack fromAfter =
                smaller(areaAfter * after + flow, Pack{}) * (1.0F - load<Pack>(a.scalar[Deficit] + at(k)));
            const Pack advection = fromBefore * (before - speed) - fromAfter * (after - speed);

            const Pack lift = gravity * (1.0F - m_density[k]) * load<Pack>(a.climbM + at(k));
            const Pack head = lift + load<Pack>(a.pressure + at(k) - 1) - load<Pack>(a.pressure + at(k));
            stack += a.areaShare[k] * lift;

            // Drag acts on the departure from the mean speed, whose own drag is in the balance of the whole tube.
            const Pack drag = m_stepS * (load<Pack>(a.wallDragPerM + at(k)) + a.vehicleShare[k] * queueDrag);
            const Pack braking = drag * magnitude(speed);
            m_inertia[k] = m_density[k] * (1.0F + 2.0F * braking);
            m_momentum[k] = m_density[k] * (speed + braking * speed + drag * meanSquare) + stepPerLength * head +
                            0.5F * m_stepPerVolume * advection;
        }
        return stack;
    }

    /// The plume carries the momentum of what it takes in to where it lets it out.
    void lift(Pack entrainment) {
        Pack mass{};
        Pack momentum{};
        for (int k = 0; k < a.layers; ++k) {
            mass += a.intakeShare[k] * m_density[k];
            momentum += a.intakeShare[k] * m_density[k] * m_speed[k];
        }
        for (int k = 0; k < a.layers; ++k) {
            const Pack arriving = m_stepPerVolume * entrainment * (a.outletShare[k] / a.areaShare[k]);
            m_inertia[k] += arriving * mass;
            m_momentum[k] += arriving * momentum;
        }
    }

    /// Supplied air brings no speed along the tube, and so slows the layer that it enters.
    void dilute() {
        for (int height = 0; height < ventHeights; ++height) {
            const int k = height == 0 ? a.layers - 1 : 0;
            m_inertia[k] += m_stepPerVolume * meanWithPrevious<Pack>(a.supply[height] + m_face) * (1 / a.areaShare[k]);
        }
    }

    /// Leaves the free speeds in `m_speed` and their response to a common pressure gradient in `m_response`.
    /// Returns the gradient that makes them sum to the net flow.
    Pack solve() {
        Pack coupling[maxLayers];
        Pack fromBelow{};
        Pack couplingBelow{};
        Pack speed{};
        Pack response{};
        for (int k = 0; k < a.layers; ++k) {
            const Pack share = a.areaShare[k];
            const Pack perPivot = 1.0F / (share * m_inertia[k] + m_massDown[k] + fromBelow * (1.0F - couplingBelow));
            m_speed[k] = speed = (share * m_momentum[k] + fromBelow * speed) * perPivot;
            m_response[k] = response = (share + fromBelow * response) * perPivot;
            coupling[k] = couplingBelow = m_massDown[k] * perPivot;
            fromBelow = k + 1 < a.layers ? m_massUp[k] : Pack{};
        }
        Pack shortfall = m_meanSpeed;
        Pack meanResponse{};
        for (int k = a.layers - 1; k >= 0; --k) {
            m_speed[k] = speed = m_speed[k] + coupling[k] * speed;
            m_response[k] = response = m_response[k] + coupling[k] * response;
            shortfall -= a.areaShare[k] * speed;
            meanResponse += a.areaShare[k] * response;
        }
        return shortfall / meanResponse;
    }

    /// Stores the new speeds; returns the pressure that they lose to friction and to acceleration.
    Pack project(Pack gradient, Pack freedom) {
        Pack forwards{};
        Pack backwards{};
        for (int k = 0; k < a.layers; ++k) {
            const Pack departure = m_speed[k] + gradient * m_response[k] - m_meanSpeed;
            const Pack speed = withoutSubnormals(m_meanSpeed + freedom * departure);
            store(a.nextSpeedMS + at(k), speed);
            const Pack square = a.areaShare[k] * speed;
            forwards += square * positive(speed) * (1.0F - load<Pack>(a.scalar[Deficit] + at(k) - 1));
            backwards += square * smaller(speed, Pack{}) * (1.0F - load<Pack>(a.scalar[Deficit] + at(k)));
        }
        return load<Pack>(a.resistance + m_face) * (forwards - backwards) +
               load<Pack>(a.narrowing + m_face) * (forwards + backwards);
    }

    const Arrays& a;
    int m_face;
    float m_stepS;
    Pack m_area;
    Pack m_meanSpeed;
    Pack m_stepPerVolume;
    Pack m_speed[maxLayers];
    Pack m_density[maxLayers];
    Pack m_massUp[maxLayers];
    Pack m_massDown[maxLayers];
    Pack m_inertia[maxLayers];
    Pack m_momentum[maxLayers];
    Pack m_response[maxLayers];
};

template <class Pack>
TQRA_KERNEL float accelerateLayers(const Arrays& a, Step step, Reach reach) {
    Pack pressure{};
    for (int face = reach.begin; face <= reach.end; face += Pack::lanes) {
        const Pack added = FaceColumn<Pack>(a, face, step).advance(reach.end + 1 - face);
        store(a.facePressure + face, added);
        pressure += added;
    }
    return sumOfLanes(pressure);
}

} // namespace tqra::smoke
