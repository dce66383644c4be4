use crate::r4b::prelude::FhirCode;

/// A unit of time (units from UCUM).
///
/// The value set `http://hl7.org/fhir/ValueSet/units-of-time`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/units-of-time",
    system = "http://unitsofmeasure.org",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum UnitsOfTime {
    /// 秒.
    S,
    /// 分钟.
    Min,
    /// 小时.
    H,
    /// 天.
    D,
    /// 星期.
    Wk,
    /// 月.
    Mo,
    /// 年.
    A,
}
