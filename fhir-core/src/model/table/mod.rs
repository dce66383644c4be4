//! The tables that describe each type to the engine.
//!
//! A derive writes a [`Spec`]: mostly text, which is cheap to compile and needs no relocations at
//! start-up. The first use of a type resolves it into a [`Layout`].

mod choice;
mod code_set;
mod field_info;
mod keys;
mod spec;

use std::any::Any;
use std::fmt;
use std::sync::OnceLock;

pub use choice::Choice;
pub use code_set::{CodeEntry, CodeSet};
pub(in crate::model) use field_info::words;
pub use field_info::{FieldInfo, Variant};
pub(crate) use keys::{Form, KeyPrefix};
pub use keys::{Key, Keys};
pub use spec::{Content, Extra, Invariant, InvariantSeverity, Kind, Shape, Spec, Storage};

use super::caches::Caches;
use crate::model::{PrimitiveKind, ReleaseTable};

/// A link to a type. Types refer to each other in cycles, so a link is a function.
pub type TypeFn = fn() -> &'static Type;

/// A resource, datatype, backbone element or primitive. Two types are the same if their addresses are.
pub struct Type {
    spec: Spec,
    layout: OnceLock<&'static Layout>,
    caches: Caches,
}

/// A type's fields, resolved.
pub struct Layout {
    pub fields: &'static [FieldInfo],
    pub keys: Keys,
    /// The fields with a minimum of one or more.
    pub required: u128,
    /// The fields that are a bare `T`, which cannot be absent.
    pub bare: u128,
    /// The fields that are attributes in XML.
    pub attributes: u128,
    /// The bytes of a blank value.
    pub size: usize,
}

impl Layout {
    /// The fields whose bits are in `mask`.
    pub fn fields_in(&self, mask: u128) -> impl Iterator<Item = &'static FieldInfo> + use<> {
        let all = self.fields.iter();
        all.filter(move |field| mask & field.bit() != 0)
    }

    pub(crate) fn new(fields: Box<[FieldInfo]>) -> Self {
        let fields: &'static [FieldInfo] = Box::leak(fields);
        let mask = |wanted: fn(&FieldInfo) -> bool| -> u128 {
            let bits = fields.iter().enumerate();
            bits.fold(0, |mask, (at, field)| {
                mask | u128::from(wanted(field)) << at
            })
        };
        Self {
            keys: Keys::new(fields),
            required: mask(|field| field.min > 0),
            bare: mask(|field| field.storage == Storage::Bare),
            attributes: 0,
            size: 0,
            fields,
        }
    }

    /// An element's `id` and an extension's `url` are attributes. A resource's `id` is not.
    fn with_attributes(mut self, ty: &Type) -> Self {
        for field in self.fields.iter().filter(|_| !ty.is_resource()) {
            let is_named = field.name == "id" || (field.name == "url" && ty.name() == "Extension");
            let is_primitive = |variant: &Variant| variant.ty.primitive().is_some();
            if is_named
                && !field.repeats()
                && !field.choice
                && field.variants.iter().all(is_primitive)
            {
                self.attributes |= field.bit();
            }
        }
        self
    }
}

impl Type {
    pub const fn new(spec: Spec) -> Self {
        Self {
            spec,
            layout: OnceLock::new(),
            caches: Caches::new(),
        }
    }

