//! Every command that can work for long keeps asking whether to stop, and says so when it has.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use boolean_simplify::{Command, ErrorKind, Options, Request};

/// The question that is answered with a stop.
const LAST_ASKING: usize = 300;

fn random_sum(variables: usize, terms: usize, literals: usize) -> String {
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut term = || {
        let chosen = rng.choose_multiple(0..variables, literals);
        Vec::from_iter(chosen.iter().map(|name| format!("{}x{name}", ["", "~"][rng.usize(..2)]))).join(" & ")
    };
    Vec::from_iter((0..terms).map(|_| format!("({})", term()))).join(" | ")
}

fn random_machine(states: usize) -> String {
    let rng = &mut fastrand::Rng::with_seed(1);
    let mut row =
        |at: usize| format!("{:02b} s{} s{} {}\n", at % 4, at / 4, rng.usize(..states), rng.u8(..2));
    format!(".i 2\n.o 1\n{}", String::from_iter((0..4 * states).map(&mut row)))
}

/// `None` for a command whose input is small by a stated limit, or whose work is one pass over it.
fn hard_request(command: &str, options: Options) -> Option<Request> {
    let request = Request::new(command).with_options(options);
    let questions = format!("prove: {0} = {0} | (x0 & ~x0)\n", random_sum(4, 3, 2)).repeat(100);
    let headings = String::from_iter((1..=100).map(|number| format!(",Q{number}")));
    let answers = format!("student{headings}\nA{}\n", ",x0".repeat(100));
    Some(match command {
        "simplify" | "primes" | "circuit" | "negate" => request.input(random_sum(40, 300, 5)),
        "prove" | "hint" | "hazards" => request.input(random_sum(16, 300, 7)),
        "steps" => request.input(random_sum(12, 100, 5)),
        "check" => request.input(random_sum(40, 300, 5)).input(random_sum(40, 300, 5)),
        "fsm" => request.file("machine.kiss2", random_machine(1000)),
        "sheet" => request.file("sheet.txt", questions),
        "grade" => request.file("sheet.txt", questions).file("answers.csv", answers),
        "table" | "kmap" | "venn" | "laws" | "practice" => return None,
        "dual" | "converse" | "inverse" | "contrapositive" | "eval" | "expand" => return None,
        new => panic!("`{new}` needs a hard input here"),
    })
}

#[test]
fn every_command_heeds_a_stop_in_the_middle_of_hard_work() {
    let mut faults = Vec::new();
    for command in Command::all().iter().map(Command::name) {
        let askings = Arc::new(AtomicUsize::new(0));
        let counted = askings.clone();
        let options =
            Options::default().stop_when(move || counted.fetch_add(1, Ordering::Relaxed) >= LAST_ASKING);
        let Some(request) = hard_request(command, options) else { continue };
        let (says_so, outcome) = match request.run() {
            Ok(report) => {
                (report.notes().iter().any(|note| note.contains("interrupted")), report.notes().join(" "))
            }
            Err(error) => (error.kind() == ErrorKind::Interrupted, error.to_string()),
        };
        if askings.load(Ordering::Relaxed) <= LAST_ASKING || !says_so {
            faults.push(format!("{command} asked {askings:?} times: {outcome:.200}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_sheet_that_runs_out_of_time_says_so_and_blames_no_question() {
    let quiz = "circuit: m(1,2,4,7,9,11,13,14,17,19,22,24,27,28,31)\ngates: nand\nfan-in: 2\n";
    let request = Request::new("sheet").file("quiz.txt", quiz).set("time-limit", "0.1").unwrap();
    let error = request.run().unwrap_err();
    assert_eq!((error.kind(), error.message()), (ErrorKind::Limit, "the time limit ran out"));
}

#[test]
fn an_expression_too_long_for_the_memory_limit_is_not_read_to_its_end() {
    let request = Request::new("simplify").input("a | b | ".repeat(20_000) + "c");
    assert!(request.run().unwrap().to_string().contains("a | b | c"));
    let error = request.set("memory-limit", "1").unwrap().run().unwrap_err();
    assert!(error.kind() == ErrorKind::Limit && error.message().contains("memory"), "{error}");
}

#[test]
fn reading_a_long_expression_asks_whether_to_stop_all_along() {
    let askings = Arc::new(AtomicUsize::new(0));
    let counted = askings.clone();
    let options = Options::default().stop_when(move || counted.fetch_add(1, Ordering::Relaxed) == usize::MAX);
    let report = Request::new("simplify").with_options(options).input("a | b | ".repeat(100_000) + "c").run();
    assert_eq!(report.unwrap().to_string().trim(), "a | b | c");
    // Each pass over the 400,000 tokens asks about a hundred times.
    assert!(askings.load(Ordering::Relaxed) > 250, "{askings:?}");
}

#[test]
fn a_long_file_is_a_sheet_of_claims_unless_its_lines_are_one_chain() {
    let side = "a | b | ".repeat(100) + "c";
    let count = |text: String| Request::new("check").file("long.txt", text).exercises().map(|all| all.len());
    assert_eq!(count(String::from_iter((0..400).map(|at| format!("x{at} & y = {side}\n")))), Some(400));
    assert_eq!(count(vec![side; 400].join("\n= ")), None);
}
