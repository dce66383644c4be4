//! A Reference: its form, and the type of what it points to.

use super::plan::ValuePlan;
use super::resource::suggestion;
use super::{ElementPlace, Name, Place, Walk, bundle, rule};
use crate::base::{ReferenceForm, RestfulUrl, is_absolute};
use crate::resolve::Resolved;

pub(super) fn check<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    slot: Option<&ValuePlan>,
) {
    let allowed = match slot {
        Some(slot) if !slot.targets.is_empty() => slot.targets,
        _ => allowed_targets(place),
    };
    let mut actual = None;
    if let Some(text) = place.text(Name::Reference) {
        let literal = ReferenceForm::parse(text);
        let named = check_form(walk, place, allowed, text, literal);
        actual = find_type(walk, place, text, literal);
        if let (Some(named), Some(actual)) = (named, &actual)
            && named != actual.as_str()
        {
            let message = format!("points to {}", described(walk, actual.as_str()));
            return walk.error(place, rule::REFERENCE_TARGET, Some(text), message);
        }
        actual = actual.or(named.map(TypeName::Text));
        if actual
            .as_ref()
            .is_some_and(|actual| !check_target(walk, place, allowed, text, actual.as_str()))
        {
            return;
        }
    }
    if let Some(stated) = place.text(Name::Type) {
        check_stated_type(walk, place, stated, actual.as_ref().map(TypeName::as_str));
    }
}

/// The name of a type, from a resource or from a Bundle's index.
enum TypeName<'a> {
    Text(&'a str),
    Entry(std::rc::Rc<crate::resolve::Entries<'a>>, usize),
}

impl TypeName<'_> {
    fn as_str(&self) -> &str {
        match self {
            Self::Text(name) => name,
            Self::Entry(entries, at) => entries.index().kind(*at).unwrap_or_default(),
        }
    }
}

/// Judges the form, and gives the resource type that it names.
fn check_form<'a>(
    walk: &mut Walk<'a>,
    place: &ElementPlace<'_, 'a>,
    allowed: &[&str],
    text: &str,
    literal: ReferenceForm<'a>,
) -> Option<&'a str> {
    const FORMS: &str = "\"Type/id\", \"#id\" or an absolute URL";
    let at = || place.place_of(Name::Reference);
    let kind = match literal {
        ReferenceForm::Restful(url) => url.resource_type,
        ReferenceForm::Conditional {
            resource_type: kind,
            query,
        } => {
            if !has_named_values(query) {
                walk.error(
                    &at(),
                    rule::REFERENCE_FORM,
                    Some(text),
                    "must have \"name=value\" pairs after the \"?\"",
                );
            } else if !walk
                .scope
                .entries
                .as_ref()
                .is_some_and(|entries| entries.index().is_transaction())
            {
                walk.warn(
                    &at(),
                    rule::REFERENCE_FORM,
                    Some(text),
                    "is a conditional reference, which only a transaction resolves",
                );
            }
            kind
        }
        ReferenceForm::Absolute | ReferenceForm::Malformed
            if text.bytes().any(|byte| byte.is_ascii_whitespace()) =>
        {
            walk.error(
                &at(),
                rule::REFERENCE_FORM,
                Some(text),
                format!("must be {FORMS}, with no white space"),
            );
            return None;
        }
        ReferenceForm::Malformed if is_into_container(text) => return None,
        ReferenceForm::Malformed => {
            walk.warn(
                &at(),
                rule::REFERENCE_FORM,
                Some(text),
                format!("should be {FORMS}"),
            );
            text.split_once('/')
                .map(|(kind, _)| kind)
                .and_then(|kind| walk.release.resource(kind))?
                .name()
        }
        ReferenceForm::Local(_) | ReferenceForm::Absolute => return None,
    };
    // An element may be meant for an author's own type.
    if allowed.contains(&kind) || walk.release.has_resource_type(kind) {
        return Some(kind);
    }
    // A full URL need not be a FHIR server's.
    if !matches!(literal, ReferenceForm::Restful(url) if !url.base.is_empty()) {
        let message = format!(
            "does not name a resource type of {}{}",
            walk.release.name,
            suggestion(walk.release, kind)
        );
        walk.warn(&at(), rule::REFERENCE_FORM, Some(text), message);
    }
    None
}

