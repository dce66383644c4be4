//! Counts and timings in Prometheus's text format. Every label is the server's own word, never a client's.

use std::collections::BTreeMap;
use std::fmt::{self, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use crate::server::Service;

/// The upper bounds of the durations' buckets, in seconds.
const BUCKETS: [f64; 8] = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10.0, f64::INFINITY];

#[derive(Default)]
pub(crate) struct Metrics {
    pub connections: AtomicUsize,
    interactions: Mutex<BTreeMap<&'static str, Requests>>,
}

#[derive(Clone, Default)]
struct Requests {
    by_status: BTreeMap<u16, u64>,
    buckets: [u64; BUCKETS.len()],
    seconds: f64,
}

impl Metrics {
    pub fn record(&self, interaction: &'static str, status: u16, time: Duration) {
        let mut all = self
            .interactions
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let requests = all.entry(interaction).or_default();
        *requests.by_status.entry(status).or_default() += 1;
        requests.seconds += time.as_secs_f64();
        for (count, bound) in requests.buckets.iter_mut().zip(BUCKETS) {
            *count += u64::from(time.as_secs_f64() <= bound);
        }
    }
}

pub(crate) fn exposition(service: &Service) -> String {
    let mut text = String::new();
    write(service, &mut text).ok();
    text
}

fn family(out: &mut String, name: &str, kind: &str, help: &str) -> fmt::Result {
    writeln!(out, "# HELP fhir_{name} {help}\n# TYPE fhir_{name} {kind}")
}

fn write(service: &Service, out: &mut String) -> fmt::Result {
    let (metrics, store, memory) = (
        &service.metrics,
        service.store.statistics(),
        &service.memory,
    );
    let all = metrics
        .interactions
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
        .clone();
    family(
        out,
        "requests_total",
        "counter",
        "Requests that were answered.",
    )?;
    for (name, requests) in &all {
        for (status, count) in &requests.by_status {
            writeln!(
                out,
                "fhir_requests_total{{interaction=\"{name}\",status=\"{status}\"}} {count}"
            )?;
        }
    }
    let duration = "request_duration_seconds";
    family(
        out,
        duration,
        "histogram",
        "The time from a request's headers to its answer's.",
    )?;
    for (
        name,
        Requests {
            buckets, seconds, ..
        },
    ) in &all
    {
        let (label, [.., total]) = (format!("interaction=\"{name}\""), buckets);
        for (count, bound) in buckets.iter().zip(BUCKETS) {
            let bound = bound.to_string().replace("inf", "+Inf");
            writeln!(
                out,
                "fhir_{duration}_bucket{{{label},le=\"{bound}\"}} {count}"
            )?;
        }
        writeln!(out, "fhir_{duration}_sum{{{label}}} {seconds}")?;
        writeln!(out, "fhir_{duration}_count{{{label}}} {total}")?;
    }
    family(
        out,
        "reserved_bytes",
        "gauge",
        "The memory that requests have reserved.",
    )?;
    for (name, pool) in [
        ("bodies", &memory.bodies),
        ("work", &memory.work),
        ("answers", &memory.answers),
    ] {
        writeln!(
            out,
            "fhir_reserved_bytes{{pool=\"{name}\"}} {}",
            pool.used_bytes()
        )?;
    }
    let connections = metrics.connections.load(Ordering::Relaxed) as u64;
    let files = store.files.map(|(file, log)| {
        [
            ("database_bytes", "The size of the database's file.", file),
            (
                "write_ahead_log_bytes",
                "The size of the write-ahead log.",
                log,
            ),
        ]
    });
    let counts = [
        ("connections", "Open connections.", connections),
        (
            "writes_total",
            "Writes to the store that were kept.",
            store.writes,
        ),
        (
            "commits_total",
            "Commits, each of which syncs the disk.",
            store.syncs,
        ),
    ];
    for (name, help, value) in counts.into_iter().chain(files.into_iter().flatten()) {
        family(
            out,
            name,
            if name.ends_with("_total") {
                "counter"
            } else {
                "gauge"
            },
            help,
        )?;
        writeln!(out, "fhir_{name} {value}")?;
    }
    Ok(())
}
