use fhir_resources::FhirType as _;

#[allow(dead_code, unused_macros)]
mod shadowed {
    #![no_implicit_prelude]

    use ::fhir_resources::r5;

    struct Option;
    struct Result;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Vec;
    struct Box;
    struct String;
    struct Default;
    trait From {}
    trait Into {}
    mod core {}
    mod std {}
    mod fhir_resources {}

    macro_rules! panic {
        () => {};
    }

    #[derive(::fhir_resources::FhirResource)]
    pub struct Reading {
        #[fhir(required, max_length = 3, binding = Status)]
        status: ::core::option::Option<::std::string::String>,
        value: Value,
        note: ::std::vec::Vec<::std::string::String>,
    }

    #[derive(::fhir_resources::FhirChoice)]
    enum Value {
        Quantity(::std::boxed::Box<r5::Quantity>),
        String(r5::FhirString),
    }

    #[derive(::fhir_resources::FhirCode)]
    enum Status {
        Ok,
        Err,
    }

    #[derive(::fhir_resources::FhirChoice)]
    #[fhir(base = r5::ExtensionValue)]
    enum Answer {
        Boolean(bool),
        #[fhir(element(extension:why, extension = Asked))]
        Coding(r5::Coding),
    }

    #[derive(::fhir_resources::FhirExtension)]
    #[fhir(url = "https://example.org/asked")]
    struct Asked {
        value: Answer,
    }

    #[derive(::fhir_resources::FhirResource)]
    #[fhir(base = r5::Patient, url = "https://example.org/shadowed")]
    pub struct Profile {
        #[fhir(fixed = r5::AdministrativeGender::Other)]
        gender: r5::Code<r5::AdministrativeGender>,
        #[fhir(extension)]
        asked: ::core::option::Option<Asked>,
        #[fhir(rest)]
        rest: ::fhir_resources::Rest<r5::Patient>,
    }
}

#[test]
fn derived_code_needs_no_name_from_its_surroundings() {
    let json = r#"{"resourceType":"Reading","status":"ok","valueString":"high"}"#;
    assert_eq!(shadowed::Reading::from_json(json).unwrap().to_json(), json);
    assert_eq!(
        shadowed::Profile::new().to_json(),
        r#"{"resourceType":"Patient","gender":"other"}"#
    );
}
