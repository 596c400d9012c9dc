//! The tests of all vector code again, on a copy of the library that detects no processor feature.

#![allow(dead_code, unused_imports, unused_macros)]

macro_rules! is_x86_feature_detected {
    ($feature:tt) => {
        $feature.is_empty()
    };
}

#[path = "../src/lib.rs"]
mod ntlib;

#[path = "all/convolution.rs"]
mod convolution;
#[path = "all/io.rs"]
mod io;
#[path = "all/matrices.rs"]
mod matrices;
#[path = "all/support.rs"]
mod support;
