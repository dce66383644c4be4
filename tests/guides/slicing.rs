//! Slices, by every kind of discriminator.

use super::*;

fn by(kind: &str, path: &str, more: &str) -> String {
    format!("'slicing':{{'discriminator':[{{'type':'{kind}','path':'{path}'}}],{more}}}")
}

const OPEN: &str = "'rules':'open'";
const ONE: &str = "'min':1,'max':'1'";

fn identifiers(systems: &[&str]) -> String {
    let items: Vec<String> = systems
        .iter()
        .map(|system| format!("{{'system':'urn:example:{system}','value':'1'}}"))
        .collect();
    patient(&format!("'identifier':[{}]", items.join(",")))
}

fn two_systems(slicing: &str) -> Validator<R5> {
    rules(&[
        ("Patient.identifier", &by("value", "system", slicing)),
        ("Patient.identifier:a", ONE),
        ("Patient.identifier:a.system", "'fixedUri':'urn:example:a'"),
        ("Patient.identifier:b", "'max':'1'"),
        (
            "Patient.identifier:b.system",
            "'patternUri':'urn:example:b'",
        ),
    ])
}

#[test]
fn each_slice_has_its_own_cardinality() {
    let validator = two_systems(OPEN);
    expect(&validator, &identifiers(&["x", "b", "a"]), &[]);
    expect(
        &validator,
        &identifiers(&["a", "b", "b"]),
        &["error cardinality Patient.identifier :b"],
    );
    let issues = expect(
        &validator,
        &patient(""),
        &["error required Patient.identifier :a"],
    );
    assert_eq!(
        issues[0].message(),
        "needs an item in the slice a, with system \"urn:example:a\""
    );
}

#[test]
fn a_slicing_may_be_closed_ordered_or_open_at_its_end() {
    expect(
        &two_systems("'rules':'closed'"),
        &identifiers(&["a", "x"]),
        &["error slicing Patient.identifier[1]"],
    );
    let ordered = two_systems("'ordered':true,'rules':'open'");
    expect(&ordered, &identifiers(&["x", "a", "x", "b"]), &[]);
    expect(
        &ordered,
        &identifiers(&["b", "a"]),
        &["error slicing Patient.identifier[1]"],
    );
    let at_end = two_systems("'ordered':true,'rules':'openAtEnd'");
    expect(&at_end, &identifiers(&["a", "b", "x"]), &[]);
    expect(
        &at_end,
        &identifiers(&["a", "x", "b"]),
        &["error slicing Patient.identifier[1]"],
    );
}

#[test]
fn an_item_keeps_the_rules_of_its_slice_and_of_the_list_and_each_is_reported_once() {
    let validator = rules(&[
        ("Patient.identifier", &by("value", "system", OPEN)),
        ("Patient.identifier.use", "'min':1"),
        (
            "Patient.identifier:a",
            "'patternIdentifier':{'system':'urn:example:a'}",
        ),
        ("Patient.identifier:a.period", "'min':1"),
    ]);
    let expected = [
        "error required Patient.identifier[0].use :a",
        "error required Patient.identifier[0].period :a",
        "error required Patient.identifier[1].use",
    ];
    expect(&validator, &identifiers(&["a", "x"]), &expected);
}

#[test]
fn an_item_may_not_fit_two_slices() {
    let pattern = |code| format!("'patternCodeableConcept':{}", concept(&[code]));
    let validator = rules(&[
        ("Observation.category", &by("pattern", "$this", OPEN)),
        ("Observation.category:a", &pattern("a")),
        ("Observation.category:b", &pattern("b")),
    ]);
    expect(
        &validator,
        &observation(&format!("'category':[{}]", concept(&["a", "b"]))),
        &["error slicing Observation.category[0]"],
    );
}

#[test]
fn a_discriminator_looks_into_the_slices_on_its_path() {
    let validator = rules(&[
        (
            "Observation.component",
            &by("value", "code.coding.code", "'rules':'closed'"),
        ),
        ("Observation.component:a", ONE),
        (
            "Observation.component:a.code.coding",
            &by("value", "code", OPEN),
        ),
        ("Observation.component:a.code.coding:own", ONE),
        (
            "Observation.component:a.code.coding:own.code",
            "'fixedCode':'a'",
        ),
    ]);
    let with_codes = |codes| observation(&format!("'component':[{{'code':{}}}]", concept(codes)));
    expect(&validator, &with_codes(&["x", "a"]), &[]);
    expect(
        &validator,
        &with_codes(&["x"]),
        &[
            "error slicing Observation.component[0]",
            "error required Observation.component :a",
        ],
    );
}

