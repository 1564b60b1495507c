//! What a command is given to read.

use std::sync::Arc;

use super::options::Options;
use crate::error::{Error, Result};
use crate::read::{self, Continuation, Output, Problem, Purpose, Settings, Statement};

/// Text of this length is read in a millisecond or so, with no need of a clock.
const QUICKLY_READ_BYTES: usize = 8 << 10;

/// Typed text, or the bytes of a file.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a>(pub(super) Source<'a>);

#[derive(Clone, Copy, Debug)]
pub(super) enum Source<'a> {
    Text(&'a str),
    File { name: &'a str, bytes: &'a [u8] },
}

/// An input that is owned, as a request or a session holds it.
#[derive(Clone, Debug)]
pub(crate) enum Loaded {
    Text(String),
    File {
        name: String,
        bytes: Arc<Vec<u8>>,
    },
    /// The name and the bytes of each file in it.
    Folder {
        name: String,
        files: Arc<[(String, Vec<u8>)]>,
    },
}

impl Loaded {
    pub fn file(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self::File { name: name.to_owned(), bytes: Arc::new(bytes.into()) }
    }

    /// The text, or the name of the file or the folder.
    pub fn title(&self) -> &str {
        match self {
            Self::Text(title) | Self::File { name: title, .. } | Self::Folder { name: title, .. } => title,
        }
    }

    /// A folder has none of its own.
    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Text(text) => text.as_bytes(),
            Self::File { bytes, .. } => bytes,
            Self::Folder { .. } => &[],
        }
    }

    pub fn input(&self) -> Input<'_> {
        match self {
            Self::Text(text) => Input::text(text),
            _ => Input::file(self.title(), self.bytes()),
        }
    }
}

impl<'a> Input<'a> {
    /// The size of the largest file that is read. A caller need load only one byte more than this.
    pub const MAX_FILE_BYTES: usize = read::limits::MAX_FILE_BYTES;

    /// An expression, a list of minterms or maxterms, a claim or an argument.
    pub fn text(text: &'a str) -> Self {
        Self(Source::Text(text))
    }

    /// A file in any format and encoding that is read. The name is only for showing.
    pub fn file(name: &'a str, bytes: &'a [u8]) -> Self {
        Self(Source::File { name, bytes })
    }

    /// The text, or the file's name.
    pub(super) fn title(self) -> &'a str {
        match self.0 {
            Source::Text(title) | Source::File { name: title, .. } => title,
        }
    }

    /// Equations that were pasted on several lines are read as a file of them is.
    fn as_read(self) -> Source<'a> {
        match self.0 {
            Source::Text(text) if read::is_equations(text) => {
                Source::File { name: text, bytes: text.as_bytes() }
            }
            source => source,
        }
    }

    pub(super) fn statement(self, options: &Options, purpose: Purpose) -> Result<Statement> {
        match self.as_read() {
            Source::Text(text) if text.len() <= QUICKLY_READ_BYTES => {
                read::statement(&text.into(), &options.reading, purpose)
            }
            Source::Text(text) => read::statement(&text.into(), &timed_reading(options), purpose),
            Source::File { bytes, .. } => read::file(bytes, &timed_reading(options), purpose),
        }
    }

    pub(super) fn problem(self, options: &Options) -> Result<Problem> {
        match self.0 {
            Source::Text(text) if text.len() <= QUICKLY_READ_BYTES => self.problem_with(&options.reading),
            _ => self.problem_with(&timed_reading(options)),
        }
    }

    /// The readings of `text` as something that follows `problem`, which this input was read as.
    pub(super) fn followed_by(
        self,
        problem: &Problem,
        text: &str,
        options: &Options,
    ) -> Result<Vec<Continuation>> {
        read::continuations(problem, |settings| self.problem_with(settings), &[text.into()], &options.reading)
    }

    pub(super) fn problem_with(self, settings: &Settings) -> Result<Problem> {
        match self.as_read() {
            Source::Text(text) => read::problem(text, settings),
            Source::File { bytes, .. } => match read::file(bytes, settings, Purpose::Simplify)? {
                Statement::Problem(problem) => Ok(problem),
                Statement::Claim(_) | Statement::Argument(_) => {
                    Err(Error::input("the file holds a claim or an argument, not a function")
                        .with_help("`check` says whether it holds"))
                }
            },
        }
    }
}

/// Of several outputs, the one that the answer's label names.
pub(super) fn answered_output<'p>(problem: &'p Problem, answer: &Output) -> Result<&'p Output> {
    let is_meant = |output: &&Output| {
        problem.outputs.len() == 1 || (output.label.is_some() && output.label == answer.label)
    };
    problem.outputs.iter().find(is_meant).ok_or_else(|| {
        let example = problem.outputs[0].label.as_deref().unwrap_or("F");
        Error::input("the problem has several outputs, and the answer names none of them")
            .with_help(format!("start the answer with its output's label: \"{example} = …\""))
    })
}

/// For a file or a long text. Without its reading there is no answer at all, so it gets overtime.
pub(super) fn timed_reading(options: &Options) -> Settings {
    Settings { budget: options.budget().overtime(), ..options.reading.clone() }
}
