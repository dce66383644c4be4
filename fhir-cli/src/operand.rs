//! The two files of `fhir patch` and `fhir diff`, each of which is read whole.

use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use fhir_core::stream::{Piece, Splitter, StreamError};
use fhir_core::unstable::Format;
use fhir_core::{FhirType, Limits, Release};

use crate::input::{Source, open};
use crate::output::{Findings, Palette, complain, to_stderr};
use crate::pipeline::Pipeline;
use crate::release::{self, ReleaseName};
use crate::status::{Failure, Status};

#[derive(clap::Args)]
pub struct OperandArgs {
    /// Print the result on one line
    #[arg(long, short)]
    pub compact: bool,

    /// The FHIR release of the input
    #[arg(long, default_value = "r5", ignore_case = true, display_order = 80)]
    pub release: ReleaseName,

    #[command(flatten)]
    limits: crate::limits::Args,
}

impl OperandArgs {
    pub fn text(&self, result: &impl FhirType, format: Format) -> Result<String, Stop> {
        let text = match (format, self.compact) {
            (Format::Json, true) => Ok(result.to_json()),
            (Format::Json, false) => Ok(result.to_json_pretty()),
            (Format::Xml, true) => result.to_xml(),
            (Format::Xml, false) => result.to_xml_pretty(),
        };
        text.map_err(|error| Stop::Invalid(error.to_string()))
    }
}

/// Why there is no result.
pub enum Stop {
    /// The diagnostics of an operand that cannot be read.
    Refused(String),
    Invalid(String),
    Failed(Failure),
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

type Work<'a> = dyn Fn([Operand; 2], &Limits) -> Result<String, Stop> + Sync + 'a;

/// Prints what `work` makes of the two files.
pub fn on_operands(
    args: &OperandArgs,
    paths: [&PathBuf; 2],
    work: &Work<'_>,
) -> Result<Status, Failure> {
    if paths.iter().all(|path| *path == Path::new("-")) {
        return Err(Failure::new("only one of the two can be standard input"));
    }
    let limits = &args.limits.get();
    Pipeline::new(None, limits).with_stack(|| {
        let [first, second] = paths.map(|path| Operand::read(path, limits));
        match first.and_then(|first| work([first, second?], limits)) {
            Ok(text) => {
                writeln!(io::stdout(), "{}", text.trim_end()).map_err(Failure::writing)?;
                return Ok(Status::Success);
            }
            Err(Stop::Refused(diagnostics)) => to_stderr(&diagnostics),
            Err(Stop::Invalid(message)) => complain(&message),
            Err(Stop::Failed(failure)) => return Err(failure),
        }
        Ok(Status::Invalid)
    })
}

pub struct Operand {
    source: Source,
    bytes: Vec<u8>,
}

impl Operand {
    fn read(path: &Path, limits: &Limits) -> Result<Self, Stop> {
        let source = Source {
            path: path.to_owned(),
            found: false,
            size: None,
            modified: None,
        };
        let (mut bytes, most) = (Vec::new(), limits.resource_bytes);
        let room = (most as u64).saturating_add(1);
        open(&source, limits.decompressed_bytes)
            .and_then(|opened| opened.reader.take(room).read_to_end(&mut bytes))
            .map_err(|error| Failure::new(format!("cannot read {}: {error}", source.label())))?;
        if bytes.len() > most {
            return Err(Stop::Invalid(format!(
                "{} is larger than the limit `resource_bytes`, {most} bytes",
                source.label()
            )));
        }
        Ok(Self { source, bytes })
    }

    pub fn label(&self) -> String {
        self.source.label()
    }

    pub fn resource<R: Release>(&self, limits: &Limits) -> Result<(R::Resource, Format), Stop> {
        let mut pieces = Splitter::with_limits(&self.bytes[..], limits).taking_xml();
        let piece = match (pieces.next(), pieces.next()) {
            (Some(Err(error)), _) | (_, Some(Err(error))) => return Err(self.broken(error)),
            (Some(Ok(piece)), None) => piece,
            (first, _) => {
                let found = if first.is_some() { "several" } else { "none" };
                return Err(Stop::Invalid(format!(
                    "{} must hold one resource, and holds {found}",
                    self.label()
                )));
            }
        };
        let format = piece.format();
        Findings::unless(piece, |text| {
            Ok((release::read::<R>(format, text, limits)?, format))
        })
        .map_err(|findings| self.refused(&findings))
    }

    /// The text in UTF-8, if it is a JSON array.
    pub fn array(&self, limits: &Limits) -> Result<Option<String>, Stop> {
        // Marks of byte order, and the zeros of UTF-16, are not graphic.
        if self.bytes.iter().find(|byte| byte.is_ascii_graphic()) != Some(&b'[') {
            return Ok(None);
        }
        if let Ok(text) = std::str::from_utf8(&self.bytes) {
            return Ok(Some(text.to_owned()));
        }
        let text_of = |piece: Result<Piece, StreamError>| Ok(piece?.text()?.to_owned());
        let items: Result<Vec<String>, StreamError> =
            Splitter::with_limits(&self.bytes[..], limits)
                .map(text_of)
                .collect();
        let items = items.map_err(|error| self.broken(error))?;
        Ok(Some(format!("[{}]", items.join(","))))
    }

    fn broken(&self, error: StreamError) -> Stop {
        match Findings::refused(error) {
            Ok(findings) => self.refused(&findings),
            Err(error) => Failure::new(format!("cannot read {}: {error}", self.label())).into(),
        }
    }

    fn refused(&self, findings: &Findings) -> Stop {
        Stop::Refused(findings.diagnostics(&self.source, &Palette::for_stderr()))
    }
}
