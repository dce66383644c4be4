//! The worker for a view of R4's Encounters. Its argument is the file of the ViewDefinition.
#![forbid(unsafe_code)]

use fhir_resources::r4::Encounter;
use fhir_resources::r4::prelude::*;
use fhir_resources::view::View;

/// Answers the driver's requests.
pub fn serve() -> harness::Served {
    let file = std::env::args().nth(1).ok_or("no file of a view")?;
    let view = View::<R4>::from_json(&std::fs::read_to_string(file)?)?;
    harness::Worker::new(|text| Encounter::from_json(text).ok())
        .on_text("view", move |text| {
            let rows = std::hint::black_box(view.rows_from_json(text).ok()?);
            (rows.len() == 1).then_some(())
        })
        .serve()
}
