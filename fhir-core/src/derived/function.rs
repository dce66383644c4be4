//! A Rust function as a rule.

use super::check::Outline;
use super::narrows::Narrows;
use crate::model::{Body, Node};

/// What a rule's function takes a reference to.
#[diagnostic::on_unimplemented(
    message = "a rule's function cannot take `&{Self}`",
    note = "it takes a reference to one value of the element, in any type that a field for it could have, or `&str`"
)]
pub trait Argument {
    const OUTLINE: Outline;
    /// Calls `check` if `node` is a value of this type. Other rules report one that should be and is not.
    fn visit(node: Node<'_>, check: &mut dyn FnMut(&Self));
}

#[diagnostic::do_not_recommend]
impl Argument for str {
    const OUTLINE: Outline = Outline::of::<String>();

    fn visit(node: Node<'_>, check: &mut dyn FnMut(&str)) {
        if let Some(text) = node.text() {
            check(&text);
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T: Narrows> Argument for T {
    const OUTLINE: Outline = <T as Narrows>::OUTLINE;

    fn visit(node: Node<'_>, check: &mut dyn FnMut(&T)) {
        if let Some(value) = node.downcast() {
            return check(value);
        }
        // An extension on a primitive must not hide its value from a function of a plain Rust type.
        let alone = || {
            node.as_str()
                .map(|text| Node::new(node.ty(), Body::Text(text)))
        };
        if let Some(value) = T::read(node).ok().or_else(|| T::read(alone()?).ok()) {
            check(&value);
        }
    }
}

/// What a rule's function returns.
#[diagnostic::on_unimplemented(
    message = "a rule's function cannot return `{Self}`",
    note = "it returns `bool`, or `Result<(), String>` to give its own message"
)]
pub trait RuleResult {
    /// An empty message stands for the rule's `human`.
    fn into_result(self) -> Result<(), String>;
}

#[diagnostic::do_not_recommend]
impl RuleResult for bool {
    fn into_result(self) -> Result<(), String> {
        if self { Ok(()) } else { Err(String::new()) }
    }
}

#[diagnostic::do_not_recommend]
impl RuleResult for Result<(), String> {
    fn into_result(self) -> Self {
        self
    }
}

type Visit<T> = fn(Node<'_>, &mut dyn FnMut(&T));

/// A function, with what the compiler knows of its argument.
pub struct Function<T: ?Sized, O> {
    pub argument: Outline,
    check: fn(&T) -> O,
    visit: Visit<T>,
    result: fn(O) -> Result<(), String>,
}

pub const fn function<T: Argument + ?Sized, O: RuleResult>(check: fn(&T) -> O) -> Function<T, O> {
    Function {
        argument: T::OUTLINE,
        check,
        visit: T::visit,
        result: O::into_result,
    }
}

impl<T: ?Sized, O> Function<T, O> {
    pub fn run(&self, node: Node<'_>) -> Result<(), String> {
        let mut result = Ok(());
        (self.visit)(node, &mut |value| {
            result = (self.result)((self.check)(value))
        });
        result
    }
}
