//! Where in a profile an ElementDefinition stands: by its id, or failing that by its order.

use std::collections::HashSet;

use crate::format::json::Json;
use crate::profile::definition::{Row, Step};

/// Whether the ids say what the paths and slice names say. Where they do not, the order of the elements decides.
pub fn ids_are_sound(elements: &[Json]) -> bool {
    let mut seen = HashSet::new();
    elements.iter().all(|json| {
        let Some(id) = json.text("id") else {
            return true;
        };
        let steps = Step::below_root(id);
        let named = Step::below_root(json.text("path").unwrap_or(id));
        let same = |(step, named): (&Step, &Step)| {
            step.name == named.name || step.slice.as_ref() == Some(&named.name)
        };
        let slice = steps.last().map(|step| step.slice.as_deref());
        seen.insert(id)
            && steps.len() == named.len()
            && steps.iter().zip(&named).all(same)
            && json
                .text("sliceName")
                .is_none_or(|name| slice.is_none_or(|slice| slice == Some(name)))
    })
}

/// An element lies in the slices that the element before it lies in, as far as their paths agree.
pub fn by_order(path: &str, slice: Option<&str>, previous: Option<&Row>) -> Vec<Step> {
    let mut steps = Step::below_root(path);
    if let Some((last, above)) = steps.split_last_mut() {
        for (step, before) in above
            .iter_mut()
            .zip(previous.iter().flat_map(|row| &row.path))
        {
            if step.name != before.name {
                break;
            }
            step.slice = step.slice.take().or_else(|| before.slice.clone());
        }
        last.slice = slice.map(str::to_owned).or(last.slice.take());
    }
    steps
}
