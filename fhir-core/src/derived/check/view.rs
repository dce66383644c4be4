//! Whether the paths of a derived view name what its resource `T` has, and give what its fields can hold.
//!
//! Paths have the form that [`Name::inputs`] describes. What cannot be told here is left to the first use.

use super::message::{Message, Refusal, refuse};
use super::names::{Name, field, is_json_key, misnamed, type_at, variant};
use super::outline::Outline;
use super::text::{alike, has_item, line_of, same, word};
use crate::model::{PrimitiveKind, Value};

const INTEGERS: &str = "integer positiveInt unsignedInt";

pub const fn is_one_resource<T: Value>() -> Refusal {
    if Outline::of::<T>().is("Resource") {
        return refuse(&["a view is of one type of resource, such as `Observation`"]);
    }
    None
}

/// `notes` has a message for each spelling of each name.
pub const fn has_names<T: Value>(names: &[Name], notes: &[&str]) -> Refusal {
    if let place @ 1.. = misnamed::<T, T>(names) {
        return refuse(&[notes[place - 1]]);
    }
    let mut left = names;
    while let [Name { inputs, spellings }, others @ ..] = left {
        if let Some(ty) = type_at::<T>(inputs)
            && field(ty, spellings[0]).is_none()
            && is_json_key(ty, spellings[0])
        {
            return refuse(&[
                "`",
                spellings[0],
                "` is a key of JSON: FHIRPath names the choice and picks a type, as in `value.ofType(Quantity)`",
            ]);
        }
        left = others;
    }
    None
}

/// Whether `ofType(picked)` can find anything in a choice.
pub const fn has_type<T: Value>(inputs: &str, picked: &str) -> Refusal {
    // These pick other types than their own.
    const WIDER: &str =
        "Quantity Element DataType BackboneElement BackboneType String Integer Long DateTime";
    match type_at::<T>(inputs) {
        Some(ty)
            if ty.is_choice()
                && variant(ty, picked).is_none()
                && !has_item(WIDER, b' ', picked) =>
        {
            let message =
                Message::new(&["`", picked, "` is not a type of this choice, which has: "]);
            Some(message.list(ty.fields, b'\n', b' '))
        }
        _ => None,
    }
}

/// Whether the Reference `element` of what `owner` leads to may point to a `target`.
pub const fn has_target<T: Value>(owner: &str, element: &str, target: &str) -> Refusal {
    if let Some(ty) = type_at::<T>(owner)
        && !ty.is_choice()
        && let Some((_, line)) = line_of(ty.fields, element)
        && let Some(targets) = word(line, "target=")
        && !has_item(targets, b',', target)
        && !has_item(targets, b',', "Resource")
    {
        let message = Message::new(&["`", element, "` cannot refer to `", target, "`, only to: "]);
        return Some(message.list(targets, b',', b' '));
    }
    None
}

/// Whether what `paths` lead to, or else a value of the System type `computed`, may be a Boolean.
pub const fn is_filter<T: Value>(paths: &str, computed: &str) -> Refusal {
    match (type_at::<T>(paths), primitive_for(computed)) {
        (Some(Outline { name, .. }), _) | (_, Some(name))
            if !name.is_empty() && !same(name, "boolean") =>
        {
            refuse(&[
                "a filter must give true or false, not ",
                name,
                ": compare it, or add `.exists()`",
            ])
        }
        _ => None,
    }
}

/// Whether a field whose values are `held` can take what `paths` lead to, or else a value of the System type `computed`.
pub const fn fits<T: Value>(paths: &str, computed: &str, held: Outline) -> Refusal {
    if held.is_choice() {
        return refuse(&[
            "a column has one type: give each type of a choice a field of its own, with `ofType`",
        ]);
    }
    if !held.is_primitive() && !same(held.release, T::RELEASE) {
        return refuse(&[
            "this is the ",
            held.name,
            " of ",
            held.release,
            ", but the resource is of ",
            T::RELEASE,
        ]);
    }
    let given = match type_at::<T>(paths) {
        Some(ty) if ty.is_choice() => {
            let message =
                Message::new(&["the path gives a choice: pick one of its types with `ofType`: "]);
            return Some(message.list(ty.fields, b'\n', b' '));
        }
        Some(ty) if !ty.is("Resource") => ty,
        _ => match primitive_for(computed) {
            Some(name) => Outline { name, ..held },
            None => return None,
        },
    };
    if holds(held, given) {
        return None;
    }
    let message = Message::new(&[
        "the path gives ",
        given.name,
        ", which a field of the FHIR type ",
        held.name,
    ]);
    Some(message.and(&[" cannot hold: "]).and(&advice(given)))
}

/// The primitive that has the name of a System type, but for its case.
const fn primitive_for(system: &str) -> Option<&'static str> {
    let wanted = if same(system, "Long") {
        "integer64"
    } else {
        system
    };
    let mut kinds = PrimitiveKind::ALL.as_slice();
    while let [kind, others @ ..] = kinds {
        if alike(kind.name(), wanted) {
            return Some(kind.name());
        }
        kinds = others;
    }
    None
}

/// Whether every value of `given` has the form of one of `held`. Text holds a date as it is written.
const fn holds(held: Outline, given: Outline) -> bool {
    match () {
        () if same(held.name, given.name) => true,
        () if held.is("decimal") => given.is_number(),
        () if held.is_number() => given.is(INTEGERS),
        () if held.is("dateTime") => given.is("date instant"),
        () if held.is("boolean date instant time") => false,
        () if held.is_text() => given.is_text(),
        () => held.is("Quantity") && given.is_quantity(),
    }
}

const fn advice(given: Outline) -> [&'static str; 3] {
    let rust = match () {
        () if given.is("boolean") => "bool",
        () if given.is(INTEGERS) => "i32",
        () if given.is("integer64") => "i64",
        () if given.is("decimal") => "Decimal",
        () if given.is("date") => "Date",
        () if given.is("dateTime instant") => "DateTime",
        () if given.is("time") => "Time",
        () if given.is_text() => "String",
        () => {
            return [
                "go on to a primitive in it, or give the field the type ",
                given.name,
                "",
            ];
        }
    };
    ["use `", rust, "`"]
}
