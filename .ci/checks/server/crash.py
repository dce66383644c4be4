"""After kill -9 during concurrent writes, every acknowledged write is there and no transaction is partial."""

import itertools
import json
import random
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException

from ..exact_json import Json
from .running import Server, send, serving

# So many writers share syncs.
ROUNDS, WRITERS = 20, 12

# Each write is named, and its resources carry the name. These give how many it has.
sent: dict[str, int] = {}
acknowledged: set[str] = set()


def patient(name: str, part: int) -> Json:
    return {"resourceType": "Patient", "id": f"{name}.{part}", "active": True, "name": [{"text": name}]}


def write(server: Server, writer: str, size: int, progress: threading.Semaphore) -> None:
    """Writes until the server is gone: single resources, or transactions of `size`."""
    connection = server.connect()
    for number in itertools.count():
        name = f"{writer}-{number}"
        resources = [patient(name, part) for part in range(size)]
        entries = [{"resource": r, "request": {"method": "PUT", "url": f"Patient/{r['id']}"}} for r in resources]
        bundle = {"resourceType": "Bundle", "type": "transaction", "entry": entries}
        method, path, body = ("PUT", f"/Patient/{name}.0", resources[0]) if size == 1 else ("POST", "/", bundle)
        sent[name] = size
        try:
            status, answer = send(connection, method, path, json.dumps(body).encode())
        except (OSError, HTTPException):
            return
        assert status in (200, 201), answer
        acknowledged.add(name)
        progress.release()


def stored(server: Server, url: str) -> Counter[str]:
    """How many resources of each write the pages hold."""
    return Counter(entry["resource"]["name"][0]["text"] for entry in server.entries(url))


def verify(server: Server) -> None:
    counts = stored(server, "/_history?_count=1000")
    assert not (lost := acknowledged - counts.keys()), f"acknowledged and lost: {lost}"
    assert not (partial := {name for name in counts if counts[name] != sent[name]}), f"partial: {partial}"
    assert stored(server, "/Patient?active=true&_count=1000") == counts, "the search index differs from the history"


def main() -> None:
    chance = random.Random(8)
    with tempfile.TemporaryDirectory() as folder:
        for turn in range(ROUNDS):
            with ThreadPoolExecutor(WRITERS) as pool, serving(folder) as server:
                verify(server)
                progress = threading.Semaphore(0)
                writers = [pool.submit(write, server, f"{turn}-{n}", [1, 12][n % 2], progress) for n in range(WRITERS)]
                for _ in range(chance.randint(5, 30)):
                    assert progress.acquire(timeout=60), "no write is acknowledged"
                time.sleep(chance.random() / 50)
                assert not any(writer.done() for writer in writers), [w.exception() for w in writers if w.done()]
                server.process.kill()
                for writer in writers:
                    writer.result()
        with serving(folder) as server:
            verify(server)
    cut = len(sent) - len(acknowledged)
    print(f"{ROUNDS} times kill -9: {len(acknowledged)} acknowledged writes are there, none of {cut} others is partial")


if __name__ == "__main__":
    main()
