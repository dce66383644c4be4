//! "Did you mean": the name that a misspelt one stands for.

/// The candidate that is fewest edits from `found`, not counting case, `_`, `-` and spaces.
/// `most_edits` gives the number that is still a slip in a word of some length.
pub fn nearest<'a>(
    found: &str,
    candidates: impl IntoIterator<Item = &'a str>,
    most_edits: fn(usize) -> usize,
) -> Option<&'a str> {
    if found.is_empty() || found.len() > 64 {
        return None;
    }
    let found = folded(found);
    let allowed = most_edits(found.len());
    let scored = candidates.into_iter().filter_map(|candidate| {
        let other = folded(candidate);
        (other.len().abs_diff(found.len()) <= allowed)
            .then(|| (distance(&found, &other), candidate))
    });
    scored
        .filter(|(distance, _)| *distance <= allowed)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, best)| best)
}

fn folded(text: &str) -> Vec<u8> {
    let letters = text.bytes().filter(|byte| !b"_- ".contains(byte));
    letters.map(|byte| byte.to_ascii_lowercase()).collect()
}

/// The edits that turn `a` into `b`. Exchanging two neighbours counts as one.
fn distance(a: &[u8], b: &[u8]) -> usize {
    let mut rows: [Vec<usize>; 3] = std::array::from_fn(|_| (0..=b.len()).collect());
    for i in 0..a.len() {
        rows.rotate_left(1);
        rows[2][0] = i + 1;
        for j in 0..b.len() {
            let mut best = (rows[1][j] + usize::from(a[i] != b[j]))
                .min(rows[1][j + 1] + 1)
                .min(rows[2][j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                best = best.min(rows[0][j - 1] + 1);
            }
            rows[2][j + 1] = best;
        }
    }
    rows[2][b.len()]
}
