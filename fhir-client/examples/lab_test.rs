//! Orders a lab test, records its result and finds it again. It writes to the server that you name, so start one of your own:
//! `fhir serve`, then `cargo run -p fhir-resources-client --example lab_test http://localhost:9234`.

use fhir_client::r5::params::observation;
use fhir_client::{Client, prelude::*, r5::*};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let client = Client::<R5>::new(&std::env::args().nth(1).ok_or("give a server's URL")?)?;
    let haemoglobin = Coding::loinc("718-7");

    let name = HumanName::new(["Ada"], "Example");
    let patient = client.create(&fhir!(Patient { name: [name] })).wait()?;
    let order = fhir!(ServiceRequest {
        status: RequestStatus::Active,
        intent: RequestIntent::Order,
        code: haemoglobin.clone(),
        subject: &patient,
    });
    let order = client.create(&order).wait()?;
    let result = fhir!(Observation {
        based_on: [&order],
        status: ObservationStatus::Final,
        code: haemoglobin.clone(),
        subject: &patient,
        value: Quantity::ucum("14.50", "g/dL"),
    });
    client.create(&result).wait()?;

    let search = (client.search::<Observation>())
        .filter(observation::BASED_ON.is(&order))
        .filter(observation::CODE.is(&haemoglobin));
    let found = search.one().wait()?.ok_or("the result is missing")?;
    println!("{}", found.to_json_pretty());
    Ok(())
}
