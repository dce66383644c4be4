//! Seeded properties of values that are generated from the tables, for every type of every release.

mod generator;
mod patches;
mod tree;
mod untyped;
mod xml;

use fastrand::Rng;
use fhir_core::unstable::json::{Mode, read_node, to_json};
use fhir_resources::__private::{Owned, ReleaseTable, Type};
use fhir_resources::prelude::*;
use fhir_resources::{Limits, R4, R4B, R6Ballot3, Release, Report};
use serde::Serialize;
use serde::de::DeserializeOwned;

use generator::Generator;
use tree::Json;

const SEEDS: u64 = 4;

/// Calls `check` with some values of each type that `wanted` picks.
fn for_each(
    release: &'static ReleaseTable,
    wanted: fn(&Type) -> bool,
    mut check: impl FnMut(&'static Type, Json, &mut Rng),
) {
    let types = release
        .all_types()
        .into_iter()
        .filter(|ty| !ty.is_abstract() && ty.primitive().is_none() && wanted(ty));
    let mut count = 0;
    for (index, ty) in types.enumerate() {
        for seed in 0..SEEDS {
            let mut generator = Generator::new(index as u64 * SEEDS + seed);
            let value = generator.object(ty, 0);
            check(ty, value, &mut generator.rng);
            count += 1;
        }
    }
    assert!(count >= 10 * SEEDS);
}

fn for_every_type(mut check: impl FnMut(&'static Type, Json, &mut Rng)) {
    for release in [
        table::<R5>(),
        table::<R4>(),
        table::<R4B>(),
        table::<R6Ballot3>(),
        table::<fhir_resources::untyped::R5>(),
    ] {
        for_each(release, |_| true, &mut check);
    }
}

fn table<R: Release>() -> &'static ReleaseTable {
    R::table()
}

fn read(
    ty: &'static Type,
    text: &str,
    mode: Mode,
) -> Result<(Owned, Report), fhir_resources::ReadError> {
    let mut value = Owned::blank(ty);
    read_node(value.node_mut(), text, mode, &Limits::default(), None).map(|report| (value, report))
}

#[test]
fn reading_then_writing_is_the_identity() {
    for_every_type(|ty, value, _| {
        let text = value.compact();
        let (read, _) =
            read(ty, &text, Mode::Strict).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(to_json(read.node()), text);
        assert_eq!(to_json(read.clone().node()), text);
    });
}

#[test]
fn the_order_of_keys_white_space_and_escapes_change_nothing() {
    for_every_type(|ty, value, rng| {
        let text = value.respelled(rng);
        let (read, _) =
            read(ty, &text, Mode::Strict).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert_eq!(to_json(read.node()), value.compact(), "{text}");
    });
}

#[test]
fn lenient_reading_reports_all_that_it_drops() {
    let mut refusals = 0;
    for_every_type(|ty, mut value, rng| {
        for _ in 0..rng.usize(1..4) {
            value.damage(rng);
        }
        let text = value.compact();
        let strict = read(ty, &text, Mode::Strict);
        let Ok((kept, report)) = read(ty, &text, Mode::Lenient) else {
            assert!(
                strict
                    .unwrap_err()
                    .issues()
                    .iter()
                    .any(|issue| issue.rule() == "resource-type"),
                "{text}"
            );
            return;
        };
        assert_eq!(strict.is_ok(), report.is_empty(), "{text}");
        refusals += usize::from(strict.is_err());
        let written = to_json(kept.node());
        assert!(
            read(ty, &written, Mode::Strict).is_ok(),
            "{text}\n{written}"
        );
        let offsets: Vec<usize> = report
            .issues()
            .iter()
            .map(|issue| issue.location().unwrap().offset)
            .collect();
        let (must_stay, all) = value.leaves(&offsets);
        let mut left = Json::leaves_of_text(&written);
        assert!(
            left.iter().all(|leaf| all.contains(leaf)),
            "a value was invented: {text}\n{written}"
        );
        for leaf in must_stay {
            let at = left.iter().position(|kept| *kept == leaf);
            left.swap_remove(at.unwrap_or_else(|| {
                panic!("{leaf} was dropped in silence: {text}\n{written}\n{report}")
            }));
        }
    });
    assert!(refusals > 100);
}

fn serde_agrees<R: Release<Resource: Serialize + DeserializeOwned + PartialEq>>() {
    for_each(table::<R>(), Type::is_resource, |_, mut value, rng| {
        let text = value.respelled(rng);
        let ours = R::Resource::from_json(&text).unwrap();
        assert_eq!(serde_json::from_str::<R::Resource>(&text).unwrap(), ours);
        assert_eq!(
            serde_json::to_string(&ours).unwrap(),
            value.compact().replace("\\u0008", "\\b")
        );
        value.damage(rng);
        let text = value.compact();
        assert_eq!(
            serde_json::from_str::<R::Resource>(&text).ok(),
            R::Resource::from_json(&text).ok()
        );
    });
}

#[test]
fn the_serde_bridge_agrees_with_from_json() {
    serde_agrees::<R5>();
    serde_agrees::<R4>();
}

#[test]
fn a_value_and_its_text_get_the_same_verdict() {
    for_each(table::<R5>(), Type::is_resource, |_, value, _| {
        let text = value.compact();
        let rules = |report: Report| -> Vec<String> {
            let mut rules: Vec<String> = report
                .into_iter()
                .map(|issue| format!("{} {}", issue.rule(), issue.path()))
                .collect();
            rules.sort();
            rules
        };
        let of_value = fhir_resources::r5::Resource::from_json(&text)
            .unwrap()
            .validate();
        assert_eq!(
            rules(of_value),
            rules(fhir_resources::r5::Validator::new().validate_json(&text)),
            "{text}"
        );
    });
}
