//! Shared commits, and the bound on the write-ahead log.

use std::sync::atomic::Ordering;
use std::sync::mpsc;

use tempfile::TempDir;

use super::Sqlite;
use super::session::Transaction;
use crate::store::sql::Sql;
use crate::store::{Change, Claims, Reader, Result, Store, StoreError, Writer, lock};

fn store() -> (TempDir, Sqlite) {
    let folder = tempfile::tempdir().unwrap();
    let store = Sqlite::open(&folder.path().join("db"), "5.0.0").unwrap();
    write(&store, |writer| writer.reset_index()).unwrap();
    (folder, store)
}

fn write(store: &(dyn Store + 'static), work: impl FnMut(&Writer<'_>) -> Result<()>) -> Result<()> {
    store.write(None, &Claims::default(), work)
}

fn add(writer: &Writer<'_>, id: &str, json: String) -> Result<()> {
    let content = Some((json, &Default::default()));
    let change = Change {
        resource_type: "Basic",
        id,
        previous: None,
        number: 1,
        method: "PUT",
        status: 201,
        content,
    };
    writer.append(change).map(drop)
}

fn has(store: &(dyn Store + 'static), id: &str) -> bool {
    store
        .read(None, |reader| reader.exists("Basic", id, None))
        .unwrap()
}

#[test]
fn writes_that_wait_together_share_a_commit_and_fail_alone() {
    let (_folder, store) = store();
    let before = store.statistics().syncs;
    std::thread::scope(|scope| {
        let (store, turn) = (&store, lock(&store.writing.turn));
        let write_one = move |number: usize| {
            let id = number.to_string();
            let done = write(store, |writer| {
                add(writer, &id, "{}".into())?;
                match number {
                    3 => Err(StoreError::Timeout),
                    5 => std::panic::resume_unwind(Box::new("on purpose")),
                    _ => Ok(()),
                }
            });
            // Another connection sees only what is committed.
            assert_eq!(has(store, &id), done.is_ok());
        };
        let threads: Vec<_> = (0..32)
            .map(|number| scope.spawn(move || write_one(number)))
            .collect();
        while store.writing.waiting.load(Ordering::SeqCst) < threads.len() {
            std::thread::yield_now();
        }
        drop(turn);
        let panics = threads.into_iter().map(|thread| thread.join().is_err());
        assert_eq!(panics.filter(|panicked| *panicked).count(), 1);
    });
    let lost: Vec<usize> = (0..32)
        .filter(|number| !has(&store, &number.to_string()))
        .collect();
    assert_eq!(lost, [3, 5]);
    // One, unless the machine is so busy that groups run out of time.
    assert!(store.statistics().syncs - before <= 15);
}

#[test]
fn the_log_stays_bounded_under_reads_that_overlap() {
    const LIMIT: u64 = 256 << 10;
    let (_folder, store) = store();
    lock(&store.writing.turn).log.usual_limit = LIMIT;
    let store = &store;
    let mut random = fastrand::Rng::with_seed(16);
    std::thread::scope(|scope| {
        let (stop, stopped) = mpsc::channel::<()>();
        // Each read begins before the one before it ends.
        scope.spawn(move || {
            let mut earlier = None;
            while stopped.recv_timeout(std::time::Duration::from_millis(20))
                == Err(mpsc::RecvTimeoutError::Timeout)
            {
                let connection = super::connect(&store.path).unwrap();
                connection
                    .execute_batch("BEGIN; SELECT count(*) FROM version")
                    .unwrap();
                drop(earlier.replace(connection));
            }
        });
        for number in 0..60 {
            let json: String = (0..64 << 10).map(|_| random.alphanumeric()).collect();
            write(store, |writer| {
                add(writer, &number.to_string(), json.clone())
            })
            .unwrap();
            assert!(store.statistics().files.unwrap().1 < 6 * LIMIT);
        }
        drop(stop);
    });
}

#[test]
fn the_time_of_a_feed_is_not_after_a_write_that_it_cannot_see() {
    let (_folder, store) = store();
    let settled = || {
        <dyn Store>::read(&store, None, |reader| reader.settled())
            .unwrap()
            .1
    };
    let mut time = None;
    write(&store, |writer| {
        add(writer, "a", "{}".into())?;
        std::thread::sleep(std::time::Duration::from_millis(1));
        assert!(settled() <= *time.insert(writer.now));
        Ok(())
    })
    .unwrap();
    assert!(Some(settled()) > time);
}

#[test]
fn a_long_statement_is_not_kept() {
    let (_folder, store) = store();
    let connection = super::connect(&store.path).unwrap();
    let session = &Transaction::new(&connection, None, &store.is_pressed);
    let is_kept = |text: &str| {
        Sql::new(Reader { session }).column(Reader { session }, text)?;
        let statement = connection.prepare_cached(text)?;
        Result::<_>::Ok(statement.get_status(rusqlite::StatementStatus::Run) > 0)
    };
    assert!(is_kept("SELECT 1").unwrap());
    assert!(!is_kept(&format!("SELECT 1 IN (0{})", ", 1".repeat(2000))).unwrap());
}
