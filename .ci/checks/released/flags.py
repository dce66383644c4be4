"""The command's help still shows each subcommand, flag and value in `.ci/released/flags.txt`."""

import argparse
import re
import sys
from collections.abc import Iterator

from ..cases import Case, all_pass
from ..command import fhir
from ..data import ROOT

PROMISED = ROOT / ".ci/released/flags.txt"
# An option or an argument in clap's help, and the text about it, which is indented further.
ENTRY = re.compile(r"^ {2,6}(?:(-\w), )?(--[\w-]+|[<\[]\w+[>\]])(.*(?:\n(?: {7,}.*)?$)*)", re.MULTILINE)


def values(text: str) -> list[str]:
    """clap names them on one line, or in a list if they have help of their own."""
    if inline := re.search(r"\[possible values: (.*?)\]", text):
        return inline[1].split(", ")
    return re.findall(r"^ +- ([\w.-]+)", text.partition("Possible values:")[2], re.MULTILINE)


def spellings(*command: str) -> Iterator[str]:
    """Each way to call the subcommand, or one below it, such as `fhir fmt --release r4`."""
    text = fhir(*command, "--help").stdout
    start = ["fhir", *command]
    yield " ".join(start)
    for short, name, about in ENTRY.findall(text):
        # An argument's name is only a placeholder.
        flag = [name] if name.startswith("--") else []
        yield from (" ".join([*start, word]) for word in [short, *flag] if word)
        yield from (" ".join([*start, *flag, value]) for value in values(about))
    below = text.partition("\nCommands:\n")[2].partition("\n\n")[0]
    for name in re.findall(r"^  ([\w-]+)", below, re.MULTILINE):
        if name != "help":
            yield from spellings(*command, name)


def holds(update: bool) -> bool:
    promised, today = set(PROMISED.read_text(encoding="utf-8").splitlines()), set(spellings())
    if update:
        promised |= today
        PROMISED.write_text("".join(f"{line}\n" for line in sorted(promised)), encoding="utf-8")
    cases = [Case(line, "" if line in today else "gone from the help") for line in sorted(promised)]
    return all_pass("released subcommands, flags and values", cases)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(prog=".ci/steps/released-flags", description=__doc__)
    parser.add_argument("--update", action="store_true", help="promise today's too; nothing is ever taken out")
    sys.exit(not holds(parser.parse_args().update))
