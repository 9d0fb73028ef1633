//! Makes the screens' pictures, and compiles the screens.
//!
//! Slint cannot draw a slanted line, or turn a picture, when it renders a line at a time. So each line that a screen
//! shows is an SVG file here, which Slint's compiler turns into an alpha map in flash.

#[allow(dead_code)]
#[path = "../../cortex-m0/src/scenes.rs"]
mod scenes;

/// The scenes refer to this, but none of them is run here.
mod probe {
    pub fn timed(_name: &str, _work: impl FnOnce()) {}
}

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb888, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};
use scenes::{PHOTO, polar};
use slint_build::{CompilerConfiguration, EmbedResourcesKind};
use std::path::{Path, PathBuf};
use std::{env, fs, io::Cursor};

struct Stroke {
    from: Point,
    to: Point,
    width: i32,
}

fn spoke(step: i32, inner: i32, outer: i32, width: i32) -> Stroke {
    Stroke { from: polar(step, inner), to: polar(step, outer), width }
}

/// Slint's compiler has cargo watch these files, so writing one needlessly would make every build start again.
fn write_if_changed(path: &Path, bytes: &[u8]) {
    if !fs::read(path).is_ok_and(|old| old == bytes) {
        fs::write(path, bytes).expect("the build folder is writable");
    }
}

/// Writes picture files, and returns Slint expressions that refer to them.
struct Files {
    folder: PathBuf,
    count: usize,
}

impl Files {
    fn add(&mut self, extension: &str, bytes: &[u8]) -> String {
        self.count += 1;
        let name = format!("{}.{extension}", self.count);
        write_if_changed(&self.folder.join(&name), bytes);
        format!("@image-url(\"{name}\")")
    }

    /// The `index`th square picture of this size in the photo's bytes, as an `image`.
    fn picture(&mut self, index: u32, side: u32) -> String {
        let picture = image::RgbImage::from_fn(side, side, |x, y| {
            let at = 2 * ((index * side + y) * side + x) as usize;
            let color = Rgb888::from(Rgb565::from(RawU16::new(u16::from_be_bytes([PHOTO[at], PHOTO[at + 1]]))));
            image::Rgb([color.r(), color.g(), color.b()])
        });
        let mut png = Cursor::new(Vec::new());
        picture.write_to(&mut png, image::ImageFormat::Png).expect("memory takes any picture");
        self.add("png", png.get_ref())
    }

    /// Lines of one colour, as a `Sprite` that is just large enough for them. `ends` is an SVG line cap.
    fn lines(&mut self, strokes: &[Stroke], color: &str, ends: &str) -> String {
        let boxes = strokes.iter().map(|line| Rectangle::with_corners(line.from, line.to).offset(line.width / 2 + 1));
        let corners = boxes.map(|area| (area.top_left, area.top_left + area.size));
        let (start, end) = corners.reduce(|a, b| (a.0.component_min(b.0), a.1.component_max(b.1))).expect("a line");
        let (Point { x, y }, Point { x: width, y: height }) = (start, end - start);
        let paths = strokes.iter().map(|Stroke { from, to, width }| {
            format!(r#"<path d="M{} {}L{} {}" stroke-width="{width}"/>"#, from.x, from.y, to.x, to.y)
        });
        // Slint's compiler panics on a picture that is one pixel wide or high, so the lines are a little off centre.
        let svg = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"
                viewBox="{x} {y} {width} {height}">
            <g transform="translate(0.55 0.55)" stroke="{color}" stroke-linecap="{ends}">{}</g></svg>"#,
            paths.collect::<String>()
        );
        let url = self.add("svg", svg.as_bytes());
        format!("{{ x: {x}px, y: {y}px, source: {url} }}")
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

/// The source of the `Pictures` global. A hand has a picture for each of the frames that are shown.
fn pictures(files: &mut Files) -> String {
    let scale = (-20..=20).map(|step| if step % 5 == 0 { spoke(step, 92, 107, 3) } else { spoke(step, 100, 107, 1) });
    let hours = (0..12).map(|hour| spoke(5 * hour, 85, 98, 3));
    let smooth_face = hours.chain([spoke(50, 0, 55, 7), spoke(9, 0, 85, 5)]);
    let slope = |rise| Stroke { from: Point::zero(), to: Point::new(4, rise), width: 1 };
    let mut hands = |first_step: i32, length, width, color, ends| {
        list((0..=6).map(|frame| files.lines(&[spoke(first_step + frame, 0, length, width)], color, ends)))
    };
    let properties = [
        ("[Sprite]", "dial-seconds", hands(35, 100, 1, "red", "butt")),
        ("[Sprite]", "needles", hands(-4, 88, 3, "orange", "butt")),
        ("[Sprite]", "smooth-seconds", hands(35, 100, 2, "red", "round")),
        ("Sprite", "dial-hour", files.lines(&[spoke(50, 0, 55, 5)], "white", "butt")),
        ("Sprite", "dial-minute", files.lines(&[spoke(9, 0, 85, 3)], "white", "butt")),
        // The gauge is faster with its many ticks in one picture, and the clock with a picture for each line.
        ("Sprite", "scale", files.lines(&scale.collect::<Vec<_>>(), "white", "butt")),
        ("[Sprite]", "smooth-face", list(smooth_face.map(|line| files.lines(&[line], "white", "round")))),
        ("[Sprite]", "slopes", list((-16..=16).map(|rise| files.lines(&[slope(rise)], "yellow", "butt")))),
        ("image", "photo", files.picture(0, 240)),
        ("[image]", "tiles", list((0..13).map(|index| files.picture(index, 24)))),
        ("[image]", "sprites", list((40..46).map(|index| files.picture(index, 16)))),
    ];
    let properties = properties.map(|(kind, name, value)| format!("out property <{kind}> {name}: {value};\n")).concat();
    format!("export struct Sprite {{ x: length, y: length, source: image }}\nexport global Pictures {{\n{properties}}}")
}

fn main() {
    println!("cargo::rustc-link-search={}/../cortex-m0", env!("CARGO_MANIFEST_DIR"));
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    let library = folder.join("pictures.slint");
    write_if_changed(&library, pictures(&mut Files { folder, count: 0 }).as_bytes());
    let configuration = CompilerConfiguration::new()
        .embed_resources(EmbedResourcesKind::EmbedForSoftwareRenderer)
        .with_library_paths([("pictures".into(), library)].into());
    slint_build::compile_with_config("slint/screens.slint", configuration).expect("the screens compile");
}
