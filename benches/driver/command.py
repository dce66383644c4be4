"""The tables of the `fhir` command: start-up, scaling and large files."""

import itertools
import json
import os
import shutil
import statistics
import subprocess
import time
from pathlib import Path

from . import cargo, inputs, libraries
from .process import Usage, measure
from .race import Options, best_times, started
from .state import BenchError, folder, note
from .table import Table, number, times

COUNT = 5_000
COPIES = 100
NDJSON_BYTES, BUNDLE_BYTES = 1_000_000_000, 300_000_000
# The library stops at its default limit on issues, which would flatter the larger run.
FAULTY_COUNT = 500
SAME_VERDICTS = (
    "Each Bundle has three faults between distant entries, and gets the same issues as when it is read whole."
)
BAD_LINES = ("Invalid NDJSON lines", False, lambda n: [inputs.patient(gender=f"x{i}") for i in range(n)])


def validate(path: Path, cores: int, valid: bool = True) -> Usage:
    available = sorted(os.sched_getaffinity(0))
    if len(available) < cores:
        raise BenchError(f"this table needs {cores} cores")
    pinned = ["taskset", "--cpu-list", ",".join(map(str, available[:cores]))]
    return measure([*pinned, cargo.fhir(), "validate", "--limit", "issues=1M", path], status=0 if valid else 1)


def elapsed(command: list[str]) -> float:
    """Milliseconds from start to exit, with as little as possible in between."""
    silent = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    _, status = os.waitpid(os.posix_spawn(command[0], command, {}, file_actions=silent), 0)
    end = time.perf_counter()
    if status:
        raise BenchError(f"`{' '.join(command)}` failed")
    return (end - start) * 1e3


def startup(options: Options) -> list[Table]:
    file = str(inputs.data("r5-examples") / "patient-example.json")
    commands = [[str(cargo.fhir()), "validate", file], [shutil.which("cat") or "/bin/cat", file]]
    ours, cat = zip(*([elapsed(command) for command in commands] for _ in range(50 * options.rounds)), strict=True)
    pairs = {"Best": (min(ours), min(cat)), "Median": (statistics.median(ours), statistics.median(cat))}
    rows = [[name, number(a), number(b), times(a / b)] for name, (a, b) in pairs.items()]
    return [Table("One small file", ["Run", "`fhir validate`, ms", "`cat`, ms", "Ratio"], rows)]


def scaling(options: Options) -> list[Table]:
    library = libraries.prepare(libraries.OURS)
    assert library
    rows = []
    for name, valid, make in [*inputs.GROWING, BAD_LINES]:
        note(f"timing {name}")
        suffix = "ndjson" if len(make(2)) > 1 else "json"
        count = COUNT if valid or suffix == "ndjson" else FAULTY_COUNT
        sizes = {2, count, 10 * count, COUNT, 10 * COUNT}
        files = {n: inputs.write(f"{n}.{suffix}", map(inputs.text, make(n))) for n in sizes}
        with started(library.command, files[count]) as few, started(library.command, files[10 * count]) as many:
            in_library = best_times([(few, "lenient-validate"), (many, "lenient-validate")], options.rounds)
        rounds = [[validate(files[n], 1, valid).cpu for n in (2, COUNT, 10 * COUNT)] for _ in range(options.rounds)]
        start, *totals = map(min, zip(*rounds, strict=True))
        if totals[0] <= start:
            raise BenchError(f"{name}: {COUNT:,} take `fhir validate` no longer than 2")
        in_command = [total - start for total in totals]
        for route, n, (small, big) in [("library", count, in_library), ("command", COUNT, in_command)]:
            rows.append([name, route, f"{n:,}", number(small * 1e3), number(big * 1e3), times(big / small)])
    return [Table("Ten times the input", ["What grows", "In the", "n", "n, ms", "10 n, ms", "Ratio"], rows)]


def valid_lines() -> list[bytes]:
    """The valid part of `clinical`: only with status 0 is it sure that no limit cut a run short."""
    lines = inputs.corpus("clinical")
    command = [str(cargo.fhir()), "validate", "--output", "json", str(inputs.write("race.ndjson", lines))]
    results = map(json.loads, subprocess.run(command, capture_output=True, check=False).stdout.splitlines())
    valid = [
        lines[result["line"] - 1]
        for result in results
        if not any(issue["severity"] in ("error", "fatal") for issue in result["outcome"]["issue"])
    ]
    if not valid:
        raise BenchError("`fhir validate` finds no valid resource in `clinical`")
    return valid


def write_bundle(path: Path, entry_first: bool, size: int = BUNDLE_BYTES) -> None:
    """A Bundle with three faults, each of which only a look at an entry far away can find."""
    header = b'"resourceType":"Bundle","type":"collection"'
    device = {"fullUrl": "urn:oid:1.2.3", "resource": {"resourceType": "Device"}}
    mistaken = inputs.patient(generalPractitioner=[{"reference": device["fullUrl"]}])
    first = {"fullUrl": "urn:oid:1.2.4", "resource": mistaken}
    with path.open("wb") as file:
        file.write((b'{"entry":[' if entry_first else b"{" + header + b',"entry":[') + inputs.text(first))
        for index in itertools.takewhile(lambda _: file.tell() < size, itertools.count()):
            file.write(b"," + inputs.text(inputs.entry(index)))
        file.write(b"," + inputs.text(device) + b"," + inputs.text(first))
        file.write(b"]," + header + b"}" if entry_first else b"]}")


