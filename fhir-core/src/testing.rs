//! For your tests: how two resources differ.
//!
//! [`assert_fhir_eq!`](crate::assert_fhir_eq) prints the [`differences`].

use std::fmt;

use crate::base::{Path, printable};
use crate::fhir_type::FhirType;
use crate::format::{LazyPath, json};
use crate::model::{FieldInfo, Node, equal};
use crate::patch::next_match;

/// One place at which two values differ. It prints as `Patient.name[0].family: "Roe" != "Doe"`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    path: Path,
    left: Option<String>,
    right: Option<String>,
}

impl Difference {
    /// The place. An index is that of the left value, unless only the right one has the item.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// What the left value has there: JSON for an element, and as `Debug` shows it for a primitive.
    pub fn left(&self) -> Option<&str> {
        self.left.as_deref()
    }

    /// What the right value has there.
    pub fn right(&self) -> Option<&str> {
        self.right.as_deref()
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [left, right] =
            [self.left(), self.right()].map(|it| printable(it.unwrap_or("nothing")));
        write!(f, "{}: {left} != {right}", self.path)
    }
}

/// The smallest parts in which two values differ, in definition order. Text counts, so `4.5` is not `4.50`.
///
/// The two need not have one Rust type: a profile compares with its base, and either with a `Resource`.
pub fn differences<A: FhirType, B: FhirType<Release = A::Release>>(
    left: &A,
    right: &B,
) -> Vec<Difference> {
    let mut found = Differences(Vec::new());
    left.with_node(|left| {
        right.with_node(|right| {
            found.values(&LazyPath::root(left.type_name()), Some(left), Some(right))
        });
    });
    found.0
}

/// For `assert_fhir_eq!`.
#[doc(hidden)]
#[track_caller]
pub fn assert_none(differences: &[Difference], context: Option<fmt::Arguments<'_>>) {
    let lines: String = differences.iter().map(|it| format!("\n  {it}")).collect();
    let context = context.map(|text| format!(": {text}")).unwrap_or_default();
    assert!(
        differences.is_empty(),
        "the two differ (left != right){context}{lines}"
    );
}

/// Asserts that two resources, elements or profiles have the same content. If not, it prints each
/// [difference](crate::testing::differences) on a line. A message may follow, as in `assert_eq!`.
#[macro_export]
macro_rules! assert_fhir_eq {
    ($left:expr, $right:expr $(,)?) => {
        $crate::testing::assert_none(&$crate::testing::differences(&$left, &$right), ::core::option::Option::None)
    };
    ($left:expr, $right:expr, $($message:tt)+) => {
        $crate::testing::assert_none(
            &$crate::testing::differences(&$left, &$right),
            ::core::option::Option::Some(::core::format_args!($($message)+)),
        )
    };
}

struct Differences(Vec<Difference>);

impl Differences {
    fn values(&mut self, place: &LazyPath<'_>, left: Option<Node<'_>>, right: Option<Node<'_>>) {
        let both = left.zip(right);
        match both.filter(|(left, right)| left.ty() == right.ty() && left.other().is_none()) {
            Some((left, right)) if left.text() == right.text() => {
                for field in left
                    .ty()
                    .layout()
                    .fields_in(left.present() | right.present())
                {
                    let [left, right] =
                        [left, right].map(|it| Vec::from_iter(it.children(field.index)));
                    self.lists(place, field, &left, &right);
                }
            }
            _ if both.is_some_and(|(left, right)| equal(left, right)) => {}
            _ => {
                let is_retyped = both.is_some_and(|(left, right)| left.ty() != right.ty());
                let [left, right] = [left, right].map(|it| it.map(|node| shown(node, is_retyped)));
                self.0.push(Difference {
                    path: place.path(),
                    left,
                    right,
                });
            }
        }
    }

    fn lists(
        &mut self,
        owner: &LazyPath<'_>,
        field: &FieldInfo,
        left: &[Node<'_>],
        right: &[Node<'_>],
    ) {
        let (mut ours, mut theirs) = (0, 0);
        while ours <= left.len() && theirs <= right.len() {
            let (lost, gained) = next_match(&left[ours..], &right[theirs..], |a, b| equal(*a, *b));
            for at in 0..lost.max(gained) {
                let (a, b) = (
                    (at < lost).then(|| left[ours + at]),
                    (at < gained).then(|| right[theirs + at]),
                );
                let index = if a.is_some() { ours + at } else { theirs + at };
                if let Some(node) = a.or(b) {
                    self.values(
                        &owner.value(field, field.variant_of(node.ty()), index),
                        a,
                        b,
                    );
                }
            }
            (ours, theirs) = (ours + lost + 1, theirs + gained + 1);
        }
    }
}

fn shown(node: Node<'_>, with_type: bool) -> String {
    let text = match node.ty().primitive() {
        Some(_) => format!("{node:?}"),
        None => json::to_json(node),
    };
    match with_type && !node.ty().is_resource() {
        true => format!("{} {text}", node.ty().name()),
        false => text,
    }
}
