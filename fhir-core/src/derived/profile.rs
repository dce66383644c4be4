//! The traits of derived profiles and extensions.

use super::check::{Summary, text};
use super::conversion::widen;
use super::narrows::Narrows;
use super::rest::Rest;
use super::statement::ParentLink;
use super::view::View;
use crate::base::Report;
use crate::fhir_type::{FhirElement, FhirResource, FhirType, Root};
use crate::model::{Field, OtherResource, Release, ReleaseTables, Value};
use crate::package::{LoadError, LoadErrorKind};
use crate::validator::ValidatorBuilder;

/// What the derive implements for a struct with a `base`. It seals [`FhirProfile`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a profile",
    label = "a `parent` is a struct with `#[fhir(base = …)]`, or a URL",
    note = "the type that a profile narrows is its `base`"
)]
pub trait Profiled: Narrows + Root {
    const SUMMARY: &'static Summary;
    fn view() -> &'static View;
}

/// A release whose model has StructureDefinition.
#[diagnostic::on_unimplemented(
    message = "the model of {Self} has no StructureDefinition",
    note = "turn on the feature `structure-definition`, or call `structure_definition_json()`"
)]
pub trait Definitions {
    type StructureDefinition: FhirType;
}

/// A profile's value as a variant of its release's `Resource`.
pub fn any_resource<P: Profiled + FhirResource>(profile: &P) -> <P::Release as Release>::Resource {
    let resources = P::Release::table().resources();
    profile.with_node(|node| {
        let variant = resources.types().position(|ty| ty == node.ty());
        let mut resource: <P::Release as Release>::Resource =
            Value::blank(variant.or(resources.other()).unwrap_or(0));
        match variant {
            Some(_) => resource.node_mut().copy_from(node),
            None => resource
                .node_mut()
                .copy_from(OtherResource::new(profile).node()),
        };
        resource
    })
}

/// A profile that another builds on.
pub struct Parent {
    pub summary: &'static Summary,
    pub link: ParentLink,
}

pub const fn parent<P: Profiled>() -> Parent {
    Parent {
        summary: P::SUMMARY,
        link: ParentLink::Derived(|| P::view().profile),
    }
}

/// A struct that narrows a base type. The derives implement it for a struct with `#[fhir(base = …)]`.
///
/// A profile has the methods of [`FhirType`], where `validate` adds its rules to the base's. It
/// converts into its base, and into `Resource`, with `From`, losing nothing. `TryFrom` the base validates, and gives a
/// [`ConversionError`](crate::ConversionError) for a value that does not conform.
pub trait FhirProfile: FhirType + Profiled {
    /// The canonical URL. It is empty for an element that has none.
    const URL: &'static str;

    /// The profile's StructureDefinition, with a differential and a snapshot.
    ///
    /// # Errors
    /// If the profile has no URL, or contradicts itself in a way that the compiler cannot see, such
    /// as two slices that have the same items.
    fn structure_definition()
    -> Result<<Self::Release as Definitions>::StructureDefinition, LoadError>
    where
        Self::Release: Definitions,
    {
        FhirType::from_json(&Self::structure_definition_json()?)
            .map_err(|error| LoadError::new(LoadErrorKind::Broken, error))
    }

    /// The profile's StructureDefinition as JSON, which needs no feature of the model.
    fn structure_definition_json() -> Result<String, LoadError> {
        crate::export::structure_definition_json(Self::view().profile)
    }

    /// A copy of this as a value of the base.
    fn to_base(&self) -> Self::Base {
        widen(self)
    }

    /// A copy of any element, whether a field, a slice or `rest` holds it: `reading.element(|it| &it.category)`.
    /// A list comes whole, with the items of its slices.
    fn element<T: Clone>(&self, pick: impl FnOnce(&Self::Base) -> &T) -> T {
        pick(&self.to_base()).clone()
    }

    /// Changes any element through the base, and sorts the result into the profile's fields again.
    ///
    /// # Errors
    /// If the struct cannot hold the result. It is then left as it was.
    fn edit<O>(&mut self, change: impl FnOnce(&mut Self::Base) -> O) -> Result<O, Report> {
        let mut base = self.to_base();
        let output = change(&mut base);
        *self = Self::from_base(base)?;
        Ok(output)
    }

    /// A copy as another profile of the same base, such as a parent, whose slices are fields there.
    ///
    /// # Errors
    /// If that struct cannot hold the value. As in reading, nothing else is judged.
    fn to_profile<P: FhirProfile<Base = Self::Base>>(&self) -> Result<P, Report> {
        P::from_base(self.to_base())
    }

    /// This value with the profile [declared](Self::declare_profile). In a Bundle, or anywhere else that
    /// it is only its base, a validator that [knows the type](ValidatorBuilder::load_derived) then holds it to the profile.
    #[must_use]
    fn into_declared(mut self) -> Self
    where
        Self: HasMeta,
    {
        self.declare_profile();
        self
    }

    /// The same, if the value is valid: `bundle.push(reading.into_checked()?)`.
    ///
    /// # Errors
    /// With the report of `validate`, if that has an error.
    fn into_checked(self) -> Result<Self, Report>
    where
        Self: HasMeta,
    {
        self.validate().into_result().map(|()| self.into_declared())
    }

    /// Adds the profile's URL to `meta.profile`, unless it is there, with a version or without.
    fn declare_profile(&mut self)
    where
        Self: HasMeta,
    {
        const {
            let meta = text::line_of(Self::Base::FIELDS, "meta");
            assert!(
                meta.is_some(),
                "the base has no `meta` to declare a profile in"
            );
        }
        if let Some(meta) = self.meta() {
            declare(meta, Self::URL);
        }
    }
}

impl<R: Release> ValidatorBuilder<R> {
    /// Makes a derived profile or extension known by its URL, as loading its StructureDefinition
    /// would. Its rules that are Rust functions apply too.
    ///
    /// # Errors
    /// If the profile has no URL, or is broken.
    pub fn load_derived<P: FhirProfile<Release = R>>(mut self) -> Result<Self, LoadError> {
        self.loader().add_derived(P::view().profile)?;
        Ok(self)
    }
}

/// A typed extension. `#[derive(FhirExtension)]` implements it.
pub trait FhirExtension: FhirProfile + FhirElement {
    /// The `url` that each value has: [`URL`](FhirProfile::URL), or the parent's if there is one.
    fn url() -> &'static str {
        Self::view().statement.extension_url.unwrap_or(Self::URL)
    }
}

/// A profile of a resource that has a place for `meta`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no place for `meta.profile`",
    note = "a profile of a resource needs a `rest` field, or a `meta` field whose type is `Meta`"
)]
pub trait HasMeta {
    fn meta(&mut self) -> Option<&mut dyn Field>;
}

/// `meta` in a `rest` field. `B` is the base.
pub fn meta_in<B: Root, R: 'static>(rest: &mut Rest<R>) -> Option<&mut dyn Field> {
    let base: &mut B::Base = (&mut **rest as &mut dyn std::any::Any).downcast_mut()?;
    base.node_mut()
        .into_field(text::line_of(B::Base::FIELDS, "meta")?.0)
}

fn declare(meta: &mut dyn Field, url: &str) -> Option<()> {
    if meta.count() == 0 {
        meta.add(0);
    }
    let mut meta = meta.get_mut(0)?;
    let claims = meta.named("profile")?;
    let is_ours = |claim: &str| crate::base::unversioned(claim) == url;
    if !claims
        .iter()
        .any(|claim| claim.as_str().is_some_and(is_ours))
    {
        claims.add(0).set_text(url);
    }
    Some(())
}
