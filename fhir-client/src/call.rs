//! One interaction, with its options.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use fhir_core::search::Query;
use fhir_core::unstable::Mode;
use fhir_core::{FhirResource, Report};
use fhir_resources::search::exchange::instance;
use reqwest::Method;

use crate::http::{Repeat, Reply, Request, Transport};
use crate::outcome::outcome_in;
use crate::reading::{Reading, Wanted, type_in};
use crate::receipt::place_in;
use crate::{Effect, Error, Pending, Receipt, Result};

type Decode<T> = Box<dyn FnOnce(&mut Answered) -> Result<T> + Send>;

/// A request that gives a `T`. Await it under Tokio, or [`wait`](Self::wait) for it.
#[must_use = "nothing is sent until this is awaited or waited for"]
pub struct Call<T> {
    plan: Plan,
    decode: Decode<T>,
}

/// All of a call that does not depend on its type.
pub(crate) struct Plan {
    transport: Arc<Transport>,
    request: Result<Request>,
    wanted: Wanted,
    mode: Mode,
    /// Whether it is a write whose resource must be fetched if the answer lacks it.
    reads_back: bool,
}

/// A successful exchange.
pub(crate) struct Answered {
    pub transport: Arc<Transport>,
    pub reply: Reply,
    pub reading: Reading,
    request: Request,
    wanted: Wanted,
    /// The answer to the read that followed a write.
    read_back: Option<Reply>,
}

impl Plan {
    pub fn new(transport: &Arc<Transport>, action: &str, built: Result<(Request, Wanted)>) -> Self {
        let (request, wanted) = match built {
            Ok((request, wanted)) => (Ok(request), wanted),
            Err(error) => (Err(error.during(action)), Wanted::default()),
        };
        Self {
            transport: Arc::clone(transport),
            request,
            wanted,
            mode: Mode::Strict,
            reads_back: false,
        }
    }

    pub fn returning_resource(mut self) -> Self {
        self.reads_back = true;
        self.change(&|request| request.prefer("return=representation"));
        self
    }

    pub fn change(&mut self, change: &dyn Fn(&mut Request) -> Result<()>) {
        if let Ok(request) = &mut self.request
            && let Err(error) = change(request)
        {
            self.request = Err(error.during(&request.action));
        }
    }

    fn send(self) -> Pending<'static, Result<Answered>> {
        Pending::new(async move {
            let request = self.request?;
            let mut answered = Answered {
                reply: self.transport.send(&request).await?,
                reading: Reading::strict(&self.transport.limits),
                transport: self.transport,
                request,
                wanted: self.wanted,
                read_back: None,
            };
            answered.reading.mode = self.mode;
            let checked = answered.check_write(self.reads_back).await;
            checked.map_err(|error| answered.explain(error))?;
            Ok(answered)
        })
    }
}

impl Answered {
    /// A server may ignore `Prefer`, and answer a write with nothing or with an OperationOutcome.
    async fn check_write(&mut self, reads_back: bool) -> Result<()> {
        let Some(name) = self
            .wanted
            .resource_type
            .clone()
            .filter(|_| self.request.writes)
        else {
            return Ok(());
        };
        if let Some(place) = self.receipt(None).location().and_then(place_in) {
            self.wanted.check(place.resource_type, Some(place.id))?;
            self.wanted.id = Some(place.id.to_owned());
        }
        let text = self.reply.text()?.trim_ascii();
        let is_remark = || {
            name != "OperationOutcome" && type_in(text).is_some_and(|it| it == "OperationOutcome")
        };
        if !reads_back || !(text.is_empty() || is_remark()) {
            return Ok(());
        }
        let path = self.wanted.id.as_ref().and_then(|id| instance(&name, id));
        let path = path.ok_or_else(|| {
            Error::unreadable("the answer has neither the resource nor its location")
        })?;
        let action = format!("read the {name} back");
        let read = Request::to(&self.transport, &action, Method::GET, &path, &Query::new())?;
        // The call's own headers, such as a tenant's, apply to this too.
        let mut headers = self.request.headers.clone();
        for name in [
            "content-type",
            "if-match",
            "if-none-exist",
            "if-none-match",
            "prefer",
        ] {
            headers.remove(name);
        }
        self.read_back = Some(self.transport.send(&Request { headers, ..read }).await?);
        Ok(())
    }

