//! `bundler bundle`: hands over the submission.

use super::clipboard;
use super::opts::BundleOpts;
use crate::pipeline::Bundle;
use crate::stages::check::Goal;
use crate::support::error::Result;
use crate::support::output;

pub fn bundle(options: BundleOpts) -> Result<()> {
    let mut bundle = Bundle::new(&options.file.unwrap_or_default(), &options.bundling.settings())?;
    options.output.iter().try_for_each(|path| bundle.check_destination(path))?;
    bundle.check_size()?;
    if options.check {
        bundle.build(output::scratch_folder()?.path(), Goal::Unoptimised)?;
    } else if options.no_check {
        bundle.skip_check();
    } else {
        bundle.check_if_in_doubt()?;
    }
    // A check may rewrite the text.
    bundle.check_size()?;
    let code = &bundle.text.code;
    match options.output {
        Some(path) => output::replace(&path, code)?,
        None if !options.copy => output::print(code)?,
        None => {}
    }
    if options.copy { clipboard::copy(code) } else { Ok(()) }
}
