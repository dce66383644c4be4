//! A stream of resources, from pages or from a file.

use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use fhir_core::stream::Piece;
use fhir_core::unstable::Mode;
use fhir_core::unstable::model::Owned;
use fhir_core::{Issue, Limits, Path, Report, Severity};

use crate::pending::block_on;
use crate::reading::Reading;
use crate::{Error, Pending, Result, ServerIssue};

const MOST_WARNINGS: usize = 100;

/// A result that has not been given its Rust type.
pub(crate) enum Held {
    /// A Bundle, and the index of one of its entries.
    Entry(Arc<Owned>, usize),
    Line(Piece),
}

pub(crate) enum Item {
    Result(Held),
    Dropped(Report),
    Total(u64),
    Warnings(Vec<ServerIssue>),
}

pub(crate) trait Source: Send {
    fn next(&mut self, mode: Mode) -> Pending<'_, Option<Result<Item>>>;
}

type Fetch = Pending<'static, (Box<dyn Source>, Option<Result<Item>>)>;
type Listener = Box<dyn FnMut(&Report) + Send>;
type Convert<T> = Box<dyn Fn(Held, &mut Reading) -> Result<T> + Send>;

/// Results that arrive a page, or a part of a file, at a time. Only the current part is in memory.
///
/// An entry that cannot be read is an error, and the others follow. Any other error is the last item.
/// It is a `Stream` of the crate `futures`, and [`blocking`](Self::blocking) makes it an `Iterator`.
#[must_use = "nothing is sent until a result is asked for"]
pub struct Results<T> {
    items: Items,
    convert: Convert<T>,
}

/// All of the results that does not depend on their type.
struct Items {
    action: String,
    /// The source is here, or within `fetch`, or has ended.
    idle: Option<Box<dyn Source>>,
    fetch: Option<Fetch>,
    reading: Reading,
    listener: Option<Listener>,
    total: Option<u64>,
    warnings: Vec<ServerIssue>,
}

impl Items {
    fn poll(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<Held>>> {
        loop {
            if let Some(mut source) = self.idle.take() {
                let mode = self.reading.mode;
                self.fetch = Some(Pending::new(async move {
                    let item = source.next(mode).await;
                    (source, item)
                }));
            }
            let Some(fetch) = &mut self.fetch else {
                return Poll::Ready(None);
            };
            let (source, item) = ready!(Pin::new(fetch).poll(cx));
            (self.fetch, self.idle) = (None, item.is_some().then_some(source));
            match item {
                None => return Poll::Ready(None),
                Some(Err(error)) => return Poll::Ready(Some(Err(error))),
                Some(Ok(Item::Result(held))) => return Poll::Ready(Some(Ok(held))),
                Some(Ok(Item::Dropped(report))) => self.tell(&report),
                Some(Ok(Item::Total(total))) => self.total = Some(total),
                Some(Ok(Item::Warnings(issues))) => {
                    self.warnings.extend(issues);
                    self.warnings.truncate(MOST_WARNINGS);
                }
            }
        }
    }

    fn tell(&mut self, report: &Report) {
        if let Some(listener) = self.listener.as_mut().filter(|_| !report.is_empty()) {
            listener(report);
        }
    }

    fn tell_dropped(&mut self) {
        let dropped = std::mem::take(&mut self.reading.dropped);
        self.tell(&dropped);
    }

    /// Gives the error back, unless lenient reading reports it and goes on.
    fn excuse(&mut self, error: Error) -> Option<Error> {
        if self.listener.is_none() || !error.concerns_one_entry() {
            return Some(error.during(&self.action));
        }
        let message = format!("a whole entry is left out: {}", error.details().message);
        let whole = Issue::new(
            Severity::Error,
            "processing",
            "entry-left-out",
            Path::default(),
            message,
        );
        let causes = error.report().into_iter().flatten().cloned();
        self.tell(&[whole].into_iter().chain(causes).collect());
        None
    }
}

impl<T> Results<T> {
    pub(crate) fn new(
        action: String,
        source: Box<dyn Source>,
        limits: &Limits,
        convert: Convert<T>,
    ) -> Self {
        let items = Items {
            action,
            idle: Some(source),
            fetch: None,
            reading: Reading::strict(limits),
            listener: None,
            total: None,
            warnings: Vec::new(),
        };
        Self { items, convert }
    }

    /// Reads what it can of flawed data, and calls `report` with each thing that it leaves out. An entry that cannot be
    /// read at all, or does not conform to the profile, is left out whole, under the rule `entry-left-out`.
    pub fn lenient(mut self, report: impl FnMut(&Report) + Send + 'static) -> Self {
        self.items.reading.mode = Mode::Lenient;
        self.items.listener = Some(Box::new(report));
        self
    }

    /// The next result, or `None` after the last. Dropping this before it is ready loses nothing.
    #[allow(clippy::should_implement_trait, reason = "it is a stream's `next`")]
    pub fn next(&mut self) -> Pending<'_, Option<Result<T>>> {
        Pending::new(poll_fn(|cx| self.poll(cx)))
    }

    /// All the results that are left, in memory, or the first error.
    pub fn all(mut self) -> Pending<'static, Result<Vec<T>>>
    where
        T: Send + 'static,
    {
        Pending::new(async move {
            let mut all = Vec::new();
            while let Some(result) = self.next().await {
                all.push(result?);
            }
            Ok(all)
        })
    }

    /// The results as an iterator that blocks.
    pub fn blocking(self) -> Blocking<T> {
        Blocking(self)
    }

    /// The number of matches in all, once the first page has come and if the server gives it.
    pub fn total(&self) -> Option<u64> {
        self.items.total
    }

    /// The warnings that the server has put among the results so far, up to a hundred.
    pub fn warnings(&self) -> &[ServerIssue] {
        &self.items.warnings
    }

    fn poll(&mut self, cx: &mut Context<'_>) -> Poll<Option<Result<T>>> {
        while let Some(held) = ready!(self.items.poll(cx)) {
            let reading = &mut self.items.reading;
            let result =
                held.and_then(|held| (self.convert)(held, reading).map_err(Error::of_entry));
            self.items.tell_dropped();
            match result.map_err(|error| self.items.excuse(error)) {
                Ok(result) => return Poll::Ready(Some(Ok(result))),
                Err(Some(error)) => return Poll::Ready(Some(Err(error))),
                Err(None) => {}
            }
        }
        Poll::Ready(None)
    }
}

impl<T> futures_core::Stream for Results<T> {
    type Item = Result<T>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Result<T>>> {
        self.get_mut().poll(cx)
    }
}

impl<T> fmt::Debug for Results<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Results").field(&self.items.action).finish()
    }
}

/// [`Results`] as an iterator, which blocks while it fetches.
#[derive(Debug)]
#[must_use = "nothing is sent until a result is asked for"]
pub struct Blocking<T>(Results<T>);

impl<T> Blocking<T> {
    /// The results that this reads, for their total and their warnings.
    pub fn results(&self) -> &Results<T> {
        &self.0
    }
}

impl<T> Iterator for Blocking<T> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        block_on(poll_fn(|cx| self.0.poll(cx)))
    }
}
