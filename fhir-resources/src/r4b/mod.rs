//! FHIR R4B (4.3.0): every resource, datatype, backbone element, choice and closed value set.
//!
//! This module is generated from HL7's definitions by `scripts/regenerate`.

pub mod base;
mod codes;
mod datatypes;
#[cfg(feature = "search")]
pub mod params;
mod resource;
mod resources;

pub use codes::*;
pub use datatypes::*;
pub use resource::Resource;
pub use resources::*;

#[doc(hidden)]
pub use crate::releases::r4b as definitions;

crate::release::release!(
    R4B,
    "R4B",
    "4.3.0",
    datatypes: [
        Address,
        Age,
        Annotation,
        Attachment,
        CodeableConcept,
        CodeableReference,
        Coding,
        ContactDetail,
        ContactPoint,
        Contributor,
        Count,
        DataRequirement,
        Distance,
        Dosage,
        Duration,
        ElementDefinition,
        Expression,
        Extension,
        HumanName,
        Identifier,
        MarketingStatus,
        Meta,
        Money,
        Narrative,
        ParameterDefinition,
        Period,
        Population,
        ProdCharacteristic,
        ProductShelfLife,
        Quantity,
        Range,
        Ratio,
        RatioRange,
        Reference,
        RelatedArtifact,
        SampledData,
        Signature,
        Timing,
        TriggerDefinition,
        UsageContext,
    ],
    abstract_types: [
        base::Element,
        base::BackboneElement,
        base::DataType,
        base::Resource,
        base::DomainResource,
    ]
);
