"""JSON that keeps every number as the text it was written in."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = dict[str, Any]


@dataclass(frozen=True)
class Number:
    text: str

    def __repr__(self) -> str:
        return self.text


def loads(text: str) -> Any:
    return json.loads(text.removeprefix("\ufeff"), parse_float=Number, parse_int=Number)


def read(file: Path) -> Any:
    return loads(file.read_text(encoding="utf-8"))


def lines(text: str) -> list[str]:
    """The lines of NDJSON. `str.splitlines` would also cut at characters that a JSON string may hold."""
    return [line for line in text.split("\n") if line.strip()]


def dumps(value: object) -> str:
    """Compact JSON on one line."""
    if isinstance(value, dict):
        return "{" + ",".join(f"{dumps(k)}:{dumps(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ",".join(map(dumps, value)) + "]"
    return value.text if isinstance(value, Number) else json.dumps(value, ensure_ascii=False)


def difference(a: object, b: object, path: str = "") -> str:
    """Where two documents first differ, key order aside. Empty if they do not."""
    if isinstance(a, dict) and isinstance(b, dict):
        for key in {**a, **b}:
            if key not in a or key not in b:
                return f"{path}.{key} was {'added' if key in b else 'lost'}"
            if found := difference(a[key], b[key], f"{path}.{key}"):
                return found
        return ""
    if isinstance(a, list) and isinstance(b, list) and len(a) == len(b):
        pairs = enumerate(zip(a, b, strict=True))
        return next(filter(None, (difference(x, y, f"{path}[{i}]") for i, (x, y) in pairs)), "")
    return "" if type(a) is type(b) and a == b else f"{path}: {a!r:.50} became {b!r:.50}"
