//! Little-endian bytes and `u16` values in `blit_pixels` and `pixel_stream`.

use super::recipe::color;
use crate::{SMALL, support::*};
use embassy_futures::block_on;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;
use tft_panel::{Error, Pixels, format};

const AREA: Rectangle = rectangle(3, 5, 61, 9);

fn noise(rng: &mut Rng) -> (Vec<u16>, Vec<u8>) {
    let words: Vec<u16> = AREA.points().map(|_| rng.u16(..)).collect();
    let bytes = words.iter().flat_map(|word| word.to_le_bytes()).collect();
    (words, bytes)
}

#[test]
fn little_endian_slices_of_any_length_fill_a_stream() {
    let ([(expected, mut reference), (sim, mut display)], (task_sim, mut in_a_task)) =
        ([(); 2].map(|()| SMALL.display()), SMALL.async_display(true));
    let rng = &mut Rng::with_seed(1);
    for longest in [1, 2, 7, 700, 5000] {
        let (words, bytes) = noise(rng);
        reference.fill_contiguous(&AREA, words.into_iter().map(color)).unwrap();
        let (mut stream, mut task_stream) =
            (display.pixel_stream(&AREA).unwrap(), block_on(in_a_task.pixel_stream(&AREA)).unwrap());
        let mut rest = &bytes[..];
        while !rest.is_empty() {
            assert_eq!(stream.write_le_bytes(&vec![0; rest.len() + 1]), Err(Error::TooManyPixels));
            let slice = rest.split_off(..rng.usize(..=longest).min(rest.len())).unwrap();
            stream.write_le_bytes(slice).unwrap();
            block_on(task_stream.write_le_bytes(slice)).unwrap();
        }
        stream.finish().unwrap();
        block_on(task_stream.finish()).unwrap();
        for sim in [&sim, &task_sim] {
            assert_eq!(sim.picture(), expected.picture(), "slices of up to {longest}");
            assert_eq!(sim.violations(), []);
        }
    }
}

#[test]
fn a_blit_takes_little_endian_bytes_and_words_with_a_stride_and_in_another_format() {
    let [(expected, mut reference), (sim, mut display)] = [(); 2].map(|()| SMALL.display());
    let (words, bytes) = noise(&mut Rng::with_seed(2));
    let odd_address = &[&[0], &bytes[..]].concat()[1..];
    let (clipped, narrow) = (AREA.translate(Point::new(-10, 40)), rectangle(100, 80, 5, 9));

    reference.fill_contiguous(&clipped, words.iter().copied().map(color)).unwrap();
    reference.fill_contiguous(&narrow, words.chunks(61).flat_map(|row| &row[..5]).copied().map(color)).unwrap();
    display.blit_pixels(&clipped, Pixels::le_bytes(&bytes)).unwrap();
    display.blit_pixels(&narrow, Pixels::le_bytes(odd_address).stride(61)).unwrap();
    let below = narrow.translate(Point::new(0, 20));
    reference.fill_contiguous(&below, words.chunks(61).flat_map(|row| &row[3..8]).copied().map(color)).unwrap();
    display.blit_pixels(&below, Pixels::words(&words[3..]).stride(61)).unwrap();
    let too_short = display.blit_pixels(&AREA, Pixels::le_bytes(&bytes[1..]));
    assert_eq!(too_short, Err(Error::WrongLength { expected: 61 * 9 * 2, actual: 61 * 9 * 2 - 1 }));
    assert_eq!(sim.picture(), expected.picture());

    let [mut display, mut reference] =
        [&sim, &expected].map(|sim| SMALL.builder(sim).format(format::Rgb444).init(&mut sim.delay()).unwrap());
    reference.fill_contiguous(&AREA, words.into_iter().map(color)).unwrap();
    display.blit_pixels(&AREA, Pixels::le_bytes(&bytes)).unwrap();
    assert_eq!(sim.picture(), expected.picture());
}
