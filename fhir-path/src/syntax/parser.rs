//! Builds the syntax tree, by precedence climbing.

use super::ast::{SIGN_PRECEDENCE, TYPE_PRECEDENCE, UNION_PRECEDENCE};
use super::lexer::{Lexer, Token};
use super::{Ast, Function, Kind, Operator, TypeName};
use crate::error::{Error, ErrorKind, Result};

/// How deep an expression may nest unless the caller says otherwise. Each step of a path, each
/// operator but `|` and each pair of parentheses is a level.
pub const DEFAULT_DEPTH: usize = 128;

const CALENDAR_UNITS: [&str; 8] = [
    "year",
    "month",
    "week",
    "day",
    "hour",
    "minute",
    "second",
    "millisecond",
];

/// Whether a name needs backticks to stand for an element.
pub fn is_keyword(name: &str) -> bool {
    is_calendar_unit(name)
        || matches!(
            name,
            "div" | "mod" | "and" | "or" | "xor" | "implies" | "true" | "false"
        )
}

fn is_calendar_unit(word: &str) -> bool {
    CALENDAR_UNITS.contains(&word.strip_suffix('s').unwrap_or(word))
}

/// Parses an expression. It also refuses an unknown function and a wrong number of arguments.
pub fn parse(text: &str) -> Result<Ast> {
    parse_with_depth(text, DEFAULT_DEPTH)
}

/// Parses an expression that may nest `limit` levels deep.
pub fn parse_with_depth(text: &str, limit: usize) -> Result<Ast> {
    parse_text(text, limit, false)
}

/// Parses an expression of a view, which also has the key functions of SQL on FHIR. The type that
/// `getReferenceKey` takes becomes a string.
pub fn parse_in_view(text: &str, limit: usize) -> Result<Ast> {
    parse_text(text, limit, true)
}

fn parse_text(text: &str, limit: usize, in_view: bool) -> Result<Ast> {
    let mut lexer = Lexer::new(text);
    let token = lexer.next()?;
    let mut parser = Parser {
        text,
        lexer,
        token,
        taken: 0,
        open: 0,
        limit,
        in_view,
    };
    let ast = parser.expression(0)?;
    match parser.token {
        Token::End => Ok(*ast),
        _ => Err(parser.expected("an operator or the end of the expression")),
    }
}

/// The tree is boxed to keep the frames of the recursion small.
type Parsed<T = Box<Ast>> = Result<T>;

struct Parser<'t> {
    text: &'t str,
    lexer: Lexer<'t>,
    /// The next token, not yet taken.
    token: Token<'t>,
    /// Where the last token taken ends.
    taken: usize,
    open: usize,
    limit: usize,
    in_view: bool,
}

