//! What the base and the parents say about one element, and whether a profile only narrows it.

use super::message::{Message, Refusal, refuse};
use super::outline::Outline;
use super::root::Summary;
use super::text::{self, line_of, same};
use crate::derived::literal::Literal;
use crate::derived::narrows::HeldType;
use crate::derived::statement::Constraint;
use crate::profile::Strength;

/// A rule, and the profile that gave it. The base's have no name.
#[derive(Clone, Copy)]
pub(super) struct Stated<T> {
    pub value: T,
    pub by: &'static str,
}

const fn by_base<T>(value: T) -> Stated<T> {
    Stated { value, by: "" }
}

#[derive(Clone, Copy)]
pub struct InheritedElement {
    /// The name of the type that has the element. The root has none.
    pub(super) owner: &'static str,
    pub(super) name: &'static str,
    /// The element's line in its owner's table, or once a type is picked, that variant's.
    pub(super) line: &'static str,
    pub(super) release: &'static str,
    /// The Rust name of the extension whose element this is, if it is one's.
    pub(super) extension: &'static str,
    /// The type in the base.
    pub(super) base: Outline,
    /// The type that it has been narrowed to.
    pub(super) ty: Outline,
    /// The types that a parent has left.
    pub(super) options: Stated<Options>,
    pub(super) repeats: bool,
    pub(super) is_slice: bool,
    pub(super) min: Stated<u32>,
    pub(super) max: Stated<u32>,
    /// The codes of the narrowest required binding.
    pub(super) codes: Stated<&'static str>,
    /// The text that a parent fixes.
    pub(super) text: Stated<&'static str>,
    /// A parent's row that names targets.
    pub(super) targets: Stated<&'static [Constraint]>,
    pub(super) parent: Option<&'static Summary>,
}

