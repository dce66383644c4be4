use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, PublicationStatus,
    Quantity, Reference, Resource, base,
};

/// The definition and characteristics of a medicinal manufactured item, such as a tablet or
/// capsule, as contained in a packaged medicinal product.
///
/// See <https://hl7.org/fhir/R4B/manufactureditemdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ManufacturedItemDefinition {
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
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of this item.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Dose form as manufactured (before any necessary transformation).
    #[fhir(required, summary)]
    pub manufactured_dose_form: Option<Box<CodeableConcept>>,
    /// The “real world” units in which the quantity of the item is described.
    #[fhir(summary)]
    pub unit_of_presentation: Option<Box<CodeableConcept>>,
    /// Manufacturer of the item (Note that this should be named "manufacturer" but it currently
    /// causes technical issues).
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// The ingredients of this manufactured item. Only needed if these are not specified by
    /// incoming references from the Ingredient resource.
    #[fhir(summary)]
    pub ingredient: Vec<CodeableConcept>,
    /// General characteristics of this item.
    #[fhir(summary)]
    pub property: Vec<ManufacturedItemDefinitionProperty>,
}

/// General characteristics of this item.
///
/// The element `ManufacturedItemDefinition.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ManufacturedItemDefinition.property",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ManufacturedItemDefinitionProperty {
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
    pub value: Option<ManufacturedItemDefinitionPropertyValue>,
}

/// The types that `ManufacturedItemDefinition.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ManufacturedItemDefinitionPropertyValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueDate`
    Date(Date),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}
