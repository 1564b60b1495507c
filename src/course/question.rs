//! The kinds of question, and a question as one student gets it.

use crate::choices::Form;
use crate::commands::check::{CHECK, LISTS};
use crate::commands::exercises::{CONTRAPOSITIVE, CONVERSE, DUAL, EVAL, EXPAND, INVERSE, NEGATE};
use crate::commands::options::hardware::Parts;
use crate::commands::{Call, Command, Config, Job, Opt, Options, Posed, Report};
use crate::error::{Error, Result};
use crate::explain::kmap::Karnaugh;
use crate::logic::Expr;
use crate::logic::netlist::GateKind;
use crate::read::english::Glossary;
use crate::read::{Input, Kind, Origin, Problem, Reading, quantified};
use crate::render::views::grade::form_name;
use crate::render::{Printer, Text};

/// A blank table of more would not fit a page.
const MAX_TABLE_VARIABLES: usize = 6;

/// A kind of question.
pub(super) struct QuestionKind {
    /// The key that starts it in an assignment.
    pub name: &'static str,
    pub scheme: Scheme,
    /// The kinds of problem that it takes.
    pub takes: &'static [Kind],
    /// What is asked.
    pub instruction: fn(&Question) -> String,
}

/// How a question is solved and marked.
#[derive(Clone, Copy)]
pub(super) enum Scheme {
    Simplify,
    Prove,
    Table,
    Map,
    Decide,
    Rewrite,
    Translate,
    Negate,
    Circuit,
    /// This command gives the answer, and marks one.
    Exercise(&'static Command),
    /// A generated exercise, given by its topic and level.
    Practice,
}

impl Scheme {
    /// The command that gives the answer, and marks one.
    pub fn command(self) -> Option<&'static Command> {
        match self {
            Self::Exercise(command) => Some(command),
            Self::Negate => Some(&NEGATE),
            _ => None,
        }
    }
}

const FUNCTION: &[Kind] = &[Kind::Function];
const FORMULA: &[Kind] = &[Kind::Function, Kind::Quantified];

const fn task(
    name: &'static str,
    scheme: Scheme,
    takes: &'static [Kind],
    instruction: fn(&Question) -> String,
) -> QuestionKind {
    QuestionKind { name, scheme, takes, instruction }
}

const fn exercise(command: &'static Command, instruction: fn(&Question) -> String) -> QuestionKind {
    task(command.name, Scheme::Exercise(command), command.takes, instruction)
}

pub(super) const SIMPLIFYING: QuestionKind =
    task("simplify", Scheme::Simplify, FUNCTION, |it| match it.options.form {
        Some(form) => format!("Simplify, and give the answer as {}.", form_name(form)),
        None => "Simplify as far as you can.".into(),
    });
pub(super) const PROVING: QuestionKind =
    task("prove", Scheme::Prove, &[Kind::Claim, Kind::Argument, Kind::Sets, Kind::QuantifiedClaim], |it| {
        match it.reading {
            Reading::Sets(_) => "Prove this, by following an element.".into(),
            _ if it.is_argument() => "Prove this argument in numbered lines, by rules of inference.".into(),
            _ => "Prove this, by turning one side into the other.".into(),
        }
    });
pub(super) const TABULATING: QuestionKind =
    task("table", Scheme::Table, &[Kind::Function, Kind::Claim, Kind::Argument], |it| {
        let (aim, how) = match it.reading {
            Reading::Argument(_) => (", and say whether the argument is valid", "each column on a line,"),
            Reading::Claim(_) => (", and say whether the sides are equivalent", "each column on a line,"),
            _ if it.options.parts => ("", "each column on a line,"),
            _ => ("", "the last column"),
        };
        format!("Complete the truth table{aim}. To type your answer, give {how} from the top down.")
    });
pub(super) const MAPPING: QuestionKind = task("map", Scheme::Map, FUNCTION, |it| {
    format!("Fill in the map, and give a minimal answer as {}.", it.form())
});
pub(super) const NEGATING: QuestionKind =
    task("negate", Scheme::Negate, NEGATE.takes, |it| match it.reading {
        Reading::Quantified(_) => "Write the negation, with each NOT on a single predicate.".into(),
        _ => "Write the negation, with each NOT on a single variable.".into(),
    });
pub(super) const TRANSLATING: QuestionKind =
    task("translate", Scheme::Translate, FORMULA, |_| "Write this in symbols.".into());

