//! The format of the schema `fhir`, and the way from each format to the next.

use super::Connection;
use super::locks::{GATE, OPENING, USERS};
use crate::store::settings::FINGERPRINT;
use crate::store::{Result, StoreError, check_release};

/// Step N takes a database from format N to format N + 1; format 0 has no tables.
/// A released step never changes. The search index is no part of the format: see `index.sql`.
pub(super) const MIGRATIONS: &[&str] = &[include_str!("format-1.sql")];

fn setting(connection: &Connection, name: &str) -> Result<Option<String>> {
    connection.text("SELECT value FROM setting WHERE name = ?1", &[name.into()])
}

fn format(connection: &Connection, migrations: &[&str]) -> Result<usize> {
    let foreign = || StoreError::Other("its schema \"fhir\" is another program's".into());
    let sql = "SELECT count(*), count(*) FILTER (WHERE relname IN ('setting', 'version'))
               FROM pg_class WHERE relnamespace = to_regnamespace('fhir')";
    let found = match connection.batch(sql)?[..] {
        [0, _] => return Ok(0),
        [_, 2] => setting(connection, "format")?.and_then(|text| text.parse().ok()),
        _ => None,
    };
    let (found, supported) = (found.ok_or_else(foreign)?, migrations.len() as u32);
    match found <= supported {
        true => Ok(found as usize),
        false => Err(StoreError::NewerFormat { found, supported }),
    }
}

/// Waits for any other process that is opening the store, and begins a transaction.
pub(super) fn begin_opening(connection: &Connection) -> Result<()> {
    connection.acquire(None);
    if connection.batch(&format!("SELECT pg_try_advisory_lock({OPENING})::int"))? == [0] {
        log::warn!("waiting for another process that is opening the database");
        connection.batch(&format!("SELECT pg_advisory_lock({OPENING})"))?;
    }
    connection
        .batch(&format!("BEGIN; SELECT pg_advisory_xact_lock({GATE})"))
        .map(drop)
}

/// Keeps servers out until the transaction ends. If one is running, `why` says what it is in the way of.
pub(super) fn be_alone(connection: &Connection, why: &str) -> Result<()> {
    // The connections of one that has just stopped may take a moment to close.
    let sql = format!(
        "SET LOCAL lock_timeout = 2000; SELECT pg_advisory_xact_lock({USERS}); SET LOCAL lock_timeout = 0"
    );
    match connection.batch(&sql) {
        Err(StoreError::Busy) => Err(StoreError::Other(format!(
            "{why}, and servers are using it: stop them first"
        ))),
        done => done.map(drop),
    }
}

/// Brings the database to the last format, within the transaction of [`begin_opening`]. An index that
/// does not have the fingerprint is marked as incomplete.
pub(super) fn upgrade(
    connection: &Connection,
    migrations: &[&str],
    release: &str,
    fingerprint: Option<&str>,
) -> Result<()> {
    let found = format(connection, migrations)?;
    let set = "INSERT INTO setting VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET value = excluded.value";
    if found > 0 {
        check_release(
            &setting(connection, "fhir_version")?.unwrap_or_default(),
            release,
        )?;
    } else if !connection.has_rows("SELECT FROM pg_namespace WHERE nspname = 'fhir'", &[])? {
        connection.batch("CREATE SCHEMA fhir")?;
    }
    if found < migrations.len() {
        be_alone(connection, "its format must be upgraded")?;
        for step in &migrations[found..] {
            connection.batch(step)?;
        }
        connection.execute(
            set,
            &[
                "format".into(),
                migrations.len().to_string().as_str().into(),
            ],
        )?;
        connection.execute(set, &["fhir_version".into(), release.into()])?;
    }
    if setting(connection, FINGERPRINT)?.as_deref() != fingerprint {
        be_alone(
            connection,
            "its search index must be rebuilt, since other search parameters or another release built it",
        )?;
        connection.execute("DELETE FROM setting WHERE name = ?1", &[FINGERPRINT.into()])?;
    }
    Ok(())
}

/// Counts a connection among those of running servers, so that the format and the index's rules stay
/// as they are while it lasts. They may have changed while this process had no connection.
pub(super) fn join(connection: &Connection, fingerprint: Option<&str>) -> Result<()> {
    connection.batch(&format!("BEGIN; SELECT pg_advisory_xact_lock_shared({GATE}); SELECT pg_advisory_lock_shared({USERS})"))?;
    let is_as_it_was = format(connection, MIGRATIONS)? == MIGRATIONS.len()
        && (fingerprint.is_none() || setting(connection, FINGERPRINT)?.as_deref() == fingerprint);
    match is_as_it_was {
        true => connection.batch("COMMIT").map(drop),
        false => Err(StoreError::Other(
            "its format or its search index has changed since this server started: restart it"
                .into(),
        )),
    }
}
