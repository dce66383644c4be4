"""HL7's tests of SQL on FHIR."""

from collections import Counter
from decimal import Decimal
from pathlib import Path

from .. import exact_json
from ..command import Refusal, fhir
from ..data import unpacked
from ..exact_json import Json

CASES = 144


def comparable(value: object) -> object:
    """The value with its numbers by what they are worth, and its keys in any order."""
    if isinstance(value, dict):
        return frozenset((key, comparable(item)) for key, item in value.items())
    if isinstance(value, list):
        return ("list", *map(comparable, value))
    return ("number", Decimal(value.text)) if isinstance(value, exact_json.Number) else value


def fault(test: Json, resources: str, view: Path) -> str:
    view.write_text(exact_json.dumps(test["view"]), encoding="utf-8")
    try:
        done = fhir("view", "--release", "r4", "--to", "ndjson", view, "-", stdin=resources)
        error = done.stderr if done.returncode else ""
    except Refusal as refusal:
        error = str(refusal)
    if test.get("expectError"):
        return "" if "error[view]" in error else f"expected an error about the view, and got {error!r}"
    if error:
        return error
    rows = [*map(exact_json.loads, exact_json.lines(done.stdout))]
    if Counter(map(comparable, rows)) != Counter(map(comparable, test["expect"])):
        return f"got {rows}"
    return next((f"got the columns {[*row]}" for row in rows if [*row] != test.get("expectColumns", [*row])), "")


def faults(scratch: Path) -> list[str]:
    found, count = [], 0
    for group in map(exact_json.read, sorted(unpacked("views").glob("*.json"))):
        resources = "".join(exact_json.dumps(resource) + "\n" for resource in group["resources"])
        for test in group["tests"]:
            count += 1
            if why := fault(test, resources, scratch / "view.json"):
                found.append(f"{group['title']}, {test['title']}: {why:.400}")
    return found + [f"there are {count} tests, not {CASES}"] * (count != CASES)
