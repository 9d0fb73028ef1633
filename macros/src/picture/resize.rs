//! Resizes a picture.
//!
//! Cargo builds macros and their dependencies without optimisation, and a general resizer then takes many seconds for a
//! photo. So a large picture is first averaged in blocks, in one plain loop, and only that result is filtered.

use super::Pixel;
use super::decode::Source;
use super::layout::{Layout, Size};

/// Copies the pixel under the centre of each new pixel. At the same size, that is a plain copy.
pub fn nearest(source: &Source, layout: Layout) -> Vec<Pixel> {
    let (across, down) = axes(source, layout);
    let columns: Vec<usize> = (0..across.count).map(|x| across.centre(x) as usize).collect();
    let mut pixels = Vec::with_capacity(across.count * down.count);
    for y in 0..down.count {
        let row = source.row(down.centre(y) as usize);
        pixels.extend(columns.iter().map(|&x| row[x]));
    }
    pixels
}

/// Resizes with a bicubic filter, first along the rows and then along the columns.
pub fn smooth(source: &Source, layout: Layout) -> Vec<Pixel> {
    let (across, down) = axes(source, layout);
    let (block_width, block_height) = (across.block(), down.block());
    let (columns, rows) = (across.in_blocks().taps(), down.in_blocks().taps());
    let mut narrowed = Vec::new();
    for top in (0..down.source_length).step_by(block_height) {
        let row = average_blocks(source, top..down.source_length.min(top + block_height), block_width);
        narrowed.extend(columns.iter().map(|taps| taps.apply(&row, 0, 1)));
    }
    let mut pixels = Vec::with_capacity(across.count * down.count);
    for taps in &rows {
        pixels.extend((0..across.count).map(|x| taps.apply(&narrowed, x, across.count)));
    }
    pixels
}

/// The mean of each `block_width` columns of `rows`.
fn average_blocks(source: &Source, rows: std::ops::Range<usize>, block_width: usize) -> Vec<Pixel> {
    if rows.len() == 1 && block_width == 1 {
        return source.row(rows.start);
    }
    let width = source.size().width as usize;
    let mut sums = vec![[0.0_f64; 5]; width.div_ceil(block_width)];
    for row in rows.map(|y| source.row(y)) {
        let (row, sums, mut x) = (row.as_slice(), sums.as_mut_slice(), 0);
        while x < width {
            let (sum, [red, green, blue, alpha]) = (&mut sums[x / block_width], row[x]);
            *sum =
                [sum[0] + red as f64, sum[1] + green as f64, sum[2] + blue as f64, sum[3] + alpha as f64, sum[4] + 1.0];
            x += 1;
        }
    }
    sums.into_iter().map(|[channels @ .., count]| channels.map(|sum| (sum / count) as f32)).collect()
}

fn axes(source: &Source, Layout { crop, size }: Layout) -> (Axis, Axis) {
    let axis = |length: fn(Size) -> u32| {
        let reduction = f64::from(source.reduction);
        Axis {
            start: f64::from((length(source.full_size) - length(crop)) / 2) / reduction,
            step: f64::from(length(crop)) / f64::from(length(size)) / reduction,
            count: length(size) as usize,
            source_length: length(source.size()) as usize,
        }
    };
    (axis(|size| size.width), axis(|size| size.height))
}

/// Along one axis, `count` new pixels each span `step` source pixels, from `start` on.
#[derive(Clone, Copy)]
struct Axis {
    start: f64,
    step: f64,
    count: usize,
    source_length: usize,
}

impl Axis {
    fn centre(self, index: usize) -> f64 {
        self.start + (index as f64 + 0.5) * self.step
    }

    /// How many pixels to average before filtering. With three blocks to each new pixel, the blocks do not show.
    fn block(self) -> usize {
        (self.step as usize / 3).max(1)
    }

    fn in_blocks(self) -> Self {
        let block = self.block();
        let (start, step) = (self.start / block as f64, self.step / block as f64);
        Self { start, step, source_length: self.source_length.div_ceil(block), ..self }
    }

    fn taps(self) -> Vec<Taps> {
        let spread = self.step.max(1.0);
        let taps_at = |centre: f64| {
            let first = (centre - 2.0 * spread) as usize;
            let end = ((centre + 2.0 * spread).ceil() as usize).min(self.source_length);
            let weights: Vec<f64> = (first..end).map(|at| catmull_rom((at as f64 + 0.5 - centre) / spread)).collect();
            let total: f64 = weights.iter().sum();
            Taps { first, weights: weights.iter().map(|weight| (weight / total) as f32).collect() }
        };
        (0..self.count).map(|index| taps_at(self.centre(index))).collect()
    }
}

/// The weights of the source pixels, from `first` on, that make one new pixel.
struct Taps {
    first: usize,
    weights: Vec<f32>,
}

impl Taps {
    /// Filters the line of `pixels` that begins at `offset` and has a pixel every `stride`.
    fn apply(&self, pixels: &[Pixel], offset: usize, stride: usize) -> Pixel {
        let (mut sum, mut weights, mut index) = ([0.0; 4], self.weights.as_slice(), offset + self.first * stride);
        while let [weight, rest @ ..] = weights {
            let (weight, [red, green, blue, alpha]) = (*weight, pixels[index]);
            sum = [sum[0] + red * weight, sum[1] + green * weight, sum[2] + blue * weight, sum[3] + alpha * weight];
            (weights, index) = (rest, index + stride);
        }
        // The filter overshoots at an edge. Limiting alpha alone would brighten the colour there.
        if sum[3] > 1.0 { [sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3], 1.0] } else { sum }
    }
}

fn catmull_rom(distance: f64) -> f64 {
    match distance.abs() {
        x if x < 1.0 => (1.5 * x - 2.5) * x * x + 1.0,
        x if x < 2.0 => ((2.5 - 0.5 * x) * x - 4.0) * x + 2.0,
        _ => 0.0,
    }
}
