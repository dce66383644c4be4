use crate::r4b::prelude::*;
use crate::r4b::{
    BiologicallyDerivedProductCategory, BiologicallyDerivedProductStatus,
    BiologicallyDerivedProductStorageScale, CodeableConcept, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// A material substance originating from a biological entity intended to be transplanted or
/// infused.
///
/// See <https://hl7.org/fhir/R4B/biologicallyderivedproduct.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Broad category of this product.
    pub product_category: Option<Code<BiologicallyDerivedProductCategory>>,
    /// What this biologically derived product is.
    pub product_code: Option<Box<CodeableConcept>>,
    /// Whether the product is currently available.
    pub status: Option<Code<BiologicallyDerivedProductStatus>>,
    /// Procedure request.
    #[fhir(target = ["ServiceRequest"])]
    pub request: Vec<Reference>,
    /// The amount of this biologically derived product.
    pub quantity: Option<Integer>,
    /// BiologicallyDerivedProduct parent.
    #[fhir(target = ["BiologicallyDerivedProduct"])]
    pub parent: Vec<Reference>,
    /// How this product was collected.
    pub collection: Option<Box<BiologicallyDerivedProductCollection>>,
    /// Any processing of the product during collection.
    pub processing: Vec<BiologicallyDerivedProductProcessing>,
    /// Any manipulation of product post-collection.
    pub manipulation: Option<Box<BiologicallyDerivedProductManipulation>>,
    /// Product storage.
    pub storage: Vec<BiologicallyDerivedProductStorage>,
}

/// How this product was collected.
///
/// The element `BiologicallyDerivedProduct.collection`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProduct.collection",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Individual performing collection.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub collector: Option<Box<Reference>>,
    /// Who is product from.
    #[fhir(target = ["Patient", "Organization"])]
    pub source: Option<Box<Reference>>,
    /// Time of product collection.
    #[fhir(choice = "collected")]
    pub collected: Option<BiologicallyDerivedProductCollectionCollected>,
}

/// The types that `BiologicallyDerivedProduct.collection.collected[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum BiologicallyDerivedProductCollectionCollected {
    /// `collectedDateTime`
    DateTime(DateTime),
    /// `collectedPeriod`
    Period(Box<Period>),
}

/// Any processing of the product during collection that does not change the fundamental nature of
/// the product.
///
/// The element `BiologicallyDerivedProduct.processing`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProduct.processing",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProductProcessing {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of of processing.
    pub description: Option<FhirString>,
    /// Procesing code.
    pub procedure: Option<Box<CodeableConcept>>,
    /// Substance added during processing.
    #[fhir(target = ["Substance"])]
    pub additive: Option<Box<Reference>>,
    /// Time of processing.
    #[fhir(choice = "time")]
    pub time: Option<BiologicallyDerivedProductProcessingTime>,
}

/// The types that `BiologicallyDerivedProduct.processing.time[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum BiologicallyDerivedProductProcessingTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Box<Period>),
}

/// Any manipulation of product post-collection that is intended to alter the product.
///
/// The element `BiologicallyDerivedProduct.manipulation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProduct.manipulation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProductManipulation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of manipulation.
    pub description: Option<FhirString>,
    /// Time of manipulation.
    #[fhir(choice = "time")]
    pub time: Option<BiologicallyDerivedProductManipulationTime>,
}

/// The types that `BiologicallyDerivedProduct.manipulation.time[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum BiologicallyDerivedProductManipulationTime {
    /// `timeDateTime`
    DateTime(DateTime),
    /// `timePeriod`
    Period(Box<Period>),
}

/// Product storage.
///
/// The element `BiologicallyDerivedProduct.storage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "BiologicallyDerivedProduct.storage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct BiologicallyDerivedProductStorage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of storage.
    pub description: Option<FhirString>,
    /// Storage temperature.
    pub temperature: Option<Decimal>,
    /// Temperature scale used.
    pub scale: Option<Code<BiologicallyDerivedProductStorageScale>>,
    /// Storage timeperiod.
    pub duration: Option<Box<Period>>,
}
