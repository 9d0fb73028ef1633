//! Regroups wire-order bytes into the words of a parallel bus, and back.

use crate::format::PixelFormat;
use crate::interface::{Fill, Width, bits};

/// The bytes that make up a whole number of pixels and of words, in every format and width.
const PERIOD: usize = 6;

/// Calls `write` with each word that carries `bytes`.
#[inline]
pub fn for_each<E>(
    width: Width,
    format: PixelFormat,
    bytes: &[u8],
    mut write: impl FnMut(u32) -> Result<(), E>,
) -> Result<(), E> {
    match (width, format) {
        (Width::Bits8, _) => bytes.iter().try_for_each(|&byte| write(byte.into())),
        (Width::Bits9, _) => rgb666(bytes).try_for_each(|pixel| write(pixel >> 9).and_then(|()| write(pixel & 0x1FF))),
        (Width::Bits18, PixelFormat::Rgb666) => rgb666(bytes).try_for_each(write),
        (_, PixelFormat::Rgb444) => bytes.chunks(3).try_for_each(|pair| {
            let bits = padded::<3>(pair);
            write(bits >> 12)?;
            if pair.len() == 3 { write(bits & 0xFFF) } else { Ok(()) }
        }),
        // RGB565 is a word a pixel. RGB666 on 16 lines is three words for two, the last one padded if need be.
        _ => bytes.chunks(2).try_for_each(|word| write(padded::<2>(word))),
    }
}

#[inline]
fn padded<const LENGTH: usize>(bytes: &[u8]) -> u32 {
    (0..LENGTH).fold(0, |word, index| word << 8 | u32::from(bytes.get(index).copied().unwrap_or(0)))
}

#[inline]
fn rgb666(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks::<3>().0.iter().map(bits::rgb666)
}

/// The one word that a fill consists of and how often it comes, if its words are all alike.
pub fn repeated(width: Width, fill: &Fill<'_>) -> Option<(u32, u32)> {
    let format = fill.write().format();
    let mut first = None;
    let mut count_alike = |length: usize| {
        let mut count = 0;
        let alike = for_each(width, format, fill.pattern().get(..length)?, |word| {
            count += 1;
            if *first.get_or_insert(word) == word { Ok(()) } else { Err(()) }
        });
        alike.ok().map(|()| count)
    };
    let (periods, tail) = (fill.bytes_left() / PERIOD as u32, fill.bytes_left() % PERIOD as u32);
    let count = count_alike(PERIOD)? * periods + count_alike(tail as usize)?;
    Some((first?, count))
}

/// Fills `reply` with RGB666 pixels in wire order, from the words that `read` gives.
pub fn read_rgb666<E>(width: Width, reply: &mut [u8], mut read: impl FnMut() -> Result<u32, E>) -> Result<(), E> {
    let spread = |pixel: u32| [pixel >> 12, pixel >> 6, pixel].map(|channel| (channel as u8) << 2);
    match width {
        Width::Bits8 => {
            for byte in reply {
                *byte = read()? as u8;
            }
        }
        Width::Bits16 => {
            for pair in reply.chunks_mut(2) {
                pair.iter_mut().zip((read()? as u16).to_be_bytes()).for_each(|(byte, half)| *byte = half);
            }
        }
        Width::Bits9 | Width::Bits18 => {
            for pixel in reply.as_chunks_mut::<3>().0 {
                *pixel = spread(if width == Width::Bits9 { read()? << 9 | read()? } else { read()? });
            }
        }
    }
    Ok(())
}
