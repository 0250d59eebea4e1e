"""Runs the outside scoring script's cases through the command line, and keeps the values behind each score."""
from __future__ import annotations

import importlib.util
import math
import statistics
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Sequence

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT.parent / "shared" / "validation"

ONSET = "smoke_onset_error_s"
TARGETS = {
    "memorial": {"flow": 0.12, "head_temperature": 0.30, "ceiling_temperature": 0.35},
    "transverse": {"flow": 0.35, "head_temperature": 0.45, "ceiling_temperature": 0.35},
    "cfd": {"head_temperature": 0.25, "head_co": 0.25, "ceiling_temperature": 0.20, ONSET: 20},
}
NATURAL_TEST, NATURAL_FLOW_TARGET = "501", 0.30
MEMORIAL_BIAS_TARGET_PCT = 10
BACK_LAYERING_TARGET = 18
CRITICAL_RATIO_TARGET = 0.95, 1.15
SETS = {"memorial": "Memorial, arch", "transverse": "Memorial, flat ceiling", "cfd": "CFD"}
NAMES = {"flow": "air flow", "head_temperature": "head-height temperature rise",
         "ceiling_temperature": "ceiling temperature rise", "head_co": "head-height CO",
         ONSET: "time that visibility is lost"}

Probe = tuple[float, float, float]


@dataclass
class Series:
    predicted: Sequence[float]
    reference: Sequence[float]

    def error(self) -> float:
        return math.dist(self.predicted, self.reference) / math.hypot(*self.reference)

    def bias_pct(self) -> float:
        return 100 * (sum(map(math.fabs, self.predicted)) / sum(map(math.fabs, self.reference)) - 1)


@dataclass
class Case:
    name: str
    scores: dict[str, float] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)
    project: dict[str, Any] = field(default_factory=dict)
    probes: Sequence[Probe] = ()
    rows: Sequence[dict[str, float]] = ()


def base_project(kind: str) -> Path:
    return Path(__file__).resolve().with_name(f"{kind}.tqra")


def outside_script(name: str = "score.py") -> Any:
    """A fresh copy of the module, so that the caller may replace its functions."""
    spec = importlib.util.spec_from_file_location(Path(name).stem, DATA / name)
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def onset_times(score: Any, folder: Path, case: Case) -> Series:
    """When visibility at head height is lost, at the stations where it is lost in both the model and the CFD run."""
    records = score.numbers((folder / f"{folder.name}_devc.csv").read_text().splitlines()[1:])[1:]
    predicted: dict[float, float] = {}
    reference: dict[float, float] = {}
    for index, ((time, chainage, _), row) in enumerate(zip(case.probes[:len(case.probes) // 2], case.rows)):
        if row["extinction_per_m"] > score.SMOKE_LOGGED_PER_M:
            predicted.setdefault(chainage, time)
        if records[index % len(records)][f"K_{chainage}"] > score.SMOKE_LOGGED_PER_M:
            reference.setdefault(chainage, time)
    stations = sorted(predicted.keys() & reference.keys())
    return Series([predicted[x] for x in stations], [reference[x] for x in stations])


def compare_case(kind: str, folder: Path, cli: str, layers: int | None) -> Case:
    score = outside_script()
    case = Case(folder.name)
    compared: list[Series] = []
    erd, simulate = score.erd, score.simulator(cli, layers)

    def recording_erd(predicted: Sequence[float], reference: Sequence[float]) -> Any:
        compared.append(Series(predicted, reference))
        return erd(predicted, reference)

    def recording_simulate(project: dict[str, Any], probes: Sequence[Probe]) -> Any:
        case.project, case.probes, case.rows = project, probes, simulate(project, probes)
        return case.rows

    score.erd = recording_erd
    if kind == "cfd":
        case.scores = score.score_cfd(folder, recording_simulate)
        compared.append(onset_times(score, folder, case))
    else:
        case.scores = getattr(score, f"score_{kind}")(folder, recording_simulate, base_project(kind))
    case.series = dict(zip(case.scores, compared))
    return case


def compare(kind: str, cli: str, layers: int | None = None) -> list[Case]:
    return [compare_case(kind, setup.parent, cli, layers) for setup in sorted((DATA / kind).glob("*/setup.json"))]


def median(cases: Sequence[Case], quantity: str) -> float:
    return statistics.median(case.scores[quantity] for case in cases)
