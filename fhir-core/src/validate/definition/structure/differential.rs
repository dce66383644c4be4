//! Each element of a differential against the same element of the base: a profile can only narrow.

use std::sync::Arc;

use foldhash::HashMap;

use super::super::codes::{Inclusion, inclusion, terminology};
use super::super::expression;
use super::inherited::{Inherited, binding_of, targets_of};
use super::links::{builds_on_any, profiled_type};
use crate::base::{Severity, alternatives, shortened};
use crate::model::Type;
use crate::profile::Strength;
use crate::profile::definition::{Definition, ProfileInvariant, Row, Step, TypeRow, ValueRole};
use crate::profile::rules::{ElementRules, Rules, is_a};
use crate::validate::{Place, Walk, rule};

struct RowCheck<'c, 'a> {
    walk: &'c mut Walk<'a>,
    place: &'c Place<'c, 'a>,
    row: &'c Row,
    /// Each pair of value sets is compared once.
    inclusions: &'c mut HashMap<(String, String), Inclusion>,
}

pub fn check<'a>(
    walk: &mut Walk<'a>,
    view: &Place<'_, 'a>,
    definition: &Definition,
    base: &ElementRules,
    own: &Rules,
) {
    let faults: HashMap<&str, &str> = own
        .unchecked
        .iter()
        .map(|row| (&*row.id, &*row.reason))
        .collect();
    let mut inclusions = HashMap::default();
    let mut previous: &[Step] = &[];
    for (place, row) in view.all("element").zip(&definition.differential) {
        let steps: String = row.path.iter().map(|step| format!(".{step}")).collect();
        let mut check = RowCheck {
            walk,
            place: &place,
            row,
            inclusions: &mut inclusions,
        };
        if let Some(fault) = faults.get(&*format!("{}{steps}", definition.type_name)) {
            check.refuse("path", format!("does not fit the base: {fault}"));
            continue;
        }
        check.order(base, std::mem::replace(&mut previous, &row.path));
        let (inherited, element) = (Inherited::at(base, &row.path), own.root.find(&row.path));
        row.types
            .iter()
            .zip(place.all("type"))
            .for_each(|(ty, at)| check.type_row(&at, ty, inherited.as_ref()));
        if let Some(inherited) = &inherited {
            check.counts(inherited);
            check.flags(inherited);
            check.binding(&inherited.rules);
            check.bound_type(inherited);
            check.keys(&inherited.rules);
            if definition.type_name == "Extension" && steps == ".url" {
                check.extension_url(&inherited.rules, definition);
            }
        }
        check.slices(element);
        check.invariants(element);
    }
}

