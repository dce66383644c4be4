//! `fhir serve` as a process. The server's own crate tests the routes.

#![cfg(feature = "serve")]

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Child, ChildStderr, Command, Stdio};

use tempfile::TempDir;

fn serve(folder: &TempDir, words: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fhir"));
    command.arg("serve").args(words).current_dir(folder.path());
    command.env_remove("FHIR_TOKEN").stderr(Stdio::piped());
    command
}

struct Running {
    child: Child,
    log: BufReader<ChildStderr>,
    address: String,
}

impl Running {
    fn new(command: &mut Command) -> Self {
        let mut child = command.args(["--port", "0"]).spawn().unwrap();
        let (mut log, mut line) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        log.read_line(&mut line).unwrap();
        let address = line.trim().split_once("http://").expect(&line).1.to_owned();
        Self {
            child,
            log,
            address,
        }
    }

    /// The whole response.
    fn send(&self, request: &str, token: &str, body: &str) -> String {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let headers =
            format!("Host: localhost\r\nConnection: close\r\nAuthorization: Bearer {token}");
        let request = format!(
            "{request} HTTP/1.1\r\n{headers}\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        stream.write_all(request.as_bytes()).unwrap();
        std::io::read_to_string(stream).unwrap()
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

#[cfg(unix)]
#[test]
fn it_needs_no_setup_and_stops_cleanly_on_a_signal() {
    let folder = tempfile::tempdir().unwrap();
    for (signal, status) in [("TERM", "201"), ("INT", "200")] {
        let mut server = Running::new(&mut serve(&folder, &[]));
        assert!(server.address.starts_with("127.0.0.1:"));
        let answer = server.send(
            "PUT /Patient/private",
            "",
            r#"{"resourceType":"Patient","id":"private"}"#,
        );
        assert_eq!(&answer[9..12], status);
        let kill = format!("kill -{signal} {}", server.child.id());
        assert!(
            Command::new("sh")
                .args(["-c", &kill])
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(server.child.wait().unwrap().code(), Some(0));
        let mut log = String::new();
        server.log.read_to_string(&mut log).unwrap();
        assert!(
            log.contains(&format!("{status} update Patient")) && !log.contains("private"),
            "{log}"
        );
        let files: Vec<_> = folder
            .path()
            .read_dir()
            .unwrap()
            .map(|file| file.unwrap().file_name())
            .collect();
        assert_eq!(files, ["fhir.sqlite"]);
    }
}

#[test]
fn the_token_comes_from_a_file_or_else_the_environment() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("token"), "from-file\n").unwrap();
    for (words, right, wrong) in [
        (&["--token-file", "token"][..], "from-file", "from-variable"),
        (&[], "from-variable", ""),
    ] {
        let server = Running::new(serve(&folder, words).env("FHIR_TOKEN", "from-variable"));
        assert!(
            server
                .send("GET /Patient", right, "")
                .starts_with("HTTP/1.1 200")
        );
        assert!(
            server
                .send("GET /Patient", wrong, "")
                .starts_with("HTTP/1.1 401")
        );
    }
}

#[test]
fn validate_knows_the_profiles_that_are_loaded() {
    let folder = tempfile::tempdir().unwrap();
    let profile = r#"{"resourceType":"StructureDefinition","url":"urn:x:born","name":"Born","status":"active",
        "kind":"resource","abstract":false,"type":"Patient","derivation":"constraint",
        "baseDefinition":"http://hl7.org/fhir/StructureDefinition/Patient",
        "differential":{"element":[{"id":"Patient.birthDate","path":"Patient.birthDate","min":1}]}}"#;
    std::fs::write(folder.path().join("born.json"), profile).unwrap();
    let server = Running::new(&mut serve(&folder, &["--load", "born.json"]));
    let answer = server.send(
        "POST /Patient/$validate?profile=urn:x:born",
        "",
        r#"{"resourceType":"Patient"}"#,
    );
    assert!(
        answer.starts_with("HTTP/1.1 200") && answer.contains("birthDate"),
        "{answer}"
    );
}

#[test]
fn a_server_that_cannot_start_says_why_and_creates_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    for (words, why) in [
        (
            ["--port", &port, "--host", "0.0.0.0"],
            "needs a bearer token",
        ),
        (["--port", &port, "--host", "127.0.0.1"], "cannot listen on"),
        (
            ["--port", "0", "--token-file", "missing"],
            "cannot read missing",
        ),
        (
            ["--port", "0", "--database", "missing/db"],
            "cannot open the database",
        ),
    ] {
        let output = serve(&folder, &words).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(2) && message.contains(why),
            "{message}"
        );
    }
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn each_release_is_served_from_a_database_of_its_own() {
    let releases = [
        ("r5", "5.0.0"),
        ("r4", "4.0.1"),
        ("r4b", "4.3.0"),
        ("r6-ballot3", "6.0.0-ballot3"),
    ];
    for (release, version) in releases {
        let folder = tempfile::tempdir().unwrap();
        let server = Running::new(&mut serve(
            &folder,
            &["--release", release, "--silence", "binding"],
        ));
        let statement = server.send("GET /metadata", "", "");
        assert!(statement.contains(&format!("\"fhirVersion\":\"{version}\"")));
        let result = r#"{"resourceType":"Observation","status":"new","code":{"text":"A"},"subject":{"reference":"Patient/a"}}"#;
        assert_eq!(&server.send("POST /Observation", "", result)[9..12], "201");
        assert!(
            server
                .send("GET /Patient/a/Observation?status=new", "", "")
                .contains("\"total\":1")
        );
        drop(server);
        let other = if release == "r5" { "r4" } else { "r5" };
        let refused = serve(&folder, &["--port", "0", "--release", other])
            .output()
            .unwrap();
        assert!(
            String::from_utf8_lossy(&refused.stderr).contains(&format!("holds FHIR {version}"))
        );
    }
}

