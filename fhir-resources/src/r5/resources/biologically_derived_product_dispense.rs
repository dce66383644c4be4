use crate::r5::prelude::*;
use crate::r5::{
    Annotation, BiologicallyDerivedProductDispenseStatus, CodeableConcept, Extension, Identifier,
    Meta, Narrative, Quantity, Reference, Resource, base,
};

/// This resource reflects an instance of a biologically derived product dispense.
///
/// See <https://hl7.org/fhir/R5/biologicallyderivedproductdispense.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct BiologicallyDerivedProductDispense {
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
    /// Business identifier for this dispense.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The order or request that this dispense is fulfilling.
    #[fhir(summary, target = ["ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Short description.
    #[fhir(summary, target = ["BiologicallyDerivedProductDispense"])]
    pub part_of: Vec<Reference>,
    /// A code specifying the state of the dispense event.
    #[fhir(required, summary)]
    pub status: Option<Code<BiologicallyDerivedProductDispenseStatus>>,
    /// Relationship between the donor and intended recipient.
    #[fhir(summary)]
    pub origin_relationship_type: Option<Box<CodeableConcept>>,
    /// The BiologicallyDerivedProduct that is dispensed.
    #[fhir(required, summary, target = ["BiologicallyDerivedProduct"])]
    pub product: Option<Box<Reference>>,
    /// The intended recipient of the dispensed product.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Indicates the type of matching associated with the dispense.
    #[fhir(summary)]
    pub match_status: Option<Box<CodeableConcept>>,
    /// Indicates who or what performed an action.
    #[fhir(summary)]
    pub performer: Vec<BiologicallyDerivedProductDispensePerformer>,
    /// Where the dispense occurred.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Amount dispensed.
    #[fhir(
        summary,
        profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity"
    )]
    pub quantity: Option<Box<Quantity>>,
    /// When product was selected/matched.
    #[fhir(summary)]
    pub prepared_date: Option<DateTime>,
    /// When the product was dispatched.
    #[fhir(summary)]
    pub when_handed_over: Option<DateTime>,
    /// Where the product was dispatched to.
    #[fhir(summary, target = ["Location"])]
    pub destination: Option<Box<Reference>>,
    /// Additional notes.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
    /// Specific instructions for use.
    #[fhir(summary)]
    pub usage_instruction: Option<FhirString>,
}

/// Indicates who or what performed an action.
///
/// The element `BiologicallyDerivedProductDispense.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProductDispense.performer",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProductDispensePerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the function of the performer during the dispense.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Who performed the action.
    #[fhir(required, summary, target = ["Practitioner"])]
    pub actor: Option<Box<Reference>>,
}
