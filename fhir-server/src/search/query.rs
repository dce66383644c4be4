//! The parameters of a search, as a selection and what to show of it.

use fhir_core::search::alternatives;

use super::catalog::Catalog;
use super::compartment::Records;
use super::criterion::{Refusal, Situation, criterion};
use super::definition::Kind;
use super::filter::{Direction, Filter, Order, Selection, Sort, SortValue, Types};
use super::include::Include;
use super::window::windows;
use crate::failure::{Failure, Result, quoted};

const MAX_PARAMETERS: usize = 64;
const MAX_VALUES: usize = 1000;
const MAX_TESTS: usize = 2 * MAX_VALUES;
const MAX_SORTS: usize = 8;
/// The parameters that are no criteria.
const CONTROLS: [&str; 8] = [
    "_query",
    "_contained",
    "_type",
    "_sort",
    "_include",
    "_revinclude",
    "_include:iterate",
    "_revinclude:iterate",
];

/// Where a search looks: what the path of its URL says.
#[derive(Clone, Copy, Default)]
pub(crate) struct Within<'a> {
    pub resource_type: Option<&'static str>,
    /// The type and id of a compartment's owner.
    pub compartment: Option<(&'static str, &'a str)>,
}

pub(crate) struct Search {
    pub selection: Selection,
    pub includes: Vec<Include>,
    /// The parameters that were applied.
    pub applied: Vec<(String, String)>,
    /// The names of those that lenient handling left out.
    pub ignored: Vec<String>,
}

impl Search {
    pub fn parse(
        at: Situation<'_>,
        within: Within<'_>,
        parameters: Vec<(String, String)>,
        lenient: bool,
    ) -> Result<Self> {
        let values: usize = parameters
            .iter()
            .map(|(_, text)| text.matches(',').count() + 1)
            .sum();
        let too_long = || {
            let limits =
                format!("A search may have {MAX_PARAMETERS} parameters and {MAX_VALUES} values");
            Failure::too_costly(limits)
        };
        if parameters.len() > MAX_PARAMETERS || values > MAX_VALUES {
            return Err(too_long());
        }
        let types = searched_types(at.catalog, within, &parameters)?;
        let searched = types.clone().unwrap_or_else(|| at.catalog.served.clone());
        let filters = within
            .compartment
            .map(|owner| {
                Records::compartments(at.catalog, owner.0, Some(&[owner.1.into()]))
                    .membership(&searched)
            })
            .into_iter()
            .collect();
        let selection = Selection {
            types,
            filters,
            order: Order::Written { descending: false },
        };
        let mut search = Self {
            selection,
            includes: Vec::new(),
            applied: Vec::new(),
            ignored: Vec::new(),
        };
        for (name, text) in parameters {
            // The specification has a server ignore a parameter that has no value. One that is unknown is still a mistake.
            let is_unknown = || {
                matches!(
                    criterion(at, &searched, &name, ""),
                    Err(Refusal::Unsupported)
                )
            };
            if text.is_empty() && (CONTROLS.contains(&name.as_str()) || !is_unknown()) {
                continue;
            }
            let scope = if let [only] = searched[..] {
                only
            } else {
                "all the types that are searched"
            };
            let shown = || match name.as_str() {
                "_sort" | "_include" | "_revinclude" => quoted(&format!("{name}={text}")),
                _ => quoted(&name),
            };
            match search.add(at, &searched, &name, &text) {
                Ok(()) => search.applied.push((name, text)),
                Err(Refusal::Unsupported) if lenient => search.ignored.push(name),
                Err(Refusal::Failed(failure)) => return Err(failure),
                Err(Refusal::Unsupported) => {
                    return Err(Failure::unsupported(format!(
                        "The search parameter {} is not supported for {scope}. /metadata lists those that are; \
                         with \"Prefer: handling=lenient\" it is left out",
                        shown()
                    )));
                }
                Err(Refusal::Modifier) => {
                    return Err(Failure::unsupported(format!(
                        "The modifier in {} is not supported",
                        shown()
                    )));
                }
                Err(Refusal::Value(expected)) => {
                    return Err(Failure::bad_value(&name, &text, expected));
                }
            }
        }
        if search
            .selection
            .filters
            .iter()
            .map(Filter::tests)
            .sum::<usize>()
            > MAX_TESTS
        {
            return Err(too_long());
        }
        let windows = windows(&search.selection.filters);
        search.selection.filters.splice(..0, windows);
        Ok(search)
    }

