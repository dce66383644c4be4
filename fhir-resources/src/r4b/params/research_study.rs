use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Classifications for the study.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("category");

/// When the study began and ended.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::ResearchStudy, kind::Date> = Parameter::new("date");

/// Drugs, devices, etc. under study.
///
/// `focus`, of the type token.
pub const FOCUS: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("focus");

/// Business Identifier for study.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("identifier");

/// Used to search for the study.
///
/// `keyword`, of the type token.
pub const KEYWORD: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("keyword");

/// Geographic region(s) for study.
///
/// `location`, of the type token.
pub const LOCATION: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("location");

/// Part of larger study.
///
/// `partof`, of the type reference, to ResearchStudy.
pub const PARTOF: Parameter<model::ResearchStudy, kind::Reference<PartofTargets>> =
    Parameter::new("partof");
kind::targets!(PartofTargets: ResearchStudy "research-study");

/// Researcher who oversees multiple aspects of the study.
///
/// `principalinvestigator`, of the type reference, to Practitioner, PractitionerRole.
pub const PRINCIPALINVESTIGATOR: Parameter<
    model::ResearchStudy,
    kind::Reference<PrincipalinvestigatorTargets>,
> = Parameter::new("principalinvestigator");
kind::targets!(PrincipalinvestigatorTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Steps followed in executing study.
///
/// `protocol`, of the type reference, to PlanDefinition.
pub const PROTOCOL: Parameter<model::ResearchStudy, kind::Reference<ProtocolTargets>> =
    Parameter::new("protocol");
kind::targets!(ProtocolTargets: PlanDefinition "plan-definition");

/// Facility where study activities are conducted.
///
/// `site`, of the type reference, to Location.
pub const SITE: Parameter<model::ResearchStudy, kind::Reference<SiteTargets>> =
    Parameter::new("site");
kind::targets!(SiteTargets: Location "location");

/// Organization that initiates and is legally responsible for the study.
///
/// `sponsor`, of the type reference, to Organization.
pub const SPONSOR: Parameter<model::ResearchStudy, kind::Reference<SponsorTargets>> =
    Parameter::new("sponsor");
kind::targets!(SponsorTargets: Organization "organization");

/// active | administratively-completed | approved | closed-to-accrual |
/// closed-to-accrual-and-intervention | completed | disapproved | in-review |
/// temporarily-closed-to-accrual | temporarily-closed-to-accrual-and-intervention | withdrawn.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ResearchStudy, kind::Token> = Parameter::new("status");

/// Name for this study.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::ResearchStudy, kind::String> = Parameter::new("title");
