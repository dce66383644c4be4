use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, HumanName, Observation, Patient, Resource};
use fhir_resources::{OtherResource, r4};

use crate::{XMLNS, json_of, named, patient};

#[test]
fn ids_and_urls_are_attributes_but_a_resources_id_is_an_element() {
    let xml = patient(concat!(
        r#"<id value="a"/><name id="n"><given id="g"/><given value="Ann">"#,
        r#"<extension id="e" url="urn:x:y"><valueBoolean value="true"/></extension></given></name>"#,
    ));
    let read = Patient::from_xml(&xml).unwrap();
    assert_eq!(
        read.to_json(),
        concat!(
            r#"{"resourceType":"Patient","id":"a","name":[{"id":"n","given":[null,"Ann"],"_given":"#,
            r#"[{"id":"g"},{"extension":[{"id":"e","url":"urn:x:y","valueBoolean":true}]}]}]}"#,
        )
    );
    assert_eq!(read.to_xml().unwrap(), xml);
    let in_r4 = r4::Patient::from_xml(&xml).unwrap();
    assert_eq!(in_r4.to_xml().unwrap(), xml);
}

#[test]
fn a_list_with_no_values_has_only_its_second_array_in_json() {
    let json = json_of(r#"<name><given id="a"/><given id="b"/></name>"#);
    assert_eq!(json, r#""name":[{"_given":[{"id":"a"},{"id":"b"}]}]"#);
}

#[test]
fn a_decimal_keeps_its_digits() {
    for digits in ["4.500", "1e-22", "-0.0", "12345678901234567890.123456789"] {
        let xml = format!(
            r#"<Observation {XMLNS}><valueQuantity><value value="{digits}"/></valueQuantity></Observation>"#
        );
        let read = Observation::from_xml(&xml).unwrap();
        assert!(read.to_json().contains(&format!(":{digits}}}")));
        assert_eq!(read.to_xml().unwrap(), xml);
    }
}

#[test]
fn an_integer_loses_only_a_plus_sign() {
    let json = json_of(r#"<multipleBirthInteger value="+2"/>"#);
    assert_eq!(json, r#""multipleBirthInteger":2"#);
}

#[test]
fn a_line_end_in_an_attribute_survives_only_as_a_reference() {
    let name = |text: &str| format!(r#"<name><text value="{text}"/></name>"#);
    assert_eq!(
        json_of(&name("a\r\nb\tc&#xD;&#10;&#9;&lt;&amp;lt;&#x1F600;")),
        r#""name":[{"text":"a b c\r\n\t<&lt;😀"}]"#
    );
    let xml = patient(&name("&#13;&#10;&#9;&quot;&amp;&lt;&gt;'"));
    assert_eq!(Patient::from_xml(&xml).unwrap().to_xml().unwrap(), xml);
}

#[test]
fn pretty_output_indents_each_element() {
    let xml = format!(
        "<Bundle {XMLNS}>\n  <entry>\n    <resource>\n      <Patient>\n        <active value=\"true\"/>\n      \
         </Patient>\n    </resource>\n  </entry>\n</Bundle>"
    );
    let read = Resource::from_xml(&xml).unwrap();
    assert_eq!(read.to_xml_pretty().unwrap(), xml);
}

#[test]
fn a_datatype_has_its_types_name_or_an_elements() {
    let xml = |root: &str| format!(r#"<{root} {XMLNS}><text value="A"/></{root}>"#);
    let name = HumanName::from_xml(&xml("name")).unwrap();
    assert_eq!(name.to_xml().unwrap(), xml("HumanName"));
    assert_eq!(HumanName::from_xml(&xml("HumanName")).unwrap(), name);
    assert!(HumanName::from_xml(&xml("Address")).is_err());
}

#[test]
fn what_xml_cannot_hold_is_an_error_with_its_path() {
    let json = r#"{"resourceType":"Patient","contained":[{"resourceType":"Parcel"}],
        "name":[{"id":"\uffff","given":["a","b\u0000"]}]}"#;
    let value = Patient::from_json(json).unwrap();
    assert_eq!(
        named(value.to_xml().unwrap_err().issues()),
        [
            "unknown-resource Patient.contained[0]",
            "control-character Patient.name[0].id",
            "control-character Patient.name[0].given[1]",
        ]
    );
    let mut written = Vec::new();
    assert!(value.to_xml_writer(&mut written).is_err() && written.is_empty());
}

#[test]
fn a_resource_of_an_unknown_type_is_never_kept_in_part() {
    let parcel = format!(r#"<Parcel {XMLNS}><id value="p"/><weight value="1"/></Parcel>"#);
    let xml = format!(
        r#"<Bundle {XMLNS}><type value="collection"/><entry><fullUrl value="urn:oid:1.2"/><resource>{parcel}</resource></entry></Bundle>"#
    );
    let expected = ["unknown-resource Bundle.entry[0].resource"];
    assert_eq!(
        named(Bundle::from_xml(&xml).unwrap_err().issues()),
        expected
    );
    let (resource, report) = fhir_resources::r5::Validator::new().read_xml(&xml);
    assert_eq!(
        (resource, named(report.errors())),
        (None, expected.map(String::from).into())
    );
    assert!(Resource::from_xml_lenient(&parcel).is_err());
    let held = Resource::Other(OtherResource::new(&Patient::default()).into());
    assert!(held.to_xml().is_err());
}
