//! Reads a sequence of calls. It runs from the first write to the last, so the code that sets up pins, pulses reset and
//! turns on the backlight around it does not matter. Within it, every statement must be understood.

use super::delay;
use super::roles::{Role, Roles, has_part, has_word, is_flag, words};
use super::search::{Writes, all_writes};
use super::source::{Block, CONDITIONAL, Source};
use super::tokens::{Call, Token, bracketed, nesting, spelling};
use crate::init_table::{Action, Fault, Parsed, Step};

const MAX_CALL_DEPTH: usize = 8;

struct Statement {
    line: usize,
    /// Whether it may send something to the display, even if it is not understood.
    writes: bool,
    waits: bool,
    meaning: Parsed<Meaning>,
}

#[derive(Clone, Copy)]
enum Meaning {
    Command(u8),
    Data(u8),
    WaitMs(u32),
}

pub fn read(block: &Block, source: &Source, roles: &Roles) -> Parsed<Vec<Step>> {
    let mut reader = Reader { source, roles, statements: Vec::new(), first_forms: [None, None] };
    reader.block(block, 0);
    let mut steps = Vec::new();
    for statement in trimmed(&reader.statements) {
        let line = statement.line;
        match (statement.meaning.clone()?, steps.last_mut()) {
            (Meaning::Command(opcode), _) => steps.push(Step { line, action: Action::Command(opcode, Vec::new()) }),
            (Meaning::WaitMs(time), _) => steps.push(Step { line, action: Action::WaitMs(time) }),
            (Meaning::Data(byte), Some(Step { action: Action::Command(_, parameters), .. })) => parameters.push(byte),
            (Meaning::Data(_), _) => return Err(Fault::at(line, "this data does not directly follow a command")),
        }
    }
    if steps.is_empty() { Err(Fault::at(block.line.max(1), "this function writes no commands")) } else { Ok(steps) }
}

/// The statements from the first write to the last, and those after it that still belong to it.
fn trimmed(statements: &[Statement]) -> &[Statement] {
    let statements = &statements[statements.iter().take_while(|statement| !statement.writes).count()..];
    let Some(last) = statements.iter().rposition(|statement| statement.writes) else { return &[] };
    let after = &statements[last + 1..];
    let extra = match statements[last].meaning {
        // The wait after a reset or a sleep-out must not be lost, whatever stands before it.
        Ok(Meaning::Command(0x01 | 0x11)) => after.iter().rposition(|statement| statement.waits).map_or(0, |at| at + 1),
        // This command needs parameters, so the next statement probably writes them.
        Ok(Meaning::Command(0x2A | 0x2B | 0x36 | 0x3A | 0x40..=0xEE)) => after.len().min(1),
        _ => after.iter().take_while(|statement| statement.waits).count(),
    };
    &statements[..=last + extra]
}

struct Reader<'r, 'a> {
    source: &'r Source<'a>,
    roles: &'r Roles<'r>,
    statements: Vec<Statement>,
    /// How the first command and the first data were written, with `...` for the value.
    first_forms: [Option<String>; 2],
}

impl Reader<'_, '_> {
    fn block(&mut self, block: &Block, depth: usize) {
        let mut rest = block.tokens.as_slice();
        while !rest.is_empty() {
            let tokens;
            (tokens, rest) = rest.split_at(statement_length(rest));
            let call = sole_call(tokens);
            let name = call.as_ref().map_or(tokens[0].text, |call| call.name);
            if !matches!(name, ";" | "{" | "}") && !self.roles.is_ignored(name) {
                self.statement(tokens, call, block, depth);
            }
        }
    }

    fn statement(&mut self, tokens: &[Token], call: Option<Call>, block: &Block, depth: usize) {
        let (source, roles, line) = (self.source, self.roles, tokens[0].line);
        let has_role = |role| Call::all_in(tokens).any(|call| roles.of(&call) == Some(role));
        let sets_up = all_writes(tokens, source, roles) > Writes::Nothing;
        let writes = sets_up
            || has_role(Role::Command)
            || has_role(Role::Data)
            || Call::all_in(tokens).any(|call| roles.may_write(&call));
        let unconditional = source.check_unconditional(line, block);
        let meaning = match call.as_ref().map(|call| (call, roles.of(call))) {
            Some((call, Some(Role::Delay))) => delay::milliseconds(call, source, roles).map(Meaning::WaitMs),
            Some((call, Some(Role::Command))) => self.written_byte(call, Role::Command).map(Meaning::Command),
            Some((call, Some(Role::Data))) => self.written_byte(call, Role::Data).map(Meaning::Data),
            Some((call, None)) => match Vec::from_iter(source.functions_named(call.name))[..] {
                [callee] if sets_up && call.arguments.iter().all(|argument| is_handle(argument)) => {
                    if unconditional.is_ok() && depth < MAX_CALL_DEPTH {
                        return self.block(callee, depth + 1);
                    }
                    Err(Fault::at(line, "these calls are nested too deeply"))
                }
                _ => Err(unknown_call(call)),
            },
            None => Err(unknown_statement(&tokens[0])),
        };
        self.statements.push(Statement {
            line,
            writes,
            waits: has_role(Role::Delay),
            meaning: unconditional.and(meaning),
        });
    }

