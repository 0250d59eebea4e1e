#!/usr/bin/env python3
"""Measures the engine against its speed targets and prints the table of docs/performance.md.

Run it on an idle machine, after installer/bootstrap.sh test has built everything.
"""
from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
THREADS = 2


@dataclass
class Run:
    seconds: float
    megabytes: float
    result: dict[str, Any]


def run(project: Path, *flags: str, threads: int = THREADS) -> Run:
    command = [str(ROOT / "build/bin/tunnelqra-cli"), "run", str(project), "--json", "--threads", str(threads), *flags]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{' '.join(command)} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6, json.loads(output))


def median_run(project: Path, *flags: str, threads: int = THREADS) -> Run:
    return sorted((run(project, *flags, threads=threads) for _ in range(3)), key=lambda done: done.seconds)[1]


def engine_benchmarks(project: Path) -> dict[str, dict[str, float]]:
    """The median of three repetitions, by name; times in seconds."""
    command = [str(ROOT / "build/tests/bin/engine_benchmarks"), "--benchmark_format=json", "--benchmark_repetitions=3",
               str(project)]
    rows = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["benchmarks"]
    return {row["run_name"].split("/")[0]: {"cpu": row["cpu_time"] / 1e9, "wall": row["real_time"] / 1e9,
                                            "simulated": row.get("simulated_s", 0)}
            for row in rows if row.get("aggregate_name") == "median"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", type=Path, nargs="?", default=ROOT.parent / "shared/validation/reference.tqra")
    project: Path = parser.parse_args().project
    if not project.is_file():
        sys.exit(f"{project} is missing; name a project with exits, fans and a named scenario")

    engine = engine_benchmarks(project)
    full = run(project, "--samples", "60250")
    precise = [run(project, "--precision", "3%", "--seed", str(seed)).seconds for seed in range(1, 6)]
    one_thread, small = median_run(project, "--samples", "8000", threads=1), median_run(project, "--samples", "8000")
    large = run(project, "--samples", "80000")

    def previews(*edits: str) -> str:
        return ", ".join(f"{engine['preview_' + edit]['wall']:.2f} s" for edit in edits)

    def per_simulated_second(name: str) -> float:
        return engine[name]["cpu"] / engine[name]["simulated"]

    rows = [
        ("One layered smoke solve", "3 ms on one core", f"{engine['solve']['cpu'] * 1e3:.2f} ms"),
        ("60,250 scenarios in at least 7,500 smoke fields", "60 s, 500 MB",
         f"{full.seconds:.1f} s, {full.megabytes:.0f} MB, {full.result['smoke_fields']:,} fields"),
        ("Expected deaths to a standard error of 3 %", "10 s",
         f"{statistics.median(precise):.1f} s (slowest of 5 seeds: {max(precise):.1f} s)"),
        ("Preview after moving an exit, changing behaviour", "0.3 s", previews("exit", "behaviour")),
        ("Preview after changing fans, geometry, traffic", "2 s", previews("fans", "geometry", "traffic")),
        ("2 threads against 1", "1.8 times", f"{one_thread.seconds / small.seconds:.2f} times"),
        ("80,000 samples against 8,000", "10 times the time, the same memory",
         f"{large.seconds / small.seconds:.1f} times, {large.megabytes:.0f} MB against {small.megabytes:.0f} MB"),
        ("10 km against 1 km, per scenario and simulated second", "at most 10 times",
         f"{per_simulated_second('scenarios_ten_times_as_long') / per_simulated_second('scenarios'):.1f} times"
         f" (smoke alone: {engine['solve_ten_times_as_long']['cpu'] / engine['solve']['cpu']:.1f})"),
    ]
    print("| Work | Target | Measured |\n|---|---|---|")
    for row in rows:
        print("| " + " | ".join(row) + " |")


if __name__ == "__main__":
    main()
