//! Whether what a row says suits its element.

use super::element::InheritedElement;
use super::message::{Refusal, refuse, require};
use super::outline::{Codes, Outline, takes_binding, takes_targets};
use super::text::{self, has_item, same};
use crate::derived::literal::Literal;
use crate::derived::narrows::HeldType;
use crate::derived::statement::{Constraint, Named};
use crate::profile::Strength;

impl InheritedElement {
    pub const fn allows(&self, constraint: &Constraint) -> Refusal {
        match constraint {
            Constraint::Holds(held, repeats) => {
                require!(self.has_type(held.outline));
                if *repeats { self.allows_list() } else { None }
            }
            Constraint::Types(options) => self.allows_types(options),
            Constraint::Extension(Named::Type(held)) if !held.outline.is_extension => {
                self.takes_extension(held.outline)
            }
            Constraint::Extension(Named::Type(held)) => self.has_type(held.outline),
            Constraint::Min(min) => self.allows_min(*min),
            Constraint::Max(max) => self.allows_max(*max),
            Constraint::Slicing(..) => self.can_be_sliced(),
            Constraint::Binding {
                strength,
                codes,
                lacks_system,
                ..
            } => self.allows_binding(*strength, codes, *lacks_system),
            Constraint::Fixed(Literal::Text(ours)) | Constraint::Pattern(Literal::Text(ours))
                if !self.text.value.is_empty() && !same(ours, self.text.value) =>
            {
                Some(self.named(
                    &[],
                    &[
                        " is fixed to \"",
                        self.text.value,
                        "\" in ",
                        self.text.by,
                        ", and a profile cannot change that",
                    ],
                ))
            }
            Constraint::Fixed(value) | Constraint::Pattern(value) => self.allows_value(value),
            Constraint::MinValue(value) | Constraint::MaxValue(value) => self.allows_bound(value),
            Constraint::MaxLength(_) if !self.ty.is_primitive() && !self.ty.is_choice() => {
                Some(self.named(
                    &["`max_length` applies to text, but "],
                    &[" is of type ", self.ty.name],
                ))
            }
            Constraint::Target(target) => self.allows_target(target),
            Constraint::Profile(Named::Type(held)) if held.outline.profile.is_empty() => refuse(&[
                held.outline.shown(),
                " is not a profile: name a struct with `#[fhir(base = …)]`, or a URL",
            ]),
            Constraint::Profile(Named::Type(held)) => self.has_type(held.outline),
            Constraint::Function { argument, .. } => self.allows_argument(*argument),
            _ => None,
        }
    }

    const fn allows_types(&self, all: &[HeldType]) -> Refusal {
        let mut options = all;
        while let [held, others @ ..] = options {
            require!(self.has_type(held.outline));
            if all.len() > 1
                && !self.base.is_choice()
                && !held.outline.profile.is_empty()
                && held.outline.url.is_empty()
            {
                return refuse(&[
                    held.outline.profile,
                    " is one of several profiles here, so it needs a `url` to be named by",
                ]);
            }
            options = others;
        }
        None
    }

    const fn allows_binding(
        &self,
        strength: Strength,
        codes: &Option<Codes>,
        lacks_system: bool,
    ) -> Refusal {
        if !self.ty.is_choice() {
            require!(takes_binding(self.ty));
        }
        if lacks_system && self.ty.is_coded() {
            return refuse(&[
                "the codes of a ",
                self.ty.name,
                " need their system: write `binding(system = \"…\", codes = […])`",
            ]);
        }
        let is_required =
            !self.codes.value.is_empty() || text::word(self.line, "value_set=").is_some();
        if is_required && !matches!(strength, Strength::Required) {
            return Some(self.named(
                &[],
                &[" has a required binding, and a profile cannot weaken it"],
            ));
        }
        match codes {
            Some(codes) => self.has_codes(self.codes.value, codes.lines, self.codes.by),
            None => None,
        }
    }

