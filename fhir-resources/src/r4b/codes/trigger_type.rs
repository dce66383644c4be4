use crate::r4b::prelude::FhirCode;

/// The type of trigger.
///
/// The value set `http://hl7.org/fhir/ValueSet/trigger-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/trigger-type",
    system = "http://hl7.org/fhir/trigger-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TriggerType {
    /// The trigger occurs in response to a specific named event, and no other information about the
    /// trigger is specified.
    NamedEvent,
    /// The trigger occurs at a specific time or periodically as described by a timing or schedule.
    Periodic,
    /// The trigger occurs whenever data of a particular type is changed in any way, either added,
    /// modified, or removed.
    DataChanged,
    /// The trigger occurs whenever data of a particular type is added.
    DataAdded,
    /// The trigger occurs whenever data of a particular type is modified.
    DataModified,
    /// The trigger occurs whenever data of a particular type is removed.
    DataRemoved,
    /// The trigger occurs whenever data of a particular type is accessed.
    DataAccessed,
    /// The trigger occurs whenever access to data of a particular type is completed.
    DataAccessEnded,
}
