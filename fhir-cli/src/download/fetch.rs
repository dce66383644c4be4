//! Fetches the files of an export, each whole or not at all.

use std::fs;
use std::io::{self, Seek, Write};
use std::path::Path;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use fhir_client::export::File;
use fhir_client::{ErrorKind, ServerIssue};
use fhir_core::stream::{Splitter, StreamError};
use fhir_core::unstable::json::Members;

use crate::output::{Console, Palette, Progress, draft};
use crate::remote::describe;
use crate::status::{Failure, Status};

/// More of an export's errors than this are only counted.
const SHOWN_ERRORS: usize = 20;

/// A draft that only its owner can read, as the server's own database is.
pub fn private_draft(target: &Path) -> io::Result<fs::File> {
    let file = draft::begin(target)?;
    #[cfg(unix)]
    file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600))?;
    Ok(file)
}

enum Fault {
    /// The file began to come, and is not whole.
    Cut(String),
    Other(String),
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Other(format!("cannot write it: {error}"))
    }
}

struct Fetcher<'a> {
    progress: &'a Progress,
    bytes: AtomicU64,
    /// One file at a time takes its name, since an interrupt is held off meanwhile.
    naming: Mutex<()>,
}

/// Gives the complaint about each file that could not be had.
pub fn all(
    folder: &Path,
    files: &[(String, &File)],
    jobs: usize,
    retries: u32,
    progress: &Progress,
) -> Vec<String> {
    let fetcher = Fetcher {
        progress,
        bytes: AtomicU64::new(0),
        naming: Mutex::new(()),
    };
    let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let work = || {
        let mut failures = Vec::new();
        while let Some((name, file)) = files.get(next.fetch_add(1, Ordering::Relaxed)) {
            let path = folder.join(name);
            failures.extend(
                fetcher
                    .insist(file, &path, retries)
                    .err()
                    .map(|cause| format!("{}: {cause}", path.display())),
            );
            let done = done.fetch_add(1, Ordering::Relaxed) + 1;
            progress.doing(|| format!("({done} of {} files)", files.len()));
        }
        failures
    };
    let mut failures: Vec<String> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..jobs.min(files.len()))
            .map(|_| scope.spawn(work))
            .collect();
        let joined = threads.into_iter().map(|it| {
            it.join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        });
        joined.flatten().collect()
    });
    failures.sort();
    failures
}

impl Fetcher<'_> {
    /// The client retries a request, but only a caller can start a file again.
    fn insist(&self, file: &File, path: &Path, retries: u32) -> Result<(), String> {
        let mut failures = 0;
        loop {
            match self.fetch(file, path) {
                Ok(()) => return Ok(()),
                Err(Fault::Cut(_)) if failures < retries => {
                    std::thread::sleep(Duration::from_millis(250 << failures.min(7)))
                }
                Err(Fault::Cut(cause) | Fault::Other(cause)) => return Err(cause),
            }
            failures += 1;
        }
    }

    fn fetch(&self, file: &File, path: &Path) -> Result<(), Fault> {
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        let (mut out, mut download, mut has_begun) = (private_draft(path)?, file.download(), false);
        loop {
            match download.chunk().wait() {
                Ok(Some(part)) => {
                    has_begun = true;
                    out.write_all(&part)?;
                    let length = part.len() as u64;
                    self.progress
                        .reach(self.bytes.fetch_add(length, Ordering::Relaxed) + length);
                }
                Ok(None) => break,
                Err(error)
                    if has_begun
                        && matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::Timeout) =>
                {
                    return Err(Fault::Cut(describe(&error)));
                }
                Err(error) => return Err(Fault::Other(describe(&error))),
            }
        }
        if out.stream_position()? > 0 {
            out.rewind()?;
            check(&out).map_err(Fault::Cut)?;
        }
        let _naming = self.naming.lock().unwrap_or_else(PoisonError::into_inner);
        Ok(draft::commit(out, path, None)?)
    }
}

/// Calls `each` with the line and the text of every resource in a file, which may have none.
fn each_line(
    file: &fs::File,
    mut each: impl FnMut(usize, &str) -> Result<(), String>,
) -> Result<(), String> {
    let broken = |error: StreamError| error.to_string();
    for piece in Splitter::new(file) {
        match piece {
            Err(error) if error.kind() == fhir_core::stream::StreamErrorKind::Empty => {}
            piece => piece
                .map_err(broken)
                .and_then(|piece| each(piece.line(), piece.text().map_err(broken)?))?,
        }
    }
    Ok(())
}

/// A server that fails halfway may end its answer as if all were well.
fn check(file: &fs::File) -> Result<(), String> {
    each_line(file, |line, text| match Members::parse(text) {
        Ok(members) if members.text("resourceType").is_some() => Ok(()),
        _ => Err(format!(
            "line {line} of the server's file is not a whole resource"
        )),
    })
}

fn each_saved_line(path: &Path, mut each: impl FnMut(usize, &str)) -> Result<(), Failure> {
    let file = fs::File::open(path).map_err(Failure::cannot("read", path))?;
    let read = each_line(&file, |line, text| {
        each(line, text);
        Ok(())
    });
    read.map_err(|cause| Failure::new(format!("cannot read {}: {cause}", path.display())))
}

pub fn lines(path: &Path) -> Result<usize, Failure> {
    let mut lines = 0;
    each_saved_line(path, |_, _| lines += 1).map(|()| lines)
}

/// Shows what the server says it could not export. An error there is one of the run.
pub fn report_errors(path: &Path, console: &mut Console<'_>) -> Result<(), Failure> {
    let Palette {
        error,
        warning,
        margin,
        ..
    } = Palette::for_stderr();
    let (mut text, mut issues) = (String::new(), 0);
    each_saved_line(path, |line, json| {
        for issue in ServerIssue::from_json(json) {
            let (style, word) = if issue.is_error() {
                (error, "error")
            } else {
                (warning, "warning")
            };
            if issue.is_error() {
                console.status.raise(Status::Invalid);
            }
            issues += 1;
            if issues <= SHOWN_ERRORS {
                text += &format!(
                    "{style}{word}[export]{style:#}: {issue}\n {margin}-->{margin:#} {}:{line}\n\n",
                    path.display()
                );
            }
        }
    })?;
    console.aside(|| crate::output::to_stderr(&text))?;
    match issues.saturating_sub(SHOWN_ERRORS) {
        0 => Ok(()),
        more => console.note(&format!("{} has {more} more", path.display())),
    }
}
