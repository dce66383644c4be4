//! Applying `diff(a, b)` to `a` gives `b`.

use fastrand::Rng;
use fhir_core::unstable::json::Mode;
use fhir_core::unstable::{diff, patch};
use fhir_resources::__private::{NodeMut, Owned, Type, equal};
use fhir_resources::prelude::*;
use fhir_resources::{JsonPatch, Limits, R4, Release};

use crate::generator::Generator;
use crate::{for_each, for_every_type, read, table};

/// A value with another of its type, and with a near copy of itself, each in both orders.
fn pairs(ty: &'static Type, text: &str, rng: &mut Rng) -> [(Owned, Owned); 4] {
    let other = Generator::new(rng.u64(..)).object(ty, 0).compact();
    let [value, other] = [text, &other].map(|text| read(ty, text, Mode::Strict).unwrap().0);
    let mut near = value.clone();
    disturb(near.node_mut(), rng);
    [
        (value.clone(), other.clone()),
        (other, value.clone()),
        (value.clone(), near.clone()),
        (near, value),
    ]
}

/// Drops and reorders some values at every depth.
fn disturb(mut node: NodeMut<'_>, rng: &mut Rng) {
    let present: Vec<usize> = node.as_node().fields().map(|it| it.0.index).collect();
    let may_lose = node.ty().primitive().is_none();
    for index in present {
        let values = node.field(index).unwrap();
        values.swap(0, rng.usize(..values.count()));
        values.retain(|_, _| !may_lose || rng.usize(..6) != 0);
        for at in 0..values.count() {
            disturb(values.get_mut(at).unwrap(), rng);
        }
    }
}

#[test]
fn a_fhirpath_diff_turns_the_first_value_into_the_second() {
    let mut operations = 0;
    for_every_type(|ty, value, rng| {
        for (from, to) in pairs(ty, &value.compact(), rng) {
            let mut changes = Owned::blank(ty.release().unwrap().resource("Parameters").unwrap());
            diff(from.node(), to.node(), changes.node_mut()).unwrap();
            operations += changes.node().all("parameter").count();
            let result = patch::patched(changes.node(), from.node(), &Limits::default());
            let result = result.unwrap_or_else(|error| panic!("{error}\n{from:?}\n{to:?}"));
            assert!(
                equal(result.node(), to.node()),
                "{from:?}\n{to:?}\n{result:?}"
            );
        }
    });
    assert!(operations > 1000);
}

fn json_diffs_apply<R: Release<Resource: PartialEq>>() {
    for_each(table::<R>(), Type::is_resource, |ty, value, rng| {
        let typed = |value: Owned| {
            R::Resource::from_json(&fhir_core::unstable::json::to_json(value.node())).unwrap()
        };
        for (from, to) in pairs(ty, &value.compact(), rng) {
            let (mut from, to) = (typed(from), typed(to));
            let text = JsonPatch::diff(&from, &to).unwrap().to_string();
            JsonPatch::parse(&text).unwrap().apply(&mut from).unwrap();
            assert_eq!(from, to);
        }
    });
}

#[test]
fn a_json_diff_turns_the_first_resource_into_the_second() {
    json_diffs_apply::<R5>();
    json_diffs_apply::<R4>();
}
