//! What a concept is called, in which language, and whether a display is one of those names.

use super::concept::Designation;
use super::{CodeSystem, Concept, ListedCode, language};

/// The languages that a caller reads, best first.
#[derive(Clone, Debug, Default)]
pub struct Languages {
    tags: Vec<String>,
    /// `Some(true)` for `*`, and `Some(false)` for `*;q=0`, which refuses every other language.
    others: Option<bool>,
}

impl Languages {
    /// Reads a list in the form of HTTP's `Accept-Language`: `de-CH, de;q=0.8, *;q=0`.
    pub fn parse(text: &str) -> Option<Self> {
        let (mut weighted, mut others) = (Vec::new(), None);
        for item in text.split(',').filter(|item| !item.trim().is_empty()) {
            let (tag, weight) = item.split_once(';').unwrap_or((item, "q=1"));
            let weight: f32 = weight
                .trim()
                .strip_prefix(['q', 'Q'])?
                .strip_prefix('=')?
                .parse()
                .ok()?;
            match tag.trim() {
                "*" => others = Some(weight > 0.0),
                tag if !language::is_tag(tag) => return None,
                tag if weight > 0.0 => weighted.push((weight, tag.to_ascii_lowercase())),
                _ => {}
            }
        }
        weighted.sort_by(|a, b| b.0.total_cmp(&a.0));
        let tags = weighted.into_iter().map(|(_, tag)| tag).collect();
        Some(Self { tags, others })
    }

    pub fn is_empty(&self) -> bool {
        self.tags.is_empty()
    }

    pub fn tags(&self) -> impl Iterator<Item = &str> {
        self.tags.iter().map(String::as_str)
    }

    /// Lower is better. `de-CH` serves a reader of `de`, and the reverse, but less well than their own.
    fn rank(&self, language: &str) -> Option<usize> {
        let language = language.to_ascii_lowercase();
        let is_within = |long: &str, short: &str| {
            long.strip_prefix(short)
                .is_some_and(|rest| rest.starts_with('-'))
        };
        self.tags()
            .enumerate()
            .find_map(|(at, tag)| match tag == language {
                true => Some(2 * at),
                false => {
                    (is_within(tag, &language) || is_within(&language, tag)).then_some(2 * at + 1)
                }
            })
    }
}

/// A display or a designation.
#[derive(Clone, Copy)]
pub struct Name<'a> {
    pub text: &'a str,
    /// It is empty if it is not known.
    pub language: &'a str,
    /// `None` for a display.
    pub designation: Option<&'a Designation>,
    /// The supplement that it is from.
    pub supplement: Option<&'a CodeSystem>,
}

impl Name<'_> {
    fn usage(&self) -> Option<&str> {
        Some(&self.designation?.usage.as_ref()?.1)
    }

    fn is_withdrawn(&self) -> bool {
        self.designation
            .is_some_and(|designation| designation.is_withdrawn)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum DisplayVerdict {
    Right,
    /// It is a name that should no longer be used.
    Withdrawn,
    /// The concept has no name in the languages that were asked for, and this is one in the system's own.
    InOwnLanguage,
    /// It would be right but for its white space.
    WrongSpacing,
    Wrong,
}

/// All the names of one concept.
#[derive(Default)]
pub struct Names<'a> {
    /// The language of the code system.
    own: &'a str,
    pub all: Vec<Name<'a>>,
}

