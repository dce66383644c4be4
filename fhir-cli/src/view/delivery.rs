//! Writes the tables in input order, and says at the end what became of them.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use fhir_core::unstable::view::KeyNotes;

use super::Args;
use super::definitions::Loaded;
use super::destination::{Draft, Layout};
use super::format::{Encoder, Sink};
use super::work::{Ahead, Halt, Share, Work};
use crate::context::Context;
use crate::input::{Event, Source, Text};
use crate::output::{Console, count, warn};
use crate::status::{Failure, Status};

struct Table<'a> {
    sink: Box<dyn Sink + 'a>,
    /// `None` for standard output.
    file: Option<PathBuf>,
    draft: Option<Draft>,
    resource_type: &'static str,
    resources: usize,
    rows: usize,
}

impl Table<'_> {
    fn failure(&self, error: io::Error) -> Failure {
        match &self.file {
            Some(file) if error.kind() != io::ErrorKind::BrokenPipe => {
                Failure::cannot("write", file)(error)
            }
            _ => Failure::writing(error),
        }
    }
}

pub struct Delivery<'a> {
    console: Console<'a>,
    tables: Vec<Table<'a>>,
    keys: KeyNotes,
    has_bases: bool,
    /// The last source that was seen to be none of the files to write.
    checked: Option<Arc<Source>>,
}

impl<'a> Delivery<'a> {
    pub fn new(
        context: &'a Context,
        args: &Args,
        views: &[Loaded],
        layout: &Layout,
        encoders: &[Encoder],
    ) -> Result<Self, Failure> {
        let mut tables = Vec::new();
        for (index, (view, encoder)) in views.iter().zip(encoders).enumerate() {
            let (destination, draft) = layout.open(index, &context.progress)?;
            tables.push(Table {
                sink: encoder
                    .sink(view, destination, views.len())
                    .map_err(Failure::writing)?,
                file: layout.files.get(index).cloned(),
                draft,
                resource_type: view.plan.resource.name(),
                resources: 0,
                rows: 0,
            });
        }
        let delivery = Self {
            console: Console::new(&context.progress, args.input.quiet),
            tables,
            keys: KeyNotes::default(),
            has_bases: !args.bases.is_empty(),
            checked: None,
        };
        let mut named = views
            .iter()
            .flat_map(|view| &view.file)
            .chain(&args.input.paths);
        named.try_for_each(|input| delivery.spare(input))?;
        Ok(delivery)
    }

    /// Refuses to replace a file that is being read.
    fn spare(&self, input: &Path) -> Result<(), Failure> {
        let mut drafts = self.tables.iter().flat_map(|table| &table.draft).peekable();
        // The shell may have opened a file as standard input.
        let is_stdin = input == Path::new("-");
        let input = if is_stdin {
            Path::new("/dev/stdin")
        } else {
            input
        };
        let real = drafts.peek().and_then(|_| fs::canonicalize(input).ok());
        match drafts.any(|draft| Some(&draft.target) == real.as_ref()) {
            true => Err(Failure::new(format!(
                "the output would replace {}, which is an input",
                input.display()
            ))),
            false => Ok(()),
        }
    }

    pub fn take(&mut self, work: &Work<'_>, event: Event<Ahead<Text>>) -> Result<(), Failure> {
        let Some((source, ahead)) = self.console.attend(event)? else {
            return Ok(());
        };
        if !self
            .checked
            .as_ref()
            .is_some_and(|last| Arc::ptr_eq(last, &source))
        {
            self.spare(&source.path)?;
            self.checked = Some(Arc::clone(&source));
        }
        let text = match ahead {
            Ahead::Done(shares) => {
                return shares.into_iter().try_for_each(|share| self.write(share));
            }
            Ahead::Later(text) => text,
        };
        match work.now(&source, text, &mut |share| {
            self.write(share).map_err(Halt::Failed)
        }) {
            Err(Halt::Failed(failure)) => Err(failure),
            Ok(()) | Err(Halt::Full) => Ok(()),
        }
    }

