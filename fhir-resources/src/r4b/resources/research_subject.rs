use crate::r4b::prelude::*;
use crate::r4b::{
    Extension, Identifier, Meta, Narrative, Period, Reference, ResearchSubjectStatus, Resource,
    base,
};

/// A physical entity which is the primary unit of operational and/or administrative interest in a
/// study.
///
/// See <https://hl7.org/fhir/R4B/researchsubject.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ResearchSubject {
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
    /// Business Identifier for research subject in a study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The current state of the subject.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ResearchSubjectStatus>>,
    /// Start and end of participation.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Study subject is part of.
    #[fhir(required, summary, target = ["ResearchStudy"])]
    pub study: Option<Box<Reference>>,
    /// Who is part of study.
    #[fhir(required, summary, target = ["Patient"])]
    pub individual: Option<Box<Reference>>,
    /// What path should be followed.
    pub assigned_arm: Option<FhirString>,
    /// What path was followed.
    pub actual_arm: Option<FhirString>,
    /// Agreement to participate in study.
    #[fhir(target = ["Consent"])]
    pub consent: Option<Box<Reference>>,
}
