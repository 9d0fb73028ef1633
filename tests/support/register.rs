//! A typed vendor register as a value, which sets itself on a blocking or an async display.

use super::driver::Call;
use super::hardware::Line;
use super::{AnyInterface, Failure};
use std::{any::Any, fmt};
use tft_panel::{AsyncDisplay, Display, Error, model::Register};

pub trait AnyRegister {
    /// The display has a reset pin, RGB565 and the default buffer, since each register is compiled for each display.
    fn set<'a>(&'a self, display: &'a mut dyn Any) -> Call<'a, Result<(), Error<Failure>>>;
    fn name(&self) -> &'static str;
}

impl<R: Register> AnyRegister for R {
    fn set<'a>(&'a self, display: &'a mut dyn Any) -> Call<'a, Result<(), Error<Failure>>> {
        Box::pin(async move {
            match display.downcast_mut::<Display<AnyInterface, Line>>() {
                Some(display) => display.set_register(self),
                None => display.downcast_mut::<AsyncDisplay<AnyInterface, Line>>().unwrap().set_register(self).await,
            }
        })
    }

    fn name(&self) -> &'static str {
        std::any::type_name::<R>()
    }
}

impl fmt::Debug for dyn AnyRegister {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
