//! The syntax tree.

use std::ops::Range;

use super::Function;

/// An expression, or a part of one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Ast {
    /// What this part is.
    pub kind: Kind,
    /// Its bytes in the text, with any parentheses around it.
    pub span: Range<usize>,
    /// The offset of the token that an error about it points at: its name or its operator.
    pub at: usize,
    pub(super) depth: usize,
}

/// The forms of an expression. An `input` of `None` means the focus.
#[derive(Debug, Clone, PartialEq, Eq)]
#[allow(missing_docs, reason = "each variant's text names its fields")]
pub enum Kind {
    /// `{}`
    Empty,
    /// `true`
    Boolean(bool),
    /// `'text'`, with its escapes read.
    String(String),
    /// `1`
    Integer(i64),
    /// `1L`
    Long(i64),
    /// `1.50`, as written.
    Decimal(String),
    /// `@2020-01`, without the `@`.
    Date(String),
    /// `@2020-01-01T10:00`, without the `@`.
    DateTime(String),
    /// `@T10:00`, without the `@T`.
    Time(String),
    /// `value 'unit'`, or a calendar duration such as `4 days`.
    Quantity { value: String, unit: String },
    /// `%name`
    Variable(String),
    /// `$this`
    This,
    /// `$index`
    Index,
    /// `$total`
    Total,
    /// `input.name`. With no input, the name may also be that of the focus's type.
    Member {
        input: Option<Box<Ast>>,
        name: String,
    },
    /// `input.function(arguments)`
    Call {
        input: Option<Box<Ast>>,
        function: Function,
        arguments: Vec<Ast>,
    },
    /// `input is name` or `input.is(name)`
    Is {
        input: Option<Box<Ast>>,
        name: TypeName,
    },
    /// `input as name` or `input.as(name)`
    As {
        input: Option<Box<Ast>>,
        name: TypeName,
    },
    /// `input.ofType(name)`
    OfType {
        input: Option<Box<Ast>>,
        name: TypeName,
    },
    /// `input[index]`
    Indexer { input: Box<Ast>, index: Box<Ast> },
    /// `-operand`, or a descending key of `sort`.
    Minus(Box<Ast>),
    /// `+operand`
    Plus(Box<Ast>),
    /// `left operator right`
    Binary {
        operator: Operator,
        left: Box<Ast>,
        right: Box<Ast>,
    },
    /// `a | b | c`. It is flat because search parameters join many dozens of paths.
    Union(Vec<Ast>),
}

impl Kind {
    /// The parts directly inside this one, from left to right.
    pub fn children(&self) -> impl Iterator<Item = &Ast> {
        let (first, rest): (Option<&Ast>, &[Ast]) = match self {
            Self::Member { input, .. }
            | Self::Is { input, .. }
            | Self::As { input, .. }
            | Self::OfType { input, .. } => (input.as_deref(), &[]),
            Self::Call {
                input, arguments, ..
            } => (input.as_deref(), arguments),
            Self::Indexer {
                input: left,
                index: right,
            }
            | Self::Binary { left, right, .. } => (Some(left), std::slice::from_ref(right)),
            Self::Minus(operand) | Self::Plus(operand) => (Some(operand), &[]),
            Self::Union(parts) => (None, parts),
            _ => (None, &[]),
        };
        first.into_iter().chain(rest)
    }
}

/// The name of a type, such as `Quantity` or `System.String`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TypeName {
    /// `FHIR` or `System`, if it is written.
    pub namespace: Option<String>,
    /// The name itself.
    pub name: String,
}

macro_rules! operators {
    ($($variant:ident $symbol:literal $precedence:literal,)*) => {
        /// An operator between two expressions.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Operator {
            $(#[doc = concat!("`", $symbol, "`")] $variant,)*
        }

        impl Operator {
            /// The operator as it is written.
            pub fn symbol(self) -> &'static str {
                match self { $(Self::$variant => $symbol,)* }
            }

            pub(super) fn with_precedence(symbol: &str) -> Option<(Self, u8)> {
                match symbol { $($symbol => Some((Self::$variant, $precedence)),)* _ => None }
            }
        }
    };
}

pub(super) const UNION_PRECEDENCE: u8 = 7;
pub(super) const TYPE_PRECEDENCE: u8 = 8;
pub(super) const SIGN_PRECEDENCE: u8 = 11;

operators! {
    Implies "implies" 1,
    Or "or" 2, Xor "xor" 2,
    And "and" 3,
    In "in" 4, Contains "contains" 4,
    Equal "=" 5, NotEqual "!=" 5, Equivalent "~" 5, NotEquivalent "!~" 5,
    Less "<" 6, LessOrEqual "<=" 6, Greater ">" 6, GreaterOrEqual ">=" 6,
    Add "+" 9, Subtract "-" 9, Concatenate "&" 9,
    Multiply "*" 10, Divide "/" 10, Div "div" 10, Mod "mod" 10,
}
