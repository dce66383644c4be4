//! Writes a release's tables as the text that a [`Listing`](super::Listing) reads.
//!
//! An empty line ends each record. A type's record starts with its name, its kind and its parent. A line for each
//! field follows, with the words of [`Spec::fields`](crate::model::Spec::fields), and `list`, `type=NAME` and
//! `codes=NUMBER`. A choice has its types on lines of their own, which start with a space. A line that starts with `!`
//! is an invariant of the line before: its key, severity, expression and description, between tabs.
//!
//! A set of codes has a record that starts with its number, its URL and its system, and then has the lines of a
//! [`CodeSet`].

use super::object::MOST_FIELDS;
use crate::model::{
    CodeSet, FieldInfo, Invariant, InvariantSeverity, Kind, ReleaseTable, Storage, Type, Variant,
};

pub(super) const KINDS: [(Kind, &str); 4] = [
    (Kind::Element, "element"),
    (Kind::Resource, "resource"),
    (Kind::AbstractElement, "abstract-element"),
    (Kind::AbstractResource, "abstract-resource"),
];

pub(super) const SEVERITIES: [(InvariantSeverity, &str); 3] = [
    (InvariantSeverity::Error, "error"),
    (InvariantSeverity::Warning, "warning"),
    (InvariantSeverity::BestPractice, "best-practice"),
];

/// What stands for the type of a Rust `String`.
pub(super) const PLAIN_STRING: &str = "String";

/// What an invariant's text has in place of the marks that end a line or a column.
pub(super) const STAND_INS: [(char, &str); 3] = [('\n', "␊"), ('\r', "␍"), ('\t', "␉")];

/// The text of all of a release's types and sets of codes.
///
/// # Panics
/// If a type has what the text cannot say, such as a field that cannot be absent. No generated model has.
pub fn listing_of(release: &'static ReleaseTable) -> String {
    let mut writer = Writer::default();
    for ty in release.all_types() {
        if ty.primitive().is_none() {
            writer.record(ty);
        }
    }
    for (number, set) in writer.sets.iter().enumerate() {
        let system = set.entries().first().and_then(|entry| entry.system);
        let (url, usual) = (set.url().unwrap_or_default(), system.unwrap_or_default());
        writer.out += &format!("{number} {url} {usual}\n");
        for entry in set.entries() {
            writer.out += entry.code;
            if entry.system != system {
                writer.out += &format!("\t{}", entry.system.unwrap_or_default());
            }
            writer.out += "\n";
        }
        writer.out += "\n";
    }
    writer.out
}

fn name_in<T: PartialEq>(names: &[(T, &'static str)], wanted: T) -> &'static str {
    let found = names.iter().find(|(value, _)| *value == wanted);
    found.expect("each value has a name").1
}

#[derive(Default)]
struct Writer {
    out: String,
    sets: Vec<&'static CodeSet>,
}

impl Writer {
    fn record(&mut self, ty: &'static Type) {
        assert!(
            ty.fields().len() <= MOST_FIELDS,
            "{ty:?} has too many fields"
        );
        self.out += &format!("{} {}", ty.name(), name_in(&KINDS, ty.kind()));
        self.words("", ty.parent().map(Type::name));
        self.invariants(ty.invariants());
        ty.fields().iter().for_each(|field| self.field(field));
        self.out += "\n\n";
    }

    fn field(&mut self, field: &FieldInfo) {
        let &FieldInfo {
            index: _,
            name,
            storage,
            min,
            max,
            choice,
            summary,
            modifier,
            ref variants,
            resources: _,
            only_type: _,
        } = field;
        assert!(storage != Storage::Bare, "{name} cannot be absent");
        self.out += &format!("\n{name}");
        let flags = [
            (field.repeats(), "list"),
            (choice, "choice"),
            (summary, "summary"),
            (modifier, "modifier"),
        ];
        self.words("", flags.iter().filter(|it| it.0).map(|it| it.1));
        self.words("min=", (min > 0).then_some(min));
        let usual_max = if field.repeats() { u32::MAX } else { 1 };
        self.words("max=", (max != usual_max).then_some(max));
        for variant in variants {
            if choice {
                self.out += &format!("\n {}", variant.suffix);
            }
            self.variant(variant);
        }
    }

    fn variant(&mut self, variant: &Variant) {
        let &Variant {
            ty,
            key: _,
            member: _,
            suffix: _,
            extensible,
            ref targets,
            ref profiles,
            value_set,
            codes,
            ref invariants,
        } = variant;
        let is_plain = ty.release().is_none();
        assert!(!is_plain || ty.name() == "string", "a plain {ty:?}");
        self.words("type=", [if is_plain { PLAIN_STRING } else { ty.name() }]);
        let is_closed = ty.primitive().is_some() && !is_plain && !extensible;
        self.words("", is_closed.then_some("no_extensions"));
        self.words("target=", (!targets.is_empty()).then(|| targets.join(",")));
        self.words("profile=", profiles);
        let number = codes.map(|codes| self.number_of(codes));
        self.words("codes=", number);
        let implied = codes.and_then(CodeSet::url);
        self.words("value_set=", value_set.filter(|_| value_set != implied));
        self.invariants(invariants.iter().copied());
    }

    fn number_of(&mut self, codes: &'static CodeSet) -> usize {
        let known = self.sets.iter().position(|set| std::ptr::eq(*set, codes));
        known.unwrap_or_else(|| {
            self.sets.push(codes);
            self.sets.len() - 1
        })
    }

    fn words(&mut self, prefix: &str, values: impl IntoIterator<Item = impl std::fmt::Display>) {
        for value in values {
            self.out += &format!(" {prefix}{value}");
        }
    }

    fn invariants(&mut self, invariants: impl Iterator<Item = &'static Invariant>) {
        let column = |text: &str| {
            let replace = |text: String, (mark, stand_in): (char, &str)| {
                assert!(!text.contains(stand_in), "{text} holds {stand_in}");
                text.replace(mark, stand_in)
            };
            STAND_INS.into_iter().fold(text.to_owned(), replace)
        };
        for invariant in invariants {
            let &Invariant {
                key,
                expr,
                human,
                severity,
            } = invariant;
            let severity = name_in(&SEVERITIES, severity);
            self.out += &format!("\n!{key}\t{severity}\t{}\t{}", column(expr), column(human));
        }
    }
}