/// `Observation/1#p`, which names the type of the container and not that of the target.
fn is_into_container(text: &str) -> bool {
    text.split_once('#')
        .is_some_and(|(container, id)| RestfulUrl::parse(container).is_some() && !id.is_empty())
}

/// Whether each part of a query has a name and an `=`.
fn has_named_values(query: &str) -> bool {
    let query = query.as_bytes();
    let later = memchr::memchr_iter(b'&', query).map(|at| at + 1);
    std::iter::once(0).chain(later).all(|start| {
        let pair = &query[start..];
        memchr::memchr2(b'=', b'&', pair).is_some_and(|at| {
            pair[at] == b'=' && (pair[0].is_ascii_alphanumeric() || matches!(pair[0], b'_' | b'%'))
        })
    })
}

/// The type of the resource that the reference leads to, if that is within reach.
fn find_type<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    text: &'a str,
    literal: ReferenceForm<'a>,
) -> Option<TypeName<'a>> {
    if let ReferenceForm::Local(id) = literal {
        walk.scope.mark_local(text);
        let target = walk
            .scope
            .local(id)
            .filter(|target| target.present() != 0 || target.other().is_some());
        return target.map(|target| TypeName::Text(target.type_name()));
    }
    if let Some(entries) = walk.scope.entries.clone()
        && let Some(entry) = bundle::follow(walk, place, &entries, text)
        && entries.index().kind(entry).is_some()
    {
        return Some(TypeName::Entry(entries, entry));
    }
    match walk.targets.ask(text) {
        Resolved::Found(target) => return Some(TypeName::Text(target.type_name())),
        Resolved::Missing => walk.error(
            place,
            rule::REFERENCE_MISSING,
            Some(text),
            "points to a resource that does not exist",
        ),
        Resolved::Unknown => {}
    }
    None
}

/// The types that the element at `place` may point to. Empty allows any.
pub(super) fn allowed_targets(place: &Place<'_, '_>) -> &'static [&'static str] {
    let holder = place
        .parent
        .filter(|_| place.holder() == "CodeableReference")
        .unwrap_or(place);
    holder.variant().map_or(&[], |variant| &variant.targets)
}

/// Whether a resource of the type `kind` is among the `allowed` targets. Reports it if not.
pub(super) fn check_target<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    allowed: &[&str],
    text: &str,
    kind: &str,
) -> bool {
    let specialises = |name: &&str| {
        *name == "Resource" || walk.release.resource(kind).is_some_and(|ty| ty.is(name))
    };
    let is_allowed =
        allowed.is_empty() || allowed.contains(&kind) || allowed.iter().any(specialises);
    if !is_allowed {
        let message = format!(
            "points to {}, and must point to: {}",
            described(walk, kind),
            allowed.join(" | ")
        );
        walk.error(place, rule::REFERENCE_TARGET, Some(text), message);
    }
    is_allowed
}

/// `Reference.type` names one of the element's targets, and agrees with `Reference.reference`.
fn check_stated_type<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    stated: &str,
    actual: Option<&str>,
) {
    let kind = stated.strip_prefix(crate::base::CORE).unwrap_or(stated);
    let allowed = allowed_targets(place);
    let message = match actual {
        // Any other URL names a logical model.
        _ if is_absolute(kind) => return,
        Some(actual) if actual == kind => return,
        Some(actual) => format!(
            "is the stated type, but the reference points to {}",
            described(walk, actual)
        ),
        None if allowed.is_empty() || allowed.contains(&"Resource") || allowed.contains(&kind) => {
            return;
        }
        None => format!(
            "is the stated type, and must be one of: {}",
            allowed.join(" | ")
        ),
    };
    walk.error(place, rule::REFERENCE_TARGET, Some(stated), message);
}

/// `a Patient`. A name that the release lacks is the resource's own text, which a message never quotes.
fn described(walk: &Walk<'_>, kind: &str) -> String {
    if !walk.release.has_resource_type(kind) {
        return "a resource of another type".to_owned();
    }
    format!(
        "{} {kind}",
        if kind.starts_with(['A', 'E', 'I', 'O']) {
            "an"
        } else {
            "a"
        }
    )
}
