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
