//! The solution of a question. Working it out is also what shows that the question is fit to be set.

use super::marking::{Examiner, circuit, options_for, table, verdict};
use super::question::{Question, Scheme};
use crate::commands::Report;
use crate::commands::circuit::CIRCUIT;
use crate::commands::kmap::KMAP;
use crate::commands::prove::PROVE;
use crate::commands::simplify::SIMPLIFY;
use crate::commands::table::TABLE;
use crate::error::{Error, ErrorKind, Result, bad_input};
use crate::explain::kmap::Karnaugh;
use crate::results::Outcome;

pub(super) struct Key {
    /// As a student would type it. It earns full marks.
    pub answer: String,
    /// The working, to be shown.
    pub working: Option<Report>,
}

pub(super) fn key(question: &Question) -> Result<Key> {
    // The time for an answer is too short to be sure of a question.
    let mut patient = question.clone();
    patient.options.limits.time = patient.options.limits.time.or(patient.options.budget().time_left());
    let earned =
        |question: &Question, answer: &str| Examiner::new(question, &options_for(question)).mark(answer);
    if matches!(question.task.scheme, Scheme::Simplify | Scheme::Map | Scheme::Rewrite | Scheme::Circuit) {
        let mut lenient = patient.clone();
        lenient.options.strict = false;
        if earned(&lenient, &question.problem)?.share == Some(1.0) {
            return Err(Error::input(
                "this is in its simplest form already, so copying it would earn full marks",
            )
            .with_help("set another problem, or ask for another `form`"));
        }
    }
    let key = work(question)?;
    let credit = earned(&patient, &key.answer)?;
    if credit.share != Some(1.0) {
        let reason = credit.feedback.first().map_or("it has no step", String::as_str);
        let remedy = if question.options.strict { ", or put `strict: no` after this one" } else { "" };
        return Err(bad_input!("no solution was found that earns full marks; of the best: {reason}")
            .with_help(format!("set another problem{remedy}")));
    }
    Ok(key)
}

/// The same for a question that is known to be fit.
pub(super) fn work(question: &Question) -> Result<Key> {
    let mut options = question.options.clone();
    options.strict = false;
    let ask = |command| question.ask(command, None, &options);
    let width = question.as_read().map_or(0, |problem| problem.variables.len());
    let by_laws = |report: Report| Key { answer: report.body(), working: Some(report) };
    Ok(match question.task.scheme {
        Scheme::Prove => match ask(&PROVE)? {
            report if report.is_positive() => by_laws(report),
            ref report if let Some(key) = report.key() => {
                let clauses = Vec::from_iter(key.iter().map(|(_, clause)| format!("“{clause}”"))).join(", ");
                return Err(Error::input("as it was read, this is false, so it cannot be proved")
                    .with_help(format!("these were each taken to be different, so give any that are one the same words: {clauses}")));
            }
            report => {
                let refutation = report.body();
                return Err(Error::input("this is false, so it cannot be proved")
                    .with_help(refutation.lines().next().unwrap_or_default()));
            }
        },
        Scheme::Simplify if question.has_working() => match ask(&PROVE) {
            Err(error) if error.kind() == ErrorKind::Limit && !question.options.strict => {
                Key { answer: result(&ask(&SIMPLIFY)?)?, working: None }
            }
            report => by_laws(report?),
        },
        Scheme::Simplify | Scheme::Map => {
            let working = (1..=Karnaugh::MAX_VARIABLES).contains(&width).then(|| ask(&KMAP)).transpose()?;
            Key { answer: result(&ask(&SIMPLIFY)?)?, working }
        }
        Scheme::Table => {
            let job = question.job_with(&options)?;
            let cell = |value: &Option<bool>| value.map_or("x", |value| job.printer().cell(value));
            let line = |column: &table::Column| Vec::from_iter(column.values.iter().map(cell)).join(" ");
            let answer = Vec::from_iter(table::columns(&job).iter().map(line)).join("\n");
            Key { answer, working: Some(question.ask(&TABLE, None, &options.clone().parts(true))?) }
        }
        Scheme::Circuit => {
            Key { answer: circuit::best(&question.job_with(&options)?)?.0, working: Some(ask(&CIRCUIT)?) }
        }
        Scheme::Decide => {
            let (answer, report) = verdict::verdict(question, &options)?;
            Key { answer, working: Some(report) }
        }
        Scheme::Translate => {
            Key { answer: ask(&SIMPLIFY)?.read_as().unwrap_or_default().plain(), working: None }
        }
        task => {
            let report = ask(task.command().unwrap_or(&SIMPLIFY))?;
            let answer = result(&report)?;
            Key { working: (report.to_string().trim() != answer).then_some(report), answer }
        }
    })
}

fn result(report: &Report) -> Result<String> {
    let result = match report.outcome()? {
        Outcome::Simplified(simplified) => simplified.result,
        Outcome::Exercise(exercise) => Some(exercise.result),
        Outcome::QuantifiedExercise(exercise) => Some(exercise.result),
        _ => None,
    };
    result.ok_or_else(|| Error::input("this has no one answer to mark against"))
}
