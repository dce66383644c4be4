//! The same program, for any release.

macro_rules! abilities {
    ($module:ident, $release:ident, $version:literal) => {
        mod $module {
            use fhir_resources::fhirpath::Expression;
            use fhir_resources::$module::prelude::*;
            use fhir_resources::$module::*;

            use crate::json;

            #[derive(Clone, Debug, FhirResource)]
            #[fhir(release = $release)]
            struct Visit {
                #[fhir(required)]
                guest: Option<Reference>,
                note: Option<FhirString>,
            }

            #[derive(Clone, Debug, FhirExtension)]
            #[fhir(release = $release, url = "https://example.org/fasting", context = Observation)]
            struct Fasting {
                value: bool,
            }

            #[derive(Clone, Debug, FhirResource)]
            #[fhir(base = Observation, url = "https://example.org/weight")]
            #[fhir(parent = "http://hl7.org/fhir/StructureDefinition/bodyweight")]
            struct Weight {
                #[fhir(extension)]
                fasting: Fasting,
                #[fhir(rest)]
                rest: Rest<Observation>,
            }

            fn weighed() -> Observation {
                fhir!(Observation {
                    extension: [Extension::new("https://example.org/fasting", true)],
                    status: ObservationStatus::Final,
                    category: [Coding::new("http://terminology.hl7.org/CodeSystem/observation-category", "vital-signs")],
                    code: Coding::loinc("29463-7"),
                    subject: "Patient/1",
                    effective: ObservationEffective::DateTime("2020-01-02".into()),
                    value: Quantity::ucum("70.50", "kg"),
                })
            }

            /// All that makes the library work something out for the release, and keep it.
            pub fn uses() {
                a_derived_profile_extends_the_releases_own();
                fhirpath_knows_the_releases_types();
                the_helpers_build_resolve_and_compare();
            }

            #[test]
            fn a_new_resource_type_is_read_and_validated() {
                let visit = Visit::from_json(&json("{'resourceType':'Visit','note':'a'}")).unwrap();
                let report = visit.validate();
                assert_eq!(report.errors().next().unwrap().path().to_string(), "Visit.guest");
            }

            #[test]
            fn a_derived_profile_extends_the_releases_own() {
                let mut weight = weighed();
                assert!(Weight::try_from(weight.clone()).unwrap().fasting.value);
                weight.subject = None;
                let validator = Validator::builder().profile("http://hl7.org/fhir/StructureDefinition/bodyweight");
                let report = validator.unwrap().build().validate(&weight);
                let paths: Vec<_> = report.errors().map(|issue| issue.path().to_string()).collect();
                assert_eq!(paths, ["Observation.subject"]);
                let definition = Weight::structure_definition().unwrap();
                assert_eq!(definition.fhir_version.as_str(), Some($version));
            }

            #[test]
            fn fhirpath_knows_the_releases_types() {
                let text = "value.ofType(Quantity) > 70000 'g' and status.memberOf('http://hl7.org/fhir/ValueSet/observation-status')";
                let weight = weighed();
                let result = Expression::parse(text).unwrap().evaluate(&weight).unwrap();
                assert_eq!(result.as_bool(), Some(true));
            }

            #[test]
            fn the_helpers_build_resolve_and_compare() {
                let mut bundle = Bundle::transaction();
                let reference = bundle.push_create(weighed());
                assert!(bundle.validate().is_valid());
                assert!(bundle.resolve(&reference).unwrap().is_in_compartment("Patient/1"));
                let mut amended = weighed();
                amended.status.set(ObservationStatus::Amended);
                assert_eq!(Parameters::diff(&weighed(), &amended).unwrap().parameter.len(), 1);
            }

            #[test]
            fn a_guide_is_generated_for_the_release() {
                let folder = tempfile::tempdir().unwrap();
                let definition = Weight::structure_definition_json().unwrap();
                std::fs::write(folder.path().join("weight.json"), definition).unwrap();
                let guide = fhir_codegen::Guide::generate::<$release>(folder.path()).unwrap();
                let (_, text) = guide.files().find(|(name, _)| *name == "weight.rs").unwrap();
                assert!(text.contains(concat!("use fhir_resources::", stringify!($module), "::")), "{text}");
            }
        }
    };
}
