#!/usr/bin/python3
"""Rewrites the marked tables of docs/validation.md and its pictures. Needs a build, the outside data and Matplotlib."""
from __future__ import annotations

import argparse
import importlib
import math
import re
import statistics
import sys
from typing import Any, Iterable, Sequence

from comparisons import (BACK_LAYERING_TARGET, DATA, ONSET, ROOT, TARGETS, Case, SteadyPeriod, back_layering, compare,
                         count_right, median)

PAGE = ROOT / "docs" / "validation.md"
PICTURES = ROOT / "docs" / "images"
SETS = {"memorial": "Memorial Tunnel", "cfd": "CFD"}
NAMES = {"flow": "air flow", "head_temperature": "head-height temperature rise",
         "ceiling_temperature": "ceiling temperature rise", "head_co": "head-height CO",
         ONSET: "time that visibility is lost"}
UNITS = {"flow": "m³/s", "head_temperature": "K", "ceiling_temperature": "K", "head_co": "ppm", ONSET: "s"}
BLUE, ORANGE = "#0072b2", "#d55e00"

Results = dict[str, list[Case]]


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def figure(quantity: str, score: float) -> str:
    return f"{score:.0f} s" if quantity == ONSET else f"{score:.2f}"


def summary_table(layered: Results, mixed: Results, right: int, right_if_mixed: int) -> str:
    rows = [[f"{SETS[kind]}: {NAMES[quantity]}", figure(quantity, target),
             figure(quantity, median(layered[kind], quantity)), figure(quantity, median(mixed[kind], quantity))]
            for kind, targets in TARGETS.items() for quantity, target in targets.items()]
    rows.append(["Back-layering or none, right of 20", str(BACK_LAYERING_TARGET), str(right), str(right_if_mixed)])
    return table(["Median error", "Target", "Default", "One layer"], rows)


def case_table(kind: str, layered: Results, mixed: Results) -> str:
    return table(["Case", *(NAMES[quantity] for quantity in TARGETS[kind])],
                 ([case.name, *(f"{figure(quantity, score)} ({figure(quantity, other.scores[quantity])})"
                                for quantity, score in case.scores.items())]
                  for case, other in zip(layered[kind], mixed[kind])))


def bias(case: Case, quantity: str) -> float:
    """The mean lateness in seconds, or the excess of the summed magnitudes in per cent."""
    series = case.series[quantity]
    if quantity == ONSET:
        return statistics.mean(series.predicted) - statistics.mean(series.reference)
    return 100 * (sum(map(math.fabs, series.predicted)) / sum(map(math.fabs, series.reference)) - 1)


def side(quantity: str, typical: float) -> str:
    if abs(typical) < 5:
        return "neither"
    too_much_is_safe = quantity not in ("flow", ONSET)
    return "safe" if (typical > 0) == too_much_is_safe else "**unsafe**"


def bias_table(layered: Results) -> str:
    rows = []
    for kind, cases in layered.items():
        for quantity in TARGETS[kind]:
            biases = [bias(case, quantity) for case in cases]
            typical, unit = statistics.median(biases), "s" if quantity == ONSET else "%"
            rows.append([f"{SETS[kind]}: {NAMES[quantity]}", f"{round(typical):+d} {unit}",
                         f"{round(min(biases)):+d} to {round(max(biases)):+d} {unit}", side(quantity, typical)])
    return table(["Quantity", "Median bias", "Range over the cases", "Side"], rows)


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
        panel.set(xlim=limits, ylim=limits, title=NAMES[quantity], ylabel=f"predicted, {UNITS[quantity]}",
                  xlabel=f"{'measured' if kind == 'memorial' else 'CFD'}, {UNITS[quantity]}")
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


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", default=str(ROOT / "build" / "bin" / "tunnelqra-cli"))
    cli = parser.parse_args().cli
    if not DATA.is_dir():
        sys.exit(f"The validation data is not at {DATA}.")

    layered = {kind: compare(kind, cli) for kind in SETS}
    mixed = {kind: compare(kind, cli, layers=1) for kind in SETS}
    periods = back_layering(cli)
    tables = {"summary": summary_table(layered, mixed, count_right(periods), count_right(back_layering(cli, layers=1))),
              "bias": bias_table(layered), **{kind: case_table(kind, layered, mixed) for kind in SETS}}
    PAGE.write_text(re.sub(r"(<!-- table: (\w+) -->\n).*?(<!-- end -->)",
                           lambda found: f"{found[1]}\n{tables[found[2]]}\n{found[3]}",
                           PAGE.read_text(encoding="utf-8"), flags=re.DOTALL), encoding="utf-8")
    for kind, cases in layered.items():
        plot_agreement(kind, cases)
    plot_flows(layered["memorial"])
    plot_back_layering(periods)
    print(tables["summary"])


if __name__ == "__main__":
    main()
