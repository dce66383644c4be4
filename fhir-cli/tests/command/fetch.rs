//! `fhir fetch`, against a registry on loopback.

use std::collections::HashMap;
use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};

use base64::Engine;
use ring::digest::{SHA1_FOR_LEGACY_USE_ONLY, SHA512, digest};
use serde_json::json;

use super::guides::{manifest, profile};
use super::*;

/// Serves the bytes that are put at each path.
struct Registry {
    url: String,
    files: Arc<Mutex<HashMap<String, Vec<u8>>>>,
}

impl Registry {
    fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let registry = Self {
            url: format!("http://{}", listener.local_addr().unwrap()),
            files: Arc::default(),
        };
        let files = Arc::clone(&registry.files);
        std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                let lines = BufReader::new(&stream).lines().map_while(Result::ok);
                let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
                let body = files
                    .lock()
                    .unwrap()
                    .get(head[0].split(' ').nth(1).unwrap())
                    .cloned();
                let (status, body) =
                    body.map_or(("404 Not Found", Vec::new()), |body| ("200 OK", body));
                let head = format!(
                    "HTTP/1.1 {status}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n",
                    body.len()
                );
                drop(stream.write_all(&[head.into_bytes(), body].concat()));
            }
        });
        registry
    }

    fn put(&self, path: &str, body: impl Into<Vec<u8>>) {
        self.files
            .lock()
            .unwrap()
            .insert(path.to_owned(), body.into());
    }

    /// Publishes an archive as the one version of a package, with its right `shasum`.
    fn publish(&self, id: &str, archive: Vec<u8>) {
        let (name, version) = id.split_once('#').unwrap();
        let sum: String = digest(&SHA1_FOR_LEGACY_USE_ONLY, &archive)
            .as_ref()
            .iter()
            .map(|byte| format!("{byte:02x}"))
            .collect();
        let listing = json!({"dist-tags": {"latest": version}, "versions": {version: {"dist": {"shasum": sum}}}});
        self.put(&format!("/{name}"), listing.to_string());
        self.put(&format!("/{name}/{version}"), archive);
    }

    fn fetch(&self, folder: &Folder, packages: &str) -> Run {
        folder.run(&format!(
            "fetch --registry {} --package-cache cache {packages}",
            self.url
        ))
    }
}

fn archive(entries: &[(&str, tar::EntryType, &str)]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (path, kind, content) in entries {
        let mut header = tar::Header::new_old();
        header.as_old_mut().name[..path.len()].copy_from_slice(path.as_bytes());
        header.set_entry_type(*kind);
        header.set_size(content.len() as u64);
        header.set_cksum();
        archive.append(&header, content.as_bytes()).unwrap();
    }
    gzip(archive.into_inner().unwrap())
}

const FILE: tar::EntryType = tar::EntryType::Regular;

fn guide(id: &str, dependencies: &Value, definition: &str) -> Vec<u8> {
    archive(&[
        ("package/package.json", FILE, &manifest(id, dependencies)),
        ("package/p.json", FILE, definition),
    ])
}

