"""The worker for fhir.resources, which validates as it reads. The protocol is the harness's."""

import json
import sys
import time
from pathlib import Path

from fhir.resources import get_fhir_model_class
from fhir_core.fhirabstractmodel import FHIRAbstractModel


def accepts(model: type[FHIRAbstractModel], line: str) -> bool:
    try:
        model.model_validate_json(line)
    except Exception:  # noqa: BLE001 (whatever it raises is a refusal)
        return False
    return True


def main() -> None:
    corpus: list[tuple[type[FHIRAbstractModel], str]] = []
    for request in sys.stdin:
        match request.rstrip("\n").split(" ", 1):
            case ["jobs"]:
                print("read-validate")
            case ["load", path]:
                # The library needs to be told each resource's type. Finding it is not timed.
                lines = [line.decode() for line in Path(path).read_bytes().splitlines()]
                corpus = [(get_fhir_model_class(json.loads(line)["resourceType"]), line) for line in lines]
                print(len(corpus))
            case ["refused"]:
                print(*(index for index, item in enumerate(corpus) if not accepts(*item)))
            case ["time", arguments]:
                passes = int(arguments.split()[1])
                wall, cpu = time.perf_counter_ns(), time.thread_time_ns()
                failures = sum(not accepts(*item) for _ in range(passes) for item in corpus)
                print(time.perf_counter_ns() - wall, time.thread_time_ns() - cpu, failures)
            case _:
                sys.exit(f"unknown request: {request}")
        sys.stdout.flush()


if __name__ == "__main__":
    main()