pub(super) const PRACTISING: QuestionKind = task("practice", Scheme::Practice, &[], Question::by_name);

pub(super) static TASKS: [QuestionKind; 16] = [
    SIMPLIFYING,
    PROVING,
    TABULATING,
    MAPPING,
    task("decide", Scheme::Decide, CHECK.takes, |it| match it.reading {
        _ if it.options.consistent => "Can these all be true? Answer yes or no.".into(),
        _ if it.is_argument() => "Is this argument valid or invalid?".into(),
        Reading::Function(_) => "Is this a tautology, a contradiction or contingent?".into(),
        _ => "Does this always hold? Answer yes or no.".into(),
    }),
    task("rewrite", Scheme::Rewrite, FORMULA, |it| match it.config.words(Opt::Using) {
        Some(using) => format!("Rewrite this using only {}.", using.replace(',', ", ")),
        None => format!("Rewrite this as {}.", it.form()),
    }),
    TRANSLATING,
    NEGATING,
    QuestionKind { takes: FUNCTION, ..exercise(&DUAL, Question::by_name) },
    exercise(&CONVERSE, Question::by_name),
    exercise(&INVERSE, Question::by_name),
    exercise(&CONTRAPOSITIVE, Question::by_name),
    exercise(&EVAL, |it| {
        it.config.words(Opt::At).map_or("Evaluate this.".into(), |at| format!("Evaluate this at {at}."))
    }),
    exercise(&EXPAND, |it| match it.config.words(Opt::About) {
        Some(about) => format!("Expand this about {about}."),
        None => "Write this without quantifiers.".into(),
    }),
    task("circuit", Scheme::Circuit, FUNCTION, |it| {
        let most = it
            .options
            .max_gates
            .map_or("as few gates as you can".into(), |most| format!("at most {most} gates"));
        let kinds = it.config.words(Opt::Gates).unwrap_or("and,or,not").replace(',', ", ");
        let inputs =
            it.options.fan_in.map(|most| format!(", with at most {most} inputs each")).unwrap_or_default();
        let free = if it.options.free_complements { " Complemented inputs are free." } else { "" };
        format!(
            "Build this from {most}, of the kinds {kinds}{inputs}.{free} Write a formula, or an equation for each gate."
        )
    }),
    PRACTISING,
];

#[derive(Clone)]
pub(super) struct Question {
    /// Never one of practice, which stands for another.
    pub task: &'static QuestionKind,
    /// As it is shown.
    pub problem: String,
    pub reading: Reading,
    /// An identity of sets is a claim, but `check` words its verdict in sets.
    as_sets: Option<Reading>,
    /// What the file sets, in its own words.
    pub config: Config,
    pub options: Options,
}

/// The text of the argument that has these premises, and this conclusion last.
pub(super) fn argument<'a>(printer: &Printer, parts: impl Iterator<Item = &'a Expr>) -> String {
    let mut parts: Vec<String> = parts.map(|part| printer.print(part)).collect();
    let conclusion = parts.pop().unwrap_or_default();
    format!("{} |- {conclusion}", parts.join(", "))
}

impl Question {
    pub fn read(task: &'static QuestionKind, problem: String, config: &Config) -> Result<Self> {
        let is_list = config.options().consistent && matches!(task.scheme, Scheme::Decide);
        let takes = if is_list { LISTS } else { task.takes };
        // The other kinds are told apart only to be refused by name.
        let mut kinds = [takes, &[Kind::Claim, Kind::Argument, Kind::Sets]].concat();
        let read = |kinds: &[Kind]| Posed::read(Input::text(&problem), kinds.into(), config.options());
        let (mut reading, mut as_sets) = (read(&kinds)?.reading, None);
        if !is_list && matches!(&reading, Reading::Sets(statement) if statement.is_identity()) {
            // As a claim, it can be proved by laws and have its letters swapped.
            kinds.retain(|&kind| kind != Kind::Sets);
            as_sets = read(&kinds).ok().map(|claim| std::mem::replace(&mut reading, claim.reading));
        }
        let kind = reading.kind();
        if takes.contains(&kind) {
            return Ok(Self { as_sets, ..Self::new(task, problem, reading, config)? });
        }
        let takers =
            TASKS.iter().filter(|other| other.takes.contains(&kind)).map(|other| format!("`{}`", other.name));
        let help = match (task.scheme, kind) {
            (Scheme::Prove, Kind::Function) => "for a tautology, add `= T`".to_owned(),
            _ => format!("it can be set by {}", Text::joined(takers.take(3), " or ").plain()),
        };
        Err(Error::input(format!("`{}` does not take {}", task.name, kind.title())).with_help(help))
    }

