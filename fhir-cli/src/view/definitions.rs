//! Finds the views that the command line names, and checks each before any data is read.

use std::path::{Path, PathBuf};

use fhir_core::stream::{Piece, Splitter};
use fhir_core::unstable::model::ReleaseTable;
use fhir_core::unstable::view::{Plan, PlanOptions};
use fhir_core::unstable::{nearest, printable};
use fhir_core::{Limits, Release, Report};
use fhir_resources::releases;
use fhir_resources::untyped::{self, Task};

use super::{Args, quick, ready};
use crate::input::{Source, open};
use crate::output::{Findings, Palette, complain, note, to_stderr};
use crate::status::Failure;

/// A view that has been checked.
pub struct Loaded {
    /// The name of its table.
    pub name: String,
    /// Its ViewDefinition.
    pub text: String,
    pub plan: Plan,
    /// The file that it is from, if any.
    pub file: Option<PathBuf>,
}

struct Loader<'a> {
    options: PlanOptions<'a>,
    views: Vec<Loaded>,
    has_mistakes: bool,
}

/// The views, or `None` if their mistakes have been printed.
pub fn load(
    args: &Args,
    release: &'static ReleaseTable,
    limits: &Limits,
) -> Result<Option<Vec<Loaded>>, Failure> {
    let takes_elements = !args.columns.is_empty();
    let options = PlanOptions {
        release,
        limits,
        resource: None,
        takes_elements,
    };
    let mut loader = Loader {
        options,
        views: Vec::new(),
        has_mistakes: false,
    };
    let word = args.view.to_string_lossy();
    if takes_elements {
        loader.built_in(
            &word,
            &[&quick::definition(&word, &args.columns, &args.filters)?],
        );
    } else if word.contains(',') && !args.view.exists() {
        word.split(',')
            .try_for_each(|word| loader.named(Path::new(word.trim())))?;
    } else if word == "-" && args.input.paths.contains(&args.view) {
        return Err(Failure::new(
            "only one of the view and the data can be standard input",
        ));
    } else {
        loader.named(&args.view)?;
    }
    Ok(Some(loader.views).filter(|_| !loader.has_mistakes))
}

impl Loader<'_> {
    /// A ready view's name always means that view. A file of that name is `./patients`.
    fn named(&mut self, path: &Path) -> Result<(), Failure> {
        let word = path.to_string_lossy();
        let mut ready = ready::VIEWS
            .iter()
            .filter(|view| word == "all" || word == view.0)
            .peekable();
        if ready.peek().is_some() {
            ready.for_each(|(name, texts)| self.built_in(name, texts));
            return Ok(());
        }
        if !path.is_dir() {
            return self.file(path);
        }
        let cannot = |error| Failure::new(format!("cannot read {word}: {error}"));
        let entries = path
            .read_dir()
            .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
        let mut files: Vec<PathBuf> = entries.map_err(cannot)?;
        files.retain(|file| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            !name.starts_with('.') && name.to_lowercase().ends_with(".json")
        });
        if files.is_empty() {
            return Err(Failure::new(format!(
                "the folder {word} has no view, as it has no .json file: the view comes before the data"
            )));
        }
        files.sort();
        files.iter().try_for_each(|file| self.file(file))
    }

    /// The first of `texts` that fits the release.
    fn built_in(&mut self, name: &str, texts: &[&str]) {
        let mut mistakes = None;
        for text in texts {
            match Plan::new(text, self.options) {
                Ok(plan) => {
                    let (name, text) = (name.to_owned(), (*text).to_owned());
                    return self.views.push(Loaded {
                        name,
                        text,
                        plan,
                        file: None,
                    });
                }
                Err(error) => _ = mistakes.get_or_insert((text, error)),
            }
        }
        if let Some((text, error)) = mistakes {
            error
                .issues()
                .iter()
                .for_each(|issue| complain(&issue.details()));
            self.refuse(text);
        }
    }

    fn file(&mut self, path: &Path) -> Result<(), Failure> {
        let source = Source {
            path: path.to_owned(),
            found: false,
            size: None,
            modified: None,
        };
        let limits = self.options.limits;
        let opened = open(&source, limits.decompressed_bytes)
            .map_err(|error| self.missing(&source, &error))?;
        for piece in Splitter::with_limits(opened.reader, limits) {
            let checked = match piece {
                Ok(piece) => self.piece(&source, piece),
                Err(error) => {
                    Err(Findings::refused(error).map_err(|error| self.missing(&source, &error))?)
                }
            };
            // A file of data in the view's place would have a mistake on every line.
            if let Err(findings) = checked {
                to_stderr(&findings.diagnostics(&source, &Palette::for_stderr()));
                if let Some(text) = findings.text() {
                    self.refuse(text);
                }
                self.has_mistakes = true;
                break;
            }
        }
        Ok(())
    }

    fn piece(&mut self, source: &Source, piece: Piece) -> Result<(), Findings> {
        let (text, plan) = Findings::unless(piece.clone(), |text| {
            Ok((text.to_owned(), Plan::new(text, self.options)?))
        })?;
        if !plan.warnings.is_empty() {
            let warnings =
                Findings::of(piece, |_| plan.warnings.iter().cloned().collect::<Report>());
            to_stderr(&warnings.diagnostics(source, &Palette::for_stderr()));
        }
        let file = source
            .path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy();
        let stem = file.trim_end_matches(".gz");
        let stem = stem.rsplit_once('.').map_or(stem, |(stem, _)| stem);
        let name = plan.name.clone().unwrap_or_else(|| stem.to_owned());
        self.views.push(Loaded {
            name,
            text,
            plan,
            file: Some(source.path.clone()),
        });
        Ok(())
    }

    /// Notes that a view has mistakes, and says so if it has none in another release.
    fn refuse(&mut self, text: &str) {
        struct Fits<'a>(&'a str, PlanOptions<'a>);
        impl Task for Fits<'_> {
            type Output = bool;
            fn run<R: Release>(self) -> bool {
                Plan::new(
                    self.0,
                    PlanOptions {
                        release: R::table(),
                        ..self.1
                    },
                )
                .is_ok()
            }
        }
        let fits =
            |name: &&str| untyped::with_release(name, Fits(text, self.options)) == Some(true);
        if let Some(name) = releases::ALL.iter().map(|release| release.0).find(fits) {
            note(&format!(
                "this view fits {name}: try `--release {}`",
                name.to_lowercase()
            ));
        }
        self.has_mistakes = true;
    }

    fn missing(&self, source: &Source, error: &std::io::Error) -> Failure {
        let (word, names) = (source.name(), ready::VIEWS.map(|view| view.0));
        let advice = match nearest(&word, names) {
            _ if self.options.release.has_resource_type(&word) => {
                format!("\nhelp: to see some elements of each {word}, name them with --column")
            }
            Some(near) => format!("\nhelp: did you mean the ready view `{near}`?"),
            None if word.contains(['.', '/']) => String::new(),
            None => format!("\nhelp: the ready views are {}, and all", names.join(", ")),
        };
        Failure::new(format!(
            "cannot read the view {}: {error}{advice}",
            printable(&word)
        ))
    }
}
