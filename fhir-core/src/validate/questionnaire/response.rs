//! A response's items against those of its Questionnaire: which may stand where, how often, and when.

use fhir_path::{System, Temporal};
use foldhash::HashMap;

use super::answer;
use super::condition::{Holder, Outline};
use super::form::Form;
use super::item::Item;
use crate::base::{MOST_ALTERNATIVES, Severity, alternatives, shortened, suggestion};
use crate::validate::{Place, Walk, rule};

/// The steps of work that one comparison, or one look for a required item, counts as. Every repetition of a group
/// asks anew about all that the group requires.
const STEPS: usize = 64;

struct ResponseCheck<'c> {
    form: &'c Form,
    outline: &'c Outline,
    /// Whether the response says that it is finished, so that all that is required must be there.
    is_complete: bool,
    holders: Vec<Holder>,
}

/// What has been seen of the items directly in one holder.
#[derive(Default)]
struct Siblings {
    /// For each item of the form: its occurrences if it is a group, and otherwise its answers.
    counts: HashMap<usize, usize>,
    latest: usize,
}

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let Some(named) = place.get("questionnaire") else {
        return;
    };
    let Some(form) = walk.named::<Form>(&named) else {
        return;
    };
    check_use(walk, place, &named, &form);
    // The walk has reported a response that is nested too deep.
    let Some(outline) = Outline::of(&form, place.node, walk.settings.limits.depth + 1) else {
        return;
    };
    let mut check = ResponseCheck {
        form: &form,
        outline: &outline,
        is_complete: matches!(place.node.get_str("status"), Some("completed" | "amended")),
        holders: Vec::new(),
    };
    check.items(walk, place, Holder { item: 0, part: 0 }, 1);
}

/// Whether the form was in force, and is for this kind of subject.
#[inline(never)]
fn check_use<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, named: &Place<'_, 'a>, form: &Form) {
    if form.is_retired {
        walk.warn(
            named,
            rule::QUESTIONNAIRE_USE,
            named.node.as_str(),
            "is retired",
        );
    }
    if let Some((at, authored)) = place.get_str("authored") {
        let moment = |text| Temporal::parse(text, System::DateTime);
        let order = |end: &Option<String>| {
            Temporal::parse(end.as_deref()?, System::DateTime)?.compare(&moment(authored)?)
        };
        if order(&form.start).is_some_and(|it| it.is_gt())
            || order(&form.end).is_some_and(|it| it.is_lt())
        {
            let message = "is outside the Questionnaire's effectivePeriod";
            walk.warn(&at, rule::QUESTIONNAIRE_USE, Some(authored), message);
        }
    }
    if let Some(subject) = place.get("subject")
        && let Some(found) = answer::target_type(walk, subject.node)
        && !form.subject_types.is_empty()
        && ![found, "Resource", "DomainResource"]
            .iter()
            .any(|name| form.subject_types.contains(*name))
    {
        let allowed = alternatives(form.subject_types.iter().map(String::as_str));
        let message = format!("is not a subjectType of the Questionnaire; it must be: {allowed}");
        walk.error(&subject, rule::QUESTIONNAIRE_USE, Some(found), message);
    }
}

