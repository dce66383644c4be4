use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Annotation, Attachment, CodeableConcept, ContactDetail, ContactPoint, Extension,
    HumanName, Identifier, Meta, Narrative, Period, PublicationStatus, Reference, Resource,
    UsageContext, base,
};

/// The Citation Resource enables reference to any knowledge artifact for purposes of identification
/// and attribution.
///
/// See <https://hl7.org/fhir/R4B/citation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct Citation {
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
    /// Canonical identifier for this citation, represented as a globally unique URI.
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Identifier for the Citation resource itself.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the citation.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this citation (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this citation (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this summary.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The publisher of the Citation, not the publisher of the article or artifact being cited.
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher of the Citation Resource.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the citation.
    pub description: Option<Markdown>,
    /// The context that the Citation Resource content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for citation (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this citation is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions for the Citation, not for the cited artifact.
    pub copyright: Option<Markdown>,
    /// When the citation was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the citation was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the citation is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Who authored the Citation.
    pub author: Vec<ContactDetail>,
    /// Who edited the Citation.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the Citation.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the Citation.
    pub endorser: Vec<ContactDetail>,
    /// A human-readable display of the citation.
    pub summary: Vec<CitationSummary>,
    /// The assignment to an organizing scheme.
    pub classification: Vec<CitationClassification>,
    /// Used for general notes and annotations not coded elsewhere.
    pub note: Vec<Annotation>,
    /// The status of the citation.
    pub current_state: Vec<CodeableConcept>,
    /// An effective date or period for a status of the citation.
    pub status_date: Vec<CitationStatusDate>,
    /// Artifact related to the Citation Resource.
    pub relates_to: Vec<CitationRelatesTo>,
    /// The article or artifact being described.
    pub cited_artifact: Option<Box<CitationCitedArtifact>>,
}

/// A human-readable display of the citation.
///
/// The element `Citation.summary`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.summary",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationSummary {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Format for display of the citation.
    pub style: Option<Box<CodeableConcept>>,
    /// The human-readable display of the citation.
    #[fhir(required, summary)]
    pub text: Option<Markdown>,
}

/// The assignment to an organizing scheme.
///
/// The element `Citation.classification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.classification",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationClassification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of classifier (e.g. publication type, keyword).
    pub r#type: Option<Box<CodeableConcept>>,
    /// The specific classification value.
    pub classifier: Vec<CodeableConcept>,
}

/// An effective date or period for a status of the citation.
///
/// The element `Citation.statusDate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.statusDate",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationStatusDate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of the status.
    #[fhir(required)]
    pub activity: Option<Box<CodeableConcept>>,
    /// Either occurred or expected.
    pub actual: Option<Boolean>,
    /// When the status started and/or ended.
    #[fhir(required)]
    pub period: Option<Box<Period>>,
}

/// Artifact related to the Citation Resource.
///
/// The element `Citation.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.relatesTo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How the Citation resource relates to the target artifact.
    #[fhir(required)]
    pub relationship_type: Option<Box<CodeableConcept>>,
    /// The clasification of the related artifact.
    pub target_classifier: Vec<CodeableConcept>,
    /// The article or artifact that the Citation Resource is related to.
    #[fhir(choice = "target", required)]
    pub target: Option<CitationRelatesToTarget>,
}

/// The types that `Citation.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CitationRelatesToTarget {
    /// `targetUri`
    Uri(Uri),
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    Reference(Box<Reference>),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
}

