"""The pictures of docs/validation.md. They need Matplotlib."""
from __future__ import annotations

import importlib
from typing import Any, Sequence

from comparisons import NAMES, ONSET, ROOT, TARGETS, Case
from steady_fires import SteadyPeriod

PICTURES = ROOT / "docs" / "images"
UNITS = {"flow": "m³/s", "head_temperature": "K", "ceiling_temperature": "K", "head_co": "ppm", ONSET: "s"}
BLUE, ORANGE = "#0072b2", "#d55e00"


def new_picture(rows: int, columns: int, width: float, height: float) -> tuple[Any, Any]:
    picture = importlib.import_module("matplotlib.figure").Figure(figsize=(width, height), layout="constrained")
    return picture, picture.subplots(rows, columns, squeeze=False).ravel()


def save(picture: Any, name: str) -> None:
    PICTURES.mkdir(exist_ok=True)
    picture.savefig(PICTURES / f"validation-{name}.png", dpi=90, metadata={"Software": None})


def plot_agreement(kind: str, cases: Sequence[Case]) -> None:
    picture, panels = new_picture(1, len(TARGETS[kind]), 3.5 * len(TARGETS[kind]), 3.7)
    for panel, quantity in zip(panels, TARGETS[kind]):
        for case in cases:
            series = case.series[quantity]
            panel.plot(series.reference, series.predicted, ".", color=BLUE, alpha=0.4, markeredgewidth=0,
                       markersize=9 if quantity == ONSET else 4)
        limits = min(panel.get_xlim()[0], panel.get_ylim()[0]), max(panel.get_xlim()[1], panel.get_ylim()[1])
        panel.plot(limits, limits, color="black", linewidth=0.8)
        unit = "kg/s" if (kind, quantity) == ("transverse", "flow") else UNITS[quantity]
        panel.set(xlim=limits, ylim=limits, title=NAMES[quantity], ylabel=f"predicted, {unit}",
                  xlabel=f"{'CFD' if kind == 'cfd' else 'measured'}, {unit}")
    save(picture, kind)


def plot_flows(cases: Sequence[Case]) -> None:
    picture, panels = new_picture(2, (len(cases) + 1) // 2, 12, 5)
    for panel, case in zip(panels, cases):
        flow = case.series["flow"]
        minutes = [time / 60 for time, _, _ in case.probes[:len(flow.reference)]]
        panel.plot(minutes, flow.reference, ".", color="black", markersize=4, label="measured")
        panel.plot(minutes, flow.predicted, color=ORANGE, label="predicted")
        panel.set_title(case.name)
    panels[0].legend()
    picture.supxlabel("minutes after ignition")
    picture.supylabel("air flow downhill, m³/s")
    save(picture, "flows")


def plot_back_layering(periods: Sequence[SteadyPeriod]) -> None:
    picture, (panel,) = new_picture(1, 1, 7, 4)
    for label, chosen, style in [
        ("back-layering seen", [p for p in periods if p.observed], {"marker": "^", "color": ORANGE}),
        ("none seen", [p for p in periods if not p.observed], {"marker": "o", "color": BLUE}),
        ("predicted wrongly", [p for p in periods if p.observed != p.predicted],
         {"marker": "s", "color": "black", "fillstyle": "none", "markersize": 13}),
    ]:
        panel.plot([p.heat_mw for p in chosen], [p.speed_m_s for p in chosen], linestyle="", label=label, **style)
    panel.set(xlabel="heat release, MW", ylabel="air speed, m/s")
    panel.legend(loc="lower right")
    save(picture, "back-layering")
