use crate::r4::prelude::*;
use crate::r4::{CodeableConcept, Extension, Quantity, Range, base};

/// Chemical substances are a single substance type whose primary defining element is the molecular
/// structure.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::BackboneElement, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceAmount {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Used to capture quantitative values for a variety of elements. If only limits are given, the
    /// arithmetic mean would be the average. If only a single definite value for a given element is
    /// given, it would be captured in this field.
    #[fhir(choice = "amount", summary)]
    pub amount: Option<SubstanceAmountAmount>,
    /// Most elements that require a quantitative value will also have a field called amount type.
    /// Amount type should always be specified because the actual value of the amount is often
    /// dependent on it. EXAMPLE: In capturing the actual relative amounts of substances or
    /// molecular fragments it is essential to indicate whether the amount refers to a mole ratio or
    /// weight ratio. For any given element an effort should be made to use same the amount type for
    /// all related definitional elements.
    #[fhir(summary)]
    pub amount_type: Option<Box<CodeableConcept>>,
    /// A textual comment on a numeric value.
    #[fhir(summary)]
    pub amount_text: Option<FhirString>,
    /// Reference range of possible or expected values.
    #[fhir(summary)]
    pub reference_range: Option<Box<SubstanceAmountReferenceRange>>,
}

/// The types that `SubstanceAmount.amount[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubstanceAmountAmount {
    /// `amountQuantity`
    Quantity(Box<Quantity>),
    /// `amountRange`
    Range(Box<Range>),
    /// `amountString`
    String(FhirString),
}

/// Reference range of possible or expected values.
///
/// The element `SubstanceAmount.referenceRange`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceAmount.referenceRange",
    extends = base::Element,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceAmountReferenceRange {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Lower limit possible or expected.
    #[fhir(summary)]
    pub low_limit: Option<Box<Quantity>>,
    /// Upper limit possible or expected.
    #[fhir(summary)]
    pub high_limit: Option<Box<Quantity>>,
}
