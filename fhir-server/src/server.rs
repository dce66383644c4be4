//! An open store, and the two ways to serve it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use axum::Router;
use fhir_resources::{R5, Release, Validator};
use tokio::net::TcpListener;
use tokio::sync::Semaphore;

use crate::instant::Instant;
use crate::memory::Memory;
use crate::metrics::Metrics;
use crate::model::Engine;
use crate::operation::reindex;
use crate::operation::terminology;
use crate::search::catalog::Catalog;
use crate::store::{Sqlite, Store, StoreError};
use crate::{Error, Options, http};

/// How many requests that only read work at once. Each has a thread and a connection; the rest wait.
const READERS: usize = 32;
/// How many requests that may write have a thread. So many can share one commit.
const WRITERS: usize = 128;

type Opener<'a> = dyn Fn(&str, &str) -> Result<Box<dyn Store>, StoreError> + 'a;

/// A FHIR server on one database. Clones share it.
#[derive(Clone)]
pub struct Server(Arc<Service>);

pub(crate) struct Service {
    pub store: Box<dyn Store>,
    pub options: Options,
    pub engine: Arc<dyn Engine>,
    /// See [`Engine::is_plain`].
    pub is_plain: bool,
    pub catalog: Catalog,
    pub gate: http::Gate,
    pub pauses: http::Pauses,
    pub opened: Instant,
    pub readers: Arc<Semaphore>,
    pub writers: Arc<Semaphore>,
    pub memory: Memory,
    pub metrics: Metrics,
    pub terminology: terminology::Cache,
}

impl Server {
    /// Opens a database of R5, or creates it. One of an older format is upgraded, and a search index
    /// that other rules built is rebuilt, so this can block for a while.
    ///
    /// # Errors
    /// If an option is unusable, or the file cannot be opened, is another program's, holds another
    /// FHIR release, or has a newer format.
    pub fn open(database: impl AsRef<Path>, options: Options) -> Result<Self, Error> {
        Self::open_release::<R5>(database, options)
    }

    /// The same as [`open`](Self::open), for any release. Turn on its feature of `fhir-resources`.
    ///
    /// ```no_run
    /// use fhir_resources::R4;
    /// use fhir_server::{Options, Server};
    ///
    /// let server = Server::open_release::<R4>("fhir.sqlite", Options::new())?;
    /// # Ok::<(), fhir_server::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for `open`, and if the options have a validator of another release.
    pub fn open_release<R: Release>(
        database: impl AsRef<Path>,
        options: Options,
    ) -> Result<Self, Error> {
        Self::open_file(database.as_ref(), Self::engine::<R>(&options)?, options)
    }

    pub(crate) fn engine<R: Release>(options: &Options) -> Result<Arc<dyn Engine>, Error> {
        let engine = options
            .validator
            .clone()
            .unwrap_or_else(|| Arc::new(Validator::<R>::new()));
        if engine.table() != R::table() {
            let reason = format!(
                "the validator is for {}, and the server for {}",
                engine.table().name,
                R::NAME
            );
            return Err(Error::InvalidOption { reason });
        }
        Ok(engine)
    }

    fn open_file(path: &Path, engine: Arc<dyn Engine>, options: Options) -> Result<Self, Error> {
        let text = path.to_string_lossy();
        if text.starts_with("postgres://") || text.starts_with("postgresql://") {
            // It is not quoted, since it may hold a password.
            let reason =
                "a PostgreSQL URL needs the feature `postgres`, and `Server::open_postgres`".into();
            return Err(Error::InvalidOption { reason });
        } else if is_connection_string(&text) && !path.exists() {
            let reason = "the database is neither a file nor a URL such as postgres://user@host/name. \
                          It is not quoted here, since it may hold a password";
            return Err(Error::InvalidOption {
                reason: reason.into(),
            });
        }
        let refusal = |error| match error {
            StoreError::NewerFormat { found, supported } => Error::NewerFormat {
                path: path.into(),
                found,
                supported,
            },
            error => Error::Database {
                path: path.into(),
                reason: error.to_string(),
            },
        };
        let open = |release: &str, _: &str| Ok(Box::new(Sqlite::open(path, release)?) as _);
        Self::start(engine, options, &open, &refusal)
    }

    /// `open` takes the FHIR version, and the fingerprint of the index's rules.
    pub(crate) fn start(
        engine: Arc<dyn Engine>,
        options: Options,
        open: &Opener<'_>,
        refusal: &dyn Fn(StoreError) -> Error,
    ) -> Result<Self, Error> {
        options.check()?;
        let catalog = Catalog::new(engine.table(), &engine.search_parameters());
        for reason in &catalog.unused {
            log::warn!("a search parameter is not served: {reason}");
        }
        let gate = http::Gate::open(&options, &catalog)?;
        let fingerprint = catalog.fingerprint();
        let service = Service {
            store: open(engine.table().version, &fingerprint).map_err(refusal)?,
            is_plain: engine.is_plain(),
            engine,
            catalog,
            gate,
            pauses: http::Pauses::default(),
            memory: Memory::new(options.memory_bytes()),
            options,
            opened: Instant::now(),
            readers: Arc::new(Semaphore::new(READERS)),
            writers: Arc::new(Semaphore::new(WRITERS)),
            metrics: Metrics::default(),
            terminology: terminology::Cache::default(),
        };
        let service = Arc::new(service);
        reindex::make_current(&service, &fingerprint).map_err(refusal)?;
        service.store.finish_opening();
        Ok(Self(service))
    }

    /// Every route, for [`Router::nest_service`] or [`Router::fallback_service`] in your own application.
    ///
    /// A router cannot see where it listens. Unless that is loopback, set a
    /// [token](Options::token) or put your own authentication in front of it. Without a token,
    /// only a loopback `Host` and that of the [base URL](Options::base_url) are admitted.
    pub fn router(&self) -> Router {
        Router::new()
            .fallback(http::handle)
            .with_state(Arc::clone(&self.0))
    }

    /// Serves HTTP/1.1 until `shutdown` completes, and then lets the requests under way finish.
    ///
    /// # Errors
    /// Those of [`Options::check_address`], for the listener's address.
    pub async fn serve(
        self,
        listener: TcpListener,
        shutdown: impl Future<Output = ()>,
    ) -> Result<(), Error> {
        self.0
            .options
            .check_address(listener.local_addr().map_err(Error::Listen)?)?;
        http::listen(listener, self.router(), &self.0, shutdown).await;
        Ok(())
    }
}

/// Whether it is libpq's `host=… password=…`, or a URL that has lost a part of its start.
fn is_connection_string(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let is_setting = |word: &str| {
        let name = word.split_once('=').map(|(name, _)| name);
        matches!(name, Some("host" | "dbname" | "password"))
    };
    let first = text.split(['/', '\\']).next().unwrap_or_default();
    let has_user = first
        .split_once(':')
        .is_some_and(|(_, rest)| rest.contains('@'));
    has_user
        || matches!(first, "postgres:" | "postgresql:")
        || text.split([' ', ';', '?', '&']).any(is_setting)
}

impl fmt::Debug for Server {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Server")
            .field("options", &self.0.options)
            .finish_non_exhaustive()
    }
}
