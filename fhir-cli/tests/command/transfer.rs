//! What the tests of `fhir upload` and `fhir download` share.

#[path = "../../../fhir-client/tests/client/scripted.rs"]
pub mod scripted;

use std::io::{BufRead, BufReader};
use std::process::Child;

use serde_json::Value;

use crate::{Folder, Run, finish};

impl Folder {
    /// Runs a command line with no token, and with a proxy that must not be used for loopback.
    pub fn transfer(&self, line: &str) -> Run {
        let proxy = scripted::Scripted::replying([scripted::reply(407, "")]);
        let mut command = self.command(&line.split(' ').collect::<Vec<_>>());
        command
            .env_remove("FHIR_TOKEN")
            .env_remove("NO_PROXY")
            .env_remove("no_proxy");
        command
            .env("HTTP_PROXY", &proxy.base)
            .env("ALL_PROXY", &proxy.base);
        let run = finish(command, b"");
        assert!(proxy.requests().is_empty());
        run
    }

    /// The names in a folder, sorted, without the hidden ones.
    pub fn names(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> = entries
            .map(|it| it.unwrap().file_name().into_string().unwrap())
            .collect();
        names.retain(|name| !name.starts_with('.'));
        names.sort();
        names
    }
}

/// `fhir serve`, with an empty database.
pub struct Served {
    pub base: String,
    process: Child,
    folder: Folder,
}

impl Served {
    pub fn new(options: &[&str]) -> Self {
        let folder = Folder::new();
        let mut command = folder.command(&[&["serve", "--quiet", "--port", "0"], options].concat());
        let mut process = command.env_remove("FHIR_TOKEN").spawn().unwrap();
        let lines = BufReader::new(process.stderr.as_mut().unwrap()).lines();
        let line = lines
            .map(Result::unwrap)
            .find(|line| line.contains("http://"))
            .unwrap();
        let base = line.split(' ').next_back().unwrap().to_owned();
        Self {
            base,
            process,
            folder,
        }
    }

    /// The text of each resource of one type that it holds.
    pub fn texts(&self, resource_type: &str) -> Vec<String> {
        let run = self.folder.transfer(&format!(
            "download --restart --out all --type {resource_type} {}",
            self.base
        ));
        assert_eq!(run.status, 0, "{}", run.err);
        let files = self
            .folder
            .names("all")
            .into_iter()
            .map(|name| self.folder.read(&format!("all/{name}")));
        files
            .collect::<String>()
            .lines()
            .map(str::to_owned)
            .collect()
    }

    pub fn held(&self, resource_type: &str) -> Vec<Value> {
        let texts = self.texts(resource_type);
        texts
            .iter()
            .map(|text| serde_json::from_str(text).unwrap())
            .collect()
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}
