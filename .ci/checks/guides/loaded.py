"""A guide's examples are valid, and each fault that is planted in them is an error at its path.

Both hold with the guide as it is published, and with its snapshots taken out.
"""

import sys
import tempfile
from pathlib import Path

from .. import exact_json
from ..cases import all_pass
from ..command import errors_of_each
from ..conformance.validation import accepted
from ..data import resource_files, unpacked
from . import mutations


def without_snapshots(guide: Path, folder: Path) -> Path:
    """A profile that builds on another guide's keeps its snapshot: nothing else here has those rules."""
    own = exact_json.read(guide / "package.json")["canonical"]
    for file in guide.glob("*.json"):
        definition = exact_json.read(file)
        if definition.get("baseDefinition", "").startswith((own, "http://hl7.org/fhir/StructureDefinition/")):
            definition.pop("snapshot", None)
        (folder / file.name).write_text(exact_json.dumps(definition), encoding="utf-8")
    return folder


def holds(guide: Path, scratch: Path) -> bool:
    faults, results = list(mutations.faults(guide)), []
    for form, loaded in ("published", guide), ("differentials", without_snapshots(guide, scratch)):
        examples = accepted("r4", resource_files(guide / "example"), "--load", loaded)
        found = zip(faults, errors_of_each("r4", [fault.resource for fault in faults], "--load", loaded), strict=True)
        caught = [fault.case([error.path for error in errors]) for fault, errors in found]
        results += [all_pass(f"{form}, examples valid", examples), all_pass(f"{form}, faults caught", caught)]
    return all(results)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not holds(Path(sys.argv[1]) if sys.argv[1:] else unpacked("us-core"), Path(scratch)))
