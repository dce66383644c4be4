"""The tables of speed and heap."""

import re

from . import cargo, inputs
from .libraries import JITER, MEDPLUM, OURS, OURS_R4, PYTHON, VALUE
from .peers import TYPED
from .process import output
from .race import Options, Race, race, started
from .state import folder
from .table import ABSENT, Table, number, ratio, times

RUST = (OURS, VALUE, *TYPED, JITER)
JOBS = ("read", "write", "serde-read", "serde-write", "untyped-read", "validate")


def heap(name: str, run: Race) -> tuple[float, float]:
    """Bytes held for each byte of JSON, and allocations for each resource."""
    with started([folder("bin") / f"{name}-heap"], run.corpus) as worker:
        worker.seconds("read", 1)
        held, allocations = map(int, worker.ask("heap"))
    return held / run.size, allocations / run.count


def corpus(name: str, options: Options) -> list[Table]:
    run = race(RUST, JOBS, inputs.corpus(name), options)
    heaps = {library: heap(library, run) for library in run.labels if library != JITER}
    held = {library: pair[0] for library, pair in heaps.items()}
    rows = []
    for library, label in run.labels.items():
        speeds = [number(run.speed(library, job)) for job in ("read", "write", "validate")]
        rows.append([label, *speeds, *map(number, heaps.get(library, (None, None)))])
        if library == OURS:
            speeds = [number(run.speed(OURS, job)) for job in ("serde-read", "serde-write")]
            rows.append([f"{label}, through serde", *speeds, ABSENT, ABSENT, ABSENT])
    columns = ["Library", "Read, MB/s", "Write, MB/s", "Validate, MB/s", "Heap per JSON byte", "Allocations per read"]
    figures = Table(f"The `{name}` corpus", columns, rows, run.summary())
    if name == "clinical":
        for job in ("read", "write"):
            bars = {run.labels[library]: speed for library in held if (speed := run.speed(library, job))}
            figures.panels[f"{job.title()}, MB/s (more is better)"] = bars
        bars = {run.labels[library]: value for library, value in held.items()}
        figures.panels["Heap for each byte of JSON (less is better)"] = bars
    return [figures, ratios(name, run)]


def ratios(name: str, run: Race) -> Table:
    def lead(job: str, rivals: tuple[str, ...], their_job: str) -> str:
        best = max(filter(None, (run.speed(rival, their_job) for rival in rivals)), default=None)
        return times(ratio(run.speed(OURS, job), best))

    jobs = [
        ("Read", "read", "read"),
        ("Write", "write", "write"),
        ("Read through serde", "serde-read", "read"),
        ("Write through serde", "serde-write", "write"),
        ("Read without Rust types, as the command does", "untyped-read", "read"),
        ("`validate()`, against their reading", "validate", "read"),
    ]
    rows = [[label, lead(job, (VALUE,), theirs), lead(job, TYPED, theirs)] for label, job, theirs in jobs]
    return Table(f"Our speed on `{name}`, as a ratio", ["Job", "To `Value`", "To the fastest typed peer"], rows)


def xml(options: Options) -> list[Table]:
    clinical = inputs.write("race.ndjson", inputs.corpus("clinical"))
    converted = output([cargo.fhir(), "fmt", "--compact", "--to", "xml", clinical])
    corpora = {
        "`clinical`, converted": re.split(r'\n(?=<\w+ xmlns="http://hl7.org/fhir")', converted),
        "HL7's R5 examples": [file.read_text("utf-8") for file in sorted(inputs.data("r5-xml").glob("*.xml"))],
    }
    rows, notes = [], []
    for name, documents in corpora.items():
        lines = [document.replace("\n", " ").encode() for document in documents]
        run = race([OURS, "fhirbolt"], ["read", "write"], lines, options, "xml")
        for job in ("read", "write"):
            ours, theirs = run.speed(OURS, job), run.speed("fhirbolt", job)
            rows.append([name, job, number(ours), number(theirs), times(ratio(ours, theirs))])
        notes.append(f"- {name}: {run.summary()}")
    return [Table("XML", ["Corpus", "Job", "Ours, MB/s", "fhirbolt, MB/s", "Ratio"], rows, "\n".join(notes))]


def validators(options: Options) -> list[Table]:
    """Each rival has a race of its own, so that what it refuses is left out of no other table."""
    rows, notes = [], []
    for ours, rival, name in [
        (OURS, PYTHON, "clinical"),
        (OURS, PYTHON, "all"),
        (OURS_R4, MEDPLUM, "synthea"),
    ]:
        if rival not in options.without:
            run = race([ours, rival], ["read-validate"], inputs.corpus(name), options)
            mine, theirs = run.speed(ours, "read-validate"), run.speed(rival, "read-validate")
            rows.append([f"`{name}`", run.labels[rival], number(theirs), number(mine), times(ratio(mine, theirs))])
            notes.append(f"- `{name}`: {run.summary()}")
    columns = ["Corpus", "Peer", "Theirs, MB/s", "Ours, MB/s", "Ratio"]
    return [Table("Read and validate", columns, rows, "\n".join(notes))]


def profile(options: Options) -> list[Table]:
    run = race([OURS_R4], ["validate", "profile"], inputs.corpus("synthea"), options)
    plain, profiled = run.speed(OURS_R4, "validate"), run.speed(OURS_R4, "profile")
    row = [number(plain), number(profiled), times(ratio(plain, profiled))]
    return [
        Table(
            "Validation against US Core", ["Plain, MB/s", "US Core, MB/s", "Time, against plain"], [row], run.summary()
        )
    ]


def single(options: Options) -> list[Table]:
    resources = {name: inputs.example(name) for name in ("Patient", "Observation", "Encounter")}
    resources["List"] = inputs.long_list(64_000)
    cells = [(OURS, "read"), (OURS, "validate"), (OURS, "read-validate"), (VALUE, "read")]
    rows = []
    for name, line in resources.items():
        run = race([OURS, VALUE], ["read", "validate", "read-validate"], [line], options)
        rows.append([name, f"{run.size:,}", *(number(ratio(run.seconds.get(cell), 1e-6)) for cell in cells)])
    columns = ["Resource", "Bytes", "Read, µs", "Validate, µs", "Both, µs", "`Value` reading, µs"]
    return [Table("One resource", columns, rows)]
