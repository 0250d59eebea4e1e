"""Comparisons that have no part in the fit: the Memorial Tunnel's CO, and the scale models' temperatures."""
from __future__ import annotations

import json
from pathlib import Path

from comparisons import DATA, Case, Series, outside_script

HIGHEST_SOUND_CO_PROBE_M = 2.5
NEAR_FIRE_HEIGHTS = 2  # closer probes see flames


def memorial_co(case: Case, cli: str) -> Series:
    score = outside_script()
    scenario = case.project["scenarios"][0]
    rows = [row for row in score.table(DATA / "memorial" / case.name / "co.csv")
            if row["height_m"] < HIGHEST_SOUND_CO_PROBE_M and row["time_s"] <= scenario["duration_s"]]
    predicted = score.simulator(cli, None)(case.project, [(r["time_s"], r["chainage_m"], r["height_m"]) for r in rows])
    return Series([row["co_ppm"] for row in predicted], [row["co_ppm"] for row in rows])


def scale_model(folder: Path, cli: str) -> dict[str, Series]:
    """Froude-scaled to full size: the rises downstream, in the upper and the lower half of the tube."""
    score = outside_script()
    setup = json.loads((folder / "setup.json").read_text())
    scale, ambient_c, speed_scale = setup["scale"], setup["ambient_c"], setup["scale"] ** 0.5
    section = {key: setup[key] * scale for key in ("length_m", "perimeter_m", "height_m", "width_m")}
    lining = setup["lining"] | {"conductivity_w_m_k": setup["lining"]["conductivity_w_m_k"] * scale ** 1.5}
    heat = [[r["time_s"] * speed_scale, max(0, r["hrr_kw"]) / 1000 * scale ** 2.5]
            for r in score.table(folder / "hrr.csv")]
    project = {
        "format": "tunnelqra-project", "version": 2, "ambient": {"temperature_c": ambient_c},
        "tunnel": {"lanes": 1, "lining": lining, "sections": [section | {"area_m2": setup["area_m2"] * scale ** 2}]},
        "scenarios": [{"id": "case", "duration_s": setup["end_time_s"] * speed_scale + 1, "traffic": "none",
                       "forced_air_speed_m_s": setup["air_speed_m_s"] * speed_scale,
                       "fire": {"chainage_m": setup["fire_chainage_m"] * scale, "hrr_mw_by_time_s": heat,
                                "fuel": {"heat_of_combustion_mj_kg": 44.6, "soot_yield": setup["soot_yield"]}}}]}
    rows = [r for r in score.table(folder / "temperature.csv") if 0 <= r["time_s"] <= setup["end_time_s"]
            and r["chainage_m"] > setup["fire_chainage_m"] + NEAR_FIRE_HEIGHTS * setup["height_m"]]
    predicted = score.simulator(cli, None)(
        project, [(r["time_s"] * speed_scale, r["chainage_m"] * scale, r["height_m"] * scale) for r in rows])
    halves: dict[str, list[tuple[float, float]]] = {}
    for ours, row in zip(predicted, rows):
        half = "upper" if row["height_m"] > setup["height_m"] / 2 else "lower"
        halves.setdefault(half, []).append((ours["temperature_c"] - ambient_c, row["temperature_c"] - ambient_c))
    return {half: Series(*zip(*pairs)) for half, pairs in halves.items()}


def scale_models(cli: str) -> dict[str, dict[str, Series]]:
    return {setup.parent.name: scale_model(setup.parent, cli)
            for setup in sorted((DATA / "longitudinal").glob("*/setup.json"))}
