use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Extension, FhirVersion, GuidePageGeneration,
    Identifier, Meta, Narrative, PublicationStatus, Reference, Resource, ResourceType, SpdxLicense,
    UsageContext, base,
};

/// A set of rules of how a particular interoperability or standards problem is solved - typically
/// through the use of FHIR resources.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/implementationguide.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "ig-2",
    expr = "definition.resource.fhirVersion.all(%context.fhirVersion contains $this)",
    human = "If a resource has a fhirVersion, it must be one of the versions defined for the Implementation Guide"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this implementation guide, represented as a URI (globally unique).
    #[fhir(required, summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the implementation guide (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the implementation guide.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ImplementationGuideVersionAlgorithm>,
    /// Name for this implementation guide (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this implementation guide (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this implementation guide.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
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
    /// Jurisdiction of the authority that maintains the implementation guide (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this implementation guide is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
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

/// The types that `ImplementationGuide.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImplementationGuideVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Another implementation guide that this implementation depends on.
///
/// The element `ImplementationGuide.dependsOn`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.dependsOn",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Why dependency exists.
    pub reason: Option<Markdown>,
}

/// A set of profiles that all resources covered by this implementation guide must conform to.
///
/// The element `ImplementationGuide.global`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.global",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    pub description: Option<Markdown>,
}

/// A resource that is part of the implementation guide.
///
/// The element `ImplementationGuide.definition.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.resource",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Human readable name for the resource.
    pub name: Option<FhirString>,
    /// Reason why included in guide.
    pub description: Option<Markdown>,
    /// Is this an example.
    pub is_example: Option<Boolean>,
    /// Profile(s) this resource is valid against.
    pub profile: Vec<Canonical>,
    /// Grouping this is part of.
    pub grouping_id: Option<Id>,
}

/// A page / section in the implementation guide.
///
/// The element `ImplementationGuide.definition.page`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.page",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ig-3",
    expr = "generation='generated' implies source.empty()",
    human = "Source must be absent if 'generated' is generated"
))]
pub struct ImplementationGuideDefinitionPage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Source for page.
    #[fhir(choice = "source")]
    pub source: Option<ImplementationGuideDefinitionPageSource>,
    /// Name of the page when published.
    #[fhir(required)]
    pub name: Option<Url>,
    /// Short title shown for navigational assistance.
    #[fhir(required)]
    pub title: Option<FhirString>,
    /// A code that indicates how the page is generated.
    #[fhir(required)]
    pub generation: Option<Code<GuidePageGeneration>>,
    /// Nested Pages / Sections.
    pub page: Vec<ImplementationGuideDefinitionPage>,
}

/// The types that `ImplementationGuide.definition.page.source[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImplementationGuideDefinitionPageSource {
    /// `sourceUrl`
    Url(Url),
    /// `sourceString`
    String(FhirString),
    /// `sourceMarkdown`
    Markdown(Markdown),
}

/// A set of parameters that defines how the implementation guide is built.
///
/// The element `ImplementationGuide.definition.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.definition.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Code that identifies parameter.
    #[fhir(required)]
    pub code: Option<Box<Coding>>,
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
    /// Is this an example.
    pub is_example: Option<Boolean>,
    /// Profile(s) this is an example of.
    pub profile: Vec<Canonical>,
    /// Relative path for page in IG.
    pub relative_path: Option<Url>,
}

/// Information about a page within the IG.
///
/// The element `ImplementationGuide.manifest.page`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImplementationGuide.manifest.page",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
