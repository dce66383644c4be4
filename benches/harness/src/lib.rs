//! Turns a library into a worker: a process that answers each line of standard input with one line.
//!
//! | Request | Answer |
//! |---|---|
//! | `jobs` | The names of the jobs |
//! | `load PATH` | The number of lines in that NDJSON file, which becomes the corpus |
//! | `refused` | The indices of the lines on which any job fails |
//! | `time JOB PASSES` | Nanoseconds on the wall clock, nanoseconds of CPU, and the number of failures |
//! | `heap` | The bytes held by the whole corpus once read, and the allocations made to read it |
//!
//! A worker is a library named `worker` with a function `serve`. It is linked into the two programs
//! of `main/`, so that jobs are timed on the bare system allocator and only `heap` pays for counting.
#![forbid(unsafe_code)]

use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Instant;

use cpu_time::ThreadTime;
pub use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

/// What a worker's `serve` returns.
pub type Served = Result<(), Box<dyn std::error::Error>>;

/// Whether the worker was started with the argument `xml`: each line of its corpus is then an XML document.
pub fn wants_xml() -> bool {
    std::env::args().any(|argument| argument == "xml")
}

enum Job<T> {
    OnText(Box<dyn Fn(&str) -> bool>),
    OnValue(Box<dyn Fn(&T) -> bool>),
}

/// The jobs of a library that reads a resource into a `T`.
pub struct Worker<T> {
    read: fn(&str) -> Option<T>,
    jobs: Vec<(&'static str, Job<T>)>,
    lines: Vec<String>,
    values: Vec<T>,
}

impl<T: 'static> Worker<T> {
    /// A worker with the one job `read`, which includes dropping the value.
    pub fn new(read: fn(&str) -> Option<T>) -> Self {
        let worker = Self {
            read,
            jobs: Vec::new(),
            lines: Vec::new(),
            values: Vec::new(),
        };
        worker.on_text("read", read)
    }

    /// Adds a job that starts from a resource's text. `None` is a failure.
    pub fn on_text<R>(
        mut self,
        name: &'static str,
        job: impl Fn(&str) -> Option<R> + 'static,
    ) -> Self {
        let job = move |text: &str| black_box(job(black_box(text))).is_some();
        self.jobs.push((name, Job::OnText(Box::new(job))));
        self
    }

    /// Adds a job that starts from a resource read beforehand. `None` is a failure.
    pub fn on_value<R>(
        mut self,
        name: &'static str,
        job: impl Fn(&T) -> Option<R> + 'static,
    ) -> Self {
        let job = move |value: &T| black_box(job(black_box(value))).is_some();
        self.jobs.push((name, Job::OnValue(Box::new(job))));
        self
    }

    /// Answers requests until standard input ends.
    pub fn serve(mut self) -> Served {
        for request in std::io::stdin().lines() {
            let request = request?;
            let answer = match request.split_once(' ').unwrap_or((&request, "")) {
                ("jobs", _) => {
                    let names: Vec<&str> = self.jobs.iter().map(|(name, _)| *name).collect();
                    names.join(" ")
                }
                ("load", path) => {
                    let text = std::fs::read_to_string(path)?;
                    self.values = Vec::new();
                    self.lines = text.lines().map(String::from).collect();
                    self.lines.len().to_string()
                }
                ("refused", _) => self.refused(),
                ("time", arguments) => {
                    let (job, passes) = arguments.split_once(' ').ok_or("no count of passes")?;
                    self.time(job, passes.parse()?)?
                }
                ("heap", _) => self.heap(),
                _ => return Err(format!("unknown request: {request}").into()),
            };
            println!("{answer}");
        }
        Ok(())
    }

    fn read_all(&self) -> Vec<T> {
        let mut values = Vec::with_capacity(self.lines.len());
        values.extend(self.lines.iter().filter_map(|line| (self.read)(line)));
        values
    }

    fn heap(&self) -> String {
        let region = stats_alloc::Region::new(&INSTRUMENTED_SYSTEM);
        let _held = black_box(self.read_all());
        let change = region.change();
        let bytes = change.bytes_allocated - change.bytes_deallocated;
        format!("{bytes} {}", change.allocations + change.reallocations)
    }

    fn refused(&self) -> String {
        let accepts = |line: &str| {
            (self.read)(line).is_some_and(|value| {
                // The first job is `read`, which has just succeeded.
                self.jobs[1..].iter().all(|(_, job)| match job {
                    Job::OnText(job) => job(line),
                    Job::OnValue(job) => job(&value),
                })
            })
        };
        let mut refused = Vec::new();
        for (index, line) in self.lines.iter().enumerate() {
            if !catch_unwind(AssertUnwindSafe(|| accepts(line))).unwrap_or(false) {
                refused.push(index.to_string());
            }
        }
        refused.join(" ")
    }

    fn time(&mut self, name: &str, passes: usize) -> Result<String, String> {
        let job = self.jobs.iter().find(|(known, _)| *known == name);
        let (_, job) = job.ok_or_else(|| format!("unknown job: {name}"))?;
        if matches!(job, Job::OnValue(_)) && self.values.is_empty() {
            self.values = self.read_all();
        }
        let (wall, cpu) = (Instant::now(), ThreadTime::now());
        let mut done = 0;
        for _ in 0..passes {
            done += match job {
                Job::OnText(job) => self.lines.iter().filter(|line| job(line)).count(),
                Job::OnValue(job) => self.values.iter().filter(|value| job(value)).count(),
            };
        }
        let (cpu, wall) = (cpu.elapsed().as_nanos(), wall.elapsed().as_nanos());
        let failures = passes * self.lines.len() - done;
        Ok(format!("{wall} {cpu} {failures}"))
    }
}
