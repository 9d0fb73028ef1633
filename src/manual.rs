//! The pages of `docs/` as modules, which exist only in the documentation. `build.rs` adapts their links and pictures.

macro_rules! pages {
    ($($page:ident),* $(,)?) => {$(
        #[doc = include_str!(concat!(env!("OUT_DIR"), "/", stringify!($page), ".md"))]
        pub mod $page {}
    )*};
}

/// The manual's guides, each for one task. Begin with [Getting started](crate::guide::getting_started).
///
/// These modules hold only documentation.
pub mod guide {
    pages! {
        animation,
        find_your_panel,
        from_mipidsi,
        getting_started,
        go_faster,
        init_sequences,
        pictures,
        recipes,
        simulator,
        smooth,
        text,
        troubleshooting,
    }
}

/// The manual's reference tables: chips, buses, commands and benchmarks.
///
/// These modules hold only documentation.
pub mod reference {
    pages! { benchmarks, buses, chips, commands }
}
