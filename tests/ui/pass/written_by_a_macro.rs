use fhir_resources::prelude::*;
use fhir_resources::r5::Quantity;

macro_rules! unit {
    ($visibility:vis $name:ident, $base:path, $number:ty, $code:literal) => {
        #[derive(FhirElement)]
        #[fhir(base = $base)]
        $visibility struct $name {
            value: $number,
            #[fhir(fixed = "http://unitsofmeasure.org")]
            system: Uri,
            #[fhir(fixed = $code)]
            code: Code,
        }
    };
}

unit!(pub(crate) Kilograms, Quantity, Decimal, "kg");

#[test]
fn a_macro_may_supply_names_types_and_values() {
    assert_eq!(
        Kilograms::new("70.50").to_json(),
        r#"{"value":70.50,"system":"http://unitsofmeasure.org","code":"kg"}"#
    );
}
