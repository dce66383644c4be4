//! The PostgreSQL that the environment names.

use std::sync::Arc;

use fhir_server::Postgres;
use tokio::runtime::Runtime;
use tokio_postgres::{Client, Config, NoTls};

use crate::stores::{Database, VARIABLE};

fn url() -> String {
    std::env::var(VARIABLE).expect("FHIR_TEST_POSTGRES must be set: use scripts/with-postgres")
}

pub struct Session {
    client: Client,
    runtime: Runtime,
}

impl Session {
    /// Without a name, on the database of the URL.
    pub fn new(name: Option<&str>) -> Self {
        let mut config: Config = url().parse().unwrap();
        config.options("-c search_path=fhir");
        name.map(|name| config.dbname(name));
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()
            .unwrap();
        let (client, socket) = runtime.block_on(config.connect(NoTls)).unwrap();
        runtime.spawn(socket);
        Self { client, runtime }
    }

    pub fn execute(&self, sql: &str) {
        self.runtime
            .block_on(self.client.batch_execute(sql))
            .unwrap();
    }

    pub fn number(&self, sql: &str) -> i64 {
        self.runtime
            .block_on(self.client.query_one(sql, &[]))
            .unwrap()
            .get(0)
    }
}

pub struct Created {
    pub name: String,
}

impl Drop for Created {
    fn drop(&mut self) {
        Session::new(None).execute(&format!("DROP DATABASE {} WITH (FORCE)", self.name));
    }
}

impl Database {
    pub fn postgres() -> Self {
        let name = format!("fhir_test_{:x}", fastrand::u64(..));
        Session::new(None).execute(&format!("CREATE DATABASE {name}"));
        let url = url();
        let url = format!(
            "{url}{}dbname={name}",
            if url.contains('?') { '&' } else { '?' }
        );
        Self::Postgres {
            url,
            created: Arc::new(Created { name }),
        }
    }

    pub fn address(&self) -> Postgres {
        let Self::Postgres { url, .. } = self else {
            unreachable!()
        };
        Postgres::new(url).unwrap().max_connections(9)
    }

    /// How many of its sessions wait for a lock.
    pub fn waiting(&self) -> i64 {
        self.number("SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'")
    }
}
