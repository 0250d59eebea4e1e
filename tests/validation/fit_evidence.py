"""Gathers what the fit is held to, as fit/evidence.cpp reads it. The outside scoring script sets up each fire."""
from __future__ import annotations

import json
from pathlib import Path
from typing import Any, Sequence

from comparisons import DATA, Probe, base_project, outside_script
from steady_fires import critical_projects, large_fire_projects, steady_periods

FOLDS = 4
# Of each fire's error, and of the set's mean bias. Flow and head height decide who is harmed, and count most.
WEIGHTS: dict[str, dict[str, tuple[float, float]]] = {
    "memorial": {"flow": (3, 0), "head_temperature": (1, 6), "ceiling_temperature": (1, 6)},
    "transverse": {"flow": (0.5, 0), "head_temperature": (2, 3), "ceiling_temperature": (0.7, 3)},
    "cfd": {"head_temperature": (0.7, 1), "head_co": (1.3, 2), "ceiling_temperature": (1.4, 1), "smokiness": (1.5, 0)},
}
CRITICAL_SPEED_STRIDE = 3  # the others stay as a check

Json = dict[str, Any]


def smokiness(score: Any, folder: Path, probes: Sequence[Probe]) -> list[float]:
    """A smooth stand-in for the loss of visibility: one half at its limit."""
    records = score.numbers((folder / f"{folder.name}_devc.csv").read_text().splitlines()[1:])[1:]
    extinctions = (records[index % len(records)][f"K_{chainage}"] for index, (_, chainage, _) in enumerate(probes))
    return [extinction / (extinction + score.SMOKE_LOGGED_PER_M) for extinction in extinctions]


def fire(kind: str, folder: Path) -> Json:
    """The script is answered with each probe's own index, which shows the probes behind each of its scores."""
    score = outside_script()
    ambient_c = json.loads((folder / "setup.json").read_text())["ambient_c"]
    kg_per_flow = 353 / (ambient_c + 273.15) if kind == "memorial" else 1
    asked: Json = {}
    compared: list[tuple[list[Probe], Sequence[float]]] = []

    def simulate(project: Json, probes: Sequence[Probe]) -> list[dict[str, float]]:
        asked.update(project=project, probes=probes)
        return [{"temperature_c": ambient_c + index, "co_ppm": index, "mass_flow_kg_s": index * kg_per_flow,
                 "extinction_per_m": 1} for index in range(len(probes))]

    def erd(indices: Sequence[float], reference: Sequence[float]) -> None:
        compared.append(([asked["probes"][round(index)] for index in indices], reference))

    score.erd = erd
    if kind == "cfd":
        score.score_cfd(folder, simulate)
        compared.append((compared[0][0], smokiness(score, folder, compared[0][0])))
    else:
        getattr(score, f"score_{kind}")(folder, simulate, base_project(kind))
    return {"set": kind, "name": folder.name, "project": asked["project"], "series": [
        {"quantity": quantity, "weight": weight, "bias_weight": bias_weight, "probes": probes,
         "reference": [value * (kg_per_flow if quantity == "flow" else 1) for value in reference]}
        for (quantity, (weight, bias_weight)), (probes, reference) in zip(WEIGHTS[kind].items(), compared)]}


def open_ses() -> Json:
    """OpenSES's well-mixed reference tube. It is the one check of how gas cools far behind a fire in a fast flow."""
    rises_k = {600: (58.6, 55.6, 50.1, 40.6), 1200: (58.9, 56.2, 51.2, 42.4)}
    section = {"length_m": 1000, "area_m2": 60, "perimeter_m": 32, "height_m": 6.5, "width_m": 9.2}
    source = {"chainage_m": 505, "hrr_mw_by_time_s": [[0, 0], [300, 21]], "radiative_fraction": 0}
    return {"set": "peer", "name": "OpenSES", "fold": FOLDS, "project": {
        "format": "tunnelqra-project", "version": 2, "tunnel": {"sections": [section]}, "solver": {"layers": 1},
        "scenarios": [{"id": "case", "duration_s": 1200, "traffic": "none", "forced_air_speed_m_s": 4.57,
                       "fire": source}],
    }, "series": [{"quantity": "mean_temperature", "weight": 1, "bias_weight": 0,
                   "probes": [(time, 505 + behind, 2) for time in rises_k for behind in (50, 100, 200, 400)],
                   "reference": [rise for rises in rises_k.values() for rise in rises]}]}


def in_folds(experiments: Sequence[Json]) -> list[Json]:
    return [{**experiment, "fold": index % FOLDS} for index, experiment in enumerate(experiments)]


def evidence() -> Json:
    return {
        "fires": [open_ses()] + [item for kind in WEIGHTS for item in in_folds(
            [fire(kind, setup.parent) for setup in sorted((DATA / kind).glob("*/setup.json"))])],
        "periods": in_folds([
            {"set": "memorial", "name": f"period {index}", "project": period.project(), "backs_up": period.observed}
            for index, period in enumerate(steady_periods())]),
        "critical_speeds": in_folds(
            [{"set": "scale", "name": name, "project": project}
             for name, project in critical_projects().items()][1::CRITICAL_SPEED_STRIDE] +
            [{"set": "large", "name": name, "project": project} for name, project in large_fire_projects().items()]),
    }
