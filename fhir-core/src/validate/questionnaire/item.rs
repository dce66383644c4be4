//! What one item of a Questionnaire asks of its answers.

use std::sync::Arc;

use foldhash::HashMap;

use super::condition::Condition;
use super::value::Value;
use crate::base::{CORE, MOST_ALTERNATIVES};
use crate::format::json::Json;
use crate::model::ReleaseTable;
use crate::profile::Strength;
use crate::profile::bound::Bound;
use crate::profile::definition::{Binding, Constraints, Pattern, ValueRole};
use crate::profile::rules::ElementRules;
use crate::profile::value::StatedValue;
use crate::terminology::ValueSet;

const SDC: &str = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-";

/// The extension in which R4 states R5's `answerConstraint`.
const ANSWER_CONSTRAINT: &str =
    "http://hl7.org/fhir/5.0/StructureDefinition/extension-Questionnaire.item.answerConstraint";

/// How many bounds and regular expressions of one item are applied. Each extension may stand once.
const MOST_LIMITS: usize = 4;
const MOST_MEDIA_TYPES: usize = 64;

type ValueSets = std::collections::HashMap<String, Arc<ValueSet>>;

#[derive(Default)]
pub struct Item {
    pub link_id: String,
    pub text: Option<String>,
    /// The code of its `type`.
    pub kind: String,
    pub parent: usize,
    /// The position after the last item that it holds.
    pub end: usize,
    pub children: HashMap<String, usize>,
    /// The children that are required.
    pub required: Vec<usize>,
    pub is_required: bool,
    pub repeats: bool,
    pub min_occurs: usize,
    pub max_occurs: Option<usize>,
    pub conditions: Vec<Condition>,
    /// Whether one condition that holds is enough.
    pub needs_any: bool,
    /// Whether an expression says when it is enabled.
    pub has_enabling_expression: bool,
    /// Whether it stands for another Questionnaire, and whether one of its children does.
    pub is_module: bool,
    pub has_module: bool,
    pub options: Options,
    pub codes: Option<Binding>,
    pub openness: Openness,
    pub units: Option<Binding>,
    pub unit_openness: Openness,
    /// Whether SDC's bounds apply, which are only for units of UCUM.
    pub needs_ucum: bool,
    pub limits: Option<Box<ElementRules>>,
    /// The types and the profiles of what a reference may lead to.
    pub target_types: Vec<String>,
    pub target_profiles: Vec<String>,
    /// The rules for its answers that cannot be applied, each with the reason.
    pub unchecked: Vec<String>,
}

#[derive(Default)]
pub struct Options {
    /// Each option, and whether it excludes the others.
    pub values: HashMap<Value, bool>,
    /// The suffix of each type that an option has.
    pub types: Vec<String>,
    /// The first few, for a message.
    pub first: Vec<Value>,
}

/// What is allowed beside the listed answers or units, from least to most.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Openness {
    #[default]
    Closed,
    OrString,
    OrType,
}

impl Openness {
    fn of(code: Option<&str>) -> Self {
        match code {
            Some("optionsOrString") => Self::OrString,
            Some("optionsOrType") => Self::OrType,
            _ => Self::Closed,
        }
    }
}

/// The extensions whose URL is `base` and then `name`.
fn extensions<'j>(json: &'j Json, base: &str, name: &str) -> impl Iterator<Item = &'j Json> {
    let named =
        move |json: &&Json| json.text("url").and_then(|url| url.strip_prefix(base)) == Some(name);
    json.list("extension").iter().filter(named)
}

pub fn has_sdc(json: &Json, name: &str) -> bool {
    extensions(json, SDC, name).next().is_some()
}

fn scalar<'j>(json: &'j Json, base: &str, name: &str) -> Option<&'j str> {
    extensions(json, base, name)
        .next()?
        .choice("value")?
        .1
        .scalar()
}

fn binding(url: &str, contained: &ValueSets) -> Binding {
    let codes = url.strip_prefix('#').and_then(|id| contained.get(id));
    Binding::new(Strength::Required, url, codes.cloned())
}

