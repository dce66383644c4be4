use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, Extension, FhirVersion, GuidePageGeneration,
    GuideParameterCode, Meta, Narrative, PublicationStatus, Reference, Resource, ResourceType,
    SpdxLicense, UsageContext, base,
};

/// A set of rules of how a particular interoperability or standards problem is solved - typically
/// through the use of FHIR resources.
///
/// See <https://hl7.org/fhir/R4B/implementationguide.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ig-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "ig-2",
    expr = "definition.resource.fhirVersion.all(%context.fhirVersion contains $this)",
    human = "If a resource has a fhirVersion, it must be oe of the versions defined for the Implementation Guide"
))]
pub struct ImplementationGuide {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this implementation guide, represented as a URI (globally unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Business version of the implementation guide.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this implementation guide (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this implementation guide (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this implementation guide.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the implementation guide.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for implementation guide (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// NPM Package name for IG.
    #[fhir(required, summary)]
    pub package_id: Option<Id>,
    /// SPDX license code for this IG (or not-open-source).
    #[fhir(summary)]
    pub license: Option<Code<SpdxLicense>>,
    /// FHIR Version(s) this Implementation Guide targets.
    #[fhir(required, summary)]
    pub fhir_version: Vec<Code<FhirVersion>>,
    /// Another Implementation guide this depends on.
    #[fhir(summary)]
    pub depends_on: Vec<ImplementationGuideDependsOn>,
    /// Profiles that apply globally.
    #[fhir(summary)]
    pub global: Vec<ImplementationGuideGlobal>,
    /// Information needed to build the IG.
    pub definition: Option<Box<ImplementationGuideDefinition>>,
    /// Information about an assembled IG.
    pub manifest: Option<Box<ImplementationGuideManifest>>,
}

/// Another implementation guide that this implementation depends on.
///
/// The element `ImplementationGuide.dependsOn`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.dependsOn",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideDependsOn {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identity of the IG that this depends on.
    #[fhir(required, summary)]
    pub uri: Option<Canonical>,
    /// NPM Package name for IG this depends on.
    #[fhir(summary)]
    pub package_id: Option<Id>,
    /// Version of the IG.
    #[fhir(summary)]
    pub version: Option<FhirString>,
}

/// A set of profiles that all resources covered by this implementation guide must conform to.
///
/// The element `ImplementationGuide.global`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.global",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideGlobal {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type this profile applies to.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ResourceType>>,
    /// Profile that all resources must conform to.
    #[fhir(required, summary)]
    pub profile: Option<Canonical>,
}

/// The information needed by an IG publisher tool to publish the whole implementation guide.
///
/// The element `ImplementationGuide.definition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ig-1",
    expr = "resource.groupingId.all(%context.grouping.id contains $this)",
    human = "If a resource has a groupingId, it must refer to a grouping defined in the Implementation Guide"
))]
pub struct ImplementationGuideDefinition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Grouping used to present related resources in the IG.
    pub grouping: Vec<ImplementationGuideDefinitionGrouping>,
    /// Resource in the implementation guide.
    #[fhir(required)]
    pub resource: Vec<ImplementationGuideDefinitionResource>,
    /// Page/Section in the Guide.
    pub page: Option<Box<ImplementationGuideDefinitionPage>>,
    /// Defines how IG is built by tools.
    pub parameter: Vec<ImplementationGuideDefinitionParameter>,
    /// A template for building resources.
    pub template: Vec<ImplementationGuideDefinitionTemplate>,
}

/// A logical group of resources.
///
/// The element `ImplementationGuide.definition.grouping`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.grouping",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideDefinitionGrouping {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Descriptive name for the package.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Human readable text describing the package.
    pub description: Option<FhirString>,
}

