use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, Coding, Duration, Extension, Identifier, Meta, Narrative,
    PublicationStatus, Quantity, Range, Ratio, Reference, Resource, base,
};

/// A medicinal product in the final form which is suitable for administering to a patient (after
/// any mixing of multiple components, dissolution etc. has been performed).
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/administrableproductdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "apd-1",
    expr = "AdministrableProductDefinition.formOf.resolve().route.empty()",
    human = "RouteOfAdministration cannot be used when the 'formOf' product already uses MedicinalProductDefinition.route (and vice versa)"
))]
pub struct AdministrableProductDefinition {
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// An identifier for the administrable product instance.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of this administrable product.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// References a product from which one or more of the constituent parts of that product can be
    /// prepared and used as described by this administrable product.
    #[fhir(summary, target = ["MedicinalProductDefinition"])]
    pub form_of: Vec<Reference>,
    /// The dose form of the final product after necessary reconstitution or processing.
    #[fhir(summary)]
    pub administrable_dose_form: Option<Box<CodeableConcept>>,
    /// The presentation type in which this item is given to a patient. e.g. for a spray - 'puff'.
    #[fhir(summary)]
    pub unit_of_presentation: Option<Box<CodeableConcept>>,
    /// Indicates the specific manufactured items that are part of the 'formOf' product that are
    /// used in the preparation of this specific administrable form.
    #[fhir(summary, target = ["ManufacturedItemDefinition"])]
    pub produced_from: Vec<Reference>,
    /// The ingredients of this administrable medicinal product. This is only needed if the
    /// ingredients are not specified either using ManufacturedItemDefinition, or using incoming
    /// references from the Ingredient resource.
    #[fhir(summary)]
    pub ingredient: Vec<CodeableConcept>,
    /// A device that is integral to the medicinal product, in effect being considered as an "ingredient"
    /// of the medicinal product.
    #[fhir(summary, target = ["DeviceDefinition"])]
    pub device: Option<Box<Reference>>,
    /// A general description of the product, when in its final form, suitable for administration
    /// e.g. effervescent blue liquid, to be swallowed.
    pub description: Option<Markdown>,
    /// A code that this product is known by, within some formal terminology. May be a PhPID.
    #[fhir(summary)]
    pub code: Vec<Coding>,
    /// Characteristics e.g. a product's onset of action.
    #[fhir(summary)]
    pub property: Vec<AdministrableProductDefinitionProperty>,
    /// The path by which the product is taken into or makes contact with the body.
    #[fhir(required, summary)]
    pub route_of_administration: Vec<AdministrableProductDefinitionRouteOfAdministration>,
}

/// Characteristics e.g. a product's onset of action.
///
/// The element `AdministrableProductDefinition.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdministrableProductDefinition.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdministrableProductDefinitionProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A code expressing the type of characteristic.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// A value for the characteristic.
    #[fhir(choice = "value", summary)]
    pub value: Option<AdministrableProductDefinitionPropertyValue>,
    /// The status of characteristic e.g. assigned or pending.
    #[fhir(
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/publication-status", codes = PublicationStatus)
    )]
    pub status: Option<Box<CodeableConcept>>,
}

/// The types that `AdministrableProductDefinition.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AdministrableProductDefinitionPropertyValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueMarkdown`
    Markdown(Markdown),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueReference`
    #[fhir(target = ["Binary"])]
    Reference(Box<Reference>),
}

/// The path by which the product is taken into or makes contact with the body.
///
/// The element `AdministrableProductDefinition.routeOfAdministration`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdministrableProductDefinition.routeOfAdministration",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdministrableProductDefinitionRouteOfAdministration {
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
    /// The first dose (dose quantity) administered can be specified for the product.
    #[fhir(summary)]
    pub first_dose: Option<Box<Quantity>>,
    /// The maximum single dose that can be administered.
    #[fhir(summary)]
    pub max_single_dose: Option<Box<Quantity>>,
    /// The maximum dose quantity to be administered in any one 24-h period.
    #[fhir(summary)]
    pub max_dose_per_day: Option<Box<Quantity>>,
    /// The maximum dose per treatment period that can be administered.
    #[fhir(summary)]
    pub max_dose_per_treatment_period: Option<Box<Ratio>>,
    /// The maximum treatment period during which the product can be administered.
    #[fhir(summary)]
    pub max_treatment_period: Option<Box<Duration>>,
    /// A species for which this route applies.
    #[fhir(summary)]
    pub target_species: Vec<AdministrableProductDefinitionRouteOfAdministrationTargetSpecies>,
}

/// A species for which this route applies.
///
/// The element `AdministrableProductDefinition.routeOfAdministration.targetSpecies`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdministrableProductDefinition.routeOfAdministration.targetSpecies",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdministrableProductDefinitionRouteOfAdministrationTargetSpecies {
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
        Vec<AdministrableProductDefinitionRouteOfAdministrationTargetSpeciesWithdrawalPeriod>,
}

/// A species specific time during which consumption of animal product is not appropriate.
///
/// The element `AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "AdministrableProductDefinition.routeOfAdministration.targetSpecies.withdrawalPeriod",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AdministrableProductDefinitionRouteOfAdministrationTargetSpeciesWithdrawalPeriod {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of tissue for which the withdrawal period applies, e.g. meat, milk.
    #[fhir(required, summary)]
    pub tissue: Option<Box<CodeableConcept>>,
    /// A value for the time.
    #[fhir(required, summary)]
    pub value: Option<Box<Quantity>>,
    /// Extra information about the withdrawal period.
    #[fhir(summary)]
    pub supporting_information: Option<FhirString>,
}
