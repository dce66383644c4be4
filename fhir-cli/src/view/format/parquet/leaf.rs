//! The Parquet type of a column, and the exact conversion of a value to it.
//!
//! No type of Parquet holds every FHIR decimal or date, so those are text unless the user asks for more.

use fhir_core::primitives::Moment;
use fhir_core::unstable::evaluator::Decimal;
use fhir_core::unstable::model::PrimitiveKind;
use fhir_core::unstable::view::ColumnType;
use fhir_core::view::Column;
use parquet::basic::{LogicalType, Repetition, TimeUnit, Type as Physical};
use parquet::schema::types::Type;

use crate::output::warn;

/// The most digits of a DECIMAL that DuckDB, Spark and Arrow all read.
const MOST_DIGITS: u8 = 38;
const DAY_NANOSECONDS: i128 = 86_400_000_000_000;

#[derive(clap::Args)]
pub struct TypeArgs {
    /// In Parquet, store a decimal as its exact `text`, as a `float`, or as a DECIMAL with so many PLACES [default: text]
    #[arg(long, value_name = "text|float|PLACES", value_parser = decimals)]
    decimals: Option<Leaf>,

    /// In Parquet, store a date as its exact `text`, or `typed` as a DATE or a TIMESTAMP in UTC [default: text]
    #[arg(long, value_name = "text|typed", value_parser = ["text", "typed"], hide_possible_values = true)]
    dates: Option<String>,
}

impl TypeArgs {
    pub fn is_given(&self) -> bool {
        self.decimals.is_some() || self.dates.is_some()
    }
}

fn decimals(word: &str) -> Result<Leaf, String> {
    match (word, word.parse()) {
        ("text", _) => Ok(Leaf::Text),
        ("float", _) => Ok(Leaf::Double),
        (_, Ok(places @ ..=MOST_DIGITS)) => Ok(Leaf::Decimal {
            digits: MOST_DIGITS,
            places,
        }),
        _ => Err(format!(
            "write text, float, or a number of places up to {MOST_DIGITS}"
        )),
    }
}

/// The type of a column's values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Leaf {
    Boolean,
    Int32,
    Int64,
    Double,
    Decimal { digits: u8, places: u8 },
    Date,
    Timestamp,
    Text,
    Json,
}

impl Leaf {
    pub fn of(column: &Column, args: &TypeArgs) -> Self {
        use PrimitiveKind::*;
        if let Some(hint) = column.tag("ansi/type") {
            match Self::of_sql(hint) {
                Some(leaf) => return leaf,
                None => warn(&format!(
                    "the `ansi/type` of the column `{}` is not used: {hint} is not known",
                    column.name()
                )),
            }
        }
        let types_dates = args.dates.as_deref() == Some("typed");
        match column.ty() {
            ColumnType::Primitive(Boolean) => Self::Boolean,
            ColumnType::Primitive(Integer | PositiveInt | UnsignedInt) => Self::Int32,
            ColumnType::Primitive(Integer64) => Self::Int64,
            ColumnType::Primitive(Decimal) => args.decimals.unwrap_or(Self::Text),
            ColumnType::Primitive(Date) if types_dates => Self::Date,
            ColumnType::Primitive(DateTime | Instant) if types_dates => Self::Timestamp,
            ColumnType::Element(_) => Self::Json,
            _ => Self::Text,
        }
    }

    /// The type for one of SQL, such as `DECIMAL(10, 2)`.
    fn of_sql(hint: &str) -> Option<Self> {
        let hint = hint.trim().to_uppercase();
        let (name, sizes) = hint
            .strip_suffix(')')
            .and_then(|it| it.split_once('('))
            .unwrap_or((&hint, ""));
        Some(match name.trim() {
            "BOOLEAN" => Self::Boolean,
            "INT" | "INTEGER" | "SMALLINT" => Self::Int32,
            "BIGINT" => Self::Int64,
            "DOUBLE PRECISION" | "DOUBLE" | "FLOAT" | "REAL" => Self::Double,
            "DATE" => Self::Date,
            "TIMESTAMP" | "TIMESTAMP WITH TIME ZONE" => Self::Timestamp,
            "VARCHAR" | "CHARACTER VARYING" | "CHAR" | "CHARACTER" | "TEXT" => Self::Text,
            "DECIMAL" | "NUMERIC" => {
                let (digits, places) = sizes.split_once(',').unwrap_or((sizes, "0"));
                let (digits, places) = (digits.trim().parse().ok()?, places.trim().parse().ok()?);
                ((1..=MOST_DIGITS).contains(&digits) && places <= digits)
                    .then_some(Self::Decimal { digits, places })?
            }
            _ => return None,
        })
    }

