//! Each module of the crate uses only those that `lib.rs` declares before it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// The one exception. A `Release` names its own `Resource` and `Extension`, and users' generic code
/// needs those to have the public traits, whose methods read, write and validate.
const EXCEPTION: &str = "model/release.rs uses fhir_type";

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn layers() -> Vec<String> {
    let root = fs::read_to_string(source().join("lib.rs")).unwrap();
    let declared = |line: &str| {
        let name = line.trim_start_matches("pub ").strip_prefix("mod ")?;
        name.strip_suffix(';').map(str::to_owned)
    };
    root.lines().filter_map(declared).collect()
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() {
                files(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

/// The first step of each path that starts at the crate's root, in a module that is `depth` below it.
///
/// Comments may link to anything, and a macro's `$crate` paths are used where it is called.
fn uses(text: &str, depth: usize) -> BTreeSet<String> {
    let is_code = |line: &&str| !line.trim_start().starts_with("//");
    let code = text
        .split("\nmod tests {")
        .next()
        .unwrap()
        .lines()
        .filter(is_code)
        .collect::<String>();
    let code = code
        .replace("$crate::", "")
        .replace(&"super::".repeat(depth), "crate::");
    let mut found = BTreeSet::new();
    for rest in code.split("crate::").skip(1) {
        let word = |text: &str| {
            text.trim_start()
                .chars()
                .take_while(|c| c.is_alphanumeric() || *c == '_')
                .collect::<String>()
        };
        found.insert(word(rest));
        let mut level = 0;
        for (at, mark) in rest.char_indices() {
            level += i32::from(mark == '{') - i32::from(mark == '}');
            match (level, mark) {
                (0, _) => break,
                (1, '{' | ',') => _ = found.insert(word(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    found.remove("");
    found
}

#[test]
fn each_layer_uses_only_those_below_it() {
    let layers = layers();
    let rank = |name: &str| layers.iter().position(|layer| layer == name);
    let mut upward = Vec::new();
    for file in files(&source()) {
        let path = file
            .strip_prefix(source())
            .unwrap()
            .to_string_lossy()
            .replace('\\', "/");
        let steps: Vec<&str> = path
            .trim_end_matches(".rs")
            .trim_end_matches("/mod")
            .split('/')
            .collect();
        if steps == ["lib"] {
            continue;
        }
        let own = rank(steps[0]).expect(&path);
        for used in uses(&fs::read_to_string(&file).unwrap(), steps.len()) {
            // A name that the root re-exports would hide its layer, so it counts as a breach.
            if rank(&used).is_none_or(|theirs| theirs > own) {
                upward.push(format!("{path} uses {used}"));
            }
        }
    }
    assert_eq!(upward, [EXCEPTION]);
}

#[test]
fn every_form_of_import_is_seen() {
    let text = "use crate::{a::{x, y},\n b};\nfn f() { crate::c::g(); super::super::d::h(); super::e() }\n// crate::z";
    assert_eq!(Vec::from_iter(uses(text, 2)), ["a", "b", "c", "d"]);
}
