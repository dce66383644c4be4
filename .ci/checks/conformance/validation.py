"""The kinds of suite that read, write and validate resources."""

import json
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from .. import exact_json
from ..cases import Case, each
from ..command import CommandError, Error, Refusal, Word, describe, errors_of_each, fhir, rules, validate
from ..data import planted_faults
from ..exact_json import Json

# An element's name, and its index if it has one.
Step = tuple[str, str]


def steps(path: str) -> list[Step]:
    path = re.sub(r"\.ofType\(\w+\)|/\*.*?\*/|\[x\]|`", "", path)
    return re.findall(r"_?(\w+)(?:\[(\d+)\])?", path)


def same_step(a: Step, b: Step) -> bool:
    """`value` matches `valueQuantity`, and no index matches any."""
    short, long = sorted((a[0], b[0]), key=len)
    names = long == short or (long.startswith(short) and long[len(short)].isupper())
    return names and (a[1] == b[1] or "" in (a[1], b[1]))


def found_at(path: str, errors: list[Error]) -> bool:
    """Whether an error is at that element, its parent or its child."""
    wanted, places = steps(path), (steps(error.path) for error in errors)
    return any(at and abs(len(at) - len(wanted)) <= 1 and all(map(same_step, wanted, at)) for at in places)


def errors_in(release: str, *words: Word) -> list[Error]:
    return [error for verdict in validate(release, *words) for error in verdict.errors]


def round_trip(release: str, file: Path) -> Case:
    done = fhir("fmt", "--release", release, "--compact", file)
    if done.returncode:
        errors = errors_in(release, file)
        return Case(file.name, f"not written back: {rules(errors)}", describe(errors))
    text = file.read_text(encoding="utf-8")
    originals = exact_json.lines(text) if file.suffix == ".ndjson" else [text]
    before, after = ([*map(exact_json.loads, texts)] for texts in (originals, exact_json.lines(done.stdout)))
    return Case(file.name, exact_json.difference(before, after))


def round_trips(release: str, files: list[Path]) -> list[Case]:
    """Each file is written back with the same content, to the last digit."""
    return each(partial(round_trip, release), files)


def accepted(release: str, files: list[Path], *options: Word) -> list[Case]:
    """Each resource in the files has no error."""
    verdicts = validate(release, *options, *files)
    if {verdict.source for verdict in verdicts} != set(files):
        raise CommandError("`fhir validate` left a file out")
    return [
        Case(
            one.source.name + (f":{one.line}" if one.source.suffix == ".ndjson" else ""),
            rules(one.errors),
            describe(one.errors),
        )
        for one in verdicts
    ]


def examples(release: str, files: list[Path]) -> list[Case]:
    """HL7's build generates the `*-questionnaire.json`, and most of them break the rules."""
    return accepted(release, [file for file in files if not file.name.endswith("-questionnaire.json")])


def faults(release: str, *, semantic: bool) -> list[Case]:
    """Each planted fault is an error at its path."""

    def case(fault: Json, errors: list[Error]) -> Case:
        name = f"{fault['kind']} at {fault['path']} in {fault['from']}"
        return Case(name) if found_at(fault["path"], errors) else Case(name, rules(errors) or "valid", describe(errors))

    planted = planted_faults(release, semantic=semantic)
    return list(map(case, planted, errors_of_each(release, [fault["resource"] for fault in planted])))


def labelled_case(folder: Path, label: Json) -> Case:
    file, profile = folder / label["file"], label.get("profile")
    name = label.get("name", label["file"] + (f" as {profile}" if profile else ""))
    options: list[Word] = [word for loaded in label.get("load", []) for word in ("--load", folder / loaded)]
    if profile:
        options += ["--profile", folder / profile if (folder / profile).exists() else profile]
    try:
        errors = errors_in(label["release"], *options, file)
    except Refusal as refusal:
        return Case(name, "status 2", str(refusal))
    if bool(errors) == label["valid"] or not all(found_at(path, errors) for path in label.get("paths", [])):
        expected = label.get("why", "valid" if label["valid"] else "an error")
        return Case(name, rules(errors) or "valid", f"expected {expected}; got {describe(errors) or 'no error'}")
    return round_trip(label["release"], file) if label["valid"] and "paths" in label else Case(name)


def labelled(folder: Path, wanted: Callable[[Json], bool] = lambda _: True) -> list[Case]:
    """Each case in the folder's `cases.json` gets the verdict of its label, with an error at each of its paths."""
    return each(partial(labelled_case, folder), filter(wanted, json.loads((folder / "cases.json").read_bytes())))