impl<'a> Names<'a> {
    /// The names in a code system, and in those of the supplements that are for it.
    pub fn of(
        system: &'a CodeSystem,
        concept: &'a Concept,
        supplements: &[&'a CodeSystem],
    ) -> Self {
        let mut names = Self {
            own: &system.language,
            all: Vec::new(),
        };
        names.add(
            &concept.display,
            &concept.designations,
            &system.language,
            None,
        );
        for (supplement, more) in system.supplemented(&concept.code, supplements) {
            names.add(
                &more.display,
                &more.designations,
                &supplement.language,
                Some(supplement),
            );
        }
        names
    }

    /// With the names that a value set in this language gives the code, which come first.
    #[must_use]
    pub fn with_listed(
        mut self,
        display: &'a str,
        listed: Option<&'a ListedCode>,
        language: &'a str,
    ) -> Self {
        let before = self.all.len();
        let language = if language.is_empty() {
            self.own
        } else {
            language
        };
        self.add(
            display,
            listed.map_or(&[], |listed| &listed.designations),
            language,
            None,
        );
        self.all.rotate_left(before);
        self
    }

    fn add(
        &mut self,
        display: &'a str,
        designations: &'a [Designation],
        language: &'a str,
        supplement: Option<&'a CodeSystem>,
    ) {
        let name = |text, language, designation| Name {
            text,
            language,
            designation,
            supplement,
        };
        self.all
            .extend((!display.is_empty()).then(|| name(display, language, None)));
        for designation in designations {
            let own = Some(&*designation.language).filter(|own| !own.is_empty());
            self.all.push(name(
                &designation.value,
                own.unwrap_or(language),
                Some(designation),
            ));
        }
    }

    /// Some of HL7's systems keep definitions among their designations.
    fn usable(&self) -> impl Iterator<Item = &Name<'a>> {
        self.all
            .iter()
            .filter(|name| name.usage() != Some("definition"))
    }

    /// The name to show.
    pub fn best(&self, languages: &Languages) -> Option<Name<'a>> {
        let ranked = self
            .usable()
            .filter(|name| !name.is_withdrawn())
            .filter_map(|name| {
                let is_special = !matches!(
                    name.usage(),
                    None | Some("preferredForLanguage" | "display")
                );
                Some(((languages.rank(name.language)?, is_special), name))
            });
        let is_refused =
            |name: &Name<'_>| languages.others == Some(false) && !name.language.is_empty();
        let display = || {
            self.all
                .iter()
                .find(|name| name.designation.is_none() && !is_refused(name))
        };
        ranked
            .min_by_key(|(rank, _)| *rank)
            .map(|(_, name)| name)
            .or_else(display)
            .copied()
    }

    /// The names that a display may be: those in the languages that were asked for.
    pub fn allowed<'s>(&'s self, languages: &'s Languages) -> impl Iterator<Item = &'s Name<'a>> {
        let is_any = languages.is_empty() || languages.others == Some(true);
        self.usable().filter(move |name| {
            is_any || name.language.is_empty() || languages.rank(name.language).is_some()
        })
    }

    /// Case does not count. A concept that has no name at all may be given any.
    pub fn judge(&self, display: &str, languages: &Languages) -> DisplayVerdict {
        let display = display.to_lowercase();
        let verdict = |name: &Name<'_>| match name.text.to_lowercase() {
            text if text == display && name.is_withdrawn() => DisplayVerdict::Withdrawn,
            text if text == display => DisplayVerdict::Right,
            text if text.split_whitespace().eq(display.split_whitespace()) => {
                DisplayVerdict::WrongSpacing
            }
            _ => DisplayVerdict::Wrong,
        };
        let in_own_language = || {
            let own = self.usable().filter(|name| name.language == self.own);
            Some(own.map(verdict).min()?.max(DisplayVerdict::InOwnLanguage))
        };
        let best = self.allowed(languages).map(verdict).min();
        best.or_else(in_own_language)
            .unwrap_or(DisplayVerdict::Right)
    }
}

impl CodeSystem {
    /// What each of the supplements that are for this system says of a code.
    pub fn supplemented<'a>(
        &self,
        code: &str,
        supplements: &[&'a Self],
    ) -> impl Iterator<Item = (&'a Self, &'a Concept)> {
        let ours = supplements
            .iter()
            .filter(|supplement| supplement.is_supplement_of(self));
        ours.filter_map(move |supplement| Some((*supplement, supplement.concept(code)?)))
    }

    pub fn is_supplement_of(&self, system: &Self) -> bool {
        self.supplements
            .as_deref()
            .map(crate::base::canonical::split)
            .is_some_and(|(url, version)| {
                url == system.url
                    && version
                        .is_none_or(|wanted| super::versions::is_meant(&system.version, wanted))
            })
    }
}
