use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The case or procedure number.
///
/// `case`, of the type token.
pub const CASE: Parameter<model::RegulatedAuthorization, kind::Token> = Parameter::new("case");

/// The defining type of case.
///
/// `case-type`, of the type token.
pub const CASE_TYPE: Parameter<model::RegulatedAuthorization, kind::Token> =
    Parameter::new("case-type");

/// The organization that holds the granted authorization.
///
/// `holder`, of the type reference, to Organization.
pub const HOLDER: Parameter<model::RegulatedAuthorization, kind::Reference<HolderTargets>> =
    Parameter::new("holder");
kind::targets!(HolderTargets: Organization "organization");

/// Business identifier for the authorization, typically assigned by the authorizing body.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::RegulatedAuthorization, kind::Token> =
    Parameter::new("identifier");

/// The territory (e.g., country, jurisdiction etc.) in which the authorization has been granted.
///
/// `region`, of the type token.
pub const REGION: Parameter<model::RegulatedAuthorization, kind::Token> = Parameter::new("region");

/// The status that is authorised e.g. approved.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::RegulatedAuthorization, kind::Token> = Parameter::new("status");

/// The type of regulated product, treatment, facility or activity that is being authorized.
///
/// `subject`, of the type reference, to ActivityDefinition, BiologicallyDerivedProduct,
/// DeviceDefinition, Location, MedicinalProductDefinition, NutritionProduct, ObservationDefinition,
/// Organization, PackagedProductDefinition, PlanDefinition, Practitioner, ResearchStudy,
/// SubstanceDefinition.
pub const SUBJECT: Parameter<model::RegulatedAuthorization, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    ActivityDefinition "activity-definition", BiologicallyDerivedProduct "biologically-derived-product", DeviceDefinition "device-definition",
    Location "location", MedicinalProductDefinition "medicinal-product-definition", NutritionProduct "nutrition-product",
    ObservationDefinition "observation-definition", Organization "organization", PackagedProductDefinition "packaged-product-definition",
    PlanDefinition "plan-definition", Practitioner "practitioner", ResearchStudy "research-study",
    SubstanceDefinition "substance-definition"
}