/// The article or artifact being described.
///
/// The element `Citation.citedArtifact`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// May include DOI, PMID, PMCID, etc.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// May include trial registry identifiers.
    #[fhir(summary)]
    pub related_identifier: Vec<Identifier>,
    /// When the cited artifact was accessed.
    #[fhir(summary)]
    pub date_accessed: Option<DateTime>,
    /// The defined version of the cited artifact.
    pub version: Option<Box<CitationCitedArtifactVersion>>,
    /// The status of the cited artifact.
    pub current_state: Vec<CodeableConcept>,
    /// An effective date or period for a status of the cited artifact.
    pub status_date: Vec<CitationCitedArtifactStatusDate>,
    /// The title details of the article or artifact.
    pub title: Vec<CitationCitedArtifactTitle>,
    /// Summary of the article or artifact.
    pub r#abstract: Vec<CitationCitedArtifactAbstract>,
    /// The component of the article or artifact.
    pub part: Option<Box<CitationCitedArtifactPart>>,
    /// The artifact related to the cited artifact.
    pub relates_to: Vec<CitationCitedArtifactRelatesTo>,
    /// If multiple, used to represent alternative forms of the article that are not separate
    /// citations.
    pub publication_form: Vec<CitationCitedArtifactPublicationForm>,
    /// Used for any URL for the article or artifact cited.
    pub web_location: Vec<CitationCitedArtifactWebLocation>,
    /// The assignment to an organizing scheme.
    pub classification: Vec<CitationCitedArtifactClassification>,
    /// Attribution of authors and other contributors.
    pub contributorship: Option<Box<CitationCitedArtifactContributorship>>,
    /// Any additional information or content for the article or artifact.
    pub note: Vec<Annotation>,
}

/// The defined version of the cited artifact.
///
/// The element `Citation.citedArtifact.version`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.version",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactVersion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The version number or other version identifier.
    #[fhir(required)]
    pub value: Option<FhirString>,
    /// Citation for the main version of the cited artifact.
    #[fhir(target = ["Citation"])]
    pub base_citation: Option<Box<Reference>>,
}

/// An effective date or period for a status of the cited artifact.
///
/// The element `Citation.citedArtifact.statusDate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.statusDate",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactStatusDate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of the status.
    #[fhir(required)]
    pub activity: Option<Box<CodeableConcept>>,
    /// Either occurred or expected.
    pub actual: Option<Boolean>,
    /// When the status started and/or ended.
    #[fhir(required)]
    pub period: Option<Box<Period>>,
}

/// The title details of the article or artifact.
///
/// The element `Citation.citedArtifact.title`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.title",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactTitle {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of title.
    pub r#type: Vec<CodeableConcept>,
    /// Used to express the specific language.
    pub language: Option<Box<CodeableConcept>>,
    /// The title of the article or artifact.
    #[fhir(required)]
    pub text: Option<Markdown>,
}

/// Summary of the article or artifact.
///
/// The element `Citation.citedArtifact.abstract`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.abstract",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactAbstract {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of abstract.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Used to express the specific language.
    pub language: Option<Box<CodeableConcept>>,
    /// Abstract content.
    #[fhir(required)]
    pub text: Option<Markdown>,
    /// Copyright notice for the abstract.
    pub copyright: Option<Markdown>,
}

/// The component of the article or artifact.
///
/// The element `Citation.citedArtifact.part`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.part",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactPart {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of component.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The specification of the component.
    pub value: Option<FhirString>,
    /// The citation for the full article or artifact.
    #[fhir(target = ["Citation"])]
    pub base_citation: Option<Box<Reference>>,
}

/// The artifact related to the cited artifact.
///
/// The element `Citation.citedArtifact.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.relatesTo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// How the cited artifact relates to the target artifact.
    #[fhir(required)]
    pub relationship_type: Option<Box<CodeableConcept>>,
    /// The clasification of the related artifact.
    pub target_classifier: Vec<CodeableConcept>,
    /// The article or artifact that the cited artifact is related to.
    #[fhir(choice = "target", required)]
    pub target: Option<CitationCitedArtifactRelatesToTarget>,
}

/// The types that `Citation.citedArtifact.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CitationCitedArtifactRelatesToTarget {
    /// `targetUri`
    Uri(Uri),
    /// `targetIdentifier`
    Identifier(Box<Identifier>),
    /// `targetReference`
    Reference(Box<Reference>),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
}

