//! Maps a laboratory's feed, in which most fields are optional, to an R4 transaction that keeps a guide's rules.
//!
//! The guide is in `lab_feed/package`. Its types were written by
//! `fhir generate --release r4 --out lab_feed/guide lab_feed/package`.

#[path = "lab_feed/guide/mod.rs"]
#[rustfmt::skip]
mod guide;

use std::error::Error;

use fhir_resources::r4::prelude::*;
use fhir_resources::r4::*;
use guide::{Collection, LabPatient, LabResult};

const RECORD_NUMBERS: &str = "https://example.org/lab/record-number";
const ABSENT_REASONS: &str = "http://terminology.hl7.org/CodeSystem/data-absent-reason";

/// One message of the feed.
struct Message {
    record_number: &'static str,
    family: Option<&'static str>,
    given: Vec<&'static str>,
    born: Option<&'static str>,
    drawn: &'static str,
    fasting: Option<bool>,
    tests: Vec<Test>,
}

struct Test {
    loinc: &'static str,
    /// The digits as the analyser gave them, and their UCUM unit.
    measured: Option<(&'static str, &'static str)>,
    /// The unit in which the hospital wants this test, if it has one.
    wanted_unit: Option<&'static str>,
    comments: Vec<String>,
}

fn main() -> Result<(), Box<dyn Error>> {
    let transaction = transaction(&message())?;
    // Each entry has declared its profile, so a validator that knows the types holds it to that.
    let validator = Validator::builder()
        .load_derived::<LabPatient>()?
        .load_derived::<LabResult>()?
        .build();
    validator.validate(&transaction).into_result()?;
    println!("{}", transaction.to_json_pretty());

    for result in transaction.resources_as::<LabResult>() {
        let result = result?;
        let test = result.code.label().unwrap_or_default();
        match &result.value {
            Some(Quantity {
                value: Some(value),
                code: Some(unit),
                ..
            }) => eprintln!("{test}: {value} {unit}"),
            _ => eprintln!("{test}: no value"),
        }
    }
    Ok(())
}

fn transaction(message: &Message) -> Result<Bundle, Box<dyn Error>> {
    let name = fhir!(HumanName {
        family: message.family,
        given: &message.given
    });
    let patient = fhir!(LabPatient {
        record_number: Identifier {
            value: message.record_number
        },
        name: (name != HumanName::default()).then_some(name),
        birth_date: message.born,
    });
    let mut transaction = Bundle::transaction();
    let subject = transaction.push_create_if_none_exists(
        patient.into_checked()?,
        RECORD_NUMBERS,
        message.record_number,
    );
    for test in &message.tests {
        let value = quantity(test)?;
        let result = fhir!(LabResult {
            status: ObservationStatus::Final,
            code: Coding::loinc(test.loinc),
            subject: &subject,
            effective: message.drawn,
            collection: message.fasting.map(Collection::new),
            data_absent_reason: value
                .is_none()
                .then(|| Coding::new(ABSENT_REASONS, "error")),
            value,
            note: test.comments.iter().map(Annotation::new),
        });
        transaction.push_create(result.into_checked()?);
    }
    Ok(transaction)
}

fn quantity(test: &Test) -> Result<Option<Quantity>, Box<dyn Error>> {
    let Some((digits, unit)) = test.measured else {
        return Ok(None);
    };
    let measured = Quantity::ucum(digits.parse::<Decimal>()?, unit);
    Ok(Some(measured.convert_to(test.wanted_unit.unwrap_or(unit))?))
}

fn message() -> Message {
    let test = |loinc, measured, wanted_unit| Test {
        loinc,
        measured,
        wanted_unit,
        comments: Vec::new(),
    };
    Message {
        record_number: "00004711",
        family: Some("Patient"),
        given: vec!["Example"],
        born: None,
        drawn: "2026-03-14T08:00:00+01:00",
        fasting: Some(true),
        tests: vec![
            test("2951-2", Some(("139.0", "mmol/L")), None),
            test("718-7", Some(("145", "g/L")), Some("g/dL")),
            Test {
                comments: vec!["The sample was haemolysed.".to_owned()],
                ..test("2823-3", None, None)
            },
        ],
    }
}
