//! Lexemes to tokens, by one dialect's table. What the table lacks becomes a token too, so that nothing is lost.

use std::ops::Range;

use crate::budget::{Budget, Stop};
use crate::logic::Op;
use crate::read::dialects::{Affinity, Operands, Relation, Table, Until, is_reserved};
use crate::read::typed::lexing::letters::{is_bit_string, is_one_letter};
use crate::read::typed::lexing::text::Text;
use crate::read::typed::lexing::token::{Kind, Token, Words};
use crate::read::typed::lexing::unescape;

/// The tokens, and the comments between them.
pub(crate) fn scan(
    text: &Text,
    table: &'static Table,
    words: &mut Words,
    budget: &Budget,
) -> Result<(Vec<Token>, Vec<Range<usize>>), Stop> {
    let mut scanner = Scanner {
        source: &text.source[..text.end],
        table,
        words,
        rest: &text.lexemes,
        tokens: Vec::with_capacity(text.lexemes.len()),
        comments: Vec::new(),
        is_in_math: false,
        has_open_dollar: false,
    };
    while let [lexeme, rest @ ..] = scanner.rest {
        budget.check_now_and_then(text.lexemes.len() - rest.len())?;
        scanner.rest = rest;
        scanner.take(*lexeme);
    }
    if table.operands == Operands::Program {
        scanner.settle_arrows(text.is_dialect_given);
    }
    Ok((scanner.tokens, scanner.comments))
}

struct Scanner<'a> {
    source: &'a str,
    table: &'static Table,
    words: &'a mut Words,
    rest: &'a [Token],
    tokens: Vec<Token>,
    comments: Vec<Range<usize>>,
    /// Whether a `$` has been taken for LaTeX's.
    is_in_math: bool,
    has_open_dollar: bool,
}

