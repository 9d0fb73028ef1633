//! What the canvas and the frame buffer can do beyond `DrawTarget`.

use super::Offset;
use crate::format::Format;
use crate::pixel::blend::Tint;
use crate::pixel::{Bitmap, MaskedBitmap, hash};
use core::{convert::Infallible, hash::Hash, panic::Location};
use embedded_graphics_core::prelude::{DrawTarget, Point};
use embedded_graphics_core::primitives::Rectangle;

/// A `DrawTarget` that holds its pixels in memory: a [`Canvas`](crate::Canvas) or a [`FrameBuffer`](crate::FrameBuffer).
/// A scene gives the same picture on both. Sealed.
///
/// ```
/// use core::convert::Infallible;
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use tft_panel::{Bitmap, Surface};
/// # static PHOTO: [u8; 240 * 240 * 2] = [0; 240 * 240 * 2];
///
/// const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(240, 240));
/// const GAUGE: Rectangle = Rectangle::new(Point::new(70, 180), Size::new(100, 8));
///
/// fn scene(surface: &mut impl Surface<Color = Rgb565>, percent: u32) -> Result<(), Infallible> {
///     surface.part(&SCREEN, (), |surface| surface.bitmap(&Bitmap::new(&PHOTO, 240), Point::zero()))?;
///     surface.part(&GAUGE, percent, |surface| {
///         surface.clear(Rgb565::BLACK)?;
///         surface.fill_solid(&GAUGE.resized_width(percent, embedded_graphics::geometry::AnchorX::Left), Rgb565::GREEN)
///     })
/// }
/// ```
#[diagnostic::on_unimplemented(
    note = "a surface is the canvas that `Display::render` gives its scene, or a `FrameBuffer`",
    note = "a display or an embedded-graphics adapter cannot be read, so nothing can be blended on it"
)]
pub trait Surface: DrawTarget<Error = Infallible> + Sealed<<Self as DrawTarget>::Color> {
    /// Draws a part of the scene that **is the same whenever `bounds` and `key` are**. A canvas then runs `draw` only
    /// where something has changed within `bounds`. A frame buffer runs it whatever the key.
    ///
    /// The key holds whatever the drawing depends on: a number, a text, a float's `to_bits()`, a tuple of them, or `()`. If it
    /// omits such a value, the screen keeps showing the old content. Parts that are drawn by different closures or functions,
    /// or from different lines of the program, are told apart whatever their keys. But if one part chooses its drawing at
    /// run time, such as through a function pointer or a `dyn` value, put that choice in the key.
    ///
    /// Drawing is clipped to `bounds`, even `clear`, and coordinates stay those of the screen. Parts nest, and the outer
    /// key must then cover the inner ones.
    #[inline]
    #[track_caller]
    fn part<T>(
        &mut self,
        bounds: &Rectangle,
        key: impl Hash,
        draw: impl FnOnce(&mut Self) -> Result<T, Infallible>,
    ) -> Result<(), Infallible> {
        self.try_part(bounds, key, draw)
    }

    /// As [`part`](Self::part), for drawing that has an error of its own. See [`try_render`](crate::Display::try_render).
    #[inline]
    #[track_caller]
    fn try_part<T, E>(
        &mut self,
        bounds: &Rectangle,
        key: impl Hash,
        draw: impl FnOnce(&mut Self) -> Result<T, E>,
    ) -> Result<(), E> {
        let code = identify(&draw, Location::caller());
        let Some(outer) = self.enter_part(bounds, &|| hash::fold_value(code, &key)) else { return Ok(()) };
        let result = draw(self).map(drop);
        self.leave_part(outer);
        result
    }

    /// Whether anything that is drawn within `area` counts now. If not, the scene may skip that drawing. For something that
    /// seldom changes, a [`part`](Self::part) saves more, since a canvas skips it in the first pass too.
    #[inline]
    fn needs(&self, area: &Rectangle) -> bool {
        self.needed_area(&self.on_screen(area)).is_some()
    }

    /// Draws `bitmap`, and blends it over what is there if it has transparency. Outside a [`part`](Self::part), a canvas
    /// reads all of it in every frame to find what has changed.
    #[inline]
    fn bitmap(&mut self, bitmap: &Bitmap<'_>, top_left: Point) -> Result<(), Infallible> {
        let top_left = self.point_on_screen(top_left);
        if !bitmap.misses(top_left, self.clip()) {
            self.draw_overlay(&bitmap.at(top_left));
        }
        Ok(())
    }

    /// Blends `bitmap` over what is there. `alphas` has a byte for each pixel that it shows, from 0 for transparent to 255
    /// for opaque. If there are too few, it shows the whole rows that they cover. For alphas that belong to the picture,
    /// and are cropped, flipped and scaled with it, see [`Bitmap::alphas`].
    #[inline]
    fn masked_bitmap(&mut self, bitmap: &Bitmap<'_>, alphas: &[u8], top_left: Point) -> Result<(), Infallible> {
        self.draw_overlay(&MaskedBitmap::new(bitmap.at(self.point_on_screen(top_left)), alphas));
        Ok(())
    }

    /// Blends `color` over what is in `area`, with an `alpha` from 0 for clear to 255 for opaque.
    #[inline]
    fn fill_translucent(&mut self, area: &Rectangle, color: Self::Color, alpha: u8) -> Result<(), Infallible> {
        self.draw_overlay(&Tint { rectangle: self.on_screen(area), pixel: Self::WireFormat::encode(color), alpha });
        Ok(())
    }

    /// Returns a surface that moves everything drawn on it by `offset`, so that one function can draw a widget in several
    /// places. See [`Offset`].
    #[inline]
    fn offset(&mut self, offset: Point) -> Offset<'_, Self>
    where
        Self: Sized,
    {
        Offset::new(self, offset)
    }
}

/// Tells the code that draws one part from that of another. It is a constant in an optimised build.
#[inline(always)]
fn identify<Draw>(_draw: &Draw, call: &Location<'_>) -> u32 {
    hash::fold(hash::of(&typeid::of::<Draw>()), call.line() << 8 ^ call.column())
}

pub(crate) use sealed::Sealed;

mod sealed {
    use crate::format::Format;
    use crate::geometry::Area;
    use crate::pixel::Overlay;
    use embedded_graphics_core::{geometry::Point, primitives::Rectangle};

    pub trait Sealed<Color> {
        type WireFormat: Format<Color = Color>;

        /// If the part has to be drawn, clips drawing to `bounds` and returns the clip that was in force.
        fn enter_part(&mut self, bounds: &Rectangle, key: &dyn Fn() -> u32) -> Option<Area>;

        fn leave_part(&mut self, outer: Area);

        /// Where on the screen this surface's (0, 0) is. The methods below take coordinates of the screen, so each drawing
        /// call adds this to its own first.
        #[inline(always)]
        fn origin(&self) -> Point {
            Point::zero()
        }

        #[inline(always)]
        fn point_on_screen(&self, point: Point) -> Point {
            crate::frames::offset::moved(point, self.origin())
        }

        #[inline(always)]
        fn on_screen(&self, rectangle: &Rectangle) -> Rectangle {
            Rectangle::new(self.point_on_screen(rectangle.top_left), rectangle.size)
        }

        /// Nothing that is drawn outside this can count.
        fn clip(&self) -> &Area;

        /// The part of `bounds` within the clip, unless nothing drawn there can count.
        fn needed_area(&self, bounds: &Rectangle) -> Option<Area>;

        fn draw_overlay(&mut self, overlay: &dyn Overlay<Self::WireFormat>);
    }
}
