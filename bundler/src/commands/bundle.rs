//! `bundler bundle`: hands over the submission.

use super::clipboard;
use super::opts::BundleOpts;
use super::solution::Solution;
use crate::pipeline::Bundle;
use crate::support::error::Result;
use crate::support::output;

pub fn bundle(options: BundleOpts) -> Result<()> {
    let solution = Solution::find(options.file.as_deref(), &[])?;
    if options.remember {
        solution.remember_features(&options.bundling.settings())?;
    }
    let mut bundle = Bundle::new(&solution.file, &solution.settings(options.bundling.settings())?)?;
    options.output.iter().try_for_each(|path| bundle.check_destination(path))?;
    bundle.check_size()?;
    if options.check {
        bundle.check()?;
    } else if options.no_check {
        bundle.skip_check();
    } else {
        bundle.check_quickly()?;
    }
    bundle.confirm_size()?;
    let code = &bundle.text.code;
    match options.output {
        Some(path) => output::replace(&path, code)?,
        None if !options.copy => output::print(code)?,
        None => {}
    }
    if options.copy { clipboard::copy(code) } else { Ok(()) }
}
