#!/usr/bin/env python3
"""Brings tunnelqra_it.ts up to date with the code, and lists what is not translated. Fails if anything is.

With --check it changes nothing, and also fails if the file is behind the code.
"""
from __future__ import annotations

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CATALOGUE = ROOT / "translations/tunnelqra_it.ts"

STRING = r'"(?:\\.|[^"\\\n])*"'
# Comments, directives, raw strings and characters are matched only to be passed over.
TOKEN = re.compile(rf"""//[^\n]*|^#[^\n]*|R"\(.*?\)"|'(?:\\.|[^'\\\n])'|((?:{STRING}\s*)+)""", re.DOTALL | re.MULTILINE)
PLACEHOLDER = re.compile(r"%\d|\{\d\}")
STARTS_MESSAGE = re.compile(r"(Message(?: \w+)?|(notes|findings)\.emplace_back)\(\s*$")
IS_WORDS = re.compile(r"[A-Z][a-z]{2}|.*[A-Za-z]{2}[.,:;]? [\w({]")
# Their other texts are the names and keywords of file formats, or pages of the manual.
ONLY_MESSAGES = {"cell_times", "cell_values", "count_columns", "count_rows",
                 "count_flows", "count_scope", "gradient_column", "count_values", "curve_times",
                 "deck_devices", "deck_fans", "deck_fire", "deck_portals", "deck_tube", "deck_vehicles", "deck_vents",
                 "device_layout", "fds_input", "fire_columns", "headings", "hourly_risk", "ifc_alignments", "ifc_model",
                 "input_hash", "input_reference", "json_schema", "json_text", "landxml", "model_burners",
                 "model_devices", "model_geometry", "relevance", "result_json", "saved_study", "saving",
                 "schedule_files", "stationing", "time_tokens", "traffic_columns", "traffic_roles", "traffic_sums",
                 "traffic_words", "unfolding", "vehicle_classes", "words", "workbook_cells", "workbook_reader"}
# Their ids are shown in the event tree.
IDS_ARE_WORDS = {"event_tree", "fire", "frequency", "safety", "traffic", "tubes"}


def engine_texts(source: Path) -> Iterator[str]:
    """`core` has no Qt to mark its texts with, so they are known by where they stand and how they look."""
    code = source.read_text()
    for token in TOKEN.finditer(code):
        if token[1] is None:
            continue
        text = "".join(piece[1:-1] for piece in re.findall(STRING, token[1]))
        before = code[max(0, token.start() - 120):token.start()]
        if not re.search("[A-Za-z]", text):
            continue
        if STARTS_MESSAGE.search(before):
            yield text
        elif source.parent.name == "inputs" or source.stem in ("schema", "builder"):
            is_key = re.search(r"(>\(|\{)\s*$", before) and re.fullmatch(r"[a-z0-9_]+", text)
            if not is_key and not re.fullmatch(r"\w*_\w*|/[\w/]*", text):
                yield text
        elif source.stem in IDS_ARE_WORDS and re.fullmatch(r"[a-z_]+", text):
            yield text.replace("_", " ")
        elif source.stem not in ONLY_MESSAGES and IS_WORDS.match(text) and "{}" not in text:
            yield text


def example_texts(example: Path) -> Iterator[str]:
    project = json.loads(example.read_text())
    for key in ("name", "description"):
        yield json.dumps(project[key], ensure_ascii=False)[1:-1]


def update(catalogue: Path, lupdate: str) -> None:
    texts = [text for source in sorted(ROOT.glob("core/**/*.*")) if source.suffix in (".cpp", ".h")
             for text in engine_texts(source)]
    texts += [text for example in sorted(ROOT.glob("resources/examples/*.tqra")) for text in example_texts(example)]
    with tempfile.TemporaryDirectory() as folder:
        marked = Path(folder, "engine.cpp")
        marked.write_text("".join(f'QT_TRANSLATE_NOOP("Engine", "{text}");\n' for text in texts))
        sources = sorted(source for part in ("ui", "app/desktop") for source in ROOT.glob(f"{part}/**/*.*")
                         if source.suffix in (".cpp", ".h"))
        subprocess.run([lupdate, "-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "sametext",
                        "-disable-heuristic", "similartext", "-source-language", "en_GB", "-target-language", "it_IT",
                        "-I", ROOT, *sources, marked, "-ts", catalogue], check=True)


def entries(catalogue: Path) -> dict[tuple[str, str], str]:
    """By context and English text; empty where it is unfinished."""
    return {(context.findtext("name", ""), message.findtext("source", "")):
            "" if message.find("translation[@type]") is not None else message.findtext("translation", "")
            for context in ElementTree.parse(catalogue).iter("context") for message in context.iter("message")}


def faults_in(translations: dict[tuple[str, str], str]) -> Iterator[str]:
    for (context, english), italian in translations.items():
        if not italian:
            yield f"not translated in {context}: {english}"
        elif set(PLACEHOLDER.findall(english)) != set(PLACEHOLDER.findall(italian)):
            yield f"other placeholders in {context}: {english}"
        elif english.count("&") != italian.count("&"):
            yield f"a key letter is lost or added in {context}: {english}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--lupdate", default="/usr/lib/qt6/bin/lupdate")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        updated = Path(shutil.copy(CATALOGUE, folder)) if arguments.check else CATALOGUE
        update(updated, arguments.lupdate)
        wanted = entries(updated)
    faults = list(faults_in(wanted))
    faults += [f"no longer used in {context}: {english}" for context, english in entries(CATALOGUE).keys() - wanted.keys()]
    print(*faults, f"{len(wanted)} texts, {len(faults)} faults", sep="\n")
    if faults:
        print("Run translations/update.py, and translate the rest with Qt Linguist.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