    /// Says of an error in using the answer that the request itself succeeded.
    fn explain(&self, error: Error) -> Error {
        let location = self.receipt(None).location().map(str::to_owned);
        error.during(&self.request.action).with(|details| {
            details.status = details.status.or(Some(self.reply.status));
            if self.request.writes && details.effect == Effect::NotApplied {
                let is_certain = self.reply.status != 202 && self.wanted.resource_type.is_some();
                details.effect = if is_certain {
                    Effect::Applied
                } else {
                    Effect::Unknown
                };
                details.location = location;
            }
        })
    }

    pub fn resource<T: FhirResource>(&mut self) -> Result<T> {
        let reply = self.read_back.as_ref().unwrap_or(&self.reply);
        self.reading.text(reply.text()?, &self.wanted)
    }

    fn receipt(&self, outcome: Option<String>) -> Receipt {
        Receipt {
            status: self.reply.status,
            headers: self.reply.headers.clone(),
            outcome,
        }
    }

    pub fn whole_receipt(&mut self) -> Result<Receipt> {
        Ok(self.receipt(outcome_in(self.reply.text()?, self.transport.release)))
    }
}

impl<T: 'static> Call<T> {
    pub(crate) fn new(
        plan: Plan,
        decode: impl FnOnce(&mut Answered) -> Result<T> + Send + 'static,
    ) -> Self {
        let decode = Box::new(decode);
        Self { plan, decode }
    }

    fn change(mut self, change: &dyn Fn(&mut Request) -> Result<()>) -> Self {
        self.plan.change(change);
        self
    }

    /// Blocks this thread until the answer has come. See [`Pending::wait`].
    ///
    /// # Errors
    /// If the request fails, or its answer is not what was asked for.
    pub fn wait(self) -> Result<T> {
        self.into_future().wait()
    }

    /// Sets a header of this request. `Prefer` adds to the client's own preferences.
    pub fn header(self, name: &str, value: &str) -> Self {
        self.change(&|request| match name.eq_ignore_ascii_case("prefer") {
            true => request.prefer(value),
            false => request.set(name, value),
        })
    }

    /// Replaces the client's time limit for this request.
    pub fn timeout(mut self, limit: Duration) -> Self {
        if let Ok(request) = &mut self.plan.request {
            request.timeout = Some(limit);
        }
        self
    }

    /// Has the write refused unless this is the resource's current version.
    pub fn if_match(self, version: &str) -> Self {
        self.change(&|request| request.set_version("if-match", version))
    }

    /// Sends no `If-Match`, so that an update overwrites whatever the server has.
    pub fn overwrite(mut self) -> Self {
        if let Ok(request) = &mut self.plan.request {
            request.headers.remove("if-match");
        }
        self
    }

    /// Promises that carrying this out twice does no harm, so that it is retried as a read is.
    pub fn repeatable(mut self) -> Self {
        self.plan.request = self
            .plan
            .request
            .map(|request| request.repeat(Repeat::Safe));
        self
    }

    /// Asks the server not to send back what was written.
    pub fn minimal(self) -> Call<Receipt> {
        let mut plan = self.plan;
        plan.reads_back = false;
        plan.change(&|request| request.prefer("return=minimal"));
        Call::new(plan, Answered::whole_receipt)
    }

    /// Also gives the status and the headers.
    pub fn with_receipt(self) -> Call<(T, Receipt)> {
        let Self { plan, decode } = self;
        Call::new(plan, |answered| {
            Ok((decode(answered)?, answered.whole_receipt()?))
        })
    }

    /// Reads what it can of a flawed resource, and reports each thing that it left out. A profile must still be met.
    ///
    /// An update with such a resource erases what was left out.
    pub fn lenient(self) -> Call<(T, Report)> {
        let Self { mut plan, decode } = self;
        plan.mode = Mode::Lenient;
        Call::new(plan, |answered| {
            Ok((
                decode(answered)?,
                std::mem::take(&mut answered.reading.dropped),
            ))
        })
    }
}

impl<T: 'static> IntoFuture for Call<T> {
    type Output = Result<T>;
    type IntoFuture = Pending<'static, Result<T>>;

    fn into_future(self) -> Self::IntoFuture {
        let (sent, decode) = (self.plan.send(), self.decode);
        Pending::new(async move {
            let mut answered = sent.await?;
            decode(&mut answered).map_err(|error| answered.explain(error))
        })
    }
}

impl<T> fmt::Debug for Call<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let action = self.plan.request.as_ref().map(|request| &request.action);
        f.debug_tuple("Call").field(&action).finish()
    }
}