#[test]
fn slices_by_presence() {
    let validator = rules(&[
        ("Patient.name", &by("exists", "period", OPEN)),
        ("Patient.name:dated", "'max':'1'"),
        ("Patient.name:dated.period", "'min':1"),
        ("Patient.name:undated", ONE),
        ("Patient.name:undated.period", "'max':'0'"),
    ]);
    expect(
        &validator,
        &patient("'name':[{'text':'A'},{'text':'B','period':{'start':'2020'}}]"),
        &[],
    );
    expect(
        &validator,
        &patient("'name':[{'text':'A'},{'text':'B'}]"),
        &["error cardinality Patient.name :undated"],
    );
}

#[test]
fn slices_by_position() {
    let validator = rules(&[
        (
            "Patient.name.given",
            &by("position", "$this", "'rules':'closed'"),
        ),
        ("Patient.name.given:first", ONE),
        ("Patient.name.given:initials", "'maxLength':1"),
    ]);
    expect(
        &validator,
        &patient("'name':[{'given':['Ann','B','C']}]"),
        &[],
    );
    expect(
        &validator,
        &patient("'name':[{'given':['Ann','B','Cy']}]"),
        &["error length Patient.name[0].given[2] :initials"],
    );
}

#[test]
fn slices_by_the_type_or_the_profile_of_a_resource() {
    let active = profile("active", &[("Patient.active", "'min':1")]);
    let sliced = |kind| {
        let rows = [
            ("Bundle.entry", &*by(kind, "resource", OPEN)),
            ("Bundle.entry:patient", ONE),
            (
                "Bundle.entry:patient.resource",
                "'type':[{'code':'Patient','profile':['urn:active']}]",
            ),
        ];
        with(&[active.clone(), profile("p", &rows)])
    };
    let mixed = bundle(&[observation(""), patient("'active':true"), patient("")]);
    expect(&sliced("profile"), &mixed, &[]);
    expect(
        &sliced("type"),
        &mixed,
        &[
            "error required Bundle.entry[2].resource.active :patient",
            "error cardinality Bundle.entry :patient",
        ],
    );
}

#[test]
fn slices_by_an_extension_and_by_a_type_of_a_choice() {
    let validator = rules(&[
        (
            "Patient.name",
            &by(
                "value",
                "extension(`urn:example:kind`).value.ofType(code)",
                OPEN,
            ),
        ),
        ("Patient.name:pen", ONE),
        ("Patient.name:pen.extension:kind", ""),
        (
            "Patient.name:pen.extension:kind.url",
            "'fixedUri':'urn:example:kind'",
        ),
        (
            "Patient.name:pen.extension:kind.valueCode",
            "'fixedCode':'pen'",
        ),
    ]);
    let name = |url, code| {
        patient(&format!(
            "'name':[{{'text':'A','extension':[{{'url':'urn:example:{url}','valueCode':'{code}'}}]}}]"
        ))
    };
    expect(&validator, &name("kind", "pen"), &[]);
    expect(
        &validator,
        &name("kind", "stage"),
        &["error required Patient.name :pen"],
    );
    expect(
        &validator,
        &name("other", "pen"),
        &["error required Patient.name :pen"],
    );
}

#[test]
fn slices_by_what_a_reference_resolves_to() {
    let target = profile("target", &[("Observation.status", "'fixedCode':'amended'")]);
    let rows = [
        (
            "Observation.hasMember",
            &*by("value", "resolve().status", "'rules':'closed'"),
        ),
        (
            "Observation.hasMember:amended",
            "'min':1,'type':[{'code':'Reference','targetProfile':['urn:target']}]",
        ),
    ];
    let validator = with(&[profile("p", &rows), target]);
    let holding = |status| {
        let inner = observation("'id':'m'").replace("final", status);
        observation(&format!(
            "'contained':[{inner}],'hasMember':[{{'reference':'#m'}}]"
        ))
    };
    expect(&validator, &holding("amended"), &[]);
    expect(
        &validator,
        &holding("final"),
        &[
            "error slicing Observation.hasMember[0]",
            "error required Observation.hasMember :amended",
        ],
    );
    let elsewhere = observation("'hasMember':[{'reference':'Observation/1'}]");
    expect(
        &validator,
        &elsewhere,
        &["warning not-checked Observation.hasMember[0]"],
    );
}

