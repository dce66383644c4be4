//! The folder's record of its export, by which a second run goes on, and never mixes two exports.

use std::collections::HashMap;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use fhir_client::export::{File, Manifest};
use fhir_core::unstable::json::{Json, indent};

use crate::output::draft;
use crate::remote::digest;
use crate::status::Failure;

/// With its dot, the commands that read a folder pass it over.
const NAME: &str = ".fhir-download.json";
pub const DELETED: &str = "deleted";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Output,
    Deleted,
    Errors,
}

impl Part {
    /// Only letters, digits and our own marks, so a server cannot lead out of the folder. Errors are not data, and get no
    /// extension that `upload` reads.
    fn name(self, resource_type: Option<&str>, number: usize) -> String {
        let is_plain = |name: &&str| {
            name.len() <= 64
                && name.starts_with(|first: char| first.is_ascii_uppercase())
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        match self {
            Self::Output => format!(
                "{}.{number:03}.ndjson",
                resource_type.filter(is_plain).unwrap_or("Resource")
            ),
            Self::Deleted => format!("{DELETED}/Bundle.{number:03}.ndjson"),
            Self::Errors => format!("errors.{number:03}.log"),
        }
    }

    /// The part of a name that we could have given.
    fn of(name: &str) -> Option<Self> {
        let mut steps = name.split('.');
        let (stem, number) = (steps.next()?, steps.next()?.parse().ok()?);
        [Self::Output, Self::Deleted, Self::Errors]
            .into_iter()
            .find(|part| part.name(Some(stem), number) == name)
    }
}

pub struct Record {
    folder: PathBuf,
    request: String,
    status_url: Option<String>,
    /// Empty until the export that `status_url` names has given its manifest.
    transaction_time: String,
    /// Each name, with what tells its file from that of any other export.
    files: Vec<(String, String)>,
}

impl Record {
    pub fn open(folder: &Path, request: &str, restart: bool) -> Result<Self, Failure> {
        let mut record = Self {
            folder: folder.to_owned(),
            request: request.to_owned(),
            status_url: None,
            transaction_time: String::new(),
            files: Vec::new(),
        };
        let path = folder.join(NAME);
        let saved = match fs::read_to_string(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Json::Null,
            text => {
                Json::parse(&text.map_err(Failure::cannot("read", &path))?).map_err(|error| {
                    Failure::new(format!(
                        "{} is damaged ({error}): use another folder",
                        path.display()
                    ))
                })?
            }
        };
        let files = saved.get("files").map_or(&[][..], Json::members).iter();
        let files = files.filter_map(|(name, key)| {
            Part::of(name).and(Some((name.clone(), key.scalar()?.to_owned())))
        });
        record.files = files.collect();
        if !restart && saved.text("request").is_some_and(|saved| saved != request) {
            return Err(Failure::new(format!(
                "{} holds another export: use another folder, or --restart to replace that",
                folder.display()
            )));
        } else if !restart {
            record.status_url = saved.text("statusUrl").map(str::to_owned);
            record.transaction_time = saved.text("transactionTime").unwrap_or_default().to_owned();
        }
        record.check_no_strangers().map(|()| record)
    }

    /// Others' files would be overwritten, or be taken for a part of the export.
    fn check_no_strangers(&self) -> Result<(), Failure> {
        for prefix in ["", &format!("{DELETED}/")] {
            for entry in fs::read_dir(self.folder.join(prefix))
                .into_iter()
                .flatten()
                .flatten()
            {
                let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
                let is_like_ours = name.ends_with(".ndjson") || Part::of(&name).is_some();
                if is_like_ours && !self.files.iter().any(|(own, _)| *own == name) {
                    return Err(Failure::new(format!(
                        "{} is not from this export: move it, or use another folder",
                        entry.path().display()
                    )));
                }
            }
        }
        Ok(())
    }

    pub fn status_url(&self) -> Option<&str> {
        self.status_url.as_deref()
    }

    pub fn transaction_time(&self) -> &str {
        &self.transaction_time
    }

