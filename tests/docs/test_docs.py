#!/usr/bin/env python3
"""Runs what the manual shows. Usage: test_docs.py FOLDER_OF_THE_PROGRAMS [TEST...]

The `sh` blocks of a page run in order, in a folder that has the project's `resources`. Blocks marked `bash` install,
build or need a cluster; they are parsed, and the scripts and presets that they name must exist.
"""
from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = Path(sys.argv.pop(1)).resolve()
CLI = str(PROGRAMS / "tunnelqra-cli")
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
ITALIAN = sorted(ROOT.glob("docs/it/*.md"))
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def blocks(page: Path, language: str) -> list[str]:
    return [text for marked, text in FENCED.findall(page.read_text()) if marked == language]


def prose(page: Path) -> str:
    return FENCED.sub("", page.read_text())


def anchors(page: Path) -> set[str]:
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)}


def help_of(*command: str) -> str:
    return subprocess.run([CLI, *command, "--help"], check=True, capture_output=True, text=True).stdout


class Manual(unittest.TestCase):
    def test_commands_work(self) -> None:
        environment = {name: value for name, value in os.environ.items() if not name.endswith("DISPLAY")}
        environment["PATH"] = f"{PROGRAMS}{os.pathsep}{environment['PATH']}"
        # An Italian page has the commands of its English twin.
        scripts = {page: "".join(blocks(page, "sh")) for page in PAGES if blocks(page, "sh") and page not in ITALIAN}
        self.assertTrue(scripts)
        for page, script in scripts.items():
            with self.subTest(page.name), tempfile.TemporaryDirectory() as folder:
                subprocess.run(["cp", "-r", ROOT / "resources", folder], check=True)
                done = subprocess.run(["bash", "-euxo", "pipefail", "-c", script], cwd=folder, env=environment,
                                      check=False, capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, done.stderr[-2000:])

    def test_set_up_commands_name_what_exists(self) -> None:
        presets = {preset["name"] for preset in json.loads((ROOT / "CMakePresets.json").read_text())["configurePresets"]}
        for page in PAGES:
            with self.subTest(page.name):
                script = "".join(blocks(page, "bash"))
                subprocess.run(["bash", "-n", "-c", script], check=True)
                self.assertLessEqual(set(re.findall(r"--preset ([\w-]+)", script)), presets)
                for name in re.findall(r"(?<![\w/.])(?:installer|resources|tests|translations|\.ci)/[\w./-]*\w",
                                       page.read_text()):
                    self.assertTrue((ROOT / name).exists(), name)

    def test_no_command_escapes_these_checks(self) -> None:
        for page in PAGES:
            self.assertEqual(re.findall(r"^ {4,}(?:tunnelqra|ctest|cmake|tests/|installer/).*", prose(page), re.MULTILINE), [])
            self.assertNotIn("tunnelqra-cli ", "".join(blocks(page, "")), page.name)

    def test_every_command_and_flag_is_in_the_manual(self) -> None:
        manual = "".join(page.read_text() for page in PAGES)
        commands = re.findall(r"^  ([a-z][\w-]*)  ", help_of().split("Subcommands:")[1], re.MULTILINE)
        self.assertIn("run", commands)
        self.assertEqual([command for command in commands if not re.search(f"`{command}[ `]", manual)], [])
        flags = set(re.findall(r"--[a-z][\w-]*", help_of() + "".join(help_of(command) for command in commands)))
        for page in PAGES:
            self.assertEqual(set(re.findall(r"`(--[a-z][\w-]*)", prose(page))) - flags, set(), page.name)

    def test_json_fits_a_project(self) -> None:
        base = json.loads(blocks(ROOT / "docs/file-format.md", "json")[0])
        for page in PAGES:
            for text in blocks(page, "json"):
                with self.subTest(text), tempfile.TemporaryDirectory() as folder:
                    file = Path(folder, "shown.tqra")
                    file.write_text(json.dumps(base | json.loads(text)))
                    done = subprocess.run([CLI, "check", file], check=False, capture_output=True, text=True)
                    self.assertEqual(done.returncode, 0, done.stderr)
                    self.assertNotIn("unknown key", done.stdout)

    def test_links_lead_somewhere(self) -> None:
        reached = {ROOT / "README.md"}
        for page in PAGES:
            for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose(page)):
                with self.subTest(f"{page.relative_to(ROOT)}: {file}#{anchor}"):
                    target = (page.parent / file).resolve() if file else page
                    self.assertTrue(target.exists())
                    self.assertTrue(not anchor or anchor in anchors(target))
                    reached.add(target)
        self.assertEqual({*PAGES, *ROOT.glob("docs/images/*")} - reached, set())

    def test_each_tutorial_has_its_italian_twin(self) -> None:
        def outline(page: Path) -> tuple[list[str], list[str], list[str]]:
            return (re.findall(r"^(#+|\d+\.) ", prose(page), re.MULTILINE), re.findall(r"images/[\w.-]+", prose(page)),
                    blocks(page, "sh"))

        tutorials = prose(ROOT / "README.md").split("### Tutorials")[1].split("\n#")[0]
        for folder in ("docs", "docs/it"):
            self.assertEqual(sorted(re.findall(rf"\]\({folder}/([\w-]+\.md)\)", tutorials)),
                             [page.name for page in ITALIAN])
        self.assertTrue(ITALIAN)
        for italian in ITALIAN:
            with self.subTest(italian.name):
                english = ROOT / "docs" / italian.name
                self.assertEqual(outline(italian), outline(english))
                self.assertIn(f"](it/{italian.name})", prose(english))
                self.assertIn(f"](../{italian.name})", prose(italian))

    def test_the_window_links_lead_somewhere(self) -> None:
        places = {place for source in ROOT.glob("ui/**/*.cpp")
                  for place in re.findall(r'"(docs/[\w/-]+\.md)#?([\w-]*)"', source.read_text())}
        self.assertTrue(places)
        for file, anchor in sorted(places):
            with self.subTest(f"{file}#{anchor}"):
                self.assertIn(ROOT / file, PAGES)
                self.assertTrue(not anchor or anchor in anchors(ROOT / file))


if __name__ == "__main__":
    unittest.main()