#[test]
fn a_discriminator_finds_its_value_in_a_type_profile() {
    let rows = [
        ("Patient.identifier", &*by("value", "system", OPEN)),
        (
            "Patient.identifier:a",
            "'min':1,'type':[{'code':'Identifier','profile':['urn:a']}]",
        ),
    ];
    let validator = with(&[
        profile("p", &rows),
        profile("a", &[("Identifier.system", "'fixedUri':'urn:example:a'")]),
    ]);
    expect(&validator, &identifiers(&["x", "a"]), &[]);
    expect(
        &validator,
        &identifiers(&["x"]),
        &["error required Patient.identifier :a"],
    );
    expect(
        &rules(&rows),
        &identifiers(&["x"]),
        &["warning not-checked Patient.identifier[0]"],
    );
}

#[test]
fn a_child_slices_its_parents_slice_again() {
    let parent = profile(
        "parent",
        &[
            ("Patient.identifier", &by("value", "system", OPEN)),
            ("Patient.identifier:a.system", "'fixedUri':'urn:example:a'"),
        ],
    );
    let rows = [
        ("Patient.identifier:a", &*by("value", "use", OPEN)),
        ("Patient.identifier:a/old", ONE),
        ("Patient.identifier:a/old.use", "'fixedCode':'old'"),
    ];
    let validator = with(&[parent, child_of("urn:parent", "p", &rows)]);
    let old = |system| {
        patient(&format!(
            "'identifier':[{{'use':'old','system':'urn:example:{system}','value':'1'}}]"
        ))
    };
    expect(&validator, &old("a"), &[]);
    expect(
        &validator,
        &old("x"),
        &["error required Patient.identifier :a/old"],
    );
}

#[test]
fn the_default_slice_has_the_items_that_are_in_no_other() {
    let validator = rules(&[
        (
            "Patient.identifier",
            &by("value", "system", "'rules':'closed'"),
        ),
        ("Patient.identifier:a.system", "'fixedUri':'urn:example:a'"),
        ("Patient.identifier:@default.use", "'min':1"),
    ]);
    expect(
        &validator,
        &identifiers(&["a", "x"]),
        &["error required Patient.identifier[1].use :@default"],
    );
}

#[test]
fn with_no_discriminator_an_item_is_in_the_first_slice_whose_rules_it_keeps() {
    let validator = rules(&[
        ("Patient.name", "'slicing':{'rules':'closed'}"),
        ("Patient.name:family.family", "'min':1"),
        ("Patient.name:text.text", "'min':1"),
    ]);
    expect(
        &validator,
        &patient("'name':[{'family':'A','text':'A'},{'text':'B'},{'given':['C']}]"),
        &["error slicing Patient.name[2]"],
    );
}

#[test]
fn elements_with_no_ids_belong_to_the_slice_before_them() {
    let elements = format!(
        "{{'path':'Patient.identifier',{}}},{{'path':'Patient.identifier','sliceName':'a','min':1}},{{'path':'Patient.identifier.system','fixedUri':'urn:example:a'}}",
        by("value", "system", OPEN)
    );
    let text = format!(
        "{{'resourceType':'StructureDefinition','url':'urn:p','type':'Patient','differential':{{'element':[{elements}]}}}}"
    );
    let validator = with(&[json(&text)]);
    expect(&validator, &identifiers(&["x", "a"]), &[]);
    expect(
        &validator,
        &identifiers(&["x"]),
        &["error required Patient.identifier :a"],
    );
}

#[test]
fn a_rule_of_a_slice_is_reported_once_for_an_item_of_a_slice_of_it() {
    let validator = rules(&[
        ("Patient.identifier", &by("value", "system", OPEN)),
        ("Patient.identifier:a.system", "'fixedUri':'urn:example:a'"),
        ("Patient.identifier:a.period", "'min':1"),
        ("Patient.identifier:a", &by("value", "value", OPEN)),
        ("Patient.identifier:a/first.value", "'fixedString':'1'"),
    ]);
    expect(
        &validator,
        &identifiers(&["a", "x"]),
        &["error required Patient.identifier[0].period :a"],
    );
}

#[test]
fn a_slice_that_prohibits_a_discriminator_has_the_items_without_it() {
    let validator = rules(&[
        (
            "Patient.identifier",
            &by("value", "use", "'rules':'closed'"),
        ),
        ("Patient.identifier:old.use", "'fixedCode':'old'"),
        ("Patient.identifier:plain", ONE),
        ("Patient.identifier:plain.use", "'max':'0'"),
    ]);
    expect(
        &validator,
        &patient("'identifier':[{'use':'old','value':'1'},{'value':'2'}]"),
        &[],
    );
    expect(
        &validator,
        &patient("'identifier':[{'use':'old','value':'1'}]"),
        &["error required Patient.identifier :plain"],
    );
}

