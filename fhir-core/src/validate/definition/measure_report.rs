//! A MeasureReport against its Measure: the groups, populations and stratifiers, and the score.

use fhir_path::Decimal;
use foldhash::{HashMap, HashSet};

use crate::base::{Severity, shortened};
use crate::format::json::Json;
use crate::model::{Node, ReleaseTable};
use crate::validate::named::Named;
use crate::validate::{Place, Walk, rule};

/// How many of the parts that one element lacks are named.
const MOST_MISSING: usize = 8;

/// A Measure, or one of its groups, populations or stratifiers.
#[derive(Default)]
struct Part {
    /// For messages.
    label: String,
    scoring: Option<String>,
    groups: Parts,
    populations: Parts,
    stratifiers: Parts,
}

#[derive(Default)]
struct Parts {
    all: Vec<Part>,
    by_key: HashMap<Key, Vec<usize>>,
}

/// What a part of a report may share with that of the Measure.
#[derive(PartialEq, Eq, Hash)]
enum Key {
    /// A `linkId`, or an element's `id`.
    Id(String),
    Code(String),
    Text(String),
}

impl Named for Part {
    const TYPE: &'static str = "Measure";

    fn read(json: &Json, _: &'static ReleaseTable) -> Self {
        Self::of(json, None)
    }
}

impl Part {
    fn of(json: &Json, outer_scoring: Option<&str>) -> Self {
        let code = |key| json.get(key)?.list("coding").first()?.text("code");
        let scoring = code("scoring").or(outer_scoring);
        let label = code("code").or(json.get("code").and_then(|it| it.text("text")));
        let parts = |key| Parts::of(json.list(key), scoring);
        Self {
            label: shortened(
                label
                    .or(json.text("linkId"))
                    .or(json.text("id"))
                    .unwrap_or_default(),
            ),
            scoring: scoring.map(str::to_owned),
            groups: parts("group"),
            populations: parts("population"),
            stratifiers: parts("stratifier"),
        }
    }
}

impl Parts {
    fn of(list: &[Json], scoring: Option<&str>) -> Self {
        let mut parts = Self::default();
        for (at, json) in list.iter().enumerate() {
            let ids = ["linkId", "id"]
                .into_iter()
                .filter_map(|key| json.text(key));
            let concept = json.get("code");
            let codes = concept
                .into_iter()
                .flat_map(|it| it.list("coding"))
                .filter_map(|it| it.text("code"));
            let keys = (ids.map(|id| Key::Id(id.to_owned())))
                .chain(codes.map(|code| Key::Code(code.to_owned())))
                .chain(
                    concept
                        .and_then(|it| it.text("text"))
                        .map(|text| Key::Text(text.to_owned())),
                );
            keys.for_each(|key| parts.by_key.entry(key).or_default().push(at));
            parts.all.push(Part::of(json, scoring));
        }
        parts
    }

    /// Pairs each value of the report's `field` with its part of the Measure, and reports what has none.
    fn pair<'p, 'a>(
        &self,
        walk: &mut Walk<'a>,
        holder: &'p Place<'p, 'a>,
        field: &str,
        missing: Option<Severity>,
    ) -> Vec<(Place<'p, 'a>, &Part)> {
        let (mut pairs, mut met) = (Vec::new(), HashSet::default());
        // Several parts may have one code, and are then taken in order.
        let mut uses: HashMap<&Key, usize> = HashMap::default();
        for place in holder.all(field) {
            let keys = keys_of(place.node);
            let found = keys
                .iter()
                .find_map(|key| self.by_key.get_key_value(key))
                .map(|(key, all)| {
                    let count = uses.entry(key).or_default();
                    *count += 1;
                    all[(*count - 1).min(all.len() - 1)]
                });
            // Where either has no code, the position is all that there is to go by.
            let is_nameless = |part: &Part| place.get("code").is_none() || part.label.is_empty();
            let by_position = || {
                self.all
                    .get(place.index())
                    .filter(|part| is_nameless(part))
                    .map(|_| place.index())
            };
            match found.or_else(by_position) {
                Some(at) if met.insert(at) => pairs.push((place, &self.all[at])),
                Some(at) => {
                    let message =
                        format!("stands for the same {field} of the Measure as an earlier one");
                    walk.error(
                        &place,
                        rule::MEASURE_REPORT,
                        Some(&self.all[at].label),
                        message,
                    );
                }
                None if walk.has_unread(&place) => {}
                None => walk.error(
                    &place,
                    rule::MEASURE_REPORT,
                    None,
                    format!("matches no {field} of the Measure"),
                ),
            }
        }
        if let Some(severity) = missing.filter(|_| !walk.is_unread(holder, field)) {
            for at in (0..self.all.len())
                .filter(|at| !met.contains(at))
                .take(MOST_MISSING)
            {
                let label = Some(self.all[at].label.as_str()).filter(|label| !label.is_empty());
                let verb = if label.is_some() { "is" } else { "lacks" };
                let rest = if label.is_some() {
                    " that is missing here"
                } else {
                    ""
                };
                walk.report(
                    holder,
                    severity,
                    rule::MEASURE_REPORT,
                    label,
                    format!("{verb} a {field} of the Measure{rest}"),
                );
            }
        }
        pairs
    }
}

