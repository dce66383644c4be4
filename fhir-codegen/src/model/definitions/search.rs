//! Search parameters and compartments, as `fhir_resources::definitions` parses them.

use serde_json::Value;

use super::is_example;
use crate::definition::Json;
use crate::package::Package;

pub(super) fn parameters(package: &Package) -> Vec<String> {
    let line = |parameter: &Value| {
        let (bases, targets) = (parameter.texts("base"), parameter.texts("target"));
        let (bases, targets) = (bases.join(" "), targets.join(" "));
        let mut modes = ["processingMode", "xpathUsage"].into_iter();
        let mode = modes.find_map(|key| parameter[key].as_str());
        let mut columns = ["url", "code", "type", "expression"]
            .map(|key| parameter.text(key))
            .to_vec();
        columns.extend([mode.unwrap_or("normal"), &bases, &targets]);
        for component in parameter.list("component") {
            columns.extend([component.text("definition"), component.text("expression")]);
        }
        columns.join("\t")
    };
    (package.all("SearchParameter"))
        .filter(|parameter| !is_example(parameter) && !parameter.text("expression").is_empty())
        .map(line)
        .collect()
}

pub(super) fn compartments(package: &Package) -> Vec<String> {
    let member = |resource: &Value| {
        let mut parameters = resource.texts("param");
        // `{def}` stands for the resource that the compartment is named after.
        parameters.retain(|parameter| *parameter != "{def}");
        let name = resource.text("code");
        (!parameters.is_empty()).then(|| format!("\t{name} {}", parameters.join(" ")))
    };
    let line = |compartment: &Value| {
        let members: String = compartment
            .list("resource")
            .iter()
            .filter_map(member)
            .collect();
        format!(
            "{}\t{}{members}",
            compartment.text("code"),
            compartment.text("url")
        )
    };
    let all = package.all("CompartmentDefinition");
    all.filter(|c| !is_example(c)).map(line).collect()
}
