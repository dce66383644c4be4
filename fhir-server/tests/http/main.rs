//! The server as a client sees it, over HTTP on loopback.
//!
//! The servers are on SQLite, or on PostgreSQL if `FHIR_TEST_POSTGRES` has the URL of a user that may
//! create databases. `scripts/with-postgres` starts one and sets that variable.

mod bundles;
mod client;
mod criteria;
mod database;
mod formats;
mod history;
mod integrity;
mod interactions;
mod links;
mod load;
mod operations;
mod patch;
#[cfg(feature = "postgres")]
mod postgres;
mod records;
mod releases;
mod results;
mod safety;
mod search;
#[cfg(feature = "smart")]
mod smart;
mod stores;
mod terminology;
