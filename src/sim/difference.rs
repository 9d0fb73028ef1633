//! Comparing two pictures.

use core::fmt;
use std::vec::Vec;

use embedded_graphics_core::{
    geometry::{Point, Size},
    pixelcolor::{Rgb888, RgbColor},
    primitives::{PointsIter, Rectangle},
};

use super::picture::Picture;

/// Where two [`Picture`]s differ. It prints the count, the bounding box, and the first pixel with both its colours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    count: usize,
    bounding_box: Rectangle,
    first: Point,
    colours: [Option<Rgb888>; 2],
    sizes: [Size; 2],
    highlighted: Picture,
}

impl Picture {
    /// Where two pictures differ, or `None` if they are equal.
    pub fn difference(&self, other: &Self) -> Option<Difference> {
        Difference::between(self, other)
    }
}

impl Difference {
    fn between(ours: &Picture, theirs: &Picture) -> Option<Self> {
        if ours == theirs {
            return None;
        }
        let size = ours.size.component_max(theirs.size);
        let area = Rectangle::new(Point::zero(), size);
        let differs = |point: &Point| ours.pixel(*point) != theirs.pixel(*point);
        let points: Vec<Point> = area.points().filter(differs).collect();
        // Pictures can differ in size alone, if the larger has no pixels in its margin.
        let first = points.first().copied().unwrap_or_default();
        let top_left = points.iter().fold(first, |corner, &point| corner.component_min(point));
        let bottom_right = points.iter().fold(first, |corner, &point| corner.component_max(point));
        let dim = |colour: Rgb888| Rgb888::new(colour.r() / 4, colour.g() / 4, colour.b() / 4);
        let highlight = |point| if differs(&point) { Some(Rgb888::MAGENTA) } else { ours.pixel(point).map(dim) };
        Some(Self {
            count: points.len(),
            bounding_box: Rectangle::with_corners(top_left, bottom_right),
            first,
            colours: [ours.pixel(first), theirs.pixel(first)],
            sizes: [ours.size, theirs.size],
            highlighted: Picture { size, pixels: area.points().map(highlight).collect() },
        })
    }

    /// How many pixels differ.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The smallest rectangle around them.
    pub fn bounding_box(&self) -> Rectangle {
        self.bounding_box
    }

    /// The first picture dimmed, with the pixels that differ in magenta.
    pub fn picture(&self) -> Picture {
        self.highlighted.clone()
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [ours, theirs] = self.sizes;
        if ours != theirs {
            write!(f, "sizes {}x{} and {}x{}; ", ours.width, ours.height, theirs.width, theirs.height)?;
        }
        let Rectangle { top_left, size } = self.bounding_box;
        write!(
            f,
            "{} pixels differ within {}x{} at ({}, {})",
            self.count, size.width, size.height, top_left.x, top_left.y
        )?;
        write!(f, "; the first, at ({}, {}),", self.first.x, self.first.y)?;
        for (link, colour) in ["is", "against"].iter().zip(self.colours) {
            match colour {
                Some(colour) => write!(f, " {link} #{:02X}{:02X}{:02X}", colour.r(), colour.g(), colour.b())?,
                None => write!(f, " {link} off the screen")?,
            }
        }
        Ok(())
    }
}
