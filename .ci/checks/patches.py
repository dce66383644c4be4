"""Runs HL7's FHIRPath Patch tests through `fhir patch` and `fhir diff`."""

import sys
import tempfile
from pathlib import Path

from . import exact_json
from .command import fhir
from .data import unpacked
from .exact_json import Json

CASES_IN_EACH_RELEASE = 33


def faults(release: str, case: Json, folder: Path) -> list[str]:
    before, after = folder / "before.json", folder / "after.json"
    before.write_text(exact_json.dumps(case["input"]), encoding="utf-8")
    patches = {"HL7's patch": exact_json.dumps(case["diff"])}
    if "output" in case:
        after.write_text(exact_json.dumps(case["output"]), encoding="utf-8")
        patches["our diff"] = fhir("diff", "--release", release, before, after).stdout
        patches["our JSON Patch"] = fhir("diff", "--json-patch", "--release", release, before, after).stdout
    found = []
    for name, patch in patches.items():
        done = fhir("patch", "--release", release, "-", before, stdin=patch)
        if "output" not in case:
            fault = "" if done.returncode == 1 and not done.stdout else "it applied, and should not have"
        elif done.returncode == 0:
            fault = exact_json.difference(case["output"], exact_json.loads(done.stdout))
        else:
            fault = done.stderr.strip() or "it failed in silence"
        if fault:
            found.append(f"{release} {case['name']}, with {name}: {fault}")
    return found


def main() -> int:
    found = []
    with tempfile.TemporaryDirectory() as scratch:
        for release in ("r4", "r5"):
            cases = exact_json.read(unpacked("patches") / f"{release}.json")
            if len(cases) != CASES_IN_EACH_RELEASE:
                found.append(f"{release} has {len(cases)} cases, not {CASES_IN_EACH_RELEASE}")
            found += [fault for case in cases for fault in faults(release, case, Path(scratch))]
    print("\n".join(found) or f"patches: all {2 * CASES_IN_EACH_RELEASE} cases pass")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
