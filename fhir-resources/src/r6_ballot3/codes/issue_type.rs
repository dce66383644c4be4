use crate::r6_ballot3::prelude::FhirCode;

/// A code that describes the type of issue.
///
/// The value set `http://hl7.org/fhir/ValueSet/issue-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/issue-type",
    system = "http://hl7.org/fhir/issue-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum IssueType {
    /// Content invalid against the specification or a profile.
    Invalid,
    /// A structural issue in the content such as wrong namespace, unable to parse the content
    /// completely, invalid syntax, etc.
    Structure,
    /// A required element is missing.
    Required,
    /// An element or header value is invalid.
    Value,
    /// A content validation rule failed - e.g. a schematron rule.
    Invariant,
    /// An authentication/authorization/permissions issue of some kind.
    Security,
    /// The client needs to initiate an authentication process.
    Login,
    /// The user or system was not able to be authenticated (either there is no process, or the
    /// proferred token is unacceptable).
    Unknown,
    /// User session expired; a login may be required.
    Expired,
    /// The user does not have the rights to perform this action.
    Forbidden,
    /// Some information was not or might not have been returned due to business rules, consent or
    /// privacy rules, or access permission constraints.
    Suppressed,
    /// Processing issues.
    Processing,
    /// The interaction, operation, resource or profile is not supported.
    NotSupported,
    /// An attempt was made to create a duplicate record.
    Duplicate,
    /// Multiple matching records were found when the operation required only one match.
    MultipleMatches,
    /// The reference provided was not found.
    NotFound,
    /// The reference pointed to content (usually a resource) that has been deleted.
    Deleted,
    /// Provided content is too long (typically, this is a denial of service protection type of
    /// error).
    TooLong,
    /// The code or system could not be understood, or it was not valid in the context of a
    /// particular ValueSet.code.
    CodeInvalid,
    /// An extension was found that was not acceptable, could not be resolved, or a
    /// modifierExtension was not recognized.
    Extension,
    /// The operation was stopped to protect server resources; e.g. a request for a value set
    /// expansion on all of SNOMED CT.
    TooCostly,
    /// The content/operation failed to pass some business rule and so could not proceed.
    BusinessRule,
    /// Content could not be accepted because of an edit conflict (i.e. version aware updates).
    Conflict,
    /// Some search filters might not have applied on all results.
    LimitedFilter,
    /// Transient processing issues.
    Transient,
    /// A resource/record locking failure (usually in an underlying database).
    LockError,
    /// The persistent store is unavailable; e.g. the database is down for maintenance or similar
    /// action, and the interaction or operation cannot be processed.
    NoStore,
    /// An unexpected internal error has occurred.
    Exception,
    /// An internal timeout has occurred.
    Timeout,
    /// Not all data sources typically accessed could be reached or responded in time, so the
    /// returned information might not be complete (applies to search interactions and some
    /// operations).
    Incomplete,
    /// The system is not prepared to handle this request due to load management.
    Throttled,
    /// A message unrelated to the processing success of the completed operation (examples of the
    /// latter include things like reminders of password expiry, system maintenance times, etc.).
    Informational,
    /// The operation completed successfully.
    Success,
}
