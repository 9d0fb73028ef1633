//! Cuts the text of an init table into words, at compile time.

/// The words of each line, less commas and comments. A line that ends in `\` runs on into the next.
pub struct Words<'a> {
    /// The lines after this one.
    later: &'a [u8],
    line: &'a [u8],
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
}

impl<'a> Words<'a> {
    pub const fn new(text: &'a str) -> Self {
        Self {
            later: text.as_bytes(),
            line: &[],
            rest: &[],
            follows_word: false,
            has_comma: false,
            open_indent: None,
            line_number: 0,
        }
    }

    /// Returns false at the end of the text.
    pub const fn next_line(&mut self) -> bool {
        if self.later.is_empty() {
            return false;
        }
        let mut tail = self.later;
        while let [byte, more @ ..] = tail
            && *byte != b'\n'
        {
            tail = more;
        }
        self.line = before(self.later, tail);
        self.rest = self.line;
        self.later = if let [_, later @ ..] = tail { later } else { tail };
        (self.follows_word, self.has_comma, self.line_number) = (false, false, self.line_number + 1);
        self.skip_blanks();
        if let Some(indent) = self.open_indent.take()
            && self.indent() > indent
            && !self.rest.is_empty()
        {
            self.refuse("a comma does not carry a command on; end the line before with `\\`, or indent both alike");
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
                [b' ' | b'\t' | b'\r' | 0x0C, rest @ ..] => rest,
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

    /// Stops the compiler with `advice` and the line. A `const` panic takes one string, so it is put together here.
    pub const fn refuse(&self, advice: &str) -> ! {
        let mut parts: &[&[u8]] =
            &[b"in an init table, ", advice.as_bytes(), b". This line is: ", self.line.trim_ascii()];
        let (mut message, mut length) = ([0; 1024], 0);
        while let [part, others @ ..] = parts {
            let mut index = 0;
            while index < part.len() && length < message.len() {
                message[length] = part[index];
                (index, length) = (index + 1, length + 1);
            }
            parts = others;
        }
        // A very long line may have been cut within a character.
        loop {
            if let Ok(message) = str::from_utf8(message.split_at(length).0) {
                panic!("{}", message);
            }
            length -= 1;
        }
    }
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
