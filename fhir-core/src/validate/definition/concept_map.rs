//! A ConceptMap: its codes against their systems and its scopes, and its properties against their declarations.

use foldhash::HashMap;

use super::codes::SystemName;
use crate::base::{Severity, shortened};
use crate::model::Node;
use crate::validate::{Place, Walk, rule};

/// The source or the target of a group.
#[derive(Clone, Copy)]
struct Side<'a> {
    system: Option<SystemName<'a>>,
    /// The value set that the map is limited to.
    scope: Option<&'a str>,
}

impl<'a> Side<'a> {
    fn of(map: Node<'a>, group: Node<'a>, name: &str) -> Self {
        let version = group.get_str(&format!("{name}Version"));
        Self {
            system: group.get_str(name).map(|url| SystemName::new(url, version)),
            scope: map.get_str(&format!("{name}Scope")).or(map.get_str(name)),
        }
    }

    fn check(self, walk: &mut Walk<'a>, holder: &Place<'_, 'a>) {
        let (Some(system), Some((at, code))) = (self.system, holder.get_str("code")) else {
            return;
        };
        system.check(walk, &at, rule::CONCEPT_MAP, code);
        if let Some(scope) = self
            .scope
            .filter(|scope| walk.member_of(Some(system.url), code, scope) == Some(false))
        {
            // A source code outside the scope is never looked up. A target outside it is still given.
            let severity = if holder.name() == "element" {
                Severity::Error
            } else {
                Severity::Warning
            };
            let message = format!(
                "is not in the value set {}, the scope of the map",
                shortened(scope)
            );
            walk.report(&at, severity, rule::CONCEPT_MAP, Some(code), message);
        }
    }
}

/// The type of each property or attribute that a map declares. `None` in a release that has no such list.
fn declared<'a>(map: Node<'a>, field: &str) -> Option<HashMap<&'a str, &'a str>> {
    map.ty().field(field)?;
    Some(
        map.all(field)
            .filter_map(|it| it.get_str("code").zip(it.get_str("type")))
            .collect(),
    )
}

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let lists = [
        ("property", "code", "property"),
        ("dependsOn", "attribute", "additionalAttribute"),
        ("product", "attribute", "additionalAttribute"),
    ];
    let lists = lists.map(|(field, key, list)| (field, key, list, declared(place.node, list)));
    for group in place.all("group") {
        let [source, target] =
            ["source", "target"].map(|name| Side::of(place.node, group.node, name));
        for element in group.all("element") {
            source.check(walk, &element);
            for mapped in element.all("target") {
                target.check(walk, &mapped);
                for (field, key, list, declared) in &lists {
                    for used in mapped.all(field) {
                        if let Some(declared) = declared {
                            check_use(walk, &used, key, list, declared);
                        }
                    }
                }
            }
        }
        if let Some(unmapped) = group.get("unmapped") {
            target.check(walk, &unmapped);
        }
    }
}

fn check_use<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    key: &str,
    list: &str,
    declared: &HashMap<&str, &str>,
) {
    let Some((at, code)) = place.get_str(key) else {
        return;
    };
    match (declared.get(code), place.get("value")) {
        (None, _) => walk.error(
            &at,
            rule::CONCEPT_MAP,
            Some(code),
            format!("is not declared in the map's `{list}`"),
        ),
        (Some(ty), Some(value)) if value.node.ty().name() != *ty => {
            let message = format!(
                "is the wrong type: \"{}\" is declared as {}",
                shortened(code),
                shortened(ty)
            );
            walk.error(
                &value,
                rule::CONCEPT_MAP,
                Some(value.node.ty().name()),
                message,
            );
        }
        _ => {}
    }
}
