"""Runs the `fhir` command that FHIR names."""

import json
import os
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from . import exact_json
from .exact_json import Json

FHIR = os.environ["FHIR"]
Word = str | Path


class CommandError(Exception):
    """The command crashed, or broke its contract."""


class Refusal(CommandError):
    """The command said, with status 2, that it could not do its work."""


@dataclass(frozen=True)
class Error:
    rule: str
    path: str
    message: str

    def __str__(self) -> str:
        return f"{self.path}: {self.message[:160]}"


@dataclass(frozen=True)
class Verdict:
    """What `fhir validate` says of one resource."""

    source: Path
    line: int
    errors: list[Error]


def fhir(*words: Word, stdin: str = "") -> subprocess.CompletedProcess[str]:
    """The run, which has ended with status 0 or 1."""
    done = subprocess.run([FHIR, *words], input=stdin, capture_output=True, encoding="utf-8", timeout=1800, check=False)
    if done.returncode not in (0, 1):
        message = f"`fhir {' '.join(map(str, words)):.200}` ended with status {done.returncode}: {done.stderr:.500}"
        raise (Refusal if done.returncode == 2 else CommandError)(message.strip())
    return done


def validate(release: str, *words: Word, stdin: str = "") -> list[Verdict]:
    done = fhir("validate", "--release", release, "--output", "json", *words, stdin=stdin)
    verdicts = [verdict(json.loads(line)) for line in exact_json.lines(done.stdout)]
    if not verdicts or done.returncode != any(one.errors for one in verdicts):
        raise CommandError(f"`fhir validate` gave {len(verdicts)} verdicts that do not fit status {done.returncode}")
    return verdicts


def errors_of_each(release: str, resources: list[Json], *options: Word) -> list[list[Error]]:
    verdicts = validate(release, *options, "-", stdin="".join(exact_json.dumps(one) + "\n" for one in resources))
    if [one.line for one in verdicts] != list(range(1, len(resources) + 1)):
        raise CommandError("`fhir validate` did not give one verdict for each line, in order")
    return [one.errors for one in verdicts]


def verdict(record: Json) -> Verdict:
    errors = [
        Error(issue["details"]["coding"][0]["code"], issue.get("expression", [""])[0], issue["details"]["text"])
        for issue in record["outcome"]["issue"]
        if issue["severity"] in ("error", "fatal")
    ]
    return Verdict(Path(record["source"]), record["line"], errors)


def rules(errors: Iterable[Error]) -> str:
    """The sorted keys of the rules that are broken. Unlike the wording of a message, these are stable."""
    return " ".join(sorted({error.rule for error in errors}))


def describe(errors: list[Error]) -> str:
    """The first error of each rule."""
    first = {error.rule: error for error in reversed(errors)}
    return "; ".join(str(first[rule]) for rule in sorted(first))