def check_verdicts(bundle: Path) -> None:
    """Streaming must find what is found in memory. A profile, even the base's own, has the Bundle read whole."""

    def issues(*options: str) -> list[str]:
        command = [str(cargo.fhir()), "validate", "--output", "json", *options, str(bundle)]
        done = subprocess.run(command, capture_output=True, check=False)
        return sorted(map(json.dumps, json.loads(done.stdout)["outcome"]["issue"]))

    streamed, whole = issues(), issues("--profile", "http://hl7.org/fhir/StructureDefinition/Bundle")
    if streamed != whole or len(whole) != 3:
        raise BenchError(f"the Bundle has 3 faults, but streaming finds {streamed[:5]}, and in memory {whole[:5]}")


def large_xml(options: Options) -> list[Table]:
    source, bundle = folder("inputs") / "large.json", folder("inputs") / "large.xml"
    try:
        note("validating a Bundle in XML")
        # Its XML is a quarter longer.
        write_bundle(source, entry_first=False, size=BUNDLE_BYTES * 4 // 5)
        with bundle.open("wb") as file:
            subprocess.run([cargo.fhir(), "fmt", "--compact", "--to", "xml", source], stdout=file, check=True)
        check_verdicts(bundle)
        size = bundle.stat().st_size / 1e6
        runs = [validate(bundle, 2, valid=False) for _ in range(min(options.rounds, 3))]
    finally:
        source.unlink(missing_ok=True)
        bundle.unlink(missing_ok=True)
    row = [number(size), number(size / min(run.wall for run in runs)), number(max(run.peak for run in runs) / 1e6)]
    return [Table("A large Bundle in XML", ["MB", "MB/s", "Peak memory, MB"], [row], SAME_VERDICTS)]


def large(options: Options) -> list[Table]:
    def row(name: str, path: Path, runs: list[Usage]) -> list[str]:
        speed = path.stat().st_size / min(run.wall for run in runs) / 1e6
        return [name, number(speed), number(max(run.peak for run in runs) / 1e6)]

    lines, rounds = valid_lines(), range(min(options.rounds, 3))
    ndjson, bundle = folder("inputs") / "large.ndjson", folder("inputs") / "large.json"
    try:
        note("validating 1 GB of NDJSON")
        inputs.write(ndjson.name, lines * (NDJSON_BYTES // sum(map(len, lines)) + 1))
        pairs = [(validate(ndjson, 1), validate(ndjson, 2)) for _ in rounds]
        one, two = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
        rows = [row("1 GB of NDJSON, one core", ndjson, one), row("1 GB of NDJSON, two cores", ndjson, two)]
        for name, entry_first in [("300 MB Bundle", False), ("300 MB Bundle, `entry` first", True)]:
            note(f"validating a {name}")
            write_bundle(bundle, entry_first)
            check_verdicts(bundle)
            rows.append(row(name, bundle, [validate(bundle, 2, valid=False) for _ in rounds]))
    finally:
        ndjson.unlink(missing_ok=True)
        bundle.unlink(missing_ok=True)
    return [Table("Large files", ["Input", "MB/s", "Peak memory, MB"], rows, SAME_VERDICTS)]


def verdict(options: Options) -> list[Table]:
    """The command's CPU time on one core, start-up included, in turn with `Value` reading the same text."""
    lines, value = valid_lines(), libraries.prepare(libraries.VALUE)
    assert value
    once, many = inputs.write("race.ndjson", lines), inputs.write("verdict.ndjson", lines * COPIES)
    with started(value.command, once) as worker:
        rounds = [(validate(many, 1).cpu, best_times([(worker, "read")], 3)[0] * COPIES) for _ in range(options.rounds)]
    ours, theirs = (many.stat().st_size / min(seconds) / 1e6 for seconds in zip(*rounds, strict=True))
    columns = ["`fhir validate`, MB/s", "`Value` reading, MB/s", "Ratio"]

    # The command streams a Bundle of more than 8 MiB.
    bundles = {folder("inputs") / f"{size}.json": size for size in (8_300_000, 8_500_000)}
    for path, size in bundles.items():
        write_bundle(path, entry_first=False, size=size)
    costs = [
        [validate(path, 1, valid=False).cpu / size for path, size in bundles.items()] for _ in range(options.rounds)
    ]
    held, streamed = map(min, zip(*costs, strict=True))
    row = [number(1e-6 / held), number(1e-6 / streamed), times(streamed / held)]
    return [
        Table("From text to verdict", columns, [[number(ours), number(theirs), times(ours / theirs)]]),
        Table("A Bundle that is streamed", ["In memory, MB/s", "Streamed, MB/s", "Work, against in memory"], [row]),
    ]
