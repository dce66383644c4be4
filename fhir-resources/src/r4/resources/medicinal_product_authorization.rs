use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Period, Reference, Resource, base,
};

/// The regulatory authorization of a medicinal product.
///
/// See <https://hl7.org/fhir/R4/medicinalproductauthorization.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductAuthorization {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier for the marketing authorization, as assigned by a regulator.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The medicinal product that is being authorized.
    #[fhir(summary, target = ["MedicinalProduct", "MedicinalProductPackaged"])]
    pub subject: Option<Box<Reference>>,
    /// The country in which the marketing authorization has been granted.
    #[fhir(summary)]
    pub country: Vec<CodeableConcept>,
    /// Jurisdiction within a country.
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// The status of the marketing authorization.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
    /// The date at which the given status has become applicable.
    #[fhir(summary)]
    pub status_date: Option<DateTime>,
    /// The date when a suspended the marketing or the marketing authorization of the product is
    /// anticipated to be restored.
    #[fhir(summary)]
    pub restore_date: Option<DateTime>,
    /// The beginning of the time period in which the marketing authorization is in the specific
    /// status shall be specified A complete date consisting of day, month and year shall be
    /// specified using the ISO 8601 date format.
    #[fhir(summary)]
    pub validity_period: Option<Box<Period>>,
    /// A period of time after authorization before generic product applicatiosn can be submitted.
    #[fhir(summary)]
    pub data_exclusivity_period: Option<Box<Period>>,
    /// The date when the first authorization was granted by a Medicines Regulatory Agency.
    #[fhir(summary)]
    pub date_of_first_authorization: Option<DateTime>,
    /// Date of first marketing authorization for a company's new medicinal product in any country
    /// in the World.
    #[fhir(summary)]
    pub international_birth_date: Option<DateTime>,
    /// The legal framework against which this authorization is granted.
    #[fhir(summary)]
    pub legal_basis: Option<Box<CodeableConcept>>,
    /// Authorization in areas within a country.
    #[fhir(summary)]
    pub jurisdictional_authorization: Vec<MedicinalProductAuthorizationJurisdictionalAuthorization>,
    /// Marketing Authorization Holder.
    #[fhir(summary, target = ["Organization"])]
    pub holder: Option<Box<Reference>>,
    /// Medicines Regulatory Agency.
    #[fhir(summary, target = ["Organization"])]
    pub regulator: Option<Box<Reference>>,
    /// The regulatory procedure for granting or amending a marketing authorization.
    #[fhir(summary)]
    pub procedure: Option<Box<MedicinalProductAuthorizationProcedure>>,
}

/// Authorization in areas within a country.
///
/// The element `MedicinalProductAuthorization.jurisdictionalAuthorization`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductAuthorization.jurisdictionalAuthorization",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductAuthorizationJurisdictionalAuthorization {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The assigned number for the marketing authorization.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Country of authorization.
    #[fhir(summary)]
    pub country: Option<Box<CodeableConcept>>,
    /// Jurisdiction within a country.
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// The legal status of supply in a jurisdiction or region.
    #[fhir(summary)]
    pub legal_status_of_supply: Option<Box<CodeableConcept>>,
    /// The start and expected end date of the authorization.
    #[fhir(summary)]
    pub validity_period: Option<Box<Period>>,
}

/// The regulatory procedure for granting or amending a marketing authorization.
///
/// The element `MedicinalProductAuthorization.procedure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductAuthorization.procedure",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductAuthorizationProcedure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifier for this procedure.
    #[fhir(summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Type of procedure.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Date of procedure.
    #[fhir(choice = "date", summary)]
    pub date: Option<MedicinalProductAuthorizationProcedureDate>,
    /// Applcations submitted to obtain a marketing authorization.
    #[fhir(summary)]
    pub application: Vec<MedicinalProductAuthorizationProcedure>,
}

/// The types that `MedicinalProductAuthorization.procedure.date[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicinalProductAuthorizationProcedureDate {
    /// `datePeriod`
    Period(Box<Period>),
    /// `dateDateTime`
    DateTime(DateTime),
}
