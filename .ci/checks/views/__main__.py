"""Runs the checks that are named: `suite`, `export` or `types`."""

import sys
import tempfile
from pathlib import Path

from . import parquet, suite

CHECKS = {"suite": suite.faults, "export": parquet.export_faults, "types": parquet.type_faults}


def main() -> int:
    status = 0
    for name in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            faults = CHECKS[name](Path(scratch))
        print("\n".join(faults) or f"views, {name}: all pass")
        status |= bool(faults)
    return status


if __name__ == "__main__":
    sys.exit(main())
