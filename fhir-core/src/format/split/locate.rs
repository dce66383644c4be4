//! Finds the place in the text of each issue, in one pass however many there are.

use std::collections::HashMap;
use std::io::{self, BufRead};

use super::extent::value_length;
use super::input::{Position, is_blank};
use crate::base::{Issue, Segment};

/// The offset in `json` of each issue. The first `outer` segments of each path lead to `json` itself.
///
/// An issue from the reader has its offset already. Another is at its value if that is a primitive,
/// at its key if it is an object or array, and at its parent if it is absent.
pub fn offsets(json: &[u8], issues: &[&Issue], outer: usize) -> Vec<usize> {
    let mut tree = Tree {
        steps: vec![JsonStep::default()],
        json,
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
    tree.walk(0, 0);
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
    steps: Vec<JsonStep>,
    json: &'a [u8],
}

#[derive(Default)]
struct JsonStep {
    parent: usize,
    keys: HashMap<Vec<u8>, usize>,
    items: HashMap<usize, usize>,
    offset: Option<usize>,
    /// The offset is that of the element's value, not of its `_name` or of a `null`.
    is_value: bool,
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
            self.steps.push(JsonStep {
                parent,
                ..JsonStep::default()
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

    /// Passes over the value at `at`, going into it only as far as the paths do. Returns its end.
    fn walk(&mut self, step: usize, mut at: usize) -> usize {
        let object = match self.json.get(at) {
            Some(b'{') if !self.steps[step].keys.is_empty() => true,
            Some(b'[') if !self.steps[step].items.is_empty() => false,
            _ => return self.skip(at),
        };
        at += 1;
        for index in 0.. {
            at = self.token(at);
            if matches!(self.json.get(at), None | Some(b'}' | b']')) {
                break;
            }
            let (start, mut extras) = (at, false);
            let child = if object {
                let end = self.skip(at);
                at = self.token(end);
                let key = super::entries::short_string(&self.json[start..end]).unwrap_or_default();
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
            let first = self.json.get(at).copied();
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
        self.json.len().min(at + 1)
    }

    fn skip(&self, at: usize) -> usize {
        at + self.json.get(at..).map_or(0, value_length)
    }

    /// The next offset that holds neither white space nor a separator.
    fn token(&self, at: usize) -> usize {
        let rest = self.json.iter().skip(at);
        at + rest
            .take_while(|&&byte| is_blank(byte) || matches!(byte, b',' | b':'))
            .count()
    }
}
