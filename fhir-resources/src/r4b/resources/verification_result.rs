use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Meta, Narrative, Reference, Resource, Signature, Timing,
    VerificationResultStatus, base,
};

/// Describes validation requirements, source(s), status and dates for one or more elements.
///
/// See <https://hl7.org/fhir/R4B/verificationresult.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct VerificationResult {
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
    /// A resource that was validated.
    #[fhir(summary)]
    pub target: Vec<Reference>,
    /// The fhirpath location(s) within the resource that was validated.
    #[fhir(summary)]
    pub target_location: Vec<FhirString>,
    /// The frequency with which the target must be validated (none; initial; periodic).
    #[fhir(summary)]
    pub need: Option<Box<CodeableConcept>>,
    /// The validation status of the target (attested; validated; in process; requires revalidation;
    /// validation failed; revalidation failed).
    #[fhir(required, summary)]
    pub status: Option<Code<VerificationResultStatus>>,
    /// When the validation status was updated.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// What the target is validated against (nothing; primary source; multiple sources).
    #[fhir(summary)]
    pub validation_type: Option<Box<CodeableConcept>>,
    /// The primary process by which the target is validated (edit check; value set; primary source;
    /// multiple sources; standalone; in context).
    #[fhir(summary)]
    pub validation_process: Vec<CodeableConcept>,
    /// Frequency of revalidation.
    pub frequency: Option<Box<Timing>>,
    /// The date/time validation was last completed (including failed validations).
    pub last_performed: Option<DateTime>,
    /// The date when target is next validated, if appropriate.
    pub next_scheduled: Option<Date>,
    /// The result if validation fails (fatal; warning; record only; none).
    #[fhir(summary)]
    pub failure_action: Option<Box<CodeableConcept>>,
    /// Information about the primary source(s) involved in validation.
    pub primary_source: Vec<VerificationResultPrimarySource>,
    /// Information about the entity attesting to information.
    pub attestation: Option<Box<VerificationResultAttestation>>,
    /// Information about the entity validating information.
    pub validator: Vec<VerificationResultValidator>,
}

/// Information about the primary source(s) involved in validation.
///
/// The element `VerificationResult.primarySource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "VerificationResult.primarySource",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct VerificationResultPrimarySource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to the primary source.
    #[fhir(target = ["Organization", "Practitioner", "PractitionerRole"])]
    pub who: Option<Box<Reference>>,
    /// Type of primary source (License Board; Primary Education; Continuing Education; Postal
    /// Service; Relationship owner; Registration Authority; legal source; issuing source;
    /// authoritative source).
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Method for exchanging information with the primary source.
    #[fhir(summary)]
    pub communication_method: Vec<CodeableConcept>,
    /// Status of the validation of the target against the primary source (successful; failed;
    /// unknown).
    pub validation_status: Option<Box<CodeableConcept>>,
    /// When the target was validated against the primary source.
    pub validation_date: Option<DateTime>,
    /// Ability of the primary source to push updates/alerts (yes; no; undetermined).
    #[fhir(summary)]
    pub can_push_updates: Option<Box<CodeableConcept>>,
    /// Type of alerts/updates the primary source can send (specific requested changes; any changes;
    /// as defined by source).
    pub push_type_available: Vec<CodeableConcept>,
}

/// Information about the entity attesting to information.
///
/// The element `VerificationResult.attestation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "VerificationResult.attestation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct VerificationResultAttestation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The individual or organization attesting to information.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub who: Option<Box<Reference>>,
    /// When the who is asserting on behalf of another (organization or individual).
    #[fhir(summary, target = ["Organization", "Practitioner", "PractitionerRole"])]
    pub on_behalf_of: Option<Box<Reference>>,
    /// The method by which attested information was submitted/retrieved.
    #[fhir(summary)]
    pub communication_method: Option<Box<CodeableConcept>>,
    /// The date the information was attested to.
    #[fhir(summary)]
    pub date: Option<Date>,
    /// A digital identity certificate associated with the attestation source.
    pub source_identity_certificate: Option<FhirString>,
    /// A digital identity certificate associated with the proxy entity submitting attested
    /// information on behalf of the attestation source.
    pub proxy_identity_certificate: Option<FhirString>,
    /// Proxy signature.
    pub proxy_signature: Option<Box<Signature>>,
    /// Attester signature.
    pub source_signature: Option<Box<Signature>>,
}

/// Information about the entity validating information.
///
/// The element `VerificationResult.validator`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "VerificationResult.validator",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct VerificationResultValidator {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to the organization validating information.
    #[fhir(required, target = ["Organization"])]
    pub organization: Option<Box<Reference>>,
    /// A digital identity certificate associated with the validator.
    pub identity_certificate: Option<FhirString>,
    /// Validator signature.
    pub attestation_signature: Option<Box<Signature>>,
}
