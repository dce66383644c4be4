//! The database's format, and the way from each format to the next.

use rusqlite::{Connection, TransactionBehavior};

use crate::store::{Result, StoreError, check_release};

/// "FHIR" in ASCII, in the file's header.
const APPLICATION_ID: i32 = 0x4648_4952;

/// Step N takes a database from format N to format N + 1; format 0 is an empty file.
/// A released step never changes. The search index is no part of the format: see `index`.
pub(super) const MIGRATIONS: &[&str] = &[FORMAT_1, FORMAT_2];

const FORMAT_1: &str = "
CREATE TABLE setting (
    name  TEXT PRIMARY KEY,
    value ANY NOT NULL
) STRICT, WITHOUT ROWID;
INSERT INTO setting VALUES ('fhir_version', '5.0.0');

CREATE TABLE version (
    sequence INTEGER PRIMARY KEY AUTOINCREMENT,
    type     TEXT NOT NULL,
    id       TEXT NOT NULL,
    number   INTEGER NOT NULL, -- meta.versionId, from 1
    updated  INTEGER NOT NULL, -- microseconds since 1970; never falls as sequence rises
    method   TEXT NOT NULL,    -- of the request that made it
    status   INTEGER NOT NULL, -- of the response to that request
    body     TEXT              -- JSON as it is served; NULL for a deletion
) STRICT;
CREATE UNIQUE INDEX version_by_id ON version (type, id, number);
CREATE INDEX version_by_type ON version (type, sequence);
CREATE INDEX version_by_time ON version (updated);

CREATE TABLE export (
    id       TEXT PRIMARY KEY,
    started  INTEGER NOT NULL, -- microseconds since 1970
    snapshot INTEGER NOT NULL, -- the last sequence that it covers
    since    INTEGER,          -- the earliest time that it covers
    types    TEXT,             -- separated by commas; NULL for all
    request  TEXT NOT NULL
) STRICT;
CREATE INDEX export_by_time ON export (started);
";

const FORMAT_2: &str = "
ALTER TABLE version ADD packed BLOB;     -- the JSON of each new version, compressed; its `body` is then NULL
ALTER TABLE export ADD until INTEGER;    -- the earliest time that it does not cover
ALTER TABLE export ADD patients TEXT;    -- ids separated by commas, or * for all; NULL for the whole system
ALTER TABLE export ADD filters TEXT;     -- a line for each search
ALTER TABLE export ADD omissions TEXT;   -- a line for each thing that was left out
";

/// The format of a database that the migrations can bring up to date.
pub(super) fn format(connection: &Connection, migrations: &[&str]) -> Result<u32> {
    let (application, found, objects): (i32, u32, i64) = connection.query_row(
        "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
         FROM pragma_application_id, pragma_user_version",
        [],
        |row| row.try_into(),
    )?;
    if application != APPLICATION_ID && (application, found, objects) != (0, 0, 0) {
        return Err(StoreError::Other("it is another program's database".into()));
    }
    let supported = migrations.len() as u32;
    match found <= supported {
        true => Ok(found),
        false => Err(StoreError::NewerFormat { found, supported }),
    }
}

/// Brings the database to the last format, in one transaction. A file that is refused is not changed.
pub(super) fn upgrade(
    connection: &mut Connection,
    migrations: &[&str],
    release: &str,
) -> Result<()> {
    let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    let (found, supported) = (format(&transaction, migrations)?, migrations.len() as u32);
    let steps = &migrations[found as usize..];
    for step in steps {
        transaction.execute_batch(step)?;
    }
    if found == 0 {
        transaction.execute(
            "UPDATE setting SET value = ?1 WHERE name = 'fhir_version'",
            [release],
        )?;
    }
    let held: String = transaction.query_row(
        "SELECT value FROM setting WHERE name = 'fhir_version'",
        [],
        |row| row.get(0),
    )?;
    check_release(&held, release)?;
    if !steps.is_empty() {
        transaction.pragma_update(None, "application_id", APPLICATION_ID)?;
        transaction.pragma_update(None, "user_version", supported)?;
    }
    Ok(transaction.commit()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn format_1() -> Connection {
        let connection = Connection::open_in_memory().unwrap();
        connection
            .execute_batch(include_str!("../../../tests/formats/1.sql"))
            .unwrap();
        connection
    }

    fn number(connection: &Connection, sql: &str) -> i64 {
        connection.query_row(sql, [], |row| row.get(0)).unwrap()
    }

    fn schema(connection: &Connection) -> String {
        let sql = "SELECT group_concat(sql, ';' ORDER BY name) FROM sqlite_schema";
        connection.query_row(sql, [], |row| row.get(0)).unwrap()
    }

    #[test]
    fn an_upgraded_database_has_the_schema_of_a_new_one() {
        let (mut old, mut new) = (format_1(), Connection::open_in_memory().unwrap());
        upgrade(&mut old, MIGRATIONS, "5.0.0").unwrap();
        upgrade(&mut new, MIGRATIONS, "5.0.0").unwrap();
        assert_eq!(schema(&old), schema(&new));
    }

    #[test]
    fn later_steps_run_once_and_keep_the_data() {
        let mut connection = format_1();
        let steps = [
            FORMAT_1,
            "ALTER TABLE version ADD n INTEGER DEFAULT 0",
            "UPDATE version SET n = n + 1",
        ];
        upgrade(&mut connection, &steps, "5.0.0").unwrap();
        upgrade(&mut connection, &steps, "5.0.0").unwrap();
        assert_eq!(number(&connection, "PRAGMA user_version"), 3);
        assert_eq!(
            number(&connection, "SELECT count(*) FROM version WHERE n = 1"),
            5
        );
    }

    #[test]
    fn a_step_that_fails_undoes_the_steps_before_it() {
        let mut connection = format_1();
        assert!(
            upgrade(
                &mut connection,
                &[FORMAT_1, "DELETE FROM version", "not SQL"],
                "5.0.0"
            )
            .is_err()
        );
        assert_eq!(number(&connection, "PRAGMA user_version"), 1);
        assert_eq!(number(&connection, "SELECT count(*) FROM version"), 5);
    }
}
