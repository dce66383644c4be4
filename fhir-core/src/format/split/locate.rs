//! Finds the place in the text of each issue, in one pass however many there are.

use std::collections::HashMap;
use std::io::{self, BufRead};

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::extent::value_length;
use super::input::{Position, is_blank};
use crate::base::{Issue, Segment};
use crate::format::Format;

/// The offset in `text` of each issue. The first `outer` segments of each path lead to `text` itself.
///
/// An issue from the reader has its offset already. Another is at its value if that is a primitive,
/// at its key or tag if it has parts, and at its parent if it is absent.
pub fn offsets(format: Format, text: &[u8], issues: &[&Issue], outer: usize) -> Vec<usize> {
    let mut tree = Tree {
        steps: vec![Step::default()],
        text,
    };
    let ends: Vec<usize> = issues
        .iter()
        .map(|issue| match issue.location {
            Some(_) => 0,
            None => {
                let step = tree.add(0, issue.path().segments().get(outer..).unwrap_or_default());
                match issue.rule() {
                    "unknown-resource" => tree.add(step, &[Segment::new("resourceType", "", None)]),
                    _ => step,
                }
            }
        })
        .collect();
    match format {
        Format::Json => _ = tree.walk(0, 0),
        Format::Xml => tree.walk_xml(),
    }
    let offset = |(issue, end): (&&Issue, usize)| {
        issue
            .location
            .map_or_else(|| tree.offset(end), |at| at.offset)
    };
    issues.iter().zip(ends).map(offset).collect()
}

/// Gives each issue the line and column of its offset in `text`, which starts at `start`.
pub fn place(
    issues: &mut [Issue],
    offsets: &[u64],
    start: Position,
    text: &mut dyn BufRead,
) -> io::Result<()> {
    let mut order: Vec<(u64, &mut Issue)> = offsets.iter().copied().zip(issues).collect();
    order.sort_by_key(|(offset, _)| *offset);
    let mut position = start;
    for (offset, issue) in order {
        loop {
            let wanted =
                usize::try_from(offset - (position.offset - start.offset)).unwrap_or(usize::MAX);
            let at_hand = text.fill_buf()?;
            let length = at_hand.len().min(wanted);
            if length == 0 {
                break;
            }
            position = position.after(&at_hand[..length]);
            text.consume(length);
        }
        issue.location = Some(position.location());
    }
    Ok(())
}

/// The paths that are looked for, with their common beginnings joined.
struct Tree<'a> {
    steps: Vec<Step>,
    text: &'a [u8],
}

#[derive(Default)]
struct Step {
    parent: usize,
    keys: HashMap<Vec<u8>, usize>,
    items: HashMap<usize, usize>,
    offset: Option<usize>,
    /// The offset is that of the element's value, not of its `_name` or of a `null`.
    is_value: bool,
    /// How many XML elements of this name have been passed.
    count: usize,
}

