use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Member of the CareTeam.
///
/// `care-team`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const CARE_TEAM: Parameter<model::ExplanationOfBenefit, kind::Reference<CareTeamTargets>> =
    Parameter::new("care-team");
kind::targets!(CareTeamTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The reference to the claim.
///
/// `claim`, of the type reference, to Claim.
pub const CLAIM: Parameter<model::ExplanationOfBenefit, kind::Reference<ClaimTargets>> =
    Parameter::new("claim");
kind::targets!(ClaimTargets: Claim "claim");

/// The plan under which the claim was adjudicated.
///
/// `coverage`, of the type reference, to Coverage.
pub const COVERAGE: Parameter<model::ExplanationOfBenefit, kind::Reference<CoverageTargets>> =
    Parameter::new("coverage");
kind::targets!(CoverageTargets: Coverage "coverage");

/// The creation date for the EOB.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::ExplanationOfBenefit, kind::Date> = Parameter::new("created");

/// UDI associated with a line item detail product or service.
///
/// `detail-udi`, of the type reference, to Device.
pub const DETAIL_UDI: Parameter<model::ExplanationOfBenefit, kind::Reference<DetailUdiTargets>> =
    Parameter::new("detail-udi");
kind::targets!(DetailUdiTargets: Device "device");

/// The contents of the disposition message.
///
/// `disposition`, of the type string.
pub const DISPOSITION: Parameter<model::ExplanationOfBenefit, kind::String> =
    Parameter::new("disposition");

/// Encounters associated with a billed line item.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::ExplanationOfBenefit, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The party responsible for the entry of the Claim.
///
/// `enterer`, of the type reference, to Practitioner, PractitionerRole.
pub const ENTERER: Parameter<model::ExplanationOfBenefit, kind::Reference<EntererTargets>> =
    Parameter::new("enterer");
kind::targets!(EntererTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Facility responsible for the goods and services.
///
/// `facility`, of the type reference, to Location.
pub const FACILITY: Parameter<model::ExplanationOfBenefit, kind::Reference<FacilityTargets>> =
    Parameter::new("facility");
kind::targets!(FacilityTargets: Location "location");

/// The business identifier of the Explanation of Benefit.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::ExplanationOfBenefit, kind::Token> =
    Parameter::new("identifier");

/// UDI associated with a line item product or service.
///
/// `item-udi`, of the type reference, to Device.
pub const ITEM_UDI: Parameter<model::ExplanationOfBenefit, kind::Reference<ItemUdiTargets>> =
    Parameter::new("item-udi");
kind::targets!(ItemUdiTargets: Device "device");

/// The reference to the patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::ExplanationOfBenefit, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The party receiving any payment for the Claim.
///
/// `payee`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const PAYEE: Parameter<model::ExplanationOfBenefit, kind::Reference<PayeeTargets>> =
    Parameter::new("payee");
kind::targets! {
    PayeeTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// UDI associated with a procedure.
///
/// `procedure-udi`, of the type reference, to Device.
pub const PROCEDURE_UDI: Parameter<
    model::ExplanationOfBenefit,
    kind::Reference<ProcedureUdiTargets>,
> = Parameter::new("procedure-udi");
kind::targets!(ProcedureUdiTargets: Device "device");

/// The reference to the provider.
///
/// `provider`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const PROVIDER: Parameter<model::ExplanationOfBenefit, kind::Reference<ProviderTargets>> =
    Parameter::new("provider");
kind::targets!(ProviderTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Status of the instance.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::ExplanationOfBenefit, kind::Token> = Parameter::new("status");

/// UDI associated with a line item detail subdetail product or service.
///
/// `subdetail-udi`, of the type reference, to Device.
pub const SUBDETAIL_UDI: Parameter<
    model::ExplanationOfBenefit,
    kind::Reference<SubdetailUdiTargets>,
> = Parameter::new("subdetail-udi");
kind::targets!(SubdetailUdiTargets: Device "device");
