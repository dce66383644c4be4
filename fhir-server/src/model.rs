//! Between text and the typed model of the release that is served. Nothing outside this file is
//! generic over the release.

use std::borrow::Cow;
use std::time::Instant as Deadline;

use axum::http::StatusCode;
use fhir_core::terminology_service::TerminologyService;
use fhir_core::unstable::model::{Field, Node, NodeMut, ReleaseTable, Value};
use fhir_core::unstable::{Format, Mode, json};
use fhir_resources::{
    FhirType, Issue, Limits, LoadError, Path, ReadError, Release, Report, Severity, Validator,
};

use crate::failure::{Failure, Result, quoted};
use crate::instant::Instant;

/// A release's `Resource`.
trait AnyResource: Send + Sync {
    fn as_node(&self) -> Node<'_>;
    fn as_node_mut(&mut self) -> NodeMut<'_>;
}

impl<T: Value> AnyResource for T {
    fn as_node(&self) -> Node<'_> {
        self.node()
    }

    fn as_node_mut(&mut self) -> NodeMut<'_> {
        self.node_mut()
    }
}

pub(crate) struct Resource(Box<dyn AnyResource>);

impl Resource {
    pub fn node(&self) -> Node<'_> {
        (*self.0).as_node()
    }

    pub fn node_mut(&mut self) -> NodeMut<'_> {
        (*self.0).as_node_mut()
    }

    pub fn to_json(&self) -> String {
        json::to_json(self.node())
    }

    /// Sets what the server assigns. Extensions on those elements stay.
    pub fn stamp(&mut self, id: &str, number: i64, time: Instant) {
        let mut node = self.node_mut();
        node.set("id", id);
        node.set("meta.versionId", &number.to_string());
        node.set("meta.lastUpdated", &time.to_fhir());
    }
}

/// A release's `Validator`, and what else needs its Rust types.
pub(crate) trait Engine: Send + Sync {
    fn table(&self) -> &'static ReleaseTable;
    /// The resource, and what was left out of it.
    fn read(
        &self,
        text: &str,
        mode: Mode,
        limits: &Limits,
    ) -> Result<(Option<Resource>, Report), ReadError>;
    fn validate(&self, resource: &Resource, deadline: Option<Deadline>) -> Report;
    fn validate_text(
        &self,
        text: &str,
        profile: Option<&str>,
        deadline: Option<Deadline>,
    ) -> Result<Report, LoadError>;
    fn outcome(&self, report: &Report) -> String;
    fn terminology(&self) -> TerminologyService;
    /// The JSON of each loaded SearchParameter.
    fn search_parameters(&self) -> Vec<&str>;
    /// Whether a validation calls no code of the user's and compiles no loaded profile.
    fn is_plain(&self) -> bool;
    /// The URL and the type of each loaded profile of a resource.
    fn profiles(&self) -> Vec<(&str, &str)>;
}

impl<R: Release> Engine for Validator<R> {
    fn table(&self) -> &'static ReleaseTable {
        R::table()
    }

    fn read(
        &self,
        text: &str,
        mode: Mode,
        limits: &Limits,
    ) -> Result<(Option<Resource>, Report), ReadError> {
        let mut resource: Option<R::Resource> = None;
        let report = Format::of(text.as_bytes()).read(
            &mut resource as &mut dyn Field,
            text,
            mode,
            limits,
        )?;
        Ok((
            resource.map(|resource| Resource(Box::new(resource))),
            report,
        ))
    }

    fn validate(&self, resource: &Resource, deadline: Option<Deadline>) -> Report {
        fhir_core::unstable::validate_node(self, resource.node(), deadline)
    }

    fn validate_text(
        &self,
        text: &str,
        profile: Option<&str>,
        deadline: Option<Deadline>,
    ) -> Result<Report, LoadError> {
        let validator = deadline.map_or_else(|| self.clone(), |end| self.with_deadline(end));
        match (Format::of(text.as_bytes()), profile) {
            (Format::Json, None) => Ok(validator.validate_json(text)),
            (Format::Xml, None) => Ok(validator.validate_xml(text)),
            (Format::Json, Some(url)) => validator.validate_json_against(text, url),
            (Format::Xml, Some(url)) => validator.validate_xml_against(text, url),
        }
    }

    fn outcome(&self, report: &Report) -> String {
        report.to_outcome::<R>().to_json()
    }

    fn terminology(&self) -> TerminologyService {
        Validator::terminology(self)
    }

    fn search_parameters(&self) -> Vec<&str> {
        fhir_core::unstable::search_parameters(self)
    }

    fn is_plain(&self) -> bool {
        !fhir_core::unstable::has_hooks(self) && self.profiles().is_empty()
    }

    fn profiles(&self) -> Vec<(&str, &str)> {
        fhir_core::unstable::resource_profiles(self)
    }
}

