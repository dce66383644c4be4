//! Whether an element can have a type.

use super::element::{InheritedElement, Options};
use super::message::{Refusal, refuse, require};
use super::outline::{Outline, in_codes};
use super::release;
use super::text::{self, alike, line_of, same};

impl InheritedElement {
    /// Whether a field of the Rust type `held` can hold the element, or some of its values.
    pub const fn has_type(&self, held: Outline) -> Refusal {
        if !held.release.is_empty()
            && !self.release.is_empty()
            && !alike(held.release, self.release)
        {
            if held.is_extension && same(held.release, release::DEFAULT) {
                return Some(release::forgotten(held.profile, self.release));
            }
            if !self.extension.is_empty() && same(self.release, release::DEFAULT) {
                return Some(release::forgotten(self.extension, held.release));
            }
            return refuse(&[
                "this is a type of ",
                held.release,
                ", and the base is of ",
                self.release,
                ": take it from that release's module",
            ]);
        }
        if self.base.is_choice() {
            return if held.is_choice() {
                self.has_variants(held)
            } else {
                self.has_option(held.name)
            };
        }
        if self.base.is("Resource") {
            return if held.is("Resource") {
                None
            } else {
                self.has_option(held.name)
            };
        }
        if !self.is_held_by(held) {
            return Some(
                self.named(
                    &[],
                    &[" is of type ", self.base.name, ", not ", held.shown()],
                )
                .and(&[self.advice(held)]),
            );
        }
        self.has_codes(self.base.codes, held.codes, "")
    }

    const fn is_held_by(&self, held: Outline) -> bool {
        let base = self.base;
        if base.is_plain() {
            return held.is_plain() && same(held.name, base.name);
        }
        if !held.is_plain() {
            return same(held.name, base.name) && held.fields.len() == base.fields.len();
        }
        same(held.name, base.name)
            || (held.is("string") && base.is_text())
            || (held.is("integer unsignedInt") && base.is("positiveInt unsignedInt"))
    }

    const fn advice(&self, held: Outline) -> &'static str {
        if held.is_extension {
            "; for an extension, write `#[fhir(extension)]`"
        } else if self.base.is_plain() && !held.is_plain() {
            "; it has no id or extensions, so it takes a plain Rust type such as `String`"
        } else if self.base.is_primitive() {
            ""
        } else {
            "; a field has the base's type, or a profile of it"
        }
    }

    const fn has_variants(&self, held: Outline) -> Refusal {
        if matches!(self.options.value, Options::All) && same(held.fields, self.base.fields) {
            return None;
        }
        let mut lines = held.fields;
        while !lines.is_empty() {
            let (line, others) = text::cut(lines, b'\n');
            require!(self.has_option(text::cut(line, b' ').0));
            lines = others;
        }
        None
    }

    /// Whether a choice or a `Resource` can be of the type `name`.
    const fn has_option(&self, name: &str) -> Refusal {
        let shown = if name.is_empty() { "a choice" } else { name };
        if !self.base.fields.is_empty() && line_of(self.base.fields, name).is_none() {
            let message = self.named(&[], &[" cannot be ", shown]);
            return Some(match self.base.is_choice() {
                true => message
                    .and(&["; its types are: "])
                    .list(self.base.fields, b'\n', b' '),
                false => message.and(&["; it holds one of the release's resources"]),
            });
        }
        let is_left = match self.options.value {
            Options::All => true,
            Options::One(held) if held.is_choice() || held.is("Resource") => {
                line_of(held.fields, name).is_some()
            }
            Options::One(held) => alike(held.name, name),
            Options::Several(mut options) => loop {
                match options {
                    [held, others @ ..] if !alike(held.outline.name, name) => options = others,
                    _ => break !options.is_empty(),
                }
            },
        };
        if is_left {
            return None;
        }
        Some(self.named(
            &[],
            &[
                " cannot be ",
                shown,
                ": ",
                self.options.by,
                " rules that type out",
            ],
        ))
    }

    /// Whether the required binding has this code.
    pub const fn has_code(&self, code: &str) -> Refusal {
        self.has_code_of(self.codes.value, code, self.codes.by)
    }

    const fn has_code_of(&self, codes: &str, code: &str, by: &str) -> Refusal {
        let dot = if self.owner.is_empty() { "" } else { "." };
        in_codes(
            codes,
            code,
            &[
                self.owner,
                dot,
                self.name,
                if by.is_empty() { "" } else { " in " },
                by,
            ],
        )
    }

    /// Whether all of `lines` are among `codes`.
    pub(super) const fn has_codes(&self, codes: &str, mut lines: &str, by: &str) -> Refusal {
        if codes.is_empty() || same(codes, lines) {
            return None;
        }
        while !lines.is_empty() {
            let (code, others) = text::first_code(lines);
            require!(self.has_code_of(codes, code, by));
            lines = others;
        }
        None
    }
}
