"""Saves tables, and writes the saved ones into the manual with a chart."""

import os
import re
from collections.abc import Iterable
from dataclasses import asdict
from html import escape
from pathlib import Path

from .libraries import OUR_LABEL
from .process import output
from .state import ROOT, BenchError, load, note, save
from .table import Table, number

PAGE = ROOT / "docs/benchmarks.md"
START, END = "<!-- Written by `benches/run report`. -->", "<!-- End of the results. -->"


def keep(name: str, tables: list[Table]) -> None:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    rustc = " ".join(output(["rustc", "-V"]).split()[:2])
    machine = f"{model[1] if model else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, Linux, {rustc}"
    commit = output(["git", "describe", "--always", "--dirty"], ROOT)
    save(name, {"machine": machine, "commit": commit, "load": os.getloadavg(), "tables": [*map(asdict, tables)]})


def publish(names: Iterable[str]) -> None:
    results = []
    for name in names:
        result = load(name)
        note(f"{name}: " + (f"commit {result['commit']}, load {result['load'][0]:.1f}" if result else "not measured"))
        results += [result] if result else []
    if not results:
        raise BenchError("no table has been saved")
    tables = [Table(**table) for result in results for table in result["tables"]]
    parts = ["## Results", f"Measured on {'; '.join(sorted({result['machine'] for result in results}))}."]
    if panels := {title: bars for table in tables for title, bars in table.panels.items()}:
        PAGE.with_suffix(".svg").write_text(chart(panels))
        parts.append("![Bar charts of the figures for the clinical corpus and a clean build](benchmarks.svg)")
    page = PAGE.read_text()
    parts = [
        page[: page.index(START)] + START,
        *parts,
        *(table.markdown() for table in tables),
        page[page.index(END) :],
    ]
    PAGE.write_text("\n\n".join(parts))


def chart(panels: dict[str, dict[str, float]]) -> str:
    """Horizontal bars, one panel under the other, each on a linear scale from zero."""
    width, left, longest, step = 720, 200, 440, 22
    shapes, y = [], 6
    for title, bars in panels.items():
        y += step
        shapes.append(f'<text x="12" y="{y}" font-weight="bold">{escape(title)}</text>')
        for label, value in bars.items():
            y += step
            length = value / max(bars.values()) * longest
            colour = "#c2410c" if label == OUR_LABEL else "#94a3b8"
            shapes += [
                f'<text x="{left - 8}" y="{y}" text-anchor="end">{escape(label)}</text>',
                f'<rect x="{left}" y="{y - 13}" width="{length:.1f}" height="16" fill="{colour}"/>',
                f'<text x="{left + length + 6:.1f}" y="{y}">{number(value)}</text>',
            ]
        y += 14
    size = f'width="{width}" height="{y}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13" fill="#1e293b">'
    return "\n".join([opening, f'<rect {size} fill="#fff"/>', *shapes, "</svg>\n"])