    pub fn new(
        task: &'static QuestionKind,
        problem: String,
        reading: Reading,
        config: &Config,
    ) -> Result<Self> {
        let mut options = config.options().clone();
        match (task.scheme, &reading) {
            (Scheme::Prove, Reading::Claim(sides)) if sides.outputs.len() != 2 => {
                return Err(Error::input("`prove` takes a claim with two sides"));
            }
            (scheme @ Scheme::Table, Reading::Claim(problem) | Reading::Argument(problem))
            | (scheme, Reading::Function(problem)) => {
                let most =
                    if let Scheme::Map = scheme { Karnaugh::MAX_VARIABLES } else { MAX_TABLE_VARIABLES };
                let two_level = if problem.origin == Origin::Maxterms { Form::Pos } else { Form::Sop };
                match scheme {
                    Scheme::Map | Scheme::Table if !(1..=most).contains(&problem.variables.len()) => {
                        return Err(Error::input(format!(
                            "a {} to fill in has from 1 to {most} variables",
                            task.name
                        )));
                    }
                    Scheme::Circuit => {
                        options.gates.get_or_insert(Parts::Gates(vec![
                            GateKind::Not,
                            GateKind::And,
                            GateKind::Or,
                        ]));
                    }
                    Scheme::Map if !matches!(options.form, Some(Form::Sop | Form::Pos)) => {
                        options.form = Some(two_level)
                    }
                    Scheme::Simplify if problem.origin != Origin::Expression => {
                        _ = options.form.get_or_insert(two_level)
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        let mut question = Self { task, problem, reading, as_sets: None, config: config.clone(), options };
        question.options.strict &= question.has_working();
        if question.options.notation.is_some() && question.is_changed_by_notation() {
            question.options.notation = None;
        }
        Ok(question)
    }

    /// Whether its shape matters, and the notation would show another: `p → q` as `!p || q`.
    fn is_changed_by_notation(&self) -> bool {
        let has_shape = self.has_working()
            || matches!(self.task.scheme, Scheme::Negate | Scheme::Rewrite | Scheme::Exercise(_));
        // A difference of sets is held as an implication, and written without one.
        let stays_in_sets =
            |job: &Job| job.problem().style.notation.is_sets() && job.printer().notation().is_sets();
        let job = self.job().filter(|job| has_shape && !stays_in_sets(job));
        job.is_some_and(|job| !job.problem().exprs().all(|expr| job.printer().has_signs_for(&expr)))
    }

    /// If it is one function, a claim or an argument, with no quantifier.
    pub fn as_read(&self) -> Option<&Problem> {
        match &self.reading {
            Reading::Function(read) | Reading::Claim(read) | Reading::Argument(read) => Some(read),
            _ => None,
        }
    }

    pub fn is_argument(&self) -> bool {
        match &self.reading {
            Reading::Quantified(statement) => statement.kind == quantified::Kind::Argument,
            reading => reading.kind() == Kind::Argument,
        }
    }

    pub fn is_in_sentences(&self) -> bool {
        self.glossary().is_some() || self.as_read().is_some_and(|read| read.style.key.is_some())
    }

    fn glossary(&self) -> Option<&Glossary> {
        if let Reading::Quantified(statement) = &self.reading { statement.glossary.as_ref() } else { None }
    }

    /// Whether it is answered by laws or rules. None of those can use a list of rows or a don't-care.
    pub fn has_working(&self) -> bool {
        let has_objects = matches!(self.reading, Reading::Quantified(_) | Reading::Sets(_));
        matches!(self.task.scheme, Scheme::Simplify | Scheme::Prove)
            && (has_objects || self.expressions().is_some())
    }

    /// The problem, its sides, or its premises and conclusion, if they are all plain expressions.
    pub fn expressions(&self) -> Option<Vec<&Expr>> {
        let outputs = self.as_read()?.outputs.iter();
        outputs
            .map(|output| output.given().filter(|_| output.function.dont_care.is_plainly_empty()))
            .collect()
    }

    pub fn job(&self) -> Option<Job<'_>> {
        Some(Job::new(&self.problem, self.as_read()?.clone(), &self.options, self.options.budget()))
    }

    pub fn job_with<'a>(&self, options: &'a Options) -> Result<Job<'a>> {
        let problem =
            self.as_read().ok_or_else(|| Error::internal("a question to be marked was not read"))?;
        Ok(Job::new(&self.problem, problem.clone(), options, options.budget()))
    }

    /// As `check` takes it.
    pub fn as_judged(&self) -> &Reading {
        self.as_sets.as_ref().unwrap_or(&self.reading)
    }

    /// What `command` makes of the problem, and of any second input.
    pub fn ask(&self, command: &Command, second: Option<&str>, options: &Options) -> Result<Report> {
        let inputs = &Vec::from_iter([&*self.problem].into_iter().chain(second).map(Input::text));
        let reading = self.as_sets.as_ref().filter(|_| matches!(self.task.scheme, Scheme::Decide));
        // Before sentences are called invalid, they are read again with like clauses taken as one.
        let is_settled = !(matches!(self.task.scheme, Scheme::Decide) && self.is_in_sentences());
        (command.run)(&Call {
            command,
            inputs,
            reading: reading.or(Some(&self.reading)).filter(|_| is_settled),
            attachments: &[],
            options,
        })
    }

    /// The problem without the teacher's label and comment.
    pub fn bare(&self) -> String {
        crate::read::bare(&self.problem, &self.reading)
    }

    /// Typeset, unless it is in words or is a list of rows.
    pub fn shown(&self) -> Text {
        let is_in_letters = |job: &Job| {
            !self.is_in_sentences() && job.problem().variables.names().all(|name| name.chars().count() <= 3)
        };
        let (Some(parts), Some(job)) = (self.expressions(), self.job().filter(is_in_letters)) else {
            return self.bare().into();
        };
        let printer = job.printer();
        let mut parts: Vec<Text> =
            parts.into_iter().map(|part| printer.formula(part.clone()).into()).collect();
        match (&self.reading, &job.problem().outputs[0].label) {
            (Reading::Argument(_), _) => {
                let conclusion = parts.pop().unwrap_or_default();
                Text::joined(parts, ",  ").then("  ∴ ").then(conclusion)
            }
            (_, Some(label)) => Text::name(label).then(" = ").then(parts.swap_remove(0)),
            _ => Text::joined(parts, if printer.uses_letters_for_truth() { " ≡ " } else { " = " }),
        }
    }

    fn form(&self) -> &'static str {
        self.options.form.map(form_name).unwrap_or_default()
    }

