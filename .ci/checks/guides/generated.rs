//! The program that `generated.py` builds round a guide's generated types.
//!
//! It reads lines of a profile's URL, a tab and a resource. For each it prints the JSON that comes
//! back from the profile's type, if any, and then each error's path and message, between tabs.

#![deny(warnings)]

mod guide;

use std::fmt::Debug;

use fhir_resources::{FhirType, Report};

fn errors(report: &Report) -> String {
    let columns = report
        .errors()
        .map(|issue| format!("\t{}\t{}", issue.path(), issue.message()));
    columns.collect()
}

fn judge<Profile, Base>(json: &str) -> String
where
    Profile: FhirType + TryFrom<Base> + PartialEq + Debug,
    Base: FhirType + From<Profile>,
{
    match Profile::from_json(json) {
        Err(error) => errors(error.report()),
        Ok(read) => {
            let report = read.validate();
            let converted = Profile::try_from(Base::from_json(json).unwrap());
            assert_eq!(converted.ok().as_ref(), report.is_valid().then_some(&read));
            let json = read.to_json();
            assert_eq!(Base::from(read).to_json(), json);
            json + &errors(&report)
        }
    }
}

fn main() {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let (url, json) = line.split_once('\t').unwrap();
        println!("{}", include!("types.rs")(json));
    }
}
