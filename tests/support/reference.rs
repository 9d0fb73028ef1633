//! What a person should see, worked out pixel by pixel from the API's documentation.

use super::color::{noise, visible_bits};
use super::{Drawing, Op, Orientation, Stream};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*, primitives::Rectangle};
use std::ops::Range;
use tft_panel::{Backlight, Mirroring, Rotation, Switch, format::PixelFormat, sim::Chip, sim::Picture};

/// A plain frame buffer.
#[derive(Clone)]
pub struct Plane {
    size: Size,
    pixels: Vec<Rgb888>,
}

impl Plane {
    fn black(size: Size) -> Self {
        Self { size, pixels: vec![Rgb888::BLACK; (size.width * size.height) as usize] }
    }

    fn index(&self, point: Point) -> usize {
        point.y as usize * self.size.width as usize + point.x as usize
    }

    fn draw(&mut self, drawing: &Drawing) {
        let width = self.size.width as usize;
        visit(drawing, self.size, &mut |point, color| self.pixels[point.y as usize * width + point.x as usize] = color);
    }
}

type Put<'a> = &'a mut dyn FnMut(Point, Rgb888);

/// Gives each pixel of `area` that is on the screen the colour for its index, if there is one.
fn visit_area(area: &Rectangle, stride: u32, screen: Size, color: impl Fn(u64) -> Option<Rgb888>, put: Put) {
    let (left, top) = (i64::from(area.top_left.x), i64::from(area.top_left.y));
    for y in top.max(0)..(top + i64::from(area.size.height)).min(screen.height.into()) {
        for x in left.max(0)..(left + i64::from(area.size.width)).min(screen.width.into()) {
            if let Some(color) = color((y - top) as u64 * u64::from(stride) + (x - left) as u64) {
                put(Point::new(x as i32, y as i32), color);
            }
        }
    }
}

fn streamed(stream: Stream) -> impl Fn(u64) -> Option<Rgb888> {
    move |index| (index < stream.length).then(|| noise(stream.seed, index))
}

fn visit(drawing: &Drawing, screen: Size, put: Put) {
    let whole = Rectangle::new(Point::zero(), screen);
    match drawing {
        Drawing::Clear(color) => visit_area(&whole, 0, screen, |_| Some(*color), put),
        Drawing::Solid(area, color) => visit_area(area, 0, screen, |_| Some(*color), put),
        Drawing::Contiguous(area, stream) | Drawing::Understated(area, stream, _) => {
            visit_area(area, area.size.width, screen, streamed(*stream), put)
        }
        Drawing::Dots(dots) => dots.iter().filter(|dot| whole.contains(dot.0)).for_each(|dot| put(dot.0, dot.1)),
    }
}

#[derive(Clone)]
pub struct Reference {
    chip: Chip,
    format: PixelFormat,
    /// What was drawn, on upright glass and before scrolling.
    memory: Plane,
    pub frame_buffer: Option<Plane>,
    pub orientation: Orientation,
    /// The lines that scroll, and how far they have.
    pub scroll: Option<(Range<u32>, u32)>,
    pub partial: Option<Range<u32>>,
    pub output: Switch,
    pub inversion: Switch,
    pub idle: Switch,
    pub sleep: Switch,
    pub backlight: u8,
}

impl Reference {
    pub fn new(chip: Chip, glass: Size, format: PixelFormat, orientation: Orientation) -> Self {
        let (memory, [inversion, idle, sleep]) = (Plane::black(glass), [Switch::Off; 3]);
        let (frame_buffer, scroll, partial, backlight) = Default::default();
        let output = Switch::On;
        Self {
            chip,
            format,
            memory,
            frame_buffer,
            orientation,
            scroll,
            partial,
            output,
            inversion,
            idle,
            sleep,
            backlight,
        }
    }

    /// Whether the chip's lines are the user's columns.
    pub fn is_turned(&self) -> bool {
        matches!(self.orientation.0, Rotation::Deg90 | Rotation::Deg270)
    }

    pub fn size(&self) -> Size {
        let glass = self.memory.size;
        if self.is_turned() { Size::new(glass.height, glass.width) } else { glass }
    }

    pub fn lines(&self) -> u32 {
        self.memory.size.height
    }

    pub fn on_glass(&self, Point { x, y }: Point) -> Point {
        let x = if self.orientation.1 == Mirroring::LeftRight { self.size().width as i32 - 1 - x } else { x };
        let (right, bottom) = (self.memory.size.width as i32 - 1, self.memory.size.height as i32 - 1);
        match self.orientation.0 {
            Rotation::Deg0 => Point::new(x, y),
            Rotation::Deg90 => Point::new(right - y, x),
            Rotation::Deg180 => Point::new(right - x, bottom - y),
            Rotation::Deg270 => Point::new(y, bottom - x),
        }
    }

    fn line(&self, point: Point) -> u32 {
        (if self.is_turned() { point.x } else { point.y }) as u32
    }

