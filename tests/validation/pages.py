"""Rewrites the marked tables of the manual."""
from __future__ import annotations

import re
from typing import Iterable, Mapping, Sequence

from comparisons import ROOT


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, ["---"] * len(header), *rows])


def rewrite_tables(page: str, tables: Mapping[str, str]) -> None:
    path = ROOT / "docs" / page
    text = path.read_text(encoding="utf-8")
    for name, content in tables.items():
        text, count = re.subn(rf"(<!-- table: {name} -->\n).*?(<!-- end -->)", rf"\1\n{content}\n\2", text,
                              flags=re.DOTALL)
        if count != 1:
            raise LookupError(f"{path} does not mark one table as {name}.")
    path.write_text(text, encoding="utf-8")
