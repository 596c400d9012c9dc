//! Where text goes: standard output, or a file that is written whole or not at all.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use tempfile::NamedTempFile;

use crate::support::error::{Error, Result};
use crate::support::source::{canonical, folder_of};

/// A reader that stops early, such as `head`, is no fault.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Failed(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Replaces the file, or the one that it links to, and keeps its permissions.
pub fn replace(path: &Path, text: &str) -> Result<()> {
    let target = canonical(path);
    let write = || match fs::metadata(path) {
        // A device or pipe cannot be swapped for a file.
        Ok(old) if !old.is_file() => fs::write(path, text),
        Ok(old) if old.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        old => {
            let draft = draft(&target, text.as_bytes())?;
            if let Ok(old) = old {
                draft.as_file().set_permissions(old.permissions())?;
            }
            draft.persist(&target).map(drop).map_err(|failure| failure.error)
        }
    };
    write().map_err(Error::io("write", path))
}

/// Creates the file and its folders, or returns false if it exists.
pub fn create(path: &Path, text: impl AsRef<[u8]>) -> Result<bool> {
    if path.symlink_metadata().is_ok() {
        return Ok(false);
    }
    let write = || {
        fs::create_dir_all(folder_of(path))?;
        draft(path, text.as_ref())?.persist_noclobber(path).map_err(|failure| failure.error)
    };
    write().map(|_| true).map_err(Error::io("create", path))
}

/// Writes a file that can be run.
pub fn create_program(path: &Path, code: &[u8]) -> io::Result<()> {
    let mut options = fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o755);
    options.write(true).create_new(true).open(path)?.write_all(code)
}

/// Makes it, and any that are missing above it, for the user alone.
pub fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

fn draft(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    // `File::create_new` gives the usual permissions, where a temporary file's are private.
    let mut draft =
        tempfile::Builder::new().make_in(folder_of(path), |path| fs::File::create_new(path))?;
    draft.write_all(bytes)?;
    Ok(draft)
}