impl Item {
    pub fn read(json: &Json, release: &'static ReleaseTable, contained: &ValueSets) -> Self {
        let count = |name| scalar(json, CORE, name)?.parse().ok();
        let texts = |name| {
            let texts = json.extensions(name).filter_map(Json::scalar);
            let mut texts: Vec<String> = texts.map(str::to_owned).collect();
            texts.sort_unstable();
            texts.dedup();
            texts
        };
        let kind = json.text("type").unwrap_or_default();
        let constraint = json
            .text("answerConstraint")
            .or(scalar(json, ANSWER_CONSTRAINT, ""));
        let mut item = Self {
            link_id: json.text("linkId").unwrap_or_default().to_owned(),
            text: json.text("text").map(str::to_owned),
            kind: kind.to_owned(),
            is_required: json.flag("required") == Some(true),
            repeats: json.flag("repeats") == Some(true),
            min_occurs: count("questionnaire-minOccurs").unwrap_or(0),
            max_occurs: count("questionnaire-maxOccurs"),
            conditions: json
                .list("enableWhen")
                .iter()
                .map(Condition::read)
                .collect(),
            needs_any: json.text("enableBehavior") == Some("any"),
            has_enabling_expression: has_sdc(json, "enableWhenExpression"),
            is_module: has_sdc(json, "subQuestionnaire"),
            options: Options::read(json.list("answerOption")),
            codes: json
                .text("answerValueSet")
                .map(|url| binding(url, contained)),
            openness: Openness::of(
                constraint.or((kind == "open-choice").then_some("optionsOrString")),
            ),
            units: units(json, contained),
            unit_openness: Openness::of(scalar(json, SDC, "unitOpen")),
            needs_ucum: has_sdc(json, "minQuantity") || has_sdc(json, "maxQuantity"),
            target_types: texts("questionnaire-referenceResource"),
            target_profiles: texts("questionnaire-referenceProfile"),
            ..Self::default()
        };
        item.read_limits(json, release);
        let computed = [
            (SDC, "answerExpression"),
            (SDC, "answerOptionsToggleExpression"),
            (CORE, "questionnaire-constraint"),
            (CORE, "targetConstraint"),
        ];
        for (base, name) in computed {
            if extensions(json, base, name).next().is_some() {
                item.unchecked.push(format!(
                    "`{name}`: a Questionnaire's expressions are not evaluated"
                ));
            }
        }
        item
    }

    fn read_limits(&mut self, json: &Json, release: &'static ReleaseTable) {
        let mut constraints = Constraints::of_sizes(json).unwrap_or_else(|flaw| {
            self.unchecked.push(format!("limits on size: {flaw}"));
            Constraints::default()
        });
        if constraints.media_types.len() > MOST_MEDIA_TYPES {
            constraints.media_types.clear();
            self.unchecked
                .push(format!("`mimeType`: it has more than {MOST_MEDIA_TYPES}"));
        }
        let regexes = json.extensions("regex").filter_map(Json::scalar);
        constraints.regexes = regexes.take(MOST_LIMITS + 1).map(Pattern::new).collect();
        let mut bounds = Vec::new();
        for (base, name, role) in [
            (CORE, "minValue", ValueRole::MinValue),
            (CORE, "maxValue", ValueRole::MaxValue),
            (SDC, "minQuantity", ValueRole::MinValue),
            (SDC, "maxQuantity", ValueRole::MaxValue),
        ] {
            for extension in extensions(json, base, name).take(MOST_LIMITS + 1) {
                match stated_value(extension, release) {
                    Ok(value) => bounds.push(Arc::new(Bound { role, value })),
                    Err(flaw) => self.unchecked.push(format!("`{name}`: it {flaw}")),
                }
            }
        }
        if bounds.len().max(constraints.regexes.len()) > MOST_LIMITS {
            self.unchecked.push(format!(
                "limits: it has more than {MOST_LIMITS} of one kind"
            ));
        }
        let sizes = [
            constraints.min_length,
            constraints.max_length,
            constraints.max_decimals,
        ];
        let has_limits = sizes.iter().any(Option::is_some)
            || constraints.max_size.is_some()
            || !(bounds.is_empty()
                && constraints.regexes.is_empty()
                && constraints.media_types.is_empty());
        self.limits = has_limits.then(|| {
            Box::new(ElementRules {
                bounds,
                constraints,
                ..ElementRules::default()
            })
        });
    }

