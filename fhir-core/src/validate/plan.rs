//! What the walk has worked out about a type, once.

use std::sync::OnceLock;

use super::binding::RequiredBinding;
use super::element::Indices;
use super::invariant::InvariantCheck;
use super::quick::Proof;
use super::resource::{self, ResourceRules};
use crate::model::{FieldInfo, Type, Variant};

/// The types that have rules in prose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ProseRules {
    Attachment,
    Bundle,
    CodeableConcept,
    Coding,
    ContactPoint,
    ElementDefinition,
    Extension,
    HumanName,
    Identifier,
    Quantity,
    Range,
    Reference,
    None,
}

pub(super) struct Plan {
    pub role: ProseRules,
    pub fields: Box<[FieldPlan]>,
    /// The fields that must have a value.
    pub required: u128,
    /// The bit of `id`.
    pub id: u128,
    pub indices: Indices,
    /// The invariants of the type and of its ancestors.
    pub checks: Box<[InvariantCheck]>,
    pub has_profile: bool,
    pub resource_rules: Option<ResourceRules>,
}

/// It repeats a little of `info` and `slots`, so that most primitives are judged without loading those.
pub(super) struct FieldPlan {
    pub info: &'static FieldInfo,
    pub repeats: bool,
    /// Whether a count of one or more can be wrong.
    pub limits_count: bool,
    /// The proof of the only variant. A choice has none.
    pub proof: Option<Proof>,
    /// One for each of the field's variants.
    pub slots: Box<[ValuePlan]>,
}

/// What a field asks of its values of one type.
pub(super) struct ValuePlan {
    pub variant: &'static Variant,
    pub proof: Proof,
    /// The variant's, to be at hand.
    pub targets: &'static [&'static str],
    pub binding: Option<RequiredBinding>,
    pub checks: Box<[InvariantCheck]>,
    /// Types refer to each other in cycles, so this is found on first use.
    plan: OnceLock<&'static Plan>,
}

impl ValuePlan {
    /// The plan of the variant's type.
    #[inline]
    pub fn plan(&self) -> &'static Plan {
        self.plan.get_or_init(|| Plan::of(self.variant.ty))
    }
}

impl Plan {
    #[inline]
    pub fn of(ty: &'static Type) -> &'static Self {
        ty.cache(|| Self::new(ty))
    }

    #[cold]
    fn new(ty: &'static Type) -> Self {
        let role = ty
            .lineage()
            .map(role)
            .find(|role| *role != ProseRules::None)
            .unwrap_or(ProseRules::None);
        let checks = ty.lineage().flat_map(|owner| {
            owner
                .invariants()
                .filter_map(move |invariant| InvariantCheck::new(invariant, owner, ty, owner == ty))
        });
        Self {
            role,
            fields: ty
                .fields()
                .iter()
                .map(|info| FieldPlan::new(ty, info))
                .collect(),
            required: ty.layout().required,
            id: ty.field("id").map_or(0, FieldInfo::bit),
            indices: Indices::new(ty),
            checks: checks.collect(),
            has_profile: ty.profile::<crate::profile::Profile>().is_some(),
            resource_rules: ty.lineage().find_map(resource::rules_of),
        }
    }
}

impl FieldPlan {
    fn new(owner: &'static Type, info: &'static FieldInfo) -> Self {
        let slot = |variant: &'static Variant| {
            let check = |invariant: &&'static _| {
                InvariantCheck::new(invariant, owner, variant.ty, !info.choice)
            };
            // A type declares its parent's fields again, but not their invariants.
            let mut invariants = variant.invariants.clone();
            let parents = owner.lineage().skip(1).filter_map(|ty| ty.field(info.name));
            let inherited = parents
                .flat_map(|field| &field.variants)
                .filter(|it| it.ty == variant.ty);
            for invariant in inherited.flat_map(|it| &it.invariants) {
                if invariants.iter().all(|own| own.key != invariant.key) {
                    invariants.push(invariant);
                }
            }
            ValuePlan {
                variant,
                proof: if invariants.is_empty() {
                    Proof::of(variant)
                } else {
                    Proof::None
                },
                targets: &variant.targets,
                plan: OnceLock::new(),
                binding: RequiredBinding::of(variant),
                checks: invariants.iter().filter_map(check).collect(),
            }
        };
        let slots: Box<[ValuePlan]> = info.variants.iter().map(slot).collect();
        Self {
            info,
            repeats: info.repeats(),
            limits_count: info.min > 1 || info.max < if info.repeats() { u32::MAX } else { 1 },
            proof: slots.first().filter(|_| !info.choice).map(|it| it.proof),
            slots,
        }
    }
}

fn role(ty: &'static Type) -> ProseRules {
    let role = match ty.name() {
        "Attachment" => ProseRules::Attachment,
        "Bundle" => ProseRules::Bundle,
        "CodeableConcept" => ProseRules::CodeableConcept,
        "Coding" => ProseRules::Coding,
        "ContactPoint" => ProseRules::ContactPoint,
        "ElementDefinition" => ProseRules::ElementDefinition,
        "Extension" => ProseRules::Extension,
        "HumanName" => ProseRules::HumanName,
        "Identifier" => ProseRules::Identifier,
        "Quantity" => ProseRules::Quantity,
        "Range" => ProseRules::Range,
        "Reference" => ProseRules::Reference,
        _ => return ProseRules::None,
    };
    if ty.is_standard() {
        role
    } else {
        ProseRules::None
    }
}
