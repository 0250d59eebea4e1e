#pragma once

#include "core/base/diagnostic.h"
#include "core/model/project.h"

namespace tqra {

/// Warnings about a valid project: where it leaves the range in which the smoke model has been checked, inputs that
/// are allowed but unlikely, and settings that do not do what they seem to.
[[nodiscard]] Diagnostics cautions(const Project& project);

/// Of the smoke model, by its size or gradient.
[[nodiscard]] bool isOutsideCheckedRange(const Tunnel& tunnel);

/// Fans that no safety system runs cannot fail, which makes a design look safer than one whose fans can.
[[nodiscard]] bool fansCannotFail(const Project& project);

/// The papers' trees give each kind of vehicle a fixed share of the fires, whatever its share of the traffic.
[[nodiscard]] bool hasFixedFireMix(const Frequency& frequency);

/// That a result is not for a whole twin tunnel.
[[nodiscard]] Message singleTubeNote(TrafficDirection direction);

} // namespace tqra
