"""Saves tables, and writes the saved ones into the manual with a chart."""

import os
import re
from collections.abc import Collection
from dataclasses import asdict
from html import escape
from pathlib import Path

from .libraries import OUR_LABEL
from .process import output
from .state import ROOT, BenchError, load, note, save
from .table import Table, number

PAGE = ROOT / "docs/benchmarks.md"
START, END = "<!-- Written by `benches/run report`. -->", "<!-- End of the results. -->"
# The steps whose figures the chart shows.
CHARTED = {"clinical", "build"}


def keep(name: str, tables: list[Table]) -> None:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    rustc = " ".join(output(["rustc", "-V"]).split()[:2])
    machine = f"{model[1] if model else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, Linux, {rustc}"
    commit = output(["git", "describe", "--always", "--dirty"], ROOT)
    save(name, {"machine": machine, "commit": commit, "load": os.getloadavg(), "tables": [*map(asdict, tables)]})


def publish(names: Collection[str]) -> None:
    """Writes each step's saved tables. A step that has none keeps those that the page has."""
    page = PAGE.read_text()
    start, end = page.index(START) + len(START), page.index(END)
    _, *marked = re.split(r"<!-- ([a-z-]+) -->", page[start:end])
    sections = {name: text.strip() for name, text in zip(marked[::2], marked[1::2], strict=True)}
    results = {name: result for name in names if (result := load(name))}
    if not results:
        raise BenchError("no table has been saved")
    panels: dict[str, dict[str, float]] = {}
    for name, result in results.items():
        note(f"{name}: commit {result['commit']}, load {result['load'][0]:.1f}")
        tables = [Table(**table) for table in result["tables"]]
        sections[name] = "\n\n".join(table.markdown() for table in tables)
        panels |= {title: bars for table in tables for title, bars in table.panels.items()}
    if results.keys() >= CHARTED:
        PAGE.with_suffix(".svg").write_text(chart(panels))
    parts = [
        page[:start],
        "## Results",
        f"Measured on {'; '.join(sorted({result['machine'] for result in results.values()}))}.",
        "![Bar charts of the figures for the clinical corpus and a clean build](benchmarks.svg)",
        *(f"<!-- {name} -->\n\n{sections[name]}" for name in names if name in sections),
        page[end:],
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
