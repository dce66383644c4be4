//! The value of `fixed`, `pattern`, `min_value` and `max_value`.

use proc_macro2::{Delimiter, Span, TokenTree};

use super::codes::is_code;
use super::constraints::url;
use crate::mistakes::Mistakes;
use crate::syntax::{Attributes, Text, Tokens};

pub struct Value {
    pub span: Span,
    pub kind: ValueKind,
}

pub enum ValueKind {
    Text(Text),
    /// As JSON writes it.
    Number(String),
    Boolean(bool),
    Coding {
        system: Text,
        code: Text,
        display: Option<Text>,
    },
    Quantity {
        value: String,
        code: Text,
    },
    Json(Text),
    /// `Type { … }`, for `fhir!`.
    Built(Tokens),
    Expression(Tokens),
}

impl Value {
    pub fn read(attributes: &mut Attributes<'_>, word: &str) -> Option<Self> {
        let mistakes = attributes.mistakes;
        let tokens = attributes
            .take(word)?
            .read(mistakes, "VALUE", |tokens| Some(tokens.clone()))?;
        Some(Self {
            span: tokens.span(),
            kind: ValueKind::read(tokens, mistakes)?,
        })
    }

    pub fn number(&self) -> Option<f64> {
        match &self.kind {
            ValueKind::Number(digits) => digits.parse().ok(),
            _ => None,
        }
    }
}

impl ValueKind {
    fn read(tokens: Tokens, mistakes: &Mistakes) -> Option<Self> {
        if let Some(text) = Text::parse(&tokens) {
            if text.value.is_empty() {
                mistakes.at(
                    text.span,
                    "FHIR has no empty strings; to prohibit the element, write `max = 0`",
                );
                return None;
            }
            return Some(Self::Text(text));
        }
        if let Some((name, arguments)) = tokens.call() {
            match name.as_str() {
                "coding" => return coding(&tokens, &arguments, mistakes),
                "quantity" => return quantity(&tokens, &arguments, mistakes),
                "json" => return json(&tokens, &arguments, mistakes),
                _ => {}
            }
        }
        match tokens.0.as_slice() {
            [TokenTree::Ident(word)] if word == "true" || word == "false" => {
                Some(Self::Boolean(word == "true"))
            }
            [TokenTree::Literal(_)] | [TokenTree::Punct(_), TokenTree::Literal(_)] => {
                number(&tokens, mistakes).map(Self::Number)
            }
            [TokenTree::Group(group)] if group.delimiter() != Delimiter::Parenthesis => {
                let message = "give one value, and name its type: `Identifier { system: \"…\" }`; \
                               for one of several codes, write `binding = […]`";
                mistakes.at(group.span(), message);
                None
            }
            [ty @ .., TokenTree::Group(fields)]
                if fields.delimiter() == Delimiter::Brace && Tokens(ty.to_vec()).is_path() =>
            {
                Some(Self::Built(tokens))
            }
            _ => Some(Self::Expression(tokens)),
        }
    }
}

fn number(tokens: &Tokens, mistakes: &Mistakes) -> Option<String> {
    let written = tokens.text().replace('_', "");
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = written.strip_prefix('-').unwrap_or(&written);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    if [whole, fraction, exponent].into_iter().all(is_digits)
        && (whole == "0" || !whole.starts_with('0'))
    {
        return Some(written);
    }
    mistakes.on(
        tokens,
        "expected a number as JSON writes it, such as `5` or `-1.50`",
    );
    None
}

fn coding(call: &Tokens, arguments: &[Tokens], mistakes: &Mistakes) -> Option<ValueKind> {
    let texts: Option<Vec<_>> = arguments.iter().map(Text::parse).collect();
    let Some([system, code, display @ ..]) = texts.as_deref().filter(|texts| texts.len() <= 3)
    else {
        mistakes.on(
            call,
            "expected `coding(\"system\", \"code\")`, which may have a display as a third string",
        );
        return None;
    };
    let system = url(system.clone(), mistakes)?;
    is_code(code, mistakes).then(|| ValueKind::Coding {
        system,
        code: code.clone(),
        display: display.first().cloned(),
    })
}

fn quantity(call: &Tokens, arguments: &[Tokens], mistakes: &Mistakes) -> Option<ValueKind> {
    if let [value, code] = arguments
        && let Some(code) = Text::parse(code)
    {
        let value = number(value, mistakes)?;
        return is_code(&code, mistakes).then_some(ValueKind::Quantity { value, code });
    }
    mistakes.on(
        call,
        "expected a number and a UCUM code: `quantity(300, \"mm[Hg]\")`",
    );
    None
}

fn json(call: &Tokens, arguments: &[Tokens], mistakes: &Mistakes) -> Option<ValueKind> {
    if let [text] = arguments
        && let Some(text) = Text::parse(text)
    {
        return Some(ValueKind::Json(text));
    }
    mistakes.on(
        call,
        "expected the JSON in one string: `json(r#\"{\"text\": \"…\"}\"#)`",
    );
    None
}
