use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Classification for the study.
///
/// `classifier`, of the type token.
pub const CLASSIFIER: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("classifier");

/// Condition being studied.
///
/// `condition`, of the type token.
pub const CONDITION: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("condition");

/// When the study began and ended.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ResearchStudy, kind::Date> = Parameter::new("date");

/// Detailed narrative of the study.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::ResearchStudy, kind::String> =
    Parameter::new("description");

/// Inclusion and exclusion criteria.
///
/// `eligibility`, of the type reference, to EvidenceVariable, Group.
pub const ELIGIBILITY: Parameter<model::ResearchStudy, kind::Reference<EligibilityTargets>> =
    Parameter::new("eligibility");
kind::targets!(EligibilityTargets: EvidenceVariable "evidence-variable", Group "group");

/// Drugs, devices, etc. under study, as a code.
///
/// `focus-code`, of the type token.
pub const FOCUS_CODE: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("focus-code");

/// Drugs, devices, etc. under study, as a reference.
///
/// `focus-reference`, of the type reference, to EvidenceVariable, Medication,
/// MedicinalProductDefinition, SubstanceDefinition.
pub const FOCUS_REFERENCE: Parameter<model::ResearchStudy, kind::Reference<FocusReferenceTargets>> =
    Parameter::new("focus-reference");
kind::targets! {
    FocusReferenceTargets:
    EvidenceVariable "evidence-variable", Medication "medication", MedicinalProductDefinition "medicinal-product-definition",
    SubstanceDefinition "substance-definition"
}

/// Business Identifier for study.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("identifier");

/// Used to search for the study.
///
/// `keyword`, of the type token.
pub const KEYWORD: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("keyword");

/// Name for this study.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::ResearchStudy, kind::String> = Parameter::new("name");

/// Free text description of the objective of the study.
///
/// `objective-description`, of the type string.
pub const OBJECTIVE_DESCRIPTION: Parameter<model::ResearchStudy, kind::String> =
    Parameter::new("objective-description");

/// The kind of study objective.
///
/// `objective-type`, of the type token.
pub const OBJECTIVE_TYPE: Parameter<model::ResearchStudy, kind::Token> =
    Parameter::new("objective-type");

/// Part of larger study.
///
/// `part-of`, of the type reference, to ResearchStudy.
pub const PART_OF: Parameter<model::ResearchStudy, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: ResearchStudy "research-study");

/// The stage in the progression of a study.
///
/// `phase`, of the type token.
pub const PHASE: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("phase");

/// Status of study by state and actual.
///
/// `progress-status-state-actual`, of the type composite: `(text, text)`.
pub const PROGRESS_STATUS_STATE_ACTUAL: Parameter<
    model::ResearchStudy,
    kind::Composite<(kind::Special, kind::Special)>,
> = Parameter::new("progress-status-state-actual");

/// Status of study by state and period.
///
/// `progress-status-state-period`, of the type composite: `(text, text)`.
pub const PROGRESS_STATUS_STATE_PERIOD: Parameter<
    model::ResearchStudy,
    kind::Composite<(kind::Special, kind::Special)>,
> = Parameter::new("progress-status-state-period");

/// Status of study by state, period and actual.
///
/// `progress-status-state-period-actual`, of the type composite: `(text, text, text)`.
pub const PROGRESS_STATUS_STATE_PERIOD_ACTUAL: Parameter<
    model::ResearchStudy,
    kind::Composite<(kind::Special, kind::Special, kind::Special)>,
> = Parameter::new("progress-status-state-period-actual");

/// Steps followed in executing study.
///
/// `protocol`, of the type reference, to PlanDefinition.
pub const PROTOCOL: Parameter<model::ResearchStudy, kind::Reference<ProtocolTargets>> =
    Parameter::new("protocol");
kind::targets!(ProtocolTargets: PlanDefinition "plan-definition");

/// Actual number of participants enrolled in study across all groups.
///
/// `recruitment-actual`, of the type number.
pub const RECRUITMENT_ACTUAL: Parameter<model::ResearchStudy, kind::Number> =
    Parameter::new("recruitment-actual");

/// Target number of participants enrolled in study across all groups.
///
/// `recruitment-target`, of the type number.
pub const RECRUITMENT_TARGET: Parameter<model::ResearchStudy, kind::Number> =
    Parameter::new("recruitment-target");

/// Geographic area for the study.
///
/// `region`, of the type token.
pub const REGION: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("region");

/// Facility where study activities are conducted.
///
/// `site`, of the type reference, to Location, Organization, ResearchStudy.
pub const SITE: Parameter<model::ResearchStudy, kind::Reference<SiteTargets>> =
    Parameter::new("site");
kind::targets!(SiteTargets: Location "location", Organization "organization", ResearchStudy "research-study");

/// active | active-but-not-recruiting | administratively-completed | approved | closed-to-accrual |
/// closed-to-accrual-and-intervention | completed | disapproved | enrolling-by-invitation |
/// in-review | not-yet-recruiting | recruiting | temporarily-closed-to-accrual |
/// temporarily-closed-to-accrual-and-intervention | terminated | withdrawn.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("status");

/// Classifications of the study design characteristics.
///
/// `study-design`, of the type token.
pub const STUDY_DESIGN: Parameter<model::ResearchStudy, kind::Token> =
    Parameter::new("study-design");

/// The human readable name of the research study.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ResearchStudy, kind::String> = Parameter::new("title");
