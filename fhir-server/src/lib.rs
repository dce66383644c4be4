//! A FHIR REST server on an embedded SQLite file or on PostgreSQL. `fhir serve` runs it; this crate
//! lets you run it yourself, or mount it in an [`axum`] application.
//!
//! ```no_run
//! use fhir_server::{Options, Server};
//!
//! # async fn run() -> Result<(), Box<dyn std::error::Error>> {
//! let server = Server::open("fhir.sqlite", Options::new())?;
//! let listener = tokio::net::TcpListener::bind("127.0.0.1:9234").await?;
//! server.serve(listener, async { tokio::signal::ctrl_c().await.unwrap_or(()) }).await?;
//! # Ok(())
//! # }
//! ```
//!
//! That serves R5. [`Server::open_release`] serves any release that `fhir-resources` is built with.
//!
//! With the feature `postgres`, `Server::open_postgres` serves a PostgreSQL database, which several
//! processes can share.
//!
//! Without the default feature `all-resources`, it serves only the types whose features of
//! `fhir-resources` are on.
//!
//! The feature `smart` adds `Options::smart`, for SMART's access tokens and their scopes.
//!
//! It logs through the `log` crate: a line for each request at the level `Info`, with the
//! interaction, the resource type and the status, and never an id, a search value or content.

mod access;
mod audit;
mod error;
mod failure;
mod http;
mod instant;
mod json;
mod memory;
mod metrics;
mod model;
mod operation;
mod options;
#[cfg(feature = "postgres")]
mod postgres;
mod rest;
mod search;
mod server;
#[cfg(feature = "smart")]
mod smart;
mod store;

/// The version of axum whose `Router` this crate returns.
pub use axum;
pub use error::Error;
pub use options::Options;
#[cfg(feature = "postgres")]
pub use postgres::Postgres;
pub use server::Server;
#[cfg(feature = "smart")]
pub use smart::{Jwks, Smart};

#[cfg(doctest)]
#[doc = include_str!("../../docs/server.md")]
mod manual {}

#[cfg(all(doctest, feature = "smart"))]
#[doc = include_str!("../../docs/server-authorisation.md")]
mod authorisation {}
