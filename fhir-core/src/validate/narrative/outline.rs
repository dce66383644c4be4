//! What a profile may ask about a narrative: the languages of its sections, and the source of its text.

use xmlparser::{ElementEnd, Token, Tokenizer};

/// The classes that say where a part of a narrative comes from.
const SOURCES: [&str; 3] = ["boilerplate", "generated", "original"];

#[derive(Default)]
pub(in crate::validate) struct Outline<'t> {
    /// The language of each `div` directly in the root that has one.
    pub languages: Vec<&'t str>,
    /// The first text that is in no element with the class of a source.
    pub unsourced: Option<&'t str>,
}

impl<'t> Outline<'t> {
    /// Reads as much of `text` as is well-formed.
    pub fn of(text: &'t str) -> Self {
        let mut outline = Self::default();
        // For each open element, whether it or one around it names a source.
        let mut open: Vec<bool> = Vec::new();
        let mut is_section = false;
        for token in Tokenizer::from(text).map_while(Result::ok) {
            match token {
                Token::ElementStart { local, .. } => {
                    is_section = open.len() == 1 && local == "div";
                    open.push(open.last() == Some(&true));
                }
                Token::Attribute { local, value, .. } if local == "lang" && is_section => {
                    outline.languages.push(value.as_str());
                    is_section = false;
                }
                Token::Attribute { local, value, .. } if local == "class" => {
                    if let Some(has_source) = open.last_mut() {
                        *has_source |= value
                            .split_whitespace()
                            .any(|class| SOURCES.contains(&class));
                    }
                }
                Token::ElementEnd {
                    end: ElementEnd::Close(..) | ElementEnd::Empty,
                    ..
                } => drop(open.pop()),
                Token::Text { text } | Token::Cdata { text, .. } if open.last() == Some(&false) => {
                    let text = Some(text.as_str().trim()).filter(|text| !text.is_empty());
                    outline.unsourced = outline.unsourced.or(text);
                }
                _ => {}
            }
        }
        outline
    }
}
