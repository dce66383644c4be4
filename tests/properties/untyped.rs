//! A value without its Rust type is read, judged and written as the struct is.

use fhir_resources::prelude::*;
use fhir_resources::{R4, R4B, R6Ballot3, Release, Validator, untyped};

use crate::{for_each, table};

fn answers<R: Release>(text: &str) -> impl std::fmt::Debug + use<R> {
    let report = Validator::<R>::new().validate_json(text);
    let written = R::Resource::from_json_lenient(text)
        .ok()
        .map(|(kept, dropped)| {
            let xml = kept.clone().to_xml().ok();
            let judged = xml
                .as_ref()
                .map(|xml| Validator::<R>::new().validate_xml(xml).to_string());
            (kept.to_json(), dropped.to_string(), xml, judged)
        });
    (report.to_outcome::<R>().to_json(), written)
}

fn compare<Typed: Release, Untyped: Release>() {
    for_each(
        table::<Typed>(),
        |ty| ty.is_resource(),
        |_, mut value, rng| {
            for _ in 0..rng.usize(..3) {
                value.damage(rng);
            }
            let text = value.respelled(rng);
            let [typed, untyped] = [
                format!("{:?}", answers::<Typed>(&text)),
                format!("{:?}", answers::<Untyped>(&text)),
            ];
            assert_eq!(typed, untyped, "{text}");
        },
    );
}

#[test]
fn both_kinds_of_value_give_the_same_answers() {
    compare::<R5, untyped::R5>();
    compare::<R4, untyped::R4>();
    compare::<R4B, untyped::R4B>();
    compare::<R6Ballot3, untyped::R6Ballot3>();
}
