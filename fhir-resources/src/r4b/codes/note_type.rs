use crate::r4b::prelude::FhirCode;

/// The presentation types of notes.
///
/// The value set `http://hl7.org/fhir/ValueSet/note-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/note-type",
    system = "http://hl7.org/fhir/note-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum NoteType {
    /// Display the note.
    Display,
    /// Print the note on the form.
    Print,
    /// Print the note for the operator.
    Printoper,
}
