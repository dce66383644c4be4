use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, CodeableConcept, CodeableReference, Extension, Identifier, ImagingStudyStatus,
    Meta, Narrative, Reference, Resource, base,
};

/// Representation of the content produced in a DICOM imaging study.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/imagingstudy.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "ist-2",
    expr = "identifier.where(system = 'urn:dicom:uid').count() < 2",
    human = "At most, a single identifier SHALL be present with a system of urn:dicom:uid"
))]
#[fhir(invariant(
    key = "ist-1",
    expr = "series.exists() implies identifier.where(system = 'urn:dicom:uid').exists()",
    human = "series SHALL only be present if an identifier is present with a system of urn:dicom:uid"
))]
#[fhir(invariant(
    key = "ist-7",
    expr = "modality.exists() implies modality.coding.select(system&'|'&code).trace('r').exclude(series.modality.coding.select(system&'|'&code).trace('c')).empty() and modality.text.exclude(series.modality.text).empty() and series.modality.coding.select(system&'|'&code).trace('r').exclude(modality.coding.select(system&'|'&code).trace('c')).empty() and series.modality.text.exclude(modality.text).empty()",
    human = "If modality is present, modality SHALL equal all of the distinct values of series.modality"
))]
#[fhir(invariant(
    key = "ist-4",
    expr = "(numberOfInstances.hasValue() and series.instance.exists()) implies numberOfInstances = series.instance.count()",
    human = "If numberOfInstances and series.instance are both present, the numberOfInstances value SHALL match the total number of series.instance elements"
))]
#[fhir(invariant(
    key = "ist-3",
    expr = "numberOfSeries.exists() and series.exists() implies numberOfSeries = series.count()",
    human = "If numberOfSeries and series are both present, the numberOfSeries value SHALL match the number of series elements"
))]
#[fhir(invariant(
    key = "ist-6",
    expr = "series.where(numberOfInstances.empty() or instance.empty() or numberOfInstances = instance.count()).count() = series.count()",
    human = "For each series element, if numberOfInstances and instance are both present, the numberOfInstances value SHALL match the number of instance elements"
))]
#[fhir(invariant(
    key = "ist-5",
    expr = "numberOfInstances.exists() and series.numberOfInstances.exists() implies numberOfInstances = series.numberOfInstances.aggregate($total + $this.toInteger(), 0)",
    human = "If numberOfInstances and series.numberOfInstances are both present, the numberOfInstances value SHALL be the sum of the series.numberOfInstance values."
))]
pub struct ImagingStudy {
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
    /// Business identifier for imaging study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the imaging study.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ImagingStudyStatus>>,
    /// The distinct values for series' modalities.
    #[fhir(summary)]
    pub modality: Vec<CodeableConcept>,
    /// Who or what is the subject of the study.
    #[fhir(required, summary, target = ["Patient", "Device", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter with which this imaging study is associated.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the study was started.
    #[fhir(summary)]
    pub started: Option<DateTime>,
    /// Fulfills plan or order.
    #[fhir(summary, target = ["CarePlan", "ServiceRequest", "Appointment", "Task"])]
    pub based_on: Vec<Reference>,
    /// Imaging performed procedure(s).
    #[fhir(summary, target = ["Procedure"])]
    pub procedure: Vec<Reference>,
    /// Referring physician.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub referrer: Option<Box<Reference>>,
    /// Study access endpoint.
    #[fhir(summary, target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// Where imaging study occurred.
    #[fhir(summary, target = ["Location"])]
    pub location: Option<Box<Reference>>,
    /// Why was imaging study performed?
    #[fhir(summary, target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason: Vec<CodeableReference>,
    /// Comments made about the imaging study.
    #[fhir(summary)]
    pub note: Vec<Annotation>,
    /// Study Description or Classification.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Number of Study Related Series.
    #[fhir(summary)]
    pub number_of_series: Option<UnsignedInt>,
    /// Number of Study Related Instances.
    #[fhir(summary)]
    pub number_of_instances: Option<UnsignedInt>,
    /// The set of Series belonging to the study.
    #[fhir(summary)]
    pub series: Vec<ImagingStudySeries>,
}

/// The set of Series belonging to the study.
///
/// The element `ImagingStudy.series`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingStudy.series",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingStudySeries {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// DICOM Series Instance UID.
    #[fhir(required, summary)]
    pub uid: Option<Id>,
    /// Numeric identifier of this series.
    #[fhir(summary)]
    pub number: Option<UnsignedInt>,
    /// The modality used for this series.
    #[fhir(required, summary)]
    pub modality: Option<Box<CodeableConcept>>,
    /// Series Description or Classification.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Number of Series Related Instances.
    #[fhir(summary)]
    pub number_of_instances: Option<UnsignedInt>,
    /// Series access endpoint.
    #[fhir(summary, target = ["Endpoint"])]
    pub endpoint: Vec<Reference>,
    /// Body part examined.
    #[fhir(summary, target = ["BodyStructure"])]
    pub body_site: Option<Box<CodeableReference>>,
    /// Specimen imaged.
    #[fhir(summary, target = ["Specimen"])]
    pub specimen: Vec<Reference>,
    /// When the series started.
    #[fhir(summary)]
    pub started: Option<DateTime>,
    /// Who performed the series.
    #[fhir(summary)]
    pub performer: Vec<ImagingStudySeriesPerformer>,
    /// A single SOP instance from the series.
    pub instance: Vec<ImagingStudySeriesInstance>,
}

/// Indicates who or what performed the series and how they were involved.
///
/// The element `ImagingStudy.series.performer`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingStudy.series.performer",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingStudySeriesPerformer {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of performance.
    #[fhir(summary)]
    pub function: Option<Box<CodeableConcept>>,
    /// Who performed imaging study.
    #[fhir(
        required,
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "CareTeam", "Patient", "Device",
            "RelatedPerson", "HealthcareService",
        ]
    )]
    pub actor: Option<Box<Reference>>,
}

/// A single SOP instance within the series, e.g. an image, or presentation state.
///
/// The element `ImagingStudy.series.instance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ImagingStudy.series.instance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ImagingStudySeriesInstance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// DICOM SOP Instance UID.
    #[fhir(required)]
    pub uid: Option<Id>,
    /// DICOM class type.
    #[fhir(required)]
    pub sop_class: Option<Oid>,
    /// The number of this instance in the series.
    pub number: Option<UnsignedInt>,
    /// Name or title of the instance.
    pub title: Option<FhirString>,
}