impl Scanner<'_> {
    fn take(&mut self, lexeme: Token) {
        let token = match lexeme.kind {
            Kind::Word(_) => self.word(lexeme),
            Kind::Number | Kind::Unknown => self.longest_sign(lexeme),
            _ => lexeme,
        };
        let token = match token.kind {
            Kind::Comment(_) if token.sign == '#' && self.is_directive_or_delay(token) => return,
            Kind::Comment(_) if let Some(field) = self.private_field(token) => field,
            Kind::Comment(_)
                if token.sign == '#'
                    && let Some(raw) = self.raw(token) =>
            {
                raw
            }
            Kind::Comment(_) if token.sign == '#' && self.ends_name(token) => token.read_as(Kind::Unknown),
            Kind::Comment(until) => return self.comment(token, until),
            Kind::Ignored if self.is_spacing(token) => return,
            Kind::Ignored => token.read_as(Kind::Unknown),
            Kind::Quote | Kind::StringQuote => self.quoted(token),
            Kind::Number | Kind::Word(_) | Kind::Unknown if self.table.operands != Operands::Names => {
                self.whole_word(token)
            }
            _ => token,
        };
        self.tokens.push(token);
    }

    fn follows_operand(&self) -> bool {
        self.tokens.last().is_some_and(|last| last.ends_operand() || last.kind == Kind::Step)
    }

    fn longest_sign(&mut self, lexeme: Token) -> Token {
        for spelling in self.table.signs(lexeme.sign) {
            let (mut wanted, mut last, mut count) = (spelling.rest, lexeme, 0);
            while let Some(&next) =
                self.rest.get(count).filter(|&&next| !wanted.is_empty() && last.touches(next))
            {
                let after = match next.kind {
                    Kind::Unknown => wanted.strip_prefix(next.sign),
                    _ => {
                        let text = next.text(self.source);
                        let parts = wanted.split_at_checked(text.len());
                        parts.filter(|own| own.0.eq_ignore_ascii_case(text)).map(|own| own.1)
                    }
                };
                let Some(after) = after else { break };
                (wanted, last, count) = (after, next, count + 1);
            }
            // `|->` is no turnstile, and `//A` may be a double negation.
            let is_cut_short = match spelling.kind {
                Kind::Turnstile => self.rest.get(count).is_some_and(|next| next.sign == '>'),
                Kind::Comment(Until::EndOfLine) if lexeme.sign == '/' && self.table.is_textbook() => {
                    let follows_statement =
                        self.tokens.last().is_some_and(|last| last.kind == Kind::Semicolon);
                    let is_apart = self.tokens.last().is_some_and(|last| !last.touches(lexeme));
                    let is_remark = follows_statement || is_apart && self.follows_operand();
                    self.rest.get(count).is_some_and(|&next| last.touches(next)) && !is_remark
                }
                _ => lexeme.kind == Kind::Number && lexeme.span().len() > 1,
            };
            if wanted.is_empty() && !is_cut_short {
                self.rest = &self.rest[count..];
                let mut token = lexeme.through(last).read_as(spelling.kind);
                (token.level, token.affinity, token.entry) =
                    (spelling.level, spelling.affinity, spelling.entry);
                token.is_joined = count > 0;
                return token;
            }
        }
        lexeme
    }

    fn word(&mut self, lexeme: Token) -> Token {
        let Some(word) = self.words.unsettled(lexeme) else { return lexeme };
        // The module of `sympy.And(…)`.
        if let [dot, gate, open, ..] = *self.rest
            && self.table.calls_gates
            && (dot.sign, open.sign) == ('.', '(')
            && lexeme.touches(dot)
            && gate.sign.is_uppercase()
            && self.words.unsettled(gate).is_some_and(|name| self.table.word(name).is_some())
        {
            self.rest = &self.rest[2..];
            return self.word(gate);
        }
        let is_member =
            self.tokens.last().is_some_and(|last| last.kind == Kind::Member && last.touches(lexeme));
        let Some(spelling) = self.table.word(word).filter(|_| !is_member) else {
            return if !is_member && is_reserved(word) { lexeme.read_as(Kind::Unknown) } else { lexeme };
        };
        let next = self.rest.first().copied();
        let next_is = |wanted: &str| {
            next.and_then(|next| self.words.unsettled(next)).is_some_and(|word| word == wanted)
        };
        let precedes_operand = next.is_some_and(|next| {
            self.words
                .unsettled(next)
                .map_or(next.sign == '(' && !lexeme.touches(next), |word| !is_reserved(word))
        });
        // The words that only some languages reserve are names wherever they cannot be operators.
        let is_in_place = match spelling.kind {
            Kind::Call(_) | Kind::CallChoice => next.is_some_and(|next| matches!(next.sign, '(' | '[')),
            Kind::Relation(_) | Kind::Arithmetic | Kind::If | Kind::Else => self.follows_operand(),
            Kind::Prefix => precedes_operand,
            _ => true,
        };
        if !is_in_place {
            return if is_reserved(word) { lexeme.read_as(Kind::Unknown) } else { lexeme };
        }
        let is_miscased =
            self.table.operands == Operands::Program && spelling.level > 0 && word != spelling.rest;
        let mut token = lexeme.read_as(spelling.kind);
        token.affinity = if is_miscased { Affinity::Rare } else { spelling.affinity };
        (token.level, token.entry) = (spelling.level, spelling.entry);
        let pair = match spelling.kind {
            Kind::Relation(Relation::Is) if next_is("not") => spelling.kind,
            Kind::Not
                if self.follows_operand() && next_is("in") && self.table.operands == Operands::Program =>
            {
                Kind::Relation(Relation::In)
            }
            _ => return token,
        };
        token = token.through(self.rest[0]).read_in(self.table, pair);
        (self.rest, token.is_joined) = (&self.rest[1..], true);
        token
    }

    /// In a program `$total`, `0x1F`, `1.5e3` and `4'b1010` are each one token.
    fn whole_word(&mut self, mut token: Token) -> Token {
        let has_sizes = self.table.has_sized_numbers;
        let is_number =
            token.kind == Kind::Number || (has_sizes && token.sign == '\'' && !self.follows_operand());
        let is_sigil = token.kind == Kind::Unknown && (token.sign == '$' || (has_sizes && token.sign == '`'));
        // Verilog allows a space after the base, as in `8'h 03`.
        let has_base = |token: Token| {
            matches!(token.text(self.source).as_bytes(), [.., b'\'', b'b' | b'd' | b'h' | b'o'])
        };
        let start = token;
        while let [next, after @ ..] = self.rest
            && (token.touches(*next) || (is_number && has_base(token)))
        {
            let then = after.first().filter(|then| next.touches(**then));
            let goes_on = match next.sign {
                _ if next.word().is_some() || next.kind == Kind::Number => is_number || is_sigil,
                '.' => is_number && then.is_none_or(|then| then.sign != '.'),
                '\'' => is_number && self.table.operands == Operands::Hardware,
                _ => is_number && next.text(self.source).starts_with('_'),
            };
            if !goes_on {
                break;
            }
            (token, self.rest) = (token.through(*next), after);
        }
        if has_sizes && is_number && token.span().len() > 2 && token.text(self.source).contains('\'') {
            (token.kind, token.affinity) = (Kind::Number, Affinity::Mark);
        }
        match is_sigil && token.span() != start.span() {
            true => token.read_as(Kind::Name(self.words.intern(token.text(self.source)))),
            false => token,
        }
    }

    /// Passes over the `#` of C's `#if`, and the `#5` of Verilog's `assign #5 y = …`.
    fn is_directive_or_delay(&mut self, hash: Token) -> bool {
        let Some(&next) = self.rest.first() else { return false };
        // With a space after the `#`, it may be a comment in words.
        let is_condition = || {
            let line = self.source[next.span().end..].trim_end();
            !line.contains('\n') && ["&&", "||", "defined"].iter().any(|sign| line.contains(sign))
        };
        match &self.tokens[..] {
            [] if self.table.has_directives => {
                matches!(next.text(self.source), "if" | "elif") && (hash.touches(next) || is_condition())
            }
            [keyword]
                if keyword.text(self.source) == "assign"
                    && next.kind == Kind::Number
                    && hash.touches(next) =>
            {
                self.rest = &self.rest[1..];
                true
            }
            _ => false,
        }
    }

    /// The `#x` of JavaScript's `this.#x`.
    fn private_field(&mut self, hash: Token) -> Option<Token> {
        self.tokens
            .last()
            .filter(|last| hash.sign == '#' && last.kind == Kind::Member && last.touches(hash))?;
        let field =
            hash.through(*self.rest.first().filter(|&&next| next.word().is_some() && hash.touches(next))?);
        self.rest = &self.rest[1..];
        Some(field.read_as(Kind::Name(self.words.intern(field.text(self.source)))))
    }

    /// Rust's `r#"text"#`, or the `#` of its `r#async`. Neither starts a comment in any dialect.
    fn raw(&mut self, hash: Token) -> Option<Token> {
        let prefix =
            *self.tokens.last().filter(|last| last.touches(hash) && last.text(self.source) == "r")?;
        let next = *self.rest.first().filter(|&&next| hash.touches(next))?;
        let (is_rust, inside) = (self.table.has_directives, next.span().end);
        if next.span().len() > 1 && next.text(self.source).chars().all(char::is_lowercase) {
            return Some(hash.read_as(if is_rust { Kind::Member } else { Kind::Unknown }));
        }
        let end = inside + (next.sign == '"').then(|| self.source[inside..].find("\"#"))?? + 2;
        self.tokens.pop();
        self.skip_to(end);
        Some(Token::new(if is_rust { Kind::Literal } else { Kind::Unknown }, '"', prefix.span().start..end))
    }

    /// The `#` of a signal that is active low, as in `RD# + WR#`.
    fn ends_name(&self, hash: Token) -> bool {
        self.tokens.last().is_some_and(|last| last.word().is_some() && last.touches(hash))
            && self.rest.first().is_some_and(|next| "+*&|=)".contains(next.sign))
    }

    /// Whether a `$` cannot be one of a pair round mathematics: in `A !$ B`, or in `$a or $b`.
    fn is_stray_dollar(&mut self, dollar: Token) -> bool {
        let is_closing = self.has_open_dollar;
        self.has_open_dollar = !is_closing;
        let Some(&next) = self.rest.first().filter(|_| !self.tokens.is_empty()) else { return false };
        match is_closing {
            true => {
                next.word().is_some()
                    && dollar.touches(next)
                    && !self.follows_operand()
                    && !self.source.contains('\\')
            }
            false => !self.is_in_math && self.rest.iter().all(|later| later.sign != '$'),
        }
    }

    /// Between two operands, a `$` that closes nothing is CUPL's XOR, and a `\` outside LaTeX a difference of sets.
    fn is_spacing(&mut self, token: Token) -> bool {
        if token.sign == '$' && self.is_stray_dollar(token) {
            return false;
        }
        let is_between = self.follows_operand()
            && self.rest.first().is_some_and(|next| next.ends_operand() || "([!~¬/".contains(next.sign));
        let is_latex = || {
            let is_command = |pair: &[u8]| pair[0] == b'\\' && pair[1].is_ascii_alphabetic();
            token.text(self.source).contains(['\n', '\r'])
                || self.source.as_bytes().windows(2).any(is_command)
        };
        self.is_in_math = self.is_in_math || !is_between || (token.sign == '\\' && is_latex());
        self.is_in_math
    }

    fn comment(&mut self, opener: Token, until: Until) {
        let after = &self.source[opener.span().end..];
        let length = match until {
            Until::EndOfLine => after.find(['\n', '\r']),
            Until::StarSlash => after.find("*/").map(|at| at + 2),
        };
        let end = opener.span().end + length.unwrap_or(after.len());
        self.comments.push(opener.span().start..end);
        self.skip_to(end);
    }

    /// A lexeme that `end` falls inside would lose its tail, so it is kept as a fault.
    fn skip_to(&mut self, end: usize) {
        let (skipped, rest) = self.rest.split_at(self.rest.partition_point(|next| next.span().start < end));
        let is_cut =
            |last: &&Token| last.span().end > end && !self.source[end..last.span().end].trim().is_empty();
        self.tokens.extend(skipped.last().filter(is_cut).map(|last| last.read_as(Kind::Unclosed)));
        self.rest = rest;
    }

    /// One that is left open runs to the end of its line, and is reported.
    fn quoted(&mut self, opener: Token) -> Token {
        let (mut start, inside) = (opener.span().start, opener.span().end);
        let touching = self.tokens.last().filter(|last| last.ends_operand() && last.touches(opener)).copied();
        let is_code = self.table.operands != Operands::Names;
        let is_prefix =
            |last: &Token| ["r", "b", "f", "u", "x", "L", "rb", "br"].contains(&last.text(self.source));
        if opener.kind == Kind::StringQuote && touching.is_some_and(|last| !is_prefix(&last)) {
            return opener.read_as(Kind::Unclosed);
        }
        let length = unescape::quoted_length(&self.source[inside..], opener.sign);
        let end = inside + length.unwrap_or_else(|length| length);
        let prefix = touching.filter(|last| is_code && is_prefix(last)).and_then(|_| self.tokens.pop());
        start = prefix.map_or(start, |prefix| prefix.span().start);
        self.skip_to(end);
        let name = Some(&self.source[start..end]).filter(|_| opener.kind == Kind::Quote && prefix.is_none());
        let kind = match name.and_then(unescape::quoted_name) {
            Some(name) if self.table.has_bit_strings && is_bit_string(&name) => {
                let mut token = Token::new(Kind::Literal, '"', start..end);
                token.affinity = Affinity::Mark;
                return token;
            }
            Some(name) => Kind::Name(self.words.intern(&name)),
            None if is_code && length.is_ok() => Kind::Literal,
            None => Kind::Unclosed,
        };
        Token::new(kind, '"', start..end)
    }

    /// An arrow is an implication if it has spaces round it, or if it is between single letters and nothing
    /// else in the input is a member, a number or a comparison.
    fn settle_arrows(&mut self, is_certain: bool) {
        let is_arrow = |token: &Token| token.kind == Kind::Member && token.sign == '-';
        if !self.tokens.iter().any(is_arrow) {
            return;
        }
        let tokens = &self.tokens;
        let is_tight = |at: usize| {
            at > 0
                && tokens[at - 1].touches(tokens[at])
                && tokens.get(at + 1).is_some_and(|&next| next.word().is_some() && tokens[at].touches(next))
        };
        let is_long = |token: Token| token.word().is_some_and(|word| !is_one_letter(&self.words[word]));
        let shows_program = is_certain
            || (0..tokens.len()).any(|at| match tokens[at].kind {
                _ if is_arrow(&tokens[at]) => {
                    is_tight(at) && (is_long(tokens[at - 1]) || is_long(tokens[at + 1]))
                }
                Kind::Member | Kind::Relation(_) | Kind::Literal | Kind::Arithmetic => true,
                Kind::Number => at > 0 && matches!(tokens[at - 1].kind, Kind::Compare(_)),
                Kind::Open(_) => at > 0 && tokens[at - 1].word().is_some(),
                _ => false,
            });
        let implications: Vec<usize> = (0..tokens.len())
            .filter(|&at| is_arrow(&tokens[at]) && !(shows_program && is_tight(at)))
            .collect();
        let level = self.table.level_of(Kind::Gate(Op::Implies));
        for at in implications {
            let token = &mut self.tokens[at];
            (token.kind, token.level, token.affinity) = (Kind::Gate(Op::Implies), level, Affinity::Borrowed);
        }
    }
}
