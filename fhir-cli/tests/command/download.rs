//! `fhir download`.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};

use serde_json::json;

use crate::transfer::Served;
use crate::transfer::scripted::{Reply, Scripted, reply};
use crate::{BAD, Folder, GOOD};

fn started() -> Reply {
    reply(202, "").header("Content-Location", "/status")
}

/// Each file is `(type, path)`.
fn manifest(time: &str, files: &[(&str, &str)]) -> Reply {
    let output: Vec<_> = files
        .iter()
        .map(|(name, url)| json!({"type": name, "url": url}))
        .collect();
    reply(
        200,
        json!({"transactionTime": time, "output": output}).to_string(),
    )
}

fn download(folder: &Folder, options: &str, base: &str) -> crate::Run {
    folder.transfer(&format!(
        "download --retries 0 --jobs 1 {options}--out out {base}"
    ))
}

#[test]
fn an_export_and_then_its_changes_mirror_a_server() {
    let deletion = r#"{"resourceType":"Bundle","type":"batch","entry":[{"request":{"method":"DELETE","url":"Patient/a"}}]}"#;
    let folder = Folder::new()
        .with("a.json", GOOD)
        .with("delete.json", deletion);
    let (source, mirror) = (
        Served::new(&["--release", "r4"]),
        Served::new(&["--release", "r4"]),
    );
    let ok = |line: String| {
        let run = folder.transfer(&line);
        assert_eq!(run.status, 0, "{run:?}");
        run.out
    };
    ok(format!("upload {} a.json", source.base));
    let summary = ok(format!(
        "download --release r4 --out all {}/Patient/$export?_type=Patient",
        source.base
    ));
    let time = summary
        .strip_prefix("1 resource in 1 file, as of ")
        .unwrap()
        .trim();
    assert_eq!(folder.names("all"), ["Patient.000.ndjson"]);
    ok(format!("upload {} all", mirror.base));
    assert_eq!(mirror.held("Patient")[0]["name"][0]["family"], "Müller");

    ok(format!("upload {} delete.json", source.base));
    assert!(
        ok(format!(
            "download --since {time} --out changes {}",
            source.base
        ))
        .contains("1 Bundle of deletions")
    );
    ok(format!("upload {} changes", mirror.base));
    assert!(mirror.held("Patient").is_empty());
    assert!(
        download(&folder, "--release r5 ", &source.base)
            .err
            .contains("FHIR 4.0.1, which is not R5")
    );
}

#[test]
fn a_file_is_whole_or_absent_and_a_second_run_gets_only_the_rest() {
    let broken = [
        reply(200, BAD).cut_after(9),
        reply(200, format!("{{\"id\":\n{BAD}")),
        reply(403, ""),
    ];
    let tries = AtomicUsize::new(0);
    let server = Scripted::new(
        move |request| match request.target.split('?').next().unwrap() {
            "/$export" => started(),
            "/status" => manifest(
                "2026",
                &[
                    ("Patient", &format!("/a?signature={}", request.number)),
                    ("Patient", "/b"),
                ],
            ),
            "/a" => reply(200, GOOD),
            _ => broken
                .get(tries.fetch_add(1, Ordering::SeqCst))
                .cloned()
                .unwrap_or(reply(200, BAD)),
        },
    );
    let folder = Folder::new();
    for _ in 0..3 {
        let run = download(&folder, "", &server.base);
        assert!(
            run.status == 2 && run.err.contains("Patient.001.ndjson: "),
            "{run:?}"
        );
        assert_eq!(folder.names("out"), ["Patient.000.ndjson"]);
    }
    for _ in 0..2 {
        assert_eq!(
            download(&folder, "", &server.base).out,
            "2 resources in 2 files, as of 2026\n"
        );
    }
    assert_eq!(
        [
            folder.read("out/Patient.000.ndjson"),
            folder.read("out/Patient.001.ndjson")
        ],
        [GOOD, BAD]
    );
    let count = |start: &str| {
        server
            .lines()
            .iter()
            .filter(|line| line.starts_with(start))
            .count()
    };
    assert_eq!(
        ["GET /$export", "GET /status", "GET /a", "GET /b"].map(count),
        [1, 4, 1, 4]
    );
    assert!(
        download(&folder, "--patients ", &server.base)
            .err
            .contains("holds another export")
    );
}

