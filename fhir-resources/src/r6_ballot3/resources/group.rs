use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Duration, Expression, Extension,
    GroupCharacteristicCombination, GroupMembershipBasis, GroupType, Identifier, Meta, Narrative,
    Period, PublicationStatus, Quantity, Range, Reference, RelativeTime, Resource, UsageContext,
    base,
};

/// Represents a defined collection of entities that may be discussed or acted upon collectively but
/// which are not typically expected to act collectively.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/group.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "grp-2",
    expr = "type.exists() or (membership = 'conceptual')",
    human = "Group.type SHALL be defined if Group.membership is either 'definitional' or 'enumerated'"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this Group, represented as an absolute URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Business Identifier for this Group.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the Group.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<GroupVersionAlgorithm>,
    /// Label for Group.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this Group (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The current state of this Group.
    #[fhir(summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the group.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Why this Group is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Identifies the broad classification of the kind of resources the group includes.
    #[fhir(summary)]
    pub r#type: Option<Code<GroupType>>,
    /// Basis for membership in the Group:
    #[fhir(required, summary)]
    pub membership: Option<Code<GroupMembershipBasis>>,
    /// Use of the Group (and by implication, kind of members).
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Number of members.
    #[fhir(summary)]
    pub quantity: Option<UnsignedInt>,
    /// Entity that is the custodian of the Group's definition.
    #[fhir(summary, target = ["Organization", "RelatedPerson", "Practitioner", "PractitionerRole"])]
    pub managing_entity: Option<Box<Reference>>,
    /// Used to specify how two or more characteristics are combined.
    #[fhir(summary, modifier)]
    pub combination_method: Option<Code<GroupCharacteristicCombination>>,
    /// Provides the value of "n" when "at-least" or "at-most" codes are used.
    pub combination_threshold: Option<PositiveInt>,
    /// Include / Exclude group members by Trait.
    #[fhir(summary)]
    pub characteristic: Vec<GroupCharacteristic>,
    /// Who or what is in group.
    pub member: Vec<GroupMember>,
}

/// The types that `Group.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum GroupVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Identifies traits whose presence r absence is shared by members of the group.
///
/// The element `Group.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Group.characteristic",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Value held by characteristic.
    #[fhir(choice = "value", required, summary)]
    pub value: Option<GroupCharacteristicValue>,
    /// Group includes or excludes.
    #[fhir(required, summary)]
    pub exclude: Option<Boolean>,
    /// Natural language description of the characteristic.
    pub description: Option<Markdown>,
    /// Method for how the characteristic value was determined.
    pub method: Vec<CodeableConcept>,
    /// Formal algorithm to derive the value.
    pub formula: Option<Box<Expression>>,
    /// Who determines the value.
    #[fhir(
        target = ["Practitioner", "PractitionerRole", "Organization", "Device", "DeviceDefinition"]
    )]
    pub determiner: Option<Box<Reference>>,
    /// Reference point for comparison.
    #[fhir(summary, modifier)]
    pub offset: Option<Box<CodeableConcept>>,
    /// Number of occurrences meeting the characteristic.
    #[fhir(choice = "instances")]
    #[fhir(invariant(
        key = "grp-1",
        expr = "($this is Range) implies ((low.empty() or ((low.code.exists() or low.value.empty()) and (low.system.empty() or low.system = %ucum) and (low.code.empty() or low.code = '1') and (low.value.empty() or low.value.hasValue().not() or low.value.toString().contains('.').not()) and (low.value.empty() or low.value.hasValue().not() or low.value >= 0))) and (high.empty() or ((high.code.exists() or high.value.empty()) and (high.system.empty() or high.system = %ucum) and (high.code.empty() or high.code = '1') and (high.value.empty() or high.value.hasValue().not() or high.value.toString().contains('.').not()) and (high.value.empty() or high.value.hasValue().not() or high.value >= 0))))",
        human = "Ranges have to be positive"
    ))]
    pub instances: Option<GroupCharacteristicInstances>,
    /// Length of time in which the characteristic is met.
    #[fhir(choice = "duration")]
    pub duration: Option<GroupCharacteristicDuration>,
    /// Period over which characteristic is tested.
    pub period: Option<Box<Period>>,
    /// Timing in which the characteristic is determined.
    pub timing: Vec<RelativeTime>,
}

/// The types that `Group.characteristic.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
    /// `valueUri`
    Uri(Uri),
    /// `valueExpression`
    Expression(Box<Expression>),
}

/// The types that `Group.characteristic.instances[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum GroupCharacteristicInstances {
    /// `instancesUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `instancesRange`
    Range(Box<Range>),
}

/// The types that `Group.characteristic.duration[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum GroupCharacteristicDuration {
    /// `durationDuration`
    Duration(Box<Duration>),
    /// `durationRange`
    Range(Box<Range>),
}

/// Identifies the resource instances that are members of the group.
///
/// The element `Group.member`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Group.member",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
            "CareTeam", "Device", "Group", "HealthcareService", "Location", "Organization",
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Specimen",
            "Medication", "MedicinalProductDefinition", "Substance", "SubstanceDefinition",
            "BiologicallyDerivedProduct", "NutritionProduct",
        ]
    )]
    pub entity: Option<Box<Reference>>,
    /// Code that describes how user is part of the group.
    pub involvement: Vec<CodeableConcept>,
    /// Period member belonged to the group.
    pub period: Option<Box<Period>>,
    /// If member is no longer in group.
    pub inactive: Option<Boolean>,
}
