"""A table of results, as it is printed, saved and published."""

from dataclasses import dataclass, field

ABSENT = "–"


@dataclass
class Table:
    title: str
    columns: list[str]
    rows: list[list[str]]
    note: str = ""
    # For the chart: a panel's title, and its bars by label.
    panels: dict[str, dict[str, float]] = field(default_factory=dict)

    def markdown(self) -> str:
        widths = [max(map(len, column)) for column in zip(self.columns, *self.rows, strict=True)]
        rows = [self.columns, ["-" * width for width in widths], *self.rows]
        lines = ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]
        return "\n\n".join(filter(None, [f"### {self.title}", "\n".join(lines), self.note]))


def number(value: float | None, unit: str = "") -> str:
    """Three significant digits, or all of those before the point."""
    if value is None:
        return ABSENT
    return f"{value:,.0f}{unit}" if value >= 99.95 else f"{value:#.3g}{unit}"


def ratio(top: float | None, bottom: float | None) -> float | None:
    return None if top is None or bottom is None else top / bottom


def times(value: float | None) -> str:
    """A ratio."""
    return number(value, "×")
