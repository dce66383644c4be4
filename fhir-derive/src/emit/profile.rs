//! A profile or an extension: its statement, and the conversions to and from its base.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::assertion::{self, guard};
use super::constraints::part;
use super::misnamed::OwnNames;
use super::{constructor, doubts, draft, module, rows, standard};
use crate::model::{Context, Derive, Link, Member, Profile, Role, Step};
use crate::names::{camel_case, unraw};

pub fn emit(model: &Profile) -> TokenStream {
    let name = &model.header.name;
    let base = base(model);
    let (rust_name, url, is_modifier) = (unraw(name), &model.publication.url, model.is_modifier);
    let (is_extension, is_closed) = (model.derive == Derive::Extension, model.rest.is_none());
    let parent = match &model.parent {
        Some(Link::Type(parent)) => quote!(Some(__p::parent::<#parent>().summary)),
        _ => quote!(None),
    };
    let root = quote!(__p::check::root::<#base>(__ROOT.outline, __ROOT.parent));
    let root_checks = root_checks(model, &base);
    let (rows, statement) = (
        rows::emit(&model.rows, &model.header, &root),
        statement(model, &base),
    );
    let (read, write) = (read(model), write(model));
    let marker = match model.derive {
        Derive::Resource => {
            let meta = meta(model, &base);
            quote!(impl __p::FhirResource for #name {} impl __p::ResourceProfile for #name {} #meta)
        }
        Derive::Extension => {
            quote!(impl __p::FhirElement for #name {} impl __p::FhirExtension for #name {})
        }
        _ => quote!(impl __p::FhirElement for #name {}),
    };
    let (constructor, serde) = (constructor::emit(model), standard::serde_of_root(name));
    let has_parent_url = matches!(model.parent, Some(Link::Text(_)));
    let release = assertion::release(&model.header).filter(|_| is_extension);
    let warnings = warnings(model, &base, &root);
    let (storable, draft) = (draft::storable(name), draft::emit(model, &base));
    let own_root = quote!(__p::check::ProfileRoot { outline: <#name as __p::Narrows>::OUTLINE, parent: ::core::option::Option::#parent, has_parent_url: #has_parent_url, is_closed: #is_closed });
    quote! {
        const __ROOT: __p::check::ProfileRoot = #own_root;
        #root_checks
        #release
        #rows
        #warnings
        static __STATEMENT: __p::Statement = #statement;
        static __PROFILE: __p::Profile = __p::Profile::new(&__STATEMENT);
        static __VIEW: __p::View = __p::View::new(&__STATEMENT, &__PROFILE);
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
            const OWN: ::core::option::Option<&'static __p::check::Summary> =
                ::core::option::Option::Some(<Self as __p::Profiled>::SUMMARY);
            fn read(__node: __p::Node<'_>) -> ::core::result::Result<Self, __p::ConversionIssue> { #read }
            fn write(&self, __target: __p::NodeMut<'_>, __audit: bool) -> __p::ConversionIssues { #write }
        }
        impl __p::Root for #name {
            type Release = <#base as __p::Root>::Release;
            type Base = <#base as __p::Root>::Base;
            fn with_node<__O>(&self, __f: impl ::core::ops::FnOnce(__p::Node<'_>) -> __O) -> __O {
                __f(__p::widened(self).node())
            }
            fn judged(&self, __f: impl ::core::ops::FnOnce(__p::Node<'_>) -> __p::Report) -> __p::Report {
                __p::audited(self, __f)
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
        #storable
        #draft
    }
}

fn base(model: &Profile) -> TokenStream {
    if let Some(base) = &model.base {
        return base.to_token_stream();
    }
    let module = module(&model.header);
    quote!(#module::Extension)
}

/// A lenient profile says what a published one does, whose mistakes are not its user's to mend.
fn warnings(model: &Profile, base: &TokenStream, root: &TokenStream) -> Option<TokenStream> {
    if model.is_lenient || model.is_refused {
        return None;
    }
    let mut own = OwnNames::default();
    for member in &model.members {
        let element = match member.path.steps.first() {
            Some(Step::Field(name)) => camel_case(name),
            _ => "extension".to_owned(),
        };
        own.add(&member.field, element, member.path.is_slice());
    }
    let mut out = rows::warnings(&model.rows, root, &own, model.derive == Derive::Resource);
    out.extend(doubts::emit(model, base));
    Some(out)
}

/// Checks of the struct as a whole.
fn root_checks(model: &Profile, base: &TokenStream) -> TokenStream {
    let base_part = part(base);
    let base_span = model
        .base
        .as_ref()
        .map_or_else(Span::call_site, |base| base.span());
    let is_resource = model.derive == Derive::Resource;
    let mut checks = guard(
        base_span,
        quote!(__p::check::is_base(#base_part.held.outline, __p::check::KindOf::<#base>::IS_RESOURCE, #is_resource)),
    );
    if let Some(Link::Type(parent)) = &model.parent {
        checks.extend(guard(parent.span(), quote!(__ROOT.fits_parent())));
    }
    checks.extend(
        model
            .publication
            .url_span
            .map(|span| guard(span, quote!(__ROOT.can_have_url()))),
    );
    match &model.rest {
        Some(rest) => {
            let part = part(&rest.base);
            checks.extend(guard(
                rest.base.span(),
                quote!(__ROOT.has_rest(#part.held.outline)),
            ));
        }
        None if model.is_refused => {}
        None => {
            let named = model.members.iter().map(|member| member.path.key());
            checks.extend(guard(
                model.header.name.span(),
                quote!(__ROOT.can_be_closed(&[#(#named),*])),
            ));
        }
    }
    // A misspelt field is reported where it stands, and not again as a missing element.
    let fields = model
        .members
        .iter()
        .filter(|_| model.rest.is_none())
        .flat_map(|member| member.path.steps.first());
    let fields = fields.filter_map(|step| match step {
        Step::Field(name) if name != "extension" => Some(rows::field_step(name)),
        _ => None,
    });
    quote! {
        const _: () = {
            #(let _ = __p::check::root::<#base>(__ROOT.outline, __ROOT.parent).#fields;)*
            #checks
        };
    }
}

fn statement(model: &Profile, base: &TokenStream) -> TokenStream {
    let publication = &model.publication;
    let texts = [
        &publication.title,
        &publication.version,
        &publication.publisher,
        &publication.description,
    ];
    let [title, version, publisher, description] = texts.map(|text| optional(text.as_deref()));
    let (name, url, status) = (
        &publication.name,
        &publication.url,
        optional(publication.status),
    );
    let parent = match &model.parent {
        Some(Link::Type(parent)) => quote!(Some(__p::parent::<#parent>().link)),
        Some(Link::Text(url)) => quote!(Some(__p::ParentLink::Url(#url))),
        None => quote!(None),
    };
    let contexts = publication.contexts.iter().map(|context| match context {
        Context::Type(ty) => {
            let part = part(ty);
            quote!((__p::ContextType::Element, #part.held.outline.name))
        }
        Context::Text(kind, text) => {
            let kind = Ident::new(kind, Span::call_site());
            quote!((__p::ContextType::#kind, #text))
        }
    });
    let context_invariants = &publication.context_invariants;
    let (members, is_lenient) = (model.members.iter().map(member), model.is_lenient);
    let (is_modifier, is_closed) = (model.is_modifier, model.rest.is_none());
    let extension_url = optional((model.derive == Derive::Extension).then(
        || match &model.parent {
            Some(Link::Text(url)) => url.value.split('|').next().into_token_stream(),
            _ => quote!(__ROOT.extension_url()),
        },
    ));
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
            extension_url: #extension_url,
            is_modifier: #is_modifier,
            is_lenient: #is_lenient,
            is_closed: #is_closed,
            members: &[#(#members),*],
            rows: __ROWS,
            ..__p::Statement::of::<#base>()
        }
    }
}

fn member(member: &Member) -> TokenStream {
    let field = match member.path.steps.first() {
        Some(Step::Field(field)) => unraw(field).into_token_stream(),
        _ => {
            let part = part(&member.ty);
            quote!(#part.held.outline.list())
        }
    };
    let slice = optional(match member.path.steps.last() {
        Some(Step::Slice(name)) => Some(&name.value),
        _ => None,
    });
    let wrapper = optional(match &member.role {
        Role::ExtensionValue(url) => Some(&url.value),
        _ => None,
    });
    quote!(__p::Member { field: #field, slice: #slice, wrapper: #wrapper })
}

fn optional(value: Option<impl ToTokens>) -> TokenStream {
    match value {
        Some(value) => quote!(::core::option::Option::Some(#value)),
        None => quote!(::core::option::Option::None),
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
        ::core::result::Result::Ok(Self { #(#fields,)* #(#rest: __reader.rest(),)* })
    }
}

fn write(model: &Profile) -> TokenStream {
    let rest = model.rest.iter().map(|rest| {
        let (field, part) = (&rest.field, part(&rest.base));
        quote!(__writer.rest(&#part, &self.#field);)
    });
    let fields = model.members.iter().enumerate().map(|(index, member)| {
        let (field, part) = (&member.field, part(&member.ty));
        quote!(__writer.put(#index, &#part, &self.#field);)
    });
    quote! {
        let mut __writer = __p::Writer::new(&__VIEW, __target, __audit);
        #(#rest)*
        #(#fields)*
        __writer.finish()
    }
}

/// The way to `meta`, for `declare_profile`.
fn meta(model: &Profile, base: &TokenStream) -> Option<TokenStream> {
    let body = match model
        .members
        .iter()
        .find(|member| member.path.key() == "meta")
    {
        Some(Member { field, ty, .. }) if ty.0.name() == "Meta" => {
            quote!(::core::option::Option::Some(&mut self.#field))
        }
        Some(_) => return None,
        None => {
            let rest = &model.rest.as_ref()?.field;
            quote!(__p::meta_in::<#base, _>(&mut self.#rest))
        }
    };
    let name = &model.header.name;
    Some(quote! {
        impl __p::HasMeta for #name {
            fn meta(&mut self) -> ::core::option::Option<&mut dyn __p::Field> { #body }
        }
    })
}
