use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, GroupType, Identifier, Meta, Narrative, Period, Quantity, Range,
    Reference, Resource, base,
};

/// Represents a defined collection of entities that may be discussed or acted upon collectively but
/// which are not expected to act collectively, and are not formally or legally recognized; i.e. a
/// collection of entities that isn't an Organization.
///
/// See <https://hl7.org/fhir/R4B/group.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "grp-1",
    expr = "member.empty() or (actual = true)",
    human = "Can only have members if group is \"actual\""
))]
pub struct Group {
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
    /// Unique id.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Whether this group's record is in active use.
    #[fhir(summary)]
    pub active: Option<Boolean>,
    /// Identifies the broad classification of the kind of resources the group includes.
    #[fhir(required, summary)]
    pub r#type: Option<Code<GroupType>>,
    /// Descriptive or actual.
    #[fhir(required, summary)]
    pub actual: Option<Boolean>,
    /// Kind of Group members.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Label for Group.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Number of members.
    #[fhir(summary)]
    pub quantity: Option<UnsignedInt>,
    /// Entity that is the custodian of the Group's definition.
    #[fhir(summary, target = ["Organization", "RelatedPerson", "Practitioner", "PractitionerRole"])]
    pub managing_entity: Option<Box<Reference>>,
    /// Include / Exclude group members by Trait.
    pub characteristic: Vec<GroupCharacteristic>,
    /// Who or what is in group.
    pub member: Vec<GroupMember>,
}

/// Identifies traits whose presence r absence is shared by members of the group.
///
/// The element `Group.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Group.characteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GroupCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Kind of characteristic.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Value held by characteristic.
    #[fhir(choice = "value", required)]
    pub value: Option<GroupCharacteristicValue>,
    /// Group includes or excludes.
    #[fhir(required)]
    pub exclude: Option<Boolean>,
    /// Period over which characteristic is tested.
    pub period: Option<Box<Period>>,
}

/// The types that `Group.characteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum GroupCharacteristicValue {
    /// `valueCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueRange`
    Range(Box<Range>),
    /// `valueReference`
    Reference(Box<Reference>),
}

/// Identifies the resource instances that are members of the group.
///
/// The element `Group.member`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Group.member",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GroupMember {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to the group member.
    #[fhir(
        required,
        target = [
            "Patient", "RelatedPerson", "Practitioner", "PractitionerRole", "Device", "Medication",
            "Substance", "Group",
        ]
    )]
    pub entity: Option<Box<Reference>>,
    /// Period member belonged to the group.
    pub period: Option<Box<Period>>,
    /// If member is no longer in group.
    pub inactive: Option<Boolean>,
}
