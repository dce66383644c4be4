use fhir_resources::prelude::*;
use fhir_resources::r5::{Patient, Validator};

use crate::{XMLNS, errors, named, patient};

#[derive(Debug, PartialEq, FhirCode)]
enum Size {
    Small,
    Large,
}

#[derive(Debug, PartialEq, FhirElement)]
struct Tube {
    id: Option<String>,
    size: Size,
}

#[derive(Debug, PartialEq, FhirResource)]
struct Shipment {
    id: Option<String>,
    is_frozen: bool,
    counts: Vec<u32>,
    tube: Vec<Tube>,
}

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/born")]
struct Born {
    birth_date: Date,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn shipment(content: &str) -> String {
    format!("<Shipment {XMLNS}>{content}</Shipment>")
}

#[test]
fn an_authors_resource_has_xml() {
    let xml = shipment(
        r#"<id value="s"/><isFrozen value="true"/><counts value="1"/><counts value="2"/><tube id="t"><size value="large"/></tube>"#,
    );
    let read = Shipment::from_xml(&xml).unwrap();
    assert_eq!(
        (&read.counts[..], &read.tube[0].size),
        (&[1, 2][..], &Size::Large)
    );
    assert_eq!(read.to_xml().unwrap(), xml);
}

#[test]
fn a_plain_field_is_never_invented() {
    for (content, expected) in [
        ("", "required Shipment.isFrozen"),
        ("<isFrozen/>", "empty Shipment.isFrozen"),
        (r#"<isFrozen value="yes"/>"#, "format Shipment.isFrozen"),
        (
            r#"<isFrozen value="true"/><tube><size value="huge"/></tube>"#,
            "binding Shipment.tube[0].size",
        ),
    ] {
        let error = Shipment::from_xml_lenient(&shipment(content)).unwrap_err();
        assert_eq!(named(error.issues()), [expected]);
    }
}

#[test]
fn a_plain_field_has_no_place_for_an_id_or_extensions() {
    let xml = shipment(
        r#"<isFrozen id="a" value="true"><extension url="u"/></isFrozen><counts value="-1"/><counts value="3"/>"#,
    );
    let (kept, report) = Shipment::from_xml_lenient(&xml).unwrap();
    assert_eq!(kept.counts, [3]);
    assert_eq!(
        named(&report),
        [
            "unknown-element Shipment.isFrozen.id",
            "unknown-element Shipment.isFrozen.extension",
            "format Shipment.counts[0]"
        ]
    );
}

#[test]
fn a_profile_has_its_bases_xml() {
    let xml = patient(r#"<active value="true"/><birthDate value="1970"/>"#);
    assert_eq!(Born::from_xml(&xml).unwrap().to_xml().unwrap(), xml);
    assert!(Born::from_xml(&patient("")).is_err());
}

#[test]
fn a_definition_loads_from_xml_unless_a_part_would_be_lost() {
    let definition = |min: &str| {
        format!(
            r#"<StructureDefinition {XMLNS}><url value="urn:x:born"/><kind value="resource"/><type value="Patient"/>
            <baseDefinition value="http://hl7.org/fhir/StructureDefinition/Patient"/><derivation value="constraint"/>
            <differential><element id="Patient.birthDate"><path value="Patient.birthDate"/>{min}</element></differential>
            </StructureDefinition>"#
        )
    };
    let validator = Validator::builder().load_xml(definition(r#"<min value="1"/>"#));
    let report = validator
        .unwrap()
        .build()
        .validate_xml_against(&patient(""), "urn:x:born");
    assert_eq!(
        named(report.unwrap().errors()),
        ["required Patient.birthDate"]
    );
    assert!(errors(&patient("")).is_empty());
    let error = Validator::builder()
        .load_xml(definition("<min>1</min>"))
        .unwrap_err();
    assert!(error.to_string().contains("element[0].min"), "{error}");
}