fn keys_of(node: Node<'_>) -> Vec<Key> {
    let ids = ["linkId", "id"]
        .into_iter()
        .filter_map(|name| node.get_str(name));
    let codes = node
        .all("code")
        .flat_map(|it| it.all("coding"))
        .filter_map(|it| it.get_str("code"));
    let texts = node.all("code").filter_map(|it| it.get_str("text"));
    (ids.map(|id| Key::Id(id.to_owned())))
        .chain(codes.map(|code| Key::Code(code.to_owned())))
        .chain(texts.map(|text| Key::Text(text.to_owned())))
        .collect()
}

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let kind = place.node.get_str("type");
    if kind.is_some_and(|kind| kind != "subject-list") {
        refuse_subject_lists(walk, place);
    }
    let Some(measure) = place
        .get("measure")
        .and_then(|named| walk.named::<Part>(&named))
    else {
        return;
    };
    // A report that only hands over data has no results, and one that is not complete may lack some.
    let has_results = !matches!(kind, Some("data-collection" | "data-exchange"))
        && place.node.get_str("status") == Some("complete");
    let [required, expected] =
        [Severity::Error, Severity::Warning].map(|it| has_results.then_some(it));
    for (group, stated) in measure.groups.pair(walk, place, "group", required) {
        check_score(walk, &group, stated.scoring.as_deref());
        stated
            .populations
            .pair(walk, &group, "population", required);
        stated
            .stratifiers
            .pair(walk, &group, "stratifier", expected);
    }
}

fn refuse_subject_lists<'a>(walk: &mut Walk<'a>, report: &Place<'_, 'a>) {
    for group in report.all("group") {
        for population in group.all("population") {
            if let Some(list) = population.get("subjectResults") {
                walk.error(
                    &list,
                    rule::MEASURE_REPORT,
                    None,
                    "is allowed only in a report of the type \"subject-list\"",
                );
            }
        }
    }
}

fn check_score<'a>(walk: &mut Walk<'a>, group: &Place<'_, 'a>, scoring: Option<&str>) {
    let Some(score) = group.get("measureScore") else {
        return;
    };
    let text = score.node.get("value").unwrap_or(score.node).text();
    let is_percentage =
        [score.node.get_str("code"), score.node.get_str("unit")].contains(&Some("%"));
    let most = if is_percentage { "100" } else { "1" };
    let is_within = |least, most: Option<&str>| {
        let amount = Decimal::parse(text.as_deref()?)?;
        Some(
            amount >= Decimal::parse(least)?
                && most
                    .and_then(Decimal::parse)
                    .is_none_or(|most| amount <= most),
        )
    };
    let message = match scoring {
        Some("cohort") => {
            "is not allowed: a Measure whose scoring is \"cohort\" has no score".to_owned()
        }
        Some("proportion") if is_within("0", Some(most)) == Some(false) => {
            format!("must be from 0 to {most}: the Measure is a proportion")
        }
        Some("ratio") if is_within("0", None) == Some(false) => {
            "must not be negative: the Measure is a ratio".to_owned()
        }
        _ => return,
    };
    walk.error(&score, rule::MEASURE_REPORT, text.as_deref(), message);
}
