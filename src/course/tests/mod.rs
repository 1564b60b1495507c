//! Assignments are set, answered and marked.

mod fairness;
mod systems;

use crate::choices::Topic;
use crate::results::{Marks, Outcome, Sheet};
use crate::{Error, Format, Request, Terminal};

const EVERY_KIND: &str = "
simplify: AB + AB' + A'B
simplify: (A + B)(A + C)
simplify: F(A,B,C) = M(0,1,4)
prove: (x + y)(x' + z) = xz + x'y
prove: ~(p -> q) = p ^ ~q
prove: p -> q, q -> r, ~r |- ~p
prove: |- (p ^ q) -> p
table: p -> (q v r)
table: A'B + C
map: m(0,2,5,7,8,10) + d(13,15)
decide: p -> q, q |- p
decide: p v ~p
decide: (AB)' = A'B'
rewrite: p -> q
using: not,and
negate: p -> (q v r)
dual: x(y + 0)
converse: p -> ~q
inverse: p -> ~q
contrapositive: p -> ~q
eval: AB + C
at: A=1
expand: AB + C
about: A
table: ~(p ^ q) = ~p v ~q
table: p -> q, q |- p
table: ~p v (q ^ p)
parts: yes
circuit: AB + C
gates: nand
simplify: m(0,1,4)
form: maxterms
practice: simplify 1
practice: prove 1
practice: map 2
practice: table 1
practice: sets 1
practice: inference 1
practice: negation 1
";

fn keys(assignment: &str, students: Option<&str>) -> Result<Vec<Sheet>, Error> {
    let request = Request::new("sheet").file("a", assignment).set("key", "on")?;
    let request =
        students.into_iter().try_fold(request, |request, list| request.attach("students", "list", list))?;
    let Outcome::Sheets(sheets) = request.run()?.outcome()? else { panic!("no sheets") };
    Ok(sheets.sheets)
}

fn csv(rows: &[(&str, Vec<&str>)]) -> String {
    let header: String = (1..=rows[0].1.len()).map(|number| format!(",Q{number}")).collect();
    let row = |(name, answers): &(&str, Vec<&str>)| format!("{name},\"{}\"\n", answers.join("\",\""));
    format!("name{header}\n{}", rows.iter().map(row).collect::<String>())
}

fn grading(assignment: &str, answers: &str) -> Request {
    Request::new("grade").file("a", assignment).file("b.csv", answers)
}

fn marks(request: Request) -> Marks {
    let Outcome::Marks(marks) = request.run().unwrap().outcome().unwrap() else { panic!("no marks") };
    marks
}

/// For each answer to one question worth 100 marks, its score and its faulty lines.
fn scores(question: &str, answers: &[&str]) -> Vec<(Option<f64>, Vec<usize>)> {
    let rows: Vec<_> = answers.iter().map(|&answer| ("s", vec![answer])).collect();
    let students =
        marks(grading(&format!("{question}\nmarks: 100"), &csv(&rows)).set("time-limit", "600").unwrap())
            .students;
    let firsts = students.iter().map(|student| &student.questions[0]);
    firsts.map(|first| (first.score, first.faulty_lines.clone())).collect()
}

fn shares(question: &str, answers: &[&str]) -> Vec<Option<f64>> {
    scores(question, answers).into_iter().map(|(score, _)| score).collect()
}

fn answers_of(sheet: &Sheet) -> Vec<&str> {
    sheet.questions.iter().map(|question| question.answer().unwrap()).collect()
}

#[test]
fn every_key_earns_full_marks_when_marked_strictly_and_a_copy_none() {
    let assignment = format!("strict: yes\n{EVERY_KIND}");
    let sheet = &keys(&assignment, None).unwrap()[0];
    let copied = sheet.questions.iter().map(|question| question.problem()).collect();
    let marks = marks(grading(&assignment, &csv(&[("key", answers_of(sheet)), ("copy", copied)])));
    assert_eq!((marks.students[0].score, marks.out_of), (33.0, 33.0), "{:#?}", marks.students[0]);
    assert_eq!(marks.students[1].score, 0.0, "{:#?}", marks.students[1]);
}

/// Nothing checks this when the key is printed.
#[test]
fn the_key_to_any_exercise_earns_full_marks_and_a_copy_none() {
    let of_topic = |topic: &Topic| [1, 2, 3].map(|level| format!("practice: {topic} {level}\n")).concat();
    let assignment = String::from_iter(Topic::ALL.iter().map(of_topic)).repeat(3);
    let sheet = &keys(&assignment, None).unwrap()[0];
    let copied = sheet.questions.iter().map(|question| question.problem()).collect();
    let answers = csv(&[("key", answers_of(sheet)), ("copy", copied)]);
    let marks = marks(grading(&assignment, &answers).set("time-limit", "600").unwrap());
    assert_eq!(
        [marks.students[0].score, marks.students[1].score],
        [marks.out_of, 0.0],
        "{:#?}",
        marks.students
    );
}

#[test]
fn a_notation_with_no_sign_for_an_operator_does_not_change_the_question() {
    let questions = "prove: p -> q, p |- q\nprove: p -> q = ~p v q\nconverse: p -> q\npractice: negation 3\nprove: A − B = A ∩ Bᶜ\n";
    let shown = |assignment: &str| {
        Request::new("sheet").file("a", assignment).set("key", "on").unwrap().run().unwrap().to_string()
    };
    assert_eq!(shown(&format!("notation: c\n{questions}")), shown(questions));
    assert!(shown("notation: c\nsimplify: p ^ (p v q)").contains("p && (p || q)"));
}

#[test]
fn a_generated_key_is_checked_under_a_notation_that_is_asked_for_outside_the_file() {
    let options = [("topic", "map"), ("count", "3"), ("seed", "7"), ("notation", "cupl"), ("key", "on")];
    let request =
        options.iter().fold(Request::new("sheet"), |it, (name, value)| it.set(name, value).unwrap());
    let error = request.run().unwrap_err();
    assert!(error.message().contains("earns full marks"), "{error}");
}

#[test]
fn each_student_is_marked_on_their_own_variant() {
    let assignment =
        "variants: yes\nsimplify: AB + AB'C\nor: A + A'BC\nmap: m(0,1,3,7,12)\npractice: table 2\n";
    let list = "id,name\n1,First One\n2,Second One\n3,Third One\n";
    let sheets = keys(assignment, Some(list)).unwrap();
    assert!(sheets[0].questions != sheets[1].questions && sheets[1].questions != sheets[2].questions);
    assert_eq!(sheets[2], keys(assignment, Some("id,name\n9,Late\n3,Third One\n")).unwrap()[1]);
    let rows = [
        ("one first", answers_of(&sheets[0])),
        ("2", answers_of(&sheets[1])),
        ("Third One", answers_of(&sheets[0])),
        ("Else", answers_of(&sheets[0])),
    ];
    let request = grading(assignment, &csv(&rows));
    assert!(request.run().unwrap_err().message().contains("who had which"));
    let students = marks(request.attach("students", "list", list).unwrap()).students;
    assert_eq!([students[0].score, students[1].score], [3.0; 2]);
    assert!(students[2].score < 3.0 && students[3].questions.iter().all(|question| question.score.is_none()));
}

#[test]
fn a_planted_slip_loses_marks_at_its_own_line() {
    let question = "prove: ~(p v (~p ^ q)) = ~p ^ ~q\nstrict: yes";
    let key = keys(question, None).unwrap().remove(0).questions.remove(0).answer.unwrap();
    let lines: Vec<&str> = key.lines().collect();
    assert!(lines.len() > 3, "{key}");
    for place in 1..lines.len() {
        let (expression, law) = lines[place].split_once("  ").unwrap();
        let planted =
            [format!("{expression} v q  {law}"), format!("{expression}  exportation"), expression.to_owned()]
                .map(|line| [&lines[..place], &[&*line], &lines[place + 1..]].concat().join("\n"));
        for (score, faulty) in scores(question, &planted.each_ref().map(String::as_str)) {
            assert!(
                score.unwrap() < 100.0 && faulty == [place + 1],
                "line {} of {key}: {score:?} {faulty:?}",
                place + 1
            );
        }
    }
}

#[test]
fn partial_credit_is_as_stated() {
    let (none, half, full) = (Some(0.0), Some(50.0), Some(100.0));
    let answers = ["B + A", "F = A + A'B", "AB + AB' + A'B", "A", "", "= A + A'B\n= A + B"];
    assert_eq!(shares("simplify: AB + AB' + A'B", &answers), [full, half, none, none, none, full]);
    assert_eq!(shares("simplify: (A'B')'", &["A + B", "(B'A')'"]), [full, none]);
    assert_eq!(shares("negate: p -> q", &["p ^ ~q", "~(p -> q)"]), [full, none]);
    assert_eq!(shares("simplify: (A + B)(A + C)", &["A + BC", "(A + C)(A + B)"]), [full, none]);
    assert_eq!(
        shares("simplify: AB + AB'\nstrict: yes", &["A", "= A(B + B')  distributive", "= A  combining"]),
        [none, none, full]
    );
    assert_eq!(
        shares("table: p -> q", &["T F T T", "1,0,1,0", "F T F F", "p,q,r\nF,F,T\nF,T,T\nT,F,F\nT,T,T"]),
        [full, Some(66.67), none, full]
    );
    assert_eq!(
        shares("decide: p -> q, q |- p", &["Invalid", "It isn't valid, as p=F shows", "valid"]),
        [full, full, none]
    );
}

#[test]
fn a_proof_may_start_from_either_side_but_must_have_a_step() {
    let answers = [
        "Prove: x + x'y = x + y\nx + x'y\n= (x + x')(x + y)\n= x + y",
        "x + y\n(x + x')(x + y)\nx + x'y",
        "LHS = x + x'y\n= (x + x')(x + y)\nRHS = x + y\n= 1(x + y)\n= (x + x')(x + y)",
        "x + x'y\n= (x + x')(x + y)",
        "x + x'y = x + y",
        "x + y",
    ];
    assert_eq!(shares("prove: x + x'y = x + y", &answers), [100.0, 100.0, 100.0, 33.33, 0.0, 0.0].map(Some));
}

#[test]
fn a_numbered_proof_cannot_choose_its_own_premises() {
    let start = "1. p -> q  premise\n2. q -> r  premise\n3. ~r  premise\n";
    let answers = [
        format!("{start}4. ~q  MT 2, 3\n5. ~p  MT 1, 4"),
        format!("{start}4. ~p"),
        format!("{start}4. ~q  MT 2, 3"),
        "~p, p -> q |- ~p\n1. ~p  premise".to_owned(),
    ];
    assert_eq!(
        shares("prove: p -> q, q -> r, ~r |- ~p", &answers.each_ref().map(String::as_str)),
        [100.0, 0.0, 50.0, 0.0].map(Some)
    );
}

#[test]
fn what_was_asked_for_is_what_is_marked() {
    let (none, half, full) = (Some(0.0), Some(50.0), Some(100.0));
    type Answers<'a> = &'a [(&'a str, Option<f64>)];
    let cases: &[(&str, Answers)] = &[
        ("simplify: F(A,B) = (A + B')(A' + B)\nform: minterms", &[("m(0,3)", full), ("M(1,2)", none)]),
        (
            "simplify: F(A,B) = m(0,3)\nform: maxterms",
            &[("M(1,2)", full), ("m(0,3)", none), ("M(0,3)", none)],
        ),
        ("simplify: AB + AC + ABC", &[("A(B + C)", full), ("AB + AC", full)]),
        ("simplify: AB + AB' + A'B", &[("= A(B + B') + A'B\n= A + A'B'\n= A + B", full)]),
        ("negate: p -> q", &[("~(p -> q)\n= ~(~p v q)\n= p ^ ~q", full)]),
        ("rewrite: p -> q\nusing: not,and", &[("p -> q\n= ~p v q\n= ~(p ^ ~q)", full)]),
        ("decide: p -> q, q |- p", &[("Invalid: p=F, q=T", full), ("Invalid: p=T, q=T", half)]),
        ("decide: A ∪ B ⊆ A", &[("No: A = {}, B = {1}", full), ("No: A = {1}, B = {1}", half)]),
        (
            "decide: ∃x P(x) ⊢ ∀x P(x)",
            &[("Invalid. Domain = {1,2}, P = {1}", full), ("Invalid. Domain = {1}, P = {1}", half)],
        ),
        ("table: p -> q = ~p v q", &[("T F T T\nT F T T", full), ("T F T T", half)]),
        ("table: ~p v q\nparts: yes", &[("F F T T\nT F T T", full), ("T T F F\nT F T T", half)]),
        (
            "circuit: AB + C\ngates: nand",
            &[
                ("x = Nand(A, B)\ny = Nand(C, C)\nF = Nand(x, y)", full),
                ("Nand(Nand(A, B), Not(Not(Not(C))))", half),
                ("AB + C", none),
                ("Nand(A, B)", none),
            ],
        ),
    ];
    for (question, answers) in cases {
        let (answers, expected): (Vec<_>, Vec<_>) = answers.iter().copied().unzip();
        assert_eq!(shares(question, &answers), expected, "{question}");
    }
}

#[test]
fn an_answer_in_ordinary_dress_is_marked() {
    let answers = [
        "a + b",
        "The answer is A + B.",
        "Answer: A+B",
        "A + B or B + A",
        "F = A + B",
        "**A + B**",
        "$A + B$",
    ];
    assert_eq!(shares("simplify: AB + AB' + A'B", &answers), [Some(100.0); 7]);
    assert_eq!(shares("simplify: (A ∩ B) ∪ (A ∩ B ∩ C)", &["A n B"]), [Some(100.0)]);
    let file =
        Request::new("grade").file("a", "simplify: A + AB\nsimplify: A + A'B").file("s.txt", "Q1:A\nQ2:A+B");
    assert_eq!(marks(file).students[0].score, 2.0);
}

#[test]
fn what_cannot_be_judged_is_never_a_zero() {
    let monster = "(A + B)".repeat(10_000);
    let answers = ["A + (B", "I don't know", "C", "A + AB\n= A xyz", &monster];
    assert_eq!(shares("simplify: A + AB", &answers), [None; 5]);
    assert_eq!(shares("simplify: AB + AB'", &["= A(B + B') distributive = A complement"]), [None]);
    assert_eq!(shares("table: p -> q", &["T T F T", "T F T"]), [None; 2]);
    assert_eq!(shares("decide: A + B = B + A", &["yes no", "perhaps"]), [None; 2]);

    let request = grading("simplify: A + AB\ntable: AB", "name,id,Q1,Q2\n=s1,007,A + (B,0001\ns2,8,A,0001\n");
    let reviews = marks(request.clone()).needs_review;
    assert_eq!(Vec::from_iter(reviews.iter().map(|it| (it.name(), it.question))), [("=s1", Some(1))]);
    let gradebook = request.run().unwrap().render(Format::Csv, Terminal::default()).unwrap().to_string();
    assert!(
        gradebook.contains("\n'=s1,007,,1,,yes,") && gradebook.ends_with("\ns2,8,1,1,2,,\n"),
        "{gradebook}"
    );
}

#[test]
fn a_question_that_is_false_or_simplest_is_refused() {
    for (question, words) in [
        ("prove: (AB)' = A'B'", "false"),
        ("prove: p -> q, q |- p", "false"),
        ("simplify: A + BC", "simplest form already"),
        ("map: AB + C", "simplest form already"),
        ("simplify: A + (B", "never closed"),
        ("converse: p ^ q", "question 2"),
    ] {
        let error = keys(&format!("table: p\n{question}"), None).unwrap_err();
        assert!(error.line() == Some(2) && error.message().contains(words), "{question}: {error}");
    }
}

#[test]
fn canvas_and_gradescope_get_their_own_layouts() {
    let render = |request: Request, format| {
        request.run().unwrap().render(format, Terminal::default()).map(|text| text.to_string())
    };
    let assignment = "title: Quiz\nsimplify: A + AB\nmarks: 2\ndual: AB";
    let canvas = grading(
        assignment,
        "name,id,sis_id,4411: One,2.0,4412: Two,1.0,score\ns1,7,,A,0,AB,0,0\ns2,8,,A,0,A+B,0,0\n",
    );
    let expected =
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz\nPoints Possible,,,,,3\ns1,7,,,,2\ns2,8,,,,3\n";
    assert_eq!(render(canvas.clone(), Format::Csv).unwrap(), expected);
    assert!(render(canvas, Format::Gradescope).is_err());

    let folder = Request::new("grade")
        .file("a", assignment)
        .folder("in", [("in/hw.txt".to_owned(), b"Q1: A\nQ2: A +".to_vec())]);
    let results: serde_json::Value =
        serde_json::from_str(&render(folder, Format::Gradescope).unwrap()).unwrap();
    assert_eq!([&results["score"], &results["tests"][0]["max_score"]], [2.0; 2]);
    assert!(
        results["tests"][1].get("score").is_none()
            && results["tests"][1]["name"].as_str().unwrap().contains("review")
    );
}
