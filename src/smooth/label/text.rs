//! Reads a string or formatted values line by line, without a buffer.

use core::fmt::{self, Write};

/// What a [`Label`](super::Label) can show: a `&str`, a reference to any other string, or the result of
/// [`format_args!`]. This trait is sealed.
#[diagnostic::on_unimplemented(note = "to show a number or another value, pass `format_args!(\"{{}}\", value)`")]
pub trait LabelText: Lines {}

impl<T: AsRef<str> + ?Sized> LabelText for &T {}
impl LabelText for fmt::Arguments<'_> {}

pub trait Lines {
    /// There is always at least one line.
    fn for_each_line(&self, visit: &mut dyn FnMut(&dyn Line));
}

pub trait Line {
    fn for_each_piece(&self, visit: &mut dyn FnMut(&str));
}

impl<T: AsRef<str> + ?Sized> Lines for &T {
    #[inline]
    fn for_each_line(&self, visit: &mut dyn FnMut(&dyn Line)) {
        split_lines((*self).as_ref(), |line| visit(&line));
    }
}

impl Line for &str {
    fn for_each_piece(&self, visit: &mut dyn FnMut(&str)) {
        visit(self);
    }
}

/// One line of formatted values. They are formatted again each time that it is read.
struct FormattedLine<'a> {
    text: fmt::Arguments<'a>,
    number: usize,
}

impl Lines for fmt::Arguments<'_> {
    fn for_each_line(&self, visit: &mut dyn FnMut(&dyn Line)) {
        let last = format(*self, &mut |_, _| {});
        (0..=last).for_each(|number| visit(&FormattedLine { text: *self, number }));
    }
}

impl Line for FormattedLine<'_> {
    fn for_each_piece(&self, visit: &mut dyn FnMut(&str)) {
        format(self.text, &mut |number, piece| {
            if number == self.number {
                visit(piece);
            }
        });
    }
}

/// Gives `visit` each piece of `text` with the number of its line, and returns the number of the last line.
fn format(text: fmt::Arguments<'_>, visit: &mut dyn FnMut(usize, &str)) -> usize {
    struct Splitter<'a> {
        line: usize,
        visit: &'a mut dyn FnMut(usize, &str),
    }

    impl Write for Splitter<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let mut line = self.line;
            split_lines(text, |piece| {
                (self.visit)(line, piece);
                (self.line, line) = (line, line.saturating_add(1));
            });
            Ok(())
        }
    }

    let mut splitter = Splitter { line: 0, visit };
    // If a value fails to format, the label shows what came before it.
    _ = splitter.write_fmt(text);
    splitter.line
}

/// Does the job of `str::split`, whose search takes more flash and can panic.
#[inline]
fn split_lines(text: &str, mut visit: impl FnMut(&str)) {
    let mut rest = Some(text);
    while let Some(text) = rest {
        let end = text.bytes().position(|byte| byte == b'\n').unwrap_or(text.len());
        visit(text.get(..end).unwrap_or_default());
        rest = text.get(end + 1..);
    }
}
