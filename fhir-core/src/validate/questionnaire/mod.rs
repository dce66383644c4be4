//! A QuestionnaireResponse against its Questionnaire, and a Questionnaire's own rules.

mod answer;
mod condition;
mod derivation;
mod form;
mod item;
mod own;
mod response;
mod value;

pub(super) use own::check;
pub(super) use response::check as check_response;
