//! kolibri-embedded-gui, an immediate-mode toolkit.

use crate::support::{Outcome, shows, start};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use kolibri_embedded_gui::ui::{Interaction, Ui};
use kolibri_embedded_gui::{button::Button, checkbox::Checkbox, label::Label};
use kolibri_embedded_gui::{smartstate::SmartstateProvider, style::medsize_rgb565_style};
use tft_panel::sim::Picture;
use tft_panel::{Display, Error, Renderer, interface::Interface};

#[derive(Clone, Copy, Default)]
struct App {
    cups: u32,
    milk: bool,
}

fn widgets(ui: &mut Ui<impl DrawTarget<Color = Rgb565>, Rgb565>, app: &mut App, cache: &mut SmartstateProvider) {
    if ui.add(Button::new("One more cup").smartstate(cache.nxt())).clicked() {
        app.cups += 1;
    }
    ui.add_horizontal(Checkbox::new(&mut app.milk).smartstate(cache.nxt()));
    ui.add(Label::new("Milk").smartstate(cache.nxt()));
}

fn frame<IF: Interface>(
    display: &mut Display<IF>,
    renderer: &mut Renderer,
    before: App,
    touch: Interaction,
) -> Result<App, Error<IF::Error>> {
    let mut after = before;
    display.render(renderer, |canvas| {
        // Every pass starts from the same state, and with nothing cached.
        after = before;
        let mut ui = Ui::new_fullscreen(canvas, medsize_rgb565_style());
        ui.interact(touch);
        ui.clear_background().ok();
        widgets(&mut ui, &mut after, &mut SmartstateProvider::new());
        Ok(())
    })?;
    Ok(after)
}

const BUTTON: Point = Point::new(20, 12);
const CHECKBOX: Point = Point::new(10, 44);
const TOUCHES: [Interaction; 7] = [
    Interaction::None,
    Interaction::Click(BUTTON),
    Interaction::Release(BUTTON),
    Interaction::Click(CHECKBOX),
    Interaction::Release(CHECKBOX),
    Interaction::None,
    Interaction::None,
];

/// What kolibri shows after each touch when it is used as its own manual says: straight on the display, with a cache.
fn drawn_directly() -> [Picture; TOUCHES.len()] {
    let (sim, mut display) = start();
    let (mut app, mut cache) = (App::default(), SmartstateProvider::new());
    Ui::new_fullscreen(&mut display, medsize_rgb565_style()).clear_background().unwrap();
    TOUCHES.map(|touch| {
        let mut ui = Ui::new_fullscreen(&mut display, medsize_rgb565_style());
        ui.interact(touch);
        cache.restart_counter();
        widgets(&mut ui, &mut app, &mut cache);
        sim.picture()
    })
}

#[test]
fn a_click_counts_once_and_every_widget_stays() -> Outcome {
    let (sim, mut display) = start();
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let mut app = App::default();
    for (touch, expected) in TOUCHES.into_iter().zip(drawn_directly()) {
        sim.clear_traffic();
        app = frame(&mut display, &mut renderer, app, touch)?;
        assert_eq!(sim.picture().difference(&expected), None, "after {touch:?}");
    }
    assert_eq!((app.cups, app.milk), (1, true));
    assert_eq!(sim.traffic().bytes, 0, "a frame like the last sends nothing");
    Ok(())
}

#[test]
fn with_state_kept_across_passes_a_click_counts_again_and_widgets_vanish() -> Outcome {
    let (sim, mut display) = start();
    let mut memory = [0; 10 * 1024];
    let mut renderer = Renderer::new(&mut memory);
    let (mut app, mut cache) = (App::default(), SmartstateProvider::new());
    for &touch in &TOUCHES[..3] {
        display.render(&mut renderer, |canvas| {
            let mut ui = Ui::new_fullscreen(canvas, medsize_rgb565_style());
            ui.interact(touch);
            ui.clear_background().ok();
            cache.restart_counter();
            widgets(&mut ui, &mut app, &mut cache);
            Ok(())
        })?;
    }
    assert!(app.cups > 1);
    assert!(shows(&sim, |_| medsize_rgb565_style().background_color));
    Ok(())
}
