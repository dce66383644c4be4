use crate::r5::prelude::FhirCode;

/// Device Production Identifier in UDI.
///
/// The value set `http://hl7.org/fhir/ValueSet/device-productidentifierinudi`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/device-productidentifierinudi",
    system = "http://hl7.org/fhir/device-productidentifierinudi",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceProductionIdentifierInUdi {
    /// The label includes the lot number.
    LotNumber,
    /// The label includes the manufacture date.
    ManufacturedDate,
    /// The label includes the serial number.
    SerialNumber,
    /// The label includes the expiration date.
    ExpirationDate,
    /// The label includes the biological source identifier.
    BiologicalSource,
    /// The label includes the software version.
    SoftwareVersion,
}
