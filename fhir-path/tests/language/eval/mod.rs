//! Evaluates expressions that need no data.

mod collections;
mod limits;
mod moments;
mod numbers;
mod quantities;
mod strings;

use std::borrow::Cow;

use fhir_path::{
    Error, ErrorKind, Item, Machine, Mode, NoHost, Node, Options, Program, System, Type,
};

/// A model with one type, which has no elements, and that type's one value.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Void;

impl Type for Void {
    fn name(self) -> &'static str {
        "Void"
    }
    fn parent(self) -> Option<Self> {
        None
    }
    fn system(self) -> Option<System> {
        None
    }
    fn is_open(self) -> bool {
        false
    }
    fn is_opaque(self) -> bool {
        false
    }
    fn field_index(self, _: &str) -> Option<usize> {
        None
    }
    fn field_name(self, _: usize) -> Option<&'static str> {
        None
    }
    fn field_types(self, _: usize) -> Vec<Self> {
        Vec::new()
    }
    fn named(self, _: &str) -> Option<Self> {
        None
    }
}

impl Node for Void {
    type Type = Self;

    fn ty(self) -> Self {
        self
    }
    fn present(self) -> u128 {
        0
    }
    fn children(self, _: usize) -> impl Iterator<Item = Self> {
        std::iter::empty()
    }
    fn count(self, _: usize) -> usize {
        0
    }
    fn text<'v>(self) -> Option<Cow<'v, str>> {
        None
    }
    fn is_same(self, _: Self) -> bool {
        true
    }
}

/// The items of the result, with a comma between them.
fn run_within(text: &str, work: u64) -> Result<String, Error> {
    let options = Options {
        context: Void,
        resource: None,
        mode: Mode::Strict,
        variables: false,
    };
    let program = Program::compile(text, &fhir_path::parse(text)?, options)?;
    let items = Machine::new(work).select(&program, Void, &NoHost)?;
    let shown = items.iter().map(|item| match item {
        Item::Node(_) => "void".to_owned(),
        Item::Value(value) => value.to_string(),
    });
    Ok(shown.collect::<Vec<_>>().join(","))
}

fn run(text: &str) -> Result<String, Error> {
    run_within(text, 1_000_000)
}

#[track_caller]
fn give(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(run(text).as_deref(), Ok(*expected), "{text}");
    }
}

#[track_caller]
fn fail(kind: ErrorKind, cases: &[&str]) {
    for text in cases {
        assert_eq!(run(text).map_err(|error| error.kind()), Err(kind), "{text}");
    }
}

/// A seeded source of numbers below a bound.
fn dice(mut state: u64) -> impl FnMut(u64) -> u64 {
    move |bound| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (state >> 24) % bound
    }
}