impl<'t> Parser<'t> {
    fn advance(&mut self) -> Parsed<Token<'t>> {
        self.taken = self.lexer.end;
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    fn take(&mut self, symbol: &str) -> Parsed<bool> {
        let found = matches!(self.token, Token::Symbol(next) if next == symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn close(&mut self, symbol: &str) -> Parsed<()> {
        match self.take(symbol)? {
            true => Ok(()),
            false => Err(self.expected(&format!("`{symbol}`"))),
        }
    }

    fn error(&self, at: usize, message: String) -> Error {
        Error::syntax(self.text, at, message)
    }

    fn expected(&self, wanted: &str) -> Error {
        let found = match self.token {
            Token::End => "the end of the expression".to_owned(),
            Token::String(_) => "a string".to_owned(),
            Token::Delimited(_) => "a name".to_owned(),
            _ => format!("`{:.40}`", self.lexer.taken()),
        };
        self.error(
            self.lexer.start,
            format!("expected {wanted}, found {found}"),
        )
    }

    fn within_limit(&self, depth: usize, at: usize) -> Parsed<()> {
        if depth <= self.limit {
            return Ok(());
        }
        let message = format!(
            "the expression is nested deeper than the limit of {}",
            self.limit
        );
        Err(Error::new(ErrorKind::Limit, message)
            .at(at)
            .within(self.text))
    }

    fn finish(&self, kind: Kind, at: usize) -> Parsed {
        let depth = kind.children().map(|child| child.depth).max().unwrap_or(0) + 1;
        self.within_limit(depth, at)?;
        let start = kind
            .children()
            .next()
            .map_or(at, |first| first.span.start.min(at));
        Ok(Box::new(Ast {
            kind,
            span: start..self.taken,
            at,
            depth,
        }))
    }

    /// Reads an expression whose operators all bind more tightly than `floor`.
    fn expression(&mut self, floor: u8) -> Parsed {
        self.open += 1;
        self.within_limit(self.open, self.lexer.start)?;
        let mut left = self.term()?;
        while let Token::Symbol(symbol) | Token::Word(symbol) = self.token {
            left = match (symbol, Operator::with_precedence(symbol)) {
                (".", _) => self.step(left),
                ("[", _) => self.indexer(left),
                ("|", _) if UNION_PRECEDENCE > floor => self.union(left),
                ("is" | "as", _) if TYPE_PRECEDENCE > floor => self.type_operator(left, symbol),
                (_, Some((operator, precedence))) if precedence > floor => {
                    self.binary(left, operator, precedence)
                }
                _ => break,
            }?;
        }
        self.open -= 1;
        Ok(left)
    }

    fn step(&mut self, input: Box<Ast>) -> Parsed {
        self.advance()?;
        if self.token == Token::Term(Kind::This) {
            self.advance()?;
            return Ok(input);
        }
        self.invocation(Some(input))
    }

    fn indexer(&mut self, input: Box<Ast>) -> Parsed {
        let at = self.lexer.start;
        self.advance()?;
        let index = self.expression(0)?;
        self.close("]")?;
        self.finish(Kind::Indexer { input, index }, at)
    }

    #[allow(
        clippy::boxed_local,
        reason = "unboxing in the caller would widen its frame"
    )]
    fn union(&mut self, first: Box<Ast>) -> Parsed {
        let at = self.lexer.start;
        let mut parts = vec![*first];
        while self.take("|")? {
            parts.push(*self.expression(UNION_PRECEDENCE)?);
        }
        self.finish(Kind::Union(parts), at)
    }

    fn binary(&mut self, left: Box<Ast>, operator: Operator, precedence: u8) -> Parsed {
        let at = self.lexer.start;
        self.advance()?;
        let right = self.expression(precedence)?;
        self.finish(
            Kind::Binary {
                operator,
                left,
                right,
            },
            at,
        )
    }

    fn type_operator(&mut self, input: Box<Ast>, word: &str) -> Parsed {
        let at = self.lexer.start;
        self.advance()?;
        let kind = typed(word, Some(input), self.type_name()?);
        self.finish(kind, at)
    }

    fn type_name(&mut self) -> Parsed<TypeName> {
        let name = self.name("a type's name")?;
        if matches!(name.as_str(), "FHIR" | "System") && self.take(".")? {
            let (namespace, name) = (Some(name), self.name("a type's name")?);
            return Ok(TypeName { namespace, name });
        }
        Ok(TypeName {
            namespace: None,
            name,
        })
    }

    fn name(&mut self, wanted: &str) -> Parsed<String> {
        let name = match &mut self.token {
            Token::Word(word) => (*word).to_owned(),
            Token::Delimited(name) => std::mem::take(name),
            _ => return Err(self.expected(wanted)),
        };
        self.advance()?;
        Ok(name)
    }

    fn term(&mut self) -> Parsed {
        match self.token {
            Token::Symbol("(") => self.parenthesized(),
            Token::Symbol("-") => self.signed(Kind::Minus),
            Token::Symbol("+") => self.signed(Kind::Plus),
            Token::Word("true" | "false" | "and" | "or" | "xor" | "implies") => self.literal(),
            Token::Word(_) | Token::Delimited(_) => self.invocation(None),
            _ => self.literal(),
        }
    }

    fn parenthesized(&mut self) -> Parsed {
        let start = self.lexer.start;
        self.advance()?;
        let mut inner = self.expression(0)?;
        self.close(")")?;
        inner.span = start..self.taken;
        Ok(inner)
    }

    fn signed(&mut self, sign: fn(Box<Ast>) -> Kind) -> Parsed {
        let at = self.lexer.start;
        self.advance()?;
        let operand = self.expression(SIGN_PRECEDENCE)?;
        self.finish(sign(operand), at)
    }