    /// `Patient`, `dateTime`, or for a backbone element its path, `Patient.contact`.
    #[inline]
    pub fn name(&self) -> &'static str {
        self.spec.name
    }

    #[inline]
    pub fn kind(&self) -> Kind {
        self.spec.kind
    }

    #[inline]
    pub fn primitive(&self) -> Option<PrimitiveKind> {
        match self.spec.kind {
            Kind::Primitive(kind) => Some(kind),
            _ => None,
        }
    }

    /// Whether this is a resource type: concrete, abstract or unknown.
    #[inline]
    pub fn is_resource(&self) -> bool {
        matches!(
            self.spec.kind,
            Kind::Resource | Kind::AbstractResource | Kind::Other
        )
    }

    pub fn is_abstract(&self) -> bool {
        matches!(
            self.spec.kind,
            Kind::AbstractElement | Kind::AbstractResource
        )
    }

    /// The type that this one specialises: `Quantity` for `Age`, `string` for `code`.
    pub fn parent(&self) -> Option<&'static Type> {
        match (self.spec.kind, self.spec.release) {
            (Kind::Primitive(kind), Some(release)) => match kind.parent() {
                Some(parent) => Some(release().primitive(parent)),
                None => release()
                    .find_type("PrimitiveType")
                    .or_else(|| release().find_type("Element")),
            },
            _ => match (self.spec.parent, self.spec.extras) {
                (Some(parent), _) => Some(parent()),
                (None, [Extra::Parent(parent), ..]) => Some(parent),
                (None, _) => None,
            },
        }
    }

    /// This type, then its parent, and so on.
    pub fn lineage(&'static self) -> impl Iterator<Item = &'static Type> {
        std::iter::successors(Some(self), |ty| ty.parent())
    }

    /// Whether this type is `name` or specialises it.
    pub fn is(&'static self, name: &str) -> bool {
        self.lineage().any(|ty| ty.name() == name)
    }

    /// Whether an element of this type can have a binding.
    pub(crate) fn is_bindable(&'static self) -> bool {
        let bindable = [
            "Coding",
            "CodeableConcept",
            "CodeableReference",
            "Quantity",
            "string",
            "uri",
        ];
        bindable.iter().any(|name| self.is(name))
    }

    /// The release. Plain Rust types such as `String`, and unknown resources, have none.
    #[inline]
    pub fn release(&self) -> Option<&'static ReleaseTable> {
        self.spec.release.map(|release| release())
    }

    /// The invariants that this type declares. Those of its [`lineage`](Self::lineage) apply too.
    pub fn invariants(&self) -> impl Iterator<Item = &'static Invariant> + use<> {
        self.spec.extras.iter().filter_map(|extra| match extra {
            Extra::Invariant(invariant) => Some(invariant),
            _ => None,
        })
    }

    /// Further rules that every value of this type must keep. `P` is the profile layer's `Profile`.
    pub(crate) fn profile<P: Any>(&self) -> Option<&'static P> {
        self.spec.extras.iter().find_map(|extra| match extra {
            Extra::Profile(profile) => profile().downcast_ref(),
            _ => None,
        })
    }

    #[inline]
    pub fn layout(&self) -> &'static Layout {
        match self.layout.get() {
            Some(layout) => layout,
            None => self.resolve(),
        }
    }

    #[cold]
    fn resolve(&self) -> &'static Layout {
        self.layout.get_or_init(|| {
            let (fields, size) = field_info::resolve(&self.spec);
            let layout = Layout {
                size,
                ..Layout::new(fields)
            };
            Box::leak(Box::new(layout.with_attributes(self)))
        })
    }

    /// The fields in definition order. A primitive's are `id` and `extension`.
    #[inline]
    pub fn fields(&self) -> &'static [FieldInfo] {
        self.layout().fields
    }

    /// The field with this FHIR name: `birthDate`, or `value` for `value[x]`.
    pub fn field(&self, name: &str) -> Option<&'static FieldInfo> {
        self.fields().iter().find(|field| field.name == name)
    }

    /// What a later layer has worked out about this type. `build` makes it on first use, and must not call this.
    #[inline]
    pub(crate) fn cache<T: Any + Send + Sync>(&self, build: impl Fn() -> T) -> &T {
        self.caches.get(build)
    }

    /// Whether this is one of the specification's types, and not an author's that shares its name.
    pub(crate) fn is_standard(&'static self) -> bool {
        // A backbone element has no entry of its own in the release.
        let name = self.name().split('.').next().unwrap_or_default();
        match self.release() {
            Some(_) if name != self.name() || name == "Bundle" => self.parent().is_some(),
            Some(release) => {
                release.find_type(name) == Some(self)
                    || (self.is_resource() && self.parent().is_some())
            }
            None => false,
        }
    }

    /// Whether this is a definition that others name by its canonical URL, as a ValueSet is.
    pub(crate) fn is_canonical_resource(&self) -> bool {
        self.is_resource() && self.field("publisher").is_some()
    }

    pub(crate) fn spec(&self) -> &Spec {
        &self.spec
    }
}

impl PartialEq for Type {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Type {}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
