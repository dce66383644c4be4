//! The part of a search parameter's expression that is about one resource type.

use super::definition::Definition;

/// Where a published expression misses what its description promises: the text, and what it should be.
const CORRECTIONS: [(&str, &str); 3] = [
    (
        "Device.identifier.where(type='SNO')",
        "Device.identifier.where(type.coding.code contains 'SNO').value",
    ),
    // An Observation's value is never markdown.
    (
        "Observation.value.ofType(markdown)",
        "Observation.value.ofType(string)",
    ),
    ("value.as(DateTime)", "value.as(dateTime)"),
];

/// The specification's definitions, with their mistakes put right.
pub(super) fn corrected(mut definitions: Vec<Definition>) -> Vec<Definition> {
    for definition in &mut definitions {
        let components = definition.components.iter_mut().map(|(_, text)| text);
        for text in components.chain([&mut definition.expression]) {
            for (published, right) in CORRECTIONS {
                if text.contains(published) {
                    *text = text.replace(published, right);
                }
            }
        }
        let is_of = |name: &str| definition.bases.iter().any(|base| base == name);
        match definition.code.as_str() {
            "date" if is_of("CareTeam") && !definition.expression.contains("CareTeam.") => {
                definition.expression += " | CareTeam.period";
            }
            "location-period" => {
                let paths = definition.components.iter_mut().map(|(_, path)| path);
                paths
                    .filter(|path| *path == "location.reference")
                    .for_each(|path| *path = "location".into());
            }
            // Each component has the other's expression.
            "relationship" if is_of("DocumentReference") => {
                if let [(first, a), (_, b)] = &mut definition.components[..]
                    && first.ends_with("relatesto")
                    && a == "code"
                {
                    std::mem::swap(a, b);
                }
            }
            _ => {}
        }
    }
    // R5's `code-value-string` names `value-string`, which that release has only under another name.
    let named = |code: &str| {
        let mut all = definitions.iter();
        all.find(|one| one.code == code && one.bases == ["Observation"])
    };
    if let (Some(published), None) = (named("value-markdown"), named("value-string")) {
        definitions.push(Definition {
            url: published.url.replace("markdown", "string"),
            code: "value-string".into(),
            ..published.clone()
        });
    }
    definitions
}

/// The branches of the union that apply to `base`. None means that the type cannot have the parameter.
///
/// Each is evaluated by itself, since a union would keep only one of `1 g` and `1000 mg`.
pub(super) fn branches(expression: &str, base: &str) -> Vec<String> {
    let all = split(expression);
    let starting = |fits: &dyn Fn(&str) -> bool| -> Vec<String> {
        let own = all.iter().filter(|branch| fits(head(branch)));
        own.map(|branch| widened(branch)).collect()
    };
    let own = starting(&|head| [base, "Resource", "DomainResource"].contains(&head));
    if own.is_empty() {
        // Appointment's branches do not start with their type, and nor do a component's.
        return starting(&|head| head.starts_with(char::is_lowercase));
    }
    own
}

/// Tells, for each character in turn, whether it is outside all parentheses and strings.
fn outside() -> impl FnMut(char) -> bool {
    let (mut depth, mut is_quoted, mut is_escaped) = (0, false, false);
    move |c| {
        is_quoted ^= c == '\'' && !is_escaped;
        is_escaped = c == '\\' && !is_escaped;
        if !is_quoted {
            depth += i32::from(c == '(') - i32::from(c == ')');
        }
        depth == 0 && !is_quoted
    }
}

fn split(expression: &str) -> Vec<&str> {
    let mut is_outside = outside();
    let is_union = |c: char| is_outside(c) && c == '|';
    expression.split(is_union).map(str::trim).collect()
}

fn head(branch: &str) -> &str {
    branch
        .split(|c: char| !c.is_alphanumeric())
        .find(|word| !word.is_empty())
        .unwrap_or_default()
}

/// The branch in the one spelling that parameters with the same values then share.
fn widened(branch: &str) -> String {
    // A reference that has only an identifier resolves to nothing, but its `type` may name its target.
    if let Some((path, rest)) = branch.split_once("(resolve() is ")
        && let Some((target, rest)) = rest.split_once(')')
        && target.chars().all(char::is_alphanumeric)
    {
        return format!(
            "{path}(resolve() is {target} or ofType(Reference).type = '{target}'){rest}"
        );
    }
    // `as` takes one value, and is published on elements that repeat.
    let mut parts = branch.split('\'').map(String::from).collect::<Vec<_>>();
    for code in parts.iter_mut().step_by(2) {
        *code = code.replace(".as(", ".ofType(");
        while let Some((path, rest)) = code.split_once(" as ") {
            let end = rest.find(|c: char| !c.is_alphanumeric() && c != '.');
            let (name, rest) = rest.split_at(end.unwrap_or(rest.len()));
            *code = format!("{path}.ofType({name}){rest}");
        }
    }
    let branch = parts.join("'");
    match branch.find(outside()) {
        Some(end) if branch.starts_with('(') && !branch[..end].contains(' ') => {
            [&branch[1..end], &branch[end + 1..]].concat()
        }
        _ => branch,
    }
}
