use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, ImmunizationStatus,
    Meta, Narrative, Quantity, Reference, Resource, base,
};

/// Describes the event of a patient being administered a vaccine or a record of an immunization as
/// reported by a patient, a clinician or another party.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/immunization.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Immunization {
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
    /// Business identifier.
    pub identifier: Vec<Identifier>,
    /// Authority that the immunization event is based on.
    #[fhir(summary, target = ["CarePlan", "MedicationRequest", "ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Indicates the current status of the immunization event.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImmunizationStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Vaccine administered.
    #[fhir(required, summary)]
    pub vaccine_code: Option<Box<CodeableConcept>>,
    /// Product that was administered.
    #[fhir(target = ["Medication"])]
    pub administered_product: Option<Box<CodeableReference>>,
    /// Vaccine manufacturer.
    #[fhir(target = ["Organization"])]
    pub manufacturer: Option<Box<CodeableReference>>,
    /// Vaccine lot number.
    pub lot_number: Option<FhirString>,
    /// Vaccine expiration date.
    pub expiration_date: Option<Date>,
    /// Who was immunized.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Encounter immunization was part of.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Additional information in support of the immunization.
    pub supporting_information: Vec<Reference>,
    /// Vaccine administration date.
    #[fhir(choice = "occurrence", required, summary)]
    pub occurrence: Option<ImmunizationOccurrence>,
    /// Indicates context the data was captured in.
    #[fhir(summary)]
    pub primary_source: Option<Boolean>,
    /// Indicates the source of a reported record.
    #[fhir(
        target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Organization"]
    )]
    pub information_source: Option<Box<CodeableReference>>,
    /// The service delivery location.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Body site vaccine was administered.
    pub site: Option<Box<CodeableConcept>>,
    /// How vaccine entered body.
    pub route: Option<Box<CodeableConcept>>,
    /// Amount of vaccine administered.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub dose_quantity: Option<Box<Quantity>>,
    /// Who performed event.
    #[fhir(summary)]
    pub performer: Vec<ImmunizationPerformer>,
    /// Additional immunization notes.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
    /// Why immunization occurred.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport"])]
    pub reason: Vec<CodeableReference>,
    /// Dose potency.
    #[fhir(summary, modifier)]
    pub is_subpotent: Option<Boolean>,
    /// Reason for being subpotent.
    pub subpotent_reason: Vec<CodeableConcept>,
    /// Patient eligibility for a specific vaccination program.
    pub program_eligibility: Vec<ImmunizationProgramEligibility>,
    /// Funding source for the vaccine.
    pub funding_source: Option<Box<CodeableConcept>>,
    /// Details of a reaction that followed the immunization.
    pub reaction: Vec<ImmunizationReaction>,
    /// Protocol followed by the provider.
    pub protocol_applied: Vec<ImmunizationProtocolApplied>,
}

/// The types that `Immunization.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrenceString`
    String(FhirString),
}

/// Indicates who performed the immunization event.
///
/// The element `Immunization.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Immunization.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImmunizationPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performance.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Individual or organization who performed the event.
    #[fhir(
        required,
        summary,
        target = ["Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson"]
    )]
    pub actor: Option<Box<Reference>>,
}

/// Indicates a patient's eligibility for a funding program.
///
/// The element `Immunization.programEligibility`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Immunization.programEligibility",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImmunizationProgramEligibility {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The program that eligibility is declared for.
    #[fhir(required)]
    pub program: Option<Box<CodeableConcept>>,
    /// The patient's eligibility status for the program.
    #[fhir(required)]
    pub program_status: Option<Box<CodeableConcept>>,
}

/// Categorical data indicating that an adverse event is associated in time to an immunization.
///
/// The element `Immunization.reaction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Immunization.reaction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImmunizationReaction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// When reaction started.
    pub date: Option<DateTime>,
    /// Additional information on reaction.
    #[fhir(target = ["Observation"])]
    pub manifestation: Option<Box<CodeableReference>>,
    /// Indicates self-reported reaction.
    pub reported: Option<Boolean>,
}

/// The protocol (set of recommendations) being followed by the provider who administered the dose.
///
/// The element `Immunization.protocolApplied`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Immunization.protocolApplied",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImmunizationProtocolApplied {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of vaccine series.
    pub series: Option<FhirString>,
    /// Who is responsible for publishing the recommendations.
    #[fhir(target = ["Organization"])]
    pub authority: Option<Box<Reference>>,
    /// Vaccine preventable disease being targeted.
    pub target_disease: Vec<CodeableConcept>,
    /// Dose number within series.
    pub dose_number: Option<Box<CodeableConcept>>,
    /// Recommended number of doses for immunity.
    pub series_doses: Option<Box<CodeableConcept>>,
}
