//! A release's types, made from their [text](super::text) as each is first needed.

use std::sync::OnceLock;

use foldhash::{HashMap, HashMapExt};

use super::text::{KINDS, PLAIN_STRING, SEVERITIES, STAND_INS};
use crate::model::{
    Choice, CodeSet, Extra, FieldInfo, Invariant, InvariantSeverity, Kind, OTHER, PrimitiveKind,
    ReleaseTable, Spec, Storage, Type, Variant, type_of, words,
};

const GENERATED: &str = "a test shows that the generated text is whole";

pub struct Listing {
    text: &'static str,
    release: fn() -> &'static ReleaseTable,
    index: OnceLock<Index>,
    resources: OnceLock<&'static Choice>,
}

struct Index {
    types: Vec<Record<Type>>,
    by_name: HashMap<&'static str, usize>,
    sets: Vec<Record<CodeSet>>,
}

struct Record<T: 'static> {
    heading: [&'static str; 3],
    lines: &'static str,
    made: OnceLock<&'static T>,
}

impl<T> Record<T> {
    fn new(text: &'static str) -> Self {
        let (heading, lines) = text.split_once('\n').unwrap_or((text, ""));
        let mut words = heading.split(' ');
        Self {
            heading: std::array::from_fn(|_| words.next().unwrap_or_default()),
            lines,
            made: OnceLock::new(),
        }
    }

    fn get(&self, make: impl FnOnce() -> T) -> &'static T {
        self.made.get_or_init(|| Box::leak(Box::new(make())))
    }
}

impl Listing {
    pub const fn new(text: &'static str, release: fn() -> &'static ReleaseTable) -> Self {
        Self {
            text,
            release,
            index: OnceLock::new(),
            resources: OnceLock::new(),
        }
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let (mut types, mut sets, mut start) = (Vec::<Record<Type>>::new(), Vec::new(), 0);
            for end in memchr::memmem::find_iter(self.text.as_bytes(), "\n\n") {
                match &self.text[std::mem::replace(&mut start, end + 2)..end] {
                    set if set.starts_with(|first: char| first.is_ascii_digit()) => {
                        sets.push(Record::new(set))
                    }
                    ty => types.push(Record::new(ty)),
                }
            }
            let mut by_name = HashMap::with_capacity(types.len());
            by_name.extend(types.iter().map(|record| record.heading[0]).zip(0..));
            Index {
                types,
                by_name,
                sets,
            }
        })
    }

    /// The datatype, backbone element, resource or abstract type with this name.
    pub(in crate::model) fn named(&self, name: &str) -> Option<&'static Type> {
        let index = self.index();
        Some(self.type_in(&index.types[*index.by_name.get(name)?]))
    }

    /// The datatypes and the abstract types.
    pub(in crate::model) fn datatypes(&self) -> impl Iterator<Item = &'static Type> + '_ {
        let records = self.index().types.iter();
        let first = records.take_while(|record| kind_of(record) != Kind::Resource);
        first.map(|record| self.type_in(record))
    }

    pub(super) fn resources(&self) -> &'static Choice {
        self.resources.get_or_init(|| {
            let records = self.index().types.iter();
            let concrete = records.filter(|record| kind_of(record) == Kind::Resource);
            let types = concrete.map(|record| self.type_in(record)).chain([&OTHER]);
            let base = self.named("Resource").expect(GENERATED);
            Box::leak(Box::new(Choice::listed(
                types.collect::<Vec<_>>().leak(),
                base,
            )))
        })
    }

    fn type_in(&self, record: &Record<Type>) -> &'static Type {
        record.get(|| {
            let [name, _, parent] = record.heading;
            let invariants = record.lines.lines().map_while(invariant);
            let extras = (self.named(parent).map(Extra::Parent).into_iter())
                .chain(invariants.map(Extra::Invariant));
            Type::new(Spec {
                name,
                kind: kind_of(record),
                fields: record.lines,
                extras: extras.collect::<Vec<_>>().leak(),
                parent: None,
                release: Some(self.release),
                blank: None,
            })
        })
    }

    /// The fields in the lines of a type's record.
    pub(in crate::model) fn fields(&self, lines: &'static str) -> Box<[FieldInfo]> {
        let mut fields: Vec<(&'static str, Vec<Variant>)> = Vec::new();
        for line in lines.lines().skip_while(|line| line.starts_with('!')) {
            if !line.starts_with([' ', '!']) {
                fields.push((line, Vec::new()));
            }
            let (field, variants) = fields.last_mut().expect(GENERATED);
            match invariant(line) {
                Some(rule) => {
                    let variant = variants.last_mut().expect(GENERATED);
                    variant.invariants.push(Box::leak(Box::new(rule)));
                }
                None => variants.extend(self.variant(field, line)),
            }
        }
        let field = |(index, (line, variants)): (usize, (&'static str, Vec<Variant>))| {
            let has = |flag| words(line).any(|(word, _)| word == flag);
            let storage = if has("list") {
                Storage::List
            } else {
                Storage::Optional
            };
            let resources = variants[0].ty.is_abstract() && variants[0].ty.is_resource();
            let resources = resources.then(|| self.resources());
            FieldInfo::of_variants(index, line, storage, has("choice"), variants, resources)
        };
        fields.into_iter().enumerate().map(field).collect()
    }

    /// The variant that `line` describes. A choice's own line describes none.
    fn variant(&self, field: &'static str, line: &'static str) -> Option<Variant> {
        let first_word = |line: &'static str| line.split(' ').next().unwrap_or_default();
        let (suffix, line) = line
            .strip_prefix(' ')
            .map_or(("", line), |line| (first_word(line), line));
        let value = |wanted| Some(words(line).find(|(word, _)| *word == wanted)?.1);
        let name = value("type")?;
        let ty = match PrimitiveKind::ALL.iter().find(|kind| kind.name() == name) {
            Some(kind) => (self.release)().primitive(*kind),
            None if name == PLAIN_STRING => type_of::<String>(),
            None => self.named(name).expect(GENERATED),
        };
        let codes = value("codes").map(|number| {
            let record = &self.index().sets[number.parse::<usize>().expect(GENERATED)];
            record.get(|| CodeSet::new(record.heading[1], record.heading[2], record.lines))
        });
        let mut variant = Variant::new(first_word(field), suffix, ty, codes);
        variant.add_rules(0, line, &[]);
        Some(variant)
    }
}

fn kind_of(record: &Record<Type>) -> Kind {
    let found = KINDS.iter().find(|(_, name)| *name == record.heading[1]);
    found.expect(GENERATED).0
}

/// The invariant on a line that starts with `!`.
fn invariant(line: &'static str) -> Option<Invariant> {
    let mut columns = line.strip_prefix('!')?.split('\t').map(|column| {
        let restore =
            |text: &'static str, (mark, stand_in): (char, &str)| match text.contains(stand_in) {
                true => &*text.replace(stand_in, &mark.to_string()).leak(),
                false => text,
            };
        if column.is_ascii() {
            column
        } else {
            STAND_INS.into_iter().fold(column, restore)
        }
    });
    let (key, severity) = (columns.next()?, columns.next()?);
    let severity: &(InvariantSeverity, _) =
        SEVERITIES.iter().find(|(_, name)| *name == severity)?;
    Some(Invariant {
        key,
        severity: severity.0,
        expr: columns.next()?,
        human: columns.next()?,
    })
}
