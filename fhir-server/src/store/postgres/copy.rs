//! Copies a store from SQLite, in one transaction.

use std::path::Path;

use super::pending::Pending;
use super::session::Transaction;
use super::{Address, Connection, schema};
use crate::store::sqlite::source::Source;
use crate::store::{Reader, Result, StoreError};

/// Gives the number of versions. The search index is left for the first server to build.
pub(crate) fn copy(path: &Path, address: &Address) -> Result<u64> {
    let source = Source::open(path)?;
    let connection = &Connection::open(address)?;
    schema::begin_opening(connection)?;
    schema::be_alone(connection, "a copy needs it to itself")?;
    schema::upgrade(connection, schema::MIGRATIONS, &source.release, None)?;
    if connection.has_rows("SELECT FROM version LIMIT 1", &[])? {
        return Err(StoreError::Other(
            "it already holds resources, and a copy needs an empty database".into(),
        ));
    }
    connection.batch("TRUNCATE export, query, turn; DELETE FROM setting WHERE name NOT IN ('format', 'fhir_version')")?;

    let (mut pending, mut count, mut time) = (Pending::new(), 0, 0);
    source.each_piece(&mut |versions| {
        for version in versions {
            pending.add_version(version.sequence, version);
            (count, time) = (count + 1, time.max(version.updated.0));
        }
        pending.send(connection)
    })?;
    for export in source.exports()? {
        connection.execute(crate::store::Export::INSERT, &export.values())?;
        time = time.max(export.started.0);
    }
    // The next writer goes on from this turn.
    connection.execute(
        "INSERT INTO turn VALUES (0, ?1, ?2, '{}')",
        &[source.last.into(), time.into()],
    )?;

    let target = Reader {
        session: &Transaction::new(connection, None),
    };
    source.each_piece(&mut |versions| {
        let sequences = Vec::from_iter(versions.iter().map(|version| version.sequence));
        match target.some_at(&sequences, usize::MAX)? == versions {
            true => Ok(()),
            false => Err(StoreError::Other(
                "a version came back different from how it was sent".into(),
            )),
        }
    })?;
    source.check_unchanged()?;
    connection.batch("ANALYZE version")?;
    match connection.batch("COMMIT") {
        Err(StoreError::Away(_)) => Err(StoreError::InDoubt),
        done => done.map(|_| count),
    }
}
