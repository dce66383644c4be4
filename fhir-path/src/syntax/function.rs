//! The functions of the language, with the number of arguments that each takes.

use crate::nearest;

macro_rules! functions {
    ($($variant:ident $name:literal $least:literal $most:literal,)*) => {
        /// A function of FHIRPath, or one that FHIR adds to it. `is`, `as` and `ofType` take a
        /// type, so each is a [`Kind`](crate::Kind) of its own.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Function {
            $(#[doc = concat!("`", $name, "()`")] $variant,)*
        }

        const TABLE: &[(Function, &str, u8, u8)] = &[$((Function::$variant, $name, $least, $most),)*];
    };
}

functions! {
    Empty "empty" 0 0, Exists "exists" 0 1, All "all" 1 1, Not "not" 0 0,
    AllTrue "allTrue" 0 0, AnyTrue "anyTrue" 0 0, AllFalse "allFalse" 0 0, AnyFalse "anyFalse" 0 0,
    SubsetOf "subsetOf" 1 1, SupersetOf "supersetOf" 1 1, Count "count" 0 0,
    Distinct "distinct" 0 0, IsDistinct "isDistinct" 0 0,

    Where "where" 1 1, Select "select" 1 1, Repeat "repeat" 1 1, RepeatAll "repeatAll" 1 1,
    Sort "sort" 0 255, Coalesce "coalesce" 1 255, Iif "iif" 2 3,
    Aggregate "aggregate" 1 2, Sum "sum" 0 0, Min "min" 0 0, Max "max" 0 0, Avg "avg" 0 0,

    Single "single" 0 0, First "first" 0 0, Last "last" 0 0, Tail "tail" 0 0,
    Skip "skip" 1 1, Take "take" 1 1,
    Intersect "intersect" 1 1, Exclude "exclude" 1 1, Union "union" 1 1, Combine "combine" 1 1,

    ToBoolean "toBoolean" 0 0, ConvertsToBoolean "convertsToBoolean" 0 0,
    ToInteger "toInteger" 0 0, ConvertsToInteger "convertsToInteger" 0 0,
    ToLong "toLong" 0 0, ConvertsToLong "convertsToLong" 0 0,
    ToDecimal "toDecimal" 0 0, ConvertsToDecimal "convertsToDecimal" 0 0,
    ToString "toString" 0 0, ConvertsToString "convertsToString" 0 0,
    ToDate "toDate" 0 0, ConvertsToDate "convertsToDate" 0 0,
    ToDateTime "toDateTime" 0 0, ConvertsToDateTime "convertsToDateTime" 0 0,
    ToTime "toTime" 0 0, ConvertsToTime "convertsToTime" 0 0,
    ToQuantity "toQuantity" 0 1, ConvertsToQuantity "convertsToQuantity" 0 1,

    IndexOf "indexOf" 1 1, LastIndexOf "lastIndexOf" 1 1, Substring "substring" 1 2,
    StartsWith "startsWith" 1 1, EndsWith "endsWith" 1 1, Contains "contains" 1 1,
    Upper "upper" 0 0, Lower "lower" 0 0, Replace "replace" 2 2, Length "length" 0 0,
    Matches "matches" 1 2, MatchesFull "matchesFull" 1 2, ReplaceMatches "replaceMatches" 2 3,
    ToChars "toChars" 0 0, Trim "trim" 0 0, Split "split" 1 1, Join "join" 0 1,
    Encode "encode" 1 1, Decode "decode" 1 1, Escape "escape" 1 1, Unescape "unescape" 1 1,

    Abs "abs" 0 0, Ceiling "ceiling" 0 0, Floor "floor" 0 0, Truncate "truncate" 0 0,
    Round "round" 0 1, Exp "exp" 0 0, Ln "ln" 0 0, Log "log" 1 1, Power "power" 1 1, Sqrt "sqrt" 0 0,
    LowBoundary "lowBoundary" 0 1, HighBoundary "highBoundary" 0 1, Precision "precision" 0 0,
    Comparable "comparable" 1 1,

    Now "now" 0 0, Today "today" 0 0, TimeOfDay "timeOfDay" 0 0,
    YearOf "yearOf" 0 0, MonthOf "monthOf" 0 0, DayOf "dayOf" 0 0, HourOf "hourOf" 0 0,
    MinuteOf "minuteOf" 0 0, SecondOf "secondOf" 0 0, MillisecondOf "millisecondOf" 0 0,
    TimezoneOffsetOf "timezoneOffsetOf" 0 0, DateOf "dateOf" 0 0, TimeOf "timeOf" 0 0,

    Children "children" 0 0, Descendants "descendants" 0 0, Type "type" 0 0,
    Trace "trace" 1 2, DefineVariable "defineVariable" 1 2,

    Extension "extension" 1 1, HasExtension "hasExtension" 1 1,
    HasValue "hasValue" 0 0, GetValue "getValue" 0 0, Resolve "resolve" 0 0,
    MemberOf "memberOf" 1 1, Subsumes "subsumes" 1 1, SubsumedBy "subsumedBy" 1 1,
    ConformsTo "conformsTo" 1 1, HtmlChecks "htmlChecks" 0 0,
    GetResourceKey "getResourceKey" 0 0, GetReferenceKey "getReferenceKey" 0 1,
}

