//! What the engine needs to know about a FHIR release. Each release's module supplies it.

use std::any::Any;
use std::collections::{HashMap, HashSet};
use std::fmt::Debug;
use std::hash::Hash;

use super::caches::Caches;
use super::untyped::Listing;
use super::{Field, Formats};
use crate::base::unversioned;
use crate::fhir_type::{FhirResource, FhirType};
use crate::model::{
    Choice, CodeSet, Content, PrimitiveKind, Slot, Type, TypeFn, Value, blank_slot, primitive_types,
};

/// A FHIR release, such as `R5` or `R4`. Only this library implements it.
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

/// The parts of a release's specification that are not types. Each text has a line for each item, with
/// tabs between its columns.
#[doc(hidden)]
#[derive(Default)]
pub struct Specification {
    /// The names of all resource types, sorted, with those that Cargo features leave out.
    pub resource_types: &'static [&'static str],
    /// The release's own profiles and extensions: a URL, and JSON that has only the differential.
    pub profiles: &'static str,
    /// The release's small value sets: a URL, a system and the codes of that system.
    pub value_sets: &'static str,
    /// The code systems that one of those lists in full: the system and the value set. Where the
    /// hierarchy is known, `is-a` follows, and then a child and its parent for each link.
    pub code_systems: &'static str,
    /// The release's own search parameters: the id, the type, and the bases between spaces.
    pub search_types: &'static str,
    /// What only another release allows: a type, that release, and JSON keys between spaces. The first character of its
    /// value follows each key (`0` for a number, `t` for a boolean). Without keys, the type is a resource that only it has.
    pub other_releases: &'static str,
    /// The name and the version of every release that the library has.
    pub releases: &'static [(&'static str, &'static str)],
}

/// The rules in which releases differ, and which their types do not show.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Differences {
    pub formats: Formats,
    /// Whether an invariant says which entries need a `fullUrl`. If not, the prose does.
    pub has_full_url_invariant: bool,
    /// The key of MoneyQuantity's invariant.
    pub money_quantity_key: &'static str,
    /// Whether a language has a required binding, and not only a maximum value set.
    pub requires_language_code: bool,
    /// Whether the specification's own profiles rule out a choice's other types by naming one, as in
    /// `valueQuantity`. Their snapshots show that.
    pub renaming_narrows_choice: bool,
    /// The extensions that HL7 has since given wider contexts, other context invariants or another
    /// `isModifier`, under the same URLs. Spaces separate the last parts of those.
    pub extensions_with_revised_context: &'static str,
    /// The extensions that HL7 has since given other types, targets, parts or required bindings.
    pub extensions_with_revised_content: &'static str,
}

/// A release, seen without its Rust types.
#[doc(hidden)]
pub struct ReleaseTable {
    pub name: &'static str,
    pub version: &'static str,
    pub specification: Specification,
    pub differences: Differences,
    primitives: [Type; PrimitiveKind::ALL.len()],
    /// The datatypes and the abstract types.
    types: &'static [TypeFn],
    /// Those and all others, in a release without Rust types.
    listing: Option<&'static Listing>,
    resources: fn() -> Content,
    pub(crate) extension: fn() -> Content,
    pub(crate) blank_primitive: fn() -> Box<dyn Slot>,
    /// Makes an empty field that can hold any of the release's resources.
    pub(crate) resource_field: fn() -> Box<dyn Field>,
    caches: Caches,
}

#[doc(hidden)]
impl ReleaseTable {
    pub const fn new<R: Release>(
        types: &'static [TypeFn],
        specification: Specification,
        differences: Differences,
    ) -> Self {
        Self {
            name: R::NAME,
            version: R::VERSION,
            specification,
            differences,
            primitives: primitive_types(R::table),
            types,
            listing: None,
            resources: <R::Resource as Value>::content,
            extension: <R::Extension as Value>::content,
            blank_primitive: blank_slot::<R::Extension>,
            resource_field: || Box::new(None::<R::Resource>),
            caches: Caches::new(),
        }
    }

    /// The table of a release without Rust types.
    pub const fn listed<R: Release>(
        listing: &'static Listing,
        specification: Specification,
        differences: Differences,
    ) -> Self {
        let mut table = Self::new::<R>(&[], specification, differences);
        table.listing = Some(listing);
        table
    }

    pub(super) fn listing(&self) -> Option<&'static Listing> {
        self.listing
    }

    /// What a later layer has worked out about this release. `build` makes it on first use, and must not call this.
    pub(crate) fn cache<T: Any + Send + Sync>(&self, build: impl Fn() -> T) -> &T {
        self.caches.get(build)
    }

    /// Whether the release has this resource type, even if this build leaves it out.
    pub fn has_resource_type(&self, name: &str) -> bool {
        self.specification
            .resource_types
            .binary_search(&name)
            .is_ok()
    }

    /// The name of another release in which a type has this key: see [`Specification::other_releases`].
    pub(crate) fn other_release_with(&self, type_name: &str, key: &str) -> Option<&'static str> {
        struct OtherReleases(HashMap<&'static str, Vec<(&'static str, &'static str)>>);
        let index = self.cache(|| {
            let mut index = OtherReleases(HashMap::new());
            for (type_name, rest) in rows(self.specification.other_releases) {
                index
                    .0
                    .entry(type_name)
                    .or_default()
                    .extend(rest.split_once('\t'));
            }
            index
        });
        let found = index
            .0
            .get(type_name)?
            .iter()
            .find(|(_, keys)| keys.split(' ').any(|known| known == key));
        found.map(|(release, _)| *release)
    }

    /// Whether something that was made for FHIR `version` can be used with this release.
    pub fn accepts_version(&self, version: &str) -> bool {
        version.split('.').next() == self.version.split('.').next()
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
        let listed = || self.listing.filter(|_| !name.contains('.'))?.named(name);
        types
            .find(|ty| ty.name() == name)
            .or_else(listed)
            .or_else(|| self.resource(name))
    }

    /// Every type, backbone elements too. This resolves all their tables, so it is slow at first.
    pub fn all_types(&'static self) -> Vec<&'static Type> {
        let named = self
            .types
            .iter()
            .map(|ty| ty())
            .chain(self.listing.into_iter().flat_map(Listing::datatypes))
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
        struct CodeSets(HashMap<&'static str, &'static CodeSet>);
        let code_sets = self.cache(|| {
            let fields = self.all_types().into_iter().flat_map(Type::fields);
            let sets = fields
                .flat_map(|field| &field.variants)
                .filter_map(|variant| variant.codes);
            CodeSets(
                sets.filter_map(|set| Some((unversioned(set.url()?), set)))
                    .collect(),
            )
        });
        code_sets.0.get(unversioned(url)).copied()
    }
}

impl PartialEq for ReleaseTable {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// The table of a derived struct, as a [`TypeFn`].
pub fn type_of<T: Value>() -> &'static Type {
    match T::content() {
        Content::One(ty) | Content::Code(ty, _) => ty,
        Content::Choice(choice) => choice.base().unwrap_or(&crate::model::OTHER),
    }
}

/// The first column of each line of a [`Specification`]'s text, and the rest of the line.
pub fn rows(text: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    text.lines().filter_map(|line| line.split_once('\t'))
}
