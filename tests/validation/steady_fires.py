"""Steady fires in a forced flow: the Memorial Tunnel's back-layering, and Wu and Bakar's critical velocities."""
from __future__ import annotations

import csv
import json
import math
import subprocess
import sys
from dataclasses import dataclass
from typing import Any, Sequence

from comparisons import DATA, base_project, outside_script

AMBIENT_C = 15
WARM_K = 10


@dataclass
class SteadyPeriod:
    heat_mw: float
    speed_m_s: float
    observed: bool
    predicted: bool = False

    def project(self) -> dict[str, Any]:
        project: dict[str, Any] = json.loads(base_project("memorial").read_text())
        project["ambient"] = {"temperature_c": AMBIENT_C}
        project["scenarios"] = [{
            "id": "case", "duration_s": 600, "traffic": "none", "fan_schedule": [],
            "forced_air_speed_m_s": self.speed_m_s,
            "fire": {"chainage_m": 615, "hrr_mw_by_time_s": [[0, self.heat_mw]], "radiative_fraction": 0.33,
                     "fuel": {"heat_of_combustion_mj_kg": 45, "soot_yield": 0.06, "co_yield": 0.02}},
        }]
        return project


def steady_periods() -> list[SteadyPeriod]:
    return [SteadyPeriod(float(row["hrr_mw"]), float(row["air_speed_m_s"]), row["backlayering"] == "yes")
            for row in csv.DictReader((DATA / "memorial" / "backlayering.csv").read_text().splitlines())]


def back_layering(cli: str, layers: int | None = None) -> list[SteadyPeriod]:
    """Smoke backs up if the top layer 30 m upstream of a steady fire is 10 K above ambient after 10 minutes."""
    simulate = outside_script().simulator(cli, layers)
    periods = steady_periods()
    for period in periods:
        period.predicted = simulate(period.project(), [(600, 585, 7.8)])[0]["temperature_c"] > AMBIENT_C + WARM_K
    return periods


def count_right(periods: Sequence[SteadyPeriod]) -> int:
    return sum(period.observed == period.predicted for period in periods)


def shortening(height_m: float) -> float:
    """The share of the critical velocity that leaves a back-layer of 30 m (Li, Lei and Ingason)."""
    return math.exp(-30 / (18.5 * height_m))


def critical_projects() -> dict[str, dict[str, Any]]:
    """Each of Wu and Bakar's tests at full size, forced at the speed that should leave 30 m of back-layer."""
    critical = outside_script("longitudinal/critical.py")
    projects: dict[str, dict[str, Any]] = {}
    for text in csv.DictReader((DATA / "longitudinal" / "critical_velocity.csv").read_text().splitlines()):
        name = f"{text.pop('tunnel')} {text['hrr_kw']} kW"
        row = {key: float(value) for key, value in text.items()}

        def keep(project: dict[str, Any], _: object, name: str = name) -> list[dict[str, float]]:
            projects[name] = project
            return [{"temperature_c": 0}]

        speed_m_s = row["critical_velocity_m_s"] * math.sqrt(critical.SCALE)
        critical.backs_up(keep, row, speed_m_s * shortening(row["height_m"] * critical.SCALE))
    return projects


def large_fire_projects() -> dict[str, dict[str, Any]]:
    """No test has a larger fire than 110 MW. Li and Ingason's critical velocity for large fires stands in for them."""
    height_m = 6.5
    speed_m_s = 0.43 * math.sqrt(9.81 * height_m) * shortening(height_m)
    section = {"length_m": 500, "area_m2": 60, "perimeter_m": 32, "height_m": height_m, "width_m": 9.2}
    return {f"{heat_mw} MW": {
        "format": "tunnelqra-project", "version": 2, "tunnel": {"sections": [section]},
        "scenarios": [{"id": "case", "duration_s": 600, "traffic": "none", "forced_air_speed_m_s": speed_m_s,
                       "fire": {"chainage_m": 250, "hrr_mw_by_time_s": [[0, 0], [20, heat_mw]]}}],
    } for heat_mw in (70, 100, 150, 200)}


def critical_ratios(cli: str) -> list[float]:
    """Our critical velocity over the measured one: the median, the least and the greatest."""
    printed = subprocess.run([sys.executable, "-B", DATA / "longitudinal" / "critical.py", cli], check=True,
                             capture_output=True, text=True).stdout
    return [float(word) for word in printed.splitlines()[-1].split()[1::2]]
