//! Why a server could not start.

use std::net::SocketAddr;
use std::path::PathBuf;

/// Why a server could not start.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The database could not be opened, created or upgraded.
    #[error("cannot open the database {}: {reason}", path.display())]
    #[non_exhaustive]
    Database {
        /// The database's file.
        path: PathBuf,
        /// What went wrong.
        reason: String,
    },
    /// A PostgreSQL database could not be reached, opened or filled.
    #[error("cannot use the database {database}: {reason}")]
    #[non_exhaustive]
    Postgres {
        /// Its hosts and its name, without a user or a password.
        database: String,
        /// What went wrong.
        reason: String,
    },
    /// A later release wrote the database. The file is left as it was.
    #[error(
        "{} has format {found}, and this release reads formats up to {supported}: use a later release",
        path.display()
    )]
    #[non_exhaustive]
    NewerFormat {
        /// The database's file.
        path: PathBuf,
        /// The file's format version.
        found: u32,
        /// The highest format version that this release reads.
        supported: u32,
    },
    /// One of the [`Options`](crate::Options) has a value that cannot be used.
    #[error("{reason}")]
    #[non_exhaustive]
    InvalidOption {
        /// Which option, and what would be right.
        reason: String,
    },
    /// The address is not a loopback address, and no bearer token is set.
    #[error("{address} is not a loopback address, so it needs a bearer token")]
    #[non_exhaustive]
    TokenRequired {
        /// The address that was refused.
        address: SocketAddr,
    },
    /// The listening socket failed.
    #[error("cannot listen: {0}")]
    Listen(std::io::Error),
}
