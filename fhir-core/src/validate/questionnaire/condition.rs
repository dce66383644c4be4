//! `enableWhen`: which occurrence of a question a condition means, and whether it holds.

use std::cmp::Ordering;
use std::ops::Range;

use foldhash::HashMap;

use super::form::Form;
use super::value::Value;
use crate::format::json::Json;
use crate::model::Node;

pub struct Condition {
    pub question: String,
    operator: String,
    answer: Option<Value>,
}

impl Condition {
    pub fn read(json: &Json) -> Self {
        let text = |key| json.text(key).unwrap_or_default().to_owned();
        Self {
            question: text("question"),
            operator: text("operator"),
            answer: json.choice("answer").map(Value::of_json),
        }
    }

    /// `None` if that cannot be told, as when two values have no order.
    fn holds(&self, answers: &[Value], exists: bool) -> Option<bool> {
        let stated = self.answer.as_ref()?;
        let ordered =
            |test: fn(Ordering) -> bool| any(answers.iter().map(|it| it.compare(stated).map(test)));
        let is_equal = || any(answers.iter().map(|it| it.equals(stated)));
        match self.operator.as_str() {
            "exists" => Some(exists == (stated.text() == "true")),
            "=" => is_equal(),
            "!=" => is_equal().map(|is_equal| !is_equal),
            ">" => ordered(Ordering::is_gt),
            ">=" => ordered(Ordering::is_ge),
            "<" => ordered(Ordering::is_lt),
            "<=" => ordered(Ordering::is_le),
            _ => None,
        }
    }
}

fn any(results: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut verdict = Some(false);
    for result in results {
        match result {
            Some(true) => return result,
            Some(false) => {}
            None => verdict = None,
        }
    }
    verdict
}

/// An item or an answer of a response.
pub struct Part {
    /// The position after the last part that it holds.
    pub end: usize,
    /// Whether it is an answer, or holds one at any depth.
    pub is_answered: bool,
    /// The values of an item's answers, or that of an answer.
    values: Vec<Value>,
}

/// A response's parts in the order of its text: the response, and each item before its answers and then its items.
#[derive(Default)]
pub struct Outline {
    pub parts: Vec<Part>,
    /// Where each item of the form occurs, in order.
    occurrences: HashMap<usize, Vec<usize>>,
}

/// A response, a group or an answer that holds the items being checked.
#[derive(Clone, Copy)]
pub struct Holder {
    /// The item of the form whose children they are.
    pub item: usize,
    /// Its position in the outline.
    pub part: usize,
}

impl Outline {
    /// `None` if the response is nested deeper than `room`.
    pub fn of(form: &Form, response: Node<'_>, room: usize) -> Option<Self> {
        let mut outline = Self::default();
        outline.add(form, response, Some(0), room)?;
        Some(outline)
    }

    /// Adds a part whose items are children of the form's `item`, and says whether it is answered.
    fn add(
        &mut self,
        form: &Form,
        node: Node<'_>,
        item: Option<usize>,
        room: usize,
    ) -> Option<bool> {
        let (at, room) = (self.parts.len(), room.checked_sub(1)?);
        self.push(form, node);
        let mut is_answered = node.get("value").is_some();
        for answer in node.all("answer") {
            is_answered |= self.add(form, answer, item, room)?;
        }
        for child in node.all("item") {
            let found = item
                .zip(child.get_str("linkId"))
                .and_then(|(item, link_id)| form.child(item, link_id));
            if let Some(found) = found {
                self.occurrences
                    .entry(found)
                    .or_default()
                    .push(self.parts.len());
            }
            is_answered |= self.add(form, child, found, room)?;
        }
        (self.parts[at].end, self.parts[at].is_answered) = (self.parts.len(), is_answered);
        Some(is_answered)
    }

    #[inline(never)]
    fn push(&mut self, form: &Form, node: Node<'_>) {
        let answers = node
            .all("answer")
            .chain([node])
            .filter(|_| form.has_conditions);
        self.parts.push(Part {
            end: 0,
            is_answered: false,
            values: answers
                .filter_map(|answer| answer.get("value"))
                .map(Value::of_node)
                .collect(),
        });
    }

    /// Whether the form's `item` is enabled at the position `at`, inside `holders`. `work` counts the comparisons.
    pub fn is_enabled(
        &self,
        form: &Form,
        item: usize,
        at: usize,
        holders: &[Holder],
        work: &mut usize,
    ) -> Result<bool, &'static str> {
        let item = &form.items[item];
        if item.has_enabling_expression {
            return Err("a Questionnaire's expressions are not evaluated");
        }
        if item.conditions.is_empty() {
            return Ok(true);
        }
        let results = item.conditions.iter().map(|condition| {
            let part = self.nearest(form, *form.by_link.get(&condition.question)?, at, holders);
            let values = part.map_or(&[][..], |part| &part.values);
            *work += 1 + values.len();
            condition.holds(values, part.is_some_and(|part| part.is_answered))
        });
        let verdict = if item.needs_any {
            any(results)
        } else {
            any(results.map(|result| result.map(|holds| !holds))).map(|fails| !fails)
        };
        verdict.ok_or("its question is not in the Questionnaire, or the answer cannot be compared")
    }

    /// The occurrence of `question` that is an ancestor, or else precedes `at`, or else follows it. One in another
    /// repetition of a group that holds both does not count.
    fn nearest(
        &self,
        form: &Form,
        question: usize,
        at: usize,
        holders: &[Holder],
    ) -> Option<&Part> {
        let holder = holders
            .iter()
            .rfind(|holder| holder.item == question || form.holds(holder.item, question))?;
        if holder.item == question {
            return self.parts.get(holder.part);
        }
        let within: Range<usize> = holder.part..self.parts[holder.part].end;
        let all = self.occurrences.get(&question)?;
        let after = all.partition_point(|other| *other < at);
        let near = [after.checked_sub(1), Some(after)].into_iter().flatten();
        let found = near
            .filter_map(|index| all.get(index))
            .find(|other| within.contains(other))?;
        self.parts.get(*found)
    }
}