#[test]
fn slices_by_a_required_binding() {
    let set = json(
        "{'resourceType':'ValueSet','url':'urn:v','compose':{'include':[{'system':'urn:example:s','concept':[{'code':'a'}]}]}}",
    );
    let rows = [
        ("Observation.category", &*by("value", "$this", OPEN)),
        (
            "Observation.category:a",
            "'min':1,'binding':{'strength':'required','valueSet':'urn:v'}",
        ),
    ];
    let category = |code| observation(&format!("'category':[{}]", concept(&[code])));
    let validator = with(&[profile("p", &rows), set]);
    expect(&validator, &category("a"), &[]);
    expect(
        &validator,
        &category("b"),
        &["error required Observation.category :a"],
    );
    expect(
        &rules(&rows),
        &category("b"),
        &["warning not-checked Observation.category[0]"],
    );
}

#[test]
fn slices_by_the_type_of_a_choice_in_each_item() {
    let validator = rules(&[
        (
            "Observation.component",
            &by("type", "value", "'rules':'closed'"),
        ),
        (
            "Observation.component:text.value[x]",
            "'type':[{'code':'string'}],'maxLength':1",
        ),
        (
            "Observation.component:count.valueInteger",
            "'minValueInteger':1",
        ),
    ]);
    let component =
        |value| observation(&format!("'component':[{{'code':{{'text':'b'}},{value}}}]"));
    expect(&validator, &component("'valueInteger':1"), &[]);
    expect(
        &validator,
        &component("'valueString':'ab'"),
        &["error length Observation.component[0].value :text"],
    );
    expect(
        &validator,
        &component("'valueBoolean':true"),
        &["error slicing Observation.component[0]"],
    );
}

#[test]
fn each_type_of_a_sliced_choice_has_its_own_rules() {
    let validator = rules(&[
        (
            "Observation.value[x]",
            &by("type", "$this", "'rules':'closed'"),
        ),
        (
            "Observation.value[x]:text",
            "'type':[{'code':'string'}],'maxLength':1",
        ),
        ("Observation.value[x]:valueQuantity.unit", "'min':1"),
    ]);
    expect(&validator, &observation("'valueString':'a'"), &[]);
    expect(
        &validator,
        &observation("'valueString':'ab'"),
        &["error length Observation.value :text"],
    );
    expect(
        &validator,
        &observation("'valueQuantity':{'value':1}"),
        &["error required Observation.value.unit :valueQuantity"],
    );
    expect(
        &validator,
        &observation("'valueBoolean':true"),
        &["error slicing Observation.value"],
    );
}

#[test]
fn slices_by_the_type_that_a_reference_names_need_no_target() {
    let validator = rules(&[
        (
            "Observation.performer",
            &by("type", "$this.resolve()", OPEN),
        ),
        (
            "Observation.performer:own",
            "'min':1,'type':[{'code':'Reference','targetProfile':['http://hl7.org/fhir/StructureDefinition/Patient']}]",
        ),
    ]);
    expect(
        &validator,
        &observation("'performer':[{'reference':'Patient/1'}]"),
        &[],
    );
    expect(
        &validator,
        &observation("'performer':[{'reference':'Organization/1'}]"),
        &["error required Observation.performer :own"],
    );
}

#[test]
fn an_item_must_pass_every_discriminator() {
    let both = "'slicing':{'discriminator':[{'type':'value','path':'system'},{'type':'exists','path':'period'}],'rules':'open'}";
    let validator = rules(&[
        ("Patient.identifier", both),
        ("Patient.identifier:a", ONE),
        ("Patient.identifier:a.system", "'fixedUri':'urn:example:a'"),
        ("Patient.identifier:a.period", "'min':1"),
    ]);
    expect(
        &validator,
        &identifiers(&["a"]),
        &["error required Patient.identifier :a"],
    );
    expect(
        &validator,
        &identifiers(&["a"]).replace("'value'", "'period':{'end':'2020'},'value'"),
        &[],
    );
}

#[test]
fn a_list_may_have_many_slices() {
    let ids: Vec<_> = (0..40)
        .map(|n| {
            (
                format!("Patient.identifier:s{n}"),
                format!("'max':'1','patternIdentifier':{{'system':'urn:example:{n}'}}"),
            )
        })
        .collect();
    let slicing = by("pattern", "$this", OPEN);
    let rows: Vec<_> = [("Patient.identifier", &*slicing)]
        .into_iter()
        .chain(ids.iter().map(|(id, row)| (&**id, &**row)))
        .collect();
    expect(
        &rules(&rows),
        &identifiers(&["0", "39", "39"]),
        &["error cardinality Patient.identifier :s39"],
    );
}
