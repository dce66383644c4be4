use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Date request signed.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::ServiceRequest, kind::Date> = Parameter::new("authored");

/// What request fulfills.
///
/// `based-on`, of the type reference, to CarePlan, MedicationRequest, ServiceRequest.
pub const BASED_ON: Parameter<model::ServiceRequest, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: CarePlan "care-plan", MedicationRequest "medication-request", ServiceRequest "service-request");

/// Where procedure is going to be done.
///
/// `body-site`, of the type token.
pub const BODY_SITE: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("body-site");

/// Classification of service.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("category");

/// What is being requested/ordered.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("code");

/// An encounter in which this request is made.
///
/// `encounter`, of the type reference, to Encounter, EpisodeOfCare.
pub const ENCOUNTER: Parameter<model::ServiceRequest, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Identifiers assigned to this order.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("identifier");

/// Instantiates FHIR protocol or definition.
///
/// `instantiates-canonical`, of the type reference, to ActivityDefinition, PlanDefinition.
pub const INSTANTIATES_CANONICAL: Parameter<
    model::ServiceRequest,
    kind::Reference<InstantiatesCanonicalTargets>,
> = Parameter::new("instantiates-canonical");
kind::targets!(InstantiatesCanonicalTargets: ActivityDefinition "activity-definition", PlanDefinition "plan-definition");

/// Instantiates external protocol or definition.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::ServiceRequest, kind::Uri> =
    Parameter::new("instantiates-uri");

/// proposal | plan | directive | order | original-order | reflex-order | filler-order |
/// instance-order | option.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("intent");

/// When service should occur.
///
/// `occurrence`, of the type date.
pub const OCCURRENCE: Parameter<model::ServiceRequest, kind::Date> = Parameter::new("occurrence");

/// Search by subject - a patient.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::ServiceRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Requested performer.
///
/// `performer`, of the type reference, to CareTeam, Device, HealthcareService, Organization,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const PERFORMER: Parameter<model::ServiceRequest, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    CareTeam "care-team", Device "device", HealthcareService "healthcare-service",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Performer role.
///
/// `performer-type`, of the type token.
pub const PERFORMER_TYPE: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("performer-type");

/// routine | urgent | asap | stat.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("priority");

/// What request replaces.
///
/// `replaces`, of the type reference, to ServiceRequest.
pub const REPLACES: Parameter<model::ServiceRequest, kind::Reference<ReplacesTargets>> =
    Parameter::new("replaces");
kind::targets!(ReplacesTargets: ServiceRequest "service-request");

/// Who/what is requesting service.
///
/// `requester`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::ServiceRequest, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Composite Request ID.
///
/// `requisition`, of the type token.
pub const REQUISITION: Parameter<model::ServiceRequest, kind::Token> =
    Parameter::new("requisition");

/// Specimen to be tested.
///
/// `specimen`, of the type reference, to Specimen.
pub const SPECIMEN: Parameter<model::ServiceRequest, kind::Reference<SpecimenTargets>> =
    Parameter::new("specimen");
kind::targets!(SpecimenTargets: Specimen "specimen");

/// draft | active | on-hold | revoked | completed | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ServiceRequest, kind::Token> = Parameter::new("status");

/// Search by subject.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient.
pub const SUBJECT: Parameter<model::ServiceRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient"
}
