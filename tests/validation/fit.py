#!/usr/bin/env python3
"""Fits the smoke model's constants, and writes them to the source, the facility files and the manual."""
from __future__ import annotations

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable, Sequence

from comparisons import DATA, NAMES, ROOT, SETS, base_project
from fit_evidence import FOLDS, Json, evidence
from pages import rewrite_tables, table

HEADER = ROOT / "core" / "smoke" / "detail" / "fitted_constants.h"
PORTAL_LOOPS_M = "19.2", "833.6"


def rounded(unknown: Json) -> float:
    return float(f"{unknown['value']:.3g}")


def rewrite(path: Path, pattern: str, value: Callable[[re.Match[str]], float]) -> None:
    """Replaces the number that follows the pattern."""
    text = path.read_text(encoding="utf-8")
    path.write_text(re.sub(rf"({pattern})[\d.]+", lambda found: f"{found[1]}{value(found)}", text), encoding="utf-8")


def write_values(unknowns: Json) -> None:
    rewrite(HEADER, r"float (\w+) = ", lambda found: rounded(unknowns[found[2]]))
    for kind in "memorial", "transverse":
        def value(name: str, kind: str = kind) -> float:
            return rounded(unknowns.get(f"{kind} {name}") or unknowns[f"{kind} loop"])

        rewrite(base_project(kind), r'"friction_factor":\s*', lambda _: value("friction"))
        rewrite(base_project(kind), r'"installation_efficiency":\s*', lambda _: value("fans"))
        rewrite(base_project(kind), r'"chainage_m":\s*([\d.]+),\s*"coefficient":\s*',
                lambda found: value("portal loop" if found[2] in PORTAL_LOOPS_M else "loop"))


def constants_table(whole: Json, folds: Sequence[Json]) -> str:
    rows = []
    for name, unknown in whole["unknowns"].items():
        others = [rounded(fold["unknowns"][name]) for fold in folds]
        place = (unknown["value"] - unknown["least"]) / (unknown["most"] - unknown["least"])
        rows.append([name if " " in name else f"`{name}`", f"{rounded(unknown):g}",
                     f"{min(others):g} to {max(others):g}",
                     f"{unknown['least']:g} to {unknown['most']:g}" + ("" if 0.05 < place < 0.95 else ", **reached**")])
    return table(["Constant", "Value", "With a quarter of the cases left out", "Bounds"], rows)


def left_out_table(gathered: Json, whole: Json, folds: Sequence[Json]) -> str:
    fold_of = {(item["set"], item["name"]): item["fold"] for items in gathered.values() for item in items}

    def both(kind: str, quantity: str, summary: Callable[[list[Json]], str]) -> list[str]:
        fitted = whole["scores"][kind][quantity]
        left_out = [folds[fold_of[kind, name]]["scores"][kind][quantity][name] for name in fitted]
        return [summary(list(fitted.values())), summary(left_out)]

    def median(scores: list[Json], key: str) -> float:
        return statistics.median(float(score[key]) for score in scores)

    rows = [[f"{SETS[kind]}: {NAMES[quantity]}",
             *both(kind, quantity, lambda scores: f"{median(scores, 'error'):.2f} ({median(scores, 'bias'):+.0%})")]
            for kind in SETS for quantity in whole["scores"][kind] if quantity in NAMES]
    rows.append(["Back-layering or none, right of 20",
                 *both("memorial", "back_layering", lambda scores: str(sum(not score["error"] for score in scores)))])
    rows.append(["Critical velocity, ours over measured",
                 *both("scale", "critical_speed", lambda scores: f"{1 + median(scores, 'bias'):.2f}")])
    return table(["Median error (bias)", "In the fit", "Left out of it"], rows).replace("%", " %")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", default=str(ROOT / "build" / "tests" / "bin" / "fit_constants"))
    parser.add_argument("--values-only", action="store_true", help="leave out no cases, and leave the manual as it is")
    arguments = parser.parse_args()
    if not DATA.is_dir():
        sys.exit(f"The validation data is not at {DATA}.")

    gathered = evidence()
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "evidence.json")
        file.write_text(json.dumps(gathered))

        def fit(*left_out: str) -> Json:
            result: Json = json.loads(subprocess.check_output([arguments.program, file, *left_out]))
            return result

        whole = fit()
        write_values(whole["unknowns"])
        if not arguments.values_only:
            folds = [fit(str(fold)) for fold in range(FOLDS)]
            rewrite_tables("validation.md", {"constants": constants_table(whole, folds),
                                             "left_out": left_out_table(gathered, whole, folds)})
    print("Build again, and run tests/validation/report.py.")


if __name__ == "__main__":
    main()
