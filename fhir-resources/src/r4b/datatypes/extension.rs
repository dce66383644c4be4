use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Age, Annotation, Attachment, CodeableConcept, CodeableReference, Coding,
    ContactDetail, ContactPoint, Contributor, Count, DataRequirement, Distance, Dosage, Duration,
    Expression, HumanName, Identifier, Money, ParameterDefinition, Period, Quantity, Range, Ratio,
    RatioRange, Reference, RelatedArtifact, SampledData, Signature, Timing, TriggerDefinition,
    UsageContext, base,
};

/// Optional Extension Element - found in all resources.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "ext-1",
    expr = "extension.exists() != value.exists()",
    human = "Must have either extensions or value[x], not both"
))]
pub struct Extension {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// identifies the meaning of the extension.
    #[fhir(required, no_extensions)]
    pub url: Option<Uri>,
    /// Value of extension.
    #[fhir(choice = "value")]
    pub value: Option<ExtensionValue>,
}

/// The types that `Extension.value[x]` can have.
pub type ExtensionValue = OpenType;

/// A value of any datatype: what FHIR calls an open type.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum OpenType {
    /// The type `base64Binary`.
    Base64Binary(Base64Binary),
    /// The type `boolean`.
    Boolean(Boolean),
    /// The type `canonical`.
    Canonical(Canonical),
    /// The type `code`.
    Code(Code),
    /// The type `date`.
    Date(Date),
    /// The type `dateTime`.
    DateTime(DateTime),
    /// The type `decimal`.
    Decimal(Decimal),
    /// The type `id`.
    Id(Id),
    /// The type `instant`.
    Instant(Instant),
    /// The type `integer`.
    Integer(Integer),
    /// The type `markdown`.
    Markdown(Markdown),
    /// The type `oid`.
    Oid(Oid),
    /// The type `positiveInt`.
    PositiveInt(PositiveInt),
    /// The type `string`.
    String(FhirString),
    /// The type `time`.
    Time(Time),
    /// The type `unsignedInt`.
    UnsignedInt(UnsignedInt),
    /// The type `uri`.
    Uri(Uri),
    /// The type `url`.
    Url(Url),
    /// The type `uuid`.
    Uuid(Uuid),
    /// The type `Address`.
    Address(Box<Address>),
    /// The type `Age`.
    Age(Box<Age>),
    /// The type `Annotation`.
    Annotation(Box<Annotation>),
    /// The type `Attachment`.
    Attachment(Box<Attachment>),
    /// The type `CodeableConcept`.
    CodeableConcept(Box<CodeableConcept>),
    /// The type `CodeableReference`.
    CodeableReference(Box<CodeableReference>),
    /// The type `Coding`.
    Coding(Box<Coding>),
    /// The type `ContactPoint`.
    ContactPoint(Box<ContactPoint>),
    /// The type `Count`.
    Count(Box<Count>),
    /// The type `Distance`.
    Distance(Box<Distance>),
    /// The type `Duration`.
    Duration(Box<Duration>),
    /// The type `HumanName`.
    HumanName(Box<HumanName>),
    /// The type `Identifier`.
    Identifier(Box<Identifier>),
    /// The type `Money`.
    Money(Box<Money>),
    /// The type `Period`.
    Period(Box<Period>),
    /// The type `Quantity`.
    Quantity(Box<Quantity>),
    /// The type `Range`.
    Range(Box<Range>),
    /// The type `Ratio`.
    Ratio(Box<Ratio>),
    /// The type `RatioRange`.
    RatioRange(Box<RatioRange>),
    /// The type `Reference`.
    Reference(Box<Reference>),
    /// The type `SampledData`.
    SampledData(Box<SampledData>),
    /// The type `Signature`.
    Signature(Box<Signature>),
    /// The type `Timing`.
    Timing(Box<Timing>),
    /// The type `ContactDetail`.
    ContactDetail(Box<ContactDetail>),
    /// The type `Contributor`.
    Contributor(Box<Contributor>),
    /// The type `DataRequirement`.
    DataRequirement(Box<DataRequirement>),
    /// The type `Expression`.
    Expression(Box<Expression>),
    /// The type `ParameterDefinition`.
    ParameterDefinition(Box<ParameterDefinition>),
    /// The type `RelatedArtifact`.
    RelatedArtifact(Box<RelatedArtifact>),
    /// The type `TriggerDefinition`.
    TriggerDefinition(Box<TriggerDefinition>),
    /// The type `UsageContext`.
    UsageContext(Box<UsageContext>),
    /// The type `Dosage`.
    Dosage(Box<Dosage>),
}
