//! What the build put into the binary: `LIBRARY` and `TEMPLATES` as (file name, text) pairs, and
//! the `HOST` target.

include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

pub fn find(files: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    files.iter().find(|file| file.0 == name).map(|file| file.1)
}
