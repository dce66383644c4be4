use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Duration, Extension, Identifier, Meta, Narrative, Quantity, Ratio, Reference,
    Resource, base,
};

/// A pharmaceutical product described in terms of its composition and dose form.
///
/// See <https://hl7.org/fhir/R4/medicinalproductpharmaceutical.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductPharmaceutical {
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
    /// An identifier for the pharmaceutical medicinal product.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The administrable dose form, after necessary reconstitution.
    #[fhir(required, summary)]
    pub administrable_dose_form: Option<Box<CodeableConcept>>,
    /// Todo.
    #[fhir(summary)]
    pub unit_of_presentation: Option<Box<CodeableConcept>>,
    /// Ingredient.
    #[fhir(summary, target = ["MedicinalProductIngredient"])]
    pub ingredient: Vec<Reference>,
    /// Accompanying device.
    #[fhir(summary, target = ["DeviceDefinition"])]
    pub device: Vec<Reference>,
    /// Characteristics e.g. a products onset of action.
    #[fhir(summary)]
    pub characteristics: Vec<MedicinalProductPharmaceuticalCharacteristics>,
    /// The path by which the pharmaceutical product is taken into or makes contact with the body.
    #[fhir(required, summary)]
    pub route_of_administration: Vec<MedicinalProductPharmaceuticalRouteOfAdministration>,
}

/// Characteristics e.g. a products onset of action.
///
/// The element `MedicinalProductPharmaceutical.characteristics`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductPharmaceutical.characteristics",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductPharmaceuticalCharacteristics {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A coded characteristic.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The status of characteristic e.g. assigned or pending.
    #[fhir(summary)]
    pub status: Option<Box<CodeableConcept>>,
}

/// The path by which the pharmaceutical product is taken into or makes contact with the body.
///
/// The element `MedicinalProductPharmaceutical.routeOfAdministration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductPharmaceutical.routeOfAdministration",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductPharmaceuticalRouteOfAdministration {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded expression for the route.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// The first dose (dose quantity) administered in humans can be specified, for a product under
    /// investigation, using a numerical value and its unit of measurement.
    #[fhir(summary)]
    pub first_dose: Option<Box<Quantity>>,
    /// The maximum single dose that can be administered as per the protocol of a clinical trial can
    /// be specified using a numerical value and its unit of measurement.
    #[fhir(summary)]
    pub max_single_dose: Option<Box<Quantity>>,
    /// The maximum dose per day (maximum dose quantity to be administered in any one 24-h period)
    /// that can be administered as per the protocol referenced in the clinical trial authorisation.
    #[fhir(summary)]
    pub max_dose_per_day: Option<Box<Quantity>>,
    /// The maximum dose per treatment period that can be administered as per the protocol
    /// referenced in the clinical trial authorisation.
    #[fhir(summary)]
    pub max_dose_per_treatment_period: Option<Box<Ratio>>,
    /// The maximum treatment period during which an Investigational Medicinal Product can be
    /// administered as per the protocol referenced in the clinical trial authorisation.
    #[fhir(summary)]
    pub max_treatment_period: Option<Box<Duration>>,
    /// A species for which this route applies.
    #[fhir(summary)]
    pub target_species: Vec<MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpecies>,
}

/// A species for which this route applies.
///
/// The element `MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpecies {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded expression for the species.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// A species specific time during which consumption of animal product is not appropriate.
    #[fhir(summary)]
    pub withdrawal_period:
        Vec<MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpeciesWithdrawalPeriod>,
}

/// A species specific time during which consumption of animal product is not appropriate.
///
/// The element `MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies.withdrawalPeriod`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductPharmaceutical.routeOfAdministration.targetSpecies.withdrawalPeriod",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductPharmaceuticalRouteOfAdministrationTargetSpeciesWithdrawalPeriod {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded expression for the type of tissue for which the withdrawal period applues, e.g. meat,
    /// milk.
    #[fhir(required, summary)]
    pub tissue: Option<Box<CodeableConcept>>,
    /// A value for the time.
    #[fhir(required, summary)]
    pub value: Option<Box<Quantity>>,
    /// Extra information about the withdrawal period.
    #[fhir(summary)]
    pub supporting_information: Option<FhirString>,
}