/// A resource that is part of the implementation guide.
///
/// The element `ImplementationGuide.definition.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.resource",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideDefinitionResource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Location of the resource.
    #[fhir(required)]
    pub reference: Option<Box<Reference>>,
    /// Versions this applies to (if different to IG).
    pub fhir_version: Vec<Code<FhirVersion>>,
    /// Human Name for the resource.
    pub name: Option<FhirString>,
    /// Reason why included in guide.
    pub description: Option<FhirString>,
    /// Is an example/What is this an example of?
    #[fhir(choice = "example")]
    pub example: Option<ImplementationGuideDefinitionResourceExample>,
    /// Grouping this is part of.
    pub grouping_id: Option<Id>,
}

/// The types that `ImplementationGuide.definition.resource.example[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImplementationGuideDefinitionResourceExample {
    /// `exampleBoolean`
    Boolean(Boolean),
    /// `exampleCanonical`
    Canonical(Canonical),
}

/// A page / section in the implementation guide.
///
/// The element `ImplementationGuide.definition.page`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.page",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideDefinitionPage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Where to find that page.
    #[fhir(choice = "name", required)]
    pub name: Option<ImplementationGuideDefinitionPageName>,
    /// Short title shown for navigational assistance.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// A code that indicates how the page is generated.
    #[fhir(required)]
    pub generation: Option<Code<GuidePageGeneration>>,
    /// Nested Pages / Sections.
    pub page: Vec<ImplementationGuideDefinitionPage>,
}

/// The types that `ImplementationGuide.definition.page.name[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImplementationGuideDefinitionPageName {
    /// `nameUrl`
    Url(Url),
    /// `nameReference`
    #[fhir(target = ["Binary"])]
    Reference(Box<Reference>),
}

/// Defines how IG is built by tools.
///
/// The element `ImplementationGuide.definition.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.parameter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideDefinitionParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// apply | path-resource | path-pages | path-tx-cache | expansion-parameter | rule-broken-links |
    /// generate-xml | generate-json | generate-turtle | html-template.
    #[fhir(required)]
    pub code: Option<Code<GuideParameterCode>>,
    /// Value for named type.
    #[fhir(required)]
    pub value: Option<FhirString>,
}

/// A template for building resources.
///
/// The element `ImplementationGuide.definition.template`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.template",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideDefinitionTemplate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of template specified.
    #[fhir(required)]
    pub code: Option<Code>,
    /// The source location for the template.
    #[fhir(required)]
    pub source: Option<FhirString>,
    /// The scope in which the template applies.
    pub scope: Option<FhirString>,
}

/// Information about an assembled implementation guide, created by the publication tooling.
///
/// The element `ImplementationGuide.manifest`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.manifest",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideManifest {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Location of rendered implementation guide.
    #[fhir(summary)]
    pub rendering: Option<Url>,
    /// Resource in the implementation guide.
    #[fhir(required, summary)]
    pub resource: Vec<ImplementationGuideManifestResource>,
    /// HTML page within the parent IG.
    pub page: Vec<ImplementationGuideManifestPage>,
    /// Image within the IG.
    pub image: Vec<FhirString>,
    /// Additional linkable file in IG.
    pub other: Vec<FhirString>,
}

/// A resource that is part of the implementation guide.
///
/// The element `ImplementationGuide.manifest.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.manifest.resource",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideManifestResource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Location of the resource.
    #[fhir(required, summary)]
    pub reference: Option<Box<Reference>>,
    /// Is an example/What is this an example of?
    #[fhir(choice = "example")]
    pub example: Option<ImplementationGuideManifestResourceExample>,
    /// Relative path for page in IG.
    pub relative_path: Option<Url>,
}

/// The types that `ImplementationGuide.manifest.resource.example[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImplementationGuideManifestResourceExample {
    /// `exampleBoolean`
    Boolean(Boolean),
    /// `exampleCanonical`
    Canonical(Canonical),
}

/// Information about a page within the IG.
///
/// The element `ImplementationGuide.manifest.page`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.manifest.page",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImplementationGuideManifestPage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// HTML page name.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Title of the page, for references.
    pub title: Option<FhirString>,
    /// Anchor available on the page.
    pub anchor: Vec<FhirString>,
}