    const fn allows_value(&self, value: &Literal) -> Refusal {
        let ty = self.ty;
        let (fits, given) = match *value {
            Literal::Json(_) => return None,
            _ if ty.is_choice() => {
                let advice = " has several types; to give it a value, narrow it to one, or pick one with a path such as `value(Quantity)`";
                return Some(self.named(&[], &[advice]));
            }
            Literal::Text(code) if ty.is_text() => return self.has_code(code),
            Literal::Coding { code, .. } if ty.is("Coding") => return self.has_code(code),
            Literal::Text(_) => (false, "a string"),
            Literal::Number(digits) if text::is_whole(digits) => (ty.is_number(), "a number"),
            Literal::Number(_) => (ty.is("decimal"), "a fraction"),
            Literal::Boolean(_) => (ty.is("boolean"), "a boolean"),
            Literal::Coding { .. } => (ty.is("CodeableConcept CodeableReference"), "a coding"),
            Literal::Quantity { .. } => (ty.is_quantity(), "a quantity"),
            Literal::Made(made, _) => {
                let is_alike =
                    (made.is_text() && ty.is_text()) || (made.is_number() && ty.is_number());
                (is_alike || same(made.name, ty.name), made.shown())
            }
        };
        if fits {
            return None;
        }
        Some(self.named(
            &[],
            &[
                " is of type ",
                ty.name,
                ", but this value is ",
                given,
                spelling(ty),
            ],
        ))
    }

    const fn allows_bound(&self, value: &Literal) -> Refusal {
        let ty = self.ty;
        let is_moment = ty.is("date dateTime instant time");
        if !(is_moment || ty.is_number() || ty.is_quantity() || ty.is_choice()) {
            let start = "least and greatest values apply to a number, date, time or quantity, but ";
            return Some(self.named(&[start], &[" is of type ", ty.name]));
        }
        self.allows_value(value)
    }

    const fn allows_target(&self, target: &Named) -> Refusal {
        let line = match (
            self.ty.is_choice(),
            text::line_of(self.base.fields, "Reference"),
        ) {
            (true, Some((_, line))) if self.base.is_choice() => line,
            (true, _) => self.line,
            (false, _) => {
                require!(takes_targets(self.ty));
                self.line
            }
        };
        let Some(name) = type_of(target) else {
            return None;
        };
        if let Some(allowed) = text::word(line, "target=")
            && !has_item(allowed, b',', name)
            && !has_item(allowed, b',', "Resource")
        {
            return Some(
                self.named(&[], &[" cannot refer to ", name, "; its targets are: "])
                    .list(allowed, b',', b','),
            );
        }
        let mut constraints = self.targets.value;
        while let [constraint, others @ ..] = constraints {
            if let Constraint::Target(target) = constraint {
                match type_of(target) {
                    Some(allowed) if !same(allowed, name) && !same(allowed, "Resource") => {}
                    _ => return None,
                }
            }
            constraints = others;
        }
        if self.targets.value.is_empty() {
            return None;
        }
        Some(self.named(
            &[],
            &[
                " cannot refer to ",
                name,
                ": ",
                self.targets.by,
                " rules that target out",
            ],
        ))
    }

    const fn allows_argument(&self, argument: Outline) -> Refusal {
        // A function is not called for a value that its argument cannot hold, so other rules must refuse those.
        let is_narrower = (!argument.profile.is_empty()
            && !same(argument.profile, self.ty.profile))
            || (argument.is_plain()
                && !argument.codes.is_empty()
                && !same(argument.codes, self.codes.value));
        let is_other = !self.ty.is_choice()
            && !self.ty.is("Resource")
            && !argument.is_plain()
            && !same(argument.name, self.ty.name);
        if !is_narrower && !is_other && self.has_type(argument).is_none() {
            return None;
        }
        let taken = if argument.profile.is_empty() {
            argument.shown()
        } else {
            argument.profile
        };
        let ty = if self.ty.profile.is_empty() {
            self.ty.shown()
        } else {
            self.ty.profile
        };
        refuse(&[
            "this rule is given each ",
            ty,
            ", but its function takes ",
            taken,
        ])
    }
}

/// The resource type of a target. That of a URL is not known.
const fn type_of(target: &Named) -> Option<&'static str> {
    match target {
        Named::Type(held) => Some(held.outline.name),
        Named::Text(name) if text::is_name(name) => Some(name),
        Named::Text(_) => None,
    }
}

const fn spelling(ty: Outline) -> &'static str {
    if ty.is_quantity() {
        "; write `quantity(300, \"mm[Hg]\")`, or `Quantity { … }`"
    } else if ty.is_coded() {
        "; write `coding(\"system\", \"code\")`"
    } else if ty.is_text() {
        "; write it in quotes"
    } else if ty.is_primitive() {
        ""
    } else {
        "; write the type's name and its fields, as in `Identifier { system: \"…\" }`"
    }
}
