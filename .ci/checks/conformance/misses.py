"""The list of a suite's misses: its text, and how it differs from a run.

    cases: 2600

    reason: These logical models have a `baseDefinition` and no `derivation`
      definition.json => sdf-27
      event.json => sdf-27

A reason stands once, above the cases that it explains. After `=>` is what we say of the case.
"""

import re
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from ..cases import Case
from ..data import ROOT

FOLDER = ROOT / ".ci/misses"
PAGE = ROOT / "docs/conformance.md"
# On that page, each score is a link to its suite's list.
SCORE = re.compile(r"\[[^\[\]]*\](\(\.\./\.ci/misses/([\w-]+)\.txt\))")
# A link that ends in `#valid`, `#invalid` or `#refused` counts the misses that we call so.
COUNT = re.compile(r"\[[^\[\]]*\](\(\.\./\.ci/misses/([\w-]+)\.txt#(valid|invalid|refused)\))")
KINDS = {"valid": "valid", "status 2": "refused"}


class ListError(Exception):
    """The text is not a list of misses."""


@dataclass(frozen=True)
class Miss:
    verdict: str
    reason: str


@dataclass(frozen=True)
class MissList:
    cases: int
    misses: dict[str, Miss]


def file_of(suite: str) -> Path:
    return FOLDER / f"{suite}.txt"


def read(suite: str) -> MissList:
    """A new suite has no list, and no cases are expected of it."""
    file = file_of(suite)
    return parse(file.read_text(encoding="utf-8")) if file.exists() else MissList(0, {})


def parse(text: str) -> MissList:
    first, *rest = text.split("\n")
    count = re.fullmatch(r"cases: (\d+)", first.strip())
    if not count:
        raise ListError(f"line 1 must be `cases: NUMBER`, not `{first}`")
    misses: dict[str, Miss] = {}
    reason = ""
    for number, line in enumerate(rest, 2):
        name, arrow, verdict = line.strip().partition(" => ")
        if not line.strip():
            reason = ""
        elif line.startswith("reason:"):
            reason = line.removeprefix("reason:").strip()
        elif not arrow or not line.startswith(" "):
            raise ListError(f"line {number} must be `reason: TEXT` or `  CASE => VERDICT`, not `{line}`")
        elif name in misses:
            raise ListError(f"line {number} lists {name} again")
        else:
            misses[name] = Miss(verdict, reason)
    return MissList(int(count[1]), misses)


def text_of(listed: MissList) -> str:
    """Cases with no reason come last, grouped by verdict, since those are likely to share one."""
    groups: dict[tuple[str, str], list[str]] = {}
    for name, miss in sorted(listed.misses.items(), key=lambda item: (not item[1].reason, item[1].verdict, item[0])):
        groups.setdefault((miss.reason, "" if miss.reason else miss.verdict), []).append(f"  {name} => {miss.verdict}")
    paragraphs = ["\n".join([f"reason: {reason}".strip(), *lines]) for (reason, _), lines in groups.items()]
    return "\n\n".join([f"cases: {listed.cases}", *paragraphs]) + "\n"


def missed(cases: list[Case]) -> dict[str, Case]:
    """The cases that miss, each on one line, by name. Where cases share a name, the later ones are numbered."""
    seen, found = Counter[str](), {}
    for case in cases:
        name = " ".join(case.name.split())
        seen[name] += 1
        if seen[name] > 1:
            name += f" ({seen[name]})"
        if case.miss:
            found[name] = replace(case, name=name, miss=" ".join(case.miss.split()))
    return found


def changes(listed: MissList, cases: list[Case]) -> list[str]:
    """Each way in which the run differs from the list."""
    now = missed(cases)
    found = (
        [f"the suite has {len(cases)} cases, and its list says {listed.cases}"] if len(cases) != listed.cases else []
    )
    for name, case in now.items():
        if name not in listed.misses:
            found.append(f"new miss: {case}")
        elif case.miss != listed.misses[name].verdict:
            found.append(f"changed from `{listed.misses[name].verdict}`: {case}")
    return found + [f"listed, but no longer misses: {name}" for name in listed.misses if name not in now]


def unexplained(listed: MissList) -> list[str]:
    return [f"listed with no reason: {name}" for name, miss in listed.misses.items() if not miss.reason]


def updated(listed: MissList, cases: list[Case]) -> MissList:
    """The list for this run. A case that was listed keeps its reason."""
    reasons = {name: miss.reason for name, miss in listed.misses.items()}
    return MissList(len(cases), {name: Miss(case.miss, reasons.get(name, "")) for name, case in missed(cases).items()})


def with_scores(page: str) -> str:
    """The page, with the scores that the lists give."""

    def link(found: re.Match[str]) -> str:
        listed = read(found[2])
        return f"[{listed.cases - len(listed.misses):,} of {listed.cases:,}]{found[1]}"

    def count(found: re.Match[str]) -> str:
        kinds = [KINDS.get(miss.verdict, "invalid") for miss in read(found[2]).misses.values()]
        return f"[{kinds.count(found[3]):,}]{found[1]}"

    return COUNT.sub(count, SCORE.sub(link, page))
