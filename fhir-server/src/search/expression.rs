//! The part of a search parameter's expression that is about one resource type.

use fhir_resources::definitions::SearchParameter;

/// Where R5's published expression misses what its description promises: the type, the parameter
/// and the expression to use.
const CORRECTIONS: [(&str, &str, &str); 2] = [
    ("CareTeam", "date", "CareTeam.period"),
    (
        "Device",
        "serial-number",
        "Device.serialNumber | Device.identifier.where(type.coding.code contains 'SNO').value",
    ),
];

/// The branches of the union that apply to `base`. None means that the type cannot have the parameter.
///
/// Each is evaluated by itself, since a union would keep only one of `1 g` and `1000 mg`.
pub(super) fn branches(definition: &SearchParameter, base: &str) -> Vec<String> {
    let corrected = CORRECTIONS
        .iter()
        .find(|(name, code, _)| (*name, *code) == (base, definition.code));
    let all = split(corrected.map_or(definition.expression, |(.., expression)| expression));
    let mut own: Vec<&str> = all
        .iter()
        .copied()
        .filter(|branch| [base, "Resource"].contains(&head(branch)))
        .collect();
    if own.is_empty() {
        // Appointment's branches do not start with their type.
        own.extend(
            all.iter()
                .filter(|branch| head(branch).starts_with(char::is_lowercase)),
        );
    }
    own.into_iter().map(widened).collect()
}

/// Splits at each `|` outside parentheses.
fn split(expression: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_union = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == '|' && depth == 0
    };
    expression.split(is_union).map(str::trim).collect()
}

fn head(branch: &str) -> &str {
    branch
        .split(|c: char| !c.is_alphanumeric())
        .find(|word| !word.is_empty())
        .unwrap_or_default()
}

fn widened(branch: &str) -> String {
    // A reference that has only an identifier resolves to nothing, but its `type` may name its target.
    if let Some((path, rest)) = branch.split_once("(resolve() is ")
        && let Some((target, rest)) = rest.split_once(')')
    {
        return format!(
            "{path}(resolve() is {target} or ofType(Reference).type = '{target}'){rest}"
        );
    }
    // `as` takes one value, and is published on elements that repeat.
    match branch.split_once(" as ") {
        Some((path, name)) => format!(
            "{}.ofType({})",
            path.trim_start_matches('('),
            name.trim_end_matches(')')
        ),
        None => branch.into(),
    }
}
