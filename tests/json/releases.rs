//! Releases side by side.

use fhir_resources::prelude::*;
use fhir_resources::{r4, r5};

use crate::{json, patient, summary};

/// A release of four types, to show that the engine knows none of its own.
mod tiny {
    pub use fhir_resources::__private;
    use fhir_resources::__private::{
        Differences, Formats, ReleaseTable, ReleaseTables, Specification, type_of,
    };
    use fhir_resources::primitives::{Boolean, FhirString};
    use fhir_resources::{FhirElement, FhirResource, Release};

    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct R4;

    static TABLE: ReleaseTable = ReleaseTable::new::<R4>(
        &[type_of::<Extension>],
        Specification {
            resource_types: &["Outcome", "Patient"],
            profiles: "",
            value_sets: "",
            code_systems: "",
            search_types: "",
            other_releases: "",
            releases: &[],
        },
        Differences {
            formats: Formats::STRICTEST,
            has_full_url_invariant: false,
            money_quantity_key: "",
            requires_language_code: false,
            renaming_narrows_choice: false,
            extensions_with_revised_context: "",
            extensions_with_revised_content: "",
        },
    );

    impl ReleaseTables for R4 {
        fn table() -> &'static ReleaseTable {
            &TABLE
        }
    }

    impl Release for R4 {
        const NAME: &'static str = "R4";
        const VERSION: &'static str = "4.9.9";
        type Extension = Extension;
        type Resource = Patient;
        type OperationOutcome = Outcome;
    }

    #[derive(Clone, Debug, FhirElement)]
    #[fhir(crate = crate::releases::tiny, release = R4)]
    pub struct Extension {
        pub url: String,
        pub remark: Option<FhirString<R4>>,
    }

    #[derive(Clone, Debug, FhirResource)]
    #[fhir(crate = crate::releases::tiny, release = R4)]
    pub struct Patient {
        #[fhir(required)]
        pub active: Option<Boolean<R4>>,
    }

    #[derive(Clone, Debug, FhirResource)]
    #[fhir(crate = crate::releases::tiny, release = R4)]
    pub struct Outcome {}
}

#[test]
fn a_primitive_holds_the_extension_of_its_own_release() {
    let text = patient("'_active':{'extension':[{'url':'urn:a','remark':'b'}]}");
    let read = tiny::Patient::from_json(&text).unwrap();
    assert_eq!(
        read.active.as_ref().unwrap().extensions()[0]
            .remark
            .as_str(),
        Some("b")
    );
    assert_eq!(read.to_json(), text);
    assert!(r5::Patient::from_json(&text).is_err());
    assert_eq!(
        summary(tiny::Patient { active: None }.validate().issues()),
        ["required Patient.active"]
    );
}

#[test]
fn input_of_the_other_release_is_recognised() {
    let old = json("{'resourceType':'Encounter','status':'finished','class':{'code':'IMP'}}");
    let new = json("{'resourceType':'Encounter','status':'completed','class':[{'text':'a'}]}");
    assert!(r4::Encounter::from_json(&old).is_ok() && r5::Encounter::from_json(&new).is_ok());
    assert_eq!(
        r5::Encounter::from_json(&old).unwrap_err().issues()[0].likely_release(),
        Some("R4")
    );
    assert!(
        r4::Encounter::from_json(&new)
            .unwrap_err()
            .to_string()
            .contains("--release r5")
    );
}

#[test]
fn values_reports_and_validators_cross_threads() {
    fn shared<T: Send + Sync + 'static>(value: T) -> T {
        std::thread::spawn(|| value).join().unwrap()
    }
    let resource = shared(r4::Resource::from_json(&patient("'gender':'x'")).unwrap());
    assert!(!shared(shared(r4::Validator::new()).validate(&resource)).is_valid());
    assert!(shared(r5::Resource::from_json("")).is_err());
}
