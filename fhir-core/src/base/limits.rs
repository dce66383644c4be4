//! Bounds on what one input may cost.

/// Bounds on input. The defaults lie well above real use, and input past one is refused.
///
/// ```
/// let mut limits = fhir_core::Limits::default();
/// limits.resource_bytes = 1 << 20;
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Nested JSON objects and arrays, or those that XML would have as JSON. The default, 128, fits a 2 MB stack; more may need a larger one.
    pub depth: usize,
    /// The bytes of one resource, line or streamed Bundle entry. 512 MiB by default.
    pub resource_bytes: usize,
    /// The bytes that one compressed file may unpack to. 1 TiB by default, as such files are streamed.
    pub decompressed_bytes: u64,
    /// The bytes that one FHIR package may unpack to. 1 GiB by default.
    pub package_bytes: u64,
    /// The digits of a decimal. 1,000 by default.
    pub decimal_digits: usize,
    /// The size of a decimal's exponent, of either sign. 10,000 by default.
    pub decimal_exponent: u32,
    /// The issues that are reported for one resource. 10,000 by default.
    pub issues: usize,
    /// The nesting of a FHIRPath expression. 128 by default.
    pub path_depth: usize,
    /// The steps that one FHIRPath evaluation may take. 100 million by default.
    pub path_work: u64,
    /// The steps that a whole validation may take, besides 2,000 for each element. 200 million by default.
    pub validation_work: u64,
    /// The memory that a value may take for each byte of its text, past the first 16 MiB. 40 by default.
    pub memory_per_byte: usize,
    /// The memory of the rows that a view makes of one resource, and about the length of their text. 64 MiB by default.
    pub view_bytes: usize,
    /// The reader's rules that a validator does not treat as errors, and whose issues so stop no reading.
    pub(crate) tolerated: u16,
}

impl Limits {
    pub(crate) const DEFAULT: Self = Self {
        depth: 128,
        resource_bytes: 512 << 20,
        decompressed_bytes: 1 << 40,
        package_bytes: 1 << 30,
        decimal_digits: 1_000,
        decimal_exponent: 10_000,
        issues: 10_000,
        path_depth: 128,
        path_work: 100_000_000,
        validation_work: 200_000_000,
        memory_per_byte: 40,
        view_bytes: 64 << 20,
        tolerated: 0,
    };
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}
