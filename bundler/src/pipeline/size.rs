//! Makes a bundle fit its judge's limit, by taking layout from the library code.

use std::collections::BTreeMap;

use super::Bundle;
use crate::model::SOLUTION_FILE;
use crate::stages::emit::{self, Layout};
use crate::stages::reach::without_quick_paths;
use crate::support::error::{Error, Result, note};
use crate::support::source::shown;

const MOST_MODULES_SHOWN: usize = 8;

struct Size {
    actual: usize,
    limit: usize,
    unit: &'static str,
}

impl Bundle {
    /// Writes the text in the first layout that fits, or else in the last.
    pub(super) fn emit(&mut self) {
        use Layout::{Bare, Compact, Minified, Readable, Slow};
        let first = if self.settings.minify { Minified } else { Readable };
        for layout in [Readable, Compact, Minified, Bare, Slow].into_iter().filter(|&l| l >= first)
        {
            self.emit_as(layout);
            if self.size().is_none_or(|size| size.actual <= size.limit) {
                break;
            }
        }
    }

    pub(super) fn emit_as(&mut self, layout: Layout) {
        let prune = !self.settings.no_prune;
        let less = (layout == Layout::Slow).then(|| without_quick_paths(&self.program, prune));
        let reach = less.as_ref().unwrap_or(&self.reach);
        (self.text, self.layout) = (emit::bundle(&self.program, reach, layout), layout);
    }

    /// `None` if there is no limit.
    fn size(&self) -> Option<Size> {
        let limit = self.judge.limit?;
        Some(Size {
            actual: limit.measure(&self.text.code),
            limit: limit.most(),
            unit: limit.unit(),
        })
    }

    /// Says what was done to make it fit. Call it once the text is final, as a check may rewrite it.
    pub fn confirm_size(&self) -> Result<()> {
        self.check_size()?;
        let taken = match self.layout {
            Layout::Compact => "lost its comments, blank lines and indentation",
            Layout::Minified if !self.settings.minify => "is minified",
            Layout::Bare => "is minified, and ntlib's panics name its own lines",
            Layout::Slow => {
                "is minified, ntlib's panics name its own lines, and it reads and prints integers more slowly"
            }
            _ => return Ok(()),
        };
        if let Some(Size { actual, limit, unit }) = self.size() {
            note(&format!(
                "to fit {limit} {unit}, the library code {taken}; the bundle has {actual}"
            ));
        }
        Ok(())
    }

    pub fn check_size(&self) -> Result<()> {
        let Some(Size { actual, limit, unit }) =
            self.size().filter(|size| size.actual > size.limit)
        else {
            return Ok(());
        };
        let own_pieces = self.text.pieces.iter().filter(|piece| piece.1.file == SOLUTION_FILE);
        let own: String = own_pieces.map(|piece| self.program.text(piece.1)).collect();
        if let Some(own) = self.judge.limit.map(|way| way.measure(&own)).filter(|&own| own > limit)
        {
            let file = shown(&self.file);
            let message = format!("{file} alone has {own} {unit}, and the limit is {limit}");
            return Err(Error::Failed(message).with_help(
                "your own lines stay as they are; move pasted code to a module file, which is pruned",
            ));
        }
        let mut sizes = BTreeMap::new();
        for (_, site) in &self.text.pieces {
            *sizes.entry(site.file).or_insert(0) += site.end - site.start;
        }
        let mut largest: Vec<_> = sizes.into_iter().map(|(file, bytes)| (bytes, file)).collect();
        largest.sort_by(|a, b| b.cmp(a));
        let mut message = format!(
            "even minified, the bundle has {actual} {unit}, and the limit is {limit}\nlargest modules:"
        );
        for (bytes, file) in largest.into_iter().take(MOST_MODULES_SHOWN) {
            message += &format!("\n{bytes:>9} bytes  {}", shown(&self.program.files[file].path));
        }
        Err(Error::Failed(message)
            .with_help("use less of these, or --exclude a crate that the judge has"))
    }
}
