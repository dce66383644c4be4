//! SMART's tokens and scopes, and the audit.

mod audit;
mod cases;
mod clinic;
mod issuer;
mod patients;
#[cfg(feature = "postgres")]
mod postgres;
mod routes;
mod scopes;
mod tokens;
