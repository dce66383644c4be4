//! [Bulk Data](https://hl7.org/fhir/uv/bulkdata/export.html): start an export, wait for it, and stream its files.
//!
//! ```no_run
//! use fhir_client::export::Export;
//! use fhir_client::r5::Patient;
//! use fhir_client::{Client, R5};
//!
//! let client = Client::<R5>::new("https://fhir.example.org")?;
//! let job = client.export(&Export::patients().of_type::<Patient>()).wait()?;
//! for file in job.manifest().wait()?.output() {
//!     for patient in file.resources::<Patient>().blocking() {
//!         println!("{:?}", patient?.birth_date);
//!     }
//! }
//! # Ok::<(), fhir_client::Error>(())
//! ```

mod file;
mod job;
mod manifest;

use std::fmt;
use std::sync::Arc;

use fhir_core::FhirResource;
use fhir_core::primitives::Moment;
use fhir_core::search::Query;
use fhir_core::unstable::Format;
use fhir_resources::search::Search;
use fhir_resources::search::exchange::{check_criteria, instance, type_name};
use reqwest::Method;

pub use file::{Download, File};
pub use job::{Job, Progress};
pub use manifest::Manifest;

use crate::call::Plan;
use crate::http::{Repeat, Request, Transport};
use crate::interaction::path_of;
use crate::reading::Wanted;
use crate::{Call, Error, Result};

/// What to export. A wrong part is reported when the export is started. `Debug` shows no value.
#[derive(Clone)]
#[must_use]
pub struct Export {
    /// The path before `$export`, with its `/`.
    level: String,
    types: Vec<String>,
    parameters: Query,
    fault: Option<String>,
}

impl Export {
    fn at(level: Result<String>) -> Self {
        Self {
            fault: level.as_ref().err().map(Error::to_string),
            level: level.unwrap_or_default(),
            types: Vec::new(),
            parameters: Query::new(),
        }
    }

    fn unless(mut self, is_wrong: bool, fault: &str) -> Self {
        self.fault = self.fault.or(is_wrong.then(|| fault.to_owned()));
        self
    }

    /// All that the server holds.
    pub fn system() -> Self {
        Self::at(Ok(String::new()))
    }

    /// The records of all patients.
    pub fn patients() -> Self {
        Self::at(Ok("Patient/".to_owned()))
    }

    /// The record of one patient. The specification has no such export, but many servers do.
    pub fn patient(id: &str) -> Self {
        Self::at(path_of(Some("Patient"), id).map(|path| path + "/"))
    }

    /// The records of the members of a Group.
    pub fn group(id: &str) -> Self {
        Self::at(path_of(Some("Group"), id).map(|path| path + "/"))
    }

    /// `_type`: exports this type, with any others that are named, and not all.
    pub fn of_type<T: FhirResource>(self) -> Self {
        self.of_type_named(type_name::<T>().unwrap_or_default())
    }

    /// The same, by the type's name.
    pub fn of_type_named(mut self, name: &str) -> Self {
        self.types.push(name.to_owned());
        self.unless(
            instance(name, "1").is_none(),
            "a type must be a name such as Patient",
        )
    }

    fn time(self, name: &str, instant: &str) -> Self {
        let is_instant = Moment::parse_date_time(instant)
            .is_ok_and(|it| it.second.is_some() && it.offset_minutes.is_some());
        let fault = format!("{name} must be an instant such as 2026-03-14T09:30:00Z");
        self.unless(!is_instant, &fault).parameter(name, instant)
    }

    /// `_since`: only what has changed after this instant, such as an earlier export's [transaction time](Manifest::transaction_time).
    pub fn since(self, instant: &str) -> Self {
        self.time("_since", instant)
    }

    /// `_until`: only what was last changed before this instant.
    pub fn until(self, instant: &str) -> Self {
        self.time("_until", instant)
    }

    /// `_typeFilter`: of this type, only the resources that meet the criteria, or those of another filter.
    pub fn filter<T: FhirResource>(self, criteria: &Search<T>) -> Self {
        match criteria.url() {
            Ok(url) => self.filter_text(&url),
            Err(error) => self.unless(true, &error.to_string()),
        }
    }

    /// The same for one search as a URL has it, such as `Observation?status=final`.
    pub fn filter_text(self, search: &str) -> Self {
        let parts = search
            .split_once('?')
            .filter(|(name, _)| instance(name, "1").is_some());
        match parts
            .filter(|(_, query)| !query.contains('?'))
            .and_then(|(_, query)| query.parse().ok())
            .map(|query| check_criteria(&query))
        {
            // Up to version 2 of Bulk Data, a bare comma starts another search.
            Some(Ok(())) => self.parameter("_typeFilter", &search.replace(',', "%2C")),
            Some(Err(error)) => self.unless(true, &error.to_string()),
            None => self.unless(
                true,
                "a filter must be one search, such as Observation?status=final",
            ),
        }
    }

    /// Adds any other parameter, such as `_elements`.
    pub fn parameter(mut self, name: &str, value: &str) -> Self {
        self.parameters.push(name, value);
        self.unless(
            name.is_empty() || value.trim().is_empty(),
            "a parameter is empty, and a server would ignore it",
        )
    }

    /// The URL that starts it, relative to a server's base.
    ///
    /// # Errors
    /// If a part of it is wrong.
    pub fn url(&self) -> Result<String> {
        let query = self.query()?.to_string();
        Ok(format!("{}$export?{query}", self.level)
            .trim_end_matches('?')
            .to_owned())
    }

    fn query(&self) -> Result<Query> {
        if let Some(fault) = &self.fault {
            return Err(Error::request(fault));
        }
        let mut query = self.parameters.clone();
        if !self.types.is_empty() {
            query.push("_type", self.types.join(","));
        }
        Ok(query)
    }

    fn request(&self, transport: &Transport, action: &str) -> Result<Request> {
        let path = format!("{}$export", self.level);
        let request = Request::to(transport, action, Method::GET, &path, &self.query()?)?;
        // Strict handling is the default of Bulk Data, and some servers take no other text in this header.
        let request = request
            .accepting(Format::Json)
            .with("prefer", "respond-async");
        Ok(Request {
            writes: true,
            ..request
        }
        .repeat(Repeat::Unsafe))
    }

    pub(crate) fn start(&self, transport: &Arc<Transport>) -> Call<Job> {
        let action = "start the export";
        let request = self
            .request(transport, action)
            .map(|request| (request, Wanted::default()));
        Call::new(Plan::new(transport, action, request), |answered| {
            let reply = &answered.reply;
            let status_url = reply
                .header("content-location")
                .filter(|_| reply.status == 202);
            let status_url = status_url
                .ok_or_else(|| Error::mismatch("the answer is not a 202 with a status URL"))?;
            Job::resume(&answered.transport, reply.link(status_url)?.as_str())
        })
    }
}

impl fmt::Debug for Export {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Export")
            .field("types", &self.types)
            .finish_non_exhaustive()
    }
}
