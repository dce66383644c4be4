use fhir_resources::search::{
    Include, Name, Prefix, Query, Token, alternatives, escape, parts, unescape,
};

#[test]
fn any_text_survives_as_one_value_of_a_query() {
    let mut rng = fastrand::Rng::with_seed(12);
    for _ in 0..500 {
        let text: String = (0..rng.usize(1..8))
            .filter_map(|_| rng.choice(r"\,|$&=+% #?é:a".chars().collect::<Vec<_>>()))
            .collect();
        let query = Query::from_iter([
            ("name", escape(&text)),
            ("code", Token::new(&text, &text).to_string()),
        ]);
        let read: Query = query.to_string().parse().unwrap();
        let [(_, name), (_, code)] = read.iter().collect::<Vec<_>>()[..] else {
            panic!("{query}")
        };
        assert_eq!(
            (alternatives(name), alternatives(code)),
            (vec![name], vec![code])
        );
        assert_eq!(unescape(name).unwrap(), text);
        assert_eq!(code.parse(), Ok(Token::new(&text, &text)));
    }
}

#[test]
fn a_token_tells_no_system_from_any_system() {
    for (text, system, code) in [
        ("a", None, Some("a")),
        ("|a", Some(""), Some("a")),
        ("s|", Some("s"), None),
    ] {
        let token: Token = text.parse().unwrap();
        assert_eq!(
            (token.system(), token.code(), &*token.to_string()),
            (system, code, text)
        );
    }
}

#[test]
fn names_prefixes_and_includes_are_taken_apart() {
    assert_eq!(
        Name::parse("family:exact"),
        Ok(Name::Parameter {
            code: "family",
            modifier: Some("exact")
        })
    );
    assert_eq!(
        Name::parse("_has:Observation:patient:code:not"),
        Ok(Name::ReverseChain {
            source: "Observation",
            reference: "patient",
            rest: "code:not"
        })
    );
    assert_eq!(Prefix::split("ge5.4||mg"), (Prefix::Ge, "5.4||mg"));
    assert_eq!(parts("5.4||mg").unwrap(), ["5.4", "", "mg"]);
    assert_eq!(
        Include::parse("Observation:subject:Group").unwrap().target,
        Some("Group")
    );
}

#[test]
fn an_error_names_the_text_and_what_would_be_right() {
    assert_eq!(
        "a=%ff".parse::<Query>().unwrap_err().to_string(),
        "\"%ff\" must be percent-encoded UTF-8"
    );
    assert!(unescape(r"a\b").is_err() && "a|b|c".parse::<Token>().is_err());
    assert!(Name::parse("_has:Observation").is_err() && Include::parse("subject").is_err());
}