    fn literal(&mut self) -> Parsed {
        let at = self.lexer.start;
        let not_a_term = match self.token {
            Token::Symbol("{" | "%") | Token::Word("true" | "false") => false,
            Token::Symbol(_) | Token::Word(_) | Token::End => true,
            _ => false,
        };
        if not_a_term {
            return Err(self.expected("an expression"));
        }
        let kind = match self.advance()? {
            Token::Term(kind) => kind,
            Token::String(text) => Kind::String(text),
            Token::Number(digits) => self.number(digits, at)?,
            Token::Symbol("{") => self.close("}").map(|()| Kind::Empty)?,
            Token::Symbol(_) => Kind::Variable(match self.string()? {
                Some(name) => name,
                None => self.name("a variable's name")?,
            }),
            word => Kind::Boolean(word == Token::Word("true")),
        };
        self.finish(kind, at)
    }

    fn string(&mut self) -> Parsed<Option<String>> {
        let Token::String(text) = &mut self.token else {
            return Ok(None);
        };
        let text = std::mem::take(text);
        self.advance()?;
        Ok(Some(text))
    }

    fn number(&mut self, digits: &str, at: usize) -> Parsed<Kind> {
        if let Some(digits) = digits.strip_suffix('L') {
            let too_large = |_| self.error(at, "the number does not fit 64 bits".to_owned());
            return digits.parse().map(Kind::Long).map_err(too_large);
        }
        let unit = match self.token {
            Token::Word(word) if is_calendar_unit(word) => Some(self.name("a unit")?),
            _ => self.string()?,
        };
        Ok(match (unit, digits.parse()) {
            (Some(unit), _) => Kind::Quantity {
                value: digits.to_owned(),
                unit,
            },
            (None, Ok(integer)) => Kind::Integer(integer),
            (None, Err(_)) => Kind::Decimal(digits.to_owned()),
        })
    }

    fn invocation(&mut self, input: Option<Box<Ast>>) -> Parsed {
        let at = self.lexer.start;
        let name = self.name("an element's name or a function")?;
        if !self.take("(")? {
            return self.finish(Kind::Member { input, name }, at);
        }
        if matches!(name.as_str(), "is" | "as" | "ofType") {
            let kind = typed(&name, input, self.type_name()?);
            self.close(")")?;
            return self.finish(kind, at);
        }
        let arguments = match name.as_str() {
            "getReferenceKey" if self.in_view => self.type_argument()?,
            _ => self.arguments(name == "sort")?,
        };
        let function = Function::called(&name, arguments.len(), self.in_view)
            .map_err(|why| self.error(at, why))?;
        self.finish(
            Kind::Call {
                input,
                function,
                arguments,
            },
            at,
        )
    }

    fn arguments(&mut self, sort_keys: bool) -> Parsed<Vec<Ast>> {
        let mut arguments = Vec::new();
        while !self.take(")")? {
            if !arguments.is_empty() && !self.take(",")? {
                return Err(self.expected("`,` or `)`"));
            }
            let argument = self.expression(0)?;
            arguments.push(*if sort_keys {
                self.direction(argument)?
            } else {
                argument
            });
        }
        Ok(arguments)
    }

    /// A type's name or nothing, up to the `)`. Early views wrote the name in quotes.
    fn type_argument(&mut self) -> Parsed<Vec<Ast>> {
        if self.take(")")? {
            return Ok(Vec::new());
        }
        let at = self.lexer.start;
        let name = match self.string()? {
            Some(name) => name,
            None => self.type_name()?.name,
        };
        let argument = self.finish(Kind::String(name), at)?;
        self.close(")")?;
        Ok(vec![*argument])
    }

    fn direction(&mut self, key: Box<Ast>) -> Parsed {
        let at = self.lexer.start;
        match self.token {
            Token::Word("asc") => self.advance().map(|_| key),
            Token::Word("desc") => self
                .advance()
                .and_then(|_| self.finish(Kind::Minus(key), at)),
            _ => Ok(key),
        }
    }
}

fn typed(function: &str, input: Option<Box<Ast>>, name: TypeName) -> Kind {
    match function {
        "is" => Kind::Is { input, name },
        "as" => Kind::As { input, name },
        _ => Kind::OfType { input, name },
    }
}
