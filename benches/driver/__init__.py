"""The benchmark driver. See ../README.md."""

import sys
from pathlib import Path

# Exact JSON and the public data have their home in CI's package, `checks`.
sys.path.append(str(Path(__file__).resolve().parents[2] / ".ci"))
