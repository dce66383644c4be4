use crate::r5::prelude::*;
use crate::r5::{
    Annotation, Attachment, CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta,
    Narrative, Period, PublicationStatus, Reference, RelatedArtifact, RelatedArtifactTypeExpanded,
    Resource, UsageContext, base,
};

/// The Citation Resource enables reference to any knowledge artifact for purposes of identification
/// and attribution.
///
/// See <https://hl7.org/fhir/R5/citation.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this citation record, represented as a globally unique URI.
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Identifier for the citation record itself.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the citation record.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<CitationVersionAlgorithm>,
    /// Name for this citation record (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this citation record (human friendly).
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
    /// The publisher of the citation record, not the publisher of the article or artifact being
    /// cited.
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher of the citation record.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the citation.
    pub description: Option<Markdown>,
    /// The context that the citation record content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for citation record (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this citation is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions for the citation record, not for the cited artifact.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s) for the ciation record, not for the cited artifact.
    pub copyright_label: Option<FhirString>,
    /// When the citation record was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the citation record was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the citation record is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Who authored the citation record.
    pub author: Vec<ContactDetail>,
    /// Who edited the citation record.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the citation record.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the citation record.
    pub endorser: Vec<ContactDetail>,
    /// A human-readable display of key concepts to represent the citation.
    pub summary: Vec<CitationSummary>,
    /// The assignment to an organizing scheme.
    pub classification: Vec<CitationClassification>,
    /// Used for general notes and annotations not coded elsewhere.
    pub note: Vec<Annotation>,
    /// The status of the citation record.
    pub current_state: Vec<CodeableConcept>,
    /// An effective date or period for a status of the citation record.
    pub status_date: Vec<CitationStatusDate>,
    /// Artifact related to the citation record.
    pub related_artifact: Vec<RelatedArtifact>,
    /// The article or artifact being described.
    pub cited_artifact: Option<Box<CitationCitedArtifact>>,
}

/// The types that `Citation.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum CitationVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A human-readable display of key concepts to represent the citation.
///
/// The element `Citation.summary`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.summary",
    extends = base::BackboneElement,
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
    /// Format for display of the citation summary.
    pub style: Option<Box<CodeableConcept>>,
    /// The human-readable display of the citation summary.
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

/// The state or status of the citation record paired with an effective date or period for that
/// state.
///
/// The element `Citation.statusDate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.statusDate",
    extends = base::BackboneElement,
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

/// The article or artifact being described.
///
/// The element `Citation.citedArtifact`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact",
    extends = base::BackboneElement,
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
    /// Unique identifier. May include DOI, PMID, PMCID, etc.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Identifier not unique to the cited artifact. May include trial registry identifiers.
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

/// An effective date or period, historical or future, actual or expected, for a status of the cited
/// artifact.
///
/// The element `Citation.citedArtifact.statusDate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.statusDate",
    extends = base::BackboneElement,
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

/// The abstract may be used to convey article-contained abstracts, externally-created abstracts, or
/// other descriptive summaries.
///
/// The element `Citation.citedArtifact.abstract`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.abstract",
    extends = base::BackboneElement,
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
    /// The type of relationship to the related artifact.
    #[fhir(required)]
    pub r#type: Option<Code<RelatedArtifactTypeExpanded>>,
    /// Additional classifiers.
    pub classifier: Vec<CodeableConcept>,
    /// Short label.
    pub label: Option<FhirString>,
    /// Brief description of the related artifact.
    pub display: Option<FhirString>,
    /// Bibliographic citation for the artifact.
    pub citation: Option<Markdown>,
    /// What document is being referenced.
    pub document: Option<Box<Attachment>>,
    /// What artifact is being referenced.
    pub resource: Option<Canonical>,
    /// What artifact, if not a conformance resource.
    pub resource_reference: Option<Box<Reference>>,
}

