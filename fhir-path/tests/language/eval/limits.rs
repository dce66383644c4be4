use fhir_path::{DEFAULT_DEPTH, ErrorKind};

use super::{dice, fail, run, run_within};

#[test]
fn endless_or_explosive_work_is_refused() {
    let doubling = |start: &str, step: &str| format!("{start}{}", step.repeat(60));
    fail(
        ErrorKind::Limit,
        &[
            "1.repeat($this + 1)",
            "1.repeatAll($this)",
            "'a'.repeat($this + $this)",
            "1.1.repeat($this * $this)",
            "1.5.round(2000000000)",
            "1.repeatAll(1).exists() or true",
            &doubling("'a'", ".replace('a', 'aa')"),
            &doubling("'a'", ".replaceMatches('.+', '$0$0')"),
            &doubling("'a'", ".encode('hex')"),
            &doubling("1", ".select($this.combine($this))"),
        ],
    );
}

#[test]
fn the_limit_on_work_is_adjustable() {
    let text = "0.repeat(iif($this < 100, $this + 1)).count()";
    assert_eq!(run_within(text, 100).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(run_within(text, 100_000).as_deref(), Ok("100"));
}

#[test]
fn a_regular_expression_costs_what_it_may_have_to_do() {
    let markup = format!("'{}'", "<td>ab</td>".repeat(30_000));
    let stripped = run(&format!("{markup}.replaceMatches('<[^>]*>', '').length()"));
    assert_eq!(stripped.as_deref(), Ok("60000"));
    assert_eq!(
        run(&format!("{markup}.matches('[0-9]{{4}}')")).as_deref(),
        Ok("false")
    );
    fail(
        ErrorKind::Limit,
        &[
            &format!("{markup}.matches('.{{1,1000}}c')"),
            &format!("{markup}.replaceMatches('a.*c|a', '')"),
        ],
    );
}

#[test]
fn the_deepest_expressions_fit_a_small_stack() {
    let shapes = [
        ("", ".abs()"),
        ("select(", ")"),
        ("repeat(", ").take(0)"),
        ("iif(true, ", ")"),
        ("-", ""),
        ("", " + 1"),
        ("true and where(", ").exists()"),
        ("1.sort(", ")"),
        ("1.round(", ").floor()"),
    ];
    let test = move || {
        for (before, after) in shapes {
            let nested = |depth: usize| format!("{}1{}", before.repeat(depth), after.repeat(depth));
            let deepest = (1..=DEFAULT_DEPTH)
                .take_while(|depth| fhir_path::parse(&nested(*depth)).is_ok())
                .last()
                .unwrap();
            assert!(run(&nested(deepest)).is_ok(), "{before}{after}");
            fail(ErrorKind::Limit, &[&nested(deepest + 1)]);
        }
    };
    std::thread::Builder::new()
        .stack_size(1 << 20)
        .spawn(test)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn no_mixture_of_values_and_functions_panics() {
    let values: Vec<&str> = "{};0;-1;2147483647;9223372036854775807L;(-9223372036854775807L - 1);0.0;-1.5;'';'é';'(';'1';'hex';\
        true;@0001;@9999-12-31T23:59:60.999-14:00;@T00;1 'g';0 'Cel';1 '10*99';-3 years;(1 | 'a');$this;1.type()".split(';').collect();
    let operators: Vec<&str> = "+ - * / div mod & = ~ < in | and xor".split(' ').collect();
    let functions: Vec<&str> = "abs ceiling round exp log power sqrt lowBoundary highBoundary precision comparable skip take \
        substring indexOf replace matches replaceMatches split join decode unescape trim toQuantity toDate toTime toBoolean \
        toDecimal toString sort sum avg min aggregate iif trace defineVariable intersect supersetOf timeOf subsumes".split(' ').collect();
    let (mut roll, mut answered) = (dice(2), 0);
    let mut pick = |from: &[&'static str]| from[roll(from.len() as u64) as usize];
    for round in 0..20_000 {
        let arguments: Vec<&str> = (0..round % 3).map(|_| pick(&values)).collect();
        let call = format!(
            "({}).{}({})",
            pick(&values),
            pick(&functions),
            arguments.join(", ")
        );
        let operation = format!("{} {} {}", pick(&values), pick(&operators), pick(&values));
        answered += usize::from(run(&call).is_ok()) + usize::from(run(&operation).is_ok());
    }
    assert!(answered > 10_000, "{answered}");
}
