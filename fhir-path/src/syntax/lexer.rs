//! Splits an expression's text into tokens.

use super::Kind;
use crate::error::{Error, Result};

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Token<'t> {
    /// A name or a keyword.
    Word(&'t str),
    /// A name in backticks, which is never a keyword.
    Delimited(String),
    String(String),
    Number(&'t str),
    /// A token that is a whole expression, such as a date or `$this`.
    Term(Kind),
    Symbol(&'t str),
    End,
}

pub(super) struct Lexer<'t> {
    text: &'t str,
    /// Where the last token read starts.
    pub start: usize,
    /// Where the last token read ends.
    pub end: usize,
}

impl<'t> Lexer<'t> {
    pub fn new(text: &'t str) -> Self {
        Self {
            text,
            start: 0,
            end: 0,
        }
    }

    pub fn next(&mut self) -> Result<Token<'t>> {
        self.skip_blanks()?;
        let Some(first) = self.rest().chars().next() else {
            return Ok(Token::End);
        };
        Ok(match first {
            'a'..='z' | 'A'..='Z' | '_' => Token::Word(self.word()),
            '0'..='9' => self.number(),
            '\'' => Token::String(self.quoted(first)?),
            '`' => Token::Delimited(self.quoted(first)?),
            '@' => Token::Term(self.moment()?),
            '$' => Token::Term(self.special()?),
            '"' => return Err(self.error("a string takes single quotes, not double quotes")),
            _ if ["!=", "!~", "<=", ">="].iter().any(|pair| self.take(pair)) => {
                Token::Symbol(self.taken())
            }
            _ if ".,()[]{}+-*/&|=~<>%".contains(first) => {
                self.end += 1;
                Token::Symbol(self.taken())
            }
            _ => return Err(self.error(format!("unexpected character {first:?}"))),
        })
    }

    fn rest(&self) -> &'t str {
        &self.text[self.end..]
    }

    pub fn taken(&self) -> &'t str {
        &self.text[self.start..self.end]
    }

    fn error(&self, message: impl Into<String>) -> Error {
        Error::syntax(self.text, self.start, message)
    }

    /// Takes text that fits `pattern`, in which `9` stands for any digit.
    fn take(&mut self, pattern: &str) -> bool {
        let fits = |(want, got): (u8, u8)| want == got || (want == b'9' && got.is_ascii_digit());
        let rest = self.rest();
        let found = rest.len() >= pattern.len() && pattern.bytes().zip(rest.bytes()).all(fits);
        if found {
            self.end += pattern.len();
        }
        found
    }

    fn skip_blanks(&mut self) -> Result<()> {
        loop {
            self.end = self.text.len() - self.rest().trim_start().len();
            self.start = self.end;
            if self.take("//") {
                self.end += self.rest().find(['\r', '\n']).unwrap_or(self.rest().len());
            } else if self.take("/*") {
                let close = self.rest().find("*/");
                self.end += close.ok_or_else(|| self.error("the comment has no closing `*/`"))? + 2;
            } else {
                return Ok(());
            }
        }
    }

    fn word(&mut self) -> &'t str {
        let in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
        self.end += self.rest().bytes().take_while(in_word).count();
        self.taken()
    }

    fn special(&mut self) -> Result<Kind> {
        self.end += 1;
        match self.word() {
            "$this" => Ok(Kind::This),
            "$index" => Ok(Kind::Index),
            "$total" => Ok(Kind::Total),
            other => Err(self.error(format!("`{other}` must be `$this`, `$index` or `$total`"))),
        }
    }

    fn number(&mut self) -> Token<'t> {
        while self.take("9") {}
        if !self.take("L") {
            self.fraction();
        }
        Token::Number(self.taken())
    }

    fn fraction(&mut self) {
        if self.take(".9") {
            while self.take("9") {}
        }
    }

    fn time(&mut self) -> bool {
        let found = self.take("99");
        if found && self.take(":99") && self.take(":99") {
            self.fraction();
        }
        found
    }

    fn offset(&mut self) -> bool {
        self.take("Z") || self.take("+99:99") || self.take("-99:99")
    }

    fn moment(&mut self) -> Result<Kind> {
        if self.take("@T") {
            if !self.time() {
                return Err(self.error("a time is written like `@T14:30:00`"));
            }
            if self.offset() {
                return Err(self.error("a time of day cannot have an offset"));
            }
            return Ok(Kind::Time(self.taken()[2..].to_owned()));
        }
        if !self.take("@9999") {
            return Err(self.error("a date is written like `@2015-02-04`"));
        }
        if self.take("-99") {
            self.take("-99");
        }
        // `@2015-2-4` would otherwise be a subtraction.
        if self.take("-9") {
            return Err(self.error("a date is written like `@2015-02-04`"));
        }
        if !self.take("T") {
            return Ok(Kind::Date(self.taken()[1..].to_owned()));
        }
        if self.time() {
            self.offset();
        }
        Ok(Kind::DateTime(self.taken()[1..].to_owned()))
    }

    fn character(&mut self) -> Option<char> {
        let next = self.rest().chars().next()?;
        self.end += next.len_utf8();
        Some(next)
    }

    fn quoted(&mut self, quote: char) -> Result<String> {
        self.end += 1;
        let mut content = String::new();
        loop {
            let at = self.end;
            content.push(match self.character() {
                Some(next) if next == quote => return Ok(content),
                Some('\\') => match self.character() {
                    Some('f') => '\x0c',
                    Some('n') => '\n',
                    Some('r') => '\r',
                    Some('t') => '\t',
                    Some('u') => self.code_point().ok_or_else(|| {
                        let message = "`\\u` takes four hex digits that name a character";
                        Error::syntax(self.text, at, message)
                    })?,
                    Some(other) => other,
                    None => break,
                },
                Some(next) => next,
                None => break,
            });
        }
        Err(self.error(format!("the closing {quote} is missing")))
    }

    fn code_point(&mut self) -> Option<char> {
        let first = self.code_unit()?;
        if let Some(single) = char::from_u32(first.into()) {
            return Some(single);
        }
        let second = self.take("\\u").then(|| self.code_unit())??;
        char::decode_utf16([first, second]).next()?.ok()
    }

    fn code_unit(&mut self) -> Option<u16> {
        let digits = self
            .rest()
            .get(..4)
            .filter(|digits| !digits.starts_with('+'))?;
        self.end += 4;
        u16::from_str_radix(digits, 16).ok()
    }
}
