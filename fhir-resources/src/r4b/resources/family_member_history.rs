use crate::r4b::prelude::*;
use crate::r4b::{
    Age, Annotation, CodeableConcept, Extension, FamilyHistoryStatus, Identifier, Meta, Narrative,
    Period, Range, Reference, Resource, base,
};

/// Significant health conditions for a person related to the patient relevant in the context of
/// care for the patient.
///
/// See <https://hl7.org/fhir/R4B/familymemberhistory.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "fhs-2",
    expr = "age.exists() or estimatedAge.empty()",
    human = "Can only have estimatedAge if age[x] is present"
))]
#[fhir(invariant(
    key = "fhs-1",
    expr = "age.empty() or born.empty()",
    human = "Can have age[x] or born[x], but not both"
))]
pub struct FamilyMemberHistory {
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
    /// External Id(s) for this record.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// A code specifying the status of the record of the family history of a specific family
    /// member.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FamilyHistoryStatus>>,
    /// Describes why the family member's history is not available.
    #[fhir(summary)]
    pub data_absent_reason: Option<Box<CodeableConcept>>,
    /// Patient history is about.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// When history was recorded or last updated.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The family member described.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Relationship to the subject.
    #[fhir(required, summary)]
    pub relationship: Option<Box<CodeableConcept>>,
    /// The birth sex of the family member.
    #[fhir(summary)]
    pub sex: Option<Box<CodeableConcept>>,
    /// (approximate) date of birth.
    #[fhir(choice = "born")]
    pub born: Option<FamilyMemberHistoryBorn>,
    /// (approximate) age.
    #[fhir(choice = "age", summary)]
    pub age: Option<FamilyMemberHistoryAge>,
    /// Age is estimated?
    #[fhir(summary)]
    pub estimated_age: Option<Boolean>,
    /// Dead? How old/when?
    #[fhir(choice = "deceased", summary)]
    pub deceased: Option<FamilyMemberHistoryDeceased>,
    /// Why was family member history performed?
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Why was family member history performed?
    #[fhir(
        summary,
        target = [
            "Condition", "Observation", "AllergyIntolerance", "QuestionnaireResponse",
            "DiagnosticReport", "DocumentReference",
        ]
    )]
    pub reason_reference: Vec<Reference>,
    /// General note about related person.
    pub note: Vec<Annotation>,
    /// Condition that the related person had.
    pub condition: Vec<FamilyMemberHistoryCondition>,
}

/// The types that `FamilyMemberHistory.born[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum FamilyMemberHistoryBorn {
    /// `bornPeriod`
    Period(Box<Period>),
    /// `bornDate`
    Date(Date),
    /// `bornString`
    String(FhirString),
}

/// The types that `FamilyMemberHistory.age[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum FamilyMemberHistoryAge {
    /// `ageAge`
    Age(Box<Age>),
    /// `ageRange`
    Range(Box<Range>),
    /// `ageString`
    String(FhirString),
}

/// The types that `FamilyMemberHistory.deceased[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum FamilyMemberHistoryDeceased {
    /// `deceasedBoolean`
    Boolean(Boolean),
    /// `deceasedAge`
    Age(Box<Age>),
    /// `deceasedRange`
    Range(Box<Range>),
    /// `deceasedDate`
    Date(Date),
    /// `deceasedString`
    String(FhirString),
}

/// The significant Conditions (or condition) that the family member had.
///
/// The element `FamilyMemberHistory.condition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "FamilyMemberHistory.condition",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct FamilyMemberHistoryCondition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Condition suffered by relation.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Indicates what happened following the condition.
    pub outcome: Option<Box<CodeableConcept>>,
    /// Whether the condition contributed to the cause of death.
    pub contributed_to_death: Option<Boolean>,
    /// When condition first manifested.
    #[fhir(choice = "onset")]
    pub onset: Option<FamilyMemberHistoryConditionOnset>,
    /// Extra information about condition.
    pub note: Vec<Annotation>,
}

/// The types that `FamilyMemberHistory.condition.onset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum FamilyMemberHistoryConditionOnset {
    /// `onsetAge`
    Age(Box<Age>),
    /// `onsetRange`
    Range(Box<Range>),
    /// `onsetPeriod`
    Period(Box<Period>),
    /// `onsetString`
    String(FhirString),
}
