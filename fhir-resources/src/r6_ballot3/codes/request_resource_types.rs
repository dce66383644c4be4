use crate::r6_ballot3::prelude::FhirCode;

/// All Resource Types that represent request resources.
///
/// The value set `http://hl7.org/fhir/ValueSet/request-resource-types`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/request-resource-types",
    system = "http://hl7.org/fhir/fhir-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RequestResourceTypes {
    /// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
    /// device(s) for a specific date/time.
    #[fhir(rename = "Appointment")]
    Appointment,
    /// Describes the intention of how one or more practitioners intend to deliver care for a
    /// particular patient, group or community for a period of time, possibly limited to care for a
    /// specific condition or set of conditions.
    #[fhir(rename = "CarePlan")]
    CarePlan,
    /// A provider issued list of professional services and products which have been provided, or
    /// are to be provided, to a patient which is sent to an insurer for reimbursement.
    #[fhir(rename = "Claim")]
    Claim,
    /// A request to convey information from a sender to a recipient.
    #[fhir(rename = "CommunicationRequest")]
    CommunicationRequest,
    /// The CoverageEligibilityRequest provides patient and insurance coverage information to an
    /// insurer for them to respond, in the form of an CoverageEligibilityResponse, with information
    /// regarding whether the stated coverage is valid and in-force and optionally to provide the
    /// insurance details of the policy.
    #[fhir(rename = "CoverageEligibilityRequest")]
    CoverageEligibilityRequest,
    /// Represents a request a device to be provided to a specific patient.
    #[fhir(rename = "DeviceRequest")]
    DeviceRequest,
    /// This resource provides the insurance enrollment details to the insurer regarding a specified
    /// coverage.
    #[fhir(rename = "EnrollmentRequest")]
    EnrollmentRequest,
    /// An order or request for both supply of the medication and the instructions for
    /// administration of the medication to a patient.
    #[fhir(rename = "MedicationRequest")]
    MedicationRequest,
    /// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to an
    /// individual or group.
    #[fhir(rename = "NutritionOrder")]
    NutritionOrder,
    /// A set of related requests that can be used to capture intended activities that have
    /// inter-dependencies such as "give this medication after that one".
    #[fhir(rename = "RequestOrchestration")]
    RequestOrchestration,
    /// A record of a request for service such as diagnostic investigations, treatments, or
    /// operations to be performed.
    #[fhir(rename = "ServiceRequest")]
    ServiceRequest,
    /// A task to be performed as a part of a workflow and the related information like inputs,
    /// outputs and execution progress.
    #[fhir(rename = "Task")]
    Task,
    /// An authorization for the provision of glasses and/or contact lenses to a patient.
    #[fhir(rename = "VisionPrescription")]
    VisionPrescription,
}
