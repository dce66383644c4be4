use crate::r4::prelude::*;
use crate::r4::{CodeableConcept, Extension, Identifier, Meta, Narrative, Resource, base};

/// Source material shall capture information on the taxonomic and anatomical origins as well as the
/// fraction of a material that can result in or can be modified to form a substance.
///
/// See <https://hl7.org/fhir/R4/substancesourcematerial.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct SubstanceSourceMaterial {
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
    /// General high level classification of the source material specific to the origin of the
    /// material.
    #[fhir(summary)]
    pub source_material_class: Option<Box<CodeableConcept>>,
    /// The type of the source material shall be specified based on a controlled vocabulary. For
    /// vaccines, this subclause refers to the class of infectious agent.
    #[fhir(summary)]
    pub source_material_type: Option<Box<CodeableConcept>>,
    /// The state of the source material when extracted.
    #[fhir(summary)]
    pub source_material_state: Option<Box<CodeableConcept>>,
    /// The unique identifier associated with the source material parent organism shall be
    /// specified.
    #[fhir(summary)]
    pub organism_id: Option<Box<Identifier>>,
    /// The organism accepted Scientific name shall be provided based on the organism taxonomy.
    #[fhir(summary)]
    pub organism_name: Option<FhirString>,
    /// The parent of the herbal drug Ginkgo biloba, Leaf is the substance ID of the substance (fresh)
    /// of Ginkgo biloba L. or Ginkgo biloba L. (Whole plant).
    #[fhir(summary)]
    pub parent_substance_id: Vec<Identifier>,
    /// The parent substance of the Herbal Drug, or Herbal preparation.
    #[fhir(summary)]
    pub parent_substance_name: Vec<FhirString>,
    /// The country where the plant material is harvested or the countries where the plasma is
    /// sourced from as laid down in accordance with the Plasma Master File. For “Plasma-derived
    /// substances” the attribute country of origin provides information about the countries used
    /// for the manufacturing of the Cryopoor plama or Crioprecipitate.
    #[fhir(summary)]
    pub country_of_origin: Vec<CodeableConcept>,
    /// The place/region where the plant is harvested or the places/regions where the animal source
    /// material has its habitat.
    #[fhir(summary)]
    pub geographical_location: Vec<FhirString>,
    /// Stage of life for animals, plants, insects and microorganisms. This information shall be
    /// provided only when the substance is significantly different in these stages (e.g. foetal
    /// bovine serum).
    #[fhir(summary)]
    pub development_stage: Option<Box<CodeableConcept>>,
    /// Many complex materials are fractions of parts of plants, animals, or minerals. Fraction
    /// elements are often necessary to define both Substances and Specified Group 1 Substances. For
    /// substances derived from Plants, fraction information will be captured at the Substance
    /// information level ( . Oils, Juices and Exudates). Additional information for Extracts, such
    /// as extraction solvent composition, will be captured at the Specified Substance Group 1
    /// information level. For plasma-derived products fraction information will be captured at the
    /// Substance and the Specified Substance Group 1 levels.
    #[fhir(summary)]
    pub fraction_description: Vec<SubstanceSourceMaterialFractionDescription>,
    /// This subclause describes the organism which the substance is derived from. For vaccines, the
    /// parent organism shall be specified based on these subclause elements. As an example, full
    /// taxonomy will be described for the Substance Name: ., Leaf.
    #[fhir(summary)]
    pub organism: Option<Box<SubstanceSourceMaterialOrganism>>,
    /// To do.
    #[fhir(summary)]
    pub part_description: Vec<SubstanceSourceMaterialPartDescription>,
}

/// Many complex materials are fractions of parts of plants, animals, or minerals.
///
/// The element `SubstanceSourceMaterial.fractionDescription`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSourceMaterial.fractionDescription",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSourceMaterialFractionDescription {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// This element is capturing information about the fraction of a plant part, or human plasma
    /// for fractionation.
    #[fhir(summary)]
    pub fraction: Option<FhirString>,
    /// The specific type of the material constituting the component. For Herbal preparations the
    /// particulars of the extracts (liquid/dry) is described in Specified Substance Group 1.
    #[fhir(summary)]
    pub material_type: Option<Box<CodeableConcept>>,
}

