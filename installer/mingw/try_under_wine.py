#!/usr/bin/env python3
"""Assesses Gibraltar with the Windows program under Wine, from a folder with accents, and holds it against Linux.

Usage: try_under_wine.py WINDOWS_PROGRAM LINUX_PROGRAM
"""
from __future__ import annotations

import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

EXAMPLE = Path(__file__).resolve().parents[2] / "resources/examples/gibraltar.tqra"
DESIGNS = {"best estimate": ["--samples", "2000"], "UK event tree": ["--option", "no-fans"]}


def assess(program: list[str], folder: Path, flags: list[str], table: str) -> tuple[float, float]:
    """The expected deaths a year, and their standard error."""
    environment = {**os.environ, "WINEPREFIX": str(folder.parent / "wine"), "WINEDEBUG": "-all", "LC_ALL": "C.UTF-8"}
    printed = subprocess.run([*program, "run", f"{folder.name}/città.tqra", "--json", "--scenario-table", table, *flags],
                             cwd=folder.parent, env=environment, stdout=subprocess.PIPE, check=True).stdout
    if not (folder.parent / table).is_file():
        sys.exit(f"{table} was not written under that name.")
    result = json.loads(printed)
    return result["expected_fatalities_per_year"], result["standard_error"]


def main() -> int:
    windows, linux = (str(Path(program).resolve()) for program in sys.argv[1:])
    agrees = True
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch, "Niccolò Łódź")
        folder.mkdir()
        shutil.copy(EXAMPLE, folder / "città.tqra")
        for design, flags in DESIGNS.items():
            on_windows, error = assess(["wine", windows], folder, flags, f"{folder.name}/più {design}.csv")
            on_linux, _ = assess([linux], folder, flags, f"{folder.name}/linux.csv")
            print(f"{design}: {on_windows:.6g} deaths a year under Wine, {on_linux:.6g} on Linux (error {error:.2g})")
            agrees = agrees and math.isclose(on_windows, on_linux, rel_tol=1e-3, abs_tol=error)
    return 0 if agrees else 1


if __name__ == "__main__":
    sys.exit(main())
