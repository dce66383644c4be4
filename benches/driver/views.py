"""The tables of views: the ready view `encounters`, on Synthea's Encounters."""

import json
from pathlib import Path

from . import cargo, inputs, libraries
from .libraries import MEDPLUM, OURS_VIEW, VALUE
from .process import measure, output
from .race import Options, race, started
from .state import ROOT, BenchError, folder, note
from .table import ABSENT, Table, number, ratio, times

VIEW = ROOT / "fhir-cli/src/view/ready/encounters-r4.json"
LARGE_BYTES = 1_000_000_000


def encounters() -> list[bytes]:
    return [line for line in inputs.corpus("synthea") if json.loads(line)["resourceType"] == "Encounter"]


def command(*words: str | Path) -> list[str | Path]:
    return [cargo.fhir(), "view", "--quiet", "--release", "r4", VIEW, *words]


def check_rows(corpus: Path) -> None:
    """Both runners must do the same work. Medplum's key is the id alone, and it makes one of a search too."""
    library, file = libraries.prepare(MEDPLUM), folder("inputs") / "rows.json"
    assert library
    with started([*library.command, VIEW], corpus) as worker:
        worker.ask(f"rows {file}")
    ours = [json.loads(line) for line in output(command("--to", "ndjson", corpus)).split("\n")]
    for mine, theirs in zip(ours, json.loads(file.read_text()), strict=True):
        for column, value in mine.items():
            if column == "provider_key" and value is None:
                continue  # Synthea refers to a provider by a search.
            if (value.split("/")[1] if value and column.endswith("_key") else value) != theirs.get(column):
                raise BenchError(f"the column {column} is {value!r} here, and {theirs.get(column)!r} in Medplum")


def speed(options: Options) -> list[Table]:
    run = race([OURS_VIEW, VALUE, MEDPLUM], ["view", "read"], encounters(), options, str(VIEW))
    if MEDPLUM in run.labels:
        check_rows(run.corpus)
    ours = run.speed(OURS_VIEW, "view")
    rows = []
    for name, job, what in [
        (OURS_VIEW, "view", "text to rows"),
        (OURS_VIEW, "read", "text to `Encounter`"),
        (VALUE, "read", "text to `Value`"),
        (MEDPLUM, "view", "`JSON.parse` and `evalSqlOnFhir`"),
    ]:
        if seconds := run.seconds.get((name, job)):
            lead = ABSENT if (name, job) == (OURS_VIEW, "view") else times(ratio(ours, run.speed(name, job)))
            rows.append([run.labels[name], what, number(run.count / seconds), number(run.speed(name, job)), lead])
    columns = ["Library", "Job", "Resources/s", "MB/s", "The view's lead"]
    return [Table("A view of 15 columns, on one thread", columns, rows, run.summary())]


def large(options: Options) -> list[Table]:
    lines, rows = encounters(), []
    source, target = folder("inputs") / "large.ndjson", folder("inputs") / "large.table"

    def copy(index: int) -> list[bytes]:
        """Each copy has ids of its own, so that no dictionary of Parquet makes the output small."""
        return [line.replace(b'"id":"', b'"id":"%d-' % index, 1) for line in lines]

    try:
        copies = range(LARGE_BYTES // sum(map(len, lines)) + 1)
        size = inputs.write(source.name, (line for index in copies for line in copy(index))).stat().st_size / 1e6
        for name, threads in [("csv", 1), ("csv", 2), ("ndjson", 2), ("parquet", 2)]:
            note(f"turning 1 GB of Encounters into {name}")
            words = command("--jobs", str(threads), "--to", name, "--out", target, source)
            runs = [measure(words) for _ in range(min(options.rounds, 3))]
            speeds = [number(size / min(run.wall for run in runs)), number(size / min(run.cpu for run in runs))]
            peak = number(max(run.peak for run in runs) / 1e6)
            rows.append([name, str(threads), *speeds, number(target.stat().st_size / 1e6), peak])
    finally:
        source.unlink(missing_ok=True)
        target.unlink(missing_ok=True)
    columns = ["To", "Threads", "MB/s", "MB for a second of CPU", "Output, MB", "Peak memory, MB"]
    return [Table("`fhir view` on 1 GB of Encounters", columns, rows)]
