//! Why a profile's struct cannot hold a value.

use crate::base::{Issue, Path, Segment, Severity};
use crate::model::{FieldInfo, Node};

/// The first thing in a value that has no place in a struct, or that the struct needs and it lacks.
#[derive(Debug)]
pub struct ConversionIssue {
    /// From the element outwards.
    segments: Vec<Segment>,
    message: String,
}

pub type ConversionIssues = Vec<ConversionIssue>;

impl ConversionIssue {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self {
            segments: Vec::new(),
            message: message.into(),
        }
    }

    pub fn of_type(node: Node<'_>) -> Self {
        Self::new(format!("cannot be of type {}", node.ty().name()))
    }

    /// Puts the issue in a field as a whole.
    pub(super) fn in_field(mut self, field: &'static FieldInfo) -> Self {
        self.segments.push(Segment::new(field.name, "", None));
        self
    }

    /// Puts the issue in one value of a field.
    pub(super) fn in_value(
        mut self,
        field: &'static FieldInfo,
        index: usize,
        value: Node<'_>,
    ) -> Self {
        let suffix = field.variant_of(value.ty()).suffix;
        let index = field.repeats().then_some(index);
        self.segments.push(Segment::new(field.name, suffix, index));
        self
    }

    /// Whether `issue` is at or inside this one's element, and so says the same in a rule's words.
    pub(super) fn is_explained_by(&self, issue: &Issue) -> bool {
        let mut theirs = issue.path().segments().iter();
        self.segments.iter().rev().all(|ours| {
            theirs.next().is_some_and(|other| {
                other.name() == ours.name()
                    && ours.index().is_none_or(|at| other.index() == Some(at))
            })
        })
    }

    pub(super) fn into_issue(mut self, root: &'static str) -> Issue {
        self.segments.reverse();
        let path = Path::new(root, self.segments);
        Issue::new(Severity::Error, "structure", "profile", path, self.message)
    }
}
