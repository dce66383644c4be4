//! Reflection, and the functions that FHIR adds.

use std::borrow::Cow;

use super::item::Reading;
use super::{Focus, Item, Machine, Part, several};
use crate::compile::TypeTest;
use crate::error::{Error, Result};
use crate::model::{children_named, is_a, lineage, text_named};
use crate::{Function, Host, Node, Resolution, Type, TypeInfo, Value};

/// What a question to the host costs.
const QUESTION: usize = 16;

impl<'v, N: Node + 'v> Machine<'v, N> {
    pub(super) fn fhir(
        &mut self,
        function: Function,
        base: usize,
        argument: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let primitive = match self.stack[base..] {
            [Item::Node(node)] => node.text().map(|_| node),
            _ => None,
        };
        match (function, argument) {
            (Function::HasValue, _) => {
                let computed = matches!(self.stack[base..], [Item::Value(_)]);
                self.answer(base, Some(primitive.is_some() || computed));
            }
            (Function::GetValue, _) => {
                self.stack.truncate(base);
                self.push(primitive.map_or(Ok(None), |node| Reading::of(node).value())?);
            }
            (Function::Type, _) => {
                self.budget.hold(4 * (self.stack.len() - base))?;
                for item in &mut self.stack[base..] {
                    *item = Item::Value(Value::Type(Box::new(type_of(item))));
                }
            }
            (Function::Extension, Some(url)) => {
                let url = self.string(url, function, focus)?;
                self.retain(base, &mut |machine, at| {
                    let found = machine.stack[at]
                        .node()
                        .and_then(|node| text_named(node, "url"));
                    Ok(url.is_some() && found == url)
                })?;
            }
            (Function::Resolve, _) => {
                self.budget.spend(QUESTION * (self.stack.len() - base))?;
                self.retain(base, &mut |machine, at| {
                    let found = resolve(&machine.stack[at], focus.host)?;
                    Ok(found
                        .map(|found| machine.stack[at] = Item::Node(found))
                        .is_some())
                })?;
            }
            _ => {
                let truth = self.ask(function, base, argument, focus)?;
                self.answer(base, truth);
            }
        }
        Ok(())
    }

    /// `getResourceKey` and `getReferenceKey`, on each item.
    pub(super) fn keys(
        &mut self,
        function: Function,
        base: usize,
        target: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<()> {
        let target = target.and_then(|target| target.as_text());
        self.budget.spend(QUESTION * (self.stack.len() - base))?;
        self.retain(base, &mut |machine, at| {
            let key = machine.stack[at].node().and_then(|node| match function {
                Function::GetResourceKey => focus.host.resource_key(node),
                _ => focus.host.reference_key(reference_element(node)?, target),
            });
            let found = key.map(|key| machine.stack[at] = Item::Value(Value::String(key.into())));
            Ok(found.is_some())
        })
    }

    /// Replaces each Period with its start or its end, whose boundary is the Period's.
    pub(super) fn enter_periods(&mut self, base: usize, is_end: bool) -> Result<()> {
        self.retain(base, &mut |machine, at| {
            let item = &mut machine.stack[at];
            let Some(period) = item.node().filter(|node| is_a_complex(*node, "Period")) else {
                return Ok(true);
            };
            let bound = children_named(period, if is_end { "end" } else { "start" }).next();
            Ok(bound.map(|bound| *item = Item::Node(bound)).is_some())
        })
    }

    /// The questions about one item that the host answers. Other inputs give an empty result.
    fn ask(
        &mut self,
        function: Function,
        base: usize,
        argument: Option<Part<'v, N>>,
        focus: &Focus<N>,
    ) -> Result<Option<bool>> {
        let (true, Some(item)) = (self.stack.len() == base + 1, self.stack.get(base).cloned())
        else {
            return Ok(None);
        };
        self.budget.spend(QUESTION)?;
        let Some(argument) = argument else {
            let Some(text) = item.string() else {
                return Ok(None);
            };
            self.budget.read(text.len())?;
            // A string may hold a fragment, which is judged as the content of a narrative.
            let is_xhtml = item.node().is_some_and(|node| node.ty().name() == "xhtml");
            let verdict = focus.host.html_checks(&match is_xhtml {
                true => text,
                false => {
                    format!(r#"<div xmlns="http://www.w3.org/1999/xhtml">{text}</div>"#).into()
                }
            });
            return verdict
                .map(Some)
                .ok_or_else(|| Error::unanswered("narrative is not checked here"));
        };
        if matches!(function, Function::Subsumes | Function::SubsumedBy) {
            let Some(other) = self.one(argument, focus)? else {
                return Ok(None);
            };
            let (ours, theirs) = (codes(&item), codes(&other));
            self.budget.spend(
                QUESTION
                    .saturating_mul(ours.len())
                    .saturating_mul(theirs.len()),
            )?;
            return match function {
                Function::Subsumes => subsumes(&ours, &theirs, focus.host),
                _ => subsumes(&theirs, &ours, focus.host),
            };
        }
        let Some(url) = self.string(argument, function, focus)? else {
            return Ok(None);
        };
        let unknown = |what: &str| match argument.as_text() {
            Some(url) => {
                Error::unanswered(format!("the {what} `{}` is not known", url.escape_debug()))
            }
            None => Error::unanswered(format!("the {what} is not known")),
        };
        if function == Function::ConformsTo {
            self.budget.spend(1000 * QUESTION)?;
            let verdict = item
                .node()
                .map_or(Some(false), |node| focus.host.conforms_to(node, &url));
            return verdict.map(Some).ok_or_else(|| unknown("profile"));
        }
        if item
            .node()
            .is_some_and(|node| node.ty().system().is_some() && node.text().is_none())
        {
            return Ok(None);
        }
        let codes = codes(&item);
        self.budget.spend(QUESTION * codes.len())?;
        let answers = codes
            .iter()
            .map(|(system, code)| focus.host.member_of(system.as_deref(), code, &url));
        any(answers).map(Some).ok_or_else(|| unknown("value set"))
    }

    /// `resolve() is T`.
    pub(super) fn resolves_to(
        &mut self,
        base: usize,
        test: &TypeTest<N::Type>,
        focus: &Focus<N>,
    ) -> Result<()> {
        self.budget.spend(QUESTION * (self.stack.len() - base))?;
        let (mut truth, mut count) = (None, 0);
        for item in &self.stack[base..] {
            let named = reference(item).and_then(|(text, _)| focus.host.target_type(&text));
            let passes = match (named, test.fhir.as_deref()) {
                (Some(name), Some(wanted)) if !wanted.ends_with("Resource") => Some(name == wanted),
                _ => resolve(item, focus.host)?.map(|found| test.passes(&Item::Node(found))),
            };
            (truth, count) = (truth.or(passes), count + usize::from(passes.is_some()));
        }
        self.answer(base, truth);
        if count > 1 {
            Err(several(count))
        } else {
            Ok(())
        }
    }
}

/// `true` if any answer is, and otherwise unknown if any is.
fn any(answers: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(false);
    for answer in answers {
        match answer {
            Some(true) => return answer,
            Some(false) => {}
            None => result = None,
        }
    }
    result
}

fn type_of<N: Node>(item: &Item<'_, N>) -> TypeInfo {
    let (namespace, name, parent) = match item {
        Item::Value(value) => ("System", value.system().name(), None),
        Item::Node(node) => {
            // A backbone element's type has no name of its own.
            let mut named = lineage(node.ty()).skip_while(|ty| ty.name().contains('.'));
            let own = named.next().filter(|ty| *ty != node.ty());
            (
                "FHIR",
                own.map_or(node.type_name(), |ty| ty.name()),
                named.next(),
            )
        }
    };
    TypeInfo {
        namespace,
        name: name.to_owned(),
        base_type: parent.map_or("System.Any".to_owned(), |ty| format!("FHIR.{}", ty.name())),
    }
}

/// The text of a reference, and the primitive that holds it.
fn reference<'i, N: Node>(item: &'i Item<'_, N>) -> Option<(Cow<'i, str>, Option<N>)> {
    let Some(mut node) = item.node() else {
        return Some((item.string()?, None));
    };
    if is_a_complex(node, "CodeableReference") {
        node = children_named(node, "reference").next()?;
    }
    if is_a_complex(node, "Reference") {
        node = children_named(node, "reference").next()?;
    }
    Some((node.text()?, Some(node)))
}

