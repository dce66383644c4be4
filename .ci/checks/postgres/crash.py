"""Three servers share a database while they and PostgreSQL are killed, in turns, under concurrent writes.

No acknowledged write is lost and no transaction is partial. Of racing conditional creates, exactly one creates.
A chain of incremental exports, and a client that follows the history, miss nothing.
"""

import itertools
import json
import random
import threading
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPException
from urllib.parse import urlsplit

from ..exact_json import Json
from ..server.crash import patient
from ..server.running import Server, send, serving_database
from .cluster import Cluster

KILLS, SERVERS, RACERS = 20, 3, 3
# How many resources each writer puts in a transaction. The large ones commit late.
SIZES = [1, 1, 12, 60]
LONG_AGO = "2000-01-01T00:00:00Z"


class Fleet:
    def __init__(self, stack: ExitStack, url: str) -> None:
        self.stack, self.url, self.stopping = stack, url, threading.Event()
        with ThreadPoolExecutor(SERVERS) as pool:
            self.servers = list(pool.map(lambda _: self.start(), range(SERVERS)))
        self.turns = itertools.count()
        self.sent: dict[str, int] = {}
        self.acknowledged: set[str] = set()
        # The writes whose answer said that nothing was changed.
        self.denied: set[str] = set()
        self.progress = threading.Semaphore(0)

    def start(self) -> Server:
        return self.stack.enter_context(serving_database(self.url, log=None))

    def ask(self, method: str, url: str, body: Json | None = None) -> tuple[int, bytes]:
        """Asks the next server, as a proxy would. The status is 0 if there is no whole answer."""
        path = urlsplit(url)._replace(scheme="", netloc="").geturl()
        try:
            with closing(self.servers[next(self.turns) % SERVERS].connect()) as connection:
                status, answer = send(connection, method, path, json.dumps(body).encode() if body else None)
        except (OSError, HTTPException):
            status, answer = 0, b""
        assert status in (0, 200, 503), f"{method} {path}: {status} {answer[:400]!r}"
        if status != 200:
            time.sleep(0.05)
        return status, answer

    def insist(self, method: str, url: str, body: Json | None = None) -> bytes:
        for _ in range(1000):
            status, answer = self.ask(method, url, body)
            if status == 200:
                return answer
        raise AssertionError(f"no server answers {url}")

    def write(self, writer: int) -> None:
        for number in itertools.takewhile(lambda _: not self.stopping.is_set(), itertools.count()):
            name = f"w{writer}-{number}"
            self.sent[name] = SIZES[writer]
            resources = [patient(name, part) for part in range(SIZES[writer])]
            entries = [{"resource": r, "request": {"method": "PUT", "url": f"Patient/{r['id']}"}} for r in resources]
            status, answer = self.ask("POST", "/", {"resourceType": "Bundle", "type": "transaction", "entry": entries})
            if status == 200:
                self.acknowledged.add(name)
                self.progress.release()
            elif b"Nothing was changed" in answer:
                self.denied.add(name)
            time.sleep(SIZES[writer] / 500)

    def race(self) -> int:
        """Gives the number of races."""

        def create(number: int) -> Json:
            resource = {"resourceType": "Device", "identifier": [{"value": str(number)}]}
            request = {"method": "POST", "url": "Device", "ifNoneExist": f"identifier={number}"}
            entries = [{"resource": resource, "request": request}]
            answer = self.insist("POST", "/", {"resourceType": "Bundle", "type": "transaction", "entry": entries})
            response: Json = json.loads(answer)["entry"][0]["response"]
            return response

        number = 0
        with ThreadPoolExecutor(RACERS) as pool:
            while not self.stopping.is_set():
                answers = list(pool.map(create, [number] * RACERS))
                # The answer of the one that created may have died with its server.
                assert sum(answer["status"].startswith("201") for answer in answers) <= 1, answers
                assert len({answer["location"] for answer in answers}) == 1, answers
                number += 1
        return number

    def kick_off(self, since: str) -> str:
        for _ in range(1000):
            try:
                with closing(self.servers[next(self.turns) % SERVERS].connect()) as connection:
                    connection.request("GET", f"/$export?_type=Patient&_since={since}")
                    if status := connection.getresponse().getheader("content-location"):
                        return status
            except (OSError, HTTPException):
                pass
            time.sleep(0.05)
        raise AssertionError("no server starts an export")

    def export(self, since: str) -> tuple[list[Json], str]:
        manifest = json.loads(self.insist("GET", self.kick_off(since)))
        lines = [line for file in manifest["output"] for line in self.insist("GET", file["url"]).splitlines()]
        return [json.loads(line) for line in lines], manifest["transactionTime"]

    def history(self, since: str) -> tuple[list[Json], str]:
        url: str | None = f"/Patient/_history?_count=40&_since={since}"
        resources: list[Json] = []
        while url:
            page = json.loads(self.insist("GET", url))
            resources += [entry["resource"] for entry in page.get("entry", [])]
            url = next((link["url"] for link in page["link"] if link["relation"] == "next"), None)
        return resources, page["timestamp"]

    def follow(self, news: Callable[[str], tuple[list[Json], str]], done: threading.Event) -> tuple[Counter[str], int]:
        """How many resources of each write a feed has given, and in how many steps."""
        seen, since, steps, is_last = Counter[str](), LONG_AGO, 0, False
        while not is_last:
            is_last = done.wait(0.1)
            resources, since = news(since)
            part = names(resources)
            assert all(count == self.sent[name] for name, count in part.items()), f"a step splits a write: {part}"
            seen, steps = seen + part, steps + 1
        return seen, steps


