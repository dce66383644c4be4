use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Attachment, CodeableConcept, Coding, Extension, Identifier, Meta, Narrative, Period, Quantity,
    Range, Ratio, Reference, Resource, base,
};

/// This resource reflects an instance of a biologically derived product.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/biologicallyderivedproduct.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProduct {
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
    /// A category or classification of the product.
    pub product_category: Vec<CodeableConcept>,
    /// A code that identifies the kind of this biologically derived product.
    pub product_code: Option<Box<CodeableConcept>>,
    /// The parent biologically-derived product.
    #[fhir(target = ["BiologicallyDerivedProduct"])]
    pub parent: Vec<Reference>,
    /// Request to obtain and/or infuse this product.
    #[fhir(target = ["ServiceRequest"])]
    pub request: Vec<Reference>,
    /// Instance identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// An identifier that supports traceability to the event during which material in this product
    /// from one or more biological entities was obtained or pooled.
    #[fhir(summary)]
    pub biological_source_event: Option<Box<Identifier>>,
    /// Processing facilities responsible for the labeling and distribution of this biologically
    /// derived product.
    #[fhir(target = ["Organization"])]
    pub processing_facility: Vec<Reference>,
    /// A unique identifier for an aliquot of a product.
    pub division: Option<FhirString>,
    /// The current status of the product.
    pub product_status: Option<Box<Coding>>,
    /// Date, and where relevant time, of expiration.
    pub expiration_date: Option<DateTime>,
    /// How this product was collected.
    pub collection: Option<Box<BiologicallyDerivedProductCollection>>,
    /// Product storage temperature requirements.
    pub storage_temp_requirements: Option<Box<Range>>,
    /// A property that is specific to this BiologicallyDerviedProduct instance.
    pub property: Vec<BiologicallyDerivedProductProperty>,
}

/// How this product was collected.
///
/// The element `BiologicallyDerivedProduct.collection`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProduct.collection",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProductCollection {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Individual performing the collection.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub collector: Option<Box<Reference>>,
    /// The patient who underwent the medical procedure to collect the product.
    #[fhir(target = ["Patient"])]
    pub source_patient: Option<Box<Reference>>,
    /// The organization that facilitated the collection.
    #[fhir(target = ["Organization"])]
    pub source_organization: Option<Box<Reference>>,
    /// Time of product collection.
    #[fhir(choice = "collected")]
    pub collected: Option<BiologicallyDerivedProductCollectionCollected>,
    /// The procedure involved in the collection.
    #[fhir(target = ["Procedure"])]
    pub procedure: Option<Box<Reference>>,
}

/// The types that `BiologicallyDerivedProduct.collection.collected[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum BiologicallyDerivedProductCollectionCollected {
    /// `collectedDateTime`
    DateTime(DateTime),
    /// `collectedPeriod`
    Period(Box<Period>),
}

/// A property that is specific to this BiologicallyDerviedProduct instance.
///
/// The element `BiologicallyDerivedProduct.property`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProduct.property",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProductProperty {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code that specifies the property.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Property values.
    #[fhir(choice = "value", required)]
    pub value: Option<BiologicallyDerivedProductPropertyValue>,
}

/// The types that `BiologicallyDerivedProduct.property.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum BiologicallyDerivedProductPropertyValue {
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueInteger`
    Integer(Integer),
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valuePeriod`
    Period(Box<Period>),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueRatio`
    Ratio(Box<Ratio>),
    /// `valueString`
    String(FhirString),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
}