    pub fn is_group(&self) -> bool {
        self.kind == "group"
    }

    /// The type of its answers. A group, a display and the abstract `question` have none.
    pub fn answer_type(&self) -> Option<&'static str> {
        Some(match self.kind.as_str() {
            "attachment" => "Attachment",
            "boolean" => "boolean",
            "choice" | "coding" | "open-choice" => "Coding",
            "date" => "date",
            "dateTime" => "dateTime",
            "decimal" => "decimal",
            "integer" => "integer",
            "quantity" => "Quantity",
            "reference" => "Reference",
            "string" | "text" => "string",
            "time" => "time",
            "url" => "uri",
            _ => return None,
        })
    }

    /// Whether it is R4's kind of choice, whose answers have the types of its options.
    pub fn is_choice(&self) -> bool {
        matches!(self.kind.as_str(), "choice" | "open-choice")
    }

    /// Whether it is a choice that does not say what the options are, nor so what type they have.
    pub fn is_unlisted_choice(&self) -> bool {
        self.is_choice() && self.codes.is_none() && self.options.values.is_empty()
    }

    /// Whether an answer may have the type with this name.
    pub fn takes(&self, name: &str) -> bool {
        let is_of_option = || {
            self.options
                .types
                .iter()
                .any(|ty| ty.eq_ignore_ascii_case(name))
        };
        self.answer_type() == Some(name)
            || (name == "string" && self.openness == Openness::OrString)
            || (self.is_choice() && is_of_option())
    }
}

impl Options {
    fn read(list: &[Json]) -> Self {
        let mut options = Self::default();
        for json in list {
            let Some(choice @ (suffix, _)) = json.choice("value") else {
                continue;
            };
            let value = Value::of_json(choice);
            if options.first.len() <= MOST_ALTERNATIVES {
                options.first.push(value.clone());
            }
            if options.types.len() <= MOST_ALTERNATIVES
                && !options.types.iter().any(|ty| ty == suffix)
            {
                options.types.push(suffix.to_owned());
            }
            let is_exclusive = scalar(json, CORE, "questionnaire-optionExclusive") == Some("true");
            options.values.insert(value, is_exclusive);
        }
        options
    }

    /// Whether the option that is this answer excludes the others. `None` if it is no option.
    pub fn find(&self, answer: &Value) -> Option<bool> {
        let found = self.values.get(answer);
        found
            .or_else(|| self.values.get(&answer.without_system()))
            .copied()
    }
}

fn units(json: &Json, contained: &ValueSets) -> Option<Binding> {
    if let Some(url) = scalar(json, CORE, "questionnaire-unitValueSet") {
        return Some(binding(url, contained));
    }
    let options = json.extensions("questionnaire-unitOption");
    let codes: Vec<_> = options
        .filter_map(|unit| Some((unit.text("system"), unit.text("code")?)))
        .collect();
    (!codes.is_empty())
        .then(|| Binding::new(Strength::Required, "", Some(Arc::new(ValueSet::of(codes)))))
}

fn stated_value(extension: &Json, release: &'static ReleaseTable) -> Result<StatedValue, String> {
    let computed = "is computed, and a Questionnaire's expressions are not evaluated";
    let (suffix, json) = extension.choice("value").ok_or(computed)?;
    let holder = release.find_type("Extension").ok_or(computed)?;
    let (_, ty) = crate::profile::value::by_key(holder, &format!("value{suffix}"))
        .ok_or("has an unknown type")?;
    let value = StatedValue::read(ty, Some(json), None)?;
    let has_amount = value.text.is_some() || value.get_str("value").is_some();
    has_amount
        .then_some(value)
        .ok_or_else(|| computed.to_owned())
}
