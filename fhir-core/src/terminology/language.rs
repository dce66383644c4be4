//! The form of a language tag (BCP 47).

/// The two-letter languages of IANA's registry, deprecated ones included.
const TWO_LETTERS: &str = "aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce \
    ch co cr cs cu cv cy da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha \
    he hi ho hr ht hu hy hz ia id ie ig ii ik in io is it iu iw ja ji jv jw ka kg ki kj kk kl km kn \
    ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mo mr ms mt my na nb nd ne ng \
    nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk sl sm \
    sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo \
    xh yi yo za zh zu ";

/// Tags that were registered before the grammar, and do not follow it.
const IRREGULAR: &str = "en-GB-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo \
    i-navajo i-pwn i-tao i-tay i-tsu sgn-BE-FR sgn-BE-NL sgn-CH-DE";

pub fn is_tag(text: &str) -> bool {
    follows_grammar(text)
        || IRREGULAR
            .split(' ')
            .any(|tag| tag.eq_ignore_ascii_case(text))
}

fn follows_grammar(text: &str) -> bool {
    let is_subtag = |part: &str| {
        (1..=8).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    if !text.split('-').all(is_subtag) {
        return false;
    }
    let letters = |part: &str, length: usize| {
        part.len() == length && part.bytes().all(|byte| byte.is_ascii_alphabetic())
    };
    let is_private = |part: &&str| part.eq_ignore_ascii_case("x");
    let mut parts = text.split('-').peekable();
    if !parts.peek().is_some_and(is_private) {
        // The grammar has room for longer languages, but none is registered: `english` is a mistake.
        if parts
            .next_if(|part| letters(part, 3) || is_two_letter_language(part))
            .is_none()
        {
            return false;
        }
        let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let _extended_language = parts.next_if(|part| letters(part, 3));
        let _script = parts.next_if(|part| letters(part, 4));
        let _region = parts.next_if(|part| letters(part, 2) || (part.len() == 3 && digits(part)));
        let is_variant = |part: &&str| {
            part.len() > 4 || (part.len() == 4 && part.starts_with(|c: char| c.is_ascii_digit()))
        };
        while parts.next_if(is_variant).is_some() {}
        while parts
            .next_if(|part| part.len() == 1 && !is_private(part))
            .is_some()
        {
            if parts.next_if(|part| part.len() > 1).is_none() {
                return false;
            }
            while parts.next_if(|part| part.len() > 1).is_some() {}
        }
    }
    match parts.next() {
        Some(part) => is_private(&part) && parts.next().is_some(),
        None => true,
    }
}

fn is_two_letter_language(part: &str) -> bool {
    let &[first, second] = part.as_bytes() else {
        return false;
    };
    let wanted = [
        first.to_ascii_lowercase(),
        second.to_ascii_lowercase(),
        b' ',
    ];
    TWO_LETTERS
        .as_bytes()
        .as_chunks::<3>()
        .0
        .binary_search(&wanted)
        .is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_follow_bcp_47() {
        let good = "en EN-us zh-Hant-TW es-419 de-CH-1901 gsw zh-yue-HK en-u-ca-gregory-x-a x-own i-default";
        for tag in good.split(' ').chain(TWO_LETTERS.split_whitespace()) {
            assert!(is_tag(tag), "{tag}");
        }
        for tag in "english en_US jp e en- -en en-US-GB en-u en-x 12 en-abcdefghi".split(' ') {
            assert!(!is_tag(tag), "{tag}");
        }
    }
}
