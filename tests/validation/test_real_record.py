"""Fails if the best estimate leaves the real record. Usage: test_real_record.py COMMAND_LINE_PROGRAM"""
from __future__ import annotations

import json
import subprocess
import sys
from typing import Any

from comparisons import DATA

SKIPPED = 77
RECORD = DATA / "record" / "record.py"


def score(cli: str, kind: str, *flags: str) -> Any:
    return json.loads(subprocess.run([sys.executable, "-B", RECORD, kind, "--cli", cli, "--json", *flags],
                                     check=True, stdout=subprocess.PIPE).stdout)


def main(cli: str) -> int:
    if not RECORD.is_file():
        print(f"Skipped: {RECORD} is absent.")
        return SKIPPED
    fires = score(cli, "fires")["summary"]
    stocks = score(cli, "stocks", "--samples", "3200")["cases"]
    targets = [("mean factor", fires["mean_factor"], 1, 2.5), ("worst factor", fires["worst_factor"], 1, 5),
               ("deaths in the fatal fires, over those seen", fires["fatal_fires_share"], 0.5, 2)]
    for name, least_fatal_fires in (("norway", 0.1), ("italy", 0)):
        stock = stocks[name]
        targets += [(f"{name}: fires, over those seen", stock["fires"] / stock["observed_fires"], 0.5, 2),
                    (f"{name}: fatal fires", stock["fatal_fires"], least_fatal_fires, 3),
                    (f"{name}: deaths", stock["deaths"], 0, 15)]
    missed = 0
    for name, value, least, most in targets:
        missed += not least <= value <= most
        print("PASS" if least <= value <= most else "FAIL", f"{name}: {value:.3g}, from {least} to {most}")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
