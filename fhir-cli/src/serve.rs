//! `fhir serve`.

use std::io;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::path::PathBuf;
use std::time::Duration;

use fhir_core::{Limits, Release};
use fhir_server::{Error, Options, Server};
use tokio::net::TcpListener;

use crate::database;
use crate::output::{note, to_stderr};
use crate::release::ReleaseName;
use crate::status::{Failure, Status};
use crate::token::{self, TOKEN_VARIABLE};
use crate::validate::rules;

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  fhir serve
  fhir serve --release r4 --database clinic.sqlite --load my-guide.tgz
  fhir serve --database postgres://fhir@localhost/fhir --database-password-file password.txt
  fhir serve --host 0.0.0.0 --token-file token.txt")]
pub struct Args {
    /// The port. With 0 the system chooses one
    #[arg(long, default_value_t = 9234)]
    port: u16,

    #[command(flatten)]
    database: database::Args,

    /// The IP address to listen on. Any but a loopback address needs a token or SMART
    #[arg(long, value_name = "ADDRESS", default_value_t = Ipv4Addr::LOCALHOST.into())]
    host: IpAddr,

    /// A file with the bearer token that clients must send [default: the variable FHIR_TOKEN, if set]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    token_file: Option<PathBuf>,

    /// The URL at which clients reach the server, if it is behind a proxy
    #[arg(long, value_name = "URL")]
    base_url: Option<String>,

    /// The FHIR release to serve. A database holds one release
    #[arg(long, default_value = "r5", ignore_case = true)]
    pub release: ReleaseName,

    #[command(flatten)]
    rules: rules::Args,

    /// Refuse a reference to this server that leads to nothing, and the deletion of what is referred to
    #[arg(long)]
    check_references: bool,

    /// Let $erase remove a resource and its history for good
    #[arg(long)]
    allow_erase: bool,

    /// The most open connections [default: 512]
    #[arg(long, value_name = "N")]
    max_connections: Option<usize>,

    /// The memory that all requests together may reserve [default: 1 GiB, or 32 times the largest body]
    #[arg(long, value_name = "BYTES")]
    max_memory_bytes: Option<usize>,

    /// The largest request body [default: 33554432]
    #[arg(long, value_name = "BYTES")]
    max_body_bytes: Option<usize>,

    /// The most entries in a page [default: 1000]
    #[arg(long, value_name = "N")]
    max_page_size: Option<usize>,

    /// The time limit of a request [default: 60]
    #[arg(long, value_name = "SECONDS")]
    request_timeout: Option<u64>,

    /// Log only warnings and errors, and no line for each request
    #[arg(long, short)]
    quiet: bool,

    #[command(flatten)]
    authorisation: crate::authorisation::Args,
}

impl Args {
    fn options(&self) -> Result<Options, Failure> {
        let mut options = Options::new()
            .check_references(self.check_references)
            .allow_erase(self.allow_erase);
        options = self.authorisation.add_to(options)?;
        if let Some(token) = token::read(self.token_file.as_deref())? {
            options = options.token(token);
        }
        if let Some(url) = &self.base_url {
            options = options.base_url(url);
        }
        if let Some(bytes) = self.max_body_bytes {
            options = options.max_body_bytes(bytes);
        }
        if let Some(entries) = self.max_page_size {
            options = options.max_page_size(entries);
        }
        if let Some(seconds) = self.request_timeout {
            options = options.request_timeout(Duration::from_secs(seconds));
        }
        if let Some(connections) = self.max_connections {
            options = options.max_connections(connections);
        }
        if let Some(bytes) = self.max_memory_bytes {
            options = options.max_memory_bytes(bytes);
        }
        Ok(options)
    }
}

type Open = fn(&database::Args, Options) -> Result<(Server, String), Failure>;

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let options = args.options()?;
    let validator = args.rules.validator::<R>(&Limits::default())?;
    for remark in args.rules.notes(&validator) {
        note(&remark);
    }
    serve(
        args,
        options.release_validator(validator),
        database::Args::open::<R>,
    )
}

fn serve(args: &Args, options: Options, open: Open) -> Result<Status, Failure> {
    let address = SocketAddr::new(args.host, args.port);
    options
        .check_address(address)
        .map_err(|error| match error {
            Error::TokenRequired { .. } => Failure::new(format!(
                "{error}: use --token-file, or set {TOKEN_VARIABLE}"
            )),
            error => Failure::new(error),
        })?;
    if log::set_logger(&Log).is_ok() {
        log::set_max_level(if args.quiet {
            log::LevelFilter::Warn
        } else {
            log::LevelFilter::Info
        });
    }
    // One thread moves the bytes, and the server does its work on others. A second would be woken
    // for nothing by every request body, which costs as much as validating a small resource.
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(1)
        .enable_all()
        .build();
    runtime.map_err(Failure::new)?.block_on(async {
        // The port comes first, so that a second server does not touch the database of the first.
        let cannot_listen = |error| Failure::new(format!("cannot listen on {address}: {error}"));
        let listener = TcpListener::bind(address).await.map_err(cannot_listen)?;
        let (server, name) = open(&args.database, options)?;
        let stop = stop_signal().map_err(Failure::new)?;
        let address = listener.local_addr().map_err(cannot_listen)?;
        note(&format!("serving {name} at http://{address}"));
        server.serve(listener, stop).await.map_err(Failure::new)?;
        Ok(Status::Success)
    })
}

/// Completes on SIGINT or SIGTERM.
#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut interrupt, mut terminate) = (
        signal(SignalKind::interrupt())?,
        signal(SignalKind::terminate())?,
    );
    Ok(async move {
        tokio::select! {
            _ = interrupt.recv() => {}
            _ = terminate.recv() => {}
        }
    })
}

/// Completes on Ctrl-C.
#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move { interrupt.recv().await.unwrap_or(()) })
}

/// Prints the server's own records. Those of other crates could quote a request.
struct Log;

impl log::Log for Log {
    fn enabled(&self, metadata: &log::Metadata<'_>) -> bool {
        metadata.target().starts_with("fhir_server")
    }

    fn log(&self, record: &log::Record<'_>) {
        if self.enabled(record.metadata()) {
            to_stderr(&format!("{} {}\n", record.level(), record.args()));
        }
    }

    fn flush(&self) {}
}
