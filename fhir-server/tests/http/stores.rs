//! An empty database of either kind, which is removed when its last handle is dropped.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use fhir_resources::Release;
use fhir_server::{Error, Options, Server};
use tempfile::TempDir;

#[cfg(feature = "postgres")]
use crate::postgres::cluster;

pub const VARIABLE: &str = "FHIR_TEST_POSTGRES";

#[derive(Clone)]
pub enum Database {
    Sqlite {
        file: PathBuf,
        _folder: Option<Arc<TempDir>>,
    },
    #[cfg(feature = "postgres")]
    Postgres {
        url: String,
        created: Arc<cluster::Created>,
    },
}

/// A connection of the test's own.
pub enum Session {
    Sqlite(rusqlite::Connection),
    #[cfg(feature = "postgres")]
    Postgres(cluster::Session),
}

impl Database {
    /// Of the kind that the environment asks for.
    pub fn new() -> Self {
        match std::env::var_os(VARIABLE) {
            None => Self::sqlite(),
            #[cfg(feature = "postgres")]
            Some(_) => Self::postgres(),
            #[cfg(not(feature = "postgres"))]
            Some(_) => panic!("{VARIABLE} needs the feature `postgres`"),
        }
    }

    pub fn sqlite() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self::Sqlite {
            file: folder.path().join("fhir.sqlite"),
            _folder: Some(Arc::new(folder)),
        }
    }

    pub fn at(file: &Path) -> Self {
        Self::Sqlite {
            file: file.into(),
            _folder: None,
        }
    }

    pub fn file(&self) -> Option<&Path> {
        match self {
            Self::Sqlite { file, .. } => Some(file),
            #[cfg(feature = "postgres")]
            Self::Postgres { .. } => None,
        }
    }

    pub fn open<R: Release>(&self, options: Options) -> Result<Server, Error> {
        match self {
            Self::Sqlite { file, .. } => Server::open_release::<R>(file, options),
            #[cfg(feature = "postgres")]
            Self::Postgres { .. } => Server::open_postgres::<R>(&self.address(), options),
        }
    }

    pub fn connect(&self) -> Session {
        match self {
            Self::Sqlite { file, .. } => Session::Sqlite(rusqlite::Connection::open(file).unwrap()),
            #[cfg(feature = "postgres")]
            Self::Postgres { created, .. } => {
                Session::Postgres(cluster::Session::new(Some(&created.name)))
            }
        }
    }

    pub fn execute(&self, sql: &str) {
        self.connect().execute(sql);
    }

    pub fn number(&self, sql: &str) -> i64 {
        self.connect().number(sql)
    }
}

impl Session {
    pub fn execute(&self, sql: &str) {
        match self {
            Self::Sqlite(connection) => connection.execute_batch(sql).unwrap(),
            #[cfg(feature = "postgres")]
            Self::Postgres(session) => session.execute(sql),
        }
    }

    pub fn number(&self, sql: &str) -> i64 {
        match self {
            Self::Sqlite(connection) => connection.query_row(sql, [], |row| row.get(0)).unwrap(),
            #[cfg(feature = "postgres")]
            Self::Postgres(session) => session.number(sql),
        }
    }
}
