//! Profiles written by hand with the derive.

pub mod blood_pressure;
pub mod discharge_summary;
pub mod hospital_patient;
pub mod lab_result;
pub mod vital_signs;

use fhir_resources::LoadError;
use fhir_resources::prelude::*;

/// The StructureDefinition of every profile and extension here, each with a name for its file.
pub fn definitions() -> Result<Vec<(&'static str, String)>, LoadError> {
    fn of<P: FhirProfile>() -> Result<(&'static str, String), LoadError> {
        let name = P::URL.rsplit('/').next().unwrap_or(P::URL);
        Ok((name, P::structure_definition_json()?))
    }
    Ok(vec![
        of::<vital_signs::VitalSigns>()?,
        of::<blood_pressure::BloodPressure>()?,
        of::<blood_pressure::BodyPosition>()?,
        of::<hospital_patient::HospitalPatient>()?,
        of::<hospital_patient::RecordNumber>()?,
        of::<hospital_patient::Interpreter>()?,
        of::<hospital_patient::TrialEnrolment>()?,
        of::<lab_result::LabResult>()?,
        of::<lab_result::UcumQuantity>()?,
        of::<discharge_summary::DischargeSummary>()?,
    ])
}
