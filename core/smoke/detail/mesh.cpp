#include "core/smoke/detail/mesh.h"

#include "core/base/message.h"
#include "core/smoke/detail/closure.h"
#include "core/smoke/detail/section_shape.h"
#include "core/smoke/detail/tube_integrals.h"

#include <cmath>
#include <numeric>

namespace tqra::smoke {

namespace {

/// Calls `visit(index, share)` for each of `count` unit intervals, from 0 on, that overlaps [from, to].
template <class Visit>
void forEachOverlap(double from, double to, int count, Visit visit) {
    for (int index = static_cast<int>(std::clamp<double>(from, 0, count)); index < count && index < to; ++index) {
        visit(index, std::min<double>(to, index + 1) - std::max<double>(from, index));
    }
}

/// Repeats the first and last of `count` values into the padding, so that idle lanes see a sound geometry.
void pad(float* row, int count) {
    std::fill_n(row - rowPadding, rowPadding, row[0]);
    std::fill_n(row + count, rowPadding, row[count - 1]);
}

int countCells(const SmokeCase& smokeCase) {
    const SolverSettings& solver = smokeCase.solver;
    const double cells = smokeCase.tube.lengthM() / solver.cellLengthM;
    const bool stable = solver.timeStepFactor > 0 && solver.timeStepFactor <= 1;
    if (!(stable && cells > 0 && cells < 1e6 && solver.layers >= 1 && solver.layers <= maxLayers)) {
        throw Failure(Message("The smoke solver cannot divide this tunnel into cells, layers and steps."));
    }
    return std::max(1, static_cast<int>(std::lround(cells)));
}

} // namespace

/// Means over each cell that only the faces need.
struct Mesh::CellShapes {
    std::vector<float> gradient;
    std::vector<float> wallStress;
    std::vector<float> widthAboveM; ///< layered, without padding
};

Mesh::Mesh(const SmokeCase& smokeCase) : Mesh(smokeCase, {}) {}

Mesh::Mesh(const SmokeCase& smokeCase, const FittedConstants& fitted)
    : m_cells(countCells(smokeCase)), m_cellLengthM(smokeCase.tube.lengthM() / m_cells) {
    arrays.fitted = fitted;
    arrays.layers = smokeCase.solver.layers;
    arrays.isVented = smokeCase.isVented();
    arrays.cellLengthM = static_cast<float>(m_cellLengthM);
    allocate();
    divideLayers(crossSectionAt(smokeCase.tube, smokeCase.fire.chainageM));
    shapeFaces(shapeCells(smokeCase.tube));
    sumResistances(smokeCase.tube);
    brakeLayersAtLosses(smokeCase.tube);
    if (const double forced = smokeCase.forcedAirSpeedMS.value_or(0); forced != 0) {
        arrays.freedom[forced > 0 ? 0 : m_cells] = 0;
    }
}

void Mesh::allocate() {
    Arrays& a = arrays;
    // An odd number of cache lines keeps the layers of an array out of each other's cache sets.
    a.stride = (((m_cells + 2 * rowPadding) / rowPadding + 1) | 1) * std::ptrdiff_t{rowPadding};
    const auto perLayer = {&a.areaShare, &a.intakeShare, &a.outletShare, &a.coreShare, &a.fanShare, &a.vehicleShare};
    const auto rows = {&a.volumeM3,          &a.heightM,       &a.beamLengthM,   &a.areaM2,       &a.wallStress,
                       &a.resistance,        &a.narrowing,     &a.freedom,       &a.entrainment,  &a.stirringM2S2,
                       &a.queueDragPerM,     &a.heatDemand,    &a.burning,       &a.heating,      &a.expansion,
                       &a.meanDeficit,       &a.fanDeficit,    &a.addedFlow,     &a.facePressure, &a.supply[0],
                       &a.supply[1],         &a.extraction[0], &a.extraction[1], &a.coreWeight,   &a.coldExtraction[0],
                       &a.coldExtraction[1], &a.nozzleThrust,  &a.intoShafts,    &a.fromShafts,   &a.ventGain};
    std::vector layered{&a.thicknessM,        &a.liningM2,    &a.climbM,        &a.wallDragPerM,  &a.perSpacingAbove,
                        &a.conductanceAboveM, &a.speedMS,     &a.upflowAbove,   &a.convection,    &a.emission,
                        &a.liningReturn,      &a.temperature, &a.fuelPerMass,   &a.radiationKwM2, &a.heatLoss,
                        &a.pressure,          &a.nextSpeedMS, &a.exchangeAbove, &a.drawShare};
    for (int s = 0; s < ScalarCount; ++s) {
        layered.insert(layered.end(), {&a.scalar[s], &a.flux[s]});
    }
    for (float*& mode : a.liningMode) {
        layered.push_back(&mode);
    }
    m_memory.resize(perLayer.size() * maxLayers + (rows.size() + layered.size() * a.layers) * a.stride + rowPadding);

    float* next = m_memory.data() + rowPadding;
    const auto handOut = [&next](const auto& pointers, std::ptrdiff_t size) {
        for (float** pointer : pointers) {
            *pointer = next;
            next += size;
        }
    };
    handOut(rows, a.stride);
    handOut(layered, a.stride * a.layers);
    handOut(perLayer, maxLayers);
}

void Mesh::divideLayers(const CrossSection& atFire) {
    constexpr double fanZoneShare = 1.0 / 3;
    const SectionShape shape(atFire);
    const double vehicleZoneShare = shape.areaShareBelow(std::min(vehicleHeightM, atFire.heightM));
    const double lowestLiningM = atFire.perimeterM * shape.perimeterShareBelow(atFire.heightM / arrays.layers);
    arrays.roadShare = static_cast<float>(std::min(1.0, shape.widthAtM(0) / lowestLiningM));
    double below = 0;
    for (int k = 0; k < arrays.layers; ++k) {
        const double above = k + 1 < arrays.layers ? shape.areaShareBelow(atFire.heightM * (k + 1) / arrays.layers) : 1;
        const auto part = [&](auto cumulative) { return static_cast<float>(cumulative(above) - cumulative(below)); };
        arrays.areaShare[k] = static_cast<float>(above - below);
        arrays.fanShare[k] = part([](double s) { return std::max(0.0, 1 - (1 - s) / fanZoneShare); });
        arrays.vehicleShare[k] =
            part([&](double s) { return std::min(1.0, s / vehicleZoneShare); }) / arrays.areaShare[k];
        below = above;
    }
}

Mesh::CellShapes Mesh::shapeCells(const Tube& tube) {
    const Arrays& a = arrays;
    const auto count = static_cast<std::size_t>(m_cells);
    CellShapes shapes{std::vector<float>(count), std::vector<float>(count), std::vector<float>(count * a.layers)};
    forEachStretch(tube, 0, tube.lengthM(), [&](const Section& section, double fromM, double toM) {
        const auto add = [&](float* row, double value) {
            forEachOverlap(fromM / m_cellLengthM, toM / m_cellLengthM, m_cells,
                           [&](int cell, double share) { row[cell] += static_cast<float>(share * value); });
        };
        const CrossSection size = crossSection(section);
        add(a.volumeM3, size.areaM2 * m_cellLengthM);
        add(a.heightM, size.heightM);
        add(a.beamLengthM, 0.9 * size.hydraulicDiameterM()); // Hottel's 3.6 V / A
        add(shapes.gradient.data(), section.gradientPct / 100);
        add(shapes.wallStress.data(), section.frictionFactor / 8);

        const SectionShape shape(size);
        double share = 0;
        double bottomM = 0;
        for (std::ptrdiff_t k = 0; k < a.layers; ++k) {
            share += a.areaShare[k];
            const double topM = shape.heightOfAreaShareM(k + 1 < a.layers ? share : 1);
            const double perimeterShare = shape.perimeterShareBelow(topM) - shape.perimeterShareBelow(bottomM);
            add(a.thicknessM + k * a.stride, topM - bottomM);
            add(a.liningM2 + k * a.stride, perimeterShare * size.perimeterM * m_cellLengthM);
            add(shapes.widthAboveM.data() + k * m_cells, shape.widthAtM(topM));
            bottomM = topM;
        }
    });
    for (float* row : {a.volumeM3, a.heightM, a.beamLengthM}) {
        pad(row, m_cells);
    }
    for (int k = 0; k < a.layers; ++k) {
        pad(a.thicknessM + k * a.stride, m_cells);
        pad(a.liningM2 + k * a.stride, m_cells);
    }
    return shapes;
}

void Mesh::shapeFaces(const CellShapes& shapes) {
    const Arrays& a = arrays;
    for (int face = 0; face <= m_cells; ++face) {
        const auto mean = [before = std::max(face - 1, 0), after = std::min(face, m_cells - 1)](const float* row) {
            return 0.5F * (row[before] + row[after]);
        };
        const float volumeM3 = mean(a.volumeM3);
        a.areaM2[face] = volumeM3 / a.cellLengthM;
        a.wallStress[face] = mean(shapes.wallStress.data());
        a.freedom[face] = 1;
        float bottomClimbM = mean(shapes.gradient.data()) * a.cellLengthM;
        for (std::ptrdiff_t k = 0; k < a.layers; ++k) {
            const std::ptrdiff_t row = k * a.stride;
            const float thickeningM = a.thicknessM[row + face] - a.thicknessM[row + face - 1];
            a.climbM[row + face] = bottomClimbM + thickeningM / 2;
            bottomClimbM += thickeningM;
            a.wallDragPerM[row + face] = a.wallStress[face] * mean(a.liningM2 + row) / (a.areaShare[k] * volumeM3);
            if (k + 1 < a.layers) {
                const float perSpacing = 2 / (mean(a.thicknessM + row) + mean(a.thicknessM + row + a.stride));
                a.perSpacingAbove[row + face] = perSpacing;
                // Eddies are largest at half height, and vanish at the road and the ceiling.
                const float heightShare = static_cast<float>(k + 1) / static_cast<float>(a.layers);
                a.conductanceAboveM[row + face] = 4 * heightShare * (1 - heightShare) *
                                                  mean(shapes.widthAboveM.data() + k * m_cells) * a.cellLengthM *
                                                  perSpacing;
            }
        }
    }
    pad(a.areaM2, m_cells + 1);
}

void Mesh::sumResistances(const Tube& tube) {
    const int faces = m_cells + 1;
    for (auto* sums : {&inertiaBefore, &resistanceBefore, &narrowingBefore}) {
        sums->assign(static_cast<std::size_t>(faces) + 1, 0);
    }
    forEachStretch(tube, 0, tube.lengthM(), [&](const Section& section, double fromM, double toM) {
        const double inertia = m_cellLengthM / crossSection(section).areaM2;
        const double resistance = m_cellLengthM * frictionResistancePerM(section);
        forEachOverlap(fromM / m_cellLengthM + 0.5, toM / m_cellLengthM + 0.5, faces, [&](int face, double share) {
            inertiaBefore[face + 1] += share * inertia;
            resistanceBefore[face + 1] += share * resistance;
        });
    });
    for (const LocalLoss& loss : tube.localLosses) {
        const Blend around = Blend::at(loss.chainageM / m_cellLengthM, faces);
        resistanceBefore[around.first + 1] += (1.0 - around.weight) * localResistance(tube, loss);
        resistanceBefore[around.second + 1] += around.weight * localResistance(tube, loss);
    }
    const auto halfPerAreaSquared = [this](int cell) {
        const double perArea = cell < 0 || cell >= m_cells ? 0 : m_cellLengthM / arrays.volumeM3[cell];
        return perArea * perArea / 2;
    };
    for (int face = 0; face < faces; ++face) {
        narrowingBefore[face + 1] = halfPerAreaSquared(face - 1) - halfPerAreaSquared(face);
        const double areaM2 = arrays.areaM2[face];
        arrays.resistance[face] = static_cast<float>(resistanceBefore[face + 1] * areaM2 * areaM2);
        arrays.narrowing[face] = static_cast<float>(narrowingBefore[face + 1] * areaM2 * areaM2);
    }
    for (auto* sums : {&inertiaBefore, &resistanceBefore, &narrowingBefore}) {
        std::partial_sum(sums->begin(), sums->end(), sums->begin());
    }
}

/// The pressure that the air loses at an obstacle also holds back a layer of smoke that runs against it.
void Mesh::brakeLayersAtLosses(const Tube& tube) {
    constexpr double greatestCoefficient = 10; // which already makes all layers move as one
    for (const LocalLoss& loss : tube.localLosses) {
        const double dragPerM =
            arrays.fitted.obstacleDragShare * std::min(loss.coefficient, greatestCoefficient) / (2 * m_cellLengthM);
        for (int k = 0; k < arrays.layers; ++k) {
            addAtFaces(arrays.wallDragPerM + k * arrays.stride, loss.chainageM - m_cellLengthM / 2,
                       loss.chainageM + m_cellLengthM / 2, dragPerM);
        }
    }
}

FieldGrid Mesh::grid() const noexcept {
    return {static_cast<std::size_t>(m_cells), m_cellLengthM, frameIntervalS};
}

std::size_t Mesh::bytes() const noexcept {
    return m_memory.size() * sizeof(float) + 3 * inertiaBefore.size() * sizeof(double);
}

Blend Mesh::layersAround(int cell, double heightM) const noexcept {
    const float* thicknessM = arrays.thicknessM + cell;
    double middleM = thicknessM[0] / 2;
    for (int k = 0; k + 1 < arrays.layers; ++k) {
        const double spacingM = (thicknessM[k * arrays.stride] + thicknessM[(k + 1) * arrays.stride]) / 2;
        if (heightM < middleM + spacingM) {
            return Blend::at(k + (heightM - middleM) / spacingM, arrays.layers);
        }
        middleM += spacingM;
    }
    return Blend::at(arrays.layers, arrays.layers);
}

void Mesh::addInCells(float* row, double fromM, double toM, double value) const noexcept {
    // A point is shared by the two nearest cells, so that results follow its place smoothly.
    const double cells = std::clamp<double>((toM - fromM) / m_cellLengthM, 1, m_cells);
    const double from = std::clamp((fromM + toM) / (2 * m_cellLengthM) - cells / 2, 0.0, m_cells - cells);
    forEachOverlap(from, from + cells, m_cells,
                   [&](int cell, double share) { row[cell] += static_cast<float>(share / cells * value); });
}

void Mesh::addAtFaces(float* row, double fromM, double toM, double value) const noexcept {
    forEachOverlap(fromM / m_cellLengthM + 0.5, toM / m_cellLengthM + 0.5, m_cells + 1,
                   [&](int face, double share) { row[face] += static_cast<float>(share * value); });
}

} // namespace tqra::smoke
