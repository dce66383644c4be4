//! Only well-formed XML is read, as another parser sees it, and whatever is read is written back the same.
#![no_main]

use std::io::Cursor;

use fhir_resources::prelude::*;
use fhir_resources::r5::{BundleEntry, Resource, Validator};
use fhir_resources::stream::BundleReader;

/// The name and the plain attributes of each element.
fn facts(xml: &str) -> Option<Vec<String>> {
    let document = roxmltree::Document::parse(xml).ok()?;
    let elements = document.descendants().filter(roxmltree::Node::is_element);
    let fact = |element: roxmltree::Node<'_, '_>| {
        let plain = element.attributes().filter(|it| it.namespace().is_none());
        let mut attributes: Vec<_> = plain
            .map(|it| (it.name(), it.value().trim_start_matches('+')))
            .collect();
        attributes.sort_unstable();
        format!("{:?} {attributes:?}", element.tag_name())
    };
    Some(elements.map(fact).collect())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    BundleReader::<BundleEntry, _>::new(bytes).for_each(drop);
    let streamed = Validator::new().validate_reader(Cursor::new(bytes));
    let _ = Resource::from_xml_slice(bytes);
    let Some(text) = std::str::from_utf8(bytes)
        .ok()
        .filter(|text| text.starts_with('<'))
    else {
        return;
    };
    let (strict, verdict) = (
        Resource::from_xml(text),
        Validator::new().validate_xml(text),
    );
    if !text.contains("encoding") {
        assert_eq!(
            streamed.expect("a slice can be read").is_valid(),
            verdict.is_valid()
        );
    }
    let Ok((kept, report)) = Resource::from_xml_lenient(text) else {
        return assert!(strict.is_err());
    };
    assert_eq!(strict.is_ok(), report.is_empty());
    let json = Resource::from_json(&kept.to_json());
    assert_eq!(json.expect("what is read has JSON"), kept);
    // A narrative with no namespace is read, so that it can be judged, and has no XML.
    let Ok(written) = kept.to_xml() else {
        return assert!(!verdict.is_valid());
    };
    let again = Resource::from_xml(&written);
    assert_eq!(again.expect("what is written can be read"), kept);
    if strict.is_ok() {
        assert_eq!(verdict.is_valid(), kept.validate().is_valid());
        let before = facts(text).expect("what is read is well-formed");
        assert_eq!(facts(&written), Some(before));
    }
});
