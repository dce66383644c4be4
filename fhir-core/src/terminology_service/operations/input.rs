//! The parameters of an operation.

use std::sync::Arc;

use super::super::{Coded, Options, SetHandle, TerminologyError, TerminologyService};
use super::{Operation, Request};
use crate::base::suggestion;
use crate::format::json::Json;
use crate::terminology::versions::canonical;
use crate::terminology::{ValueSet, Versions};

type Read<T> = Result<T, TerminologyError>;

/// What every operation takes. The last few only name or tune a request, and change no answer.
const COMMON: &str = "tx-resource displayLanguage useSupplement system-version force-system-version \
    check-system-version default-valueset-version uuid cache-id diagnostics _format _pretty";

fn own_names(operation: Operation) -> &'static str {
    match operation {
        Operation::Expand => {
            "url valueSet valueSetVersion filter offset count includeDesignations designation \
            includeDefinition activeOnly excludeNested excludeNotForUI excludePostCoordinated exclude-system property \
            limitedExpansion incomplete-ok"
        }
        Operation::ValidateInValueSet => {
            "url valueSet valueSetVersion code system systemVersion version display coding \
            codeableConcept abstract inferSystem activeOnly lenient-display-validation valueset-membership-only \
            default-to-latest-version"
        }
        Operation::ValidateInCodeSystem => {
            "url codeSystem code system version systemVersion display coding codeableConcept \
            abstract activeOnly lenient-display-validation default-to-latest-version"
        }
        Operation::Lookup => "code system version coding property",
        Operation::Subsumes => "codeA codeB system version codingA codingB",
        Operation::Translate => {
            "url conceptMap conceptMapVersion code sourceCode system sourceSystem version sourceVersion \
            coding sourceCoding codeableConcept sourceCodeableConcept source sourceScope targetCode targetCoding \
            targetCodeableConcept target targetScope targetSystem targetsystem dependency reverse"
        }
    }
}

pub(super) struct Input<'a> {
    pub request: &'a Request<'a>,
    pub all: &'a [Json],
}

impl<'a> Input<'a> {
    pub fn new(request: &'a Request<'a>, operation: Operation) -> Read<Self> {
        let all = request.parameters.list("parameter");
        let known = || {
            own_names(operation)
                .split_whitespace()
                .chain(COMMON.split_whitespace())
        };
        for name in all
            .iter()
            .map(|parameter| parameter.text("name").unwrap_or_default())
        {
            if !known().any(|known| known == name) {
                let hint = suggestion(name, known());
                return Err(TerminologyError::invalid(format_args!(
                    "the parameter \"{name:.60}\" is not supported here{hint}"
                )));
            }
        }
        Ok(Self { request, all })
    }

    /// The parameters that have one of these names, which have spaces between them.
    pub fn named(&self, names: &'static str) -> impl Iterator<Item = &'a Json> + use<'a> {
        self.all.iter().filter(move |parameter| {
            names
                .split(' ')
                .any(|name| parameter.text("name") == Some(name))
        })
    }

