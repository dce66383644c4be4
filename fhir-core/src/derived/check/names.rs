//! Whether the names in an invariant are those of elements.
//!
//! The derive turns an expression into paths of steps, each followed by `/`. A step is an element's
//! name, or `:` and the type that is picked. What cannot be told here is left to the first use.

use std::marker::PhantomData;

use super::at::At;
use super::outline::Outline;
use super::text::{after, alike, cut, same};
use crate::model::{Parts, Value};

/// One name in an expression.
pub struct Name {
    /// The paths to what it is looked up in, each ending in `|`. One that starts with `%` starts at the resource.
    pub inputs: &'static str,
    /// Its own step, and then those of the names that may have been meant.
    pub spellings: &'static [&'static str],
}

/// Of several ways, the greatest stands.
#[derive(Clone, Copy)]
enum Verdict {
    Missing,
    /// The type that a path leads to, which an empty name asks for.
    At(Outline),
    Unknown,
    Found,
}

impl Verdict {
    const fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Found, _) | (_, Self::Found) => Self::Found,
            (Self::Missing, only) | (only, Self::Missing) => only,
            (Self::At(one), Self::At(other)) if same(one.name, other.name) => self,
            _ => Self::Unknown,
        }
    }
}

impl<T: Value, E> At<T, E> {
    /// See [`misnamed`].
    pub const fn misnamed(&self, names: &[Name]) -> usize {
        misnamed::<T, T>(names)
    }

    pub const fn misnamed_within<R: Value, F>(&self, _root: &At<R, F>, names: &[Name]) -> usize {
        misnamed::<T, R>(names)
    }
}

/// 0 if each name is one that its input may have, in an invariant on `T` within the resource `R`.
/// Otherwise the place, from 1 and among the spellings of all names, of the best one for the first that is not.
pub const fn misnamed<T: Value, R: Value>(mut names: &[Name]) -> usize {
    let mut passed = 1;
    while let [Name { inputs, spellings }, others @ ..] = names {
        if let Verdict::Missing = in_inputs::<T, R>(inputs, spellings[0]) {
            let mut index = 1;
            while index < spellings.len() {
                if let Verdict::Found = in_inputs::<T, R>(inputs, spellings[index]) {
                    return passed + index;
                }
                index += 1;
            }
            return passed;
        }
        (names, passed) = (others, passed + spellings.len());
    }
    0
}

/// The one type that all of `paths` lead to from a resource `T`, if that can be told.
pub(super) const fn type_at<T: Value>(paths: &str) -> Option<Outline> {
    match in_inputs::<T, T>(paths, "") {
        Verdict::At(ty) => Some(ty),
        _ => None,
    }
}

const fn in_inputs<T: Value, R: Value>(mut inputs: &str, name: &str) -> Verdict {
    let mut verdict = Verdict::Missing;
    while !inputs.is_empty() {
        let (path, others) = cut(inputs, b'|');
        verdict = verdict.or(match after(path, "%") {
            Some(path) => follow::<R>(path, name),
            None => follow::<T>(path, name),
        });
        inputs = others;
    }
    verdict
}

/// Whether what `path` leads to from a `T` has the element `name`. A mistake in the path is its own name's.
const fn follow<T: Value>(path: &str, name: &str) -> Verdict {
    let (ty, (step, rest)) = (Outline::of::<T>(), cut(path, b'/'));
    if path.is_empty() && name.is_empty() {
        return Verdict::At(ty);
    }
    if let Some(picked) = after(step, ":") {
        return match (ty.is_choice() || ty.is("Resource"), variant(ty, picked)) {
            (true, Some(index)) => into_part(T::parts, index, rest, name),
            (false, _) if same(ty.name, picked) => follow::<T>(rest, name),
            _ => Verdict::Unknown,
        };
    }
    if ty.is_choice() {
        return in_any_part(T::parts, path, name);
    }
    let wanted = if path.is_empty() { name } else { step };
    match (field(ty, wanted), path.is_empty()) {
        _ if ty.is("Resource DomainResource") => Verdict::Unknown,
        (Some(_), true) => Verdict::Found,
        (Some(index), false) => into_part(T::parts, index, rest, name),
        (None, true) if ty.is_primitive() && is_of_any_primitive(name) => Verdict::Found,
        (None, true) if !is_json_key(ty, name) => Verdict::Missing,
        (None, _) => Verdict::Unknown,
    }
}

const fn is_of_any_primitive(name: &str) -> bool {
    same(name, "value") || same(name, "id") || same(name, "extension")
}

pub(super) const fn field(ty: Outline, name: &str) -> Option<usize> {
    let (mut lines, mut index) = (ty.fields, 0);
    while !lines.is_empty() {
        if let Some(rest) = after(lines, name)
            && matches!(rest.as_bytes(), [] | [b' ' | b'\n', ..])
        {
            return Some(index);
        }
        (lines, index) = (super::text::other_lines(lines), index + 1);
    }
    None
}

pub(super) const fn variant(ty: Outline, name: &str) -> Option<usize> {
    let (mut lines, mut index) = (ty.fields, 0);
    while !lines.is_empty() {
        let (line, others) = cut(lines, b'\n');
        if alike(cut(line, b' ').0, name) {
            return Some(index);
        }
        (lines, index) = (others, index + 1);
    }
    None
}

/// Whether a name looks like `valueQuantity`, which a profile's invariant may use.
pub(super) const fn is_json_key(ty: Outline, name: &str) -> bool {
    let mut lines = ty.fields;
    while !lines.is_empty() {
        let (line, others) = cut(lines, b'\n');
        if let Some(suffix) = after(name, cut(line, b' ').0)
            && matches!(suffix.as_bytes(), [b'A'..=b'Z', ..])
            && super::text::word(line, "choice").is_some()
        {
            return true;
        }
        lines = others;
    }
    false
}

const fn into_part<P: Parts>(
    _: fn() -> PhantomData<P>,
    index: usize,
    path: &str,
    name: &str,
) -> Verdict {
    part::<P>(index, path, name)
}

/// A choice has what any of its types has. A path through it counts only for those that have its first step.
const fn in_any_part<P: Parts>(_: fn() -> PhantomData<P>, path: &str, name: &str) -> Verdict {
    let (mut verdict, mut index) = (None, 0);
    while index < P::COUNT {
        let leads_on = path.is_empty()
            || matches!(
                part::<P>(index, "", cut(path, b'/').0),
                Verdict::Found | Verdict::Unknown
            );
        if leads_on {
            verdict = match (part::<P>(index, path, name), verdict) {
                (Verdict::Found, _) => return Verdict::Found,
                (found, Some(before)) => Some(found.or(before)),
                (found, None) => Some(found),
            };
        }
        index += 1;
    }
    match verdict {
        Some(verdict) => verdict,
        None => Verdict::Unknown,
    }
}

const fn part<P: Parts>(mut index: usize, path: &str, name: &str) -> Verdict {
    if P::IS_LEAF {
        return follow::<P::Leaf>(path, name);
    }
    macro_rules! branches {
        ($($branch:ident)*) => {$(
            index = match index.checked_sub(<P::$branch>::COUNT) {
                Some(later) => later,
                None => return part::<P::$branch>(index, path, name),
            };
        )*};
    }
    branches!(P0 P1 P2 P3 P4 P5 P6 P7);
    let _ = index;
    Verdict::Unknown
}
