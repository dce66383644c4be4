"""HL7's FHIRPath tests."""

from decimal import Decimal, InvalidOperation
from pathlib import Path
from xml.etree.ElementTree import Element, parse

from .. import exact_json
from ..cases import Case, each
from ..command import Refusal, fhir
from ..data import SHARED

FOLDER = SHARED / "fhirpath"
NAMESPACE = "{http://hl7.org/fhirpath/tests}"
OUT_OF_SCOPE = ("cda", "tx", "lenient/polymorphics")


def same_value(expected: Element, got: object) -> bool:
    want, text = expected.text or "", got if isinstance(got, str) else exact_json.dumps(got)
    if expected.get("type") in ("date", "dateTime", "time"):
        return want.lstrip("@T") == text.lstrip("@T")
    try:
        return want == text or (expected.get("type") == "decimal" and Decimal(want) == Decimal(text))
    except InvalidOperation:
        return False


def evaluate(expression: str, file: Path) -> list[object] | str:
    """The result, or the message of the error."""
    # A missing input must not pass for the error that a test expects.
    file.stat()
    try:
        done = fhir("path", "--", expression, file)
    except Refusal as refusal:
        return str(refusal)
    return done.stderr.strip() if done.returncode else list(exact_json.loads(done.stdout))


def case(test: Element) -> Case:
    name, outputs = test.attrib["name"], test.findall(NAMESPACE + "output")
    [expression] = test.findall(NAMESPACE + "expression")
    got = evaluate(expression.text or "", FOLDER / Path(test.get("inputfile", "patient-example")).with_suffix(".json"))
    if isinstance(got, str):
        return Case(name) if expression.get("invalid") else Case(name, "an error", got)
    if test.get("predicate") == "true":
        got = [bool(got)]
    if not expression.get("invalid") and len(got) == len(outputs) and all(map(same_value, outputs, got)):
        return Case(name)
    expected = "an error" if expression.get("invalid") else [output.text for output in outputs]
    return Case(name, exact_json.dumps(got), f"{expression.text} should give {expected}")


def cases() -> list[Case]:
    tests = parse(FOLDER / "tests-fhir-r5.xml").iter(NAMESPACE + "test")
    return each(case, (test for test in tests if test.get("mode") not in OUT_OF_SCOPE))
