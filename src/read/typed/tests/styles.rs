//! Every spelling, wrapper and kind of name.

use super::*;
use crate::budget::Budget;
use crate::read::dialects::TABLES;
use crate::read::dialects::glyphs::{GLYPHS, sign_of};
use crate::read::typed::lexing::text::Text;
use crate::read::typed::lexing::token::{Kind, Words};
use crate::read::typed::scanning::scanner::scan;

#[test]
fn each_operator_of_each_table_is_one_token_of_its_kind() {
    for table in TABLES {
        for (entry, level) in
            table.entries().filter(|&(entry, level)| level > 0 && entry.kind != Kind::Member)
        {
            for spelling in
                entry.spellings.split(' ').filter(|spelling| !matches!(*spelling, "->" | "\u{305}"))
            {
                let (line, mut words) = (format!("a {spelling} (b)"), Words::default());
                let text = Text::whole(&(&*line).into(), &mut words, &Budget::unlimited()).unwrap();
                let token = scan(&text, table, &mut words, &Default::default()).unwrap().0[1];
                assert_eq!(
                    (token.kind, token.level, token.text(&line).trim_end()),
                    (entry.kind, level, spelling),
                    "{}",
                    table.title
                );
            }
        }
    }
}

#[test]
fn each_glyph_is_its_sign() {
    for &(sign, glyphs) in GLYPHS {
        glyphs.split(' ').for_each(|glyph| assert_eq!(sign_of(glyph), sign, "{glyph}"));
    }
}

#[test]
fn operators_bind_in_the_order_of_the_table() {
    assert_plain(&[
        ("¬a ∧ b ↑ c ⊕ d ∨ e ↓ f → g ↔ h", "iff(imp(nor(or(xor(nand(and(!a, b), c), d), e), f), g), h)"),
        ("h ↔ g → f ↓ e ∨ d ⊕ c ↑ b ∧ ¬a", "iff(h, imp(g, nor(f, or(e, xor(d, nand(c, and(b, !a)))))))"),
        ("p -> q -> r", "imp(p, imp(q, r))"),
        ("p <- q <- r", "imp(r, imp(q, p))"),
        ("a xor b xnor c xor d", "xor(xnor(xor(a, b), c), d)"),
        ("(a & b) & c & d", "and(and(a, b), c, d)"),
        ("a | b ^ c & d", "or(a, xor(b, and(c, d)))"),
        ("s || t ? a : b", "or(and(or(s, t), a), and(!or(s, t), b))"),
        ("s ? a : t ? b : c", "or(and(s, a), and(!s, or(and(t, b), and(!t, c))))"),
        ("(a nand b) nand c", "nand(nand(a, b), c)"),
        ("not a == (b or c)", "!iff(a, or(b, c))"),
        ("!a == b", "iff(!a, b)"),
        ("(p = q) v r", "or(iff(p, q), r)"),
    ]);
}

#[test]
fn every_way_of_negating() {
    let texts = [
        "A'B",
        "A’B",
        "A′B",
        "A`B",
        "A´B",
        "AʼB",
        "A̅B",
        "ĀB",
        "/A.B",
        "~A·B",
        "-A*B",
        "−A×B",
        r"\overline{A}B",
        r"\bar A B",
        r"A^{\prime}B",
        r"A^\prime B",
        "A^{'}B",
        "¯A B",
        "A¯ B",
        "NOT A AND B",
        "\u{F0D8}A \u{F0D9} B",
        "！Ａ＆＆Ｂ",
        r"\text{not } A \text{ and } B",
    ];
    assert_plain(&texts.map(|text| (text, "and(!A, B)")));
    assert_plain(&[
        ("AB'", "and(A, !B)"),
        ("~AB + C", "or(and(!A, B), C)"),
        (r"\overline{AB}", "!and(A, B)"),
        ("(A + B)̅", "!or(A, B)"),
        ("A″ + B''", "or(!!A, !!B)"),
        ("A!B + C/D", "or(and(A, !B), and(C, !D))"),
        ("A'1' + 0'", "or(and(!A, !1), !0)"),
        ("a |-b", "or(a, !b)"),
        ("p^~q v r", "or(and(p, !q), r)"),
    ]);
}

#[test]
fn subscripts_and_fonts_are_the_plain_names() {
    let texts = [
        "x1'x2",
        "x₁'x₂",
        "x_1'x_2",
        "x_{1}'x_{2}",
        "x'_1x_2",
        "x′₁x₂",
        "x̄₁x₂",
        "x̄1̄x2",
        r"\bar{x}_1 x_2",
        r"\overline{x}_{1}x_{2}",
        "𝑥1'𝑥2",
        "ｘ１'ｘ２",
    ];
    assert_plain(&texts.map(|text| (text, "and(!x1, x2)")));
    assert_plain(&[
        ("data_0 & a_1 & _x", "and(data_0, a_1, _x)"),
        ("größe\u{A0}&\u{200B}süß", "and(größe, süß)"),
        ("e\u{301}t & ét", "and(ét, ét)"),
        ("下雨 + 刮风", "or(下雨, 刮风)"),
        (r#""it rains" -> “wet” v "a\"b""#, r#"imp(it rains, or(wet, a"b))"#),
        (r"\mathit{sel} \land \text{a\_b\textless{}} \lor \mathbf{T}", "or(and(sel, a_b<), 1)"),
        ("bus[0] & !bus[1]", "and(bus[0], !bus[1])"),
        ("user.active && !user.banned", "and(user.active, !user.banned)"),
    ]);
}

#[test]
fn wrappers_are_dropped() {
    assert_plain(&[
        (r"$\left( p \,\land\; q \right)$", "and(p, q)"),
        (r"\(\{p \vee q\}\)", "or(p, q)"),
        ("`a & b`", "and(a, b)"),
        ("assign y = a & ~b; // out", "y := and(a, !b)"),
        ("y <= a(0) and not a(1); -- out", "y := and(a(0), !a(1))"),
        ("if (a = '1' and b = '0') then", "and(iff(a, 1), iff(b, 0))"),
        ("else if (a /* or */ && b) {", "and(a, b)"),
        ("if a and not b:  # why", "and(a, !b)"),
        ("return a || 1'b0;", "or(a, 0)"),
        ("F := A + B", "F := or(A, B)"),
    ]);
}

#[test]
fn an_input_far_longer_than_the_lexers_window_loses_nothing() {
    let long_name = "n".repeat(100_000);
    let text = format!(
        "{} | \"{long_name}\" <-> {long_name}",
        r"a_{1} \land b -> ¬c".to_owned() + &" | alpha_beta && x₁".repeat(20_000)
    );
    let Statement::Problem(problem) = read_with(&text, &ReadOptions::default()).unwrap() else {
        panic!("not a claim")
    };
    assert_eq!(
        problem.variables.names().collect::<Vec<_>>(),
        ["a1", "alpha_beta", "b", "c", &long_name, "x1"]
    );
    assert_eq!(problem.outputs[0].given().unwrap().literal_count(), 40_005);
}
