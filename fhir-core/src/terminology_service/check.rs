//! The rules by which a code is validated.

use super::lookup::{Wording, lacks};
use super::validate::Shape;
use super::{
    Coded, Concept, Options, TerminologyError, TerminologyService, Validation, unless_empty,
};
use crate::base::{Issue, Path, Report, Segment, Severity, alternatives, is_absolute, printable};
use crate::terminology::versions::is_meant;
use crate::terminology::{
    CodeSystem, DisplayVerdict, Member, Membership, MembershipTest, Missing, OpenSet, Sighting,
    ValueSet,
};

/// The key of a rule, which is its code in HL7's `tx-issue-type`, and its code in FHIR's IssueType.
type Rule = (&'static str, &'static str);

const CANNOT_INFER: Rule = ("cannot-infer", "not-found");
const CODE_COMMENT: Rule = ("code-comment", "business-rule");
const CODE_RULE: Rule = ("code-rule", "business-rule");
const DISPLAY_COMMENT: Rule = ("display-comment", "invalid");
const INVALID_CODE: Rule = ("invalid-code", "code-invalid");
const INVALID_DATA: Rule = ("invalid-data", "invalid");
const INVALID_DISPLAY: Rule = ("invalid-display", "invalid");
const NOT_FOUND: Rule = ("not-found", "not-found");
const NOT_IN_SET: Rule = ("not-in-vs", "code-invalid");
const ONE_NOT_IN_SET: Rule = ("this-code-not-in-vs", "code-invalid");
const OTHER_VERSION: Rule = ("vs-invalid", "invalid");
const STATUS: Rule = ("status-check", "business-rule");
const VERSION: Rule = ("version-error", "exception");

fn name(set: &ValueSet) -> String {
    format!("the value set {}", set.canonical())
        .trim_end()
        .to_owned()
}

pub(super) struct Check<'a> {
    service: &'a TerminologyService,
    options: &'a Options,
    wording: Wording<'a>,
    shape: Shape,
    /// The position of the coding that is being checked.
    at: Option<usize>,
    issues: Vec<Issue>,
    /// The positions of the issues which only say that something about a code is not known.
    unknown_systems: Vec<usize>,
    /// Whether a code may be in the part of a code system that is not at hand.
    is_open: bool,
}

impl<'a> Check<'a> {
    pub fn new(
        service: &'a TerminologyService,
        options: &'a Options,
        wording: Wording<'a>,
        shape: Shape,
    ) -> Self {
        Self {
            service,
            options,
            wording,
            shape,
            at: None,
            issues: Vec::new(),
            unknown_systems: Vec::new(),
            is_open: false,
        }
    }

