//! A valid narrative is well-formed XML to another parser too, and holds no script.
#![no_main]

use fhir_resources::prelude::*;
use fhir_resources::r5::{Narrative, NarrativeStatus};

libfuzzer_sys::fuzz_target!(|div: &str| {
    if !fhir!(Narrative {
        status: NarrativeStatus::Generated,
        div
    })
    .validate()
    .is_valid()
    {
        return;
    }
    let document = roxmltree::Document::parse(div).expect("well-formed XML");
    for node in document.descendants() {
        assert!(!node.tag_name().name().eq_ignore_ascii_case("script"));
        assert!(
            node.attributes()
                .all(|attribute| !attribute.name().to_lowercase().starts_with("on"))
        );
    }
});