impl Function {
    /// The function's name as it is written.
    pub fn name(self) -> &'static str {
        TABLE[self as usize].1
    }

    /// The name of the System type of its result, if that does not depend on its input or arguments.
    pub fn result_type(self) -> Option<&'static str> {
        use Function::*;
        Some(match self {
            Empty | Exists | All | Not | AllTrue | AnyTrue | AllFalse | AnyFalse | SubsetOf
            | SupersetOf | IsDistinct | StartsWith | EndsWith | Contains | Matches
            | MatchesFull | Comparable | HasExtension | HasValue | MemberOf | Subsumes
            | SubsumedBy | ConformsTo | HtmlChecks | ToBoolean | ConvertsToBoolean
            | ConvertsToInteger | ConvertsToLong | ConvertsToDecimal | ConvertsToString
            | ConvertsToDate | ConvertsToDateTime | ConvertsToTime | ConvertsToQuantity => {
                "Boolean"
            }
            Count | ToInteger | IndexOf | LastIndexOf | Length | Precision | YearOf | MonthOf
            | DayOf | HourOf | MinuteOf | SecondOf | MillisecondOf => "Integer",
            ToLong => "Long",
            ToDecimal | Exp | Ln | Log | Sqrt | TimezoneOffsetOf => "Decimal",
            ToString | Substring | Upper | Lower | Replace | ReplaceMatches | ToChars | Trim
            | Split | Join | Encode | Decode | Escape | Unescape | GetResourceKey
            | GetReferenceKey => "String",
            ToDate | Today | DateOf => "Date",
            ToDateTime | Now => "DateTime",
            ToTime | TimeOfDay | TimeOf => "Time",
            _ => return None,
        })
    }

    /// Finds the function that a call names, or says what is wrong with the call.
    pub(super) fn called(name: &str, arguments: usize, in_view: bool) -> Result<Self, String> {
        let is_of_views =
            |function| matches!(function, Self::GetResourceKey | Self::GetReferenceKey);
        let known = || TABLE.iter().filter(|row| in_view || !is_of_views(row.0));
        let Some(&(function, _, least, most)) = known().find(|row| row.1 == name) else {
            let shown = name.escape_debug();
            return Err(match nearest(name, known().map(|row| row.1), |_| 1) {
                Some(near) => format!("unknown function `{shown}` (did you mean `{near}`?)"),
                None => format!("unknown function `{shown}`"),
            });
        };
        if (usize::from(least)..=usize::from(most)).contains(&arguments) {
            return Ok(function);
        }
        let wanted = match (least, most) {
            (0, 0) => "no arguments".to_owned(),
            (1, 1) => "1 argument".to_owned(),
            _ if least == most => format!("{least} arguments"),
            _ => format!("{least} to {most} arguments"),
        };
        Err(format!("`{name}` takes {wanted}, not {arguments}"))
    }
}