/// If multiple, used to represent alternative forms of the article that are not separate citations.
///
/// The element `Citation.citedArtifact.publicationForm`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.publicationForm",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactPublicationForm {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The collection the cited article or artifact is published in.
    pub published_in: Option<Box<CitationCitedArtifactPublicationFormPublishedIn>>,
    /// The specific issue in which the cited article resides.
    pub periodic_release: Option<Box<CitationCitedArtifactPublicationFormPeriodicRelease>>,
    /// The date the article was added to the database, or the date the article was released.
    pub article_date: Option<DateTime>,
    /// The date the article was last revised or updated in the database.
    pub last_revision_date: Option<DateTime>,
    /// Language in which this form of the article is published.
    pub language: Vec<CodeableConcept>,
    /// Entry number or identifier for inclusion in a database.
    pub accession_number: Option<FhirString>,
    /// Used for full display of pagination.
    pub page_string: Option<FhirString>,
    /// Used for isolated representation of first page.
    pub first_page: Option<FhirString>,
    /// Used for isolated representation of last page.
    pub last_page: Option<FhirString>,
    /// Number of pages or screens.
    pub page_count: Option<FhirString>,
    /// Copyright notice for the full article or artifact.
    pub copyright: Option<Markdown>,
}

/// The collection the cited article or artifact is published in.
///
/// The element `Citation.citedArtifact.publicationForm.publishedIn`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.publicationForm.publishedIn",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactPublicationFormPublishedIn {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Kind of container (e.g. Periodical, database, or book).
    pub r#type: Option<Box<CodeableConcept>>,
    /// Journal identifiers include ISSN, ISO Abbreviation and NLMuniqueID; Book identifiers include
    /// ISBN.
    pub identifier: Vec<Identifier>,
    /// Name of the database or title of the book or journal.
    pub title: Option<FhirString>,
    /// Name of the publisher.
    #[fhir(target = ["Organization"])]
    pub publisher: Option<Box<Reference>>,
    /// Geographic location of the publisher.
    pub publisher_location: Option<FhirString>,
}

/// The specific issue in which the cited article resides.
///
/// The element `Citation.citedArtifact.publicationForm.periodicRelease`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.publicationForm.periodicRelease",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactPublicationFormPeriodicRelease {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Internet or Print.
    pub cited_medium: Option<Box<CodeableConcept>>,
    /// Volume number of journal in which the article is published.
    pub volume: Option<FhirString>,
    /// Issue, part or supplement of journal in which the article is published.
    pub issue: Option<FhirString>,
    /// Defining the date on which the issue of the journal was published.
    pub date_of_publication:
        Option<Box<CitationCitedArtifactPublicationFormPeriodicReleaseDateOfPublication>>,
}

/// Defining the date on which the issue of the journal was published.
///
/// The element `Citation.citedArtifact.publicationForm.periodicRelease.dateOfPublication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.publicationForm.periodicRelease.dateOfPublication",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactPublicationFormPeriodicReleaseDateOfPublication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Date on which the issue of the journal was published.
    pub date: Option<Date>,
    /// Year on which the issue of the journal was published.
    pub year: Option<FhirString>,
    /// Month on which the issue of the journal was published.
    pub month: Option<FhirString>,
    /// Day on which the issue of the journal was published.
    pub day: Option<FhirString>,
    /// Season on which the issue of the journal was published.
    pub season: Option<FhirString>,
    /// Text representation of the date of which the issue of the journal was published.
    pub text: Option<FhirString>,
}

/// Used for any URL for the article or artifact cited.
///
/// The element `Citation.citedArtifact.webLocation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.webLocation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactWebLocation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code the reason for different URLs, e.g. abstract and full-text.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The specific URL.
    pub url: Option<Uri>,
}

/// The assignment to an organizing scheme.
///
/// The element `Citation.citedArtifact.classification`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.classification",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactClassification {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of classifier (e.g. publication type, keyword).
    pub r#type: Option<Box<CodeableConcept>>,
    /// The specific classification value.
    pub classifier: Vec<CodeableConcept>,
    /// Provenance and copyright of classification.
    pub who_classified: Option<Box<CitationCitedArtifactClassificationWhoClassified>>,
}

