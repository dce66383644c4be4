//! `fhir download`.

mod fetch;
mod record;
mod wanted;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::ValueEnum;
use fhir_client::export::{Job, Manifest};
use fhir_client::{Client, Error, ErrorKind};
use fhir_core::Release;
use fhir_core::unstable::model::Value;
use fhir_core::unstable::printable;

use crate::output::{Console, Progress, count};
use crate::release::ReleaseName;
use crate::remote;
use crate::status::{Failure, Status};
use record::{Part, Record};

#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  fhir download --out export http://localhost:9234
  fhir download --out export --group diabetes --type Patient,Observation https://fhir.example.org

Run it again after an interruption: it goes on with the same export.")]
pub struct Args {
    /// The server's base URL, or the whole URL of an $export
    #[arg(value_hint = clap::ValueHint::Url)]
    url: String,

    /// The folder for the NDJSON files. It is created if it is missing
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    out: PathBuf,

    #[command(flatten)]
    wanted: wanted::Args,

    /// Start a new export, whose files replace those of the one that the folder holds
    #[arg(long)]
    restart: bool,

    /// Refuse a server of another FHIR release
    #[arg(long, ignore_case = true)]
    release: Option<ReleaseName>,

    /// How many files to fetch at once
    #[arg(long, short, value_name = "N", default_value = "4")]
    jobs: NonZeroUsize,

    /// Print no progress, notes or summary
    #[arg(long, short)]
    quiet: bool,

    #[command(flatten)]
    remote: remote::Args,
}

impl Args {
    /// Files are saved as they come, so any release will do unless one is named.
    pub fn release(&self) -> &ReleaseName {
        self.release
            .as_ref()
            .unwrap_or(&ReleaseName::value_variants()[0])
    }
}

pub fn run<R: Release>(args: &Args) -> Result<Status, Failure> {
    let (base, export, request) = args.wanted.export(&args.url)?;
    let client = args.remote.client::<R>(&base, "system/*.rs")?;
    let start = || {
        if args.release.is_some() {
            check_release(&client)?;
        }
        Ok(client.export(&export).wait()?)
    };
    download(args, &request, &start, &|url| client.resume_export(url))
}

fn check_release<R: Release>(client: &Client<R>) -> Result<(), Failure> {
    let (statement, _) = client.capabilities::<R::Resource>().lenient().wait()?;
    let version = statement
        .node()
        .get_str("fhirVersion")
        .unwrap_or("an unknown version");
    match version.split('.').take(2).eq(R::VERSION.split('.').take(2)) {
        true => Ok(()),
        false => Err(Failure::new(format!(
            "the server has FHIR {version:.40}, which is not {}",
            R::NAME
        ))),
    }
}

fn download(
    args: &Args,
    request: &str,
    start: &dyn Fn() -> Result<Job, Failure>,
    resume: &dyn Fn(&str) -> Result<Job, Error>,
) -> Result<Status, Failure> {
    let progress = Progress::new(args.quiet);
    let mut console = Console::new(&progress, args.quiet);
    let mut record = Record::open(&args.out, request, args.restart)?;
    if record.is_complete() {
        console.note("the folder holds this export already: --restart gets a new one")?;
    } else {
        let manifest = manifest(&mut record, start, resume, &progress, &mut console)?;
        let files = record.plan(&manifest)?;
        for failure in fetch::all(
            &args.out,
            &files,
            args.jobs.get(),
            args.remote.retries,
            &progress,
        ) {
            console.aside(|| crate::output::complain(&failure))?;
            console.status.raise(Status::Failed);
        }
    }
    progress.finish();
    if console.status == Status::Failed {
        return Err(Failure::new(
            "the export is not complete. Run the same command again to get the rest, or add --restart to start a new export",
        ));
    }
    summarise(args, &record, &mut console)?;
    Ok(console.status)
}

/// The manifest of the export that the folder has begun, or else of a new one.
fn manifest(
    record: &mut Record,
    start: &dyn Fn() -> Result<Job, Failure>,
    resume: &dyn Fn(&str) -> Result<Job, Error>,
    progress: &Progress,
    console: &mut Console<'_>,
) -> Result<Manifest, Failure> {
    let wait = |job: &Job| {
        let show = |message: &str| progress.doing(|| format!("(the server is at work) {message}"));
        let manifest = job.manifest_within(Duration::MAX, show).wait();
        progress.doing(String::new);
        manifest
    };
    let is_over = |error: &Error| {
        error.kind() == ErrorKind::Server
            && !matches!(error.status(), Some(401 | 403 | 408 | 429 | 502..=504))
    };
    if let Some(url) = record.status_url() {
        match wait(&resume(url)?) {
            Err(error) if is_over(&error) => console.note(&format!(
                "starting again, as the earlier export is over: {error}"
            ))?,
            manifest => return Ok(manifest?),
        }
    }
    record.check_writable()?;
    let job = start()?;
    record.begin(job.status_url())?;
    Ok(wait(&job)?)
}

fn summarise(args: &Args, record: &Record, console: &mut Console<'_>) -> Result<(), Failure> {
    let total = |part| {
        record
            .names(part)
            .map(|name| fetch::lines(&args.out.join(name)))
            .sum::<Result<usize, _>>()
    };
    for name in record.names(Part::Errors) {
        fetch::report_errors(&args.out.join(name), console)?;
    }
    if !args.quiet {
        let (resources, files) = (total(Part::Output)?, record.names(Part::Output).count());
        let time = printable(record.transaction_time());
        console.print(&format!(
            "{} in {}, as of {time}\n",
            count(resources, "resource"),
            count(files, "file")
        ))?;
        if let bundles @ 1.. = total(Part::Deleted)? {
            let folder = args.out.join(record::DELETED);
            console.print(&format!(
                "{} of deletions in {}\n",
                count(bundles, "Bundle"),
                folder.display()
            ))?;
        }
    }
    console.flush()
}
