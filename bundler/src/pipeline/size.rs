//! Makes a bundle fit its judge's limit, by taking layout from the library code, and says what it lost.

use std::collections::BTreeMap;

use super::Bundle;
use super::trade::listed;
use crate::model::SOLUTION_FILE;
use crate::stages::emit::{self, Layout};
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
        use Layout::{Bare, Compact, Minified, Readable};
        let first = if self.settings.minify { Minified } else { Readable };
        for layout in [Readable, Compact, Minified, Bare].into_iter().filter(|&l| l >= first) {
            self.emit_as(layout);
            if self.excess() == 0 {
                break;
            }
        }
    }

    pub(super) fn emit_as(&mut self, layout: Layout) {
        (self.text, self.layout) = (emit::bundle(&self.program, &self.reach, layout), layout);
    }

    /// By how much it is over the limit.
    pub(super) fn excess(&self) -> i128 {
        (-self.room()).max(0)
    }

    /// What is left of the limit, which is negative if it is over.
    pub(super) fn room(&self) -> i128 {
        self.size().map_or(0, |size| size.limit as i128 - size.actual as i128)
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
        let layout = match self.layout {
            Layout::Compact => Some("lost its comments, blank lines and indentation"),
            Layout::Minified if !self.settings.minify => Some("is minified"),
            Layout::Bare if self.has_ntlib() => {
                Some("is minified, and ntlib's panics name its own lines")
            }
            Layout::Bare => Some("is minified"),
            _ => None,
        };
        let taken = match (layout, self.lost_features()) {
            (None, None) => return Ok(()),
            (Some(layout), None) => layout.to_owned(),
            (None, Some(lost)) => format!("is slower without {lost}"),
            (Some(layout), Some(lost)) => format!("{layout}; it is slower without {lost}"),
        };
        if let Some(Size { actual, limit, unit }) = self.size() {
            note(&format!(
                "to fit {limit} {unit}, the library code {taken}; the bundle has {actual}"
            ));
        }
        Ok(())
    }

    /// For `test`, whose times are those of the bundle that would be submitted.
    pub fn tell_of_lost_features(&self) {
        if let Some((lost, Size { limit, unit, .. })) = self.lost_features().zip(self.size()) {
            note(&format!("to fit {limit} {unit}, the bundle is slower without {lost}"));
        }
    }

    fn lost_features(&self) -> Option<String> {
        let list = listed(&self.given_up);
        (!list.is_empty()).then(|| format!("{list} (--keep protects one)"))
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
        let plain = if self.given_up.is_empty() { "" } else { " and without its fast paths" };
        let mut message = format!(
            "even minified{plain}, the bundle has {actual} {unit}, and the limit is {limit}\nlargest modules:"
        );
        for (bytes, file) in largest.into_iter().take(MOST_MODULES_SHOWN) {
            message += &format!("\n{bytes:>9} bytes  {}", shown(&self.program.files[file].path));
        }
        if let Some(obstacle) = &self.pruning_obstacle {
            message += &format!("\nnote: it would lose its unused impls too, but {obstacle}");
        }
        Err(Error::Failed(message).with_help(match &self.settings.keep[..] {
            [] => "use less of these, or --exclude a crate that the judge has".into(),
            kept => format!("use less of these, or do not keep {}", kept.join(", ")),
        }))
    }
}