    /// The one byte that `call` writes. Its other arguments may only pass the device on, or flag the role.
    fn written_byte(&mut self, call: &Call, role: Role) -> Parsed<u8> {
        let Call { name, line, .. } = *call;
        let is_value = |argument: &[Token]| {
            call.arguments.len() == 1
                || !is_flag(argument, call) && (!is_handle(argument) || self.source.number(argument, line).is_ok())
        };
        let [value] = Vec::from_iter(call.arguments.iter().filter(|argument| is_value(argument)))[..] else {
            let advice = "The macro reads only calls that write one byte. Split the call, or use `init_table!`";
            return Err(Fault::at(line, format!("it is not certain what the arguments of `{name}` mean. {advice}")));
        };
        let byte = self.source.byte(value, line)?;
        if self.roles.given(name).is_some() {
            return Ok(byte);
        }

        let option = if role == Role::Command { "command" } else { "data" };
        let advice = format!("If it writes just this byte, add the option `{option} = \"{name}\"`");
        if role == Role::Data && self.may_write_two_bytes(name) {
            return Err(Fault::at(line, format!("`{name}` seems to write more than one byte. {advice}")));
        }
        let arguments = call
            .arguments
            .iter()
            .map(|argument| if is_value(argument) { "...".to_owned() } else { spelling(argument) });
        let form = format!("{name}({})", Vec::from_iter(arguments).join(", "));
        let first = self.first_forms[usize::from(role == Role::Data)].get_or_insert_with(|| form.clone());
        if *first != form {
            return Err(Fault::at(line, format!("`{form}` may not do the same as the earlier `{first}`. {advice}")));
        }
        Ok(byte)
    }

    fn may_write_two_bytes(&self, name: &str) -> bool {
        let lower_case = name.to_ascii_lowercase();
        let ending = lower_case.rsplit_once("dat").map_or("", |(_, ending)| ending);
        let shifts = |function: &Block| function.tokens.windows(3).any(|tokens| spelling(tokens) == ">>8");
        has_part(ending, &["16", "24", "32", "word"])
            || has_word(&words(name), &["word", "16", "16bit", "u16", "write16"])
            || self.source.functions_named(name).any(shifts)
    }
}

/// Whether `argument` is a variable such as `spi` or `&dev->bus`, whose name does not suggest a byte to write.
fn is_handle(argument: &[Token]) -> bool {
    let is_variable = |token: &Token| {
        let is_byte = has_part(token.text, &["cmd", "reg", "dat", "val", "true", "false"]);
        token.is_name() && token.text != token.text.to_ascii_uppercase() && !is_byte
    };
    argument.iter().all(|token| is_variable(token) || matches!(token.text, "&" | "." | "-" | ">"))
}

fn unknown_call(call: &Call) -> Fault {
    let name = call.name;
    let cause = format!(
        "the macro cannot tell what `{name}` does. If the display does not need it, add the option `ignore = \"{name}\"`. \
         If it writes one byte or waits, name it in the option `command`, `data` or `delay`"
    );
    Fault::at(call.line, cause)
}

fn unknown_statement(first: &Token) -> Fault {
    let cause = match first.text {
        "#" => "a preprocessor directive stands within the init sequence. Keep only the lines for your display",
        "if" | "else" | "switch" => CONDITIONAL,
        "for" | "while" | "do" => "the macro does not run loops. Write the calls out, or delete the loop",
        "\\" => "this comment ends in `\\`, which hides the next line from a C compiler. Remove one or the other",
        _ => "this statement within the init sequence is not a call that writes a command, writes data or waits",
    };
    Fault::at(first.line, cause)
}

/// The call that is all of a statement, as in `write(0x11);` or `bus->write(0x11);`.
fn sole_call<'t, 'a>(tokens: &'t [Token<'a>]) -> Option<Call<'t, 'a>> {
    leading_call(tokens).filter(|call| matches!(call.rest, [] | [Token { text: ";", .. }]))
}

fn leading_call<'t, 'a>(mut tokens: &'t [Token<'a>]) -> Option<Call<'t, 'a>> {
    while let [object, Token { text: ".", .. }, rest @ ..]
    | [object, Token { text: "-" | ":", .. }, Token { text: ">" | ":", .. }, rest @ ..] = tokens
        && object.is_name()
    {
        tokens = rest;
    }
    Call::at(tokens)
}

/// The length of the first statement. Vendors' notes often lack semicolons, so a new call also ends one.
fn statement_length(tokens: &[Token]) -> usize {
    let Some((first, rest)) = tokens.split_first() else { return 0 };
    if matches!(first.text, "#" | ";" | "{" | "}" | "\\") {
        return 1;
    }
    if first.is_control_keyword() {
        let body = bracketed(rest, "(").map_or(rest, |(_, body)| body);
        let after = bracketed(body, "{").map_or_else(|| body.len() - statement_length(body), |(_, after)| after.len());
        return tokens.len() - after;
    }
    let mut depth = 0;
    for (index, pair) in tokens.windows(2).enumerate() {
        let (token, next) = (&pair[0], &pair[1]);
        depth += nesting(token);
        let is_break =
            token.text == ")" || next.line > token.line && !matches!(token.text, "=" | "," | "?" | "&" | "|");
        let starts_anew = next.is_control_keyword() || is_break && leading_call(&tokens[index + 1..]).is_some();
        if depth <= 0 && (token.text == ";" || matches!(next.text, "#" | "}" | "\\") || starts_anew) {
            return index + 1;
        }
    }
    tokens.len()
}