    pub fn run(
        mut self,
        codings: &[Coded<'a>],
        set: Option<&'a ValueSet>,
    ) -> Result<Validation, TerminologyError> {
        if let Some(set) = set {
            match self.service.engine().check(set, &self.options.versions) {
                Ok(()) => self.standing("value set", set.standing, &set.canonical()),
                Err(missing @ Missing::ValueSet(_)) => {
                    self.add(Severity::Error, NOT_FOUND, "", missing.describe(&set.url));
                    return Ok(self.finish(None));
                }
                Err(missing) => return Err(TerminologyError::of(missing, &set.url)),
            }
        }
        let mut found = Vec::new();
        for (at, coded) in codings.iter().enumerate() {
            self.at = Some(at);
            found.push(self.coded(*coded, set));
        }
        self.at = None;
        let first = found
            .iter()
            .position(|(is_member, _)| *is_member == Some(true));
        if self.shape == Shape::CodeableConcept
            && found.iter().all(|(is_member, _)| *is_member == Some(false))
        {
            match set {
                Some(set) => self.add(
                    Severity::Error,
                    NOT_IN_SET,
                    "",
                    format!("no coding is in {}", name(set)),
                ),
                None if codings.is_empty() => {
                    self.add(Severity::Error, INVALID_DATA, "", "there is no coding")
                }
                None => {}
            }
        }
        // Beside a coding that is in the value set, one of a system that is not at hand is no fault.
        if first.is_some() && codings.len() > 1 {
            for at in std::mem::take(&mut self.unknown_systems) {
                self.issues[at].severity = Severity::Warning;
            }
            self.is_open = false;
        }
        let shown = first.or((codings.len() == 1).then_some(0));
        Ok(self.finish(shown.and_then(|at| found.swap_remove(at).1)))
    }

    fn add(
        &mut self,
        severity: Severity,
        (key, code): Rule,
        field: &'static str,
        message: impl AsRef<str>,
    ) {
        let field = unless_empty(field).map(|field| Segment::new(field, "", None));
        let path = match (self.shape, self.at) {
            (Shape::Code, _) => Path::new(
                field.map_or("code".into(), |field| field.name().to_owned()),
                Vec::new(),
            ),
            (Shape::Coding, _) => Path::new("Coding", field.into_iter().collect()),
            (Shape::CodeableConcept, at) => {
                let coding = at.map(|at| Segment::new("coding", "", Some(at)));
                Path::new("CodeableConcept", coding.into_iter().chain(field).collect())
            }
        };
        let issue = Issue::new(severity, code, key, path, printable(message.as_ref()));
        // A value set may name one missing version many times.
        let mut recent = self.issues.iter().rev().take(8);
        if !recent.any(|other| other.message == issue.message && other.path == issue.path) {
            self.issues.push(issue);
        }
    }

    fn unknown(&mut self, field: &'static str, message: String) {
        let before = self.issues.len();
        self.add(Severity::Error, NOT_FOUND, field, message);
        self.unknown_systems.extend(before..self.issues.len());
    }

    fn standing(&mut self, kind: &str, standing: Option<&str>, canonical: &str) {
        if let Some(standing) = standing {
            self.add(
                Severity::Information,
                STATUS,
                "",
                format!("the {kind} {canonical} is {standing}"),
            );
        }
    }

    fn finish(self, concept: Option<Concept>) -> Validation {
        let report: Report = self.issues.into_iter().collect();
        let is_wrong = report.errors().any(|issue| issue.rule() != NOT_FOUND.0);
        let is_decided = is_wrong || (report.is_valid() && !self.is_open);
        Validation {
            verdict: is_decided.then_some(!is_wrong),
            report,
            concept,
        }
    }

    /// Whether a code is in the value set, or with none in its system, and its concept.
    fn coded(
        &mut self,
        coded: Coded<'a>,
        set: Option<&'a ValueSet>,
    ) -> (Option<bool>, Option<Concept>) {
        let system = match (coded.system, set) {
            (Some(system), _) => Some(system).filter(|system| self.is_system(system)),
            (None, Some(set)) if self.shape == Shape::Code => match self.inferred(coded, set) {
                Ok(system) => Some(system),
                Err(is_member) => return (is_member, None),
            },
            (None, _) => {
                let severity = if set.is_some() {
                    Severity::Warning
                } else {
                    Severity::Error
                };
                self.add(
                    severity,
                    INVALID_DATA,
                    "",
                    "a code with no system has no meaning",
                );
                None
            }
        };
        let Some(system) = system else {
            self.outside(coded, set);
            return (Some(false), None);
        };
        let (mut is_member, member) = match set {
            Some(set) => self.in_set(
                Coded {
                    system: Some(system),
                    ..coded
                },
                system,
                set,
            ),
            None => {
                self.named_version(system, coded.version);
                let source = self
                    .service
                    .code_system(system, coded.version, self.options)
                    .ok();
                let member = Member::of(system, coded.code, source);
                (self.is_defined(&member, coded.version, false), member)
            }
        };
        if !self.is_usable(&member) && is_member == Some(true) {
            self.outside(coded, set);
            is_member = Some(false);
        }
        if let Some(display) = coded.display.filter(|_| !self.options.membership_only) {
            self.display(&member, display);
        }
        let is_known = member.concept.is_some() || is_member == Some(true);
        (is_member, is_known.then(|| self.wording.concept(&member)))
    }

    fn outside(&mut self, coded: Coded<'_>, set: Option<&ValueSet>) {
        let Some(set) = set else { return };
        let (severity, rule) = match self.shape {
            Shape::CodeableConcept => (Severity::Information, ONE_NOT_IN_SET),
            _ => (Severity::Error, NOT_IN_SET),
        };
        let system = coded
            .system
            .map(|system| format!(" of {system}"))
            .unwrap_or_default();
        self.add(
            severity,
            rule,
            "code",
            format!(
                "the code \"{:.120}\"{system} is not in {}",
                coded.code,
                name(set)
            ),
        );
    }

    fn is_system(&mut self, url: &str) -> bool {
        let engine = self.service.engine();
        let fault = match engine.code_system(url, None) {
            Some(system) if system.supplements.is_some() => {
                "is a supplement: name the code system that it adds to"
            }
            None if engine.value_set(url).is_some() => {
                "is a value set: name the code system that defines the code"
            }
            None if !is_absolute(url) => "is not an absolute URI",
            _ => return true,
        };
        self.add(
            Severity::Error,
            INVALID_DATA,
            "system",
            format!("the system {url:.200} {fault}"),
        );
        false
    }

    /// The one system in which the value set has the code, or else whether it has the code.
    fn inferred(&mut self, coded: Coded<'a>, set: &'a ValueSet) -> Result<&'a str, Option<bool>> {
        let test = MembershipTest::new(self.service.engine(), None, coded.code);
        let (membership, sightings) = test
            .with_versions(&self.options.versions, coded.version)
            .traced(set);
        let mut systems: Vec<&str> = sightings
            .iter()
            .filter(|it| it.is_found)
            .map(|it| it.system)
            .collect();
        systems.sort_unstable();
        systems.dedup();
        // An exclusion in one system says nothing about the same code in another.
        if systems.is_empty() {
            systems.extend(sightings.iter().map(|it| it.system).filter(|system| {
                let test = MembershipTest::new(self.service.engine(), Some(system), coded.code);
                matches!(
                    test.with_versions(&self.options.versions, coded.version)
                        .in_set(set),
                    Membership::Known(true)
                )
            }));
            systems.dedup();
        }
        match (membership, &systems[..]) {
            (Membership::Unknown(missing), _) => match OpenSet::find(&set.url) {
                Some(open) if open.admits(None, coded.code) => return Ok(open.systems()[0]),
                Some(_) => self.outside(coded, Some(set)),
                None => {
                    self.unknown("code", missing.describe(&set.url));
                    return Err(None);
                }
            },
            (_, [system]) => return Ok(system),
            (Membership::Known(true), []) => return Err(Some(true)),
            (_, []) => self.outside(coded, Some(set)),
            (_, systems) => {
                let message = format!(
                    "the code needs a system: {} has it in {}",
                    name(set),
                    alternatives(systems.iter().copied())
                );
                self.add(Severity::Error, CANNOT_INFER, "code", message);
            }
        }
        Err(Some(false))
    }