/// The Reference that `node` is, or that it holds if it is a CodeableReference.
fn reference_element<N: Node>(node: N) -> Option<N> {
    if is_a_complex(node, "Reference") {
        return Some(node);
    }
    children_named(node, "reference").find(|_| is_a_complex(node, "CodeableReference"))
}

fn is_a_complex(node: impl Node, name: &str) -> bool {
    node.ty().system().is_none() && is_a(node.ty(), name)
}

fn resolve<N: Node>(item: &Item<'_, N>, host: &dyn Host<N>) -> Result<Option<N>> {
    match reference(item).map(|(text, from)| host.resolve(&text, from)) {
        Some(Resolution::Found(found)) => Ok(Some(found)),
        Some(Resolution::NotFound) | None => Ok(None),
        Some(Resolution::Unknown) => Err(Error::unanswered("references are not resolved here")),
    }
}

/// A code, and its system if it has one.
type Code<'i> = (Option<Cow<'i, str>>, Cow<'i, str>);

fn codes<'i, N: Node>(item: &'i Item<'_, N>) -> Vec<Code<'i>> {
    let coded = |node: N| Some((text_named(node, "system"), text_named(node, "code")?));
    match item.node().filter(|node| node.ty().system().is_none()) {
        None => Vec::from_iter(item.string().map(|code| (None, code))),
        Some(node) => {
            let concept =
                children_named(node, "concept").find(|_| is_a(node.ty(), "CodeableReference"));
            let codings = children_named(concept.unwrap_or(node), "coding");
            codings.chain([node]).filter_map(coded).collect()
        }
    }
}

fn subsumes<N>(broader: &[Code], narrower: &[Code], host: &dyn Host<N>) -> Result<Option<bool>> {
    if broader.is_empty() || narrower.is_empty() {
        return Ok(None);
    }
    let pairs = broader
        .iter()
        .flat_map(|above| narrower.iter().map(move |below| (above, below)));
    let answers = pairs.map(|(above, below)| match (&above.0, &below.0) {
        (Some(ours), Some(theirs)) if ours != theirs => Some(false),
        (Some(_), Some(_)) if above.1 == below.1 => Some(true),
        (Some(system), Some(_)) => host.subsumes(system, &above.1, &below.1),
        _ => None,
    });
    any(answers)
        .map(Some)
        .ok_or_else(|| Error::unanswered("the code system's hierarchy is not known"))
}
