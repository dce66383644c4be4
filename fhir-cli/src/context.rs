//! What the threads of one run share.

use fhir_core::Limits;
use fhir_core::stream::{Piece, StreamError};

use crate::arguments::InputArgs;
use crate::output::Progress;
use crate::pipeline::{Job, Pipeline};

pub struct Context {
    pub limits: Limits,
    pub pipeline: Pipeline,
    pub progress: Progress,
}

/// The text of one of a Bundle's entries, or why there is none.
pub type Entry = Result<Piece, StreamError>;

impl Job for (usize, Entry) {
    fn bytes(&self) -> usize {
        self.1.as_ref().map_or(0, |piece| piece.as_bytes().len())
    }
}

impl Context {
    pub fn new(args: &InputArgs) -> Self {
        let limits = args.limits.get();
        Self {
            pipeline: Pipeline::new(args.jobs, &limits),
            progress: Progress::new(args.quiet),
            limits,
        }
    }

    /// Does `work` on each entry and its index, and gives the results to `gather` in order until that fails.
    pub fn each_entry<T: Send, E: Send>(
        &self,
        doing: &str,
        entries: impl Iterator<Item = Entry> + Send,
        work: impl Fn(usize, Entry) -> T + Sync,
        mut gather: impl FnMut(T) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        let mut done = 0;
        let outcome = self.pipeline.run(
            entries.enumerate(),
            |(index, entry)| work(index, entry),
            |results| {
                done += results.len();
                self.progress
                    .doing(|| format!("({doing} entry {done} of a Bundle)"));
                results.into_iter().try_for_each(&mut gather)
            },
        );
        self.progress.doing(String::new);
        outcome
    }
}
