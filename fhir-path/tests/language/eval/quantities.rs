use super::give;

#[test]
fn units_convert_exactly() {
    give(&[
        ("1 '[lb_av]' = 453.59237 'g'", "true"),
        ("1 '[gal_us]'.toQuantity('L')", "3.785411784 'L'"),
        ("100 'mg/dL' = 1 'g/L'", "true"),
        ("5 '10*3/uL' = 5 '10*9/L'", "true"),
        ("60 '/min' = 1 'Hz'", "true"),
        ("60 '{beats}/min' = 60 '/min'", "true"),
        ("1 'mL/(kg.min)' = 60 'mL/kg/h'", "true"),
        ("1 'kg.m-2' = 0.1 'g/cm2'", "true"),
        ("120 'mm[Hg]'.toQuantity('kPa')", "15.99864 'kPa'"),
        ("1 'm[IU]/mL' = 1 '[iU]/L'", "true"),
        ("50 '%' = 0.5", "true"),
        ("1 'dam' = 10 'm'", "true"),
        ("98.6 '[degF]' = 37 'Cel'", "true"),
        (
            "37 'Cel'.toQuantity('[degF]') | 0 'K'.toQuantity('Cel')",
            "98.6 '[degF]',-273.15 'Cel'",
        ),
        ("20 'min' < 0.3333333333333333333333333333334 'h'", "true"),
        ("1 year = 12 months", "true"),
    ]);
}

#[test]
fn units_that_do_not_convert_give_no_answer() {
    for question in [
        "1 'g' < 1 'm'",
        "1 'g' = 1 'mol'",
        "1 'g' ~ 1 's'",
        "1 '[iU]' = 1 '[arb\\'U]'",
        "1 'tablet' < 2 'g'",
        "7 '[pH]' = 7 'mol/L'",
        "1 'kh' = 1000 'h'",
        "1 'Cel/h' = 1 'K/h'",
        "1 'g/0' = 1 'g'",
        "1 '(g' = 1 'g'",
        "1 year = 365 days",
        "1 'g' + 1 'm'",
        "1 'Cel' + 1 'K'",
        "1 'Cel' * 1 'm'",
        "1 'g'.toQuantity('m')",
    ] {
        give(&[(question, "")]);
    }
    give(&[
        ("1 'tablet' < 2 'tablet'", "true"),
        ("1 year ~ 1 'a'", "true"),
    ]);
}

#[test]
fn arithmetic_carries_units() {
    give(&[
        ("1 'm' + 5 'cm'", "105 'cm'"),
        ("3 days * 2", "6 days"),
        ("10 'mg' / 2 'mL/h'", "5 'mg/(mL/h)'"),
        ("2 'mL' * 3 '/min' = 6 'mL/min'", "true"),
        (
            "(70 'kg' / (2 'm' * 2 'm')).toQuantity('kg/m2').value",
            "17.5",
        ),
    ]);
}
