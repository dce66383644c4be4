use fhir_resources::r5::params::*;
use fhir_resources::r5::*;
use fhir_resources::search::Search;

fn main() {
    let _ = Search::<Patient>::new().has(observation::DEVICE, observation::CODE.is("718-7"));
}
