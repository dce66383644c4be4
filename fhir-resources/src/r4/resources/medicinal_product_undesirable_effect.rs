use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Meta, Narrative, Population, Reference, Resource, base,
};

/// Describe the undesirable effects of the medicinal product.
///
/// See <https://hl7.org/fhir/R4/medicinalproductundesirableeffect.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductUndesirableEffect {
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
    /// The medication for which this is an indication.
    #[fhir(summary, target = ["MedicinalProduct", "Medication"])]
    pub subject: Vec<Reference>,
    /// The symptom, condition or undesirable effect.
    #[fhir(summary)]
    pub symptom_condition_effect: Option<Box<CodeableConcept>>,
    /// Classification of the effect.
    #[fhir(summary)]
    pub classification: Option<Box<CodeableConcept>>,
    /// The frequency of occurrence of the effect.
    #[fhir(summary)]
    pub frequency_of_occurrence: Option<Box<CodeableConcept>>,
    /// The population group to which this applies.
    #[fhir(summary)]
    pub population: Vec<Population>,
}
