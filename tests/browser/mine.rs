//! A user's library, whose docs and code would do harm as HTML.

/// Not a set at all: <img src=x onerror=alert(1)> ![a](https://example.invalid/a.png)
#[doc(alias = "union_find")]
pub struct Dsu;

impl Dsu {
    pub fn new() -> Self {
        Dsu
    }

    pub fn text(&self) -> &str {
        "</script>
{{data}}"
    }
}

#[doc(hidden)]
pub struct One;

impl One {
    pub fn get(&self) -> u8 {
        1
    }
}

#[macro_export]
macro_rules! define_one {
    () => {
        $crate::One
    };
}

#[macro_export]
macro_rules! never_picked {
    () => {};
}
