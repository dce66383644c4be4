//! Reports a haemoglobin result with its specimen: `cargo run --example lab_result`.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;

const CATEGORIES: &str = "http://terminology.hl7.org/CodeSystem/observation-category";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let patient = Reference::new("https://example.org/fhir/Patient/example");
    let drawn = DateTime::from("2026-03-14T08:05:00-05:00");

    // `push` gives the reference by which the other entries name a resource.
    let mut bundle = Bundle::new(BundleType::Collection);
    let specimen = bundle.push(fhir!(Specimen {
        status: SpecimenStatus::Available,
        r#type: Coding::snomed("122555007").with_display("Venous blood specimen"),
        subject: patient.clone(),
        collection: SpecimenCollection {
            collected: drawn.clone(),
            quantity: Quantity::ucum(4, "mL"),
        },
    }));
    let haemoglobin = bundle.push(fhir!(Observation {
        status: ObservationStatus::Final,
        category: [Coding::new(CATEGORIES, "laboratory")],
        code: Coding::loinc("718-7").with_display("Hemoglobin [Mass/volume] in Blood"),
        subject: patient.clone(),
        effective: drawn.clone(),
        value: Quantity::ucum("14.5", "g/dL"),
        specimen: specimen.clone(),
        reference_range: [ObservationReferenceRange {
            low: Quantity::ucum("12.0", "g/dL"),
            high: Quantity::ucum("17.5", "g/dL"),
        }],
    }));
    bundle.push(fhir!(DiagnosticReport {
        status: DiagnosticReportStatus::Final,
        code: Coding::loinc("58410-2").with_display("CBC panel - Blood by Automated count"),
        subject: patient,
        effective: drawn,
        issued: "2026-03-14T11:30:00-05:00",
        specimen: [specimen],
        result: [haemoglobin],
    }));
    bundle.validate().into_result()?;

    let json = bundle.to_json_pretty();
    println!("{json}");
    let received = Bundle::from_json(&json)?;
    assert_eq!(received, bundle);

    let values = received
        .resources_of::<Observation>()
        .filter(|result| result.code.has(Coding::LOINC, "718-7"))
        .filter_map(|result| result.value.as_type::<Quantity>()?.value_in("g/dL"));
    for value in values {
        println!("\nHaemoglobin: {value} g/dL");
    }

    // A `Quantity` has no place for a number in quotes, so reading refuses it.
    let wrong = json.replace(r#""value": 14.5"#, r#""value": "14.5""#);
    let error = Bundle::from_json(&wrong).expect_err("a decimal is a JSON number");
    println!("\nWith a mistake:\n{error}");
    Ok(())
}