def names(resources: list[Json]) -> Counter[str]:
    return Counter(resource["name"][0]["text"] for resource in resources)


def kill_in_turns(fleet: Fleet, cluster: Cluster) -> None:
    chance = random.Random(17)
    for turn in range(2 * KILLS):
        while fleet.progress.acquire(blocking=False):
            pass
        for _ in range(chance.randint(5, 20)):
            assert fleet.progress.acquire(timeout=60), "no write is acknowledged"
        if turn % 2:
            cluster.kill()
            assert fleet.ask("GET", "/health")[0] == 503
            cluster.start()
        else:
            victim = chance.randrange(SERVERS)
            fleet.servers[victim].process.kill()
            fleet.servers[victim] = fleet.start()


def check(cluster: Cluster) -> None:
    with ExitStack() as stack, ThreadPoolExecutor(len(SIZES) + 3) as pool:
        fleet, done = Fleet(stack, cluster.create("crash")), threading.Event()
        writers = [pool.submit(fleet.write, number) for number in range(len(SIZES))]
        races = pool.submit(fleet.race)
        feeds = [pool.submit(fleet.follow, news, done) for news in (fleet.export, fleet.history)]
        try:
            kill_in_turns(fleet, cluster)
        finally:
            fleet.stopping.set()
            failures = [writer.exception() for writer in writers]
            done.set()
        assert not any(failures), failures
        (exported, exports), (followed, _) = (feed.result() for feed in feeds)
        raced = races.result()

        stored = names(fleet.history(LONG_AGO)[0])
        assert not (lost := fleet.acknowledged - stored.keys()), f"acknowledged and lost: {lost}"
        assert not (kept := fleet.denied & stored.keys()), f"said to have changed nothing, and stored: {kept}"
        assert not (partial := {name for name in stored if stored[name] != fleet.sent[name]}), f"partial: {partial}"
        assert exported == stored, f"the exports lack {stored - exported}, and repeat {exported - stored}"
        assert followed == stored, f"the history lacks {stored - followed}, and repeats {followed - stored}"
        for name, count in (("Patient?active=true", stored.total()), ("Device?identifier:missing=false", raced)):
            assert json.loads(fleet.insist("GET", f"/{name}&_summary=count"))["total"] == count, name
    cut = len(fleet.sent) - len(fleet.acknowledged)
    print(
        f"kill -9 of a server {KILLS} times, and of PostgreSQL {KILLS} times: "
        f"{len(fleet.acknowledged)} acknowledged writes are there, and none of {cut} others is partial. "
        f"{raced} races each created one resource, and {exports} incremental exports gave each version once"
    )