impl Tree<'_> {
    fn add(&mut self, mut step: usize, segments: &[Segment]) -> usize {
        for segment in segments {
            let new = self.steps.len();
            let child = *self.steps[step]
                .keys
                .entry(segment.json_key().into_bytes())
                .or_insert(new);
            step = self.enter(step, child);
            if let Some(index) = segment.index() {
                let new = self.steps.len();
                let child = *self.steps[step].items.entry(index).or_insert(new);
                step = self.enter(step, child);
            }
        }
        step
    }

    fn enter(&mut self, parent: usize, child: usize) -> usize {
        if child == self.steps.len() {
            self.steps.push(Step {
                parent,
                ..Step::default()
            });
        }
        child
    }

    fn offset(&self, mut step: usize) -> usize {
        while step != 0 && self.steps[step].offset.is_none() {
            step = self.steps[step].parent;
        }
        self.steps[step].offset.unwrap_or(0)
    }

    /// Notes where the step `key` from `parent` is, if it is looked for and is the first of its name.
    fn reach(&mut self, parent: Option<usize>, key: &str, at: usize) -> Option<usize> {
        let step = *self.steps[parent?].keys.get(key.as_bytes())?;
        self.steps[step].offset.get_or_insert(at);
        Some(step)
    }

    fn walk_xml(&mut self) {
        let text = self.text.utf8_chunks().next().map_or("", |it| it.valid());
        // The step of each open element, if it is on a path.
        let mut open: Vec<Option<usize>> = Vec::new();
        for token in Tokenizer::from(text).map_while(Result::ok) {
            let here = open.last().copied();
            match (token, here) {
                (Token::ElementStart { span, .. }, None) => {
                    self.steps[0].offset = Some(span.start());
                    open.push(Some(0));
                }
                (Token::ElementStart { local, span, .. }, Some(parent)) => {
                    let step = match self.reach(parent, &local, span.start()) {
                        Some(step) => self.next_item(step, span.start()),
                        // A resource's element stands within the one that the path names.
                        None if local.starts_with(char::is_uppercase) => {
                            self.reach(parent, "resourceType", span.start());
                            parent
                        }
                        None => None,
                    };
                    open.push(step);
                }
                (Token::Attribute { local, value, .. }, Some(Some(step))) => {
                    let quote = value.start() - 1;
                    if local == "value" && !std::mem::replace(&mut self.steps[step].is_value, true)
                    {
                        self.steps[step].offset = Some(quote);
                    }
                    self.reach(Some(step), &local, quote);
                }
                (Token::ElementEnd { end, .. }, _) if end != ElementEnd::Open => _ = open.pop(),
                _ => {}
            }
        }
    }

    /// The step of the next element of the name that `step` stands for.
    fn next_item(&mut self, step: usize, at: usize) -> Option<usize> {
        let whole = &mut self.steps[step];
        whole.count += 1;
        if whole.items.is_empty() {
            return (whole.count == 1).then_some(step);
        }
        let item = *whole.items.get(&(whole.count - 1))?;
        self.steps[item].offset = Some(at);
        Some(item)
    }

    /// Passes over the JSON value at `at`, going into it only as far as the paths do. Returns its end.
    fn walk(&mut self, step: usize, mut at: usize) -> usize {
        let object = match self.text.get(at) {
            Some(b'{') if !self.steps[step].keys.is_empty() => true,
            Some(b'[') if !self.steps[step].items.is_empty() => false,
            _ => return self.skip(at),
        };
        at += 1;
        for index in 0.. {
            at = self.token(at);
            if matches!(self.text.get(at), None | Some(b'}' | b']')) {
                break;
            }
            let (start, mut extras) = (at, false);
            let child = if object {
                let end = self.skip(at);
                at = self.token(end);
                let key = super::entries::short_string(&self.text[start..end]).unwrap_or_default();
                let keys = &self.steps[step].keys;
                let plain = keys.get(key.as_bytes());
                extras = plain.is_none();
                plain.or_else(|| keys.get(key.strip_prefix('_')?.as_bytes()))
            } else {
                self.steps[step].items.get(&index)
            };
            let Some(&child) = child else {
                at = self.skip(at);
                continue;
            };
            let first = self.text.get(at).copied();
            let found = &mut self.steps[child];
            let is_value = !extras && first != Some(b'n') && (object || first != Some(b'{'));
            if found.offset.is_none() || (is_value && !found.is_value) {
                found.offset = Some(if matches!(first, Some(b'{' | b'[')) {
                    start
                } else {
                    at
                });
                found.is_value = is_value;
            }
            at = self.walk(child, at);
        }
        self.text.len().min(at + 1)
    }

    fn skip(&self, at: usize) -> usize {
        at + self.text.get(at..).map_or(0, value_length)
    }

    /// The next offset that holds neither white space nor a separator.
    fn token(&self, at: usize) -> usize {
        let rest = self.text.iter().skip(at);
        at + rest
            .take_while(|&&byte| is_blank(byte) || matches!(byte, b',' | b':'))
            .count()
    }
}
