//! A resource, wherever it stands.

use super::element_id::ElementIds;
use super::plan::ProseRules;
use super::{
    ElementPlace, Place, Walk, bundle, canonical, contained, definition, invariant, questionnaire,
    rule,
};
use crate::base::Severity;
use crate::model::{ReleaseTable, Type};
use crate::resolve::Scope;
use crate::validate::profile;

/// The rules that only one type of resource has.
pub(super) type ResourceRules = for<'a> fn(&mut Walk<'a>, &ElementPlace<'_, 'a>);

pub(super) fn rules_of(ty: &'static Type) -> Option<ResourceRules> {
    let rules: ResourceRules = match ty.name() {
        "CapabilityStatement" => |walk, place| definition::capability::check(walk, place),
        "CodeSystem" => |walk, place| definition::code_system::check(walk, place),
        "ConceptMap" => |walk, place| definition::concept_map::check(walk, place),
        "Measure" => |walk, place| definition::measure::check(walk, place),
        "MeasureReport" => |walk, place| definition::measure_report::check(walk, place),
        "Observation" => |walk, place| walk.check_vital_sign(place),
        "Questionnaire" => |walk, place| questionnaire::check(walk, place),
        "QuestionnaireResponse" => |walk, place| questionnaire::check_response(walk, place),
        "SearchParameter" => |walk, place| definition::search_parameter::check(walk, place),
        "StructureDefinition" => |walk, place| definition::structure::check(walk, place),
        "ValueSet" => |walk, place| definition::value_set::check(walk, place),
        _ => return None,
    };
    ty.is_standard().then_some(rules)
}

pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let place = &ElementPlace::at(place);
    let outer = open(walk, place);
    if place.node.other().is_some() {
        unknown(walk, place);
    } else {
        if place.plan.role == ProseRules::Bundle {
            bundle::check(walk, place);
        } else {
            walk.children(place, 0);
        }
        check_whole(walk, place);
    }
    close(walk, outer);
}

/// What the walk had before it entered a resource. A contained one shares its container's ids.
struct OuterScope<'a>(Scope<'a>, Option<ElementIds<'a>>);

#[inline(never)]
fn open<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) -> OuterScope<'a> {
    if place.name() == "contained"
        && place
            .parent
            .is_some_and(|parent| parent.node.ty().is_resource())
    {
        // A resource that is contained twice over breaks `dom-2`, and is judged with its container.
        if walk.scope.contained_at.is_none() {
            contained::check_id(walk, place);
        }
        let scope = walk
            .scope
            .inner(place.node, walk.scope.contained_at.unwrap_or(place.index()));
        return OuterScope(walk.enter(scope), None);
    }
    let scope = walk.scope.nested(place.node, walk.unread_at(place));
    OuterScope(walk.enter(scope), Some(std::mem::take(&mut walk.ids)))
}

#[inline(never)]
fn close<'a>(walk: &mut Walk<'a>, OuterScope(scope, ids): OuterScope<'a>) {
    walk.enter(scope);
    if let Some(ids) = ids {
        walk.ids = ids;
    }
}

/// The rules of the resource as a whole, once its elements have been walked.
#[inline(never)]
pub(super) fn check_whole<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
    canonical::check_identity(walk, place);
    if place.present & place.plan.id != 0 {
        check_id(walk, place);
    }
    invariant::check(walk, place, &place.plan.checks);
    if let Some(rules) = place.plan.resource_rules {
        rules(walk, place);
    }
    if place.plan.has_profile {
        profile::check_derived(walk, place);
    }
    profile::check_resource(walk, place);
}

/// The definitions give a resource's id a type of FHIRPath, which is a value and nothing more.
#[inline]
fn check_id<'a>(walk: &mut Walk<'a>, resource: &ElementPlace<'_, 'a>) {
    let field = resource.plan.id.trailing_zeros() as usize;
    if let Some(id) = resource
        .node
        .field(field)
        .get(0)
        .filter(|id| id.present() != 0)
        && let Some(extension) = resource.child(field, 0, id).get("extension")
    {
        walk.error(
            &extension,
            rule::CARDINALITY,
            None,
            "is not allowed on a resource's id",
        );
    }
}

/// `(did you mean "Patient"?)`, or nothing.
pub(super) fn suggestion(release: &ReleaseTable, name: &str) -> String {
    let names = release.specification.resource_types;
    crate::base::suggestion(name, names.iter().copied())
}

#[cold]
fn unknown<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let (name, release) = (place.node.type_name(), walk.release);
    if release.resource(name).is_some() {
        let message = "is held as an OtherResource, which cannot be checked: convert it with `Resource::from`";
        return walk.error(place, rule::UNKNOWN_RESOURCE, Some(name), message);
    }
    if release.has_resource_type(name) {
        let message = "was not checked: this build's features leave the resource type out";
        return walk.warn(place, rule::NOT_CHECKED, Some(name), message);
    }
    let other = release.other_release_with(name, "");
    let hint = match other {
        Some(_) => String::new(),
        None => suggestion(release, name),
    };
    let message = format!("is not a resource type of {}{hint}", release.name);
    let issue = rule::UNKNOWN_RESOURCE.issue(Severity::Error, place.path(), message);
    walk.add(issue.with_value(name).with_likely_release(other));
}
