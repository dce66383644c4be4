//! What the threads of one run share.

use fhir_core::Limits;
use fhir_core::unstable::{EntryPiece, Workers};

use crate::arguments::InputArgs;
use crate::output::Progress;
use crate::pipeline::{Job, Pipeline};

pub struct Context {
    pub limits: Limits,
    pub pipeline: Pipeline,
    pub progress: Progress,
}

impl Job for (usize, EntryPiece) {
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
}

impl Workers for Context {
    fn each_entry<T: Send, E: Send>(
        &self,
        doing: &str,
        entries: impl Iterator<Item = EntryPiece> + Send,
        work: impl Fn(usize, EntryPiece) -> T + Sync,
        mut gather: impl FnMut(T) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        let mut done = 0;
        let outcome = self.pipeline.run(
            entries.enumerate(),
            |(index, entry)| work(index, entry),
            |results| {
                done += results.len();
                self.progress
                    .doing(|| format!("({doing} part {done} of a Bundle)"));
                results.into_iter().try_for_each(&mut gather)
            },
        );
        self.progress.doing(String::new);
        outcome
    }
}