impl<'a> RowCheck<'_, 'a> {
    fn report(&mut self, severity: Severity, field: &str, message: String) {
        let at = self.place.get(field).unwrap_or(*self.place);
        self.walk.report(
            &at,
            severity,
            rule::STRUCTURE_DEFINITION,
            at.node.text().as_deref(),
            message,
        );
    }

    fn refuse(&mut self, field: &str, message: String) {
        self.report(Severity::Error, field, message);
    }

    /// Where this element's path and the previous one's part, this one's must come later in their type.
    fn order(&mut self, base: &ElementRules, previous: &[Step]) {
        let path = &self.row.path;
        let Some(fork) = path
            .iter()
            .zip(previous)
            .position(|(own, other)| own != other)
        else {
            return;
        };
        let field = |steps: &[Step]| Some(Inherited::at(base, &steps[..=fork])?.rules.field?.1);
        if let Some((own, other)) = field(path).zip(field(previous))
            && own.index < other.index
        {
            self.refuse(
                "path",
                format!("must stand before `{}`, as in the base", other.name),
            );
        }
    }

    fn bound_type(&mut self, Inherited { rules, picked, .. }: &Inherited<'_>) {
        let Some(binding) = self
            .row
            .constraints
            .bindings
            .iter()
            .find(|binding| !binding.additional)
        else {
            return;
        };
        let is_coded = |ty: &'static Type| ty.is_bindable() || ty.is("code");
        // `eld-11` judges the types that the element states.
        if self.row.types.is_empty()
            && !rules
                .types
                .iter()
                .any(|rule| picked.is_none_or(|ty| ty == rule.ty) && is_coded(rule.ty))
        {
            self.refuse("binding", "is on an element that holds no code".to_owned());
        }
        let terminology = terminology(self.walk);
        if terminology.value_set(&binding.url).is_none()
            && terminology.code_system(&binding.url, None).is_some()
        {
            self.refuse(
                "binding",
                format!(
                    "must name a value set, and {} is a code system",
                    shortened(&binding.url)
                ),
            );
        }
    }

    /// A constraint of the base stays, so its key is taken.
    fn keys(&mut self, inherited: &ElementRules) {
        let stated = &self.row.constraints.invariants;
        for (own, at) in stated.iter().zip(self.place.all("constraint")) {
            let is_other = |base: &Arc<ProfileInvariant>| {
                base.key == own.key
                    && base.human != own.human
                    && base.expression() != own.expression()
            };
            if inherited.constraints.invariants.iter().any(is_other) {
                self.walk.error(
                    &at,
                    rule::STRUCTURE_DEFINITION,
                    Some(&own.key),
                    "is the key of another constraint in the base",
                );
            }
        }
    }

    fn counts(
        &mut self,
        Inherited {
            rules,
            is_new_slice,
            ..
        }: &Inherited<'_>,
    ) {
        if self.row.path.is_empty() {
            return;
        }
        if self.row.min.is_some_and(|min| min < rules.min) && !is_new_slice {
            self.refuse(
                "min",
                format!("must be at least {}, as in the base", rules.min),
            );
        }
        if self.row.max.is_some_and(|max| max > rules.max) {
            self.refuse(
                "max",
                format!("must be at most {}, as in the base", rules.max),
            );
        }
        if let Some((own, most)) = self
            .row
            .constraints
            .max_length
            .zip(rules.constraints.max_length)
            && own > most
        {
            self.refuse(
                "maxLength",
                format!("must be at most {most}, as in the base"),
            );
        }
    }

    fn flags(
        &mut self,
        Inherited {
            rules,
            is_new_slice,
            ..
        }: &Inherited<'_>,
    ) {
        if rules.constraints.must_support
            && !is_new_slice
            && self.place.node.get_str("mustSupport") == Some("false")
        {
            self.refuse("mustSupport", "must stay true, as in the base".to_owned());
        }
        if let Some((_, field)) = rules.field.filter(|_| !rules.is_extension())
            && self
                .place
                .node
                .get_str("isModifier")
                .is_some_and(|flag| (flag == "true") != field.modifier)
        {
            self.report(
                Severity::Warning,
                "isModifier",
                format!("should stay {}, as in the base", field.modifier),
            );
        }
        let Some(own) = &self.row.slicing else {
            return;
        };
        if let Some(base) = rules.slicing.as_ref().filter(|_| !is_new_slice) {
            if own.rules < base.rules && !rules.is_choice() {
                self.refuse(
                    "slicing",
                    format!("must stay {}, as in the base", base.rules.code()),
                );
            }
            if base.ordered
                && self
                    .place
                    .node
                    .get("slicing")
                    .and_then(|it| it.get_str("ordered"))
                    == Some("false")
            {
                self.refuse("slicing", "must stay ordered, as in the base".to_owned());
            }
        } else if rules
            .field
            .is_some_and(|(_, field)| field.max <= 1 && !field.choice)
        {
            self.report(
                Severity::Warning,
                "slicing",
                "is on an element that neither repeats nor is a choice".to_owned(),
            );
        }
    }

    fn slices(&mut self, element: Option<&ElementRules>) {
        let Some(element) = element.filter(|_| self.row.slicing.is_some()) else {
            return;
        };
        let least: u64 = element
            .slices()
            .iter()
            .map(|slice| u64::from(slice.min))
            .sum();
        if least > element.max.into() {
            self.refuse(
                "slicing",
                format!(
                    "has slices that need {least} values, and the element may have at most {}",
                    element.max
                ),
            );
        }
    }

    fn binding(&mut self, inherited: &ElementRules) {
        let own = self
            .row
            .constraints
            .bindings
            .iter()
            .find(|binding| !binding.additional);
        let (Some(own), Some(base)) = (own, binding_of(inherited)) else {
            return;
        };
        if own.strength < base.strength && base.strength >= Strength::Extensible {
            let severity = if base.strength == Strength::Required {
                Severity::Error
            } else {
                Severity::Warning
            };
            self.report(
                severity,
                "binding",
                format!(
                    "is weaker than the base's, which is {}",
                    base.strength.code()
                ),
            );
        } else if base.strength == Strength::Required && !own.url.is_empty() {
            let key = (own.url.clone(), base.url.clone());
            let found = self
                .inclusions
                .entry(key)
                .or_insert_with(|| inclusion(self.walk, own, &base));
            let wide = shortened(&base.url);
            match found.clone() {
                Inclusion::Within => {}
                Inclusion::Beyond(code) => {
                    self.refuse("binding", format!("allows \"{code}\", which is not in the base's required value set {wide}"));
                }
                Inclusion::Unknown => {
                    let message = format!(
                        "was not checked for lying within the base's value set {wide}: not all codes are at hand"
                    );
                    self.walk
                        .warn(self.place, rule::NOT_CHECKED, Some(&own.url), message);
                }
            }
        }
    }

    fn extension_url(&mut self, inherited: &ElementRules, definition: &Definition) {
        let fixed = self
            .row
            .values
            .iter()
            .find(|value| value.role == ValueRole::Fixed);
        let Some(own) = fixed.and_then(|value| value.json.scalar()) else {
            return;
        };
        let (wanted, whose) = match inherited
            .fixed
            .as_ref()
            .and_then(|value| value.text.as_deref())
        {
            Some(url) => (url, "the base fixes"),
            None => (
                definition.header.url.as_str(),
                "is the definition's own URL",
            ),
        };
        if own != wanted {
            self.refuse(
                "fixed",
                format!("must be {}, which {whose}", shortened(wanted)),
            );
        }
    }

    fn type_row(
        &mut self,
        place: &Place<'_, 'a>,
        own: &TypeRow,
        inherited: Option<&Inherited<'_>>,
    ) {
        let (release, walk) = (self.walk.release, &mut *self.walk);
        let lookup = walk.settings.profiles.lookup(release);
        for (link, at) in own
            .profiles
            .iter()
            .zip(place.all("profile"))
            .filter(|(link, _)| link.element.is_empty())
        {
            let is_general = release.find_type(&own.code).is_none_or(Type::is_abstract);
            let is_kind = |name: &str| release.find_type(name).is_none_or(|ty| is_a(ty, &own.code));
            let is_wider = |name: &str| {
                release
                    .find_type(&own.code)
                    .is_some_and(|ty| is_a(ty, name))
            };
            if let Some(found) = profiled_type(lookup, link)
                .filter(|found| !(is_wider(found) || (is_general && is_kind(found))))
            {
                let message = format!(
                    "is a profile of {}, and must be one of {}",
                    shortened(&found),
                    shortened(&own.code)
                );
                walk.error(
                    &at,
                    rule::STRUCTURE_DEFINITION,
                    Some(&link.canonical),
                    message,
                );
            }
        }
        let allowed = inherited.and_then(|it| {
            Some(targets_of(
                &it.rules,
                it.rules.types.iter().find(|rule| rule.name() == own.code)?,
            ))
        });
        let Some(allowed) = allowed else {
            return;
        };
        let mut is_certain = true;
        for (link, at) in own.targets.iter().zip(place.all("targetProfile")) {
            match builds_on_any(lookup, link, &allowed) {
                _ if allowed.is_empty() => {
                    let is_datatype =
                        |name: String| release.find_type(&name).is_some_and(|ty| !ty.is_resource());
                    if profiled_type(lookup, link).is_some_and(is_datatype) {
                        walk.error(
                            &at,
                            rule::STRUCTURE_DEFINITION,
                            Some(&link.canonical),
                            "is not a resource, or a profile of one",
                        );
                    }
                }
                Some(true) => {}
                Some(false) => {
                    let names = alternatives(
                        allowed
                            .iter()
                            .map(|link| link.core_name().unwrap_or(&link.canonical)),
                    );
                    let message =
                        format!("must be, or build on, one of the base's targets: {names}");
                    walk.error(
                        &at,
                        rule::STRUCTURE_DEFINITION,
                        Some(&link.canonical),
                        message,
                    );
                }
                None => is_certain = false,
            }
        }
        if !is_certain {
            let message = "was not checked against the base's targets: a profile is not loaded";
            walk.warn(place, rule::NOT_CHECKED, None, message);
        }
    }

    fn invariants(&mut self, element: Option<&ElementRules>) {
        let context = element
            .and_then(ElementRules::only_type)
            .map(|rule| rule.ty);
        for constraint in self.place.all("constraint") {
            let Some((at, text)) = constraint.get_str("expression") else {
                continue;
            };
            let ast = expression::parse(self.walk, &at, text);
            if let Some(fault) = ast
                .zip(context)
                .and_then(|(ast, ty)| expression::type_fault(text, &ast, ty))
            {
                self.walk.error(
                    &at,
                    rule::EXPRESSION,
                    Some(text),
                    format!("does not fit its element: {fault}"),
                );
            }
        }
    }
}
