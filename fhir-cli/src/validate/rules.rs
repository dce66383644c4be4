//! The options that say which rules apply.

use std::path::PathBuf;

use fhir_core::{Limits, Release, Severity, Validator, ValidatorBuilder};

use crate::status::Failure;

#[derive(clap::Args)]
#[group(id = "rules")]
pub struct Args {
    #[command(flatten)]
    pub guides: crate::guides::Args,

    /// Check every resource against a profile: a file, or the canonical URL of one that is loaded
    #[arg(long, value_name = "FILE|URL", value_hint = clap::ValueHint::FilePath)]
    profile: Vec<PathBuf>,

    /// Leave out the issues of a rule, named by the key that a report shows in brackets
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    silence: Vec<String>,

    /// Give a rule another severity: error, warning or information
    #[arg(long, value_name = "RULE=LEVEL", value_delimiter = ',', value_parser = rule_and_severity)]
    severity: Vec<(String, Severity)>,

    /// Also warn about what is only best practice, such as dom-6
    #[arg(long)]
    best_practice: bool,
}

impl Args {
    pub fn validator<R: Release>(&self, limits: &Limits) -> Result<Validator<R>, Failure> {
        let mut builder = Validator::<R>::builder()
            .limits(limits.clone())
            .best_practice(self.best_practice);
        for (rule, severity) in &self.severity {
            builder = builder.severity(rule, *severity);
        }
        for rule in &self.silence {
            builder = builder.silence(rule);
        }
        load(builder, &self.guides, &self.profile)
    }

    /// What to tell of the options and the loaded resources that go unused, and of missing packages.
    pub fn notes<R: Release>(&self, validator: &Validator<R>) -> Vec<String> {
        let mut notes = validator.unused_options();
        notes.append(&mut self.guides.notes(validator));
        notes.extend(super::unused::note(&validator.unused_resources()));
        notes
    }
}

/// Loads definitions, and chooses profiles, each by its file or its canonical URL.
pub fn load<R: Release>(
    builder: ValidatorBuilder<R>,
    guides: &crate::guides::Args,
    profiles: &[PathBuf],
) -> Result<Validator<R>, Failure> {
    let mut builder = guides.load(builder)?;
    for profile in profiles {
        let url = profile
            .to_str()
            .filter(|text| (text.contains("://") || text.starts_with("urn:")) && !profile.exists());
        if url.is_none() && !profile.exists() {
            return Err(Failure::new(format!(
                "there is no file {}: name a profile by its file, or by its whole canonical URL",
                profile.display()
            )));
        }
        builder = match url {
            Some(url) => builder.profile(url),
            None => builder.profile_file(profile),
        }
        .map_err(Failure::new)?;
    }
    Ok(builder.build())
}

fn rule_and_severity(text: &str) -> Result<(String, Severity), &'static str> {
    let (rule, level) = text
        .split_once('=')
        .ok_or("write it as RULE=LEVEL, such as per-1=warning")?;
    let mut levels = [Severity::Error, Severity::Warning, Severity::Information].into_iter();
    let severity = levels.find(|severity| severity.as_str().eq_ignore_ascii_case(level));
    Ok((
        rule.to_owned(),
        severity.ok_or("the level must be error, warning or information")?,
    ))
}
