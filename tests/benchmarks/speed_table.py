#!/usr/bin/env python3
"""Measures the engine against its speed targets and prints the tables of docs/performance.md.

Run it on an idle machine, after installer/bootstrap.sh test has built everything.
"""
from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
PROGRAM = ROOT / "build/bin/tunnelqra-cli"
EXAMPLES = ROOT / "resources/examples"
PLAIN = SHARED / "faults/engine"
RELEASE_1_0 = "1d90f8c"
THREADS = 2
BAD_INPUT = 2
Row = tuple[str, ...]


@dataclass
class Run:
    seconds: float
    processor_seconds: float
    megabytes: float
    result: dict[str, Any]  # empty if it was given up or refused
    refused: bool


def run(*words: str | Path, program: Path = PROGRAM, give_up_after: float = float("inf"), threads: bool = True,
        may_refuse: bool = False) -> Run:
    command = [str(word) for word in (program, *words, "--json", *(("--threads", THREADS) if threads else ()))]
    start = time.perf_counter()
    with tempfile.TemporaryFile() as output, subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL) as child:
        given_up = False
        while (ended := os.wait4(child.pid, os.WNOHANG))[0] == 0:
            time.sleep(0.01)
            if not given_up and time.perf_counter() - start > give_up_after:
                child.terminate()
                given_up = True
        _, status, usage = ended
        refused = may_refuse and os.waitstatus_to_exitcode(status) == BAD_INPUT
        if status != 0 and not given_up and not refused:
            sys.exit(f"{' '.join(command)} failed")
        output.seek(0)
        return Run(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6,
                   {} if given_up or refused else json.load(output), refused)


def against_release(old_program: Path) -> Iterator[Row]:
    yield "Processor time to 3 %, by Monte Carlo", "Release 1.0", "Now", "Times faster (target: 10)"
    with tempfile.TemporaryDirectory() as folder:
        gibraltar = Path(folder, "gibraltar-of-1.0.tqra")
        gibraltar.write_bytes(subprocess.run(["git", "show", f"{RELEASE_1_0}:resources/examples/gibraltar.tqra"],
                                             cwd=ROOT, check=True, capture_output=True).stdout)
        for project in (gibraltar, PLAIN / "plain-2km-rural.tqra", PLAIN / "plain-8km-norway.tqra"):
            new = run("run", project, "--precision", "3%")
            old = run("run", project, "--precision", "3%", program=old_program, give_up_after=10.5 * new.seconds)
            over = "" if old.result else "over "
            yield (project.stem, f"{over}{old.processor_seconds:.0f} s", f"{new.processor_seconds:.1f} s",
                   f"{over}{old.processor_seconds / new.processor_seconds:.1f}")


def best_estimates() -> Iterator[Row]:
    yield "By the best estimate", "To 5 % (target: 30 s)", "Samples", "Memory (500 MB)", "Preview (1 s; 3 s at 12 km)"
    for project in (*sorted(EXAMPLES.glob("*.tqra")), *sorted(PLAIN.glob("plain-*.tqra"))):
        done = run("run", project, "--method", "best_estimate", "--precision", "5%")
        preview = run("run", project, "--method", "best_estimate", "--preview")
        yield (project.stem, f"{done.seconds:.0f} s", f"{done.result['samples']:,}", f"{done.megabytes:.0f} MB",
               f"{preview.seconds:.1f} s")


def first_answers() -> Iterator[Row]:
    examples = sorted(EXAMPLES.glob("*.tqra"))
    yield "A study's first answer (target: 30 s)", *(example.stem for example in examples)
    sampled = ("compare", "plan-closure", "outage", "sensitivity", "uncertainty", "alarp", "search", "explain",
               "adr-category", "reference")
    for study in (*sampled, "size-fans", "size-extraction"):
        rough = ("--preview",) if study in sampled else ()
        runs = [run(study, example, *rough, give_up_after=30, may_refuse=True) for example in examples]
        yield f"`{study}`", *("-" if one.refused else f"{one.seconds:.0f} s" if one.result else "over 30 s" for one in runs)


