"""The command reaches PostgreSQL with each kind of password and of TLS, and shows no password."""

import os
import subprocess
from pathlib import Path

from ..command import FHIR
from .cluster import Cluster


def attempt(cluster: Cluster, url: str, *options: str, **variables: str) -> str:
    """What the command prints until it serves or gives up."""
    environment = {name: value for name, value in os.environ.items() if name not in ("PGPASSWORD", "FHIR_TOKEN")}
    command = [FHIR, "serve", "--port=0", f"--database={url}", *options]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment | variables) as process:
        assert process.stderr
        while (line := process.stderr.readline()).startswith("WARN waiting"):
            pass
        process.kill()
    assert cluster.password not in line and "wr0ng" not in line, line
    return line


def expect(line: str, words: str) -> None:
    assert words in line, f"expected {words!r}, and got {line!r}"


def certificate(cluster: Cluster, name: str, signer: str | None = None, *more: str) -> tuple[Path, Path]:
    """A new certificate and its key. Without a signer it is a root."""
    public, key = cluster.write(f"{name}.pem", ""), cluster.write(f"{name}.key", "")
    command = ["openssl", "req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-noenc", "-days=2"]
    if signer:
        command += [f"-CA={signer}.pem", f"-CAkey={signer}.key", "-addext=basicConstraints=CA:FALSE"]
    command += [f"-subj=/CN={name}", f"-out={public}", f"-keyout={key}", *more]
    subprocess.run(command, check=True, cwd=cluster.folder, capture_output=True)
    return public, key


def passwords(cluster: Cluster, url: str) -> None:
    bare, file = url.replace(f":{cluster.password}", ""), cluster.write("given", f"{cluster.password}\n")
    expect(attempt(cluster, url, PGPASSWORD="wr0ng"), f"serving postgres://127.0.0.1:{cluster.port}/access at")
    expect(attempt(cluster, bare, PGPASSWORD=cluster.password), "serving")
    expect(attempt(cluster, bare, f"--database-password-file={file}", PGPASSWORD="wr0ng"), "serving")
    expect(attempt(cluster, bare), "password missing")
    expect(attempt(cluster, url.replace(cluster.password, "wr0ng")), "password authentication failed")
    expect(attempt(cluster, url.replace("postgres://", "postgress://")), "must start with postgres://")


def tls(cluster: Cluster, url: str) -> None:
    expect(attempt(cluster, f"{url}?sslmode=require"), "does not support TLS")
    (root, _), (stranger, _) = certificate(cluster, "root"), certificate(cluster, "stranger")
    public, key = certificate(cluster, "server", "root", "-addext=subjectAltName=DNS:localhost")
    own, own_key = certificate(cluster, "tester", "root")
    rules = "hostssl access all 127.0.0.1/32 scram-sha-256\nhostssl mutual all 127.0.0.1/32 cert\n"
    mutual = cluster.create("mutual")
    cluster.stop()
    files = [f"ssl_cert_file={public}", f"ssl_key_file={key}", f"ssl_ca_file={root}"]
    cluster.start("ssl=on", *files, f"hba_file={cluster.write('rules', rules)}")
    named = url.replace("127.0.0.1", "localhost") + "?hostaddr=127.0.0.1"
    for address, words in [
        (url, "serving"),
        (f"{url}?sslmode=disable", "no encryption"),
        (f"{url}?sslmode=require&channel_binding=require", "serving"),
        (f"{url}?sslmode=require&sslrootcert={stranger}", "UnknownIssuer"),
        (f"{url}?sslmode=verify-ca&sslrootcert={root}", "serving"),
        (f"{url}?sslmode=verify-ca&sslrootcert={stranger}", "UnknownIssuer"),
        (f"{url}?sslmode=verify-full&sslrootcert={root}", "not valid for name"),
        (f"{url}?sslrootcert={root}", "not valid for name"),
        (f"{named}&sslmode=verify-full&sslrootcert={root}", "serving"),
        (f"{named}&sslmode=verify-full&sslrootcert={stranger}", "UnknownIssuer"),
        (f"{named}&sslmode=verify-full&sslrootcert={key}", "holds no certificate"),
        (f"{mutual}?sslmode=require", "requires a valid client certificate"),
        (f"{mutual}?sslmode=require&sslcert={own}&sslkey={own_key}", "serving"),
    ]:
        expect(attempt(cluster, address), words)
    for roots, words in [(root, "serving"), (stranger, "UnknownIssuer")]:
        expect(attempt(cluster, f"{named}&sslmode=verify-full", SSL_CERT_FILE=str(roots)), words)
    cluster.stop()
    cluster.start()


def check(cluster: Cluster) -> None:
    url = cluster.create("access")
    passwords(cluster, url)
    tls(cluster, url)
    print("passwords and TLS: each setting connects or is refused as it should")
