use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;

use crate::{XMLNS, patient};

fn named_patient(name: &str) -> String {
    patient(&format!(r#"<name><family value="{name}"/></name>"#))
}

fn declared(encoding: &str, name: &[u8]) -> Vec<u8> {
    let xml = format!(
        "<?xml version='1.0' encoding='{encoding}'?>\r\n{}",
        named_patient("|")
    );
    let (before, after) = xml.split_once('|').unwrap();
    [before.as_bytes(), name, after.as_bytes()].concat()
}

#[test]
fn each_way_to_save_a_file_gives_the_same_value() {
    let clean = named_patient("Müller");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    for bytes in [
        format!("\u{feff}{clean}").into_bytes(),
        utf16(&format!("\u{feff}<?xml version='1.0' encoding='UTF-16'?>{clean}"), u16::to_le_bytes),
        utf16(&clean, u16::to_be_bytes),
        declared("ISO-8859-1", b"M\xFCller"),
        declared("US-ASCII", b"M&#252;ller"),
        format!(
            "<?xml-stylesheet href='a'?><!-- a -->\r\n<Patient {XMLNS} xmlns:s='http://www.w3.org/2001/XMLSchema-instance' \
             s:schemaLocation='a b'>\r\n<name><![CDATA[ ]]><family value = 'Müller'><!-- b --></family ></name></Patient><!-- c -->"
        )
        .into_bytes(),
        r#"<f:Patient xmlns:f="http://hl7.org/fhir"><f:name><g:family xmlns:g="http://hl7.org/fhir" value="Müller"/></f:name></f:Patient>"#.into(),
    ] {
        let read = Patient::from_xml_slice(&bytes);
        assert_eq!(read.unwrap().to_xml().unwrap(), clean);
    }
}

#[test]
fn the_declared_encoding_decides_what_a_byte_means() {
    for (encoding, bytes, name) in [
        ("ISO-8859-1", &b"\xA4\xBE\xFF"[..], "¤¾ÿ"),
        ("ISO-8859-15", b"\xA3\xA4\xB4\xBE\xBF", "£€ŽŸ¿"),
        ("windows-1252", b"\x80\x8A\x92\x9F\xA0", "€Š’Ÿ\u{a0}"),
    ] {
        let read = Patient::from_xml_slice(&declared(encoding, bytes));
        assert_eq!(read.unwrap().to_xml().unwrap(), named_patient(name));
    }
}

#[test]
fn an_encoding_is_never_guessed() {
    for bytes in [
        declared("UTF-8", b"M\xFCller"),
        declared("KOI8-R", b"a"),
        declared("utf-16", b"a"),
    ] {
        let error = Patient::from_xml_slice(&bytes).unwrap_err();
        assert_eq!(error.issues()[0].rule(), "encoding");
    }
}
