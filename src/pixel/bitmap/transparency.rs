//! Blends a transparent bitmap, and finds the parts of it that a target which cannot blend draws.
//!
//! The usual sprite is unscaled and big-endian, and has either alphas or a key colour. It gets loops of its own.

use super::copy::Pixel;
use super::effects::Target;
use super::source::Texel;
use super::{Bitmap, Placed};
use crate::format::Rgb565;
use crate::geometry::Area;
use crate::in_range::InRange;
use crate::pixel::blend;
use embedded_graphics_core::pixelcolor::IntoStorage;

#[derive(Clone, Copy)]
enum Kind<'a> {
    Alphas(&'a [u8]),
    Keyed(u16),
    Other,
}

impl<'a> Kind<'a> {
    #[inline]
    fn of(bitmap: &Bitmap<'a>) -> Self {
        match (bitmap.alphas, bitmap.key_color) {
            _ if bitmap.scale > 1 || bitmap.is_little_endian => Self::Other,
            (Some(alphas), None) => Self::Alphas(alphas),
            (None, Some(color)) => Self::Keyed(color.into_storage()),
            _ => Self::Other,
        }
    }
}

pub fn paint(placed: &Placed<'_>, area: &Area, target: Target<'_>) {
    let (bitmap, rows) = (placed.bitmap, target.rows(area));
    let is_flipped = bitmap.columns.is_flipped;
    match Kind::of(bitmap) {
        Kind::Alphas(alphas) => {
            for (to, stored) in rows.zip(placed.unscaled_rows(area)) {
                let (pixels, alphas) = (bitmap.pixels.get(stored.clone()).in_range(), alphas.get(stored).in_range());
                let texels = pixels.iter().zip(alphas).map(|(&pixel, &alpha)| (pixel, alpha));
                if is_flipped { lay(to, texels.rev()) } else { lay(to, texels) }
            }
        }
        Kind::Keyed(key) => {
            let texel = move |&pixel: &Pixel| (pixel, if u16::from_be_bytes(pixel) == key { 0 } else { u8::MAX });
            for (to, stored) in rows.zip(placed.unscaled_rows(area)) {
                let texels = bitmap.pixels.get(stored).in_range().iter().map(texel);
                if is_flipped { lay(to, texels.rev()) } else { lay(to, texels) }
            }
        }
        Kind::Other => paint_other(placed, area, rows),
    }
}

#[inline(never)]
fn paint_other<'a>(placed: &Placed<'_>, area: &Area, rows: impl Iterator<Item = &'a mut [Pixel]>) {
    for (to, texels) in rows.zip(placed.rows(area)) {
        lay(to, texels.map(|texel| (texel.rgb565.to_be_bytes(), texel.alpha)));
    }
}

#[inline(never)]
fn lay(to: &mut [Pixel], texels: impl Iterator<Item = (Pixel, u8)>) {
    #[inline(never)]
    fn mix(to: &mut Pixel, pixel: u16, alpha: u8) {
        blend::put::<Rgb565>(to, 0, pixel.into(), blend::share_of(alpha));
    }
    for (to, (pixel, alpha)) in to.iter_mut().zip(texels) {
        match alpha {
            u8::MAX => *to = pixel,
            0 => {}
            _ => mix(to, u16::from_be_bytes(pixel), alpha),
        }
    }
}

/// The first run of [solid](Texel::is_solid) pixels in `row`.
pub fn first_solid_run(placed: &Placed<'_>, row: &Area) -> Option<Area> {
    let bitmap = placed.bitmap;
    let (clear, solid) = match Kind::of(bitmap) {
        Kind::Alphas(alphas) => {
            let solids = alphas.get(placed.unscaled_rows(row).next()?)?.iter().map(|&alpha| alpha >= Texel::SOLID);
            if bitmap.columns.is_flipped { first_run(solids.rev()) } else { first_run(solids) }
        }
        Kind::Keyed(key) => {
            let pixels = bitmap.pixels.get(placed.unscaled_rows(row).next()?)?;
            let solids = pixels.iter().map(move |&pixel| u16::from_be_bytes(pixel) != key);
            if bitmap.columns.is_flipped { first_run(solids.rev()) } else { first_run(solids) }
        }
        Kind::Other => first_run(placed.rows(row).next()?.map(Texel::is_solid)),
    };
    (solid > 0).then_some(Area { left: row.left + clear, right: row.left + clear + solid, ..*row })
}

/// How many pixels come before the first solid one, and how many solid ones follow each other from there.
#[inline(never)]
fn first_run(mut solids: impl Iterator<Item = bool>) -> (u32, u32) {
    let (mut clear, mut solid) = (0, 1);
    loop {
        match solids.next() {
            Some(true) => break,
            Some(false) => clear += 1,
            None => return (0, 0),
        }
    }
    while solids.next() == Some(true) {
        solid += 1;
    }
    (clear, solid)
}

/// The parts of an area that a target which cannot blend draws, from the top down. A run of pixels grows downwards while the
/// next run is straight below it, which saves windows.
pub struct SolidParts<'a> {
    placed: &'a Placed<'a>,
    /// The rows that are left. The first of them has been searched up to `x`.
    rest: Area,
    x: u32,
    /// The part that may still grow.
    part: Option<Area>,
}

impl Placed<'_> {
    #[inline]
    pub fn solid_parts(&self, area: &Area) -> SolidParts<'_> {
        let part = (!self.bitmap.is_transparent()).then_some(*area);
        SolidParts { placed: self, rest: *area, x: area.left, part }
    }
}

impl Iterator for SolidParts<'_> {
    type Item = Area;

    fn next(&mut self) -> Option<Area> {
        let find = self.placed.bitmap.effects.and_then(|effects| effects.first_solid_run);
        while let Some(find) = find
            && self.rest.top < self.rest.bottom
        {
            let row = Area { left: self.x, ..self.rest.row(self.rest.top) };
            let Some(run) = (row.left < row.right).then(|| find(self.placed, &row)).flatten() else {
                (self.x, self.rest.top) = (self.rest.left, row.bottom);
                continue;
            };
            self.x = run.right;
            match &mut self.part {
                Some(part) if (part.left, part.right, part.bottom) == (run.left, run.right, run.top) => {
                    part.bottom += 1
                }
                Some(_) => return self.part.replace(run),
                None => self.part = Some(run),
            }
        }
        self.part.take()
    }
}
