//! Every release has the same abilities, and all work in one program in any order of first use.

#[macro_use]
mod abilities;
mod hints;
mod untyped;

use std::process::Command;

abilities!(r4, R4, "4.0.1");
abilities!(r4b, R4B, "4.3.0");
abilities!(r5, R5, "5.0.0");
abilities!(r6_ballot3, R6Ballot3, "6.0.0-ballot3");

const USES: [fn(); 4] = [r4::uses, r4b::uses, r5::uses, r6_ballot3::uses];

/// What is worked out for a release is kept for the life of the process, so each order gets its own.
#[test]
fn releases_work_in_any_order_of_first_use() {
    const ORDER: &str = "FHIR_TEST_RELEASE_ORDER";
    if let Ok(order) = std::env::var(ORDER) {
        return order
            .bytes()
            .for_each(|digit| USES[usize::from(digit - b'0')]());
    }
    let orders = (123..=3210).map(|number| format!("{number:04}"));
    let orders: Vec<_> = orders
        .filter(|order| "0123".chars().all(|digit| order.contains(digit)))
        .collect();
    assert_eq!(orders.len(), 24);
    for order in orders {
        let mut command = Command::new(std::env::current_exe().unwrap());
        let output = command
            .arg("any_order_of_first_use")
            .env(ORDER, &order)
            .output()
            .unwrap();
        let text = String::from_utf8_lossy(&output.stdout);
        assert!(
            text.contains("ok. 1 passed"),
            "in the order {order}: {text}"
        );
    }
}

/// JSON that is written with `'` for `"`.
fn json(text: &str) -> String {
    text.replace('\'', "\"")
}