    fn by_name(&self) -> String {
        format!("Write the {}.", self.task.name)
    }

    /// What else a student must know to answer.
    pub fn conditions(&self) -> Vec<String> {
        let (read, said) = (self.as_read(), |option| self.config.words(option));
        let listed = read
            .filter(|read| read.origin != Origin::Expression && matches!(self.task.scheme, Scheme::Simplify));
        let names = listed.map(|read| read.variables.names().collect::<Vec<_>>().join(", "));
        let clauses = read
            .iter()
            .flat_map(|read| &read.style.key)
            .flat_map(|key| key.in_use())
            .map(|(letter, clause)| (letter.to_owned(), clause));
        let entries = clauses.chain(self.glossary().into_iter().flat_map(Glossary::key));
        let key = (self.is_in_sentences() && !matches!(self.task.scheme, Scheme::Decide)).then(|| {
            Vec::from_iter(entries.map(|(letter, clause)| format!("{letter} = “{clause}”"))).join(", ")
        });
        let given = if self.reading.kind() == Kind::Members { "Let" } else { "Use the key" };
        let said = [
            names.map(|names| format!("The variables are {names}, with the most significant first.")),
            said(Opt::DontCare).map(|rows| format!("The don't-cares are {rows}.")),
            key.as_deref()
                .or(said(Opt::Let))
                .filter(|key| !key.is_empty())
                .map(|key| format!("{given} {key}.")),
            said(Opt::Domain).map(|members| format!("The domain is {members}.")),
            self.options.strict.then(|| "Use one law or rule on each line, and name it.".to_owned()),
            said(Opt::Without).filter(|_| self.has_working()).map(|laws| format!("Do not use: {laws}.")),
        ];
        said.into_iter().flatten().collect()
    }
}
