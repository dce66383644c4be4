"""Runs suites, and holds each to its list of misses."""

import argparse
import sys

from ..cases import score, show
from ..command import CommandError
from . import misses
from .suites import SUITES


def holds(suite: str, update: bool) -> bool:
    try:
        listed, cases = misses.read(suite), SUITES[suite]()
    except (CommandError, misses.ListError, OSError) as error:
        print(f"{suite}: {error}")
        return False
    if not cases:
        print(f"{suite}: there are no cases")
        return False
    print(score(suite, cases))
    changes = misses.changes(listed, cases)
    show(changes)
    if update:
        listed = misses.updated(listed, cases)
        misses.file_of(suite).write_text(misses.text_of(listed), encoding="utf-8")
    unexplained = misses.unexplained(listed)
    show(unexplained)
    return not unexplained and (update or not changes)


def main() -> str | None:
    parser = argparse.ArgumentParser(prog=".ci/steps/conformance", description=__doc__)
    parser.add_argument("--update", action="store_true", help="rewrite the lists, and the scores in the manual")
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"all by default: {' '.join(SUITES)}")
    arguments = parser.parse_args()
    if unknown := [suite for suite in arguments.suites if suite not in SUITES]:
        parser.error(f"no such suite: {' '.join(unknown)}")
    if strays := [file.name for file in misses.FOLDER.iterdir() if file.suffix == ".txt" and file.stem not in SUITES]:
        return f"These lists in .ci/misses have no suite: {' '.join(strays)}"
    failed = " ".join(suite for suite in arguments.suites or SUITES if not holds(suite, arguments.update))
    if arguments.update:
        misses.PAGE.write_text(misses.with_scores(misses.PAGE.read_text(encoding="utf-8")), encoding="utf-8")
    if not failed:
        return None
    return (
        f"These suites fail: {failed}\n"
        "If a change is right, run `.ci/steps/conformance --update`, and give each new miss its reason in .ci/misses."
    )


if __name__ == "__main__":
    sys.exit(main())
