//! The files that the command's paths stand for.

use std::fs::Metadata;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use fhir_core::unstable::printable;
use walkdir::{DirEntry, WalkDir};

/// A file to read, or standard input.
#[derive(Debug)]
pub struct Source {
    pub path: PathBuf,
    /// It was found in a folder, so it may be something other than FHIR.
    pub found: bool,
    /// Its size, if it is a regular file.
    pub size: Option<u64>,
    pub modified: Option<SystemTime>,
}

impl Source {
    fn new(path: PathBuf, found: bool, metadata: Option<Metadata>) -> Self {
        let file = metadata.filter(Metadata::is_file);
        Self {
            path,
            found,
            size: file.as_ref().map(Metadata::len),
            modified: file.and_then(|file| file.modified().ok()),
        }
    }

    pub fn is_stdin(&self) -> bool {
        self.path == Path::new("-")
    }

    /// The path as the user gave it.
    pub fn name(&self) -> std::borrow::Cow<'_, str> {
        self.path.to_string_lossy()
    }

    /// The name to show to a person.
    pub fn label(&self) -> String {
        match self.is_stdin() {
            true => "<stdin>".to_owned(),
            false => printable(&self.name()),
        }
    }

    /// The extension in lower case, not counting `.gz`.
    pub fn extension(&self) -> String {
        let name = self
            .path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let name = name.strip_suffix(".gz").unwrap_or(&name);
        name.rsplit_once('.')
            .map(|(_, extension)| extension.to_owned())
            .unwrap_or_default()
    }
}

pub enum Listed {
    File(Source),
    Skipped(PathBuf, &'static str),
    Failed(String),
}

/// Each path, and for a folder everything under it in order of name.
pub fn list(paths: &[PathBuf]) -> Vec<Listed> {
    let mut listed = Vec::new();
    for path in paths {
        let source = Source::new(path.clone(), false, None);
        if source.is_stdin() {
            listed.push(Listed::File(source));
            continue;
        }
        match path.metadata() {
            Ok(metadata) if metadata.is_dir() => walk(path, &mut listed),
            Ok(metadata) => listed.push(Listed::File(Source::new(
                source.path,
                false,
                Some(metadata),
            ))),
            Err(error) if source.name().contains("://") => {
                let name = source.name();
                listed.push(Listed::Failed(format!(
                    "cannot read {name}: {error}; a URL is never fetched"
                )));
            }
            Err(error) => listed.push(Listed::Failed(format!(
                "cannot read {}: {error}",
                source.name()
            ))),
        }
    }
    listed
}

fn walk(folder: &Path, listed: &mut Vec<Listed>) {
    let visible = |entry: &DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    for entry in WalkDir::new(folder)
        .follow_links(true)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(visible)
    {
        listed.push(match entry {
            Ok(entry) if entry.file_type().is_dir() => continue,
            Ok(entry) if !entry.file_type().is_file() => {
                Listed::Skipped(entry.into_path(), "not a regular file")
            }
            Ok(entry) => {
                let source = Source::new(entry.path().to_owned(), true, entry.metadata().ok());
                match source.extension().as_str() {
                    "json" | "ndjson" | "jsonl" | "xml" => Listed::File(source),
                    _ => Listed::Skipped(source.path, "not named .json, .ndjson, .jsonl or .xml"),
                }
            }
            Err(error) => {
                let path = error.path().unwrap_or(folder).to_owned();
                match error.io_error() {
                    Some(cause) => {
                        Listed::Failed(format!("cannot read {}: {cause}", path.display()))
                    }
                    None => Listed::Skipped(path, "a link to a folder above it"),
                }
            }
        });
    }
}
