use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, Availability, CodeableConcept, ExtendedContactDetail, Extension, Identifier, Meta,
    Narrative, Period, Quantity, Range, Reference, Resource, base,
};

/// The details of a healthcare service available at a location.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/healthcareservice.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct HealthcareService {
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
    /// External identifiers for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this HealthcareService record is in active use.
    #[fhir(summary, modifier)]
    pub active: Option<Boolean>,
    /// Organization that provides this service.
    #[fhir(summary, target = ["Organization"])]
    pub provided_by: Option<Box<Reference>>,
    /// The service within which this service is offered.
    #[fhir(target = ["HealthcareService"])]
    pub offered_in: Vec<Reference>,
    /// Broad category of service being performed or delivered.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Type of service that may be delivered or performed.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Specialties handled by the HealthcareService.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// Location(s) where service may be provided.
    #[fhir(summary, target = ["Location"])]
    pub location: Vec<Reference>,
    /// Description of service as presented to a consumer while searching.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Additional description and/or any specific issues not covered elsewhere.
    #[fhir(summary)]
    pub comment: Option<Markdown>,
    /// Extra details about the service that can't be placed in the other fields.
    pub extra_details: Option<Markdown>,
    /// Facilitates quick identification of the service.
    #[fhir(summary)]
    pub photo: Option<Box<Attachment>>,
    /// Official contact details for the HealthcareService.
    pub contact: Vec<ExtendedContactDetail>,
    /// Location(s) service is intended for/available to.
    #[fhir(target = ["Location"])]
    pub coverage_area: Vec<Reference>,
    /// Conditions under which service is available/offered.
    pub service_provision_code: Vec<CodeableConcept>,
    /// Specific eligibility requirements required to use the service.
    pub eligibility: Vec<HealthcareServiceEligibility>,
    /// Programs that this service is applicable to.
    pub program: Vec<CodeableConcept>,
    /// Collection of characteristics (attributes).
    pub characteristic: Vec<CodeableConcept>,
    /// The language that this service is offered in.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub communication: Vec<CodeableConcept>,
    /// Ways that the service accepts referrals.
    pub referral_method: Vec<CodeableConcept>,
    /// A referral is required for access to this service.
    pub referral_required: Option<Boolean>,
    /// An appointment is required for access to this service.
    pub appointment_required: Option<Boolean>,
    /// Times the healthcare service is available (including exceptions).
    pub availability: Option<Box<Availability>>,
    /// Technical endpoints providing access to electronic services operated for the healthcare
    /// service.
    #[fhir(target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
}

/// Does this service have specific eligibility requirements that need to be met in order to use the
/// service?
///
/// The element `HealthcareService.eligibility`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "HealthcareService.eligibility",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "hcs-1",
    expr = "value.exists() implies code.exists()",
    human = "To use an eligibility value a code must also be provided to determine the type of eligibility the value applies to."
))]
pub struct HealthcareServiceEligibility {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded value for the eligibility.
    pub code: Option<Box<CodeableConcept>>,
    /// Value associated with the eligibility code.
    #[fhir(choice = "value")]
    pub value: Option<HealthcareServiceEligibilityValue>,
    /// Describes the eligibility conditions for the service.
    pub comment: Option<Markdown>,
    /// The period this eligibility rule applies.
    pub period: Option<Box<Period>>,
}

/// The types that `HealthcareService.eligibility.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum HealthcareServiceEligibilityValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Box<Reference>),
}
