//! A client for FHIR's [RESTful API](https://hl7.org/fhir/http.html), whose searches the compiler checks.
//!
//! ```no_run
//! use fhir_client::r5::params::observation;
//! use fhir_client::r5::{Coding, Observation, Patient};
//! use fhir_client::{Client, R5};
//!
//! # async fn run() -> Result<(), fhir_client::Error> {
//! let client = Client::<R5>::new("https://fhir.example.org")?;
//! let patient: Patient = client.read("123").await?;
//! let mut results = client
//!     .search::<Observation>()
//!     .filter(observation::PATIENT.is(&patient))
//!     .filter(observation::CODE.is(Coding::loinc("718-7")))
//!     .filter(observation::DATE.at_least("2026"))
//!     .stream();
//! while let Some(result) = results.next().await {
//!     println!("{:?}", result?.value);
//! }
//! # Ok(())
//! # }
//! ```
//!
//! Whatever can be awaited under Tokio also has `wait`, which blocks and needs no runtime.
//!
//! | To | See |
//! |---|---|
//! | Read, write and call operations | [`Client`], and [`Call`] for the options of one request |
//! | Search, and follow the pages | [`Searching`], [`Results`], and each release's module `params` |
//! | Send a batch or a transaction | [`Client::transaction`], [`Answers`] |
//! | Set time limits, retries and tokens | [`ClientBuilder`], [`smart`] |
//! | Run a Bulk Data export | [`export`] |
//!
//! This crate re-exports all of [`fhir_resources`], and has the same features for releases: `r5` by default, `r4` and so on.
//! It logs nothing, and no error or `Debug` output of its own has a token or a search's values.

mod batch;
mod builder;
mod call;
mod client;
mod error;
pub mod export;
mod history;
mod http;
mod interaction;
mod operation;
mod outcome;
mod page;
mod paging;
mod pending;
mod reading;
mod receipt;
mod results;
mod searching;
pub mod smart;
mod token;

pub use batch::{Answer, Answers};
pub use builder::ClientBuilder;
pub use call::Call;
pub use client::Client;
pub use error::{Effect, Error, ErrorKind};
#[doc(inline)]
pub use fhir_resources::search::exchange::{AsPatch, AsReference};
#[doc(no_inline)]
pub use fhir_resources::{self, *};
pub use history::{History, Version};
pub use operation::Operation;
pub use outcome::ServerIssue;
pub use pending::Pending;
pub use receipt::Receipt;
pub use results::{Blocking, Results};
pub use searching::{Match, Searching};
pub use token::AccessToken;

type Result<T, E = Error> = std::result::Result<T, E>;

#[cfg(doctest)]
#[doc = include_str!("../../docs/client.md")]
mod manual {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/searches.md")]
mod manual_of_searches {}
