use fhir_resources::prelude::*;
use fhir_resources::r5::{CodeableConcept, Identifier, IdentifierUse};

#[derive(FhirResource)]
struct r#Match {
    r#type: Option<String>,
    r#for: Vec<r#Kind>,
    self_: Option<bool>,
}

#[derive(FhirCode)]
enum r#Kind {
    r#Loose,
}

#[derive(FhirElement)]
#[fhir(base = Identifier, element(type.text, required))]
struct Official {
    #[fhir(fixed = "official")]
    r#use: Code<IdentifierUse>,
    r#type: CodeableConcept,
}

#[test]
fn a_raw_identifier_loses_its_prefix_in_json() {
    let json = r#"{"resourceType":"Match","type":"a","for":["loose"],"self":true}"#;
    assert_eq!(Match::from_json(json).unwrap().to_json(), json);
    let official = Official::new(CodeableConcept::from_text("passport"));
    assert_eq!(
        official.to_json(),
        r#"{"use":"official","type":{"text":"passport"}}"#
    );
}