#[test]
fn a_run_that_is_killed_leaves_no_part_of_a_file() {
    let (sender, asked) = mpsc::channel();
    let server = Scripted::new(move |request| match request.number {
        0 => started(),
        1 | 3 => manifest("2026", &[("Patient", "/a")]),
        2 => {
            sender.send(()).unwrap();
            reply(200, GOOD).cut_after(9).then_stall()
        }
        _ => reply(200, GOOD),
    });
    let folder = Folder::new();
    let mut process = folder
        .command(&["download", "--out", "out", &server.base])
        .spawn()
        .unwrap();
    asked
        .recv_timeout(std::time::Duration::from_secs(60))
        .unwrap();
    process.kill().unwrap();
    process.wait().unwrap();
    assert_eq!(std::fs::read_dir(folder.path("out")).unwrap().count(), 1);
    assert_eq!(download(&folder, "", &server.base).status, 0);
    assert_eq!(folder.read("out/Patient.000.ndjson"), GOOD);
}

#[test]
fn two_exports_are_never_mixed() {
    let server = Scripted::replying([
        started(),
        manifest(
            "2025",
            &[("Patient", "/a"), ("Group", "/b"), ("Basic", "/c")],
        ),
        reply(200, GOOD),
        reply(200, GOOD),
        reply(404, ""),
        reply(404, ""),
        started(),
        manifest("2026", &[("Patient", "/a")]),
        reply(200, BAD),
    ]);
    let folder = Folder::new();
    assert_eq!(download(&folder, "", &server.base).status, 2);
    let run = download(&folder, "", &server.base);
    assert!(
        run.status == 0 && run.err.contains("starting again"),
        "{run:?}"
    );
    assert_eq!(
        (
            folder.names("out").len(),
            folder.read("out/Patient.000.ndjson").as_str()
        ),
        (1, BAD)
    );

    let occupied = Folder::new().with("out/Patient.000.ndjson", GOOD);
    assert!(
        download(&occupied, "--restart ", &server.base)
            .err
            .contains("is not from this export")
    );
    assert_eq!(server.requests().len(), 9);
}

#[test]
fn a_server_names_no_file_and_its_errors_are_shown_and_kept_apart() {
    let issue = json!({"resourceType": "OperationOutcome", "issue": [{"severity": "error", "diagnostics": "No Claims\u{1b}[2J"}]});
    let types = ["../../escape", "/tmp/escape", "", "Patient", "PATIENT"];
    let output: Vec<_> = types
        .iter()
        .enumerate()
        .map(|(n, name)| json!({"type": name, "url": format!("/..%2F{n}")}))
        .collect();
    let listing =
        Arc::new(json!({"transactionTime": "2026", "output": output, "error": [{"url": "/e"}]}));
    let server = Scripted::new(move |request| match request.target.as_str() {
        "/$export" => started(),
        "/status" => reply(200, listing.to_string()),
        "/e" => reply(200, issue.to_string()),
        _ => reply(200, GOOD),
    });
    let folder = Folder::new();
    let run = download(&folder, "", &server.base);
    assert!(
        run.status == 1
            && run.err.contains("No Claims")
            && run.err.contains("errors.000.log:1")
            && !run.err.contains('\x1b'),
        "{run:?}"
    );
    let names = "PATIENT.001.ndjson Patient.000.ndjson Resource.000.ndjson Resource.001.ndjson Resource.002.ndjson errors.000.log";
    assert_eq!(
        (
            folder.names("out").join(" ").as_str(),
            folder.names(".").len()
        ),
        (names, 1)
    );
}
