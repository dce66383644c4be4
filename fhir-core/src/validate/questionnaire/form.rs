//! A Questionnaire, read once into what checking a response needs.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::item::Item;
use crate::format::json::Json;
use crate::model::ReleaseTable;
use crate::terminology::ValueSet;
use crate::validate::named::Named;

pub struct Form {
    pub is_retired: bool,
    /// The ends of its `effectivePeriod`.
    pub start: Option<String>,
    pub end: Option<String>,
    pub subject_types: BTreeSet<String>,
    /// Whether it is a module of SDC, or has one, so that a condition may name an item of another form.
    pub is_modular: bool,
    pub has_conditions: bool,
    /// The form itself as a group, and then each item before those that it holds.
    pub items: Vec<Item>,
    /// The position of the first item with each `linkId`.
    pub by_link: HashMap<String, usize>,
}

impl Named for Form {
    const TYPE: &'static str = "Questionnaire";

    fn read(json: &Json, release: &'static ReleaseTable) -> Self {
        let period = |end| Some(json.get("effectivePeriod")?.text(end)?.to_owned());
        let mut form = Self {
            is_retired: json.text("status") == Some("retired"),
            start: period("start"),
            end: period("end"),
            subject_types: json.texts("subjectType").map(str::to_owned).collect(),
            is_modular: super::item::has_sdc(json, "assemble-expectation"),
            has_conditions: false,
            items: vec![Item::default()],
            by_link: HashMap::default(),
        };
        let contained = ValueSet::contained_in(json);
        form.add_children(0, json, &|json| Item::read(json, release, &contained));
        form
    }
}

impl Form {
    fn add_children(&mut self, parent: usize, json: &Json, read: &impl Fn(&Json) -> Item) {
        for child in json.list("item") {
            let (at, item) = (self.items.len(), read(child));
            self.is_modular |= item.is_module;
            self.has_conditions |= !item.conditions.is_empty();
            self.by_link.entry(item.link_id.clone()).or_insert(at);
            let holder = &mut self.items[parent];
            holder.children.entry(item.link_id.clone()).or_insert(at);
            holder.has_module |= item.is_module;
            if item.is_required {
                holder.required.push(at);
            }
            self.items.push(Item { parent, ..item });
            self.add_children(at, child, read);
        }
        self.items[parent].end = self.items.len();
    }

    /// The item with this `linkId` directly in the one at `parent`.
    pub fn child(&self, parent: usize, link_id: &str) -> Option<usize> {
        self.items[parent].children.get(link_id).copied()
    }

    /// The items directly in the one at `parent`, in order.
    pub fn children(&self, parent: usize) -> impl Iterator<Item = usize> {
        let within = move |at: usize| Some(at).filter(|at| *at < self.items[parent].end);
        std::iter::successors(within(parent + 1), move |at| within(self.items[*at].end))
    }

    /// Whether the item at `inner` is in the one at `outer`, at any depth.
    pub fn holds(&self, outer: usize, inner: usize) -> bool {
        (outer + 1..self.items[outer].end).contains(&inner)
    }
}
