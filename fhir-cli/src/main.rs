//! The `fhir` command.

mod arguments;
#[cfg(feature = "serve")]
mod authorisation;
mod code_systems;
mod context;
#[cfg(feature = "serve")]
mod database;
mod diff;
#[cfg(feature = "client")]
mod download;
#[cfg(feature = "fetch")]
mod fetch;
mod fmt;
#[cfg(feature = "generate")]
mod generate;
mod guides;
mod input;
mod limits;
mod operand;
mod output;
mod patch;
mod path;
mod pipeline;
mod release;
#[cfg(feature = "client")]
mod remote;
mod schema;
#[cfg(feature = "serve")]
mod serve;
mod status;
#[cfg(any(feature = "client", feature = "serve"))]
mod token;
#[cfg(feature = "client")]
mod upload;
mod validate;
mod view;

use std::io::Write;
use std::process::ExitCode;

use clap::CommandFactory;

use arguments::{Arguments, Command};
use release::with_release;
use status::{Failure, Status};

#[cfg(feature = "mimalloc")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let Arguments { command, color } = Arguments::read();
    output::choose_color(color);
    let outcome = match command {
        Command::Validate(args) => with_release!(args.input.release, validate::run(&args)),
        Command::Fmt(args) => with_release!(args.input.release, fmt::run(&args)),
        Command::Path(args) => with_release!(args.input.release, path::run(&args)),
        Command::View(args) => with_release!(args.input.release, view::run(&args)),
        Command::Patch(args) => with_release!(args.common.release, patch::run(&args)),
        Command::Diff(args) => with_release!(args.common.release, diff::run(&args)),
        Command::Schema(args) => with_release!(args.release, schema::run(&args)),
        #[cfg(feature = "fetch")]
        Command::Fetch(args) => fetch::run(&args),
        #[cfg(feature = "generate")]
        Command::Generate(args) => with_release!(args.release, generate::run(&args)),
        #[cfg(feature = "serve")]
        Command::Serve(args) => with_release!(args.release, serve::run(&args)),
        #[cfg(feature = "postgres")]
        Command::CopyDatabase(args) => database::copy(&args),
        #[cfg(feature = "client")]
        Command::Upload(args) => with_release!(args.input.release, upload::run(&args)),
        #[cfg(feature = "client")]
        Command::Download(args) => with_release!(args.release(), download::run(&args)),
        Command::Completions { shell } => completions(shell),
    };
    let status = outcome.unwrap_or_else(|failure| match failure {
        Failure::ClosedPipe => Status::Success,
        Failure::Other(message) => {
            output::complain(&message);
            Status::Failed
        }
    });
    ExitCode::from(status as u8)
}

fn completions(shell: clap_complete::Shell) -> Result<Status, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "fhir", &mut script);
    std::io::stdout()
        .write_all(&script)
        .map_err(Failure::writing)?;
    Ok(Status::Success)
}
