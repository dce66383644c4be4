//! Works on every core, and delivers in input order with little held in memory.

use std::collections::VecDeque;
use std::num::NonZeroUsize;
use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;

use fhir_core::Limits;

use crate::status::Failure;

/// The input that a thread takes at a time. A smaller input starts no threads.
const BATCH_BYTES: usize = 128 << 10;
/// What a job costs besides its text.
const JOB_BYTES: usize = 256;
/// No more input is taken while this much is being worked on.
const HELD_BYTES: usize = 8 << 20;
/// Results wait for a slow batch before them, but only this many for each thread.
const BATCHES_AHEAD: usize = 8;
/// The library fits its default depth in a 2 MB stack.
const STACK_FOR_A_LEVEL: usize = 32 << 10;

/// A piece of work.
pub trait Job: Send {
    /// The size of its input.
    fn bytes(&self) -> usize;

    /// Whether the next job may be long in coming.
    fn pauses(&self) -> bool {
        false
    }
}

/// How many threads to use, and how large a stack they need.
pub struct Pipeline {
    threads: OnceLock<usize>,
    depth: usize,
}

// The closures are erased, so that the pipeline is compiled once for each kind of job, and not for each caller.
type Jobs<'a, J> = &'a mut (dyn Iterator<Item = J> + Send);
type Work<'a, J, T> = &'a (dyn Fn(J) -> T + Sync);
type Deliver<'a, T, E> = &'a mut (dyn FnMut(Vec<T>) -> Result<(), E> + Send);
type Task<'a, T> = Box<dyn FnOnce() -> Result<T, Failure> + Send + 'a>;

struct Intake<'a, J> {
    jobs: Jobs<'a, J>,
    batches: usize,
    bytes: usize,
}

struct Outlet<'a, T, E> {
    deliver: Deliver<'a, T, E>,
    delivered: usize,
    /// The batches from the next to be delivered on. One that is finished has its size and its results.
    waiting: VecDeque<Option<(usize, Vec<T>)>>,
    /// The input bytes of all delivered batches.
    bytes: usize,
    /// Whether to stop, and the error to stop with unless it was a panic.
    stop: Option<Option<E>>,
}

struct Run<'a, J, T, E> {
    pipeline: &'a Pipeline,
    intake: Mutex<Intake<'a, J>>,
    outlet: Mutex<Outlet<'a, T, E>>,
    room: Condvar,
    work: Work<'a, J, T>,
}

impl Pipeline {
    pub fn new(threads: Option<NonZeroUsize>, limits: &Limits) -> Self {
        let threads = threads.map_or_else(OnceLock::new, |threads| threads.get().min(1024).into());
        Self {
            threads,
            depth: limits.depth.max(limits.path_depth),
        }
    }

    fn threads(&self) -> usize {
        *self
            .threads
            .get_or_init(|| thread::available_parallelism().map_or(1, NonZeroUsize::get))
    }

    fn thread(&self) -> thread::Builder {
        thread::Builder::new().stack_size(self.depth.max(256) * STACK_FOR_A_LEVEL)
    }

    /// Calls `task` with a stack that suits the limits.
    pub fn with_stack<T: Send>(
        &self,
        task: impl FnOnce() -> Result<T, Failure> + Send,
    ) -> Result<T, Failure> {
        self.call(Box::new(task))
    }

    fn call<T: Send>(&self, task: Task<'_, T>) -> Result<T, Failure> {
        let usual = Limits::default();
        if self.depth <= usual.depth.max(usual.path_depth) && !cfg!(windows) {
            return task();
        }
        thread::scope(|scope| {
            let thread = self
                .thread()
                .spawn_scoped(scope, task)
                .map_err(Failure::new)?;
            thread
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    }

    /// Does `work` on each job, and gives the results to `deliver` in order, a batch at a time.
    pub fn run<J: Job, T: Send, E: Send>(
        &self,
        jobs: impl Iterator<Item = J> + Send,
        work: impl Fn(J) -> T + Sync,
        mut deliver: impl FnMut(Vec<T>) -> Result<(), E> + Send,
    ) -> Result<(), E> {
        self.run_erased(&mut jobs.fuse(), &work, &mut deliver)
    }

    fn run_erased<'a, J: Job, T: Send, E: Send>(
        &'a self,
        jobs: Jobs<'a, J>,
        work: Work<'a, J, T>,
        deliver: Deliver<'a, T, E>,
    ) -> Result<(), E> {
        let run = Run {
            pipeline: self,
            intake: Mutex::new(Intake {
                jobs,
                batches: 0,
                bytes: 0,
            }),
            outlet: Mutex::new(Outlet {
                deliver,
                delivered: 0,
                waiting: VecDeque::new(),
                bytes: 0,
                stop: None,
            }),
            room: Condvar::new(),
            work,
        };
        thread::scope(|scope| {
            let mut alone = true;
            run.serve(&mut |bytes| {
                if bytes >= BATCH_BYTES && std::mem::take(&mut alone) {
                    for _ in 1..self.threads() {
                        // If the system has no thread to spare, the others do its share.
                        let _ = self.thread().spawn_scoped(scope, || run.serve(&mut |_| {}));
                    }
                }
            });
        });
        lock(&run.outlet).stop.take().flatten().map_or(Ok(()), Err)
    }
}

impl<J: Job, T, E> Run<'_, J, T, E> {
    /// Works until the jobs run out. `taken` hears the size of each batch before it is begun.
    fn serve(&self, taken: &mut dyn FnMut(usize)) {
        let _stop_others = StopOnPanic(&self.outlet, &self.room);
        while let Some((number, bytes, batch)) = self.take() {
            taken(bytes);
            let results = batch.into_iter().map(self.work).collect();
            let outlet = &mut *lock(&self.outlet);
            let place = number - outlet.delivered;
            let length = outlet.waiting.len().max(place + 1);
            outlet.waiting.resize_with(length, || None);
            outlet.waiting[place] = Some((bytes, results));
            while outlet.stop.is_none()
                && let Some((bytes, results)) = outlet.waiting.front_mut().and_then(Option::take)
            {
                outlet.waiting.pop_front();
                outlet.stop = (outlet.deliver)(results).err().map(Some);
                outlet.delivered += 1;
                outlet.bytes = outlet.bytes.wrapping_add(bytes);
            }
            self.room.notify_all();
        }
    }

