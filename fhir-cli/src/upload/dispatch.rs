//! Gathers entries into batches, keeps several under way, and keeps the writes to each resource in order.

use std::collections::VecDeque;
use std::fmt;
use std::thread::{Scope, ScopedJoinHandle};
use std::time::Duration;

use super::busy::{Busy, Claim};
use super::entry::{Entry, Intent, Parcel};
use super::postponed::Postponed;
use super::read::Read;
use super::send::{Prospect, Refused, Sender, Sent};
use crate::output::{Console, Progress};
use crate::status::Failure;

/// Proxies commonly refuse a body of more than a megabyte.
const BATCH_BYTES: usize = 900_000;
/// How many times, with growing pauses, entries are sent again while the server takes none for being busy.
const PAUSES: u32 = 4;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub stored: usize,
    pub unchanged: usize,
    pub failed: usize,
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} written, {} unchanged, {} failed",
            self.stored, self.unchanged, self.failed
        )
    }
}

pub struct Dispatcher<'scope, 'env> {
    pub tally: Tally,
    scope: &'scope Scope<'scope, 'env>,
    sender: &'env Sender<'env>,
    progress: &'env Progress,
    jobs: usize,
    batch_size: usize,
    /// The batch that is being filled, and its size in bytes.
    open: (Vec<Entry>, usize),
    /// Each request that is under way, with its claims.
    flying: VecDeque<(ScopedJoinHandle<'scope, Sent>, Vec<Claim>)>,
    /// The claims of those, and of the open batch.
    busy: Busy,
    postponed: Postponed,
    has_warned: bool,
}

fn no_room(error: std::io::Error) -> Failure {
    Failure::new(format!(
        "cannot keep the resources that must wait in a temporary file (set TMPDIR): {error}"
    ))
}

impl<'scope, 'env> Dispatcher<'scope, 'env> {
    pub fn new(
        scope: &'scope Scope<'scope, 'env>,
        sender: &'env Sender<'env>,
        progress: &'env Progress,
        jobs: usize,
        batch_size: usize,
    ) -> Self {
        Self {
            tally: Tally::default(),
            scope,
            sender,
            progress,
            jobs,
            batch_size,
            open: Default::default(),
            flying: VecDeque::new(),
            busy: Busy::default(),
            postponed: Postponed::default(),
            has_warned: false,
        }
    }

    /// Takes the next thing in the input.
    pub fn take(&mut self, read: Read, console: &mut Console<'_>) -> Result<(), Failure> {
        let entries = match read {
            Read::Transaction(parcel) => return self.take_new(parcel, console),
            Read::Entries(entries) => entries,
        };
        entries.into_iter().try_for_each(|entry| match entry {
            Ok(entry) => self.take_new(Parcel::batch(vec![entry]), console),
            Err(complaint) => {
                self.tally.failed += 1;
                console.refuse(&complaint)
            }
        })
    }

    fn take_new(&mut self, parcel: Parcel, console: &mut Console<'_>) -> Result<(), Failure> {
        self.await_targets(&parcel, console)?;
        for entry in &parcel.entries {
            for key in self.postponed.overtaken_by(entry) {
                self.give_up(key, console)?;
            }
            if entry.intent == Intent::Other && !std::mem::replace(&mut self.has_warned, true) {
                let place = &entry.place;
                console.note(&format!(
                    "{}:{} is a patch, an operation or a write with a precondition: every run sends those again",
                    place.file, place.line
                ))?;
            }
        }
        self.queue(parcel, console)
    }

    fn await_targets(&mut self, parcel: &Parcel, console: &mut Console<'_>) -> Result<(), Failure> {
        match parcel.entries.iter().any(|entry| self.busy.holds_up(entry)) {
            true => self.drain(console),
            false => Ok(()),
        }
    }

    fn queue(&mut self, parcel: Parcel, console: &mut Console<'_>) -> Result<(), Failure> {
        self.await_targets(&parcel, console)?;
        for claim in parcel.entries.iter().flat_map(Claim::of) {
            self.busy.add(claim);
        }
        if parcel.transaction.is_some() {
            self.flush(console)?;
            return self.launch(parcel, console);
        }
        for entry in parcel.entries {
            if self.open.0.len() >= self.batch_size || self.open.1 + entry.json.len() > BATCH_BYTES
            {
                self.flush(console)?;
            }
            self.open.1 += entry.json.len();
            self.open.0.push(entry);
        }
        Ok(())
    }

