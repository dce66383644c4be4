use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, CodeableReference, Extension, Identifier, MarketingStatus, Meta,
    Narrative, PublicationStatus, Quantity, Range, Reference, Resource, base,
};

/// The definition and characteristics of a medicinal manufactured item, such as a tablet or
/// capsule, as contained in a packaged medicinal product.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/manufactureditemdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of this item.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// A descriptive name applied to this item.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Dose form as manufactured (before any necessary transformation).
    #[fhir(required, summary)]
    pub manufactured_dose_form: Option<Box<CodeableConcept>>,
    /// The “real-world” units in which the quantity of the item is described.
    #[fhir(summary)]
    pub unit_of_presentation: Option<Box<CodeableConcept>>,
    /// Manufacturer of the item, one of several possible.
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// Allows specifying that an item is on the market for sale, or that it is not available, and
    /// the dates and locations associated.
    #[fhir(summary)]
    pub marketing_status: Vec<MarketingStatus>,
    /// The ingredients of this manufactured item. Only needed if these are not specified by
    /// incoming references from the Ingredient resource.
    #[fhir(summary)]
    pub ingredient: Vec<CodeableConcept>,
    /// General characteristics of this item.
    #[fhir(summary)]
    pub property: Vec<ManufacturedItemDefinitionProperty>,
    /// Physical parts of the manufactured item, that it is intrinsically made from. This is
    /// distinct from the ingredients that are part of its chemical makeup.
    #[fhir(summary)]
    pub component: Vec<ManufacturedItemDefinitionComponent>,
}

/// General characteristics of this item.
///
/// The element `ManufacturedItemDefinition.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ManufacturedItemDefinition.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ManufacturedItemDefinitionPropertyValue {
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

/// Physical parts of the manufactured item, that it is intrinsically made from.
///
/// The element `ManufacturedItemDefinition.component`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ManufacturedItemDefinition.component",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ManufacturedItemDefinitionComponent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Defining type of the component e.g. shell, layer, ink.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The function of this component within the item e.g. delivers active ingredient, masks taste.
    #[fhir(summary)]
    pub function: Vec<CodeableConcept>,
    /// The measurable amount of total quantity of all substances in the component, expressible in
    /// different ways (e.g. by mass or volume).
    #[fhir(summary)]
    pub amount: Vec<Quantity>,
    /// A reference to a constituent of the manufactured item as a whole, linked here so that its
    /// component location within the item can be indicated. This not where the item's ingredient
    /// are primarily stated (for which see Ingredient.for or
    /// ManufacturedItemDefinition.ingredient).
    #[fhir(summary)]
    pub constituent: Vec<ManufacturedItemDefinitionComponentConstituent>,
    /// General characteristics of this component.
    #[fhir(summary)]
    pub property: Vec<ManufacturedItemDefinitionProperty>,
    /// A component that this component contains or is made from.
    #[fhir(summary)]
    pub component: Vec<ManufacturedItemDefinitionComponent>,
}

/// A reference to a constituent of the manufactured item as a whole, linked here so that its
/// component location within the item can be indicated.
///
/// The element `ManufacturedItemDefinition.component.constituent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ManufacturedItemDefinition.component.constituent",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ManufacturedItemDefinitionComponentConstituent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The measurable amount of the substance, expressible in different ways (e.g. by mass or
    /// volume).
    #[fhir(summary)]
    pub amount: Vec<Quantity>,
    /// The physical location of the constituent/ingredient within the component.
    #[fhir(summary)]
    pub location: Vec<CodeableConcept>,
    /// The function of this constituent within the component e.g. binder.
    #[fhir(summary)]
    pub function: Vec<CodeableConcept>,
    /// The ingredient that is the constituent of the given component.
    #[fhir(summary, target = ["Ingredient"])]
    pub has_ingredient: Vec<CodeableReference>,
}
