//! The form in which strings are compared.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Without case, accents, sentence punctuation and repeated spaces. A dash counts as a space.
pub(crate) fn fold(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    let mut gap = false;
    // Going through upper case joins `ß` with `ss`, and the two lower-case sigmas.
    let caseless = text
        .nfkd()
        .flat_map(char::to_lowercase)
        .flat_map(char::to_uppercase);
    for c in caseless.flat_map(char::to_lowercase) {
        if c.is_whitespace() || matches!(c, '-' | '\u{2010}'..='\u{2015}') {
            gap = !folded.is_empty();
        } else if !is_combining_mark(c) && !".,;:!?()'\"‘’“”".contains(c) {
            if std::mem::take(&mut gap) {
                folded.push(' ');
            }
            folded.push(c);
        }
    }
    folded
}

/// For `:exact`: a letter and its accent are the same text whether composed or not.
pub(crate) fn compose(text: &str) -> String {
    text.nfc().collect()
}
