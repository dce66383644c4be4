"""The code that a release generated for US Core works with the working tree. The arguments are the commits."""

import sys

from ..data import unpacked
from ..guides.generated import accepts_examples

if __name__ == "__main__":
    modules = [unpacked(f"released-{commit[:7]}") / "us_core" for commit in sys.argv[1:]]
    results = [accepts_examples(module, unpacked("us-core")) for module in modules]
    sys.exit(not results or not all(results))
