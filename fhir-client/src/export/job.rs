//! An export that a server is working on.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use fhir_core::unstable::printable;
use reqwest::{Method, Url};

use super::Manifest;
use crate::call::{Answered, Plan};
use crate::http::{Access, Repeat, Request, Retries, Transport, parse_url};
use crate::reading::Wanted;
use crate::{Call, Error, ErrorKind, Pending, Receipt, Result};

const PATIENCE: Duration = Duration::from_secs(24 * 3600);
/// How many polls in a row may fail for a passing cause, each after its own retries.
const MOST_FAILURES: u32 = 10;

/// An export that has been started.
#[derive(Clone)]
pub struct Job {
    transport: Arc<Transport>,
    url: Url,
}

/// How far an export has come.
#[derive(Debug)]
#[non_exhaustive]
pub enum Progress {
    /// The server is at work.
    #[non_exhaustive]
    Running {
        /// What it says of that, such as `40%`, made safe for a terminal.
        message: Option<String>,
        /// When it wants to be asked again.
        retry_after: Option<Duration>,
    },
    /// The files are ready.
    Done(Manifest),
}

impl Job {
    pub(crate) fn resume(transport: &Arc<Transport>, status_url: &str) -> Result<Self> {
        let url = parse_url(status_url)?;
        transport.origins.admit(&url, Access::Api)?;
        let transport = Arc::clone(transport);
        Ok(Self { transport, url })
    }

    /// The URL by which [`resume_export`](crate::Client::resume_export) finds this export again. Keep it private.
    pub fn status_url(&self) -> &str {
        self.url.as_str()
    }

    /// Asks once how far the export has come.
    pub fn poll(&self) -> Pending<'_, Result<Progress>> {
        Pending::new(async move {
            let action = "get the export's status";
            let request = Request::new(action.to_owned(), Method::GET, self.url.clone());
            let request = request.with("accept", "application/json");
            let reply = self.transport.send(&request).await?;
            if reply.status == 202 {
                let message = reply.header("x-progress").map(printable);
                return Ok(Progress::Running {
                    message,
                    retry_after: reply.retry_after(),
                });
            }
            let manifest = Manifest::read(&self.transport, request, reply).await;
            manifest
                .map(Progress::Done)
                .map_err(|error| error.during(action))
        })
    }

    /// Polls until the export is done, for a day at most. The pauses grow, and obey `Retry-After`.
    pub fn manifest(&self) -> Pending<'_, Result<Manifest>> {
        self.manifest_within(PATIENCE, |_| {})
    }

    /// The same with another time limit. `progress` is called with what the server says each time, which may be nothing.
    pub fn manifest_within<'a>(
        &'a self,
        limit: Duration,
        progress: impl FnMut(&str) + Send + 'a,
    ) -> Pending<'a, Result<Manifest>> {
        Pending::new(self.until_done(limit, Box::new(progress)))
    }

    async fn until_done(
        &self,
        limit: Duration,
        mut progress: Box<dyn FnMut(&str) + Send + '_>,
    ) -> Result<Manifest> {
        let (start, retries) = (Instant::now(), self.transport.retries);
        let (mut polls, mut failures) = (0, 0);
        loop {
            let asked = match self.poll().await {
                Ok(Progress::Done(manifest)) => return Ok(manifest),
                Ok(Progress::Running {
                    message,
                    retry_after,
                }) => {
                    progress(message.as_deref().unwrap_or_default());
                    failures = 0;
                    retry_after
                }
                Err(error) if failures < MOST_FAILURES && is_transient(&error) => {
                    failures += 1;
                    error.retry_after()
                }
                Err(error) => return Err(error),
            };
            let pause = asked.map_or(retries.back_off(polls), |asked| {
                asked.max(retries.first_pause)
            });
            if start.elapsed().saturating_add(pause) > limit {
                let error = Error::new(
                    ErrorKind::Timeout,
                    format!("it will not be done within {limit:?}"),
                );
                return Err(error.during("wait for the export"));
            }
            tokio::time::sleep(pause).await;
            polls = polls.saturating_add(1);
        }
    }

    /// Stops the export, or tells the server that its files are no longer needed.
    pub fn cancel(&self) -> Call<Receipt> {
        let action = "cancel the export";
        let request = Request::new(action.to_owned(), Method::DELETE, self.url.clone());
        let request = request
            .with("accept", "application/json")
            .repeat(Repeat::Safe);
        let plan = Plan::new(&self.transport, action, Ok((request, Wanted::default())));
        Call::new(plan, Answered::whole_receipt)
    }
}

/// Whether only the poll has failed, and not the export. `exception` is transient to FHIR, but servers use it for a failed export.
fn is_transient(error: &Error) -> bool {
    let says_so = || {
        error.issues().iter().any(|issue| {
            matches!(
                issue.code(),
                "transient" | "throttled" | "lock-error" | "timeout"
            )
        })
    };
    error.kind() == ErrorKind::Server && (Retries::is_passing(error) || says_so())
}

impl fmt::Debug for Job {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Job").finish_non_exhaustive()
    }
}
