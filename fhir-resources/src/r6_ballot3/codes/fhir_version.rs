use crate::r6_ballot3::prelude::FhirCode;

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
    /// DSTU 1 version.
    #[fhir(rename = "0.0")]
    V0_0,
    /// DSTU 1 Official version.
    #[fhir(rename = "0.0.80")]
    V0_0_80,
    /// DSTU 1 Official version Technical Errata #1.
    #[fhir(rename = "0.0.81")]
    V0_0_81,
    /// DSTU 1 Official version Technical Errata #2.
    #[fhir(rename = "0.0.82")]
    V0_0_82,
    /// January 2015 Ballot.
    #[fhir(rename = "0.4")]
    V0_4,
    /// Draft For Comment (January 2015 Ballot).
    #[fhir(rename = "0.4.0")]
    V0_4_0,
    /// May 2015 Ballot.
    #[fhir(rename = "0.5")]
    V0_5,
    /// DSTU 2 Ballot version (May 2015 Ballot).
    #[fhir(rename = "0.5.0")]
    V0_5_0,
    /// DSTU 2 version.
    #[fhir(rename = "1.0")]
    V1_0,
    /// DSTU 2 QA Preview + CQIF Ballot (Sep 2015).
    #[fhir(rename = "1.0.0")]
    V1_0_0,
    /// DSTU 2 (Official version).
    #[fhir(rename = "1.0.1")]
    V1_0_1,
    /// DSTU 2 (Official version) with 1 technical errata.
    #[fhir(rename = "1.0.2")]
    V1_0_2,
    /// GAO Ballot version.
    #[fhir(rename = "1.1")]
    V1_1,
    /// GAO Ballot + draft changes to main FHIR standard.
    #[fhir(rename = "1.1.0")]
    V1_1_0,
    /// Connectathon 12 (Montreal) version.
    #[fhir(rename = "1.4")]
    V1_4,
    /// CQF on FHIR Ballot + Connectathon 12 (Montreal).
    #[fhir(rename = "1.4.0")]
    V1_4_0,
    /// Connectathon 13 (Baltimore) version.
    #[fhir(rename = "1.6")]
    V1_6,
    /// FHIR STU3 Ballot + Connectathon 13 (Baltimore).
    #[fhir(rename = "1.6.0")]
    V1_6_0,
    /// Connectathon 14 (San Antonio) version.
    #[fhir(rename = "1.8")]
    V1_8,
    /// FHIR STU3 Candidate + Connectathon 14 (San Antonio).
    #[fhir(rename = "1.8.0")]
    V1_8_0,
    /// STU3 version.
    #[fhir(rename = "3.0")]
    V3_0,
    /// FHIR Release 3 (STU).
    #[fhir(rename = "3.0.0")]
    V3_0_0,
    /// FHIR Release 3 (STU) with 1 technical errata.
    #[fhir(rename = "3.0.1")]
    V3_0_1,
    /// FHIR Release 3 (STU) with 2 technical errata.
    #[fhir(rename = "3.0.2")]
    V3_0_2,
    /// R4 Ballot #1 version.
    #[fhir(rename = "3.3")]
    V3_3,
    /// R4 Ballot #1 + Connectaton 18 (Cologne).
    #[fhir(rename = "3.3.0")]
    V3_3_0,
    /// R4 Ballot #2 version.
    #[fhir(rename = "3.5")]
    V3_5,
    /// R4 Ballot #2 + Connectathon 19 (Baltimore).
    #[fhir(rename = "3.5.0")]
    V3_5_0,
    /// R4 version.
    #[fhir(rename = "4.0")]
    V4_0,
    /// FHIR Release 4 (Normative + STU).
    #[fhir(rename = "4.0.0")]
    V4_0_0,
    /// FHIR Release 4 (Normative + STU) with 1 technical errata.
    #[fhir(rename = "4.0.1")]
    V4_0_1,
    /// R4B Ballot #1 version.
    #[fhir(rename = "4.1")]
    V4_1,
    /// R4B Ballot #1 + Connectathon 27 (Virtual).
    #[fhir(rename = "4.1.0")]
    V4_1_0,
    /// R5 Preview #1 version.
    #[fhir(rename = "4.2")]
    V4_2,
    /// R5 Preview #1 + Connectathon 23 (Sydney).
    #[fhir(rename = "4.2.0")]
    V4_2_0,
    /// R4B version.
    #[fhir(rename = "4.3")]
    V4_3,
    /// FHIR Release 4B (Normative + STU).
    #[fhir(rename = "4.3.0")]
    V4_3_0,
    /// FHIR Release 4B CI-Builld.
    #[fhir(rename = "4.3.0-cibuild")]
    V4_3_0Cibuild,
    /// FHIR Release 4B Snapshot #1.
    #[fhir(rename = "4.3.0-snapshot1")]
    V4_3_0Snapshot1,
    /// R5 Preview #2 version.
    #[fhir(rename = "4.4")]
    V4_4,
    /// R5 Preview #2 + Connectathon 24 (Virtual).
    #[fhir(rename = "4.4.0")]
    V4_4_0,
    /// R5 Preview #3 version.
    #[fhir(rename = "4.5")]
    V4_5,
    /// R5 Preview #3 + Connectathon 25 (Virtual).
    #[fhir(rename = "4.5.0")]
    V4_5_0,
    /// R5 Draft Ballot version.
    #[fhir(rename = "4.6")]
    V4_6,
    /// R5 Draft Ballot + Connectathon 27 (Virtual).
    #[fhir(rename = "4.6.0")]
    V4_6_0,
    /// R5 Versions.
    #[fhir(rename = "5.0")]
    V5_0,
    /// R5 Final Version.
    #[fhir(rename = "5.0.0")]
    V5_0_0,
    /// R5 Rolling ci-build.
    #[fhir(rename = "5.0.0-cibuild")]
    V5_0_0Cibuild,
    /// R5 Preview #2.
    #[fhir(rename = "5.0.0-snapshot1")]
    V5_0_0Snapshot1,
    /// R5 Interim tooling stage.
    #[fhir(rename = "5.0.0-snapshot2")]
    V5_0_0Snapshot2,
    /// R5 Ballot.
    #[fhir(rename = "5.0.0-ballot")]
    V5_0_0Ballot,
    /// R5 January 2023 Staging Release + Connectathon 32.
    #[fhir(rename = "5.0.0-snapshot3")]
    V5_0_0Snapshot3,
    /// R5 Final QA.
    #[fhir(rename = "5.0.0-draft-final")]
    V5_0_0DraftFinal,
    /// R6 Versions.
    #[fhir(rename = "6.0")]
    V6_0,
    /// R6 Final Version.
    #[fhir(rename = "6.0.0")]
    V6_0_0,
    /// R6 1st Draft Ballot.
    #[fhir(rename = "6.0.0-ballo1")]
    V6_0_0Ballo1,
    /// R6 2nd Draft Ballot.
    #[fhir(rename = "6.0.0-ballot2")]
    V6_0_0Ballot2,
    /// R6 3rd Draft Ballot.
    #[fhir(rename = "6.0.0-ballot3")]
    V6_0_0Ballot3,
}
