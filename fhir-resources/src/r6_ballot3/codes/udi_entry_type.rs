use crate::r6_ballot3::prelude::FhirCode;

/// Codes to identify how UDI data was entered.
///
/// The value set `http://hl7.org/fhir/ValueSet/udi-entry-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/udi-entry-type",
    system = "http://hl7.org/fhir/udi-entry-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum UdiEntryType {
    /// a barcodescanner captured the data from the device label.
    Barcode,
    /// An RFID chip reader captured the data from the device label.
    Rfid,
    /// The data was read from the label by a person and manually entered.
    Manual,
    /// The data originated from a patient's implant card and was read by an operator.
    Card,
    /// The data originated from a patient source and was not directly scanned or read from a label
    /// or card.
    SelfReported,
    /// The UDI information was received electronically from the device through a communication
    /// protocol, such as the IEEE 11073 20601 version 4 exchange protocol over Bluetooth or USB.
    ElectronicTransmission,
    /// The method of data capture has not been determined.
    Unknown,
}
