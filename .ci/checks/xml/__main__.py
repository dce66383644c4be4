"""HL7's XML and JSON examples convert to each other, and the XML that we write passes HL7's schemas."""

import re
import sys
from pathlib import Path

from lxml import etree

from .. import exact_json
from ..cases import Case, all_pass
from ..command import CommandError, Word, fhir, validate
from ..data import resource_files, unpacked
from ..exact_json import Json

FHIR, XHTML = "{http://hl7.org/fhir}", "{http://www.w3.org/1999/xhtml}"
DECLARATION = re.compile(r'^<\?xml version="1.0" encoding="UTF-8"\?>\n', re.MULTILINE)
# FHIR allows a URI such as `Type.value[x]`, which HL7's examples have. XML Schema's anyURI does not.
BRACKETS_IN_URI = re.compile(r"\[x\][^']*' is not a valid value of the atomic type '[^']*uri-primitive'")
PARSER = etree.XMLParser(remove_comments=True, remove_pis=True, huge_tree=True, resolve_entities=False)


def convert(release: str, to: str, count: int, *paths: Word, stdin: str = "") -> list[str]:
    """Each resource's text, from one run of the command."""
    done = fhir("fmt", "--release", release, "--to", to, *(["--compact"] if to == "json" else []), *paths, stdin=stdin)
    texts = exact_json.lines(done.stdout) if to == "json" else DECLARATION.split(done.stdout)[1:]
    if len(texts) != count:
        raise CommandError(f"{len(texts)} of {count} resources were converted: {done.stderr:.500}")
    return texts


def facts(element: etree._Element, *, twin: bool) -> list[object]:
    """All that a document says, in order. HL7's twins differ in `meta` and in their narratives."""
    attributes = sorted(pair for pair in element.items() if "schemaLocation" not in str(pair[0]))
    found: list[object] = [(element.tag, attributes, len(element) if not twin else None)]
    if str(element.tag).startswith(XHTML):
        found.append([element.text or "", *(child.tail or "" for child in element)])
    for child in element:
        if not (twin and child.tag in (FHIR + "meta", XHTML + "div")):
            found += facts(child, twin=twin)
    return [*found, "end"]


def xml_difference(expected: etree._Element, text: str, *, twin: bool) -> str:
    pairs = zip(facts(expected, twin=twin), facts(etree.fromstring(text, PARSER), twin=twin), strict=False)
    return next((f"{a!r:.120} became {b!r:.120}" for a, b in pairs if a != b), "")


def without_meta_and_div(value: Json) -> Json:
    if isinstance(value, dict):
        return {key: without_meta_and_div(item) for key, item in value.items() if key not in ("meta", "div")}
    return [*map(without_meta_and_div, value)] if isinstance(value, list) else value


def twins(release: str) -> bool:
    files = sorted(unpacked(f"{release}-xml").glob("*.xml"))
    json_files = [unpacked(f"{release}-examples") / f"{file.stem}.json" for file in files]
    as_json = convert(release, "json", len(files), *files)
    back = convert(release, "xml", len(files), "-", stdin="\n".join(as_json))
    as_xml = convert(release, "xml", len(files), *json_files)
    read, written = [], []
    for file, twin, json, again, xml in zip(files, json_files, as_json, back, as_xml, strict=True):
        expected = etree.parse(file, PARSER).getroot()
        theirs, ours = map(without_meta_and_div, (exact_json.read(twin), exact_json.loads(json)))
        miss = exact_json.difference(theirs, ours) or xml_difference(expected, again, twin=False)
        read.append(Case(file.name, miss))
        written.append(Case(twin.name, xml_difference(expected, xml, twin=True)))
    return all([all_pass(f"{release} XML, read", read), all_pass(f"{release} XML, written", written)])


def schema_error(schema: etree.XMLSchema, xml: str) -> str:
    schema.validate(etree.fromstring(xml, PARSER))
    errors = (line for line in str(schema.error_log).splitlines() if not BRACKETS_IN_URI.search(line))
    return next(errors, "")[:300]


def schemas(release: str) -> bool:
    schema = etree.XMLSchema(etree.parse(unpacked("xsd") / release / "fhir-single.xsd"))
    verdicts = validate(release, *resource_files(unpacked(f"{release}-examples")))
    valid: list[Path] = [verdict.source for verdict in verdicts if not verdict.errors]
    cases = [
        Case(file.name, schema_error(schema, xml))
        for file, xml in zip(valid, convert(release, "xml", len(valid), *valid), strict=True)
    ]
    return all_pass(f"{release} XML, by HL7's schema", cases)


if __name__ == "__main__":
    sys.exit(not all([*map(twins, ("r5", "r4", "r4b")), *map(schemas, ("r5", "r4"))]))
