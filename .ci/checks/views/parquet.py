"""DuckDB reads our Parquet and our CSV."""

import datetime
import json
from collections import Counter
from decimal import Decimal
from pathlib import Path

import duckdb

from ..command import CommandError, Word, fhir
from ..data import unpacked

# The ready views of which Synthea's export has resources, with their type.
TABLES = {
    "patients": "Patient",
    "encounters": "Encounter",
    "conditions": "Condition",
    "medications": "MedicationRequest",
}
DIGITS = "1234567890.1234567890123456789012345678901234567890"


def view(*words: Word, stdin: str = "") -> None:
    done = fhir("view", "--release", "r4", *words, stdin=stdin)
    if done.returncode:
        raise CommandError(done.stderr)


def export_faults(scratch: Path) -> list[str]:
    export, found = unpacked("synthea"), []
    resources = {
        table: [json.loads(line) for line in (export / f"{name}.000.ndjson").read_text("utf-8").splitlines()]
        for table, name in TABLES.items()
    }
    for name in ("csv", "parquet"):
        view("--to", name, "--out", scratch, "all", export)
    for table, expected in resources.items():
        parquet = duckdb.read_parquet(str(scratch / f"{table}.parquet"))
        csv = duckdb.read_csv(str(scratch / f"{table}.csv"), header=True, all_varchar=True)
        parquet.create_view(f"parquet_{table}")
        csv.create_view(f"csv_{table}")
        if parquet.columns != csv.columns or parquet.select("columns(*)::varchar").fetchall() != csv.fetchall():
            found.append(f"{table}: the Parquet and the CSV differ")
        if [row[0] for row in parquet.select("id").fetchall()] != [resource["id"] for resource in expected]:
            found.append(f"{table}: there is not one row for each resource, in order")
    visits = Counter(encounter["subject"]["reference"].split("/")[1] for encounter in resources["encounters"])
    for name in ("csv", "parquet"):
        query = f"select p.id, count(*) from {name}_patients p join {name}_encounters using (patient_key) group by all"
        if dict(duckdb.execute(query).fetchall()) != visits:
            found.append(f"{name}: the join of patients and encounters is not that of the resources")
    return found


def type_faults(scratch: Path) -> list[str]:
    file = scratch / "table.parquet"
    paths = ["b=code.exists()", "n=note.count()", "v=value.ofType(Quantity).value", "t=issued", "d=issued.dateOf()"]
    columns = [word for path in [*paths, "l=note.text[]", "j=code"] for word in ("--column", path)]

    def row(number: str, *options: str) -> list[object]:
        first = f'"valueQuantity":{{"value":{number}}},"issued":"1970-01-01T01:00:00.25+01:00","code":{{"text":"é"}}'
        notes = '"note":[{"text":"a"},{"text":"b"}]'
        resources = [f'{{"resourceType":"Observation",{first},{notes}}}', '{"resourceType":"Observation"}']
        view("Observation", *columns, *options, "--out", file, "-", stdin="\n".join(resources))
        table = duckdb.read_parquet(str(file))
        # Python would need a package of time zones for a TIMESTAMP.
        time = "epoch_us(t)" if "--dates" in options else "t"
        return [[*map(str, table.types)], *table.select(f"* replace ({time} as t)").fetchall()]

    def expected(types: list[str], *values: object) -> list[object]:
        return [
            ["BOOLEAN", "INTEGER", *types, "VARCHAR[]", "JSON"],
            (True, 2, *values, ["a", "b"], '{"text":"é"}'),
            (False, 0, None, None, None, [], None),
        ]

    time, day = "1970-01-01T01:00:00.25+01:00", "1970-01-01"
    typed = ["DECIMAL(38,3)", "TIMESTAMP WITH TIME ZONE", "DATE"]
    cases = [
        (row(DIGITS), expected(["VARCHAR"] * 3, DIGITS, time, day)),
        (row("-4.50", "--decimals", "float"), expected(["DOUBLE", "VARCHAR", "VARCHAR"], -4.5, time, day)),
        (
            row("-45.01e-1", "--decimals", "3", "--dates", "typed"),
            expected(typed, Decimal("-4.501"), 250_000, datetime.date(1970, 1, 1)),
        ),
    ]
    return [f"DuckDB read {got}, not {wanted}" for got, wanted in cases if got != wanted]
