//! Opens a source, and unpacks it if it is gzipped.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use fhir_core::unstable::Gunzip;

use super::Source;

/// The text of a source.
pub struct Opened {
    pub reader: Box<dyn Read + Send>,
    pub gzipped: bool,
    /// The bytes that have been read from the source itself.
    pub progress: Arc<AtomicU64>,
}

/// A fault of the input, as opposed to a failure to read it.
#[derive(Debug)]
pub enum Fault {
    Damaged(io::Error),
    TooLarge(u64),
}

impl Fault {
    pub fn of(error: &io::Error) -> Option<&Self> {
        error.get_ref()?.downcast_ref()
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Damaged(cause) => write!(
                f,
                "the gzip data is damaged or cut off ({cause}): copy or export it again"
            ),
            Self::TooLarge(most) => write!(
                f,
                "this unpacks to more than the limit `decompressed_bytes`, {most} bytes: split it, or raise the limit"
            ),
        }
    }
}

impl std::error::Error for Fault {}

/// Opens `source`. Its content, not its name, says whether it is gzipped.
pub fn open(source: &Source, most_unpacked: u64) -> io::Result<Opened> {
    let inner: Box<dyn Read + Send> = match source.is_stdin() {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(&source.path)?),
    };
    let progress = Arc::default();
    let mut counted = Counted {
        inner,
        progress: Arc::clone(&progress),
    };
    let mut magic = Vec::with_capacity(2);
    counted.by_ref().take(2).read_to_end(&mut magic)?;
    let gzipped = magic == [0x1F, 0x8B];
    let whole = Cursor::new(magic).chain(counted);
    let reader: Box<dyn Read + Send> = match gzipped {
        true => Box::new(Unpacked {
            inner: Gunzip::new(whole),
            most: most_unpacked,
            given: 0,
        }),
        false => Box::new(whole),
    };
    Ok(Opened {
        reader,
        gzipped,
        progress,
    })
}

struct Counted<R> {
    inner: R,
    progress: Arc<AtomicU64>,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(into)?;
        self.progress.fetch_add(count as u64, Ordering::Relaxed);
        Ok(count)
    }
}

struct Unpacked<R> {
    inner: R,
    most: u64,
    given: u64,
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let room = (self.most - self.given).max(1);
        let count = self.inner.by_ref().take(room).read(into).map_err(|error| {
            match error.raw_os_error() {
                Some(_) => error,
                None => io::Error::other(Fault::Damaged(error)),
            }
        })?;
        if count > 0 && self.given == self.most {
            return Err(io::Error::other(Fault::TooLarge(self.most)));
        }
        self.given += count as u64;
        Ok(count)
    }
}
