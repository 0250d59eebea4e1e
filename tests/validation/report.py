#!/usr/bin/python3
"""Rewrites the scores of docs/validation.md and its pictures. Needs a build, the outside data and Matplotlib."""
from __future__ import annotations

import argparse
import statistics
import sys
from typing import Sequence

from comparisons import (BACK_LAYERING_TARGET, CRITICAL_RATIO_TARGET, DATA, NAMES, NATURAL_FLOW_TARGET, NATURAL_TEST,
                         ONSET, ROOT, SETS, TARGETS, Case, Series, compare, median, outside_script)
from pages import rewrite_tables, table
from pictures import plot_agreement, plot_back_layering, plot_flows
from steady_fires import SteadyPeriod, back_layering, count_right, critical_ratios
from unfitted import memorial_co, scale_models

# NIST's own predictions with FDS, as scored with the data.
FDS = {"memorial": (0.19, 0.32, 0.33), "transverse": (0.42, 0.59, 0.35)}
FDS_NATURAL_FLOW = 0.36

Results = dict[str, list[Case]]


def figure(quantity: str, score: float) -> str:
    return f"{score:.0f} s" if quantity == ONSET else f"{score:.2f}"


def natural_flows(cases: Sequence[Case], cli: str) -> tuple[float, float]:
    """The error of the test without fans: as scored, and with its initial draught left to die away."""
    case = next(case for case in cases if case.name == NATURAL_TEST)
    flow = case.series["flow"]
    project = case.project | {"solver": case.project["solver"] | {"hold_initial_draught": False}}
    rows = outside_script().simulator(cli, None)(project, case.probes[:len(flow.reference)])
    per_kg = flow.predicted[-1] / case.rows[len(rows) - 1]["mass_flow_kg_s"]
    return flow.error(), Series([row["mass_flow_kg_s"] * per_kg for row in rows], flow.reference).error()


def summary_table(layered: Results, mixed: Results, periods: Sequence[SteadyPeriod], cli: str) -> str:
    rows = [[f"{SETS[kind]}: {NAMES[quantity]}", figure(quantity, target),
             f"**{figure(quantity, median(layered[kind], quantity))}**",
             figure(quantity, median(mixed[kind], quantity)), f"{FDS[kind][index]:.2f}" if kind in FDS else ""]
            for kind, targets in TARGETS.items() for index, (quantity, target) in enumerate(targets.items())]
    held, fading = natural_flows(layered["memorial"], cli)
    rows += [[f"Test {NATURAL_TEST}, without fans: air flow", f"{NATURAL_FLOW_TARGET:.2f}", f"**{held:.2f}**",
              f"{natural_flows(mixed['memorial'], cli)[0]:.2f}", f"{FDS_NATURAL_FLOW:.2f}"],
             ["The same, if its initial draught dies away", "", f"{fading:.2f}", "", ""],
             ["Back-layering or none, right of 20", str(BACK_LAYERING_TARGET), f"**{count_right(periods)}**",
              str(count_right(back_layering(cli, layers=1))), ""],
             ["Critical velocity in 39 model tests, ours over measured", "{} to {}".format(*CRITICAL_RATIO_TARGET),
              "**{:.2f}** ({:.2f} to {:.2f})".format(*critical_ratios(cli)), "", ""]]
    return table(["Median error", "Target", "Ours", "One layer", "FDS"], rows)


def case_table(kind: str, layered: Results, mixed: Results) -> str:
    return table(["Case", *(NAMES[quantity] for quantity in TARGETS[kind])],
                 ([case.name, *(f"{figure(q, case.scores[q])} ({figure(q, other.scores[q])})" for q in TARGETS[kind])]
                  for case, other in zip(layered[kind], mixed[kind])))


def bias(series: Series, quantity: str) -> float:
    """The mean lateness in seconds, or the excess of the summed magnitudes in per cent."""
    if quantity == ONSET:
        return statistics.mean(series.predicted) - statistics.mean(series.reference)
    return series.bias_pct()


def side(quantity: str, typical: float) -> str:
    if abs(typical) < 5:
        return "neither"
    too_much_is_safe = quantity not in ("flow", ONSET)
    return "safe" if (typical > 0) == too_much_is_safe else "**unsafe**"


def bias_table(layered: Results) -> str:
    rows = []
    for kind, cases in layered.items():
        for quantity in TARGETS[kind]:
            biases = [bias(case.series[quantity], quantity) for case in cases]
            typical, unit = statistics.median(biases), "s" if quantity == ONSET else "%"
            rows.append([f"{SETS[kind]}: {NAMES[quantity]}", f"{round(typical):+d} {unit}",
                         f"{round(min(biases)):+d} to {round(max(biases)):+d} {unit}", side(quantity, typical)])
    return table(["Quantity", "Median bias", "Range over the cases", "Side"], rows)


def unfitted_table(memorial: Sequence[Case], cli: str) -> str:
    compared = {"Memorial, arch: CO at head height, median of ten": [memorial_co(case, cli) for case in memorial]}
    for name, halves in scale_models(cli).items():
        compared |= {f"`{name}`: temperature rise, {half} half": [series] for half, series in sorted(halves.items())}
    return table(["Quantity", "Error", "Bias"],
                 ([name, f"{statistics.median(series.error() for series in several):.2f}",
                   f"{statistics.median(series.bias_pct() for series in several):+.0f} %"]
                  for name, several in compared.items()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cli", default=str(ROOT / "build" / "bin" / "tunnelqra-cli"))
    cli = parser.parse_args().cli
    if not DATA.is_dir():
        sys.exit(f"The validation data is not at {DATA}.")

    layered = {kind: compare(kind, cli) for kind in SETS}
    mixed = {kind: compare(kind, cli, layers=1) for kind in SETS}
    periods = back_layering(cli)
    tables = {"summary": summary_table(layered, mixed, periods, cli), "bias": bias_table(layered),
              "unfitted": unfitted_table(layered["memorial"], cli),
              **{kind: case_table(kind, layered, mixed) for kind in SETS}}
    rewrite_tables("validation.md", tables)
    for kind, cases in layered.items():
        plot_agreement(kind, cases)
    plot_flows(layered["memorial"])
    plot_back_layering(periods)
    print(tables["summary"], tables["bias"], tables["unfitted"], sep="\n")


if __name__ == "__main__":
    main()
