//! The option `--limit`.

use fhir_core::Limits;

/// Deeper nesting than this would need more stack than a thread should ask for.
const DEEPEST: u64 = 10_000;

type Setter = fn(&mut Limits, u64);

const LIMITS: [(&str, Setter); 12] = [
    ("depth", |limits, value| limits.depth = size(value)),
    ("resource_bytes", |limits, value| {
        limits.resource_bytes = size(value)
    }),
    ("decompressed_bytes", |limits, value| {
        limits.decompressed_bytes = value
    }),
    ("package_bytes", |limits, value| {
        limits.package_bytes = value
    }),
    ("decimal_digits", |limits, value| {
        limits.decimal_digits = size(value)
    }),
    ("decimal_exponent", |limits, value| {
        limits.decimal_exponent = value.try_into().unwrap_or(u32::MAX)
    }),
    ("issues", |limits, value| limits.issues = size(value)),
    ("path_depth", |limits, value| {
        limits.path_depth = size(value)
    }),
    ("path_work", |limits, value| limits.path_work = value),
    ("validation_work", |limits, value| {
        limits.validation_work = value
    }),
    ("memory_per_byte", |limits, value| {
        limits.memory_per_byte = size(value)
    }),
    ("view_bytes", |limits, value| {
        limits.view_bytes = size(value)
    }),
];

fn size(value: u64) -> usize {
    value.try_into().unwrap_or(usize::MAX)
}

#[derive(clap::Args)]
#[group(id = "limit")]
pub struct Args {
    /// Change a limit on input, such as depth=200 or resource_bytes=1G
    ///
    /// The limits are depth, resource_bytes, decompressed_bytes, package_bytes, decimal_digits,
    /// decimal_exponent, issues, path_depth, path_work, validation_work, memory_per_byte and view_bytes.
    #[arg(long = "limit", value_name = "NAME=VALUE", value_parser = Limit::parse, display_order = 90)]
    limits: Vec<Limit>,
}

impl Args {
    pub fn get(&self) -> Limits {
        let mut limits = Limits::default();
        for limit in &self.limits {
            (limit.set)(&mut limits, limit.value);
        }
        limits
    }
}

/// One `--limit NAME=VALUE`.
#[derive(Clone, Copy)]
struct Limit {
    set: Setter,
    value: u64,
}

impl Limit {
    fn parse(text: &str) -> Result<Self, String> {
        let (name, value) = text
            .split_once('=')
            .ok_or("write it as NAME=VALUE, such as depth=200")?;
        let name = name.replace('-', "_");
        let Some(&(name, set)) = LIMITS.iter().find(|(known, _)| *known == name) else {
            return Err(format!(
                "the limits are: {}",
                LIMITS.map(|(name, _)| name).join(", ")
            ));
        };
        let value = amount(value).filter(|&value| value > 0);
        let value =
            value.ok_or("the value must be a whole number above 0, and may end in K, M, G or T")?;
        if name.ends_with("depth") && value > DEEPEST {
            return Err(format!("{name} can be at most {DEEPEST}"));
        }
        Ok(Self { set, value })
    }
}

/// `64`, or with a binary multiple `64M`, `64MB`, `64MiB`.
fn amount(text: &str) -> Option<u64> {
    let (digits, unit) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    let shift = match unit
        .to_ascii_lowercase()
        .trim_end_matches('b')
        .trim_end_matches('i')
    {
        "" => 0,
        "k" => 10,
        "m" => 20,
        "g" => 30,
        "t" => 40,
        _ => return None,
    };
    digits.parse::<u64>().ok()?.checked_mul(1 << shift)
}
