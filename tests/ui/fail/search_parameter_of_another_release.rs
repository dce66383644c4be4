use fhir_resources::r5::params::*;
use fhir_resources::r5::*;
use fhir_resources::search::Search;

fn main() {
    let _ = Search::<Patient>::new().filter(fhir_resources::r4::params::patient::GENDER.is("male")).filter(resource::ID.is("1"));
}