    pub fn names(&self, part: Part) -> impl Iterator<Item = &str> {
        let names = self.files.iter().map(|(name, _)| name.as_str());
        names.filter(move |name| Part::of(name) == Some(part))
    }

    /// A file has its name only once it is whole.
    pub fn is_complete(&self) -> bool {
        !self.transaction_time.is_empty()
            && self
                .files
                .iter()
                .all(|(name, _)| self.folder.join(name).is_file())
    }

    /// Makes the folder, so that no export is started that could not be kept.
    pub fn check_writable(&self) -> Result<(), Failure> {
        let made =
            fs::create_dir_all(&self.folder).and_then(|()| draft::begin(&self.folder.join(NAME)));
        made.map(drop)
            .map_err(Failure::cannot("write in", &self.folder))
    }

    /// The files of an earlier export stay until the new one is ready.
    pub fn begin(&mut self, status_url: &str) -> Result<(), Failure> {
        (self.status_url, self.transaction_time) = (Some(status_url.to_owned()), String::new());
        self.save()
    }

    /// Names the manifest's files, removes those of any other, and gives the ones that are still to be fetched.
    pub fn plan<'a>(&mut self, manifest: &'a Manifest) -> Result<Vec<(String, &'a File)>, Failure> {
        let lists = [
            (Part::Output, manifest.output()),
            (Part::Deleted, manifest.deleted()),
            (Part::Errors, manifest.errors()),
        ];
        let all = || {
            lists
                .iter()
                .flat_map(|(part, files)| files.iter().map(move |file| (*part, file)))
        };
        // A server may sign its URLs anew each time, so a query counts only where it tells two files apart.
        let path = |file: &'a File| file.url().split('?').next().unwrap_or_default();
        let mut uses: HashMap<&str, usize> = HashMap::new();
        all().for_each(|(_, file)| *uses.entry(path(file)).or_default() += 1);
        // Some file systems take names that differ only in case for the same.
        let mut numbers: HashMap<String, usize> = HashMap::new();
        let named = all().map(|(part, file)| {
            let next = numbers
                .entry(part.name(file.resource_type(), 0).to_lowercase())
                .or_default();
            let name = part.name(file.resource_type(), std::mem::replace(next, *next + 1));
            let url = if uses[path(file)] > 1 {
                file.url()
            } else {
                path(file)
            };
            let key = digest(&[
                self.status_url().unwrap_or_default(),
                manifest.transaction_time(),
                url,
            ]);
            ((name, format!("{key:032x}")), file)
        });
        let (files, sources): (Vec<_>, Vec<_>) = named.unzip();
        let kept: HashMap<_, _> = files.iter().map(|(name, key)| (name, key)).collect();
        for (name, _) in self
            .files
            .iter()
            .filter(|(name, key)| kept.get(name) != Some(&key))
        {
            let path = self.folder.join(name);
            match fs::remove_file(&path) {
                Err(error) if error.kind() != io::ErrorKind::NotFound => {
                    return Err(Failure::cannot("remove", &path)(error));
                }
                _ => {}
            }
        }
        (self.files, self.transaction_time) = (files, manifest.transaction_time().to_owned());
        self.save()?;
        let names = self.files.iter().map(|(name, _)| name.clone());
        Ok(names
            .zip(sources)
            .filter(|(name, _)| !self.folder.join(name).is_file())
            .collect())
    }

    fn save(&self) -> Result<(), Failure> {
        let files = self
            .files
            .iter()
            .map(|(name, key)| (name.clone(), key.as_str().into()));
        let json = Json::object()
            .with("request", self.request.as_str())
            .with("statusUrl", self.status_url())
            .with("transactionTime", self.transaction_time())
            .with("files", Json::Object(files.collect()));
        let path = self.folder.join(NAME);
        let write = || {
            let mut file = super::fetch::private_draft(&path)?;
            writeln!(file, "{}", indent(&json.to_string()))?;
            draft::commit(file, &path, None)
        };
        write().map_err(Failure::cannot("write", &path))
    }
}
