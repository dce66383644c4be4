//! What only PostgreSQL has: several servers on one database, and writers that run at the same time.

pub mod cluster;
mod late;
mod opening;
mod outage;
mod races;
mod same;

use fhir_server::Options;

use crate::client::Running;
use crate::stores::Database;

/// Two servers on one new database.
fn pair(options: &Options) -> [Running; 2] {
    let database = Database::postgres();
    [(); 2].map(|()| Running::at(&database, options.clone()))
}

/// The path and the query of another server's link.
pub fn path(link: &str) -> &str {
    let host = link.strip_prefix("http://").unwrap();
    &host[host.find('/').unwrap()..]
}

/// Runs `work` on so many threads that start together.
fn at_once<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (gate, work) = (&std::sync::Barrier::new(count), &work);
    std::thread::scope(|scope| {
        let start = |number| {
            scope.spawn(move || {
                gate.wait();
                work(number)
            })
        };
        let threads = Vec::from_iter((0..count).map(start));
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap())
            .collect()
    })
}
