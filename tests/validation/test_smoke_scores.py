"""Fails if the smoke model misses a validation target. Usage: test_smoke_scores.py COMMAND_LINE_PROGRAM"""
from __future__ import annotations

import statistics
import sys

from comparisons import (BACK_LAYERING_TARGET, CRITICAL_RATIO_TARGET, DATA, MEMORIAL_BIAS_TARGET_PCT,
                         NATURAL_FLOW_TARGET, NATURAL_TEST, TARGETS, compare, median)
from steady_fires import back_layering, count_right, critical_ratios

SKIPPED = 77


def main(cli: str) -> int:
    if not DATA.is_dir():
        print(f"Skipped: {DATA} is absent.")
        return SKIPPED
    cases = {kind: compare(kind, cli) for kind in TARGETS}
    checks: list[tuple[str, float, float, float]] = [
        (f"{kind} {quantity}", median(cases[kind], quantity), 0, target)
        for kind, targets in TARGETS.items() for quantity, target in targets.items()]
    checks += [(f"bias of {quantity}", statistics.median(case.series[quantity].bias_pct() for case in cases["memorial"]),
                -MEMORIAL_BIAS_TARGET_PCT, MEMORIAL_BIAS_TARGET_PCT)
               for quantity in ("head_temperature", "ceiling_temperature")]
    natural = next(case for case in cases["memorial"] if case.name == NATURAL_TEST)
    checks += [("flow without fans", natural.scores["flow"], 0, NATURAL_FLOW_TARGET),
               ("back-layering", count_right(back_layering(cli)), BACK_LAYERING_TARGET, 20),
               ("critical velocity", critical_ratios(cli)[0], *CRITICAL_RATIO_TARGET)]
    for name, value, least, most in checks:
        print("PASS" if least <= value <= most else "FAIL", f"{name}: {value:.3f}, from {least} to {most}")
    return 0 if all(least <= value <= most for _, value, least, most in checks) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
