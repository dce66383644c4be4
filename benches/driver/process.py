"""Runs a command and measures it."""

import resource
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .state import BenchError

Command = Sequence[str | Path]


@dataclass
class Usage:
    wall: float  # seconds
    cpu: float  # seconds, user and system, children included
    peak: int  # resident bytes of the largest process


def output(command: Command, cwd: Path | None = None) -> str:
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    if done.returncode:
        raise failure(command, done.returncode, done.stderr)
    return done.stdout.strip()


def measure(command: Command, cwd: Path | None = None, status: int = 0) -> Usage:
    """Runs a command that must end with `status`, and discards its output."""
    with tempfile.NamedTemporaryFile("r") as report, tempfile.TemporaryFile("w+") as errors:
        # A child of this interpreter would inherit its peak memory; a child of GNU time does not.
        timed = ["time", "--quiet", "--format=%M", f"--output={report.name}", *command]
        start, spent = time.perf_counter(), children_cpu()
        code = subprocess.call(timed, cwd=cwd, stdout=subprocess.DEVNULL, stderr=errors)
        wall, cpu = time.perf_counter() - start, children_cpu() - spent
        if code != status:
            errors.seek(0)
            raise failure(command, code, errors.read())
        return Usage(wall, cpu, int(report.read()) * 1024)


def children_cpu() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def failure(command: Command, code: int, errors: str) -> BenchError:
    last = "\n".join(line[:300] + line[300:][-100:] for line in errors.splitlines()[-20:])
    return BenchError(f"`{' '.join(map(str, command))}` ended with status {code}\n{last}")
