"""The result of one case, which is what every check makes."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")
SHOWN = 20


@dataclass(frozen=True)
class Case:
    name: str
    # Empty if the case passes. A list of misses pins this text, so it has no message's wording and no folder.
    miss: str = ""
    # More about a miss, for whoever reads the log.
    detail: str = ""

    def __str__(self) -> str:
        return f"{self.name} => {self.miss}" + (f" ({self.detail})" if self.detail else "")


def each(check: Callable[[T], Case], inputs: Iterable[T]) -> list[Case]:
    """Checks the inputs on every core."""
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(check, inputs))


def score(title: str, cases: list[Case]) -> str:
    return f"{title}: {sum(not case.miss for case in cases)}/{len(cases)}"


def show(problems: list[str]) -> None:
    for problem in problems[:SHOWN]:
        print(f"  {problem}")
    if len(problems) > SHOWN:
        print(f"  and {len(problems) - SHOWN} more")


def all_pass(title: str, cases: list[Case]) -> bool:
    """Prints the score and the misses, for a check that may have none."""
    problems = [str(case) for case in cases if case.miss] if cases else ["there are no cases"]
    print(score(title, cases))
    show(problems)
    return not problems
