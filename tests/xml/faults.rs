use fhir_resources::Limits;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Patient, Resource, Validator};

use crate::{XMLNS, errors, named, patient};

#[test]
fn each_fault_has_one_rule_and_its_path() {
    for (content, expected) in [
        (
            r#"<gender value="male"/><active value="true"/>"#,
            "order Patient.active",
        ),
        ("<active>true</active>", "text Patient.active"),
        (
            r#"<name><![CDATA[a]]><text value="a"/></name>"#,
            "text Patient.name[0]",
        ),
        (
            r#"<active value="true" colour="red"/>"#,
            "unknown-element Patient.active.colour",
        ),
        (
            r#"<name use="usual"><text value="a"/></name>"#,
            "unknown-element Patient.name[0].use",
        ),
        (
            r#"<name><id value="a"/><text value="a"/></name>"#,
            "unknown-element Patient.name[0].id",
        ),
        (
            r#"<birthdate value="1970"/>"#,
            "unknown-element Patient.birthdate",
        ),
        (
            r#"<active xmlns="urn:other" value="true"/>"#,
            "namespace Patient.active",
        ),
        (
            r#"<active xmlns="" value="true"/>"#,
            "namespace Patient.active",
        ),
        ("<active/>", "ele-1 Patient.active"),
        ("<photo></photo>", "ele-1 Patient.photo[0]"),
        (r#"<gender value=""/>"#, "empty Patient.gender"),
        (r#"<active value="1"/>"#, "format Patient.active"),
        (
            r#"<multipleBirthInteger value="02"/>"#,
            "format Patient.multipleBirth",
        ),
        (
            r#"<active value="true"/><active value="false"/>"#,
            "duplicate-key Patient.active",
        ),
        (
            r#"<deceasedBoolean value="true"/><deceasedDateTime value="2020"/>"#,
            "choice Patient.deceased",
        ),
        ("<contained/>", "resource-type Patient.contained[0]"),
    ] {
        assert_eq!(errors(&patient(content)), [expected], "{content}");
    }
}

#[test]
fn a_wrong_or_missing_namespace_is_reported_once() {
    for declaration in ["", r#" xmlns="http://hl7.org/fhir/""#] {
        let xml = format!(r#"<Patient{declaration}><gender value="x"/></Patient>"#);
        assert_eq!(
            errors(&xml),
            ["namespace Patient", "binding Patient.gender"]
        );
        assert!(Patient::from_xml(&xml).is_err());
    }
}

#[test]
fn what_is_only_out_of_order_is_kept_and_still_judged() {
    let xml = patient(r#"<gender value="male"/><telecom><value value="1"/></telecom>"#);
    assert!(Patient::from_xml(&xml).is_err());
    let (kept, report) = Patient::from_xml_lenient(&xml).unwrap();
    assert_eq!((kept.telecom.len(), report.len()), (1, 1));
    let tolerant = Validator::builder().silence("order").build();
    let (resource, report) = tolerant.read_xml(&xml);
    assert_eq!(named(report.errors()), ["cpt-2 Patient.telecom[0]"]);
    assert!(resource.is_some());
}

#[test]
fn a_second_resource_in_one_element_is_not_dropped_in_silence() {
    let xml = patient("<contained><Basic/><Patient/></contained>");
    let (_, report) = Patient::from_xml_lenient(&xml).unwrap();
    assert_eq!(named(&report), ["resource-type Patient.contained[0]"]);
}

#[test]
fn an_issue_has_its_line_and_column() {
    let xml = patient("\r\n  <name><text value=\"é\"/><nmae/></name>\n");
    assert_eq!(
        Patient::from_xml(&xml).unwrap_err().to_string(),
        "Patient.name[0].nmae: is not an element of HumanName at line 2, column 26"
    );
}

#[test]
fn broken_xml_is_refused_with_its_cause() {
    let value = |text: &str| patient(&format!(r#"<id value="{text}"/>"#));
    for (xml, cause) in [
        (format!("<!DOCTYPE Patient>{}", patient("")), "DOCTYPE"),
        (
            format!(
                r#"<!DOCTYPE p [<!ENTITY e SYSTEM "other.txt">]>{}"#,
                value("&e;")
            ),
            "DOCTYPE",
        ),
        (value("&nbsp;"), "an entity that XML does not define"),
        (value("a & b"), "write &amp;"),
        (value("&#0;"), "not a character that XML allows"),
        (value("&#xD800;"), "not a character that XML allows"),
        (value("&#99999999999;"), "not a character that XML allows"),
        (value("\u{1}"), "control character"),
        (value("a < b"), "write &lt;"),
        (patient(r#"<id value="a" value="b"/>"#), "stands twice"),
        (patient("<unknown><a></b></unknown>"), "must be closed here"),
        (patient("<x:id/>"), "no `xmlns:` declares"),
        (patient("<!-- a -- b -->"), "must not hold `--`"),
        (patient("").repeat(2), "follows the root element"),
        (
            format!("\n<?xml version=\"1.0\"?>{}", patient("")),
            "very start",
        ),
        (r#"{"resourceType":"Patient"}"#.to_owned(), "this is JSON"),
        (" ".to_owned(), "empty"),
    ] {
        let error = Resource::from_xml_lenient(&xml).unwrap_err();
        let last = error.issues().last().unwrap();
        assert!(
            last.rule() == "syntax" && last.message().contains(cause),
            "{xml}: {error}"
        );
    }
}

#[test]
fn a_text_that_is_cut_off_anywhere_is_refused() {
    let xml = patient(r#"<!-- é --><name id='a'><text value="é&amp;"></text></name>"#);
    for (end, _) in xml.char_indices() {
        assert!(Patient::from_xml_lenient(&xml[..end]).is_err(), "{end}");
    }
}

#[test]
fn depth_counts_as_in_json_and_what_is_passed_over_needs_no_stack() {
    let value = Patient::from_json(
        r#"{"resourceType":"Patient","name":[{"_text":{"extension":[{"url":"a"}]}}]}"#,
    );
    let value = value.unwrap();
    for depth in 0..8 {
        let mut limits = Limits::default();
        limits.depth = depth;
        assert_eq!(
            Patient::from_xml_with(&value.to_xml().unwrap(), &limits).is_ok(),
            Patient::from_json_with(&value.to_json(), &limits).is_ok(),
            "{depth}"
        );
    }
    for (name, rule) in [("extension", "limit"), ("unknown", "unknown-element")] {
        let nested = format!("<{name}>").repeat(50_000) + &format!("</{name}>").repeat(50_000);
        let error = Patient::from_xml(&patient(&nested)).unwrap_err();
        assert_eq!(error.issues()[0].rule(), rule);
    }
}

#[test]
fn another_type_is_refused_and_another_release_is_named() {
    let error = Patient::from_xml_lenient(&format!("<Basic {XMLNS}/>")).unwrap_err();
    assert_eq!(named(error.issues()), ["resource-type Patient"]);
    let error = Resource::from_xml(&format!("<Encounter {XMLNS}><period/></Encounter>"));
    assert_eq!(error.unwrap_err().issues()[0].likely_release(), Some("R4"));
}
