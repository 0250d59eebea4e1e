#!/usr/bin/env python3
"""Checks format and lint: of the files named, or of all the project's code. Needs a finished build.

clang-tidy is slow, so a source that passed is skipped until it, a header of the project that it includes, its
compile command or the checks change.
"""
from __future__ import annotations

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"), "tunnelqra-lint")
FORMAT, TIDY = "clang-format-16", "clang-tidy-16"
PROJECT_INCLUDE = re.compile(r'^\s*#\s*include\s+"([^"]+)"', re.MULTILINE)


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout


def passes(command: list[str], files: list[str]) -> bool:
    return not files or subprocess.run(command + files, cwd=ROOT, check=False).returncode == 0


def compile_flags() -> dict[str, list[str]]:
    """By source. Only what clang needs: it cannot read GCC's precompiled headers, and GCC has given the warnings."""
    flags: dict[str, list[str]] = {}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        kept = [word for before, word in zip(words, words[1:])
                if word.startswith(("-D", "-I", "-isystem", "-std", "-m", "-fPI")) or before == "-isystem"]
        flags[os.path.relpath(entry["file"], ROOT)] = kept
    return flags


@cache
def includes_of(file: str) -> list[str]:
    return [name for name in PROJECT_INCLUDE.findall((ROOT / file).read_text()) if (ROOT / name).is_file()]


def fingerprint(source: str, flags: list[str], tool: str) -> str:
    files = [source]
    for file in files:
        files.extend(name for name in dict.fromkeys(includes_of(file)) if name not in files)
    digest = hashlib.sha256((tool + " ".join(flags).replace(str(ROOT), "")).encode())
    for file in files:
        digest.update(file.encode() + (ROOT / file).read_bytes())
    return digest.hexdigest()


def tidy(sources: list[str]) -> bool:
    flags = compile_flags()
    tool = output_of(TIDY, "--version").splitlines()[0] + (ROOT / ".clang-tidy").read_text()
    PASSED.mkdir(parents=True, exist_ok=True)

    def check(source: str) -> bool:
        if source not in flags:
            print(f"{source} is in no target of the build", flush=True)
            return False
        mark = PASSED / fingerprint(source, flags[source], tool)
        if mark.exists():
            return True
        done = subprocess.run([TIDY, "--quiet", source, "--", *flags[source]],
                              cwd=ROOT, check=False, capture_output=True, text=True)
        if done.returncode == 0:
            mark.touch()
        else:
            print(done.stdout or done.stderr, flush=True)
        return done.returncode == 0

    with ThreadPoolExecutor(int(os.environ.get("LINT_JOBS", os.cpu_count() or 1))) as pool:
        return all(list(pool.map(check, sources)))


def main() -> int:
    listed = sys.argv[1:] or output_of("git", "ls-files", "--cached", "--others", "--exclude-standard").splitlines()
    files = [name for name in (os.path.relpath(ROOT / name, ROOT) for name in listed) if (ROOT / name).is_file()]

    def ending(*suffixes: str) -> list[str]:
        return [name for name in files if name.endswith(suffixes)]

    results = {
        "clang-format": passes([FORMAT, "--dry-run", "--Werror"], ending(".h", ".cpp")),
        "shellcheck": passes(["shellcheck"], ending(".sh", ".ci/run")),
        "mypy": passes(["mypy", "--strict", "--no-error-summary"], ending(".py")),
        "clang-tidy": tidy(ending(".cpp")),
    }
    for name, passed in results.items():
        print(f"{name}: {'ok' if passed else 'FAILED'}")
    return 0 if all(results.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
