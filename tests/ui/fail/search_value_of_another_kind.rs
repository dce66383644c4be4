use fhir_resources::r5::params::*;
use fhir_resources::r5::*;
use fhir_resources::search::Search;

fn main() {
    let _ = Search::<Observation>::new().filter(observation::DATE.is(Coding::loinc("718-7")));
}
