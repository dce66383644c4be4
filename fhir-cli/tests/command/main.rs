//! The `fhir` command, run as a user runs it.

mod arguments;
mod bundles;
#[cfg(all(feature = "client", feature = "serve"))]
mod download;
#[cfg(feature = "fetch")]
mod fetch;
mod fmt;
mod folders;
mod guides;
mod limits;
mod patch;
mod path;
mod replacing;
mod saved_files;
mod schema;
#[cfg(all(feature = "client", feature = "serve"))]
mod transfer;
#[cfg(all(feature = "client", feature = "serve"))]
mod upload;
mod validate;
mod view;
mod view_files;
mod view_keys;
#[cfg(feature = "parquet")]
mod view_parquet;
mod xml;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;

const GOOD: &str =
    r#"{"resourceType":"Patient","id":"a","name":[{"family":"Müller"}],"gender":"male"}"#;
const BAD: &str = r#"{"resourceType":"Patient","id":"b","gender":"Male"}"#;

/// A temporary folder, in which the command runs.
struct Folder(tempfile::TempDir);

#[derive(Debug, PartialEq)]
struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, words: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fhir"));
        command
            .args(words)
            .current_dir(self.0.path())
            .env_remove("NO_COLOR")
            .env_remove("CLICOLOR_FORCE");
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    /// Runs a command line that has no quoting.
    fn run(&self, line: &str) -> Run {
        finish(self.command(&line.split(' ').collect::<Vec<_>>()), b"")
    }
}

fn finish(mut command: Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The command may stop reading before the end.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: text(output.stdout),
        err: text(output.stderr),
    }
}

/// Runs a command line on standard input.
fn pipe(line: &str, input: impl AsRef<[u8]>) -> Run {
    let folder = Folder::new();
    finish(
        folder.command(&line.split(' ').chain(["-"]).collect::<Vec<_>>()),
        input.as_ref(),
    )
}

fn gzip(text: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(text.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// A FHIR package that holds one profile.
fn package() -> Vec<u8> {
    let (mut archive, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_ustar());
    header.set_size(validate::NAMED.len() as u64);
    archive
        .append_data(
            &mut header,
            "package/named.json",
            validate::NAMED.as_bytes(),
        )
        .unwrap();
    gzip(archive.into_inner().unwrap())
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(bytes)
        .collect()
}

impl Run {
    /// The lines of `--output json`.
    fn records(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }

    /// For each resource, its line and then the rule of each error.
    fn verdicts(&self) -> Vec<String> {
        let verdict = |record: Value| {
            let issues = record["outcome"]["issue"].as_array().unwrap().iter();
            let errors = issues.filter(|issue| issue["severity"] == "error");
            let rules = errors.map(|issue| {
                format!(
                    " {}",
                    issue["details"]["coding"][0]["code"].as_str().unwrap()
                )
            });
            record["line"].to_string() + &rules.collect::<String>()
        };
        self.records().into_iter().map(verdict).collect()
    }

    #[track_caller]
    fn says(&self, status: i32, words: &[&str]) {
        let said = |word: &&str| self.out.contains(word) || self.err.contains(word);
        assert!(
            self.status == status && words.iter().all(said),
            "expected {status} and {words:?}, got {self:#?}"
        );
    }
}
