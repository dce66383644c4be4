//! A profile or an extension: its statement, and the conversions to and from its base.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::assertion::guard;
use super::says::part;
use super::{constructor, library, rows, standard};
use crate::model::{Context, Derive, Link, Member, Profile, Role, Step};
use crate::names::unraw;

pub fn emit(model: &Profile) -> TokenStream {
    let name = &model.header.name;
    let base = base(model);
    let (rust_name, url, is_modifier) = (unraw(name), &model.publication.url, model.is_modifier);
    let is_extension = model.derive == Derive::Extension;
    let parent = match &model.parent {
        Some(Link::Type(parent)) => quote!(Some(__p::parent::<#parent>().summary)),
        _ => quote!(None),
    };
    let root = quote!(__p::check::root::<#base>(__ROOT.outline, __ROOT.parent));
    let root_checks = root_checks(model, &base);
    let (rows, statement) = (rows::emit(&model.rows, &model.header, &root), statement(model, &base));
    let (read, write) = (read(model), write(model));
    let marker = match model.derive {
        Derive::Resource => quote!(impl __p::FhirResource for #name {}),
        Derive::Extension => quote!(impl __p::FhirElement for #name {} impl __p::FhirExtension for #name {}),
        _ => quote!(impl __p::FhirElement for #name {}),
    };
    let (constructor, serde) = (constructor::emit(model), standard::serde_of_root(name));
    let own_root = quote!(__p::check::Root { outline: <#name as __p::Narrows>::OUTLINE, parent: ::core::option::Option::#parent });
    quote! {
        const __ROOT: __p::check::Root = #own_root;
        #root_checks
        #rows
        static __VIEW: __p::View = __p::View::new(#statement, &__PROFILE);
        static __PROFILE: __p::Profile = __p::Profile::lazy(|| __VIEW.describe());
        impl __p::Narrows for #name {
            type Wide = <#base as __p::Root>::Base;
            const OUTLINE: __p::Outline = __p::Outline {
                profile: #rust_name,
                url: #url,
                is_extension: #is_extension,
                is_modifier: #is_modifier,
                ..__p::Outline::of::<Self::Wide>()
            };
            const KIND: __p::HeldKind = __p::HeldKind::Profile(|| &__PROFILE);
            fn read(__node: __p::Node<'_>) -> ::core::option::Option<Self> { #read }
            fn write(&self, __target: __p::NodeMut<'_>) { #write }
        }
        impl __p::Root for #name {
            type Release = <#base as __p::Root>::Release;
            type Base = <#base as __p::Root>::Base;
            fn with_node<__O>(&self, __f: impl ::core::ops::FnOnce(__p::Node<'_>) -> __O) -> __O {
                __f(__p::widened(self).node())
            }
            fn from_base(__base: Self::Base) -> ::core::result::Result<Self, __p::Report> {
                __p::view_of(__p::Value::node(&__base))
            }
            fn profile() -> ::core::option::Option<&'static __p::Profile> {
                ::core::option::Option::Some(&__PROFILE)
            }
        }
        impl __p::Profiled for #name {
            const SUMMARY: &'static __p::check::Summary = &__p::check::Summary { root: __ROOT, rows: __ROWS };
            fn view() -> &'static __p::View { &__VIEW }
        }
        impl __p::FhirProfile for #name {
            const URL: &'static str = #url;
        }
        #marker
        impl ::core::convert::From<#name> for #base {
            fn from(__profile: #name) -> Self { __p::widen(&__profile) }
        }
        impl ::core::convert::TryFrom<#base> for #name {
            type Error = __p::ConversionError<#base>;
            fn try_from(__base: #base) -> ::core::result::Result<Self, __p::ConversionError<#base>> {
                __p::conform(__base)
            }
        }
        #serde
        #constructor
    }
}

fn base(model: &Profile) -> TokenStream {
    if let Some(base) = &model.base {
        return base.to_token_stream();
    }
    let library = library(&model.header);
    let release = &model.header.release;
    let module = Ident::new(if release == "R4" { "r4" } else { "r5" }, release.span());
    quote!(#library::#module::Extension)
}

/// Checks of the struct as a whole.
fn root_checks(model: &Profile, base: &TokenStream) -> TokenStream {
    let base_part = part(base);
    let base_span = model.base.as_ref().map_or_else(Span::call_site, |base| base.span());
    let is_resource = model.derive == Derive::Resource;
    let mut checks = guard(
        base_span,
        quote!(__p::check::is_base(#base_part.held.outline, __p::check::Kind::<#base>::IS_RESOURCE, #is_resource)),
    );
    if let Some(Link::Type(parent)) = &model.parent {
        checks.extend(guard(parent.span(), quote!(__ROOT.fits_parent())));
    }
    match &model.rest {
        Some(rest) => {
            let part = part(&rest.base);
            checks.extend(guard(rest.base.span(), quote!(__ROOT.has_rest(#part.held.outline))));
        }
        None if model.is_refused => {}
        None => {
            let named = model.members.iter().map(|member| member.path.key());
            checks.extend(guard(model.header.name.span(), quote!(__ROOT.can_be_closed(&[#(#named),*]))));
        }
    }
    // A misspelt field is reported where it stands, and not again as a missing element.
    let fields = model.members.iter().filter(|_| model.rest.is_none()).flat_map(|member| member.path.steps.first());
    let fields = fields.filter_map(|step| match step {
        Step::Field(name) if name != "extension" => Some(rows::field_step(name)),
        _ => None,
    });
    quote! {
        const _: () = {
            use __p::check::NotResource as _;
            #(let _ = __p::check::root::<#base>(__ROOT.outline, __ROOT.parent).#fields;)*
            #checks
        };
    }
}

fn statement(model: &Profile, base: &TokenStream) -> TokenStream {
    let publication = &model.publication;
    let optional = |text: Option<&str>| match text {
        Some(text) => quote!(::core::option::Option::Some(#text)),
        None => quote!(::core::option::Option::None),
    };
    let texts = [&publication.title, &publication.version, &publication.publisher, &publication.description];
    let [title, version, publisher, description] = texts.map(|text| optional(text.as_deref()));
    let (name, url, status) = (&publication.name, &publication.url, optional(publication.status));
    let parent = match &model.parent {
        Some(Link::Type(parent)) => quote!(Some(__p::parent::<#parent>().link)),
        Some(Link::Text(url)) => quote!(Some(__p::Link::Url(#url))),
        None => quote!(None),
    };
    let contexts = publication.contexts.iter().map(|context| match context {
        Context::Type(ty) => {
            let part = part(ty);
            quote!(__p::Context::Element(#part.held.outline.name))
        }
        Context::Text(kind, text) => {
            let kind = Ident::new(kind, Span::call_site());
            quote!(__p::Context::#kind(#text))
        }
    });
    let context_invariants = &publication.context_invariants;
    let members = model.members.iter().map(member);
    let (is_extension, is_modifier, is_closed) = (model.derive == Derive::Extension, model.is_modifier, model.rest.is_none());
    quote! {
        __p::Statement {
            url: #url,
            name: #name,
            title: #title,
            version: #version,
            publisher: #publisher,
            description: #description,
            status: #status,
            parent: ::core::option::Option::#parent,
            contexts: &[#(#contexts),*],
            context_invariants: &[#(#context_invariants),*],
            is_extension: #is_extension,
            is_modifier: #is_modifier,
            is_closed: #is_closed,
            members: &[#(#members),*],
            rows: __ROWS,
            ..__p::Statement::of::<#base>()
        }
    }
}

fn member(member: &Member) -> TokenStream {
    let part = part(&member.ty);
    match (&member.role, member.path.steps.as_slice()) {
        (Role::ExtensionValue(url), _) => quote!(__p::Member::ExtensionValue(#url)),
        (Role::Extension, _) => quote!(__p::Member::Extension(#part.held.outline.list(), #part.held.outline.url)),
        (_, [Step::Field(list), Step::Slice(name)]) => {
            let list = unraw(list);
            quote!(__p::Member::Slice(#list, #name))
        }
        _ => {
            let element = member.path.key();
            quote!(__p::Member::Element(#element))
        }
    }
}

fn read(model: &Profile) -> TokenStream {
    if model.is_partial {
        return quote!(::core::unreachable!());
    }
    let fields = model.members.iter().enumerate().map(|(index, member)| {
        let (field, part) = (&member.field, part(&member.ty));
        quote!(#field: __reader.get(#index, &#part)?)
    });
    let rest = model.rest.iter().map(|rest| &rest.field);
    quote! {
        let __reader = __p::Reader::new(&__VIEW, __node)?;
        ::core::option::Option::Some(Self { #(#fields,)* #(#rest: __reader.rest(),)* })
    }
}

fn write(model: &Profile) -> TokenStream {
    let fields = model.members.iter().enumerate().map(|(index, member)| {
        let (field, part) = (&member.field, part(&member.ty));
        quote!(.put(#index, &#part, &self.#field))
    });
    let rest = model.rest.iter().map(|rest| &rest.field);
    quote!(__p::Writer::new(&__VIEW, __target) #(#fields)* #(.rest(&self.#rest))*;)
}
