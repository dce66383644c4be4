use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Activity that is intended to be part of the care plan.
///
/// `activity-reference`, of the type reference, to Appointment, CommunicationRequest,
/// DeviceRequest, MedicationRequest, NutritionOrder, RequestOrchestration, ServiceRequest, Task,
/// VisionPrescription.
pub const ACTIVITY_REFERENCE: Parameter<
    model::CarePlan,
    kind::Reference<ActivityReferenceTargets>,
> = Parameter::new("activity-reference");
kind::targets! {
    ActivityReferenceTargets:
    Appointment "appointment", CommunicationRequest "communication-request", DeviceRequest "device-request",
    MedicationRequest "medication-request", NutritionOrder "nutrition-order", RequestOrchestration "request-orchestration",
    ServiceRequest "service-request", Task "task", VisionPrescription "vision-prescription"
}

/// Fulfills CarePlan.
///
/// `based-on`, of the type reference, to CarePlan, NutritionOrder, RequestOrchestration,
/// ServiceRequest.
pub const BASED_ON: Parameter<model::CarePlan, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", NutritionOrder "nutrition-order", RequestOrchestration "request-orchestration",
    ServiceRequest "service-request"
}

/// Who's involved in plan?
///
/// `care-team`, of the type reference, to CareTeam.
pub const CARE_TEAM: Parameter<model::CarePlan, kind::Reference<CareTeamTargets>> =
    Parameter::new("care-team");
kind::targets!(CareTeamTargets: CareTeam "care-team");

/// Type of plan.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::CarePlan, kind::Token> = Parameter::new("category");

/// Reference to a resource (by instance).
///
/// `condition`, of the type reference, to Condition, MedicationAdministration, Procedure.
pub const CONDITION: Parameter<model::CarePlan, kind::Reference<ConditionTargets>> =
    Parameter::new("condition");
kind::targets!(ConditionTargets: Condition "condition", MedicationAdministration "medication-administration", Procedure "procedure");

/// Who is the designated responsible party.
///
/// `custodian`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const CUSTODIAN: Parameter<model::CarePlan, kind::Reference<CustodianTargets>> =
    Parameter::new("custodian");
kind::targets! {
    CustodianTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Time period plan covers.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::CarePlan, kind::Date> = Parameter::new("date");

/// The Encounter during which this CarePlan was created.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::CarePlan, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Desired outcome of plan.
///
/// `goal`, of the type reference, to Goal.
pub const GOAL: Parameter<model::CarePlan, kind::Reference<GoalTargets>> = Parameter::new("goal");
kind::targets!(GoalTargets: Goal "goal");

/// External Ids for this plan.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CarePlan, kind::Token> = Parameter::new("identifier");

/// proposal | plan | order | option | directive.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::CarePlan, kind::Token> = Parameter::new("intent");

/// Part of referenced CarePlan.
///
/// `part-of`, of the type reference, to CarePlan.
pub const PART_OF: Parameter<model::CarePlan, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: CarePlan "care-plan");

/// Who the care plan is for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::CarePlan, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// CarePlan replaced by this CarePlan.
///
/// `replaces`, of the type reference, to CarePlan.
pub const REPLACES: Parameter<model::CarePlan, kind::Reference<ReplacesTargets>> =
    Parameter::new("replaces");
kind::targets!(ReplacesTargets: CarePlan "care-plan");

/// draft | active | on-hold | revoked | completed | entered-in-error | unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CarePlan, kind::Token> = Parameter::new("status");

/// Who the care plan is for.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::CarePlan, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
