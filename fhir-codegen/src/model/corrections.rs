//! The invariants that are wrong as published. `corrections.txt` lists them, each with its reason.

use fhir_core::unstable::json::Json;

use super::{Model, Release};
use crate::Error;
use crate::model::element::{Element, OrEmpty};

struct Correction {
    /// With spaces between them.
    releases: &'static str,
    /// The element that declares the invariant. A key alone can name several.
    path: &'static str,
    key: &'static str,
    expression: &'static str,
    /// Whether it only adds a warning to the invariant.
    is_addition: bool,
}

fn corrections(release: &Release) -> impl Iterator<Item = Correction> {
    let lines = include_str!("corrections.txt").lines();
    let mut lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    let all = std::iter::from_fn(move || {
        let (head, expression) = lines.next().zip(lines.next())?;
        let addition = head.strip_suffix(" | warning");
        let [releases, path, key] = addition.unwrap_or(head).split(" | ").collect::<Vec<_>>()[..]
        else {
            panic!("corrections.txt: {head:?} must be RELEASES | ELEMENT | KEY");
        };
        Some(Correction {
            releases,
            path,
            key,
            expression,
            is_addition: addition.is_some(),
        })
    });
    all.filter(|one| one.releases.split(' ').any(|name| name == release.name))
}

/// The expression of an invariant as it should be, or `None` if it is to be left out.
pub(super) fn expression(release: &Release, path: &str, constraint: &Json) -> Option<String> {
    let (key, published) = (constraint.string("key"), constraint.string("expression"));
    let unguarded = published.trim_start_matches("name.exists() implies ");
    let found =
        corrections(release).find(|one| (one.path, one.key, one.is_addition) == (path, key, false));
    Some(match (found, release.name, key) {
        (Some(correction), ..) => correction.expression.to_owned(),
        // They are about `name`, which these resources do not have.
        (_, "R4" | "R4B", "cid-0") => return None,
        (_, "R4B", "cnl-0") if matches!(path, "Evidence" | "EvidenceReport") => return None,
        (_, "R4", "eld-19" | "eld-20") | (_, "R6-ballot3", "que-16") => anchored(published),
        // Each kind of definition has this one. It also gives nothing when there is no name.
        (_, "R4" | "R4B", _) if unguarded.starts_with("name.matches(") => {
            format!("name.hasValue() implies {}", anchored(unguarded))
        }
        _ => published.to_owned(),
    })
}

/// The key and the expression of a warning for what the invariant's text refuses and `expression` lets pass.
pub(super) fn addition(
    release: &Release,
    path: &str,
    key: &str,
    expression: &str,
) -> Option<(String, String)> {
    let found = corrections(release)
        .find(|one| (one.path, one.key, one.is_addition) == (path, key, true))?;
    let expression = format!("({expression}) implies ({})", found.expression);
    Some((format!("{key}-text"), expression))
}

/// `x.matches('…')` for the whole of the text. Without the anchors, any part will do.
fn anchored(call: &str) -> String {
    let call = call.replacen(".matches('", ".matches('^", 1);
    format!("{}$')", call.trim_end_matches("')"))
}

/// Refuses a correction of an invariant that the definitions do not have.
pub(super) fn check_all_apply(model: &Model) -> Result<(), Error> {
    for correction in corrections(model.release) {
        let applies = (model.package.all("StructureDefinition"))
            .flat_map(|structure| Element::all(structure, "differential"))
            .filter(|element| element.path() == correction.path)
            .flat_map(|element| element.0.list("constraint"))
            .any(|constraint| constraint.string("key") == correction.key);
        if !applies {
            let cause = format!(
                "{} has no {} to correct",
                model.release.name, correction.key
            );
            return Err(Error::new(correction.path, cause));
        }
    }
    Ok(())
}