/// Provenance and copyright of classification.
///
/// The element `Citation.citedArtifact.classification.whoClassified`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.classification.whoClassified",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactClassificationWhoClassified {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Person who created the classification.
    #[fhir(target = ["Person", "Practitioner"])]
    pub person: Option<Box<Reference>>,
    /// Organization who created the classification.
    #[fhir(target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// The publisher of the classification, not the publisher of the article or artifact being
    /// cited.
    #[fhir(target = ["Organization"])]
    pub publisher: Option<Box<Reference>>,
    /// Rights management statement for the classification.
    pub classifier_copyright: Option<FhirString>,
    /// Acceptable to re-use the classification.
    pub free_to_share: Option<Boolean>,
}

/// This element is used to list authors and other contributors, their contact information, specific
/// contributions, and summary statements.
///
/// The element `Citation.citedArtifact.contributorship`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactContributorship {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Indicates if the list includes all authors and/or contributors.
    pub complete: Option<Boolean>,
    /// An individual entity named in the list.
    pub entry: Vec<CitationCitedArtifactContributorshipEntry>,
    /// Used to record a display of the author/contributor list without separate coding for each
    /// list member.
    pub summary: Vec<CitationCitedArtifactContributorshipSummary>,
}

/// An individual entity named in the author list or contributor list.
///
/// The element `Citation.citedArtifact.contributorship.entry`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.entry",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactContributorshipEntry {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A name associated with the person.
    pub name: Option<Box<HumanName>>,
    /// Initials for forename.
    pub initials: Option<FhirString>,
    /// Used for collective or corporate name as an author.
    pub collective_name: Option<FhirString>,
    /// Author identifier, eg ORCID.
    pub identifier: Vec<Identifier>,
    /// Organizational affiliation.
    pub affiliation_info: Vec<CitationCitedArtifactContributorshipEntryAffiliationInfo>,
    /// Physical mailing address.
    pub address: Vec<Address>,
    /// Email or telephone contact methods for the author or contributor.
    pub telecom: Vec<ContactPoint>,
    /// The specific contribution.
    pub contribution_type: Vec<CodeableConcept>,
    /// The role of the contributor (e.g. author, editor, reviewer).
    pub role: Option<Box<CodeableConcept>>,
    /// Contributions with accounting for time or number.
    pub contribution_instance: Vec<CitationCitedArtifactContributorshipEntryContributionInstance>,
    /// Indication of which contributor is the corresponding contributor for the role.
    pub corresponding_contact: Option<Boolean>,
    /// Used to code order of authors.
    pub list_order: Option<PositiveInt>,
}

/// Organization affiliated with the entity.
///
/// The element `Citation.citedArtifact.contributorship.entry.affiliationInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.entry.affiliationInfo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactContributorshipEntryAffiliationInfo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Display for the organization.
    pub affiliation: Option<FhirString>,
    /// Role within the organization, such as professional title.
    pub role: Option<FhirString>,
    /// Identifier for the organization.
    pub identifier: Vec<Identifier>,
}

/// Contributions with accounting for time or number.
///
/// The element `Citation.citedArtifact.contributorship.entry.contributionInstance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.entry.contributionInstance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactContributorshipEntryContributionInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The specific contribution.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The time that the contribution was made.
    pub time: Option<DateTime>,
}

/// Used to record a display of the author/contributor list without separate coding for each list
/// member.
///
/// The element `Citation.citedArtifact.contributorship.summary`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.summary",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CitationCitedArtifactContributorshipSummary {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Either authorList or contributorshipStatement.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The format for the display string.
    pub style: Option<Box<CodeableConcept>>,
    /// Used to code the producer or rule for creating the display string.
    pub source: Option<Box<CodeableConcept>>,
    /// The display string for the author list, contributor list, or contributorship statement.
    #[fhir(required)]
    pub value: Option<Markdown>,
}