    fn in_set(
        &mut self,
        coded: Coded<'a>,
        system: &'a str,
        set: &'a ValueSet,
    ) -> (Option<bool>, Member<'a>) {
        let engine = self.service.engine();
        let test = MembershipTest::new(engine, Some(system), coded.code);
        let (mut membership, sightings) = test
            .with_versions(&self.options.versions, coded.version)
            .traced(set);
        if let (Membership::Unknown(_), Some(open)) = (membership, OpenSet::find(&set.url)) {
            membership = Membership::Known(open.admits(Some(system), coded.code));
        }
        let is_in = matches!(membership, Membership::Known(true));
        let member = |sighting: &Sighting<'a>| {
            let codes = &sighting.part.codes;
            let listed = codes
                .get(coded.code)
                .or_else(|| codes.in_any_case(coded.code));
            let display = listed.map_or("", |listed| &listed.display);
            Member {
                listed,
                display,
                ..Member::of(system, coded.code, sighting.source)
            }
        };
        // Of several versions that have the code, the last with the display is meant.
        let fit = |sighting: &&Sighting<'a>| {
            let member = member(sighting);
            let verdict = coded.display.map(|display| {
                self.wording
                    .names(&member)
                    .judge(display, &self.wording.languages)
            });
            (
                sighting.is_found,
                !sighting.is_other_version,
                member.concept.is_some(),
                std::cmp::Reverse(verdict),
            )
        };
        let best = sightings.iter().max_by_key(fit).copied();
        let mut member = best
            .as_ref()
            .map_or(Member::of(system, coded.code, None), member);
        let version = coded.version.or(best.and_then(|best| best.wanted));
        let is_other_version = !is_in && best.is_some_and(|best| best.is_other_version);
        if best.is_none() || is_other_version {
            let source = self.service.code_system(system, version, self.options).ok();
            member = Member::of(system, coded.code, source);
        }
        let is_defined = match self.options.membership_only {
            true => None,
            false => self.is_defined(&member, version, is_in),
        };
        if let Some(best) = best {
            self.version(&best, coded.version.filter(|_| is_other_version), set);
        }
        let is_member = match membership {
            _ if is_other_version => return (Some(false), member),
            Membership::Known(found) => Some(found && is_defined != Some(false)),
            Membership::Unknown(Missing::WholeCodeSystem(_))
                if member.source.is_some_and(|source| source.is_fragment) =>
            {
                self.is_open = true;
                None
            }
            Membership::Unknown(Missing::CodeSystem(_) | Missing::Version { .. })
                if member.source.is_none() && !self.options.membership_only =>
            {
                None
            }
            Membership::Unknown(missing) => {
                self.unknown("code", missing.describe(&set.url));
                None
            }
        };
        if is_member == Some(false) {
            if best.is_some_and(|best| best.is_inactive) {
                self.add(
                    Severity::Error,
                    CODE_RULE,
                    "code",
                    "the concept is inactive, and the value set has only active ones",
                );
            }
            self.outside(coded, Some(set));
        }
        (is_member, member)
    }

    /// Checks the version that an include means. `other` is that of the code, if it is another.
    fn version(&mut self, sighting: &Sighting<'a>, other: Option<&str>, set: &ValueSet) {
        let system = sighting.system;
        if let Some(source) = sighting.source
            && let Some(required) = self.options.versions.unmet(system, &source.version)
        {
            let missing = Missing::RequiredVersion {
                system,
                version: &source.version,
                required,
            };
            self.add(
                Severity::Error,
                VERSION,
                "version",
                missing.describe(&set.url),
            );
        }
        if let Some((given, wanted)) = other.zip(sighting.wanted) {
            let message = format!(
                "the code is of version {given} of {system}, and {} has version {wanted}",
                name(set)
            );
            self.add(Severity::Error, OTHER_VERSION, "version", message);
        }
    }

    /// With no value set, the options alone can refuse the version that a code names.
    fn named_version(&mut self, system: &str, given: Option<&str>) {
        let (Some(given), versions) = (given, &self.options.versions) else {
            return;
        };
        let forced = versions.of_system(system, Some(given));
        let forced = forced.filter(|forced| !is_meant(given, forced));
        if let Some(wanted) = forced.or(versions.unmet(system, given)) {
            let message = format!(
                "the code is of version {given} of {system}, and version {wanted} is required"
            );
            self.add(Severity::Error, VERSION, "version", message);
        }
    }

    /// Whether the code system has the code. `is_listed` says that the value set vouches for it.
    fn is_defined(
        &mut self,
        member: &Member<'a>,
        version: Option<&str>,
        is_listed: bool,
    ) -> Option<bool> {
        let (system, code) = (member.system, member.code);
        if let Some(source) = member.source {
            self.standing("code system", source.standing, &source.canonical());
        }
        match (member.source, member.concept, OpenSet::of_system(system)) {
            (_, Some(concept), _) if concept.code != code => {
                self.add(
                    Severity::Information,
                    CODE_RULE,
                    "code",
                    format!("the code system spells the code \"{}\"", concept.code),
                );
            }
            (_, Some(_), _) => {}
            (Some(source @ CodeSystem { complete: true, .. }), ..) => {
                self.add(Severity::Error, INVALID_CODE, "code", lacks(source, code));
                return Some(false);
            }
            (.., Some(open)) if open.admits(None, code) => {}
            (.., Some(open)) => {
                self.add(
                    Severity::Error,
                    INVALID_CODE,
                    "code",
                    format!("\"{code:.120}\" {}", open.expectation(code)),
                );
                return Some(false);
            }
            (Some(source), ..) if is_listed || source.is_fragment => {
                self.add(Severity::Warning, INVALID_CODE, "code", lacks(source, code));
                self.is_open |= !is_listed;
                return None;
            }
            (Some(source), ..) => {
                self.unknown("code", lacks(source, code));
                return None;
            }
            (None, ..) => {
                let (engine, message) =
                    (self.service.engine(), self.service.absence(system, version));
                match engine.absence(system, version) {
                    Missing::CodeSystem(_)
                        if is_listed && engine.known_system(system, None).is_some() => {}
                    Missing::CodeSystem(_) if is_listed => {
                        self.add(Severity::Warning, NOT_FOUND, "system", message)
                    }
                    Missing::CodeSystem(_) => self.unknown("system", message),
                    _ => self.add(Severity::Error, NOT_FOUND, "system", message),
                }
                return None;
            }
        }
        Some(true)
    }

    /// Remarks on a concept that is out of use, and says whether the options allow it.
    fn is_usable(&mut self, member: &Member<'a>) -> bool {
        let is_inactive = member.concept.is_some_and(|concept| concept.is_inactive());
        let remark = match member.concept {
            _ if is_inactive => Some("the concept is inactive"),
            Some(concept) if concept.is_deprecated() => Some("the concept is deprecated"),
            _ => member
                .listed
                .filter(|listed| listed.is_deprecated)
                .map(|_| "the value set marks the concept as deprecated"),
        };
        if let Some(remark) = remark {
            self.add(Severity::Warning, CODE_COMMENT, "", remark);
        }
        let fault = if is_inactive && self.options.active_only {
            "the concept is inactive, and only active ones were asked for"
        } else if self.options.selectable_only
            && member.concept.is_some_and(|concept| concept.is_abstract())
        {
            "the concept is abstract, and is not for use in data"
        } else {
            return true;
        };
        self.add(Severity::Error, CODE_RULE, "code", fault);
        false
    }

    fn display(&mut self, member: &Member<'a>, display: &str) {
        // Without the code system, a value set's display is only one of those that may be right.
        let names = self.wording.names(member);
        let is_whole = member
            .concept
            .is_some_and(|concept| !concept.display.is_empty() || !concept.designations.is_empty());
        let languages = &self.wording.languages;
        let wrong = if self.options.lenient_display || !is_whole {
            Severity::Warning
        } else {
            Severity::Error
        };
        let right = match names.allowed(languages).next() {
            Some(_) => alternatives(names.allowed(languages).map(|name| name.text)),
            None => alternatives(names.all.first().map(|name| name.text)),
        };
        let (severity, rule, fault) = match names.judge(display, languages) {
            DisplayVerdict::Right => return,
            DisplayVerdict::Withdrawn => (
                Severity::Warning,
                DISPLAY_COMMENT,
                "should no longer be used".to_owned(),
            ),
            DisplayVerdict::InOwnLanguage => {
                let asked = alternatives(languages.tags());
                (
                    Severity::Information,
                    INVALID_DISPLAY,
                    format!(
                        "is in the code system's language, as the concept has no name in {asked}"
                    ),
                )
            }
            DisplayVerdict::WrongSpacing => (
                wrong,
                INVALID_DISPLAY,
                format!("has wrong white space, and must be one of: {right}"),
            ),
            DisplayVerdict::Wrong => (wrong, INVALID_DISPLAY, format!("must be one of: {right}")),
        };
        self.add(
            severity,
            rule,
            "display",
            format!("the display \"{display:.120}\" {fault}"),
        );
    }
}
