use crate::r4b::prelude::FhirCode;

/// Resource types defined as part of FHIR that can be represented as in-line definitions of a care
/// plan activity.
///
/// The value set `http://hl7.org/fhir/ValueSet/care-plan-activity-kind`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/care-plan-activity-kind",
    system = "http://hl7.org/fhir/resource-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CarePlanActivityKind {
    /// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
    /// device(s) for a specific date/time.
    #[fhir(rename = "Appointment")]
    Appointment,
    /// A request to convey information; e.g. the CDS system proposes that an alert be sent to a
    /// responsible provider, the CDS system proposes that the public health agency be notified
    /// about a reportable condition.
    #[fhir(rename = "CommunicationRequest")]
    CommunicationRequest,
    /// Represents a request for a patient to employ a medical device.
    #[fhir(rename = "DeviceRequest")]
    DeviceRequest,
    /// An order or request for both supply of the medication and the instructions for
    /// administration of the medication to a patient.
    #[fhir(rename = "MedicationRequest")]
    MedicationRequest,
    /// A request to supply a diet, formula feeding (enteral) or oral nutritional supplement to a
    /// patient/resident.
    #[fhir(rename = "NutritionOrder")]
    NutritionOrder,
    /// A task to be performed.
    #[fhir(rename = "Task")]
    Task,
    /// A record of a request for service such as diagnostic investigations, treatments, or
    /// operations to be performed.
    #[fhir(rename = "ServiceRequest")]
    ServiceRequest,
    /// An authorization for the provision of glasses and/or contact lenses to a patient.
    #[fhir(rename = "VisionPrescription")]
    VisionPrescription,
}