    pub fn schema(self, name: &str) -> parquet::errors::Result<Type> {
        let (physical, logical) = match self {
            Self::Boolean => (Physical::BOOLEAN, None),
            Self::Int32 => (Physical::INT32, None),
            Self::Int64 => (Physical::INT64, None),
            Self::Double => (Physical::DOUBLE, None),
            Self::Decimal { digits, places } => (
                Physical::FIXED_LEN_BYTE_ARRAY,
                Some(LogicalType::decimal(places.into(), digits.into())),
            ),
            Self::Date => (Physical::INT32, Some(LogicalType::Date)),
            Self::Timestamp => (
                Physical::INT64,
                Some(LogicalType::timestamp(true, TimeUnit::MICROS)),
            ),
            Self::Text => (Physical::BYTE_ARRAY, Some(LogicalType::String)),
            Self::Json => (Physical::BYTE_ARRAY, Some(LogicalType::Json)),
        };
        let ty = Type::primitive_type_builder(name, physical)
            .with_repetition(Repetition::OPTIONAL)
            .with_logical_type(logical);
        match self {
            Self::Decimal { digits, places } => ty
                .with_length(16)
                .with_precision(digits.into())
                .with_scale(places.into()),
            _ => ty,
        }
        .build()
    }

    /// Adds the bytes of the value that `text` spells, or says why there is none.
    pub fn encode(self, text: &str, out: &mut Vec<u8>) -> Result<(), String> {
        match self {
            Self::Text | Self::Json => out.extend_from_slice(text.as_bytes()),
            Self::Boolean => out.push(
                text.parse::<bool>()
                    .map_err(|_| "is neither true nor false")?
                    .into(),
            ),
            Self::Int32 => out.extend(
                text.parse::<i32>()
                    .map_err(|_| "is no integer of 32 bits")?
                    .to_le_bytes(),
            ),
            Self::Int64 => out.extend(
                text.parse::<i64>()
                    .map_err(|_| "is no integer of 64 bits")?
                    .to_le_bytes(),
            ),
            Self::Double => {
                let number = Decimal::parse(text).ok_or("is no number")?;
                let near = text
                    .parse()
                    .ok()
                    .filter(|near: &f64| near.is_normal() || number.size() == 0);
                out.extend(near.ok_or("is out of the range of a float")?.to_le_bytes());
            }
            Self::Decimal { digits, places } => {
                let why = || format!("would lose a digit as a DECIMAL({digits}, {places})");
                out.extend(
                    unscaled(text, digits, places)
                        .ok_or_else(why)?
                        .to_be_bytes(),
                );
            }
            Self::Date => out.extend(
                days(text)
                    .ok_or("is not one whole day, which a DATE needs")?
                    .to_le_bytes(),
            ),
            Self::Timestamp => {
                let why = "is not a time to the second or up to the microsecond, with its offset, which a TIMESTAMP needs";
                out.extend(microseconds(text).ok_or(why)?.to_le_bytes());
            }
        }
        Ok(())
    }
}

/// The number in units of its last place.
fn unscaled(text: &str, digits: u8, places: u8) -> Option<i128> {
    let number = Decimal::parse(text)?;
    let significant = number.significant();
    if significant.is_empty() {
        return Some(0);
    }
    let length =
        Some(number.magnitude() + i64::from(places)).filter(|length| *length <= digits.into())?;
    let zeros = u32::try_from(length - significant.len() as i64).ok()?;
    let size = significant
        .iter()
        .rfold(0, |size, digit| size * 10 + i128::from(*digit))
        * 10_i128.pow(zeros);
    Some(if text.starts_with('-') { -size } else { size })
}

fn days(text: &str) -> Option<i32> {
    let date = Moment::parse_date_time(text)
        .ok()
        .filter(|it| it.day.is_some() && it.hour.is_none())?;
    date.nanoseconds()?
        .start
        .div_euclid(DAY_NANOSECONDS)
        .try_into()
        .ok()
}

fn microseconds(text: &str) -> Option<i64> {
    let is_instant = |it: &Moment<'_>| {
        it.second.is_some_and(|second| second < 60) && it.offset_minutes.is_some()
    };
    let nanoseconds = Moment::parse_date_time(text)
        .ok()
        .filter(is_instant)?
        .nanoseconds()?
        .start;
    (nanoseconds % 1000 == 0).then(|| (nanoseconds / 1000).try_into().ok())?
}
