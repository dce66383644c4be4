//! From a server's text to a value of the type that was asked for. The generic part is only the last step.

use fhir_core::unstable::json::{self, Members};
use fhir_core::unstable::model::{Content, Field, Node};
use fhir_core::unstable::xml::RootElement;
use fhir_core::unstable::{Format, Mode};
use fhir_core::{FhirResource, Limits, Report};

use crate::{Error, ErrorKind, Result};

/// What an answer must be, beyond what its Rust type says.
#[derive(Clone, Default)]
pub(crate) struct Wanted {
    pub resource_type: Option<String>,
    pub id: Option<String>,
    pub version: Option<String>,
}

impl Wanted {
    pub fn of(resource_type: &str, id: Option<&str>) -> Self {
        Self {
            resource_type: Some(resource_type.to_owned()),
            id: id.map(str::to_owned),
            version: None,
        }
    }

    pub fn check(&self, resource_type: &str, id: Option<&str>) -> Result<()> {
        match (&self.resource_type, self.id.as_deref()) {
            (Some(wanted), _) if wanted != resource_type => Err(wrong_type(wanted)),
            (_, Some(wanted)) if id != Some(wanted) => Err(Error::mismatch(
                "the answer does not have the id that was asked for",
            )),
            _ => Ok(()),
        }
    }

    fn check_resource(&self, resource: Node<'_>) -> Result<()> {
        self.check(resource.type_name(), resource.get_str("id"))?;
        match self.version.as_ref().zip(version_of(resource)) {
            Some((wanted, found)) if *wanted != found => Err(Error::mismatch(
                "the answer is not the version that was asked for",
            )),
            _ => Ok(()),
        }
    }
}

fn wrong_type(wanted: &str) -> Error {
    Error::mismatch(format!("the answer is not of the type {wanted}"))
}

pub(crate) fn version_of(resource: Node<'_>) -> Option<String> {
    match resource.other() {
        Some(other) => Members::parse(Members::parse(other.json()).ok()?.raw("meta")?)
            .ok()?
            .text("versionId"),
        None => resource
            .get("meta")?
            .get_str("versionId")
            .map(str::to_owned),
    }
}

/// The type of the resource in a text, as far as that can be told.
pub(crate) fn type_in(text: &str) -> Option<String> {
    match Format::of(text.as_bytes()) {
        Format::Json => Members::parse(text).ok()?.text("resourceType"),
        Format::Xml => RootElement::of(text).map(|root| root.name.to_owned()),
    }
}

/// How to read, and what lenient reading has left out.
pub(crate) struct Reading {
    pub mode: Mode,
    pub limits: Limits,
    pub dropped: Report,
}

impl Reading {
    pub fn strict(limits: &Limits) -> Self {
        Self {
            mode: Mode::Strict,
            limits: limits.clone(),
            dropped: Report::default(),
        }
    }

    pub fn text<T: FhirResource>(&mut self, text: &str, wanted: &Wanted) -> Result<T> {
        let mut base: Option<T::Base> = None;
        self.fill(&mut base, text, wanted)?;
        conforming(base)
    }

    /// A copy of a resource that was read as part of a Bundle.
    pub fn copy<T: FhirResource>(&mut self, resource: Node<'_>) -> Result<T> {
        let mut base: Option<T::Base> = None;
        self.fill_from(&mut base, resource)?;
        conforming(base)
    }

    fn fill(&mut self, field: &mut dyn Field, text: &str, wanted: &Wanted) -> Result<()> {
        if text.trim_ascii().is_empty() {
            return Err(Error::unreadable("the answer has no resource"));
        }
        let format = Format::of(text.as_bytes());
        self.dropped =
            (format.read(field, text, self.mode, &self.limits)).map_err(|error| {
                match (field.shape().content, type_in(text)) {
                    (Content::One(ty), Some(found)) if found != ty.name() => wrong_type(ty.name())
                        .with(|details| {
                            details.outcome = ty
                                .release()
                                .and_then(|release| crate::outcome::outcome_in(text, release));
                        }),
                    _ => Error::flawed(error),
                }
            })?;
        let read = (*field).iter().next();
        read.map_or(Ok(()), |resource| wanted.check_resource(resource))
    }

    /// A Bundle holds a type that its release lacks as JSON.
    fn fill_from(&mut self, field: &mut dyn Field, resource: Node<'_>) -> Result<()> {
        let variant = match field.shape().content {
            _ if resource.other().is_some() => None,
            Content::Choice(resources) => resources.types().position(|ty| ty == resource.ty()),
            Content::One(ty) => (ty == resource.ty()).then_some(0),
            _ => None,
        };
        match variant {
            Some(variant) if field.add(variant).copy_from(resource) => Ok(()),
            _ => self.fill(field, &json::to_json(resource), &Wanted::default()),
        }
    }
}

/// A base type is only read. A profile is validated too.
fn conforming<T: FhirResource>(base: Option<T::Base>) -> Result<T> {
    let base = base.ok_or_else(|| Error::unreadable("the answer has no resource"))?;
    let value = T::from_base(base).map_err(nonconforming)?;
    if T::profile().is_some() {
        value.validate().into_result().map_err(nonconforming)?;
    }
    Ok(value)
}

fn nonconforming(report: Report) -> Error {
    Error::new(
        ErrorKind::Profile,
        "the answer does not conform to the profile",
    )
    .with(|it| it.report = Some(report))
}
