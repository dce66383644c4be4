use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, CompositionStatus, Extension,
    Identifier, Meta, Narrative, Period, Reference, Resource, UsageContext, base,
};

/// A set of healthcare-related information that is assembled together into a single logical package
/// that provides a single coherent statement of meaning, establishes its own context and has
/// traceability to the author who is making the statement.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/composition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Composition {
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
    /// Canonical identifier for this Composition, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Version-independent identifier for the Composition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// An explicitly assigned identifier of a variation of the content in the Composition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Represents informed consents and medico-legal transactions.
    #[fhir(target = ["Consent"])]
    pub consent: Vec<Reference>,
    /// Fulfills plan, proposal or order.
    #[fhir(
        target = [
            "Appointment", "AppointmentResponse", "CarePlan", "Claim", "CommunicationRequest",
            "CoverageEligibilityRequest", "DeviceRequest", "EnrollmentRequest", "MedicationRequest",
            "NutritionOrder", "RequestOrchestration", "ServiceRequest", "Task",
            "VisionPrescription",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// The workflow/clinical status of this composition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<CompositionStatus>>,
    /// Kind of composition (LOINC if possible).
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Categorization of Composition.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Who and/or what the composition is about.
    #[fhir(summary)]
    pub subject: Vec<Reference>,
    /// Context of the Composition.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Composition editing time.
    #[fhir(required, summary)]
    pub date: Option<DateTime>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Who and/or what authored the composition.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "CareTeam", "Device", "Patient", "RelatedPerson",
            "Organization",
        ]
    )]
    pub author: Vec<Reference>,
    /// Identifies supporting entities, including parents, relatives, caregivers, insurance
    /// policyholders, guarantors, and others related in some way to the patient.
    pub participant: Vec<CompositionParticipant>,
    /// Name for this Composition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Human Readable name/title.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// For any additional notes.
    pub note: Vec<Annotation>,
    /// Attests to accuracy of composition.
    pub attester: Vec<CompositionAttester>,
    /// Organization which maintains the composition.
    #[fhir(summary, target = ["Organization", "Patient", "Group"])]
    pub custodian: Option<Box<Reference>>,
    /// Relationships to other compositions/documents.
    pub relates_to: Vec<CompositionRelatesTo>,
    /// The clinical service(s) being documented.
    #[fhir(summary)]
    pub event: Vec<CompositionEvent>,
    /// Composition is broken into sections.
    pub section: Vec<CompositionSection>,
}

/// Identifies supporting entities, including parents, relatives, caregivers, insurance
/// policyholders, guarantors, and others related in some way to the patient.
///
/// The element `Composition.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Meaning and purpose of participation, in creation of the clinical document.
    #[fhir(required)]
    pub r#type: Vec<CodeableConcept>,
    /// Exact function of the participant in the creation of the clinical document.
    pub function: Vec<CodeableConcept>,
    /// Time period of participation.
    pub time: Option<Box<Period>>,
    /// Who the participant is.
    #[fhir(
        required,
        target = [
            "Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Device",
            "Organization",
        ]
    )]
    pub party: Option<Box<Reference>>,
}

/// A participant who has attested to the accuracy of the composition/document.
///
/// The element `Composition.attester`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.attester",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionAttester {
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
    /// When the composition was attested.
    pub time: Option<DateTime>,
    /// Who attested the composition.
    #[fhir(
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Organization", "Group",
        ]
    )]
    pub party: Option<Box<Reference>>,
}

/// Relationships that this composition has with other compositions or documents (FHIR or non-FHIR
/// resources) that already exist.
///
/// The element `Composition.relatesTo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.relatesTo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionRelatesTo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship to the related artifact.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The artifact that is related to this Composition.
    #[fhir(choice = "target", required)]
    pub target: Option<CompositionRelatesToTarget>,
}

/// The types that `Composition.relatesTo.target[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CompositionRelatesToTarget {
    /// `targetUri`
    Uri(Uri),
    /// `targetAttachment`
    Attachment(Box<Attachment>),
    /// `targetCanonical`
    Canonical(Canonical),
    /// `targetReference`
    Reference(Box<Reference>),
    /// `targetMarkdown`
    Markdown(Markdown),
}

/// The clinical service, such as a colonoscopy or an appendectomy, being documented.
///
/// The element `Composition.event`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.event",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompositionEvent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The period covered by the documentation.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// The event(s) being documented, as code(s), reference(s), or both.
    #[fhir(summary)]
    pub detail: Vec<CodeableReference>,
}

/// The root of the sections that make up the composition.
///
/// The element `Composition.section`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Composition.section",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cmp-3",
    severity = warning,
    expr = "%resource.attester.exists() implies(text.exists() or section.exists())",
    human = "If attester exists then the Composition either needs a text or a section"
))]
#[fhir(invariant(
    key = "cmp-1",
    expr = "text.exists() or entry.exists() or section.exists()",
    human = "A section must contain at least one of text, entries, or sub-sections"
))]
#[fhir(invariant(
    key = "cmp-2",
    expr = "emptyReason.empty() or entry.empty()",
    human = "A section can only have an emptyReason if no entries are included"
))]
pub struct CompositionSection {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for section (e.g. for ToC).
    pub title: Option<FhirString>,
    /// Classification of section (recommended).
    pub code: Option<Box<CodeableConcept>>,
    /// Who and/or what authored the section, when the section is authored by someone other than the
    /// composition.author.
    #[fhir(
        target = [
            "Practitioner", "PractitionerRole", "CareTeam", "Device", "Patient", "RelatedPerson",
            "Organization",
        ]
    )]
    pub author: Vec<Reference>,
    /// Who/what the section is about, when it is not about the subject of composition.
    pub focus: Option<Box<Reference>>,
    /// Text summary of the section, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Information about the section contents that is not represented by any of the section
    /// entries.
    pub note: Vec<Annotation>,
    /// Order of section entries.
    pub ordered_by: Option<Box<CodeableConcept>>,
    /// A reference to data that supports this section.
    pub entry: Vec<Reference>,
    /// Why the section is empty.
    pub empty_reason: Option<Box<CodeableConcept>>,
    /// Nested Section.
    pub section: Vec<CompositionSection>,
}