    /// Where the pixel that shows at `point` was drawn.
    fn before_scrolling(&self, point: Point) -> Point {
        let line = self.line(point);
        let Some((lines, offset)) = self.scroll.as_ref().filter(|(lines, _)| lines.contains(&line)) else {
            return point;
        };
        let line = (lines.start + (line - lines.start + offset) % (lines.end - lines.start)) as i32;
        if self.is_turned() { Point::new(line, point.y) } else { Point::new(point.x, line) }
    }

    pub fn drawn_at(&self, point: Point) -> Rgb888 {
        self.memory.pixels[self.memory.index(self.on_glass(point))]
    }

    fn put(&mut self, point: Point, color: Rgb888) {
        let index = self.memory.index(self.on_glass(point));
        let grey = Rgb888::new(color.r(), color.r(), color.r());
        self.memory.pixels[index] = if self.format == PixelFormat::Gray8 { grey } else { color };
    }

    fn present(&mut self, frame: &Plane) {
        for (point, &color) in Rectangle::new(Point::zero(), frame.size).points().zip(&frame.pixels) {
            self.put(self.before_scrolling(point), color);
        }
    }

    fn rotate(&mut self, rotation: Rotation) {
        let was_turned = self.is_turned();
        (self.orientation.0, self.scroll, self.partial) = (rotation, None, None);
        // This chip needs ML with its axes swapped, and ML turns over what it already shows.
        if self.chip == Chip::Gc9d01 && was_turned != self.is_turned() {
            self.memory.pixels =
                self.memory.pixels.rchunks(self.memory.size.width as usize).flatten().copied().collect();
        }
    }

    /// Follows a call that succeeded.
    pub fn apply(&mut self, op: &Op) {
        let size = self.size();
        match op {
            Op::Draw(drawing) => visit(drawing, size, &mut |point, color| self.put(point, color)),
            Op::Blit(blit) => {
                let stride = blit.stride.unwrap_or(blit.area.size.width);
                visit_area(&blit.area, stride, size, streamed(blit.pixels), &mut |point, color| self.put(point, color));
            }
            Op::Render(scene) => {
                let mut frame = Plane::black(size);
                scene.iter().for_each(|drawing| frame.draw(drawing));
                self.present(&frame);
            }
            Op::Flush(drawings) => {
                let kept = self.frame_buffer.take().filter(|frame| frame.size == size);
                let mut frame = kept.unwrap_or_else(|| Plane::black(size));
                drawings.iter().for_each(|drawing| frame.draw(drawing));
                self.present(&frame);
                self.frame_buffer = Some(frame);
            }
            Op::Rotate(rotation) => self.rotate(*rotation),
            Op::Mirror(mirroring) => (self.orientation.1, self.scroll, self.partial) = (*mirroring, None, None),
            Op::Output(output) => self.output = *output,
            Op::Invert(inversion) => self.inversion = *inversion,
            Op::Idle(idle) => self.idle = *idle,
            Op::Backlight(Backlight::Level(level) | Backlight::FadeTo(level)) => self.backlight = *level,
            Op::Backlight(_) => self.backlight = 0,
            Op::Sleep => self.sleep = Switch::On,
            Op::Wake => self.sleep = Switch::Off,
            Op::Reinit => self.memory = Plane::black(self.memory.size),
            Op::ScrollArea(lines) => (self.scroll, self.partial) = (Some((lines.clone(), 0)), None),
            Op::ScrollTo(to) => {
                let (lines, offset) = self.scroll.as_mut().expect("there is a scroll area");
                *offset = to.rem_euclid(lines.len() as i32) as u32;
            }
            Op::PartialArea(lines) => (self.scroll, self.partial) = (None, Some(lines.clone())),
            Op::NormalMode => (self.scroll, self.partial) = (None, None),
            Op::OpenWindow(_) | Op::Tearing(_) | Op::WaitForTear { .. } | Op::Command(..) | Op::Register(_) => {}
            Op::ReadId | Op::ReadStatus | Op::ReadScanline | Op::ReadPixels(..) => {}
        }
    }

    fn seen_at(&self, point: Point) -> u32 {
        let blanked = self.partial.as_ref().is_some_and(|lines| !lines.contains(&self.line(point)));
        if blanked || self.output == Switch::Off || self.sleep == Switch::On {
            return 0;
        }
        let color = self.drawn_at(self.before_scrolling(point)).into_storage();
        let color = if self.idle == Switch::On { (color >> 7 & 0x01_0101) * 0xFF } else { color };
        if self.inversion == Switch::On { !color & 0xFF_FFFF } else { color }
    }

    /// The first pixel of glass that is not as it should be.
    pub fn difference(&self, picture: &Picture) -> Option<String> {
        assert_eq!(picture.size(), self.memory.size);
        let mask = visible_bits(self.format).into_storage();
        Rectangle::new(Point::zero(), self.size()).points().find_map(|point| {
            let (seen, expected) = (picture.pixel(self.on_glass(point))?.into_storage(), self.seen_at(point));
            ((seen ^ expected) & mask != 0).then(|| format!("({point}) shows {seen:06X}, not {expected:06X}"))
        })
    }
}
