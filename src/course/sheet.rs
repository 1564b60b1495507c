//! `sheet`: the handout of an assignment, or its key.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::assignment::{Assignment, Listed, Value};
use super::key::{Key, key, work};
use super::marking::{RULES, table};
use super::question::{Question, Scheme, argument};
use super::{practice, variants};
use crate::budget::Budget;
use crate::choices::Format;
use crate::commands::options::given_both;
use crate::commands::{Call, Command, Config, Opt, Options, Reads, Report, group};
use crate::error::{Error, Result, bad_input};
use crate::minimize::parallel;
use crate::read::Input;
use crate::render::Text;
use crate::render::views::sheet::{Blank, Item, Paper, Sheet, Solution};
use crate::wording::option;

pub(crate) const SHEET: Command = Command {
    name: "sheet",
    group: group::TEACHING,
    operands: "[ASSIGNMENT]",
    inputs: 0..=1,
    reads: Reads::Paths,
    about: "The handout of an assignment, or its key",
    examples: &[
        &["--topic", "map", "--count", "4", "--seed", "7"],
        &["--topic", "prove", "--seed", "7", "--key"],
    ],
    takes: &[],
    options: &[
        &[Opt::Key, Opt::Students, Opt::Variant, Opt::Strict, Opt::Laws, Opt::Notation, Opt::TimeLimit],
        &[Opt::Topic, Opt::Level, Opt::Seed, Opt::ExerciseCount],
    ],
    run,
    ..Command::USUAL
};

/// Only a time limit that was asked for holds for the whole sheet. It stops the question in hand too.
fn run(call: &Call) -> Result<Report> {
    let budget = Budget::new(&call.options.limits);
    let watched = budget.clone();
    let report = set(call, &call.options.clone().stop_when(move || watched.check().is_err()), &budget);
    budget.check()?;
    report
}

fn set(call: &Call, options: &Options, budget: &Budget) -> Result<Report> {
    let assignment = match call.inputs.first() {
        Some(_) if options.topic.is_some() => return Err(given_both("an assignment", "topic")),
        Some(file) => assignment_in(*file)?,
        None => practice::assignment(options)?,
    };
    let students = variants::listed_students(call, &assignment)?;
    let mut notes = Vec::new();
    if assignment.has_variants && students.is_none() && options.variant.is_none() {
        notes.push(format!(
            "This is variant 1. For a sheet for each student, use {}.",
            option("students LIST")
        ));
    }
    let mut checked = check(&assignment, options, budget)?;
    // Each distinct question is worked out once, however many papers have it.
    let (mut questions, mut papers) = (IndexMap::new(), Vec::new());
    for student in students.map_or(vec![None], |students| students.into_iter().map(Some).collect()) {
        let variant = options.variant.or(student.as_ref().map(variants::variant_of)).unwrap_or(1);
        let variant = assignment.has_variants.then_some(variant);
        let mut numbers = Vec::new();
        for (place, Checked { config, keys }) in checked.iter_mut().enumerate() {
            budget.check()?;
            let question = variants::question(&assignment, place, config, variant)?;
            let known = keys.remove(&question.problem).filter(|_| variant.is_none());
            let entry = questions.entry((place, question.problem.clone()));
            numbers.push(entry.index());
            entry.or_insert((place, question, known));
        }
        papers.push((student, variant, numbers));
    }
    let work_out = |(place, question, known): (usize, Question, Option<Key>)| {
        budget.check()?;
        let listed = &assignment.questions[place];
        item(&question, listed, known, options)
            .map_err(|error| refusal(&assignment, place, &listed.problems[0], error))
    };
    let items = parallel::map(questions.into_values().collect(), budget.thread_count(), work_out);
    let items = items.into_iter().collect::<Result<Vec<Item>>>()?;
    let paper = |(student, variant, numbers): (_, _, Vec<usize>)| Paper {
        student,
        variant,
        items: numbers.into_iter().map(|number| items[number].clone()).collect(),
    };
    let papers = papers.into_iter().map(paper).collect();
    let Assignment { title, instructions, feedback, .. } = assignment;
    let name = call.inputs.first().map_or(title.clone(), |file| file.title.to_owned());
    Ok(Report::bare(
        &name,
        notes,
        Sheet { title, instructions, rules: &RULES, papers, feedback },
        call.options,
    ))
}

