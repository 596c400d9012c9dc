//! `bundler bundle`: hands over the submission.

use super::clipboard;
use super::opts::BundleOpts;
use crate::pipeline::Bundle;
use crate::support::error::Result;
use crate::support::output;

pub fn bundle(options: BundleOpts) -> Result<()> {
    let bundle = Bundle::new(&options.file.unwrap_or_default(), &options.bundling.settings())?;
    options.output.iter().try_for_each(|path| bundle.check_destination(path))?;
    bundle.check_size()?;
    if options.check {
        bundle.compile(output::scratch_folder()?.path(), false)?;
    }
    let code = &bundle.text.code;
    match options.output {
        Some(path) => output::replace(&path, code)?,
        None if !options.copy => output::print(code)?,
        None => {}
    }
    if options.copy { clipboard::copy(code) } else { Ok(()) }
}
