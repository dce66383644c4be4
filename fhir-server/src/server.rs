//! An open store, and the two ways to serve it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use axum::Router;
use fhir_resources::{R5, Validator};
use tokio::net::TcpListener;
use tokio::sync::Semaphore;

use crate::instant::Instant;
use crate::operation::reindex::{self, Reindexing};
use crate::store::{Store, StoreError};
use crate::{Error, Options, http};

/// How many requests work on the store at once. Each has a thread and a connection; the rest wait.
const WORKERS: usize = 32;

/// A FHIR R5 server on one database file. Clones share it.
#[derive(Clone)]
pub struct Server(Arc<Service>);

pub(crate) struct Service {
    pub store: Store,
    pub options: Options,
    pub validator: Validator<R5>,
    pub opened: Instant,
    pub workers: Arc<Semaphore>,
    pub reindexing: Reindexing,
}

impl Server {
    /// Opens the database, or creates it. One of an older format is upgraded, and a search index
    /// that another release built is rebuilt, so this can block for a while.
    ///
    /// # Errors
    /// If an option is unusable, or the file cannot be opened, is another program's, or has a newer format.
    pub fn open(database: impl AsRef<Path>, options: Options) -> Result<Self, Error> {
        options.check()?;
        let path = database.as_ref();
        let opened =
            Store::open(path).and_then(|store| reindex::make_current(&store).map(|()| store));
        let store = opened.map_err(|error| match error {
            StoreError::NewerFormat { found, supported } => Error::NewerFormat {
                path: path.into(),
                found,
                supported,
            },
            error => Error::Database {
                path: path.into(),
                reason: error.to_string(),
            },
        })?;
        Ok(Self(Arc::new(Service {
            store,
            validator: options.validator.clone().unwrap_or_default(),
            options,
            opened: Instant::now(),
            workers: Arc::new(Semaphore::new(WORKERS)),
            reindexing: Reindexing::default(),
        })))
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
    /// [`Error::TokenRequired`] if the listener is not on loopback and no [token](Options::token) is set.
    pub async fn serve(
        self,
        listener: TcpListener,
        shutdown: impl Future<Output = ()>,
    ) -> Result<(), Error> {
        self.0
            .options
            .check_address(listener.local_addr().map_err(Error::Listen)?)?;
        http::listen(
            listener,
            self.router(),
            self.0.options.request_timeout,
            shutdown,
        )
        .await;
        Ok(())
    }
}

impl fmt::Debug for Server {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Server")
            .field("options", &self.0.options)
            .finish_non_exhaustive()
    }
}
