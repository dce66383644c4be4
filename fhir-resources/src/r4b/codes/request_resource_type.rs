use crate::r4b::prelude::FhirCode;

/// A list of all the request resource types defined in this version of the FHIR specification.
///
/// The value set `http://hl7.org/fhir/ValueSet/request-resource-types`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/request-resource-types",
    system = "http://hl7.org/fhir/request-resource-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RequestResourceType {
    /// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
    /// device(s) for a specific date/time.
    #[fhir(rename = "Appointment")]
    Appointment,
    /// A reply to an appointment request for a patient and/or practitioner(s), such as a
    /// confirmation or rejection.
    #[fhir(rename = "AppointmentResponse")]
    AppointmentResponse,
    /// Healthcare plan for patient or group.
    #[fhir(rename = "CarePlan")]
    CarePlan,
    /// Claim, Pre-determination or Pre-authorization.
    #[fhir(rename = "Claim")]
    Claim,
    /// A request for information to be sent to a receiver.
    #[fhir(rename = "CommunicationRequest")]
    CommunicationRequest,
    /// Legal Agreement.
    #[fhir(rename = "Contract")]
    Contract,
    /// Medical device request.
    #[fhir(rename = "DeviceRequest")]
    DeviceRequest,
    /// Enrollment request.
    #[fhir(rename = "EnrollmentRequest")]
    EnrollmentRequest,
    /// Guidance or advice relating to an immunization.
    #[fhir(rename = "ImmunizationRecommendation")]
    ImmunizationRecommendation,
    /// Ordering of medication for patient or group.
    #[fhir(rename = "MedicationRequest")]
    MedicationRequest,
    /// Diet, formula or nutritional supplement request.
    #[fhir(rename = "NutritionOrder")]
    NutritionOrder,
    /// A record of a request for service such as diagnostic investigations, treatments, or
    /// operations to be performed.
    #[fhir(rename = "ServiceRequest")]
    ServiceRequest,
    /// Request for a medication, substance or device.
    #[fhir(rename = "SupplyRequest")]
    SupplyRequest,
    /// A task to be performed.
    #[fhir(rename = "Task")]
    Task,
    /// Prescription for vision correction products for a patient.
    #[fhir(rename = "VisionPrescription")]
    VisionPrescription,
}
