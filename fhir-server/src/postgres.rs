//! A server on PostgreSQL.

use std::fmt;
use std::path::Path;

use fhir_resources::Release;

use crate::store::StoreError;
use crate::store::postgres::{self as store, Address, LEAST_CONNECTIONS};
use crate::{Error, Options, Server};

/// A PostgreSQL database, and how to reach it. Neither `Display` nor `Debug` shows its user or password.
///
/// ```no_run
/// use fhir_resources::R5;
/// use fhir_server::{Options, Postgres, Server};
///
/// let database = Postgres::new("postgres://fhir@db.example.org/fhir?sslrootcert=root.pem")?
///     .password(std::env::var("PGPASSWORD")?);
/// let server = Server::open_postgres::<R5>(&database, Options::new())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[must_use = "nothing connects until a server is opened on it"]
pub struct Postgres {
    address: Address,
    connections: u32,
}

impl Postgres {
    /// Reads a URL in libpq's form, and the certificates that it names. Without `sslmode`, a host other
    /// than this machine must have a certificate that `verify-full` accepts.
    ///
    /// # Errors
    /// [`Error::InvalidOption`] if the URL or a certificate cannot be used.
    pub fn new(url: &str) -> Result<Self, Error> {
        let address = Address::parse(url).map_err(|reason| Error::InvalidOption {
            reason: format!("the database's URL cannot be used: {reason}"),
        })?;
        Ok(Self {
            address,
            connections: 21,
        })
    }

    /// The password, in place of any in the URL.
    pub fn password(mut self, password: impl AsRef<str>) -> Self {
        self.address.set_password(password.as_ref());
        self
    }

    /// Whether it has a password, from the URL or from [`password`](Self::password).
    #[doc(hidden)]
    pub fn has_password(&self) -> bool {
        self.address.has_password()
    }

    /// The most connections that one server keeps to the database: 21 by default, and at least 3.
    /// One is for the links of long searches, and half of the others are for writes.
    pub fn max_connections(self, connections: u32) -> Self {
        Self {
            connections,
            ..self
        }
    }

    /// Copies a SQLite store into this database, with its history and its exports, and gives the number of
    /// versions. Each is read back and compared before the one commit. The file is only read.
    ///
    /// # Errors
    /// [`Error::Postgres`] if the file cannot be read or changes meanwhile, or if the database cannot be
    /// reached, is in use or already holds resources. Nothing has been copied then.
    pub fn copy_from_sqlite(&self, file: impl AsRef<Path>) -> Result<u64, Error> {
        let file = file.as_ref();
        self.on_own_thread(|| {
            store::copy(file, &self.address).map_err(|error| self.refusal(&error))
        })
    }

    fn refusal(&self, error: &StoreError) -> Error {
        Error::Postgres {
            database: self.to_string(),
            reason: error.to_string(),
        }
    }

    /// A connection blocks its thread, which Tokio does not allow within an `async` function.
    fn on_own_thread<T: Send>(
        &self,
        work: impl FnOnce() -> Result<T, Error> + Send,
    ) -> Result<T, Error> {
        std::thread::scope(|scope| {
            let thread = std::thread::Builder::new()
                .stack_size(8 << 20)
                .spawn_scoped(scope, work);
            let ended = thread.map_err(|error| self.refusal(&error.into()))?.join();
            ended.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    }
}

/// The hosts and the database's name.
impl fmt::Display for Postgres {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.address.name())
    }
}

impl fmt::Debug for Postgres {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Postgres")
            .field("database", &self.address.name())
            .field("max_connections", &self.connections)
            .finish_non_exhaustive()
    }
}

impl Server {
    /// The same as [`open_release`](Self::open_release), on a PostgreSQL database that any number of
    /// servers can share. The store is its schema `fhir`, which is created if it is missing.
    ///
    /// # Errors
    /// If an option is unusable. [`Error::Postgres`] if the database cannot be reached, holds another
    /// FHIR release or a newer format, or is in use by servers with other search parameters.
    pub fn open_postgres<R: Release>(database: &Postgres, options: Options) -> Result<Self, Error> {
        let (
            engine,
            Postgres {
                address,
                connections,
            },
        ) = (Self::engine::<R>(&options)?, database);
        if *connections < LEAST_CONNECTIONS {
            let reason =
                format!("the connections to the database must be at least {LEAST_CONNECTIONS}");
            return Err(Error::InvalidOption { reason });
        }
        let open = |release: &str, rules: &str| {
            Ok(Box::new(store::Postgres::open(
                address,
                *connections,
                release,
                rules,
            )?) as _)
        };
        database.on_own_thread(|| {
            Self::start(engine, options, &open, &|error| database.refusal(&error))
        })
    }
}