    fn flush(&mut self, console: &mut Console<'_>) -> Result<(), Failure> {
        let (entries, _) = std::mem::take(&mut self.open);
        self.launch(Parcel::batch(entries), console)
    }

    fn launch(&mut self, parcel: Parcel, console: &mut Console<'_>) -> Result<(), Failure> {
        if parcel.entries.is_empty() {
            return Ok(());
        }
        while self.flying.len() >= self.jobs {
            self.land(console)?;
        }
        let claims = parcel.entries.iter().flat_map(Claim::of).collect();
        let sender = self.sender;
        self.flying
            .push_back((self.scope.spawn(move || sender.send(parcel)), claims));
        Ok(())
    }

    /// Waits for the oldest request.
    fn land(&mut self, console: &mut Console<'_>) -> Result<(), Failure> {
        let Some((thread, claims)) = self.flying.pop_front() else {
            return Ok(());
        };
        let sent = thread
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        for claim in &claims {
            self.busy.remove(claim);
        }
        self.tally.stored += sent.stored;
        self.tally.unchanged += sent.unchanged;
        for refused in sent.refused {
            match refused.prospect {
                Prospect::None => self.report(&refused, console)?,
                _ => self.postponed.add(refused).map_err(no_room)?,
            }
        }
        self.progress.doing(|| format!("({})", self.tally));
        sent.error.map_or(Ok(()), Err)
    }

    fn drain(&mut self, console: &mut Console<'_>) -> Result<(), Failure> {
        self.flush(console)?;
        while !self.flying.is_empty() {
            self.land(console)?;
        }
        Ok(())
    }

    fn report(&mut self, refused: &Refused, console: &mut Console<'_>) -> Result<(), Failure> {
        self.tally.failed += refused.parcel.entries.len();
        console.refuse(&refused.complaint)
    }

    fn give_up(&mut self, key: u64, console: &mut Console<'_>) -> Result<(), Failure> {
        let refused = self.postponed.take(key).map_err(no_room)?;
        refused.map_or(Ok(()), |refused| self.report(&refused, console))
    }

    /// Sends the rest, and then what was refused, for as long as that gets anything stored.
    pub fn finish(&mut self, console: &mut Console<'_>) -> Result<(), Failure> {
        self.drain(console)?;
        let (mut pauses, mut done_before) = (0, 0);
        loop {
            let done = self.tally.stored + self.tally.unchanged;
            if self.postponed.awaits(Prospect::AfterPause)
                && (done > done_before || pauses < PAUSES)
            {
                pauses = if done > done_before { 0 } else { pauses + 1 };
                std::thread::sleep(Duration::from_millis(500 << pauses));
            } else if done == done_before && !self.send_circles()? {
                break;
            }
            done_before = self.tally.stored + self.tally.unchanged;
            for key in self.postponed.keys() {
                if let Some(refused) = self.postponed.take(key).map_err(no_room)? {
                    self.queue(refused.parcel, console)?;
                }
            }
            self.drain(console)?;
        }
        self.postponed
            .keys()
            .into_iter()
            .try_for_each(|key| self.give_up(key, console))
    }

    /// Whether any was stored. If a circle is refused, each of its resources keeps its own complaint.
    fn send_circles(&mut self) -> Result<bool, Failure> {
        let before = self.tally.stored;
        for circle in self.postponed.circles().map_err(no_room)? {
            let members = circle
                .into_iter()
                .filter_map(|key| self.postponed.take(key).transpose());
            let members: Vec<Refused> = members.collect::<Result<_, _>>().map_err(no_room)?;
            let entries: Vec<Entry> = members
                .iter()
                .flat_map(|it| it.parcel.entries.clone())
                .collect();
            let transaction = entries.first().map(|entry| entry.place.clone());
            let sent = self.sender.send(Parcel {
                transaction,
                entries,
            });
            sent.error.map_or(Ok(()), Err)?;
            self.tally.stored += sent.stored;
            self.tally.unchanged += sent.unchanged;
            if !sent.refused.is_empty() {
                members
                    .into_iter()
                    .try_for_each(|it| self.postponed.add(it))
                    .map_err(no_room)?;
            }
        }
        Ok(self.tally.stored > before)
    }

    /// Waits for what is under way. After a failure, theirs would say the same.
    pub fn stop(mut self, console: &mut Console<'_>) -> Tally {
        while !self.flying.is_empty() {
            let _ = self.land(console);
        }
        self.tally
    }
}