#[test]
fn the_flags_of_smart_go_together_and_reach_the_server() {
    let folder = tempfile::tempdir().unwrap();
    let keys = format!(
        r#"{{"keys":[{{"kty":"OKP","crv":"Ed25519","x":"{}"}}]}}"#,
        "A".repeat(43)
    );
    std::fs::write(folder.path().join("keys.json"), keys).unwrap();
    std::fs::write(
        folder.path().join("more.json"),
        r#"{"capabilities":["launch-ehr"]}"#,
    )
    .unwrap();
    let issuer = "--smart-issuer http://127.0.0.1/issuer --smart-audience fhir";
    let command = |flags: &str| serve(&folder, &Vec::from_iter(flags.split(' ')));
    for (flags, cause) in [
        (issuer.into(), "--smart-keys"),
        ("--smart-keys keys.json".into(), "--smart-issuer"),
        (
            format!("{issuer} --smart-keys absent.json --port 0"),
            "absent.json",
        ),
        (
            format!("{issuer} --smart-keys keys.json --host 192.0.2.1"),
            "base URL",
        ),
    ] {
        let output = command(&flags).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            !output.status.success() && message.contains(cause),
            "{message}"
        );
    }
    let server = Running::new(&mut command(&format!(
        "{issuer} --smart-keys keys.json --smart-configuration more.json --smart-token-endpoint http://127.0.0.1/token"
    )));
    let answer = server.send("GET /.well-known/smart-configuration", "", "");
    assert!(
        answer.contains("launch-ehr") && answer.contains("127.0.0.1/token"),
        "{answer}"
    );
    assert_eq!(&server.send("GET /Patient", "a.b.c", "")[9..12], "401");
}

#[test]
fn audit_events_are_valid_in_every_release() {
    for release in ["r5", "r4", "r4b", "r6-ballot3"] {
        let folder = tempfile::tempdir().unwrap();
        let server = Running::new(&mut serve(
            &folder,
            &["--audit", "--quiet", "--release", release],
        ));
        server.send(
            "PUT /Patient/a",
            "",
            r#"{"resourceType":"Patient","id":"a"}"#,
        );
        for request in ["GET /Patient?_id=a", "GET /Patient/b", "POST /"] {
            server.send(request, "", "");
        }
        let answer = server.send("GET /AuditEvent?patient=a,b", "", "");
        assert!(answer.contains(r#""total":3"#), "{release}: {answer}");
        let answer = server.send("GET /AuditEvent", "", "");
        let verdict = server.send(
            "POST /$validate",
            "",
            answer.split_once("\r\n\r\n").unwrap().1,
        );
        assert!(
            &verdict[9..12] == "200" && !verdict.contains(r#""severity":"error""#),
            "{release}: {verdict}"
        );
    }
}
