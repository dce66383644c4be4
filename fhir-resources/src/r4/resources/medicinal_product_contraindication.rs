use crate::r4::prelude::*;
use crate::r4::{
    CodeableConcept, Extension, Meta, Narrative, Population, Reference, Resource, base,
};

/// The clinical particulars - indications, contraindications etc. of a medicinal product, including
/// for regulatory purposes.
///
/// See <https://hl7.org/fhir/R4/medicinalproductcontraindication.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MedicinalProductContraindication {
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
    /// The disease, symptom or procedure for the contraindication.
    #[fhir(summary)]
    pub disease: Option<Box<CodeableConcept>>,
    /// The status of the disease or symptom for the contraindication.
    #[fhir(summary)]
    pub disease_status: Option<Box<CodeableConcept>>,
    /// A comorbidity (concurrent condition) or coinfection.
    #[fhir(summary)]
    pub comorbidity: Vec<CodeableConcept>,
    /// Information about the use of the medicinal product in relation to other therapies as part of
    /// the indication.
    #[fhir(summary, target = ["MedicinalProductIndication"])]
    pub therapeutic_indication: Vec<Reference>,
    /// Information about the use of the medicinal product in relation to other therapies described
    /// as part of the indication.
    #[fhir(summary)]
    pub other_therapy: Vec<MedicinalProductContraindicationOtherTherapy>,
    /// The population group to which this applies.
    #[fhir(summary)]
    pub population: Vec<Population>,
}

/// Information about the use of the medicinal product in relation to other therapies described as
/// part of the indication.
///
/// The element `MedicinalProductContraindication.otherTherapy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MedicinalProductContraindication.otherTherapy",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MedicinalProductContraindicationOtherTherapy {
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
    pub medication: Option<MedicinalProductContraindicationOtherTherapyMedication>,
}

/// The types that `MedicinalProductContraindication.otherTherapy.medication[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4, derive(Debug, PartialEq, Eq, Hash))]
pub enum MedicinalProductContraindicationOtherTherapyMedication {
    /// `medicationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `medicationReference`
    #[fhir(target = ["MedicinalProduct", "Medication", "Substance", "SubstanceSpecification"])]
    Reference(Box<Reference>),
}
