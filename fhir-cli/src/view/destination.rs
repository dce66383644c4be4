//! Where each table goes: standard output, or a file that is written whole or not at all.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use super::Args;
use super::definitions::Loaded;
use super::format::TableFormat;
use crate::output::{Progress, draft};
use crate::status::Failure;

/// The format of the tables, and the file of each.
pub struct Layout {
    pub format: TableFormat,
    /// Empty for standard output.
    pub files: Vec<PathBuf>,
    /// The folder to make, if it is not there.
    folder: Option<PathBuf>,
    pub is_terminal: bool,
}

impl Layout {
    pub fn new(args: &Args, views: &[Loaded]) -> Result<Self, Failure> {
        let (out, to) = (
            args.out.as_deref().filter(|out| *out != Path::new("-")),
            args.format.to,
        );
        let is_terminal = out.is_none() && io::stdout().is_terminal();
        let is_folder = |out: &&Path| {
            views.len() > 1
                || out.is_dir()
                || out.to_string_lossy().ends_with(std::path::is_separator)
        };
        let folder = out.filter(is_folder);
        let (format, files) = match (out, folder) {
            (None, _) if views.len() > 1 => {
                return Err(Failure::new(
                    "several views need a folder for their tables: add --out DIR",
                ));
            }
            (None, _) if is_terminal => (to.unwrap_or(TableFormat::Table), Vec::new()),
            (None, _) => (to.unwrap_or(TableFormat::Csv), Vec::new()),
            (Some(file), None)
                if file
                    .extension()
                    .is_some_and(|it| it.eq_ignore_ascii_case("gz")) =>
            {
                return Err(Failure::new(
                    "--out does not compress: pipe the table to gzip, or write Parquet",
                ));
            }
            (Some(file), None) => (
                to.map_or_else(|| TableFormat::of(file), Ok)?,
                vec![file.to_owned()],
            ),
            (_, Some(folder)) => {
                let format = to.unwrap_or(TableFormat::Csv);
                (format, files_in(folder, views, format)?)
            }
        };
        args.format.check(format, is_terminal)?;
        Ok(Self {
            format,
            files,
            folder: folder.map(Path::to_owned),
            is_terminal,
        })
    }

    /// Opens the destination of the table at `index`.
    pub fn open<'a>(
        &self,
        index: usize,
        progress: &'a Progress,
    ) -> Result<(Destination<'a>, Option<Draft>), Failure> {
        let Some(path) = self.files.get(index) else {
            return Ok((Destination::Stdout(progress), None));
        };
        let opened = (self.folder.as_ref())
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| open_file(path));
        let (file, draft) = opened.map_err(Failure::cannot("write", path))?;
        Ok((Destination::File(file), draft))
    }
}

fn files_in(folder: &Path, views: &[Loaded], format: TableFormat) -> Result<Vec<PathBuf>, Failure> {
    if TableFormat::of(folder).is_ok() && !folder.is_dir() && views.len() > 1 {
        let name = folder.display();
        return Err(Failure::new(format!(
            "several views need a folder for their tables, and {name} is named like a file"
        )));
    }
    for (index, view) in views.iter().enumerate() {
        // Some file systems do not tell upper case from lower.
        if views[..index]
            .iter()
            .any(|other| other.name.to_lowercase() == view.name.to_lowercase())
        {
            let name = &view.name;
            return Err(Failure::new(format!(
                "two views are named {name}, and would share a file: give each its own `name`"
            )));
        }
    }
    let file = |view: &Loaded| folder.join(format!("{}.{}", view.name, format.extension()));
    Ok(views.iter().map(file).collect())
}

/// A device or a pipe is written as it is. A link to a file stays a link.
fn open_file(path: &Path) -> io::Result<(File, Option<Draft>)> {
    let target = match fs::metadata(path) {
        Ok(old) if !old.is_file() => return Ok((File::options().write(true).open(path)?, None)),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(_) => fs::canonicalize(path)?,
        Err(error) if error.kind() == io::ErrorKind::NotFound => path.to_owned(),
        Err(error) => return Err(error),
    };
    let file = draft::begin(&target)?;
    Ok((file.try_clone()?, Some(Draft { file, target })))
}

/// A file that has no name yet.
pub struct Draft {
    file: File,
    /// Without links, if there is a file there already.
    pub target: PathBuf,
}

impl Draft {
    pub fn commit(self) -> Result<(), Failure> {
        let old = fs::metadata(&self.target).ok();
        draft::commit(self.file, &self.target, old.as_ref())
            .map_err(Failure::cannot("write", &self.target))
    }
}

pub enum Destination<'a> {
    Stdout(&'a Progress),
    File(File),
}

impl Write for Destination<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Stdout(progress) => progress.around_stdout(|| {
                let mut stdout = io::stdout().lock();
                stdout
                    .write_all(bytes)
                    .and_then(|()| stdout.flush())
                    .map(|()| bytes.len())
            }),
            Self::File(file) => file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