impl dyn Engine {
    /// Reads a client's resource, in either format. Whatever could not be kept is a 400.
    pub fn received(&self, body: &[u8]) -> Result<Resource> {
        let refusal = |report: &Report| Failure::report(StatusCode::BAD_REQUEST, report);
        let mut limits = Limits::default();
        // A large value may not outgrow the memory that was reserved for it.
        if body.len() > 256 << 10 {
            limits.memory_per_byte =
                (crate::memory::weight(body) / body.len()).clamp(8, limits.memory_per_byte);
        }
        let read = self.read(text(body)?, Mode::Strict, &limits);
        let (resource, report) = read.map_err(|error| refusal(error.report()))?;
        resource.ok_or_else(|| refusal(&report))
    }

    /// A client's resource as JSON, which it may be already.
    pub fn as_json<'a>(&self, body: &'a [u8]) -> Result<Cow<'a, str>> {
        Ok(match Format::of(body) {
            Format::Json => text(body)?.into(),
            Format::Xml => self.received(body)?.to_json().into(),
        })
    }

    /// Reads a stored resource, and says whether that is all of it. The rules of reading may have been
    /// looser when it was written.
    pub fn stored(&self, json: &str) -> Result<(Resource, bool)> {
        match self.read(json, Mode::Lenient, &Limits::default()) {
            Ok((Some(resource), left_out)) => Ok((resource, left_out.is_empty())),
            _ => Err(Failure::internal("a stored resource cannot be read")),
        }
    }

    pub fn success(&self, message: &str) -> Issue {
        let issue = self
            .table()
            .resource("OperationOutcome")
            .and_then(|ty| ty.field("issue"));
        let codes = issue.and_then(|issue| {
            issue
                .variants
                .first()?
                .ty
                .field("code")?
                .variants
                .first()?
                .codes
        });
        let has_code = codes.is_some_and(|codes| codes.contains("success"));
        let code = if has_code { "success" } else { "informational" };
        Issue::new(Severity::Information, code, "", Path::default(), message)
    }

    pub fn outcome_of(&self, issues: impl IntoIterator<Item = Issue>) -> String {
        self.outcome(&issues.into_iter().collect())
    }
}

pub(crate) fn text(body: &[u8]) -> Result<&str> {
    if body.is_empty() {
        return Err(Failure::new(
            StatusCode::BAD_REQUEST,
            "required",
            "A resource is needed, and none was sent",
        ));
    }
    let text = str::from_utf8(body)
        .map_err(|error| Failure::invalid(format!("The body is not UTF-8: {error}")))?;
    Ok(text.strip_prefix('\u{feff}').unwrap_or(text))
}

/// The type of the resource in a text. Where that comes first, as it mostly does, the rest is not looked at.
pub(crate) fn resource_type(text: &str) -> Option<Cow<'_, str>> {
    if Format::of(text.as_bytes()) == Format::Xml {
        let root = fhir_core::unstable::xml::RootElement::of(text)?;
        return root.is_resource(|_| false).then_some(root.name.into());
    }
    let first = || {
        let mut tokens = ["{", "\"resourceType\"", ":", "\""].into_iter();
        let rest = tokens.try_fold(text, |rest, token| {
            rest.trim_ascii_start().strip_prefix(token)
        })?;
        Some(rest.split_once('"')?.0).filter(|name| !name.contains('\\'))
    };
    let anywhere = || {
        Some(
            json::Members::parse(text)
                .ok()?
                .text("resourceType")?
                .into(),
        )
    };
    first().map(Cow::Borrowed).or_else(anywhere)
}

pub(crate) fn expect_type(found: &str, expected: &str) -> Result<()> {
    if found != expected {
        return Err(Failure::invalid(format!(
            "The URL is for {expected}, and the resource is {}",
            quoted(found)
        )));
    }
    Ok(())
}
