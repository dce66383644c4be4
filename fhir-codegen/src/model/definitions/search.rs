//! Search parameters and compartments, as `fhir_resources::definitions` parses them.

use fhir_core::unstable::json::Json;

use super::is_example;
use crate::model::element::OrEmpty;
use crate::model::package::Package;

pub(super) fn parameters(package: &Package) -> Vec<String> {
    let line = |parameter: &Json| {
        let [bases, targets] =
            ["base", "target"].map(|key| parameter.texts(key).collect::<Vec<_>>().join(" "));
        let mut modes = ["processingMode", "xpathUsage"].into_iter();
        let mode = modes.find_map(|key| parameter.text(key));
        let mut columns = ["url", "code", "type", "expression"]
            .map(|key| parameter.string(key))
            .to_vec();
        columns.extend([mode.unwrap_or("normal"), &bases, &targets]);
        for component in parameter.list("component") {
            columns.extend([
                component.string("definition"),
                component.string("expression"),
            ]);
        }
        columns.join("\t")
    };
    (package.all("SearchParameter"))
        .filter(|parameter| !is_example(parameter) && !parameter.string("expression").is_empty())
        .map(line)
        .collect()
}

/// The little that validation needs of each parameter, so that a program that only validates holds no expression.
pub(super) fn types(package: &Package) -> Vec<String> {
    let short = |line: &String| {
        let line = line.strip_prefix("http://hl7.org/fhir/SearchParameter/")?;
        match line.split('\t').collect::<Vec<_>>()[..] {
            [id, _, kind, _, _, bases, ..] => Some([id, kind, bases].join("\t")),
            _ => None,
        }
    };
    parameters(package).iter().filter_map(short).collect()
}

pub(super) fn compartments(package: &Package) -> Vec<String> {
    let member = |resource: &Json| {
        let mut parameters: Vec<&str> = resource.texts("param").collect();
        // `{def}` stands for the resource that the compartment is named after.
        parameters.retain(|parameter| *parameter != "{def}");
        let name = resource.string("code");
        (!parameters.is_empty()).then(|| format!("\t{name} {}", parameters.join(" ")))
    };
    let line = |compartment: &Json| {
        let members: String = compartment
            .list("resource")
            .iter()
            .filter_map(member)
            .collect();
        format!(
            "{}\t{}{members}",
            compartment.string("code"),
            compartment.string("url")
        )
    };
    let all = package.all("CompartmentDefinition");
    all.filter(|c| !is_example(c)).map(line).collect()
}
