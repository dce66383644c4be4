//! Profiles written by hand with the derive.

pub mod blood_pressure;
pub mod discharge_summary;
pub mod hospital_patient;
pub mod lab_result;
pub mod package;
pub mod vital_signs;
