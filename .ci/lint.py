#!/usr/bin/env python3
"""Checks format and lint: of the files named, or of all the project's code. Needs a finished build.

clang-tidy spends nearly all its time on library headers, so the sources of a folder are checked together, as one
file. A group that passed is skipped until one of its sources, their headers in the project, the flags or the checks
change. A source can lean on its neighbours' includes, so the groups never depend on the cache or on the files named.
"""
from __future__ import annotations

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"), "tunnelqra-lint")
FORMAT, TIDY = "clang-format-16", "clang-tidy-16"
PROJECT_INCLUDE = re.compile(r'^\s*#\s*include\s+"([^"]+)"', re.MULTILINE)
# The first name that is declared on a line with no indent, unless it is a member.
TOP_LEVEL_NAME = re.compile(r"^(?!namespace|QTEST_)(?=[\w\[])[^(={\n]*?(?<![:\w])(\w+)(?: final)? ?(?:[(={]|: )", re.MULTILINE)
MOST_TOGETHER = 20


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout


def project_files() -> list[str]:
    listed = output_of("git", "ls-files", "--cached", "--others", "--exclude-standard").splitlines()
    return sorted(name for name in listed if (ROOT / name).is_file())


def passes(command: list[str], files: list[str]) -> bool:
    return not files or subprocess.run(command + files, cwd=ROOT, check=False).returncode == 0


def compile_flags() -> dict[str, list[str]]:
    """By source. Only what clang needs: it cannot read GCC's precompiled headers, and GCC has given the warnings."""
    flags: dict[str, list[str]] = {}
    for entry in json.loads((ROOT / "build/compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        kept = [word for before, word in zip(words, words[1:])
                if word.startswith(("-D", "-I", "-isystem", "-std", "-m", "-fPI")) or before == "-isystem"]
        file = Path(entry["file"])
        for source in PROJECT_INCLUDE.findall(file.read_text()) if file.parent.name == "Unity" else [file]:
            flags[os.path.relpath(source, ROOT)] = kept
    return flags


@cache
def includes_of(file: str) -> list[str]:
    return [name for name in PROJECT_INCLUDE.findall((ROOT / file).read_text()) if (ROOT / name).is_file()]


def fingerprint(group: list[str], flags: list[str], tool: str) -> str:
    files = list(group)
    for file in files:
        files.extend(name for name in dict.fromkeys(includes_of(file)) if name not in files)
    digest = hashlib.sha256((tool + " ".join(flags).replace(str(ROOT), "")).encode())
    for file in files:
        digest.update(file.encode() + (ROOT / file).read_bytes())
    return digest.hexdigest()


def groups_of(sources: list[str], flags: dict[str, list[str]]) -> list[list[str]]:
    """Sources of one folder with the same flags, and no private name in common."""
    groups: list[tuple[list[str], set[str], list[str]]] = []
    for source in sources:
        kind = [os.path.dirname(source), *(flag for flag in flags[source] if not flag.startswith("-I"))]
        names = set(TOP_LEVEL_NAME.findall((ROOT / source).read_text())) - {"main"}
        fitting = (group for group in groups
                   if group[0] == kind and not group[1] & names and len(group[2]) < MOST_TOGETHER)
        if (group := next(fitting, None)) is None:
            groups.append((kind, set(), []))
            group = groups[-1]
        group[1].update(names)
        group[2].append(source)
    return sorted((group[2] for group in groups), key=len, reverse=True)


def findings_in(group: list[str], flags: dict[str, list[str]]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        together = Path(folder, "together.cpp")
        together.write_text("".join(f'#define main main{index}\n#include "{ROOT / source}"\n#undef main\n'
                                    for index, source in enumerate(group)))
        folders = [flag for source in group[1:] for flag in flags[source] if flag.startswith("-I")]
        done = subprocess.run([TIDY, "--quiet", "--config-file=.clang-tidy", str(together), "--", *flags[group[0]], *folders],
                              cwd=ROOT, check=False, capture_output=True, text=True)
    if "clang-diagnostic-error" in done.stdout and len(group) > 1:
        # They do not compile together after all. Those with the errors are checked apart.
        errors = "\n".join(line for line in done.stdout.splitlines() if "clang-diagnostic-error" in line)
        apart = [source for source in group if f"{source}:" in errors]
        apart = apart if 0 < len(apart) < len(group) else group[::2]
        return findings_in(apart, flags) + findings_in([source for source in group if source not in apart], flags)
    return "" if done.returncode == 0 else done.stdout or done.stderr or f"clang-tidy failed on {group}"


def tidy(sources: list[str]) -> bool:
    flags = compile_flags()
    if strays := [source for source in sources if source not in flags]:
        print(f"in no target of the build: {', '.join(strays)}")
        return False
    tool = output_of(TIDY, "--version").splitlines()[0] + (ROOT / ".clang-tidy").read_text()
    PASSED.mkdir(parents=True, exist_ok=True)

    def check(group: list[str]) -> bool:
        mark = PASSED / fingerprint(group, [flag for source in group for flag in flags[source]], tool)
        if not mark.exists() and (findings := findings_in(group, flags)):
            print(findings, flush=True)
            return False
        mark.touch()
        return True

    groups = groups_of([name for name in project_files() if name in flags], flags)
    with ThreadPoolExecutor(int(os.environ.get("LINT_JOBS", os.cpu_count() or 1))) as pool:
        return all(list(pool.map(check, [group for group in groups if set(group) & set(sources)])))


def main() -> int:
    listed = sys.argv[1:] or project_files()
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
