//! The unit that a code which is not UCUM stands for. Only spellings with one meaning are mended:
//! the nearest symbol by edits could be a thousand times the dose.

use super::atoms::{Atom, PREFIXES};
use super::grammar::{factor, split_exponent, symbol};

/// Signs that UCUM writes otherwise, wherever they stand.
const SIGNS: &[(&str, &str)] = &[
    ("µ", "u"),
    ("μ", "u"),
    ("²", "2"),
    ("³", "3"),
    ("·", "."),
    ("Ω", "Ohm"),
    ("‰", "[ppth]"),
    ("º", "°"),
    ("° ", "°"),
    ("°", "deg"),
    ("℃", "Cel"),
    ("℉", "[degF]"),
    (" per ", "/"),
    ("mm Hg", "mmHg"),
    ("cm H2O", "cmH2O"),
    ("fl oz", "floz"),
    ("deg C", "degC"),
    ("deg F", "degF"),
    (" /", "/"),
    ("/ ", "/"),
    ("//", "/"),
    ("x10", "10"),
    ("×10", "10"),
    ("10E", "10*"),
    ("10e", "10*"),
    ("1.73 m2", "1.73m2"),
    ("/1.73m2", "/{1.73_m2}"),
    ("/1.73m^2", "/{1.73_m2}"),
];

/// A unit, and its usual spellings in lower case and in the singular.
const SPELLINGS: &[(&str, &str)] = &[
    ("mm[Hg]", "mmhg mm[hg] [mmhg]"),
    ("cm[H2O]", "cmh2o cm[h2o]"),
    ("Cel", "cel degc [degc] celsius"),
    ("[degF]", "degf [degf] fahrenheit"),
    ("deg", "degree"),
    ("ug", "mcg microgram"),
    ("mg", "milligram"),
    ("g", "gm gram"),
    ("kg", "kg kilo kilogram"),
    ("uL", "ul mcl microliter microlitre"),
    ("mL", "cc milliliter millilitre"),
    ("dL", "dl"),
    ("L", "liter litre"),
    ("mm", "millimeter millimetre"),
    ("cm", "cm centimeter centimetre"),
    ("m", "meter metre"),
    ("km", "km"),
    ("ms", "msec millisecond"),
    ("s", "sec second"),
    ("min", "min minute"),
    ("h", "hr hour"),
    ("d", "day"),
    ("wk", "wk week"),
    ("mo", "mo month"),
    ("a", "y yr year"),
    ("[lb_av]", "lb [lb] pound"),
    ("[oz_av]", "oz [oz] ounce"),
    ("[foz_us]", "floz"),
    ("[in_i]", "in [in] inch inche"),
    ("[ft_i]", "[ft] foot feet"),
    ("[mi_i]", "mi mile"),
    ("[tsp_us]", "tsp teaspoon"),
    ("[tbs_us]", "tbsp tablespoon"),
    ("[drp]", "drop gtt"),
    ("[IU]", "iu [iu]"),
    ("U", "unit"),
    ("%", "percent pct"),
    ("[pH]", "ph"),
    ("[HPF]", "hpf"),
    ("[LPF]", "lpf"),
    ("[CFU]", "cfu"),
    ("kPa", "kpa"),
    ("kcal", "kcal"),
    ("Hz", "hz"),
    ("mmol", "mmol"),
    ("/min", "bpm"),
];

/// Metric atoms as they are spelt after a prefix.
const STEMS: &[(&str, &str)] = &[
    ("Eq", "eq"),
    ("EQ", "eq"),
    ("Osm", "osm"),
    ("Osmol", "osm"),
    ("osmol", "osm"),
    ("Mol", "mol"),
    ("mole", "mol"),
    ("IU", "[IU]"),
    ("iU", "[iU]"),
    ("iu", "[IU]"),
];

/// Things that are counted, which UCUM writes as annotations.
const COUNTED: &str = "application beat breath cap capsule cell copie copy count dose each patch \
    pill puff ratio score spray step tab tablet tbl titer vial";

/// The unit that was most likely meant by a code that is not one.
pub fn suggest(code: &str) -> Option<String> {
    if code.len() > 64 {
        return None;
    }
    let signed = SIGNS
        .iter()
        .fold(code.trim().to_owned(), |text, (sign, ucum)| {
            text.replace(sign, ucum)
        });
    let mut rest = signed.trim_end_matches(['.', '/']);
    let mut unit = String::new();
    while !rest.is_empty() {
        let other = match symbol(&mut rest).ok()? {
            "" if rest.starts_with('{') => rest.find('}')? + 1,
            "" => 1,
            symbol => {
                unit += &mended(symbol)?;
                0
            }
        };
        unit += &rest[..other];
        rest = &rest[other..];
    }
    // `2.5mg` would become 2 times 5 mg.
    let has_fraction = |pair: &[u8]| matches!(pair, [b'0'..=b'9', b'.', b'0'..=b'9']);
    let outside = signed.split('{').next().unwrap_or_default();
    if outside.as_bytes().windows(3).any(has_fraction) {
        return None;
    }
    (unit != code && super::check(&unit).is_ok()).then_some(unit)
}

fn mended(symbol: &str) -> Option<String> {
    if factor(symbol).is_ok() {
        return Some(symbol.to_owned());
    }
    if let Some(unit) = named(symbol) {
        return Some(unit);
    }
    // `24h` is a product.
    let after_number = symbol.trim_start_matches(|c: char| c.is_ascii_digit());
    if after_number.len() < symbol.len() && after_number.starts_with(char::is_alphabetic) {
        let number = &symbol[..symbol.len() - after_number.len()];
        return Some(format!("({number}.{})", mended(after_number)?));
    }
    let (name, exponent) = split_exponent(symbol);
    let name = name.trim_end_matches(['^', '*']);
    match factor(name) {
        _ if exponent.is_empty() => None,
        Ok(_) => Some(format!("{name}{exponent}")),
        Err(_) => Some(named(name)? + exponent),
    }
}

fn named(name: &str) -> Option<String> {
    let lower = name.to_ascii_lowercase();
    let singular = lower.strip_suffix('s').unwrap_or(&lower);
    let lists = |words: &str| {
        words
            .split_whitespace()
            .any(|word| word == lower || word == singular)
    };
    if let Some((unit, _)) = SPELLINGS.iter().find(|(_, words)| lists(words)) {
        return Some((*unit).to_owned());
    }
    if lists(COUNTED) {
        return Some(format!("{{{name}}}"));
    }
    let bracketed = format!("[{name}]");
    if name.len() > 1 && Atom::find(&bracketed).is_some() {
        return Some(bracketed);
    }
    STEMS.iter().find_map(|(spelling, atom)| {
        let prefix = name.strip_suffix(spelling)?;
        // `MEQ` is milliequivalents in capitals, and `MIU` may be either thousandths or millions.
        let is_clear = !prefix.starts_with(|c: char| c.is_ascii_uppercase())
            && (prefix.is_empty() || PREFIXES.iter().any(|known| known.0 == prefix));
        is_clear.then(|| format!("{prefix}{atom}"))
    })
}
