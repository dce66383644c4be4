//! Batches and transactions.

mod answers;
mod asked;

use std::sync::Arc;

use fhir_core::search::Query;
use fhir_core::unstable::Format;
use fhir_core::unstable::json::{Members, to_json};
use fhir_core::unstable::model::Node;
use reqwest::Method;

pub use answers::{Answer, Answers};
use asked::Asked;

use crate::call::Plan;
use crate::http::{Repeat, Request, Transport};
use crate::reading::Wanted;
use crate::{Call, Error, Result};

/// What a Bundle asks for.
#[derive(Default)]
struct Submission {
    /// `batch` or `transaction`.
    kind: String,
    entries: Vec<Asked>,
}

impl Submission {
    fn read(json: &str, base: &str) -> Result<Self> {
        let broken = |_| Error::request("the Bundle is not well-formed JSON");
        let bundle = Members::parse(json).map_err(broken)?;
        let is_bundle = bundle
            .text("resourceType")
            .is_some_and(|name| name == "Bundle");
        let kind = bundle
            .text("type")
            .filter(|kind| is_bundle && (kind == "batch" || kind == "transaction"));
        let kind = kind.ok_or_else(|| {
            Error::request("this is not a Bundle of the type batch or transaction")
        })?;
        let entry = |(index, json)| {
            Asked::read(json, base)
                .map_err(|cause| Error::request(format!("Bundle.entry[{index}]: {cause}")))
        };
        let entries = bundle
            .items("entry")
            .map_err(broken)?
            .into_iter()
            .enumerate()
            .map(entry);
        Ok(Self {
            kind,
            entries: entries.collect::<Result<_>>()?,
        })
    }

    fn request(&self, transport: &Transport) -> Result<Request> {
        let action = format!("send the {}", self.kind);
        let mut request = Request::to(transport, &action, Method::POST, "", &Query::new())?;
        request.writes = self.entries.iter().any(Asked::writes);
        if self.entries.iter().all(|entry| entry.is_repeatable) {
            request.repeat = Repeat::Safe;
        }
        Ok(request.with("prefer", "handling=strict"))
    }

    fn call(transport: &Arc<Transport>, built: Result<(Self, Request)>) -> Call<Answers> {
        let (submission, request) = match built {
            Ok((submission, request)) => (submission, Ok((request, Wanted::default()))),
            Err(error) => (Self::default(), Err(error)),
        };
        let plan = Plan::new(transport, "send the Bundle", request);
        Call::new(plan, |answered| Answers::read(submission, answered))
    }
}

pub(crate) fn submit(transport: &Arc<Transport>, kind: &str, bundle: Node<'_>) -> Call<Answers> {
    let build = || {
        let json = to_json(bundle);
        let submission = Submission::read(&json, &transport.base)?;
        if submission.kind != kind {
            return Err(Error::request(format!(
                "the Bundle is a {}, and not a {kind}",
                submission.kind
            )));
        }
        let request = submission.request(transport)?;
        // In XML, a Bundle can hold only the types that the model has.
        let has_own_type = || {
            bundle
                .all("entry")
                .any(|entry| entry.get("resource").is_some_and(|it| it.other().is_some()))
        };
        let request = match transport.format == Format::Json || has_own_type() {
            true => request.accepting(Format::Json).json(json),
            false => request.resource(bundle, Format::Xml)?,
        };
        Ok((submission, request))
    };
    Submission::call(transport, build())
}

pub(crate) fn submit_json(transport: &Arc<Transport>, json: String) -> Call<Answers> {
    let build = || {
        let submission = Submission::read(&json, &transport.base)?;
        let request = submission.request(transport)?.accepting(Format::Json);
        Ok((submission, request.json(json)))
    };
    Submission::call(transport, build())
}
