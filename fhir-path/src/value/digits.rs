//! Long arithmetic on whole numbers, held as decimal digits with the least significant first
//! and no leading zeros.

use std::cmp::Ordering;

pub(super) fn trim(digits: &mut Vec<u8>) {
    while digits.last() == Some(&0) {
        digits.pop();
    }
}

/// Multiplies by `10^zeros`.
pub(super) fn shifted(digits: &[u8], zeros: usize) -> Vec<u8> {
    let mut shifted = Vec::with_capacity(zeros + digits.len() + 1);
    shifted.resize(zeros, 0);
    shifted.extend_from_slice(digits);
    shifted
}

pub(super) fn compare(left: &[u8], right: &[u8]) -> Ordering {
    let by_digits = || left.iter().rev().cmp(right.iter().rev());
    left.len().cmp(&right.len()).then_with(by_digits)
}

pub(super) fn add(sum: &mut Vec<u8>, other: &[u8]) {
    sum.resize(sum.len().max(other.len()), 0);
    let mut carry = 0;
    for (index, digit) in sum.iter_mut().enumerate() {
        let total = *digit + other.get(index).unwrap_or(&0) + carry;
        (*digit, carry) = (total % 10, total / 10);
    }
    if carry > 0 {
        sum.push(carry);
    }
}

pub(super) fn subtract(larger: &mut Vec<u8>, smaller: &[u8]) {
    let mut borrow = 0;
    for (index, digit) in larger.iter_mut().enumerate() {
        let rest = 10 + *digit - smaller.get(index).unwrap_or(&0) - borrow;
        (*digit, borrow) = (rest % 10, u8::from(rest < 10));
    }
    trim(larger);
}

pub(super) fn multiply(left: &[u8], right: &[u8]) -> Vec<u8> {
    let mut product = vec![0; left.len() + right.len()];
    for (shift, factor) in left.iter().enumerate() {
        let mut carry = 0;
        for (slot, digit) in product[shift..].iter_mut().zip(right.iter().chain(&[0])) {
            let total = *slot + factor * digit + carry;
            (*slot, carry) = (total % 10, total / 10);
        }
    }
    product
}

/// The quotient and the remainder. The divisor is not zero.
pub(super) fn divide(dividend: &[u8], divisor: &[u8]) -> (Vec<u8>, Vec<u8>) {
    let mut quotient = vec![0; dividend.len()];
    let mut remainder = Vec::with_capacity(divisor.len() + 1);
    for (slot, digit) in quotient.iter_mut().zip(dividend).rev() {
        remainder.insert(0, *digit);
        trim(&mut remainder);
        while compare(&remainder, divisor).is_ge() {
            subtract(&mut remainder, divisor);
            *slot += 1;
        }
    }
    (quotient, remainder)
}
