use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, Extension, Identifier, ImmunizationStatus, Meta, Narrative,
    Quantity, Reference, Resource, base,
};

/// Describes the event of a patient being administered a vaccine or a record of an immunization as
/// reported by a patient, a clinician or another party.
///
/// See <https://hl7.org/fhir/R4B/immunization.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier.
    pub identifier: Vec<Identifier>,
    /// Indicates the current status of the immunization event.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImmunizationStatus>>,
    /// Reason not done.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Vaccine product administered.
    #[fhir(required, summary)]
    pub vaccine_code: Option<Box<CodeableConcept>>,
    /// Who was immunized.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Encounter immunization was part of.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Vaccine administration date.
    #[fhir(choice = "occurrence", required, summary)]
    pub occurrence: Option<ImmunizationOccurrence>,
    /// When the immunization was first captured in the subject's record.
    pub recorded: Option<DateTime>,
    /// Indicates context the data was recorded in.
    #[fhir(summary)]
    pub primary_source: Option<Boolean>,
    /// Indicates the source of a secondarily reported record.
    pub report_origin: Option<Box<CodeableConcept>>,
    /// Where immunization occurred.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Vaccine manufacturer.
    #[fhir(target = ["Organization"])]
    pub manufacturer: Option<Box<Reference>>,
    /// Vaccine lot number.
    pub lot_number: Option<FhirString>,
    /// Vaccine expiration date.
    pub expiration_date: Option<Date>,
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
    pub reason_code: Vec<CodeableConcept>,
    /// Why immunization occurred.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport"])]
    pub reason_reference: Vec<Reference>,
    /// Dose potency.
    #[fhir(summary, modifier)]
    pub is_subpotent: Option<Boolean>,
    /// Reason for being subpotent.
    pub subpotent_reason: Vec<CodeableConcept>,
    /// Educational material presented to patient.
    pub education: Vec<ImmunizationEducation>,
    /// Patient eligibility for a vaccination program.
    pub program_eligibility: Vec<CodeableConcept>,
    /// Funding source for the vaccine.
    pub funding_source: Option<Box<CodeableConcept>>,
    /// Details of a reaction that follows immunization.
    pub reaction: Vec<ImmunizationReaction>,
    /// Protocol followed by the provider.
    pub protocol_applied: Vec<ImmunizationProtocolApplied>,
}

/// The types that `Immunization.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R4B,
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
    /// What type of performance was done.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Individual or organization who was performing.
    #[fhir(required, summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub actor: Option<Box<Reference>>,
}

/// Educational material presented to the patient (or guardian) at the time of vaccine
/// administration.
///
/// The element `Immunization.education`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Immunization.education",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "imm-1",
    expr = "documentType.exists() or reference.exists()",
    human = "One of documentType or reference SHALL be present"
))]
pub struct ImmunizationEducation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Educational material document identifier.
    pub document_type: Option<FhirString>,
    /// Educational material reference pointer.
    pub reference: Option<Uri>,
    /// Educational material publication date.
    pub publication_date: Option<DateTime>,
    /// Educational material presentation date.
    pub presentation_date: Option<DateTime>,
}

/// Categorical data indicating that an adverse event is associated in time to an immunization.
///
/// The element `Immunization.reaction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Immunization.reaction",
    extends = base::BackboneElement,
    release = R4B,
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
    pub detail: Option<Box<Reference>>,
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
    release = R4B,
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
    /// Vaccine preventatable disease being targetted.
    pub target_disease: Vec<CodeableConcept>,
    /// Dose number within series.
    #[fhir(choice = "doseNumber", required)]
    pub dose_number: Option<ImmunizationProtocolAppliedDoseNumber>,
    /// Recommended number of doses for immunity.
    #[fhir(choice = "seriesDoses")]
    pub series_doses: Option<ImmunizationProtocolAppliedSeriesDoses>,
}

/// The types that `Immunization.protocolApplied.doseNumber[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationProtocolAppliedDoseNumber {
    /// `doseNumberPositiveInt`
    PositiveInt(PositiveInt),
    /// `doseNumberString`
    String(FhirString),
}

/// The types that `Immunization.protocolApplied.seriesDoses[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ImmunizationProtocolAppliedSeriesDoses {
    /// `seriesDosesPositiveInt`
    PositiveInt(PositiveInt),
    /// `seriesDosesString`
    String(FhirString),
}
