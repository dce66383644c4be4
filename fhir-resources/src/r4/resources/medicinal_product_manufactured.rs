use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Meta, Narrative, ProdCharacteristic, Quantity, Reference, Resource,
    base,
};

/// The manufactured item as contained in the packaged medicinal product.
///
/// See <https://hl7.org/fhir/R4/medicinalproductmanufactured.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductManufactured {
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
    /// Dose form as manufactured and before any transformation into the pharmaceutical product.
    #[fhir(required, summary)]
    pub manufactured_dose_form: Option<Box<CodeableConcept>>,
    /// The “real world” units in which the quantity of the manufactured item is described.
    #[fhir(summary)]
    pub unit_of_presentation: Option<Box<CodeableConcept>>,
    /// The quantity or "count number" of the manufactured item.
    #[fhir(required, summary)]
    pub quantity: Option<Box<Quantity>>,
    /// Manufacturer of the item (Note that this should be named "manufacturer" but it currently
    /// causes technical issues).
    #[fhir(summary, target = ["Organization"])]
    pub manufacturer: Vec<Reference>,
    /// Ingredient.
    #[fhir(summary, target = ["MedicinalProductIngredient"])]
    pub ingredient: Vec<Reference>,
    /// Dimensions, color etc.
    #[fhir(summary)]
    pub physical_characteristics: Option<Box<ProdCharacteristic>>,
    /// Other codeable characteristics.
    #[fhir(summary)]
    pub other_characteristics: Vec<CodeableConcept>,
}