    fn write(&mut self, share: Share) -> Result<(), Failure> {
        match share {
            Share::Rows {
                table,
                count,
                encoded,
                keys,
            } => {
                self.note_keys(keys)?;
                let table = &mut self.tables[table];
                (table.resources, table.rows) = (table.resources + 1, table.rows + count);
                table
                    .sink
                    .write(&encoded)
                    .map_err(|error| table.failure(error))
            }
            Share::Refused(diagnostics) => self.console.refuse(&diagnostics),
            Share::Broke(message) => self.console.fail(&message),
        }
    }

    /// Without `--base`, one server can be taken for the data's own. With two, either guess may join the wrong rows.
    fn note_keys(&mut self, keys: KeyNotes) -> Result<(), Failure> {
        let known = self.keys.assumed.len();
        self.keys.add(keys);
        match self.keys.assumed.as_slice() {
            [one, other, ..] => Err(Failure::new(format!(
                "references name two servers, {one} and {other}, whose ids may clash\n\
                 help: say with --base which one the data is from. The other's keys then keep its URL"
            ))),
            [only] if known == 0 => self.console.aside(|| {
                warn(&format!(
                    "references to {only} are taken to be to this data, and get the keys of relative ones\n\
                     help: say with --base which server the data is from. Another's keys then keep its URL"
                ));
            }),
            _ => Ok(()),
        }
    }

    /// Sends on the rows so far, for whoever reads standard output.
    pub fn flush(&mut self) -> Result<(), Failure> {
        let mut streams = self.tables.iter_mut().filter(|table| table.draft.is_none());
        streams.try_for_each(|table| table.sink.flush().map_err(|error| table.failure(error)))
    }

    /// Ends the run that had `outcome`. No file is written unless all the input could be read.
    pub fn finish(mut self, outcome: Result<(), Failure>) -> Result<Status, Failure> {
        match outcome.and_then(|()| self.complete()) {
            Ok(()) | Err(Failure::ClosedPipe) => Ok(self.console.status),
            Err(failure) => Err(failure),
        }
    }

    fn complete(&mut self) -> Result<(), Failure> {
        self.console.finish()?;
        if self.console.status == Status::Failed
            && self.tables.iter().any(|table| table.draft.is_some())
        {
            return Err(Failure::new(
                "no file was written, as some of the input could not be read",
            ));
        }
        for table in &mut self.tables {
            table.sink.finish().map_err(|error| table.failure(error))?;
        }
        for table in &mut self.tables {
            table.draft.take().map_or(Ok(()), Draft::commit)?;
        }
        self.remarks()
            .iter()
            .try_for_each(|remark| self.console.note(remark))
    }

    fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        for Table {
            file,
            resource_type,
            resources,
            rows,
            ..
        } in &self.tables
        {
            remarks.extend(match (file, resources) {
                (Some(file), _) => {
                    let (rows, resources) = (
                        count(*rows, "row"),
                        count(*resources, &format!("{resource_type} resource")),
                    );
                    Some(format!("wrote {}: {rows} from {resources}", file.display()))
                }
                (None, 0) if self.console.status == Status::Success => {
                    Some(format!("the input has no {resource_type}"))
                }
                (None, _) => None,
            });
        }
        let KeyNotes {
            conditional,
            contained,
            unknown,
            unresolved,
            named,
            ..
        } = &self.keys;
        for (number, outcome) in [
            (
                conditional,
                "gave no key: a conditional reference is a search, which only a server can answer",
            ),
            (contained, "gave no key: a contained resource has no row"),
            (
                unknown,
                "gave no key: the target is ambiguous, of an unknown type, or not a resource's URL",
            ),
            (
                unresolved,
                "did not resolve: `resolve()` looks only in the resource and its Bundle, so join two tables on their keys",
            ),
        ] {
            let references = count(usize::try_from(*number).unwrap_or(usize::MAX), "reference");
            remarks.extend((*number > 0).then(|| format!("{references} {outcome}")));
        }
        if let Some(server) = named.as_ref().filter(|_| !self.has_bases) {
            remarks.push(format!("some keys start with {server}: if all the data is from there, --base leaves that out"));
        }
        if self.console.status == Status::Invalid {
            remarks.push("the resources with errors gave no rows".to_owned());
        }
        remarks
    }
}
