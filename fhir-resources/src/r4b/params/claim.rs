use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Member of the CareTeam.
///
/// `care-team`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const CARE_TEAM: Parameter<model::Claim, kind::Reference<CareTeamTargets>> =
    Parameter::new("care-team");
kind::targets!(CareTeamTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The creation date for the Claim.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::Claim, kind::Date> = Parameter::new("created");

/// UDI associated with a line item, detail product or service.
///
/// `detail-udi`, of the type reference, to Device.
pub const DETAIL_UDI: Parameter<model::Claim, kind::Reference<DetailUdiTargets>> =
    Parameter::new("detail-udi");
kind::targets!(DetailUdiTargets: Device "device");

/// Encounters associated with a billed line item.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Claim, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The party responsible for the entry of the Claim.
///
/// `enterer`, of the type reference, to Practitioner, PractitionerRole.
pub const ENTERER: Parameter<model::Claim, kind::Reference<EntererTargets>> =
    Parameter::new("enterer");
kind::targets!(EntererTargets: Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Facility where the products or services have been or will be provided.
///
/// `facility`, of the type reference, to Location.
pub const FACILITY: Parameter<model::Claim, kind::Reference<FacilityTargets>> =
    Parameter::new("facility");
kind::targets!(FacilityTargets: Location "location");

/// The primary identifier of the financial resource.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Claim, kind::Token> = Parameter::new("identifier");

/// The target payor/insurer for the Claim.
///
/// `insurer`, of the type reference, to Organization.
pub const INSURER: Parameter<model::Claim, kind::Reference<InsurerTargets>> =
    Parameter::new("insurer");
kind::targets!(InsurerTargets: Organization "organization");

/// UDI associated with a line item product or service.
///
/// `item-udi`, of the type reference, to Device.
pub const ITEM_UDI: Parameter<model::Claim, kind::Reference<ItemUdiTargets>> =
    Parameter::new("item-udi");
kind::targets!(ItemUdiTargets: Device "device");

/// Patient receiving the products or services.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Claim, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The party receiving any payment for the Claim.
///
/// `payee`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const PAYEE: Parameter<model::Claim, kind::Reference<PayeeTargets>> = Parameter::new("payee");
kind::targets! {
    PayeeTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Processing priority requested.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::Claim, kind::Token> = Parameter::new("priority");

/// UDI associated with a procedure.
///
/// `procedure-udi`, of the type reference, to Device.
pub const PROCEDURE_UDI: Parameter<model::Claim, kind::Reference<ProcedureUdiTargets>> =
    Parameter::new("procedure-udi");
kind::targets!(ProcedureUdiTargets: Device "device");

/// Provider responsible for the Claim.
///
/// `provider`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const PROVIDER: Parameter<model::Claim, kind::Reference<ProviderTargets>> =
    Parameter::new("provider");
kind::targets!(ProviderTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The status of the Claim instance.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Claim, kind::Token> = Parameter::new("status");

/// UDI associated with a line item, detail, subdetail product or service.
///
/// `subdetail-udi`, of the type reference, to Device.
pub const SUBDETAIL_UDI: Parameter<model::Claim, kind::Reference<SubdetailUdiTargets>> =
    Parameter::new("subdetail-udi");
kind::targets!(SubdetailUdiTargets: Device "device");

/// The kind of financial resource.
///
/// `use`, of the type token.
pub const USE: Parameter<model::Claim, kind::Token> = Parameter::new("use");