    fn one(&self, names: &'static str) -> Read<Option<&'a Json>> {
        let mut named = self.named(names);
        match (named.next(), named.next()) {
            (_, Some(second)) => Err(wrong(second, "may stand only once")),
            (first, None) => Ok(first),
        }
    }

    pub fn texts(&self, names: &'static str) -> Read<Vec<&'a str>> {
        self.named(names).map(scalar).collect()
    }

    pub fn text(&self, names: &'static str) -> Read<Option<&'a str>> {
        self.one(names)?.map(scalar).transpose()
    }

    fn parsed<T: std::str::FromStr>(&self, name: &'static str, form: &str) -> Read<Option<T>> {
        let parse = |parameter| {
            scalar(parameter)?
                .parse()
                .map_err(|_| wrong(parameter, form))
        };
        self.one(name)?.map(parse).transpose()
    }

    pub fn flag(&self, name: &'static str) -> Read<Option<bool>> {
        self.parsed(name, "must be true or false")
    }

    pub fn is_on(&self, name: &'static str) -> Read<bool> {
        Ok(self.flag(name)? == Some(true))
    }

    pub fn resources(&self, name: &'static str) -> impl Iterator<Item = &'a Json> + use<'a> {
        self.named(name)
            .map(|parameter| parameter.get("resource").unwrap_or(&Json::Null))
    }

    /// The resource that the operation is called on, or that a parameter holds.
    pub fn resource(&self, name: &'static str, resource_type: &str) -> Read<Option<&'a Json>> {
        let Some(parameter) = self.one(name)? else {
            return Ok(self.request.instance);
        };
        match parameter
            .get("resource")
            .filter(|resource| resource.text("resourceType") == Some(resource_type))
        {
            Some(_) if self.request.instance.is_some() => Err(wrong(
                parameter,
                "cannot be given to an operation on one resource",
            )),
            Some(resource) => Ok(Some(resource)),
            None => Err(wrong(parameter, &format!("must be a {resource_type}"))),
        }
    }

    pub fn coding(&self, names: &'static str) -> Read<Option<Coded<'a>>> {
        let read = |parameter: &'a Json| {
            let value = parameter.choice("value").map(|(_, value)| value);
            let token = || {
                value?
                    .scalar()?
                    .rsplit_once('|')
                    .map(|(system, code)| Coded::new(system, code))
            };
            value
                .and_then(coded)
                .or_else(token)
                .ok_or_else(|| wrong(parameter, "must be a Coding with a code"))
        };
        self.one(names)?.map(read).transpose()
    }

    /// A CodeableConcept, and those of its codings that have a code.
    pub fn concept(&self, names: &'static str) -> Read<Option<(&'a Json, Vec<Coded<'a>>)>> {
        let read = |parameter: &'a Json| {
            let concept = parameter
                .get("valueCodeableConcept")
                .ok_or_else(|| wrong(parameter, "must be a CodeableConcept"))?;
            Ok((
                concept,
                concept.list("coding").iter().filter_map(coded).collect(),
            ))
        };
        self.one(names)?.map(read).transpose()
    }

    /// A canonical URL, of which the version may be a parameter of its own.
    pub fn canonical(&self, url: &'static str, version: &'static str) -> Read<Option<String>> {
        let version = self.text(version)?;
        let join = |url| match crate::base::canonical::split(url) {
            (_, Some(own)) if version.is_some_and(|version| version != own) => Err(
                TerminologyError::invalid(format_args!("{url} is asked for in two versions")),
            ),
            (url, own) => Ok(canonical(url, version.or(own).unwrap_or_default())),
        };
        self.text(url)?.map(join).transpose()
    }

    pub fn value_set<'s>(
        &self,
        service: &'s TerminologyService,
        options: &Options,
    ) -> Read<SetHandle<'s>> {
        match (
            self.resource("valueSet", "ValueSet")?,
            self.canonical("url", "valueSetVersion")?,
        ) {
            (Some(json), _) => Ok(SetHandle::Made(Arc::new(ValueSet::read(json)))),
            (None, Some(canonical)) => service.value_set(&canonical, options),
            (None, None) => Err(TerminologyError::invalid(
                "name a value set in the parameter `url`, or give one as `valueSet`",
            )),
        }
    }

    pub fn options(&self) -> Read<Options> {
        let owned = |name| {
            Ok(self
                .texts(name)?
                .into_iter()
                .map(str::to_owned)
                .collect::<Vec<_>>())
        };
        let versioned = |name: &'static str| match owned(name)? {
            all if all.iter().all(|canonical| canonical.contains('|')) => Ok(all),
            _ => Err(TerminologyError::invalid(format_args!(
                "the parameter `{name}` must have the form url|version"
            ))),
        };
        let number = |name| self.parsed(name, "must be a whole number that is not negative");
        Ok(Options {
            languages: self.text("displayLanguage")?.map(str::to_owned),
            accepted_languages: self.request.accept_language.map(str::to_owned),
            versions: Versions {
                defaults: versioned("system-version")?,
                forced: versioned("force-system-version")?,
                required: versioned("check-system-version")?,
                value_sets: versioned("default-valueset-version")?,
            },
            supplements: owned("useSupplement")?,
            active_only: self.is_on("activeOnly")?,
            selectable_only: self.flag("abstract")? == Some(false)
                || self.is_on("excludeNotForUI")?,
            lenient_display: self.is_on("lenient-display-validation")?,
            membership_only: self.is_on("valueset-membership-only")?,
            excluded_systems: owned("exclude-system")?,
            filter: self.text("filter")?.map(str::to_owned),
            offset: number("offset")?.unwrap_or(0),
            count: number("count")?,
        })
    }
}

fn wrong(parameter: &Json, fault: &str) -> TerminologyError {
    let name = parameter.text("name").unwrap_or_default();
    TerminologyError::invalid(format_args!("the parameter `{name}` {fault}"))
}

fn scalar(parameter: &Json) -> Read<&str> {
    let value = parameter
        .choice("value")
        .and_then(|(_, value)| value.scalar());
    value.ok_or_else(|| wrong(parameter, "must have a primitive value"))
}

pub(super) fn coded(coding: &Json) -> Option<Coded<'_>> {
    Some(Coded {
        system: coding.text("system"),
        version: coding.text("version"),
        code: coding.text("code")?,
        display: coding.text("display"),
    })
}
