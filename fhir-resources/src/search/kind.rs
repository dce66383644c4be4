//! The types of search parameter, and what each can do.
//!
//! These name the second argument of a [`Parameter`](super::Parameter). None of them has a value.

use std::marker::PhantomData;

macro_rules! kinds {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Debug)]
        pub enum $name {}
    )*};
}

kinds! {
    /// A date or a time, of any precision.
    Date,
    /// A number.
    Number,
    /// A number with a unit.
    Quantity,
    /// A parameter with a syntax of its own, such as `near`.
    Special,
    /// Text that people write, such as a name.
    String,
    /// A code, an identifier, an id or a boolean.
    Token,
    /// A URI.
    Uri,
    /// The targets of a [`Reference`] that can lead to any type of resource.
    AnyTarget,
}

/// A reference or a canonical URL. `Targets` says which types it [can lead to](RefersTo).
#[derive(Debug)]
pub struct Reference<Targets = AnyTarget>(PhantomData<Targets>);

/// Several values that one element must meet together. `Components` is a tuple of their kinds.
#[derive(Debug)]
pub struct Composite<Components>(PhantomData<Components>);

/// Says that a reference parameter with these targets can lead to the resource `T`.
#[diagnostic::on_unimplemented(
    message = "this search parameter never refers to a `{T}`",
    label = "`{T}` is not among the parameter's target types",
    note = "the parameter's documentation lists the types of resource that it can refer to"
)]
pub trait RefersTo<T> {}

#[diagnostic::do_not_recommend]
impl<T> RefersTo<T> for AnyTarget {}

/// [`RefersTo`], the other way round. With it the compiler learns a chain's type from the filter, and can name it.
#[diagnostic::on_unimplemented(
    message = "this search parameter never refers to a `{Self}`, so a FHIR chain cannot lead there",
    label = "this is a criterion for `{Self}`",
    note = "the parameter's documentation lists the types of resource that it can refer to"
)]
pub trait TargetOf<Targets> {}

#[diagnostic::do_not_recommend]
impl<T, Targets: RefersTo<T>> TargetOf<Targets> for T {}

mod sealed {
    pub trait Sealed {}
}

macro_rules! abilities {
    ($($(#[$attribute:meta])* $name:ident: $($kind:ty $(where $free:ident)?),*;)*) => {$(
        $(#[$attribute])*
        pub trait $name: sealed::Sealed {}
        $(
            #[diagnostic::do_not_recommend]
            impl$(<$free>)? $name for $kind {}
        )*
    )*};
}

macro_rules! seal {
    ($($kind:ty $(where $free:ident)?),*) => {$(impl$(<$free>)? sealed::Sealed for $kind {})*};
}

seal!(Date, Number, Quantity, Special, String, Token, Uri, Reference<T> where T, Composite<T> where T);

abilities! {
    /// The kinds whose plain value asks for equality: all but `string`.
    #[diagnostic::on_unimplemented(
        message = "a FHIR string parameter has no plain equality: `family=Li` also finds Lister",
        label = "this is a string parameter",
        note = "use `matches` for the start of the text, `exactly` for all of it, or `contains`"
    )]
    Equatable: Date, Number, Quantity, Special, Token, Uri, Reference<T> where T, Composite<T> where T;

    /// The kinds that take a prefix, such as `ge`.
    #[diagnostic::on_unimplemented(
        message = "only FHIR date, number and quantity parameters take a prefix such as `ge` or `lt`",
        label = "this parameter is of the type `{Self}`, whose values have no order"
    )]
    Ordered: Date, Number, Quantity;

    /// The kinds that results can be sorted by, and that take `:missing`.
    #[diagnostic::on_unimplemented(
        message = "a FHIR composite or special parameter has no single value to sort by or to be missing",
        label = "this parameter is of the type `{Self}`"
    )]
    Simple: Date, Number, Quantity, String, Token, Uri, Reference<T> where T;

    /// The kind that takes `:exact`.
    #[diagnostic::on_unimplemented(
        message = "only FHIR string parameters match the start of a text, or take the modifier `:exact`",
        label = "this parameter is of the type `{Self}`",
        note = "use `is`"
    )]
    IsString: String;

    /// The kind that takes `:not`, `:text`, `:in`, `:not-in` and `:of-type`.
    #[diagnostic::on_unimplemented(
        message = "only FHIR token parameters have a system, or take `:not`, `:text`, `:in`, `:not-in` and `:of-type`",
        label = "this parameter is of the type `{Self}`"
    )]
    IsToken: Token;

    /// The kinds that take `:contains`.
    #[diagnostic::on_unimplemented(
        message = "only FHIR string and uri parameters take the modifier `:contains`",
        label = "this parameter is of the type `{Self}`"
    )]
    Textual: String, Uri;

    /// The kinds that take `:above` and `:below`.
    #[diagnostic::on_unimplemented(
        message = "only FHIR token, uri and reference parameters take the modifiers `:above` and `:below`",
        label = "this parameter is of the type `{Self}`"
    )]
    Hierarchical: Token, Uri, Reference<T> where T;
}

/// The kind that can be chained, included and used in `_has`.
#[diagnostic::on_unimplemented(
    message = "only a FHIR reference parameter leads to another resource",
    label = "this parameter is of the type `{Self}`",
    note = "chains, `_has`, `_include`, `_revinclude` and `:identifier` need a reference parameter"
)]
pub trait IsReference: sealed::Sealed {
    /// What says which types it can lead to.
    type Targets;
}

#[diagnostic::do_not_recommend]
impl<T> IsReference for Reference<T> {
    type Targets = T;
}

/// Defines the targets of a generated reference parameter: each type, and the feature that builds it.
#[allow(unused_macros, reason = "a build may have no reference parameter")]
macro_rules! targets {
    ($name:ident: $($target:ident $($feature:literal)?),+) => {
        #[doc(hidden)]
        #[derive(Debug)]
        pub enum $name {}
        $(
            $(#[cfg(feature = $feature)])?
            impl $crate::search::kind::RefersTo<model::$target> for $name {}
        )+
    };
}

#[allow(unused_imports, reason = "a build may have no reference parameter")]
pub(crate) use targets;
