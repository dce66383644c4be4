//! The server as a client sees it, over HTTP on loopback.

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
mod records;
mod releases;
mod results;
mod safety;
mod search;
#[cfg(feature = "smart")]
mod smart;
mod terminology;
