//! What the walk has worked out about a type, once.

use std::sync::OnceLock;

use super::binding::Binding;
use super::element::Indices;
use super::invariant::Check;
use super::quick::Proof;
use crate::model::{FieldInfo, Type, Variant};

/// The types that have rules in prose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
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
    pub role: Role,
    pub fields: Box<[FieldPlan]>,
    /// The fields that must have a value.
    pub required: u128,
    /// The bit of `id`.
    pub id: u128,
    pub indices: Indices,
    /// The invariants of the type and of its ancestors.
    pub checks: Box<[Check]>,
    pub has_profile: bool,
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
    pub slots: Box<[Slot]>,
}

/// What a field asks of its values of one type.
pub(super) struct Slot {
    pub variant: &'static Variant,
    pub proof: Proof,
    /// The variant's, to be at hand.
    pub targets: &'static [&'static str],
    pub binding: Option<Binding>,
    pub checks: Box<[Check]>,
    /// Types refer to each other in cycles, so this is found on first use.
    plan: OnceLock<&'static Plan>,
}

impl Slot {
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
            .find(|role| *role != Role::None)
            .unwrap_or(Role::None);
        let checks = ty.lineage().flat_map(|owner| {
            owner
                .invariants()
                .filter_map(move |invariant| Check::new(invariant, owner, ty, owner == ty))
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
        }
    }
}

impl FieldPlan {
    fn new(owner: &'static Type, info: &'static FieldInfo) -> Self {
        let slot = |variant: &'static Variant| {
            let check =
                |invariant: &&'static _| Check::new(invariant, owner, variant.ty, !info.choice);
            Slot {
                variant,
                proof: Proof::of(variant),
                targets: &variant.targets,
                plan: OnceLock::new(),
                binding: Binding::of(variant),
                checks: variant.invariants.iter().filter_map(check).collect(),
            }
        };
        let only = info.variants.first().filter(|_| !info.choice);
        Self {
            info,
            repeats: info.repeats(),
            limits_count: info.min > 1 || info.max < if info.repeats() { u32::MAX } else { 1 },
            proof: only.map(Proof::of),
            slots: info.variants.iter().map(slot).collect(),
        }
    }
}

fn role(ty: &'static Type) -> Role {
    let role = match ty.name() {
        "Attachment" => Role::Attachment,
        "Bundle" => Role::Bundle,
        "CodeableConcept" => Role::CodeableConcept,
        "Coding" => Role::Coding,
        "ContactPoint" => Role::ContactPoint,
        "ElementDefinition" => Role::ElementDefinition,
        "Extension" => Role::Extension,
        "HumanName" => Role::HumanName,
        "Identifier" => Role::Identifier,
        "Quantity" => Role::Quantity,
        "Range" => Role::Range,
        "Reference" => Role::Reference,
        _ => return Role::None,
    };
    if ty.is_standard() { role } else { Role::None }
}
