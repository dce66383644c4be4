use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, CodeableReference, Coding, CompositionStatus,
    DocumentReferenceStatus, Extension, Identifier, Meta, Narrative, Period, Reference, Resource,
    base,
};

/// A reference to a document of any kind for any purpose.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/documentreference.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "docRef-1",
    severity = warning,
    expr = "facilityType.empty() or context.where(resolve() is Encounter).empty()",
    human = "facilityType SHALL only be present if context is not an encounter"
))]
#[fhir(invariant(
    key = "docRef-2",
    severity = warning,
    expr = "practiceSetting.empty() or context.where(resolve() is Encounter).empty()",
    human = "practiceSetting SHALL only be present if context is not present"
))]
pub struct DocumentReference {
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
    /// Business identifiers for the document.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// An explicitly assigned identifier of a variation of the content in the DocumentReference.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Procedure that caused this media to be created.
    #[fhir(
        target = [
            "Appointment", "AppointmentResponse", "CarePlan", "Claim", "CommunicationRequest",
            "Contract", "CoverageEligibilityRequest", "DeviceRequest", "EnrollmentRequest",
            "MedicationRequest", "NutritionOrder", "RequestOrchestration", "ServiceRequest",
            "VisionPrescription",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// The current state of the document reference.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<DocumentReferenceStatus>>,
    /// The status of the underlying document.
    #[fhir(summary, modifier)]
    pub doc_status: Option<Code<CompositionStatus>>,
    /// Imaging modality used.
    #[fhir(summary)]
    pub modality: Vec<CodeableConcept>,
    /// Kind of document (LOINC if possible).
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Categorization of document.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Who/what is the subject of the document.
    #[fhir(summary)]
    pub subject: Option<Box<Reference>>,
    /// Encounter the document reference is part of.
    #[fhir(summary, target = ["Appointment", "Encounter", "EpisodeOfCare"])]
    pub context: Vec<Reference>,
    /// Main clinical acts documented.
    pub event: Vec<CodeableReference>,
    /// Related identifiers or resources associated with the document reference.
    pub related: Vec<Reference>,
    /// Body structure included.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_structure: Vec<CodeableReference>,
    /// Kind of facility where patient was seen.
    pub facility_type: Option<Box<CodeableConcept>>,
    /// Additional details about where the content was created (e.g. clinical specialty).
    pub practice_setting: Option<Box<CodeableConcept>>,
    /// Time of service that is being documented.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// When this document reference was created.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Who and/or what authored the document.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Device", "Patient",
            "RelatedPerson", "CareTeam", "Group",
        ]
    )]
    pub author: Vec<Reference>,
    /// Attests to accuracy of the document.
    pub attester: Vec<DocumentReferenceAttester>,
    /// Organization which maintains the document.
    #[fhir(target = ["Organization"])]
    pub custodian: Option<Box<Reference>>,
    /// Relationships to other documents.
    #[fhir(summary)]
    pub relates_to: Vec<DocumentReferenceRelatesTo>,
    /// Human-readable description.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Document security-tags.
    #[fhir(summary)]
    pub security_label: Vec<CodeableConcept>,
    /// Document referenced.
    #[fhir(required, summary)]
    pub content: Vec<DocumentReferenceContent>,
}

/// A participant who has authenticated the accuracy of the document.
///
/// The element `DocumentReference.attester`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.attester",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceAttester {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of attestation the authenticator offers.
    #[fhir(required)]
    pub mode: Option<Box<CodeableConcept>>,
    /// When the document was attested.
    pub time: Option<DateTime>,
    /// Who attested the document.
    #[fhir(
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization", "Group",
        ]
    )]
    pub party: Option<Box<Reference>>,
}

/// Relationships that this document has with other document references that already exist.
///
/// The element `DocumentReference.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.relatesTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The relationship type with another document.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Target of the relationship.
    #[fhir(required, summary, target = ["DocumentReference"])]
    pub target: Option<Box<Reference>>,
}

/// The document and format referenced.
///
/// The element `DocumentReference.content`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.content",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceContent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Where to access the document.
    #[fhir(required, summary)]
    pub attachment: Option<Box<Attachment>>,
    /// Content profile rules for the document.
    #[fhir(summary)]
    pub profile: Vec<DocumentReferenceContentProfile>,
}

/// An identifier of the document constraints, encoding, structure, and template that the document
/// conforms to beyond the base format indicated in the mimeType.
///
/// The element `DocumentReference.content.profile`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "DocumentReference.content.profile",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct DocumentReferenceContentProfile {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code|uri|canonical.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<DocumentReferenceContentProfileValue>,
}

/// The types that `DocumentReference.content.profile.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum DocumentReferenceContentProfileValue {
    /// `valueCoding`
    Coding(Box<Coding>),
    /// `valueUri`
    Uri(Uri),
    /// `valueCanonical`
    Canonical(Canonical),
}
