//! The tree that is evaluated.

use super::Equality;
use crate::model::{Type, lineage};
use crate::value::Pattern;
use crate::{Function, Item, Node, Operator, System, Value};

#[derive(Debug)]
pub(crate) struct Expr<T> {
    pub op: Op<T>,
    /// The operands. A function's input comes first, and then its arguments.
    pub parts: Vec<Expr<T>>,
    /// The offset in the text that an error points at.
    pub at: usize,
}

#[derive(Debug)]
#[repr(u8)]
pub(crate) enum Op<T> {
    Constant(Vec<Value<'static>>),
    This,
    Index,
    Total,
    Context,
    Resource,
    RootResource,
    /// A variable that `defineVariable()` may have defined.
    Local(String),
    /// A variable of the host's.
    External(String),
    /// A run of element names.
    Members(Vec<Member<T>>),
    Exists,
    Not,
    Count,
    /// `and`, `or`, `xor` or `implies`.
    Logic(Operator),
    /// `=`, `<`, `in` and their kin. `contains` is `in` with its operands exchanged.
    Compare(Operator),
    Arithmetic(Operator),
    Sign {
        negative: bool,
    },
    Union,
    Indexer,
    Is(Box<TypeTest<T>>),
    As(Box<TypeTest<T>>),
    OfType(Box<TypeTest<T>>),
    /// `resolve() is T`, on the references themselves.
    ResolvesTo(Box<TypeTest<T>>),
    /// A function on a regular expression that is known in advance.
    Pattern(Box<Pattern>),
    /// Which keys are descending.
    Sort(Vec<bool>),
    Call(Function),
    /// The end of the variables that its operand defines.
    Scope,
    /// Its operand, evaluated once for as long as its result cannot change.
    Cached {
        id: usize,
        lifetime: Lifetime,
    },
    /// Its second operand on the result of its first, evaluated once for each node that this is.
    PerNode {
        id: usize,
    },
    /// `where`, with the equalities by which an index can find its candidates.
    Search(Vec<Equality>),
}

impl<T> Op<T> {
    /// What `$this` is in the operand at `part`.
    pub fn focus_of(&self, part: usize) -> ArgumentFocus {
        match (self, part) {
            (Self::Call(function), 1..) => function.focus_of(part - 1),
            (Self::Sort(_) | Self::Search(_), 1..) => ArgumentFocus::Each,
            (Self::PerNode { .. }, 1..) => ArgumentFocus::Input,
            _ => ArgumentFocus::Outer,
        }
    }

    pub fn is_shared(&self) -> bool {
        matches!(self, Self::Cached { .. } | Self::PerNode { .. })
    }
}

/// How long a result stays true, from the longest to the shortest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Lifetime {
    RootResource,
    Resource,
    Evaluation,
}

#[derive(Debug)]
pub(crate) struct Member<T> {
    pub name: String,
    /// The element's index in the types that are expected here. Others are searched by name.
    pub known: Vec<(T, usize)>,
    /// Whether the name may be a choice with its type, as `valueString` is, in a type that is not expected.
    pub may_be_key: bool,
}

impl<T: Type> Member<T> {
    #[inline]
    pub fn index_in(&self, ty: T) -> Option<usize> {
        match self.known.iter().find(|known| known.0 == ty) {
            Some(known) => Some(known.1),
            None => ty.field_index(&self.name),
        }
    }
}

#[derive(Debug)]
pub(crate) struct TypeTest<T> {
    /// The name that a FHIR value's type must have.
    pub fhir: Option<String>,
    /// The type that a computed value must have.
    pub system: Option<System>,
    /// Whether types that specialize the FHIR type pass.
    pub inherited: bool,
    /// Whether FHIR primitives pass as the System type of their values.
    pub primitives: bool,
    /// The answers for the types that are expected here.
    pub known: Vec<(T, bool)>,
}

impl<T: Type> TypeTest<T> {
    pub fn admits(&self, ty: T) -> bool {
        match &self.fhir {
            Some(name) if self.inherited => lineage(ty).any(|ty| ty.name() == name),
            Some(name) => ty.name() == name,
            None => self.primitives && ty.system() == self.system,
        }
    }

    pub fn passes<N: Node<Type = T>>(&self, item: &Item<'_, N>) -> bool {
        let node = match item {
            Item::Node(node) => *node,
            Item::Value(value) => return Some(value.system()) == self.system,
        };
        match self.known.iter().find(|known| known.0 == node.ty()) {
            Some(known) => known.1,
            None => self.fhir.as_deref() == Some(node.type_name()) || self.admits(node.ty()),
        }
    }
}

impl<T> Expr<T> {
    pub fn new(op: Op<T>, parts: Vec<Self>, at: usize) -> Self {
        Self { op, parts, at }
    }

    pub fn leaf(op: Op<T>, at: usize) -> Self {
        Self::new(op, Vec::new(), at)
    }

    pub fn inside(self, op: Op<T>, at: usize) -> Self {
        Self::new(op, vec![self], at)
    }

    pub fn is_nothing(&self) -> bool {
        matches!(&self.op, Op::Constant(values) if values.is_empty())
    }

    /// The text, if this is one constant string.
    pub fn as_text(&self) -> Option<&str> {
        match &self.op {
            Op::Constant(values) => match values.as_slice() {
                [Value::String(text)] => Some(text),
                _ => None,
            },
            _ => None,
        }
    }
}

/// What `$this` is in a function's argument.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ArgumentFocus {
    /// The same as around the call.
    Outer,
    /// The whole input.
    Input,
    /// Each item of the input in turn.
    Each,
}

impl Function {
    pub(crate) fn focus_of(self, argument: usize) -> ArgumentFocus {
        use Function::*;
        match (self, argument) {
            (Exists | All | Where | Select | Repeat | RepeatAll | Sort, _)
            | (Aggregate, 0)
            | (Trace, 1) => ArgumentFocus::Each,
            (Iif | Coalesce, _) | (DefineVariable, 1) => ArgumentFocus::Input,
            _ => ArgumentFocus::Outer,
        }
    }
}
