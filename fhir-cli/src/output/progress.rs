//! A progress bar, for a long run on a terminal.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// A shorter run shows no bar.
const PATIENCE: Duration = Duration::from_millis(500);

pub struct Progress {
    /// When the run began, if a bar is wanted.
    begun: Option<Instant>,
    total: OnceLock<u64>,
    reached: AtomicU64,
    bar: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new(quiet: bool) -> Self {
        let wanted = !quiet && io::stderr().is_terminal();
        Self {
            begun: wanted.then(Instant::now),
            total: OnceLock::new(),
            reached: AtomicU64::new(0),
            bar: OnceLock::new(),
        }
    }

    /// Gives the size of the whole input, if it is known.
    pub fn expect(&self, total: Option<u64>) {
        if let Some(total) = total {
            self.total.get_or_init(|| total);
        }
    }

    /// Says how many bytes of input have been read.
    pub fn reach(&self, bytes: u64) {
        self.reached.store(bytes, Ordering::Relaxed);
        if let Some(bar) = self.bar() {
            bar.set_position(bytes);
        }
    }

    /// Says what is being done while no input is read. An empty text says that it is over.
    pub fn doing(&self, what: impl FnOnce() -> String) {
        if let Some(bar) = self.bar() {
            bar.set_message(what());
        }
    }

    fn bar(&self) -> Option<&ProgressBar> {
        if self.bar.get().is_none() && self.begun?.elapsed() < PATIENCE {
            return None;
        }
        Some(self.bar.get_or_init(|| {
            let (bar, template) = match self.total.get() {
                Some(&total) => (
                    ProgressBar::new(total),
                    "[{bar:24}] {bytes} of {total_bytes} read {wide_msg}",
                ),
                None => (ProgressBar::no_length(), "{bytes} read {wide_msg}"),
            };
            let style = ProgressStyle::with_template(template)
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            bar.with_style(style.progress_chars("=> "))
                .with_position(self.reached.load(Ordering::Relaxed))
        }))
    }

    pub fn around_stdout<T>(&self, print: impl FnOnce() -> T) -> T {
        match self.bar.get().is_some() && io::stdout().is_terminal() {
            true => self.around_stderr(print),
            false => print(),
        }
    }

    /// Takes the bar off the screen while something is printed.
    pub fn around_stderr<T>(&self, print: impl FnOnce() -> T) -> T {
        match self.bar.get() {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }

    pub fn finish(&self) {
        if let Some(bar) = self.bar.get() {
            bar.finish_and_clear();
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.finish();
    }
}