fn cached(folder: &Folder) -> Vec<String> {
    let entries = std::fs::read_dir(folder.path("cache"))
        .into_iter()
        .flatten();
    let mut names: Vec<String> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn a_guide_and_its_dependencies_are_fetched_once_and_then_load() {
    let (registry, folder) = (
        Registry::start(),
        Folder::new()
            .with("p.json", GOOD)
            .with("cache/my.base#2.1.3/part", ""),
    );
    let dependencies = json!({"old@npm:my.base": "2.1.x", "hl7.fhir.r5.core": "5.0.0"});
    registry.publish(
        "my.guide#1.0.0",
        guide(
            "my.guide#1.0.0",
            &dependencies,
            &profile("guide", "urn:base", "gender"),
        ),
    );
    registry.publish(
        "my.base#2.1.3",
        guide(
            "my.base#2.1.3",
            &json!({"my.guide": "1.0.0"}),
            &profile("base", "", "birthDate"),
        ),
    );
    let run = registry.fetch(&folder, "my.guide");
    assert!(
        run.status == 0 && run.err.contains("added 2 packages"),
        "{run:?}"
    );
    assert_eq!(cached(&folder), ["my.base#2.1.3", "my.guide#1.0.0"]);

    registry.files.lock().unwrap().clear();
    assert_eq!(registry.fetch(&folder, "my.guide#1.0.0").status, 0);
    let run = folder
        .run("validate p.json --package-cache cache --load my.guide#1.0.0 --profile urn:guide");
    assert!(run.out.contains("Patient.birthDate"), "{run:?}");
}

#[test]
fn a_dependency_that_cannot_be_had_is_named_and_the_rest_is_kept() {
    let (registry, folder) = (Registry::start(), Folder::new());
    registry.publish(
        "my.guide#1.0.0",
        guide(
            "my.guide#1.0.0",
            &json!({"../up": "1.0.0", "my.base": "2.0.0"}),
            "{}",
        ),
    );
    let run = registry.fetch(&folder, "my.guide#1.0.0");
    assert!(
        run.status == 2
            && run
                .err
                .contains("cannot fetch my.base#2.0.0, which my.guide#1.0.0 needs"),
        "{run:?}"
    );
    assert!(
        run.err.contains("that is no name and version of a package"),
        "{run:?}"
    );
    assert_eq!(cached(&folder), ["my.guide#1.0.0"]);
    assert!(
        registry
            .fetch(&folder, "my.guide#3.0.0")
            .err
            .contains("no such version, but has: 1.0.0")
    );
}

#[test]
fn a_package_that_is_not_what_it_should_be_leaves_nothing_behind() {
    let (registry, folder) = (Registry::start(), Folder::new());
    let (id, right) = ("my.guide#1.0.0", manifest("my.guide#1.0.0", &json!({})));
    let with = |path, kind| archive(&[("package/package.json", FILE, &right), (path, kind, "")]);
    let whole = guide(id, &json!({}), "{}");
    for (archive, words) in [
        (
            guide("my.other#1.0.0", &json!({}), "{}"),
            "the registry sent my.other#1.0.0",
        ),
        (
            whole[..whole.len() - 4].to_vec(),
            "not a whole .tgz package",
        ),
        (b"<html>".to_vec(), "not a whole .tgz package"),
        (
            archive(&[("package/p.json", FILE, "{}")]),
            "it has no package/package.json",
        ),
        (
            with("package/../../../out", FILE),
            "not a plain file inside the package",
        ),
        (
            with("package/link", tar::EntryType::Symlink),
            "not a plain file inside the package",
        ),
    ] {
        registry.publish(id, archive);
        let run = registry.fetch(&folder, id);
        assert!(run.status == 2 && run.err.contains(words), "{run:?}");
        assert_eq!(cached(&folder), [""; 0]);
    }
    registry.put("/my.guide/1.0.0", whole);
    assert!(registry.fetch(&folder, id).err.contains("its checksum is"));
    assert_eq!(cached(&folder), [""; 0]);
}

#[test]
fn a_listing_in_npms_form_gives_the_address_and_the_checksum() {
    let registry = Registry::start();
    let archive = guide("my.guide#1.0.0", &json!({}), "{}");
    for (content, status) in [(&archive[..], 0), (b"other", 2)] {
        let integrity = format!(
            "sha512-{}",
            base64::prelude::BASE64_STANDARD.encode(digest(&SHA512, content))
        );
        let dist =
            json!({"integrity": integrity, "tarball": format!("{}/files/a.tgz", registry.url)});
        registry.put(
            "/my.guide",
            json!({"versions": {"1.0.0": {"dist": dist}}}).to_string(),
        );
        registry.put("/files/a.tgz", archive.clone());
        assert_eq!(
            registry.fetch(&Folder::new(), "my.guide#1.0.0").status,
            status
        );
    }
}