impl ResponseCheck<'_> {
    /// Checks the items directly in the holder at `place`. The first is at `at` in the outline.
    fn items<'a>(
        &mut self,
        walk: &mut Walk<'a>,
        place: &Place<'_, 'a>,
        holder: Holder,
        mut at: usize,
    ) {
        self.holders.push(holder);
        let mut siblings = Siblings::default();
        for child in place.all("item") {
            if walk.is_stopped() {
                break;
            }
            if let Some(item) = self.find(walk, &child, holder.item) {
                self.item(walk, &child, item, at, &mut siblings);
                self.descend(walk, &child, item, at);
            }
            at = self.outline.parts[at].end;
        }
        if self.is_complete {
            self.missing(walk, place, holder, &siblings);
        }
        self.holders.pop();
    }

    fn descend<'a>(
        &mut self,
        walk: &mut Walk<'a>,
        place: &Place<'_, 'a>,
        item: usize,
        part: usize,
    ) {
        let (stated, mut at) = (&self.form.items[item], part + 1);
        for answer in place.all("answer") {
            if stated.answer_type().is_some() {
                self.items(walk, &answer, Holder { item, part: at }, at + 1);
            }
            at = self.outline.parts[at].end;
        }
        // A group that is disabled and has no answer in it requires nothing.
        if stated.is_group()
            && (self.outline.parts[part].is_answered
                || self.is_enabled(walk, item, part) == Ok(true))
        {
            self.items(walk, place, Holder { item, part }, at);
        } else if stated.is_group() {
            let was_complete = std::mem::replace(&mut self.is_complete, false);
            self.items(walk, place, Holder { item, part }, at);
            self.is_complete = was_complete;
        }
    }

    fn is_enabled(
        &self,
        walk: &mut Walk<'_>,
        item: usize,
        at: usize,
    ) -> Result<bool, &'static str> {
        let mut comparisons = 0;
        let verdict = self
            .outline
            .is_enabled(self.form, item, at, &self.holders, &mut comparisons);
        walk.can_afford(comparisons * STEPS);
        verdict
    }

    /// The item of the form that the one at `place` answers.
    #[inline(never)]
    fn find<'a>(&self, walk: &mut Walk<'a>, place: &Place<'_, 'a>, parent: usize) -> Option<usize> {
        let (form, (at, link_id)) = (self.form, place.get_str("linkId")?);
        if let Some(found) = form.child(parent, link_id) {
            return Some(found);
        }
        if form.items[parent].has_module {
            let message =
                "was not checked: the Questionnaire has a module here, and is not assembled";
            walk.warn(&at, rule::NOT_CHECKED, Some(link_id), message);
            return None;
        }
        let message = match form
            .by_link
            .get(link_id)
            .map(|found| form.items[*found].parent)
        {
            Some(0) => "is in the wrong place: the Questionnaire has it at the top".to_owned(),
            Some(holder) => format!(
                "is in the wrong place: the Questionnaire has it in \"{}\"",
                shortened(&form.items[holder].link_id)
            ),
            None => {
                let near = form.children(parent).take(4 * MOST_ALTERNATIVES);
                let hint = suggestion(
                    link_id,
                    near.map(|child| form.items[child].link_id.as_str()),
                );
                format!("is not a linkId of the Questionnaire{hint}")
            }
        };
        walk.error(&at, rule::QUESTIONNAIRE_ITEM, Some(link_id), message);
        None
    }

    /// Checks one item, without those that it holds.
    #[inline(never)]
    fn item<'a>(
        &mut self,
        walk: &mut Walk<'a>,
        place: &Place<'_, 'a>,
        index: usize,
        at: usize,
        siblings: &mut Siblings,
    ) {
        let item = &self.form.items[index];
        let link_id = Some(item.link_id.as_str());
        let is_repeat = siblings.counts.contains_key(&index);
        if index < siblings.latest {
            let later = shortened(&self.form.items[siblings.latest].link_id);
            let message = format!("must stand before \"{later}\", as in the Questionnaire");
            walk.error(place, rule::QUESTIONNAIRE_ITEM, link_id, message);
        }
        siblings.latest = siblings.latest.max(index);
        let is_unreadable = walk.is_unread(place, "answer");
        let added = if item.answer_type().is_some() {
            let answers = place.node.all("answer");
            let is_given =
                |it: &crate::model::Node<'_>| it.get("value").or(it.get("extension")).is_some();
            answers
                .filter(|it| is_unreadable || is_given(it))
                .count()
                .max(is_unreadable.into())
        } else {
            1
        };
        let count = siblings.counts.entry(index).or_default();
        *count += added;
        let most = if item.repeats {
            item.max_occurs
        } else {
            Some(1)
        };
        if is_repeat && !item.repeats {
            walk.error(
                place,
                rule::QUESTIONNAIRE_ITEM,
                link_id,
                "does not repeat, so it may stand only once",
            );
        } else if let Some(most) = most.filter(|most| *count > *most && *count - added <= *most) {
            let message = format!("has {count} {}, and may have at most {most}", unit(item));
            walk.error(place, rule::QUESTIONNAIRE_ITEM, link_id, message);
        }
        shape(walk, place, item);
        answer::check_all(walk, place, item);
        self.enabling(walk, place, index, at);
    }

    fn enabling<'a>(
        &mut self,
        walk: &mut Walk<'a>,
        place: &Place<'_, 'a>,
        index: usize,
        at: usize,
    ) {
        let (item, is_answered) = (&self.form.items[index], self.outline.parts[at].is_answered);
        let link_id = Some(item.link_id.as_str());
        match self.is_enabled(walk, index, at) {
            // A form that is being filled in may keep the answers of what it has hidden.
            Ok(false) if is_answered => {
                let severity = if self.is_complete {
                    Severity::Error
                } else {
                    Severity::Warning
                };
                let message = "has an answer, though its enableWhen does not hold";
                walk.report(
                    place,
                    severity,
                    rule::QUESTIONNAIRE_DISABLED,
                    link_id,
                    message,
                );
            }
            Err(reason) if is_answered => {
                let message = format!("was not checked for being enabled: {reason}");
                walk.warn(place, rule::NOT_CHECKED, link_id, message);
            }
            Ok(true)
                if self.is_complete
                    && item.is_required
                    && item.is_group()
                    && !is_answered
                    && !walk.has_unread(place) =>
            {
                // R4 asks only for an item in it. Later releases ask for an answer.
                let severity = if place.get("item").is_none() {
                    Severity::Error
                } else {
                    Severity::Warning
                };
                let message = "is a required group, and has no answer in it";
                walk.report(
                    place,
                    severity,
                    rule::QUESTIONNAIRE_REQUIRED,
                    link_id,
                    message,
                );
            }
            _ => {}
        }
    }

    /// Reports the items of a holder that are required and absent, or have too few answers.
    #[inline(never)]
    fn missing<'a>(
        &mut self,
        walk: &mut Walk<'a>,
        place: &Place<'_, 'a>,
        holder: Holder,
        siblings: &Siblings,
    ) {
        let form = self.form;
        let is_nameless = |child: Place<'_, 'a>| child.get("linkId").is_none();
        if walk.is_unread(place, "item")
            && (place.get("item").is_none() || place.all("item").any(is_nameless))
        {
            return;
        }
        let mut expected: Vec<usize> = siblings.counts.keys().copied().collect();
        expected.extend(&form.items[holder.item].required);
        expected.sort_unstable();
        expected.dedup();
        if !walk.can_afford(expected.len() * STEPS) {
            return;
        }
        for index in expected {
            let item = &form.items[index];
            let least = item.min_occurs.max(item.is_required.into());
            let count = siblings.counts.get(&index).copied().unwrap_or(0);
            if count >= least || item.kind == "display" || walk.is_stopped() {
                continue;
            }
            let link_id = Some(item.link_id.as_str());
            match self.is_enabled(walk, index, self.outline.parts[holder.part].end) {
                Ok(false) => {}
                Ok(true) => {
                    let message = match least {
                        1 if item.is_group() => "is a required group, and is missing".to_owned(),
                        1 => "is a required question, and has no answer".to_owned(),
                        _ => format!("has {count} {}, and must have at least {least}", unit(item)),
                    };
                    walk.error(place, rule::QUESTIONNAIRE_REQUIRED, link_id, message);
                }
                Err(reason) => {
                    let message = format!(
                        "is required where it is enabled, and that was not checked: {reason}"
                    );
                    walk.warn(place, rule::NOT_CHECKED, link_id, message);
                }
            }
        }
    }
}

fn unit(item: &Item) -> &'static str {
    if item.is_group() {
        "repetitions"
    } else {
        "answers"
    }
}

/// Only a question has answers, and only a group has items of its own.
fn shape<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, item: &Item) {
    let kind = shortened(&item.kind);
    if let Some(answer) = place.get("answer").filter(|_| item.answer_type().is_none()) {
        let message = format!("is not allowed: an item of type \"{kind}\" has no answers");
        walk.error(&answer, rule::QUESTIONNAIRE_ITEM, None, message);
    }
    if let Some(child) = place.get("item").filter(|_| !item.is_group()) {
        let message = match item.answer_type() {
            Some(_) => {
                "is in the wrong place: the items of a question stand in its answer".to_owned()
            }
            None => format!("is not allowed: an item of type \"{kind}\" has no items"),
        };
        walk.error(&child, rule::QUESTIONNAIRE_ITEM, None, message);
    }
    if let Some(((at, text), stated)) = place.get_str("text").zip(item.text.as_deref())
        && text != stated
    {
        let message = format!(
            "should be the Questionnaire's text, \"{}\"",
            shortened(stated)
        );
        walk.warn(&at, rule::QUESTIONNAIRE_TEXT, Some(text), message);
    }
}
