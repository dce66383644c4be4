//! What every derived resource, element and profile can do.

use std::io;

use serde_core::{Deserializer, Serializer};

use crate::base::{Limits, ReadError, Report, WriteError};
use crate::format::xml::{self, Style};
use crate::format::{Mode, json, serde, split};
use crate::model::untyped::{AnOutcome, AnyResource, Subject, Untyped};
use crate::model::{Field, Node, OtherResource, Release, Value};
#[cfg(engine)]
use crate::profile::Profile;

/// A derived struct that is not a profile, or a `Resource` enum.
#[doc(hidden)]
pub trait Derived: Value {
    type Release: Release;
}

/// A value that can be read, written and validated by itself. A profile implements this through its base.
#[doc(hidden)]
pub trait Root: Sized {
    type Release: Release;
    /// The type whose JSON this has: `Self`, or a profile's base.
    type Base: Derived;

    fn with_node<O>(&self, f: impl FnOnce(Node<'_>) -> O) -> O;

    /// What `judge` says of the value. A profile adds what only its struct shows.
    fn judged(&self, judge: impl FnOnce(Node<'_>) -> Report) -> Report {
        self.with_node(judge)
    }

    fn root_name(&self) -> &str {
        Self::Base::NAME
    }

    /// Converts a value that has just been read.
    fn from_base(base: Self::Base) -> Result<Self, Report>;

    #[cfg(engine)]
    fn profile() -> Option<&'static Profile> {
        None
    }
}

impl<T: Derived> Root for T {
    type Release = <T as Derived>::Release;
    type Base = T;

    #[inline]
    fn with_node<O>(&self, f: impl FnOnce(Node<'_>) -> O) -> O {
        f(self.node())
    }

    fn root_name(&self) -> &str {
        self.node().type_name()
    }

    #[inline]
    fn from_base(base: T) -> Result<T, Report> {
        Ok(base)
    }
}

/// Reading, writing and validating. Every derived resource, element and profile has these methods.
///
/// Reading and judging are separate: `from_json` and `from_xml` refuse only what the type cannot hold without loss,
/// and `validate` says whether what it holds is right.
pub trait FhirType: Root {
    /// Reads FHIR JSON. The error lists every problem, each with its path, line and column.
    fn from_json(text: &str) -> Result<Self, ReadError> {
        Self::from_json_with(text, &Limits::DEFAULT)
    }

    /// Reads FHIR JSON within limits other than the default.
    fn from_json_with(text: &str, limits: &Limits) -> Result<Self, ReadError> {
        read(|field| json::read(field, text, Mode::Strict, limits, None)).map(|(value, _)| value)
    }

    /// Reads FHIR JSON from UTF-8 bytes.
    fn from_slice(bytes: &[u8]) -> Result<Self, ReadError> {
        Self::from_json(json::utf8(
            bytes,
            crate::model::type_of::<Self::Base>().name(),
        )?)
    }

    /// Reads what it can, and reports each thing that it left out. It invents no value, so it still
    /// refuses broken JSON, the wrong `resourceType` and a missing bare field.
    fn from_json_lenient(text: &str) -> Result<(Self, Report), ReadError> {
        Self::from_json_lenient_with(text, &Limits::DEFAULT)
    }

    /// Reads what it can, within limits other than the default.
    fn from_json_lenient_with(text: &str, limits: &Limits) -> Result<(Self, Report), ReadError> {
        read(|field| json::read(field, text, Mode::Lenient, limits, None))
    }

    /// Compact JSON: `resourceType` first, then the fields that have a value, in definition order.
    fn to_json(&self) -> String {
        self.with_node(json::to_json)
    }

    /// The same JSON, indented by two spaces.
    fn to_json_pretty(&self) -> String {
        self.with_node(json::to_json_pretty)
    }

    /// Writes compact JSON.
    fn to_writer(&self, mut writer: impl io::Write) -> io::Result<()> {
        writer.write_all(self.to_json().as_bytes())
    }

    /// Reads FHIR XML. The error lists every problem, each with its path, line and column.
    ///
    /// It also refuses what no value would show afterwards: elements out of order and a wrong namespace.
    fn from_xml(text: &str) -> Result<Self, ReadError> {
        Self::from_xml_with(text, &Limits::DEFAULT)
    }

    /// Reads FHIR XML within limits other than the default.
    fn from_xml_with(text: &str, limits: &Limits) -> Result<Self, ReadError> {
        read(|field| xml::read(field, text, Mode::Strict, limits)).map(|(value, _)| value)
    }

    /// Reads FHIR XML from the bytes of a file, in UTF-8, UTF-16 or the encoding that it declares.
    fn from_xml_slice(bytes: &[u8]) -> Result<Self, ReadError> {
        let root = crate::model::type_of::<Self::Base>().name();
        Self::from_xml(&split::decode(bytes).map_err(|error| error.reading(root))?)
    }

    /// Reads what it can, and reports each thing that is wrong. It invents no value, so it still
    /// refuses broken XML, the wrong resource type and a missing bare field.
    fn from_xml_lenient(text: &str) -> Result<(Self, Report), ReadError> {
        Self::from_xml_lenient_with(text, &Limits::DEFAULT)
    }

    /// Reads what it can, within limits other than the default.
    fn from_xml_lenient_with(text: &str, limits: &Limits) -> Result<(Self, Report), ReadError> {
        read(|field| xml::read(field, text, Mode::Lenient, limits))
    }

    /// XML on one line but for a narrative's own line ends, with no declaration.
    ///
    /// # Errors
    /// If the value has what XML cannot hold, such as a control character or a narrative that is not well-formed.
    fn to_xml(&self) -> Result<String, WriteError> {
        self.with_node(|node| xml::to_xml(node, Style::Compact))
    }

    /// The same XML, indented by two spaces. A narrative keeps its own white space.
    fn to_xml_pretty(&self) -> Result<String, WriteError> {
        self.with_node(|node| xml::to_xml(node, Style::Pretty))
    }

    /// Writes compact XML. If the value has none, nothing is written, and the error holds the [`WriteError`].
    fn to_xml_writer(&self, mut writer: impl io::Write) -> io::Result<()> {
        let unfit = |error| io::Error::new(io::ErrorKind::InvalidData, error);
        writer.write_all(self.to_xml().map_err(unfit)?.as_bytes())
    }

    /// Checks every rule, through all nested, contained and bundled resources.
    #[cfg(engine)]
    fn validate(&self) -> Report {
        self.judged(|node| {
            crate::validate::run(
                <Self::Release as crate::model::ReleaseTables>::table(),
                node,
                Self::profile(),
            )
        })
    }

    /// This type's JSON Schema (draft 7). Its `description` lists the rules that a schema cannot hold.
    #[cfg(engine)]
    fn json_schema() -> String {
        crate::schema::json_schema(<Self::Base as Value>::content(), Self::profile())
    }
}

impl<T: Root> FhirType for T {}

/// A datatype or a backbone element. `#[derive(FhirElement)]` implements it.
pub trait FhirElement: FhirType {}

/// A resource. `#[derive(FhirResource)]` implements it, and so does each release's `Resource`.
pub trait FhirResource: FhirType {
    /// The `resourceType` that its JSON has.
    fn resource_type(&self) -> &str {
        self.root_name()
    }
}

#[doc(hidden)]
impl<R: Release, S: Subject> Derived for Untyped<R, S> {
    type Release = R;
}

#[doc(hidden)]
impl<R: Release> FhirResource for Untyped<R, AnyResource> {}

#[doc(hidden)]
impl<R: Release> FhirResource for Untyped<R, AnOutcome> {}

/// The value that `fill` reads into a field, and what it left out.
pub(crate) fn read<T: Root>(
    fill: impl FnOnce(&mut dyn Field) -> Result<Report, ReadError>,
) -> Result<(T, Report), ReadError> {
    let mut base: Option<T::Base> = None;
    let dropped = fill(&mut base)?;
    let Some(base) = base else {
        return Err(ReadError { report: dropped });
    };
    match T::from_base(base) {
        Ok(value) => Ok((value, dropped)),
        Err(report) => Err(ReadError {
            report: dropped.into_iter().chain(report).collect(),
        }),
    }
}

impl OtherResource {
    /// Holds a derived resource.
    pub fn new(resource: &impl FhirResource) -> Self {
        resource.with_node(|node| {
            Self::from_parts(
                node.type_name().to_owned(),
                node.get_str("id").map(str::to_owned),
                json::to_json(node),
            )
        })
    }

    /// Reads it as a derived resource.
    pub fn parse<T: FhirResource>(&self) -> Result<T, ReadError> {
        T::from_json(self.json())
    }
}

/// For a derived `Serialize`.
pub fn serialize<T: Root, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    value.with_node(|node| serde::serialize_node(node, serializer))
}

/// For a derived `Deserialize`.
pub fn deserialize<'de, T: Root, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    serde::deserialize_with(deserializer, T::from_json)
}
