use crate::r4b::prelude::FhirCode;

/// Codes that convey the current status of the research study.
///
/// The value set `http://hl7.org/fhir/ValueSet/research-study-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/research-study-status",
    system = "http://hl7.org/fhir/research-study-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResearchStudyStatus {
    /// Study is opened for accrual.
    Active,
    /// Study is completed prematurely and will not resume; patients are no longer examined nor
    /// treated.
    AdministrativelyCompleted,
    /// Protocol is approved by the review board.
    Approved,
    /// Study is closed for accrual; patients can be examined and treated.
    ClosedToAccrual,
    /// Study is closed to accrual and intervention, i.e. the study is closed to enrollment, all
    /// study subjects have completed treatment or intervention but are still being followed
    /// according to the primary objective of the study.
    ClosedToAccrualAndIntervention,
    /// Study is closed to accrual and intervention, i.e. the study is closed to enrollment, all
    /// study subjects have completed treatment.
    Completed,
    /// Protocol was disapproved by the review board.
    Disapproved,
    /// Protocol is submitted to the review board for approval.
    InReview,
    /// Study is temporarily closed for accrual; can be potentially resumed in the future; patients
    /// can be examined and treated.
    TemporarilyClosedToAccrual,
    /// Study is temporarily closed for accrual and intervention and potentially can be resumed in
    /// the future.
    TemporarilyClosedToAccrualAndIntervention,
    /// Protocol was withdrawn by the lead organization.
    Withdrawn,
}