    /// One criterion that the server itself has written.
    pub fn filter(
        at: Situation<'_>,
        types: &[&'static str],
        name: &str,
        text: &str,
    ) -> Result<Filter> {
        criterion(at, types, name, text)
            .map_err(|_| Failure::bad_value(name, text, "a value of that parameter"))
    }

    /// The criteria of a conditional interaction. Nothing in them is ever ignored.
    pub fn conditional(
        at: Situation<'_>,
        resource_type: &'static str,
        parameters: Vec<(String, String)>,
    ) -> Result<Selection> {
        if let Some((name, _)) = parameters.iter().find(|(_, text)| text.is_empty()) {
            return Err(Failure::invalid(format!(
                "The criterion {} has no value",
                quoted(name)
            )));
        }
        let within = Within {
            resource_type: Some(resource_type),
            compartment: None,
        };
        let selection = Self::parse(at, within, parameters, false)?.selection;
        if selection.filters.is_empty() {
            return Err(Failure::invalid(format!(
                "This needs an id, or search criteria for one {resource_type}"
            )));
        }
        Ok(selection)
    }

    /// The criteria of a scope. Each must select something, so that none can be passed over.
    pub fn restriction(
        at: Situation<'_>,
        resource_type: &'static str,
        parameters: &[(String, String)],
    ) -> Result<Vec<Filter>> {
        if parameters
            .iter()
            .any(|(name, _)| CONTROLS.contains(&name.as_str()))
        {
            return Err(Failure::invalid("A scope may have only criteria"));
        }
        Ok(Self::conditional(at, resource_type, parameters.into())?.filters)
    }

    fn add(
        &mut self,
        at: Situation<'_>,
        types: &[&'static str],
        name: &str,
        text: &str,
    ) -> Result<(), Refusal> {
        let direction = if name.starts_with("_rev") {
            Direction::Reverse
        } else {
            Direction::Forward
        };
        match name {
            "_type" => {}
            "_contained" if text == "false" => {}
            // A named query changes what all the other parameters mean, so it is never left out.
            "_query" => return Err("left out, since no named query is served".into()),
            "_sort" => self.selection.order = order(at.catalog, types, text)?,
            "_include" | "_revinclude" | "_include:iterate" | "_revinclude:iterate" => {
                let parse = |text| {
                    Include::parse(
                        at.catalog,
                        direction,
                        name.ends_with(":iterate"),
                        text,
                        types,
                    )
                };
                self.includes
                    .extend(text.split(',').map(parse).collect::<Result<Vec<_>, _>>()?);
            }
            _ => self
                .selection
                .filters
                .push(criterion(at, types, name, text)?),
        }
        Ok(())
    }
}

fn searched_types(
    catalog: &Catalog,
    within: Within<'_>,
    parameters: &[(String, String)],
) -> Result<Option<Types>> {
    let mut types = within.resource_type.map(|name| vec![name]);
    if let Some((owner, _)) = within.compartment {
        let members = Records::compartments(catalog, owner, None).types();
        match within.resource_type {
            Some(name) if !members.contains(&name) => {
                return Err(Failure::invalid(format!(
                    "No {name} is in a {owner} compartment"
                )));
            }
            Some(_) => {}
            None => types = Some(members),
        }
    }
    for (name, text) in parameters
        .iter()
        .filter(|(name, text)| name == "_type" && !text.is_empty())
    {
        let listed = alternatives(text)
            .into_iter()
            .map(|name| catalog.served_type(name))
            .collect::<Option<Types>>();
        let mut listed =
            listed.ok_or_else(|| Failure::bad_value(name, text, "a list of resource types"))?;
        listed.retain(|name| types.as_ref().is_none_or(|types| types.contains(name)));
        if listed.is_empty() {
            return Err(Failure::bad_value(
                name,
                text,
                "one of the types that this URL searches",
            ));
        }
        types = Some(listed);
    }
    Ok(types)
}

fn order(catalog: &Catalog, types: &[&str], text: &str) -> Result<Order, Refusal> {
    if matches!(text, "_lastUpdated" | "-_lastUpdated") {
        return Ok(Order::Written {
            descending: text.starts_with('-'),
        });
    }
    if text.split(',').count() > MAX_SORTS {
        return Err("a list of at most 8 parameters".into());
    }
    let sort = |rule: &str| {
        let name = rule.strip_prefix('-').unwrap_or(rule);
        let shared = catalog.shared(types, name).ok_or(Refusal::Unsupported)?;
        let by = match shared.kind {
            _ if name == "_id" => SortValue::Id,
            _ if name == "_lastUpdated" => SortValue::Updated,
            Kind::Composite => return Err(Refusal::Unsupported),
            Kind::String => SortValue::String(shared.keys()),
            kind if kind.is_ordered() => SortValue::Range(shared.keys()),
            _ => SortValue::Term(shared.keys()),
        };
        Ok(Sort {
            by,
            descending: rule.starts_with('-'),
        })
    };
    text.split(',')
        .map(sort)
        .collect::<Result<_, _>>()
        .map(Order::Sorted)
}
