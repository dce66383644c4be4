use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Meta, Narrative, Population, Quantity, Reference, Resource, base,
};

/// Indication for the Medicinal Product.
///
/// See <https://hl7.org/fhir/R4/medicinalproductindication.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductIndication {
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
    /// The disease, symptom or procedure that is the indication for treatment.
    #[fhir(summary)]
    pub disease_symptom_procedure: Option<Box<CodeableConcept>>,
    /// The status of the disease or symptom for which the indication applies.
    #[fhir(summary)]
    pub disease_status: Option<Box<CodeableConcept>>,
    /// Comorbidity (concurrent condition) or co-infection as part of the indication.
    #[fhir(summary)]
    pub comorbidity: Vec<CodeableConcept>,
    /// The intended effect, aim or strategy to be achieved by the indication.
    #[fhir(summary)]
    pub intended_effect: Option<Box<CodeableConcept>>,
    /// Timing or duration information as part of the indication.
    #[fhir(summary)]
    pub duration: Option<Box<Quantity>>,
    /// Information about the use of the medicinal product in relation to other therapies described
    /// as part of the indication.
    #[fhir(summary)]
    pub other_therapy: Vec<MedicinalProductIndicationOtherTherapy>,
    /// Describe the undesirable effects of the medicinal product.
    #[fhir(summary, target = ["MedicinalProductUndesirableEffect"])]
    pub undesirable_effect: Vec<Reference>,
    /// The population group to which this applies.
    #[fhir(summary)]
    pub population: Vec<Population>,
}

/// Information about the use of the medicinal product in relation to other therapies described as
/// part of the indication.
///
/// The element `MedicinalProductIndication.otherTherapy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductIndication.otherTherapy",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductIndicationOtherTherapy {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of relationship between the medicinal product indication or contraindication and
    /// another therapy.
    #[fhir(required, summary)]
    pub therapy_relationship_type: Option<Box<CodeableConcept>>,
    /// Reference to a specific medication (active substance, medicinal product or class of
    /// products) as part of an indication or contraindication.
    #[fhir(choice = "medication", required, summary)]
    pub medication: Option<MedicinalProductIndicationOtherTherapyMedication>,
}

/// The types that `MedicinalProductIndication.otherTherapy.medication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicinalProductIndicationOtherTherapyMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `medicationReference`
    #[fhir(target = ["MedicinalProduct", "Medication", "Substance", "SubstanceSpecification"])]
    Reference(Box<Reference>),
}