def costs() -> Iterator[Row]:
    command = [str(ROOT / "build/tests/bin/engine_benchmarks"), "--benchmark_format=json", "--benchmark_repetitions=3",
               str(SHARED / "validation/reference.tqra")]
    rows = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["benchmarks"]
    medians = {row["run_name"].split("/")[0]: row for row in rows if row.get("aggregate_name") == "median"}

    def previews(*edits: str) -> str:
        return ", ".join(f"{medians['preview_' + edit]['real_time'] / 1e9:.2f} s" for edit in edits)

    yield "In the 1 km reference tube", "Target", "Measured"
    yield "One layered smoke solve of 20 minutes", "3 ms", f"{medians['solve']['cpu_time'] / 1e6:.1f} ms"
    yield "Preview after moving an exit; changing behaviour", "1 s", previews("exit", "behaviour")
    yield "Preview after changing fans; geometry; traffic", "1 s", previews("fans", "geometry", "traffic")
    times = medians["scenarios_ten_times_as_long"]["cpu_time"] / medians["scenarios"]["cpu_time"]
    yield "Ten times the length, for each scenario", "5 times", f"{times:.1f} times"
    times = medians["scenarios_with_vents"]["cpu_time"] / medians["scenarios"]["cpu_time"]
    yield "With supply all along and dampers, for each scenario", "2 times", f"{times:.1f} times"


def coverage() -> Iterator[Row]:
    seeds = 200
    words = ("run", EXAMPLES / "gibraltar.tqra", "--method", "monte_carlo", "--at", "1,10")
    truth = run(*words, "--precision", "1.5%", "--seed", "1000").result["expected_fatalities_per_year"]
    results = [run(*words, "--precision", "12%", "--seed", str(seed)).result for seed in range(1, seeds + 1)]
    covered = sum(one["expected_fatalities_low"] <= truth <= one["expected_fatalities_high"] for one in results)
    mean = sum(one["expected_fatalities_per_year"] for one in results) / seeds
    yield "Gibraltar by Monte Carlo, stopped at 12 %", "Target", "Measured"
    yield f"95 % intervals of {seeds} seeds that cover a run to 1.5 %", "180 to 198", str(covered)
    yield "Their mean over that run's", "1", f"{mean / truth:.3f}"


def imports() -> Iterator[Row]:
    yield "Importing", "Target", "Processor time"
    minutes = (datetime(2025, 1, 1) + timedelta(minutes=minute) for minute in range(365 * 1440))
    with tempfile.TemporaryDirectory() as folder:
        counts = Path(folder, "counts.csv")
        counts.write_text("Site,Time,Vehicles,HGV,Speed\n" + "".join(
            f"A1,{when},{when.hour + when.minute % 7},{when.hour // 8},{80 + when.minute / 10}\n" for when in minutes))
        done = run("import-traffic", counts, threads=False)
    yield "A year of one-minute counts", "5 s", f"{done.processor_seconds:.1f} s"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old_program", type=Path, help=f"tunnelqra-cli, built from commit {RELEASE_1_0}")
    tables: dict[str, Callable[[], Iterator[Row]]] = {
        "release": lambda: against_release(arguments.old_program), "best-estimate": best_estimates,
        "studies": first_answers, "costs": costs, "coverage": coverage, "imports": imports}
    parser.add_argument("--only", choices=tables, action="append", help="print just this table")
    arguments = parser.parse_args()
    if not PLAIN.is_dir():
        sys.exit(f"{PLAIN} is missing")
    for name in arguments.only or tables:
        for index, row in enumerate(tables[name]()):
            print("| " + " | ".join(row) + " |" + ("\n|" + "---|" * len(row) if index == 0 else ""), flush=True)
        print()


if __name__ == "__main__":
    main()
