//! Cuts the text of an init sequence into words, at compile time.

use super::refusal;

/// The words of each line, less commas and comments. A line that ends in `\` runs on into the next.
pub struct Words<'a> {
    /// The lines after this one.
    later: &'a [u8],
    line: &'a [u8],
    /// This line and those after it.
    onward: &'a [u8],
    /// What is left of this line.
    rest: &'a [u8],
    /// Whether a comma may come next.
    follows_word: bool,
    /// Whether this line has had a comma.
    has_comma: bool,
    /// The indent of this line, once it has ended in a comma.
    open_indent: Option<usize>,
    /// Counts from one.
    line_number: usize,
    /// The advice and the line of the first call to `refuse_later`.
    pending_refusal: Option<(&'static str, &'a [u8])>,
}

impl<'a> Words<'a> {
    pub const fn new(text: &'a str) -> Self {
        Self {
            later: text.as_bytes(),
            line: &[],
            onward: &[],
            rest: &[],
            follows_word: false,
            has_comma: false,
            open_indent: None,
            line_number: 0,
            pending_refusal: None,
        }
    }

    /// Returns false at the end of the text.
    pub const fn next_line(&mut self) -> bool {
        if self.later.is_empty() {
            return false;
        }
        self.onward = self.later;
        (self.line, self.later) = split_line(self.later);
        self.rest = self.line;
        (self.follows_word, self.has_comma, self.line_number) = (false, false, self.line_number + 1);
        self.skip_blanks();
        if let Some(indent) = self.open_indent.take()
            && self.indent() > indent
            && !self.rest.is_empty()
        {
            self.refuse_later(
                "a comma does not carry a command on; end the line before with `\\`, or indent both alike",
            );
        }
        true
    }

    const fn indent(&self) -> usize {
        self.line.len() - self.line.trim_ascii_start().len()
    }

    pub const fn next(&mut self) -> Option<&'a [u8]> {
        self.skip_blanks();
        if let (true, [b',', rest @ ..]) = (self.follows_word, self.rest) {
            (self.rest, self.has_comma) = (rest, true);
            self.skip_blanks();
            // The first line follows the opening quote, so its indent says nothing.
            if self.rest.is_empty() && self.line_number > 1 {
                self.open_indent = Some(self.indent());
            }
        }
        if let [b'\\', rest @ ..] = self.rest {
            self.rest = rest;
            self.run_on();
        }
        let mut tail = self.rest;
        while let [b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' | b'+', more @ ..] = tail {
            tail = more;
        }
        let word = before(self.rest, tail);
        (self.rest, self.follows_word) = (tail, true);
        match (word, tail) {
            ([], []) => None,
            ([], [b'(' | b')' | b'{' | b'}' | b';', ..]) => {
                self.refuse("leave out the code around the numbers, as in `0xB1, 0x01,` or `delay 120`")
            }
            ([], _) => self.refuse("only spaces or one comma go between bytes, and a comment starts with `#` or `//`"),
            _ => Some(word),
        }
    }

    /// A blank line must not end the command, or the line after it would be taken for a new one.
    const fn run_on(&mut self) {
        let wrapped = Self { ..*self };
        self.skip_blanks();
        if self.rest.is_empty() && self.next_line() {
            self.skip_blanks();
            if !self.rest.is_empty() {
                return;
            }
        }
        wrapped.refuse("`\\` ends a line, and the command goes on in the very next one");
    }

    const fn skip_blanks(&mut self) {
        loop {
            self.rest = match self.rest {
                [b' ' | b'\t' | 0x0C, rest @ ..] => rest,
                // In UTF-8: a no-break space; a typographer's or narrow one; an ideographic one; a byte order mark.
                [0xC2, 0xA0, rest @ ..]
                | [0xE2, 0x80, 0x80..=0x8B | 0xAF, rest @ ..]
                | [0xE3, 0x80, 0x80, rest @ ..]
                | [0xEF, 0xBB, 0xBF, rest @ ..] => rest,
                // In text of the first format, which had no commas, such a comment may end in anything.
                [b'#', ..] if !self.has_comma => &[],
                [b'#', ..] | [b'/', b'/', ..] => self.after_line_comment(),
                [b'/', b'*', comment @ ..] => self.after_comment(comment),
                _ => return,
            };
        }
    }

    const fn after_line_comment(&self) -> &'a [u8] {
        // A line that is all comment has no command to carry on.
        if self.follows_word && matches!(self.rest.trim_ascii_end(), [.., b'\\']) {
            self.refuse("to wrap a command, put the `\\` before the comment");
        }
        &[]
    }

    const fn after_comment(&self, mut comment: &'a [u8]) -> &'a [u8] {
        loop {
            match comment {
                [b'*', b'/', rest @ ..] => return rest,
                [_, rest @ ..] => comment = rest,
                [] => self.refuse("`/*` needs its `*/` on the same line"),
            }
        }
    }

    /// Stops the compiler with `advice` and this line.
    pub const fn refuse(&self, advice: &str) -> ! {
        refusal::bad_line(advice, self.line, self.onward)
    }

    /// Notes a fault that another library's layout may explain. If it does, naming that layout is the better message.
    pub const fn refuse_later(&mut self, advice: &'static str) {
        if self.pending_refusal.is_none() {
            self.pending_refusal = Some((advice, self.line));
        }
    }

    pub const fn raise_pending_refusal(&self) {
        if let Some((advice, line)) = self.pending_refusal {
            refusal::bad_line(advice, line, line);
        }
    }
}

/// The first line of `text` and the text after it. If a line end were missed, a comment would swallow the next line.
const fn split_line(text: &[u8]) -> (&[u8], &[u8]) {
    let mut tail = text;
    let later = loop {
        match tail {
            [] => break tail,
            [b'\r', b'\r', b'\n', later @ ..] | [b'\r', b'\n', later @ ..] | [b'\n', b'\r', later @ ..] => break later,
            // After LF and CR come a vertical tab, and Unicode's next line, line separator and paragraph separator.
            [b'\n' | b'\r' | 0x0B, later @ ..] | [0xC2, 0x85, later @ ..] | [0xE2, 0x80, 0xA8 | 0xA9, later @ ..] => {
                break later;
            }
            [_, more @ ..] => tail = more,
        }
    };
    (before(text, tail), later)
}

/// What comes before `tail`, which is the end of `text`.
const fn before<'a>(text: &'a [u8], tail: &[u8]) -> &'a [u8] {
    text.split_at(text.len() - tail.len()).0
}

/// Whether `word` is `keyword`, in either case.
pub const fn is(mut word: &[u8], mut keyword: &[u8]) -> bool {
    while let ([letter, letters @ ..], [wanted, others @ ..]) = (word, keyword)
        && letter.eq_ignore_ascii_case(wanted)
    {
        (word, keyword) = (letters, others);
    }
    word.is_empty() && keyword.is_empty()
}

pub const fn number(digits: &[u8], radix: u32) -> Option<u32> {
    if let Ok(digits) = str::from_utf8(digits)
        && let Ok(number) = u32::from_str_radix(digits, radix)
    {
        return Some(number);
    }
    None
}
