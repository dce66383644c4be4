use crate::r4b::prelude::FhirCode;

/// All published FHIR Versions.
///
/// The value set `http://hl7.org/fhir/ValueSet/FHIR-version`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/FHIR-version",
    system = "http://hl7.org/fhir/FHIR-version",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FhirVersion {
    /// Oldest archived version of FHIR.
    #[fhir(rename = "0.01")]
    V0_01,
    /// 1st Draft for Comment (Sept 2012 Ballot).
    #[fhir(rename = "0.05")]
    V0_05,
    /// 2nd Draft for Comment (January 2013 Ballot).
    #[fhir(rename = "0.06")]
    V0_06,
    /// DSTU 1 Ballot version.
    #[fhir(rename = "0.11")]
    V0_11,
    /// DSTU 1 Official version.
    #[fhir(rename = "0.0.80")]
    V0_0_80,
    /// DSTU 1 Official version Technical Errata #1.
    #[fhir(rename = "0.0.81")]
    V0_0_81,
    /// DSTU 1 Official version Technical Errata #2.
    #[fhir(rename = "0.0.82")]
    V0_0_82,
    /// Draft For Comment (January 2015 Ballot).
    #[fhir(rename = "0.4.0")]
    V0_4_0,
    /// DSTU 2 Ballot version (May 2015 Ballot).
    #[fhir(rename = "0.5.0")]
    V0_5_0,
    /// DSTU 2 QA Preview + CQIF Ballot (Sep 2015).
    #[fhir(rename = "1.0.0")]
    V1_0_0,
    /// DSTU 2 (Official version).
    #[fhir(rename = "1.0.1")]
    V1_0_1,
    /// DSTU 2 (Official version) with 1 technical errata.
    #[fhir(rename = "1.0.2")]
    V1_0_2,
    /// GAO Ballot + draft changes to main FHIR standard.
    #[fhir(rename = "1.1.0")]
    V1_1_0,
    /// CQF on FHIR Ballot + Connectathon 12 (Montreal).
    #[fhir(rename = "1.4.0")]
    V1_4_0,
    /// FHIR STU3 Ballot + Connectathon 13 (Baltimore).
    #[fhir(rename = "1.6.0")]
    V1_6_0,
    /// FHIR STU3 Candidate + Connectathon 14 (San Antonio).
    #[fhir(rename = "1.8.0")]
    V1_8_0,
    /// FHIR Release 3 (STU).
    #[fhir(rename = "3.0.0")]
    V3_0_0,
    /// FHIR Release 3 (STU) with 1 technical errata.
    #[fhir(rename = "3.0.1")]
    V3_0_1,
    /// FHIR Release 3 (STU) with 2 technical errata.
    #[fhir(rename = "3.0.2")]
    V3_0_2,
    /// R4 Ballot #1.
    #[fhir(rename = "3.3.0")]
    V3_3_0,
    /// R4 Ballot #2.
    #[fhir(rename = "3.5.0")]
    V3_5_0,
    /// FHIR Release 4 (Normative + STU).
    #[fhir(rename = "4.0.0")]
    V4_0_0,
    /// FHIR Release 4 Technical Correction.
    #[fhir(rename = "4.0.1")]
    V4_0_1,
    /// FHIR Release 4B Ballot #1.
    #[fhir(rename = "4.1.0")]
    V4_1_0,
    /// FHIR Release 4B CI-Build.
    #[fhir(rename = "4.3.0-cibuild")]
    V4_3_0Cibuild,
    /// FHIR Release 4B Snapshot #1.
    #[fhir(rename = "4.3.0-snapshot1")]
    V4_3_0Snapshot1,
    /// FHIR Release 4B.
    #[fhir(rename = "4.3.0")]
    V4_3_0,
}
