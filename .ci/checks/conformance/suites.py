"""Every suite, by the name of its list in .ci/misses. A suite is a function that gives its cases, in a fixed order."""

from collections.abc import Callable
from pathlib import Path

from ..cases import Case
from ..data import SHARED, resource_files, unpacked
from . import fhirpath
from .validation import accepted, examples, faults, labelled, round_trips

HL7_CASES = SHARED / "cases/hl7-validator"


def files(archive: str) -> list[Path]:
    return resource_files(unpacked(archive))


def hl7_cases(release: str) -> list[Case]:
    return labelled(HL7_CASES, lambda case: case["release"] == release and "profile" not in case)


def hl7_suite(file_format: str) -> list[Case]:
    return labelled(unpacked("hl7-suite"), lambda case: case["format"] == file_format)


def guide_examples(guide: Path) -> list[Case]:
    return accepted("r4", resource_files(guide / "example"), "--load", guide)


SUITES: dict[str, Callable[[], list[Case]]] = {
    "r5-round-trip": lambda: round_trips("r5", files("r5-examples")),
    "r5-examples": lambda: examples("r5", files("r5-examples")),
    "r5-structure-faults": lambda: faults("r5", semantic=False),
    "r5-semantic-faults": lambda: faults("r5", semantic=True),
    "r5-hl7-cases": lambda: hl7_cases("r5"),
    "r4-round-trip": lambda: round_trips("r4", files("r4-examples")),
    "r4-examples": lambda: examples("r4", files("r4-examples")),
    "r4-structure-faults": lambda: faults("r4", semantic=False),
    "r4-semantic-faults": lambda: faults("r4", semantic=True),
    "r4-hl7-cases": lambda: hl7_cases("r4"),
    "r4b-round-trip": lambda: round_trips("r4b", files("r4b-examples")),
    "r4b-examples": lambda: examples("r4b", files("r4b-examples")),
    "r6-round-trip": lambda: round_trips("r6-ballot3", files("r6-examples")),
    "r6-examples": lambda: examples("r6-ballot3", files("r6-examples")),
    "reports": lambda: labelled(SHARED / "cases/reports"),
    "fhirpath": fhirpath.cases,
    "synthea-round-trip": lambda: round_trips("r4", files("synthea")),
    "synthea": lambda: accepted("r4", files("synthea")),
    "profile-hl7-cases": lambda: labelled(HL7_CASES, lambda case: "profile" in case),
    "hl7-suite-json": lambda: hl7_suite("json"),
    "hl7-suite-xml": lambda: hl7_suite("xml"),
    "guide-examples": lambda: guide_examples(unpacked("us-core")),
}