#[derive(Clone, Copy)]
pub(super) enum Options {
    All,
    One(&'static Outline),
    Several(&'static [HeldType]),
}

impl InheritedElement {
    pub(super) const fn root(
        base: Outline,
        own: Outline,
        parent: Option<&'static Summary>,
    ) -> Self {
        Self {
            owner: "",
            name: base.name,
            line: "",
            release: base.release,
            extension: if own.is_extension { own.profile } else { "" },
            base,
            ty: own,
            options: by_base(Options::All),
            repeats: false,
            is_slice: false,
            min: by_base(0),
            max: by_base(1),
            codes: by_base(""),
            text: by_base(""),
            targets: by_base(&[]),
            parent,
        }
    }

    pub(super) const fn child(&self, name: &'static str, base: Outline, repeats: bool) -> Self {
        let (index, line) = match line_of(self.ty.fields, name) {
            Some(found) if !self.ty.is_choice() => found,
            _ => (usize::MAX, name),
        };
        let (mut codes, mut bindings) = (base.codes, self.ty.bindings);
        while let [(at, lines), others @ ..] = bindings {
            if *at == index {
                codes = lines;
            }
            bindings = others;
        }
        Self {
            owner: if self.ty.is_choice() {
                self.name
            } else {
                self.ty.name
            },
            name: text::cut(line, b' ').0,
            line,
            release: self.release,
            extension: self.extension,
            repeats,
            min: by_base(text::number(line, "min=", 0)),
            max: by_base(if repeats {
                text::number(line, "max=", u32::MAX)
            } else {
                1
            }),
            codes: by_base(codes),
            ..Self::root(base, base, self.parent)
        }
    }

    pub(super) const fn slice(&self) -> Self {
        Self {
            is_slice: true,
            min: by_base(0),
            ..*self
        }
    }

    pub(super) const fn holding(&self, held: Outline) -> Self {
        let mut element = Self { ty: held, ..*self };
        if self.base.is_choice()
            && !held.is_choice()
            && let Some((_, line)) = line_of(self.base.fields, held.name)
        {
            element.line = line;
        }
        element
    }

    /// Adds what the parents say about the element at `key`.
    pub const fn keyed(&self, key: &str) -> Self {
        self.inheriting(self.parent, key)
    }

    const fn inheriting(&self, parent: Option<&'static Summary>, key: &str) -> Self {
        let Some(parent) = parent else { return *self };
        let mut element = self.inheriting(parent.root.parent, key);
        let (by, mut rows) = (parent.root.outline.profile, parent.rows);
        let mut is_named = self.owner.is_empty() || !parent.root.is_closed || !text::is_name(key);
        while let [row, others @ ..] = rows {
            if row.key.len() == key.len() && same(row.key, key) {
                element = element.inherit(row.constraints, by);
                is_named = true;
            }
            rows = others;
        }
        if !is_named && element.min.value == 0 {
            element.max = Stated { value: 0, by };
        }
        element
    }

    const fn inherit(mut self, row: &'static [Constraint], by: &'static str) -> Self {
        let mut constraints = row;
        while let [constraint, others @ ..] = constraints {
            match constraint {
                Constraint::Min(min) if *min > self.min.value => {
                    self.min = Stated { value: *min, by }
                }
                Constraint::Max(max) if *max < self.max.value => {
                    self.max = Stated { value: *max, by }
                }
                Constraint::Holds(held, _) | Constraint::Types([held]) => {
                    self.options = Stated {
                        value: Options::One(&held.outline),
                        by,
                    }
                }
                Constraint::Types(options) => {
                    self.options = Stated {
                        value: Options::Several(options),
                        by,
                    }
                }
                Constraint::Fixed(Literal::Text(value))
                | Constraint::Pattern(Literal::Text(value)) => self.text = Stated { value, by },
                Constraint::Target(_) => self.targets = Stated { value: row, by },
                _ => {}
            }
            self = self.bound(constraint, by);
            constraints = others;
        }
        match self.options.value {
            Options::One(held) if self.ty.is_choice() => self.holding(*held),
            _ => self,
        }
    }

    const fn bound(mut self, constraint: &Constraint, by: &'static str) -> Self {
        let codes = match constraint {
            Constraint::Holds(held, _) | Constraint::Types([held]) => held.outline.codes,
            Constraint::Binding {
                strength: Strength::Required,
                codes: Some(codes),
                ..
            } => codes.lines,
            _ => "",
        };
        if !codes.is_empty()
            && (self.codes.value.is_empty() || codes.len() < self.codes.value.len())
        {
            self.codes = Stated { value: codes, by };
        }
        self
    }

    /// The FHIR type of the values. A plain Rust type stands for the base's.
    pub const fn outline(&self) -> Outline {
        match self.ty.is_plain() && !self.base.is_choice() {
            true => self.base,
            false => self.ty,
        }
    }

    /// The element once the profile itself has said this.
    pub const fn after(&self, constraint: &Constraint) -> Self {
        match constraint {
            Constraint::Holds(held, _) | Constraint::Types([held]) => self.holding(held.outline),
            _ => *self,
        }
        .bound(constraint, "this profile")
    }

    /// `Observation.subject`, between two pieces of text.
    pub(super) const fn named(&self, before: &[&str], after: &[&str]) -> Message {
        let dot = if self.owner.is_empty() { "" } else { "." };
        let suffix = if self.base.is_choice() && !self.owner.is_empty() {
            "[x]"
        } else {
            ""
        };
        Message::new(before)
            .and(&[self.owner, dot, self.name, suffix])
            .and(after)
    }

    /// `Observation.subject is 1..1 in VitalSigns`
    const fn cardinality(&self, by: &str) -> Message {
        let start = self.named(
            &[if self.is_slice { "this slice of " } else { "" }],
            &[" is "],
        );
        let range = start
            .count(self.min.value)
            .and(&[".."])
            .count(self.max.value);
        range.and(&[" in ", if by.is_empty() { "the base" } else { by }])
    }

    pub(super) const fn allows_min(&self, min: u32) -> Refusal {
        if min > self.max.value {
            return Some(
                self.cardinality(self.max.by)
                    .and(&[", so it cannot have a minimum of "])
                    .count(min),
            );
        }
        if min >= self.min.value {
            return None;
        }
        let message = self
            .cardinality(self.min.by)
            .and(&[", and a profile cannot loosen that: "]);
        Some(match (self.min.value, self.repeats) {
            (1, false) => message.and(&["leave out the `Option`, or write `required`"]),
            (1, true) => message.and(&["write `required`"]),
            (least, _) => message.and(&["write `min = "]).count(least).and(&["`"]),
        })
    }

    pub(super) const fn allows_max(&self, max: u32) -> Refusal {
        if max > self.max.value {
            let message = self.cardinality(self.max.by);
            return Some(
                message
                    .and(&[", and a profile cannot loosen that to a maximum of "])
                    .count(max),
            );
        }
        if max < self.min.value {
            let message = self.cardinality(self.min.by);
            return Some(match max {
                0 => message.and(&[", so it cannot be prohibited"]),
                _ => message
                    .and(&[", so it cannot have a maximum of "])
                    .count(max),
            });
        }
        None
    }

    pub(super) const fn allows_list(&self) -> Refusal {
        if self.repeats && self.max.value > 0 {
            return None;
        }
        let message = self
            .cardinality(self.max.by)
            .and(&[", and a profile cannot loosen that"]);
        Some(message.and(&[if self.max.value > 0 {
            " to a `Vec`: write `T` or `Option<T>`"
        } else {
            ""
        }]))
    }

    pub const fn is_choice(&self) -> Refusal {
        if self.base.is_choice() {
            return None;
        }
        Some(self.named(&[], &[" is not a choice: leave out `choice`, or write `rename` for a field with another name"]))
    }

    /// A field's slice is one of a list.
    pub const fn is_list(&self) -> Refusal {
        if self.repeats {
            return None;
        }
        Some(self.named(&[], &[" does not repeat, and only a list can be sliced"]))
    }

    /// A path may name a slice of a choice too.
    pub const fn can_be_sliced(&self) -> Refusal {
        if self.base.is_choice() {
            None
        } else {
            self.is_list()
        }
    }

    pub const fn has_list(&self, list: &str) -> Refusal {
        if self.ty.is_choice()
            || (!self.ty.is("Resource") && line_of(self.ty.fields, list).is_some())
        {
            return None;
        }
        if self.ty.is_plain() {
            return Some(self.named(
                &[],
                &[" is held in a plain Rust type, which has no extensions"],
            ));
        }
        refuse(&[
            self.ty.name,
            " has no `",
            if same(list, "extension") {
                list
            } else {
                "modifierExtension"
            },
            "`",
        ])
    }

    pub const fn takes_extension(&self, held: Outline) -> Refusal {
        if held.is_extension {
            return self.has_list(held.list());
        }
        refuse(&[
            "`extension` needs a type that derives `FhirExtension`; for an extension's value alone, write `extension = \"URL\"`",
        ])
    }
}
