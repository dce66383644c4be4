use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, Extension, GenomicStudyStatus, Identifier,
    Meta, Narrative, Reference, Resource, base,
};

/// A GenomicStudy is a set of analyses performed to analyze and generate genomic data.
///
/// See <https://hl7.org/fhir/R5/genomicstudy.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct GenomicStudy {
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
    /// Identifiers for this genomic study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The status of the genomic study.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<GenomicStudyStatus>>,
    /// The type of the study (e.g., Familial variant segregation, Functional variation detection,
    /// or Gene expression profiling).
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// The primary subject of the genomic study.
    #[fhir(
        required,
        summary,
        target = [
            "Patient", "Group", "Substance", "BiologicallyDerivedProduct", "NutritionProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// The healthcare event with which this genomics study is associated.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the genomic study was started.
    pub start_date: Option<DateTime>,
    /// Event resources that the genomic study is based on.
    #[fhir(target = ["ServiceRequest", "Task"])]
    pub based_on: Vec<Reference>,
    /// Healthcare professional who requested or referred the genomic study.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub referrer: Option<Box<Reference>>,
    /// Healthcare professionals who interpreted the genomic study.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub interpreter: Vec<Reference>,
    /// Why the genomic study was performed.
    #[fhir(target = ["Condition", "Observation"])]
    pub reason: Vec<CodeableReference>,
    /// The defined protocol that describes the study.
    pub instantiates_canonical: Option<Canonical>,
    /// The URL pointing to an externally maintained protocol that describes the study.
    pub instantiates_uri: Option<Uri>,
    /// Comments related to the genomic study.
    pub note: Vec<Annotation>,
    /// Description of the genomic study.
    pub description: Option<Markdown>,
    /// Genomic Analysis Event.
    pub analysis: Vec<GenomicStudyAnalysis>,
}

/// The details about a specific analysis that was performed in this GenomicStudy.
///
/// The element `GenomicStudy.analysis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GenomicStudy.analysis",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GenomicStudyAnalysis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifiers for the analysis event.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Type of the methods used in the analysis (e.g., FISH, Karyotyping, MSI).
    #[fhir(summary)]
    pub method_type: Vec<CodeableConcept>,
    /// Type of the genomic changes studied in the analysis (e.g., DNA, RNA, or AA change).
    pub change_type: Vec<CodeableConcept>,
    /// Genome build that is used in this analysis.
    pub genome_build: Option<Box<CodeableConcept>>,
    /// The defined protocol that describes the analysis.
    pub instantiates_canonical: Option<Canonical>,
    /// The URL pointing to an externally maintained protocol that describes the analysis.
    pub instantiates_uri: Option<Uri>,
    /// Name of the analysis event (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// What the genomic analysis is about, when it is not about the subject of record.
    #[fhir(summary)]
    pub focus: Vec<Reference>,
    /// The specimen used in the analysis event.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// The date of the analysis event.
    pub date: Option<DateTime>,
    /// Any notes capture with the analysis event.
    pub note: Vec<Annotation>,
    /// The protocol that was performed for the analysis event.
    #[fhir(target = ["Procedure", "Task"])]
    pub protocol_performed: Option<Box<Reference>>,
    /// The genomic regions to be studied in the analysis (BED file).
    #[fhir(target = ["DocumentReference", "Observation"])]
    pub regions_studied: Vec<Reference>,
    /// Genomic regions actually called in the analysis event (BED file).
    #[fhir(target = ["DocumentReference", "Observation"])]
    pub regions_called: Vec<Reference>,
    /// Inputs for the analysis event.
    pub input: Vec<GenomicStudyAnalysisInput>,
    /// Outputs for the analysis event.
    pub output: Vec<GenomicStudyAnalysisOutput>,
    /// Performer for the analysis event.
    pub performer: Vec<GenomicStudyAnalysisPerformer>,
    /// Devices used for the analysis (e.g., instruments, software), with settings and parameters.
    pub device: Vec<GenomicStudyAnalysisDevice>,
}

/// Inputs for the analysis event.
///
/// The element `GenomicStudy.analysis.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GenomicStudy.analysis.input",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GenomicStudyAnalysisInput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// File containing input data.
    #[fhir(summary, target = ["DocumentReference"])]
    pub file: Option<Box<Reference>>,
    /// Type of input data (e.g., BAM, CRAM, or FASTA).
    pub r#type: Option<Box<CodeableConcept>>,
    /// The analysis event or other GenomicStudy that generated this input file.
    #[fhir(choice = "generatedBy")]
    pub generated_by: Option<GenomicStudyAnalysisInputGeneratedBy>,
}

/// The types that `GenomicStudy.analysis.input.generatedBy[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum GenomicStudyAnalysisInputGeneratedBy {
    /// `generatedByIdentifier`
    Identifier(Box<Identifier>),
    /// `generatedByReference`
    #[fhir(target = ["GenomicStudy"])]
    Reference(Box<Reference>),
}

/// Outputs for the analysis event.
///
/// The element `GenomicStudy.analysis.output`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GenomicStudy.analysis.output",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GenomicStudyAnalysisOutput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// File containing output data.
    #[fhir(summary, target = ["DocumentReference"])]
    pub file: Option<Box<Reference>>,
    /// Type of output data (e.g., VCF, MAF, or BAM).
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
}

/// Performer for the analysis event.
///
/// The element `GenomicStudy.analysis.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GenomicStudy.analysis.performer",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GenomicStudyAnalysisPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The organization, healthcare professional, or others who participated in performing this
    /// analysis.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization", "Device"])]
    pub actor: Option<Box<Reference>>,
    /// Role of the actor for this analysis.
    pub role: Option<Box<CodeableConcept>>,
}

/// Devices used for the analysis (e.g., instruments, software), with settings and parameters.
///
/// The element `GenomicStudy.analysis.device`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GenomicStudy.analysis.device",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GenomicStudyAnalysisDevice {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Device used for the analysis.
    #[fhir(target = ["Device"])]
    pub device: Option<Box<Reference>>,
    /// Specific function for the device used for the analysis.
    pub function: Option<Box<CodeableConcept>>,
}