/// If multiple, used to represent alternative forms of the article that are not separate citations.
///
/// The element `Citation.citedArtifact.publicationForm`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.publicationForm",
    extends = base::BackboneElement,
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
    /// Internet or Print.
    pub cited_medium: Option<Box<CodeableConcept>>,
    /// Volume number of journal or other collection in which the article is published.
    pub volume: Option<FhirString>,
    /// Issue, part or supplement of journal or other collection in which the article is published.
    pub issue: Option<FhirString>,
    /// The date the article was added to the database, or the date the article was released.
    pub article_date: Option<DateTime>,
    /// Text representation of the date on which the issue of the cited artifact was published.
    pub publication_date_text: Option<FhirString>,
    /// Season in which the cited artifact was published.
    pub publication_date_season: Option<FhirString>,
    /// The date the article was last revised or updated in the database.
    pub last_revision_date: Option<DateTime>,
    /// Language(s) in which this form of the article is published.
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
    /// Name of or resource describing the publisher.
    #[fhir(target = ["Organization"])]
    pub publisher: Option<Box<Reference>>,
    /// Geographic location of the publisher.
    pub publisher_location: Option<FhirString>,
}

/// Used for any URL for the article or artifact cited.
///
/// The element `Citation.citedArtifact.webLocation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.webLocation",
    extends = base::BackboneElement,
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
    pub classifier: Vec<CodeableConcept>,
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
    /// Complex or externally created classification.
    #[fhir(target = ["ArtifactAssessment"])]
    pub artifact_assessment: Vec<Reference>,
}

/// This element is used to list authors and other contributors, their contact information, specific
/// contributions, and summary statements.
///
/// The element `Citation.citedArtifact.contributorship`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship",
    extends = base::BackboneElement,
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
    /// An individual entity named as a contributor.
    pub entry: Vec<CitationCitedArtifactContributorshipEntry>,
    /// Used to record a display of the author/contributor list without separate data element for
    /// each list member.
    pub summary: Vec<CitationCitedArtifactContributorshipSummary>,
}

/// An individual entity named as a contributor, for example in the author list or contributor list.
///
/// The element `Citation.citedArtifact.contributorship.entry`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.entry",
    extends = base::BackboneElement,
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
    /// The identity of the individual contributor.
    #[fhir(required, target = ["Practitioner", "Organization"])]
    pub contributor: Option<Box<Reference>>,
    /// For citation styles that use initials.
    pub forename_initials: Option<FhirString>,
    /// Organizational affiliation.
    #[fhir(target = ["Organization", "PractitionerRole"])]
    pub affiliation: Vec<Reference>,
    /// The specific contribution.
    pub contribution_type: Vec<CodeableConcept>,
    /// The role of the contributor (e.g. author, editor, reviewer, funder).
    pub role: Option<Box<CodeableConcept>>,
    /// Contributions with accounting for time or number.
    pub contribution_instance: Vec<CitationCitedArtifactContributorshipEntryContributionInstance>,
    /// Whether the contributor is the corresponding contributor for the role.
    pub corresponding_contact: Option<Boolean>,
    /// Ranked order of contribution.
    pub ranking_order: Option<PositiveInt>,
}

/// Contributions with accounting for time or number.
///
/// The element `Citation.citedArtifact.contributorship.entry.contributionInstance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.entry.contributionInstance",
    extends = base::BackboneElement,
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

/// Used to record a display of the author/contributor list without separate data element for each
/// list member.
///
/// The element `Citation.citedArtifact.contributorship.summary`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Citation.citedArtifact.contributorship.summary",
    extends = base::BackboneElement,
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
    /// Such as author list, contributorship statement, funding statement, acknowledgements
    /// statement, or conflicts of interest statement.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The format for the display string.
    pub style: Option<Box<CodeableConcept>>,
    /// Used to code the producer or rule for creating the display string.
    pub source: Option<Box<CodeableConcept>>,
    /// The display string for the author list, contributor list, or contributorship statement.
    #[fhir(required)]
    pub value: Option<Markdown>,
}
