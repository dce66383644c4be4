//! The server as a client sees it, over HTTP on loopback.

mod bundles;
mod client;
mod database;
mod history;
mod interactions;
mod operations;
mod results;
mod safety;
mod search;
