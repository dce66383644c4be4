"""A PostgreSQL of our own, on loopback and in a temporary folder.

As a program, it runs the command in its arguments with FHIR_TEST_POSTGRES set, and PostgreSQL's programs in PATH.
"""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

# PostgreSQL does not run as root.
OWNER = "postgres" if os.geteuid() == 0 else None


def programs() -> Path:
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    found = debian[-1] if debian else shutil.which("initdb")
    return Path(found).resolve().parent if found else sys.exit("PostgreSQL is not installed")


class Cluster:
    def __init__(self, folder: Path) -> None:
        self.folder, self.data, self.password = folder, folder / "data", secrets.token_hex(8)
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        if OWNER:
            shutil.chown(folder, OWNER)
        password = self.write("password", self.password)
        # A locale that does not order text by its bytes shows where the store depends on that.
        locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"]
        access = ["--username=tester", "--auth=scram-sha-256", f"--pwfile={password}"]
        command = [str(programs() / "initdb"), "--no-sync", *locale, *access, str(self.data)]
        subprocess.run(command, check=True, user=OWNER, cwd=folder, stdout=subprocess.DEVNULL)

    def write(self, name: str, text: str) -> Path:
        """A file that only PostgreSQL's user can read."""
        path = self.folder / name
        path.touch(0o600)
        path.write_text(text)
        if OWNER:
            shutil.chown(path, OWNER)
        return path

    def start(self, *settings: str) -> None:
        own = ["listen_addresses=127.0.0.1", f"port={self.port}", "unix_socket_directories=", "max_connections=200"]
        command = [str(programs() / "postgres"), "-D", str(self.data), *(f"--{one}" for one in [*own, *settings])]
        ready = [str(programs() / "pg_isready"), "--quiet", "--host=127.0.0.1", f"--port={self.port}"]
        # After a kill, it refuses to start until the last of the old processes has gone.
        for _ in range(50):
            with (self.folder / "log").open("a") as log:
                self.process = subprocess.Popen(command, user=OWNER, cwd=self.folder, stderr=log)
            while self.process.poll() is None:
                if subprocess.run(ready, check=False).returncode == 0:
                    return
                time.sleep(0.05)
            time.sleep(0.1)
        sys.exit(f"PostgreSQL did not start:\n{(self.folder / 'log').read_text()[-2000:]}")

    def stop(self) -> None:
        self.process.send_signal(signal.SIGINT)
        self.process.wait()

    def kill(self) -> None:
        """As kill -9 of all its processes."""
        self.process.send_signal(signal.SIGSTOP)
        children = Path(f"/proc/{self.process.pid}/task/{self.process.pid}/children").read_text().split()
        for child in children:
            with suppress(ProcessLookupError):
                os.kill(int(child), signal.SIGKILL)
        self.process.kill()
        self.process.wait()
        # Where nothing reaps them, they stay as zombies, which hold nothing.
        (self.data / "postmaster.pid").unlink()

    def url(self, name: str = "postgres") -> str:
        return f"postgres://tester:{self.password}@127.0.0.1:{self.port}/{name}"

    def run(self, program: str, *arguments: str) -> None:
        subprocess.run([str(programs() / program), *arguments], check=True)

    def create(self, name: str) -> str:
        """The URL of a new database."""
        self.run("psql", "--quiet", "--no-psqlrc", f"--command=CREATE DATABASE {name}", self.url())
        return self.url(name)


@contextmanager
def running() -> Iterator[Cluster]:
    with tempfile.TemporaryDirectory() as folder:
        cluster = Cluster(Path(folder))
        cluster.start()
        try:
            yield cluster
        finally:
            cluster.stop()


def main() -> int:
    with running() as cluster:
        path = f"{programs()}{os.pathsep}{os.environ['PATH']}"
        environment = {**os.environ, "FHIR_TEST_POSTGRES": cluster.url(), "PATH": path}
        return subprocess.run(sys.argv[1:], env=environment, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
