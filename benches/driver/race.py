"""Times workers against each other. The protocol is described in harness/src/lib.rs."""

import math
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from . import inputs, libraries
from .process import Command
from .state import BenchError, note

SAMPLE_SECONDS = 0.1


@dataclass
class Options:
    rounds: int
    without: Sequence[str]


class Worker:
    def __init__(self, process: subprocess.Popen[str]) -> None:
        self.process = process

    def ask(self, request: str) -> list[str]:
        assert self.process.stdin and self.process.stdout
        try:
            print(request, file=self.process.stdin, flush=True)
            answer: str = self.process.stdout.readline()
        except BrokenPipeError:
            answer = ""
        if not answer:
            raise BenchError(f"{self.process.args!r} ended on `{request}`")
        return answer.split()

    def seconds(self, job: str, passes: int) -> float:
        """The CPU time of one pass over the corpus."""
        _wall, cpu, failures = map(int, self.ask(f"time {job} {passes}"))
        if failures:
            raise BenchError(f"{self.process.args!r} failed {failures} times at `{job}`")
        return cpu / passes / 1e9


@contextmanager
def started(command: Command, corpus: Path) -> Iterator[Worker]:
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        worker = Worker(process)
        worker.ask(f"load {corpus}")
        yield worker


def best_times(entrants: Sequence[tuple[Worker, str]], rounds: int) -> list[float]:
    """Each entrant's best time for its job. They take turns, so that all meet the same noise."""
    for worker, job in entrants:
        worker.seconds(job, 1)  # Work that is done once, such as parsing invariants, is not counted.
    passes = [math.ceil(SAMPLE_SECONDS / max(worker.seconds(job, 1), 1e-6)) for worker, job in entrants]
    best = [math.inf] * len(entrants)
    for _ in range(rounds):
        for index, (worker, job) in enumerate(entrants):
            best[index] = min(best[index], worker.seconds(job, passes[index]))
    return best


@dataclass
class Race:
    """A library that was left out has no entry in any of the maps."""

    corpus: Path  # the lines that every library accepts
    count: int
    size: int
    offered: int
    labels: dict[str, str] = field(default_factory=dict)
    refused: dict[str, int] = field(default_factory=dict)
    seconds: dict[tuple[str, str], float] = field(default_factory=dict)  # by library and job
    unbuilt: list[str] = field(default_factory=list)

    def speed(self, name: str, job: str) -> float | None:
        """Megabytes of input a second."""
        return self.size / self.seconds[name, job] / 1e6 if (name, job) in self.seconds else None

    def summary(self) -> str:
        text = f"{self.count:,} of {self.offered:,} resources, {self.size / 1e6:.1f} MB."
        refusals = [f"{count} by {name}" for name, count in self.refused.items() if count]
        if refusals:
            text += f" Refused, and so left out for all: {', '.join(refusals)}."
        if self.unbuilt:
            text += f" Could not be built on this machine: {', '.join(self.unbuilt)}."
        return text


def race(names: Iterable[str], jobs: Sequence[str], lines: list[bytes], options: Options, *arguments: str) -> Race:
    """Times each of the jobs that each library has. The workers are started with the arguments."""
    prepared = {name: libraries.prepare(name) for name in names if name not in options.without}
    ready = {name: library for name, library in prepared.items() if library}
    note(f"timing {', '.join(ready)} on {sum(map(len, lines)):,} bytes")
    with ExitStack() as stack:
        corpus = inputs.write("race.ndjson", lines)
        commands = {name: [*library.command, *arguments] for name, library in ready.items()}
        workers = {name: stack.enter_context(started(command, corpus)) for name, command in commands.items()}
        refused = {name: set(map(int, worker.ask("refused"))) for name, worker in workers.items()}
        kept = [line for index, line in enumerate(lines) if not any(index in by for by in refused.values())]
        counts = {name: len(indices) for name, indices in refused.items()}
        if not kept:
            raise BenchError(f"no resource is accepted by every library; refusals: {counts}")
        inputs.write(corpus.name, kept)
        for worker in workers.values():
            worker.ask(f"load {corpus}")
        pairs = [(name, job) for job in jobs for name, worker in workers.items() if job in worker.ask("jobs")]
        times = best_times([(workers[name], job) for name, job in pairs], options.rounds)
    return Race(
        corpus,
        count=len(kept),
        size=sum(map(len, kept)),
        offered=len(lines),
        labels={name: library.label for name, library in ready.items()},
        refused=counts,
        seconds=dict(zip(pairs, times, strict=True)),
        unbuilt=[name for name in prepared if name not in ready],
    )