/// This subclause describes the organism which the substance is derived from.
///
/// The element `SubstanceSourceMaterial.organism`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSourceMaterial.organism",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSourceMaterialOrganism {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The family of an organism shall be specified.
    #[fhir(summary)]
    pub family: Option<Box<CodeableConcept>>,
    /// The genus of an organism shall be specified; refers to the Latin epithet of the genus
    /// element of the plant/animal scientific name; it is present in names for genera, species and
    /// infraspecies.
    #[fhir(summary)]
    pub genus: Option<Box<CodeableConcept>>,
    /// The species of an organism shall be specified; refers to the Latin epithet of the species of
    /// the plant/animal; it is present in names for species and infraspecies.
    #[fhir(summary)]
    pub species: Option<Box<CodeableConcept>>,
    /// The Intraspecific type of an organism shall be specified.
    #[fhir(summary)]
    pub intraspecific_type: Option<Box<CodeableConcept>>,
    /// The intraspecific description of an organism shall be specified based on a controlled
    /// vocabulary. For Influenza Vaccine, the intraspecific description shall contain the syntax of
    /// the antigen in line with the WHO convention.
    #[fhir(summary)]
    pub intraspecific_description: Option<FhirString>,
    /// 4.9.13.6.1 Author type (Conditional).
    #[fhir(summary)]
    pub author: Vec<SubstanceSourceMaterialOrganismAuthor>,
    /// 4.9.13.8.1 Hybrid species maternal organism ID (Optional).
    #[fhir(summary)]
    pub hybrid: Option<Box<SubstanceSourceMaterialOrganismHybrid>>,
    /// 4.9.13.7.1 Kingdom (Conditional).
    #[fhir(summary)]
    pub organism_general: Option<Box<SubstanceSourceMaterialOrganismOrganismGeneral>>,
}

/// 4.9.13.6.1 Author type (Conditional).
///
/// The element `SubstanceSourceMaterial.organism.author`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSourceMaterial.organism.author",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSourceMaterialOrganismAuthor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of author of an organism species shall be specified. The parenthetical author of an
    /// organism species refers to the first author who published the plant/animal name (of any
    /// rank). The primary author of an organism species refers to the first author(s), who validly
    /// published the plant/animal name.
    #[fhir(summary)]
    pub author_type: Option<Box<CodeableConcept>>,
    /// The author of an organism species shall be specified. The author year of an organism shall
    /// also be specified when applicable; refers to the year in which the first author(s) published
    /// the infraspecific plant/animal name (of any rank).
    #[fhir(summary)]
    pub author_description: Option<FhirString>,
}

/// 4.9.13.8.1 Hybrid species maternal organism ID (Optional).
///
/// The element `SubstanceSourceMaterial.organism.hybrid`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSourceMaterial.organism.hybrid",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSourceMaterialOrganismHybrid {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The identifier of the maternal species constituting the hybrid organism shall be specified
    /// based on a controlled vocabulary. For plants, the parents aren’t always known, and it is
    /// unlikely that it will be known which is maternal and which is paternal.
    #[fhir(summary)]
    pub maternal_organism_id: Option<FhirString>,
    /// The name of the maternal species constituting the hybrid organism shall be specified. For
    /// plants, the parents aren’t always known, and it is unlikely that it will be known which is
    /// maternal and which is paternal.
    #[fhir(summary)]
    pub maternal_organism_name: Option<FhirString>,
    /// The identifier of the paternal species constituting the hybrid organism shall be specified
    /// based on a controlled vocabulary.
    #[fhir(summary)]
    pub paternal_organism_id: Option<FhirString>,
    /// The name of the paternal species constituting the hybrid organism shall be specified.
    #[fhir(summary)]
    pub paternal_organism_name: Option<FhirString>,
    /// The hybrid type of an organism shall be specified.
    #[fhir(summary)]
    pub hybrid_type: Option<Box<CodeableConcept>>,
}

/// 4.9.13.7.1 Kingdom (Conditional).
///
/// The element `SubstanceSourceMaterial.organism.organismGeneral`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSourceMaterial.organism.organismGeneral",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSourceMaterialOrganismOrganismGeneral {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kingdom of an organism shall be specified.
    #[fhir(summary)]
    pub kingdom: Option<Box<CodeableConcept>>,
    /// The phylum of an organism shall be specified.
    #[fhir(summary)]
    pub phylum: Option<Box<CodeableConcept>>,
    /// The class of an organism shall be specified.
    #[fhir(summary)]
    pub class: Option<Box<CodeableConcept>>,
    /// The order of an organism shall be specified,.
    #[fhir(summary)]
    pub order: Option<Box<CodeableConcept>>,
}

/// To do.
///
/// The element `SubstanceSourceMaterial.partDescription`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubstanceSourceMaterial.partDescription",
    extends = base::BackboneElement,
    release = R4,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubstanceSourceMaterialPartDescription {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Entity of anatomical origin of source material within an organism.
    #[fhir(summary)]
    pub part: Option<Box<CodeableConcept>>,
    /// The detailed anatomic location when the part can be extracted from different anatomical
    /// locations of the organism. Multiple alternative locations may apply.
    #[fhir(summary)]
    pub part_location: Option<Box<CodeableConcept>>,
}