    fn take(&self) -> Option<(usize, usize, Vec<J>)> {
        let intake = &mut *lock(&self.intake);
        let (batches, taken) = (intake.batches, intake.bytes);
        let full = |outlet: &mut Outlet<'_, T, E>| {
            let ahead = batches - outlet.delivered;
            let threads = || self.pipeline.threads();
            let held = taken.wrapping_sub(outlet.bytes);
            outlet.stop.is_none()
                && ahead > 0
                && (ahead >= BATCHES_AHEAD * threads()
                    || held >= HELD_BYTES.max(4 * BATCH_BYTES * threads()))
        };
        let outlet = self
            .room
            .wait_while(lock(&self.outlet), full)
            .unwrap_or_else(PoisonError::into_inner);
        if outlet.stop.is_some() {
            return None;
        }
        drop(outlet);

        let (mut batch, mut bytes) = (Vec::new(), 0_usize);
        for job in &mut intake.jobs {
            bytes += job.bytes().min(1 << 30) + JOB_BYTES;
            let pauses = job.pauses();
            batch.push(job);
            if pauses || bytes >= BATCH_BYTES {
                break;
            }
        }
        if batch.is_empty() {
            return None;
        }
        intake.batches += 1;
        intake.bytes = taken.wrapping_add(bytes);
        Some((batches, bytes, batch))
    }
}

/// Keeps the other threads from waiting for a batch that will never come.
struct StopOnPanic<'r, 'a, T, E>(&'r Mutex<Outlet<'a, T, E>>, &'r Condvar);

impl<T, E> Drop for StopOnPanic<'_, '_, T, E> {
    fn drop(&mut self) {
        if thread::panicking() {
            lock(self.0).stop = Some(None);
            self.1.notify_all();
        }
    }
}

pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    struct Numbered(usize, usize);

    impl Job for Numbered {
        fn bytes(&self) -> usize {
            self.1
        }
    }

    fn four_threads() -> Pipeline {
        Pipeline::new(NonZeroUsize::new(4), &Limits::default())
    }

    #[test]
    fn delivers_in_order_and_reads_little_ahead() {
        let (taken, mut delivered) = (AtomicUsize::new(0), Vec::new());
        let jobs = (0..2000).map(|_| Numbered(taken.fetch_add(1, Ordering::SeqCst), BATCH_BYTES));
        let work = |Numbered(number, _)| {
            (0..number % 7 * 20).for_each(|_| thread::yield_now());
            number
        };
        let outcome: Result<(), ()> = four_threads().run(jobs, work, |results| {
            assert!(taken.load(Ordering::SeqCst) - delivered.len() <= 4 * BATCHES_AHEAD);
            delivered.extend(results);
            Ok(())
        });
        assert!(outcome.is_ok());
        assert_eq!(delivered, Vec::from_iter(0..2000));
    }

    #[test]
    fn a_small_input_stays_on_the_calling_thread() {
        let caller = thread::current().id();
        let mut seen = Vec::new();
        let jobs = (0..20).map(|number| Numbered(number, 1000));
        let outcome: Result<(), ()> = four_threads().run(
            jobs,
            |_| thread::current().id(),
            |ids| {
                seen.extend(ids);
                Ok(())
            },
        );
        assert!(outcome.is_ok());
        assert_eq!(seen, [caller; 20]);
    }

    #[test]
    fn a_failure_to_deliver_ends_an_endless_input() {
        let jobs = (0..).map(|number| Numbered(number, BATCH_BYTES));
        let outcome = four_threads().run(
            jobs,
            |job| job.0,
            |numbers| match numbers[..] {
                [100] => Err(Failure::ClosedPipe),
                _ => Ok(()),
            },
        );
        assert!(matches!(outcome, Err(Failure::ClosedPipe)));
    }
}