pub(super) fn assignment_in(file: Input) -> Result<Assignment> {
    match file.folder {
        Some(_) => Err(bad_input!("{} is a folder, and an assignment is one file", file.title)),
        None => Assignment::read(&file.decoded()?),
    }
}

pub(super) struct Checked {
    pub config: Config,
    /// For each problem of the question, as it stands in the file.
    keys: FxHashMap<String, Key>,
}

/// Refuses an assignment with any problem that is not fit to be set. Gives each question's options and keys.
pub(super) fn check(assignment: &Assignment, base: &Options, budget: &Budget) -> Result<Vec<Checked>> {
    let check = |(place, listed): (usize, &Listed)| {
        let (config, mut keys) = (assignment.config_for(listed, base)?, FxHashMap::default());
        for problem in listed.problems.iter().filter(|_| !matches!(listed.task.scheme, Scheme::Practice)) {
            budget.check()?;
            let question = Question::read(listed.task, problem.text.clone(), &config);
            let key = question.and_then(|question| key(&question));
            keys.insert(
                problem.text.clone(),
                key.map_err(|error| refusal(assignment, place, problem, error))?,
            );
        }
        Ok(Checked { config, keys })
    };
    let questions = assignment.questions.iter().enumerate().collect();
    parallel::map(questions, budget.thread_count(), check).into_iter().collect()
}

fn refusal(assignment: &Assignment, place: usize, problem: &Value, error: Error) -> Error {
    assignment.blame(problem, error.within(&format!("question {}", place + 1)))
}

fn item(question: &Question, listed: &Listed, known: Option<Key>, asked: &Options) -> Result<Item> {
    let instruction = listed.text.clone().unwrap_or_else(|| (question.task.instruction)(question));
    // A formula that comes with the teacher's own words is the answer to them.
    let is_answer = matches!(question.task.scheme, Scheme::Translate) && !question.is_in_sentences();
    let hidden = listed.text.clone().filter(|_| is_answer);
    let blank = match (question.task.scheme, question.job()) {
        (Scheme::Table, Some(job)) => {
            let (printer, columns) = (job.printer().clone(), table::columns(&job));
            let headings = match &columns[..] {
                [_] if job.problem().outputs.len() == 1 => vec![question.shown()],
                _ => columns.iter().map(|column| printer.text(&column.heading)).collect(),
            };
            Blank::Table { rows: table::rows(&printer), printer, headings }
        }
        (Scheme::Map, Some(job)) => Blank::Map(job.printer().clone()),
        (Scheme::Simplify | Scheme::Prove | Scheme::Circuit, _) => Blank::Lines(8),
        _ => Blank::Lines(2),
    };
    // An exercise is made fit to be set, unless the teacher has changed its terms.
    let is_fit = matches!(listed.task.scheme, Scheme::Practice)
        && listed.options.is_empty()
        && asked.laws.is_none()
        && asked.notation.is_none()
        && !question.options.strict;
    let solve = || if is_fit { work(question) } else { key(question) };
    let solution = question.options.key.then(|| known.map_or_else(solve, Ok)).transpose()?.map(|key| {
        let drawn =
            |format| key.working.as_ref().map(|report| report.drawn(format).blocks).unwrap_or_default();
        Solution {
            for_terminal: drawn(Format::Text),
            for_page: drawn(Format::Html),
            is_one_line: !key.answer.trim().contains('\n'),
            answer: key.answer,
        }
    });
    let in_words =
        question.is_in_sentences() && question.is_argument() && matches!(question.task.scheme, Scheme::Prove);
    let symbols = question.job().filter(|_| in_words).zip(question.expressions());
    Ok(Item {
        symbols: symbols.map(|(job, parts)| argument(job.printer(), parts.into_iter())),
        task: question.task.name,
        instruction: [instruction].into_iter().chain(question.conditions()).collect::<Vec<_>>().join(" "),
        shown: if hidden.is_some() { Text::default() } else { question.shown() },
        problem: hidden.unwrap_or_else(|| question.bare()),
        marks: listed.marks,
        blank,
        solution,
    })
}
