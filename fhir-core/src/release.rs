//! What the engine needs to know about a FHIR release. Each release's module supplies it.

use std::collections::{HashMap, HashSet};
use std::fmt::Debug;
use std::hash::Hash;
use std::sync::OnceLock;

use crate::node::Value;
use crate::primitive::{PrimitiveKind, Slot, blank_slot, primitive_types};
use crate::table::{Choice, CodeSet, Content, Type, TypeFn};
use crate::{FhirResource, FhirType};

/// A FHIR release: `R5` or `R4`. Only this library implements it.
pub trait Release:
    ReleaseTables + Copy + Debug + Default + Eq + Hash + Send + Sync + 'static
{
    /// `"R5"`.
    const NAME: &'static str;
    /// `"5.0.0"`.
    const VERSION: &'static str;
    /// The release's `Extension`.
    type Extension: Value + FhirType + Clone + Debug;
    /// The release's enum of all resources.
    type Resource: Value + FhirResource + Clone + Debug;
    /// The release's `OperationOutcome`.
    type OperationOutcome: Value + FhirResource + Clone + Debug;
}

/// Seals [`Release`].
#[doc(hidden)]
pub trait ReleaseTables {
    fn table() -> &'static ReleaseTable;
}

/// A release, seen without its Rust types.
#[doc(hidden)]
pub struct ReleaseTable {
    pub name: &'static str,
    pub version: &'static str,
    /// The names of all resource types, sorted, with those that Cargo features leave out.
    pub resource_types: &'static [&'static str],
    /// The specification's own profiles: lines of a URL, a tab and JSON, sorted by URL.
    pub spec_profiles: &'static str,
    /// The specification's small value sets: lines of a URL, a system and codes, with tabs between.
    pub spec_value_sets: &'static str,
    /// Lines of a code system's URL, a tab, and the URL of the value set of all its codes.
    pub spec_code_systems: &'static str,
    /// What only the other release allows: lines of `Type.key` with the first character of its JSON,
    /// and the names of resource types.
    pub other_release: &'static str,
    primitives: [Type; PrimitiveKind::ALL.len()],
    /// The datatypes and the abstract types.
    types: &'static [TypeFn],
    resources: fn() -> Content,
    pub(crate) extension: fn() -> Content,
    pub(crate) blank_primitive: fn() -> Box<dyn Slot>,
    code_sets: OnceLock<HashMap<&'static str, &'static CodeSet>>,
}

#[doc(hidden)]
impl ReleaseTable {
    pub const fn new<R: Release>(
        types: &'static [TypeFn],
        resource_types: &'static [&'static str],
        [
            spec_profiles,
            spec_value_sets,
            spec_code_systems,
            other_release,
        ]: [&'static str; 4],
    ) -> Self {
        Self {
            name: R::NAME,
            version: R::VERSION,
            resource_types,
            spec_profiles,
            spec_value_sets,
            spec_code_systems,
            other_release,
            primitives: primitive_types(R::table),
            types,
            resources: <R::Resource as Value>::content,
            extension: <R::Extension as Value>::content,
            blank_primitive: blank_slot::<R::Extension>,
            code_sets: OnceLock::new(),
        }
    }

    pub fn is_r4(&self) -> bool {
        self.version.starts_with("4.")
    }

    #[inline]
    pub fn primitive(&'static self, kind: PrimitiveKind) -> &'static Type {
        &self.primitives[kind as usize]
    }

    /// The table of the `Resource` enum.
    pub fn resources(&self) -> &'static Choice {
        static NONE: Choice = Choice::new("", &[], &[], None);
        match (self.resources)() {
            Content::Choice(choice) => choice,
            _ => &NONE,
        }
    }

    /// The concrete resource type with this name.
    pub fn resource(&self, name: &str) -> Option<&'static Type> {
        self.resources().ty(self.resources().find(name)?)
    }

    /// The primitive, datatype, abstract type or resource with this name.
    pub fn find_type(&'static self, name: &str) -> Option<&'static Type> {
        let mut types = self
            .primitives
            .iter()
            .chain(self.types.iter().map(|ty| ty()));
        types
            .find(|ty| ty.name() == name)
            .or_else(|| self.resource(name))
    }

    /// Every type, backbone elements too. This resolves all their tables, so it is slow at first.
    pub fn all_types(&'static self) -> Vec<&'static Type> {
        let named = self
            .types
            .iter()
            .map(|ty| ty())
            .chain(self.resources().types());
        let mut all: Vec<&'static Type> = self.primitives.iter().chain(named).collect();
        all.retain(|ty| ty.release().is_some());
        let mut seen: HashSet<*const Type> = all.iter().map(|ty| std::ptr::from_ref(*ty)).collect();
        let mut next = 0;
        while let Some(ty) = all.get(next) {
            let held = ty
                .fields()
                .iter()
                .flat_map(|field| &field.variants)
                .map(|variant| variant.ty);
            all.extend(held.filter(|ty| ty.release().is_some() && seen.insert(*ty)));
            next += 1;
        }
        all
    }

    /// The closed value set with this URL, if the model binds it. A `|version` is ignored.
    pub fn code_set(&'static self, url: &str) -> Option<&'static CodeSet> {
        fn unversioned(url: &str) -> &str {
            url.split_once('|').map_or(url, |(url, _)| url)
        }
        let code_sets = self.code_sets.get_or_init(|| {
            let fields = self.all_types().into_iter().flat_map(Type::fields);
            let sets = fields
                .flat_map(|field| &field.variants)
                .filter_map(|variant| variant.codes);
            sets.filter_map(|set| Some((unversioned(set.url()?), set)))
                .collect()
        });
        code_sets.get(unversioned(url)).copied()
    }
}

impl PartialEq for ReleaseTable {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// The table of a derived struct, as a [`TypeFn`].
pub fn type_of<T: Value>() -> &'static Type {
    content_type(T::content())
}

fn content_type(content: Content) -> &'static Type {
    match content {
        Content::One(ty) | Content::Code(ty, _) => ty,
        Content::Choice(choice) => choice.base().unwrap_or(&crate::other::OTHER),
    }
}
