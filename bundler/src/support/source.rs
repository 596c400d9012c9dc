//! Source files as people save them, and places within them.

use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::support::consulted;
use crate::support::error::{Error, Located, Result};

pub const MAX_FILE_BYTES: u64 = 16 << 20;

pub fn error_in(path: &Path, text: Rc<str>, start: usize, end: usize, message: String) -> Error {
    let start = text.floor_char_boundary(start);
    let range = start..text.floor_char_boundary(end).max(start);
    Error::Located(Box::new(Located {
        message,
        file: shown(path),
        text,
        range,
        notes: Vec::new(),
        help: None,
    }))
}

/// The path as a user would type it here.
pub fn shown(path: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(here).unwrap_or(path).display().to_string()
}

pub fn canonical(path: &Path) -> PathBuf {
    let full = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    full.to_str().and_then(without_verbatim_prefix).map_or(full, PathBuf::from)
}

/// Windows marks a resolved path with `\\?\`, which Cargo rejects and people do not type. `std` adds
/// it back where a long path needs it.
fn without_verbatim_prefix(path: &str) -> Option<String> {
    let rest = path.strip_prefix(r"\\?\")?;
    match rest.strip_prefix(r"UNC\") {
        Some(share) => Some(format!(r"\\{share}")),
        None => (rest.get(1..3) == Some(r":\")).then(|| rest.into()),
    }
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn stem_of(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own == extension)
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    consulted::note(path);
    let metadata = fs::metadata(path).map_err(Error::io("read", path))?;
    let cause = if !metadata.is_file() {
        "it is not a regular file".to_owned()
    } else if metadata.len() > MAX_FILE_BYTES {
        format!("it is larger than the limit of {} MiB", MAX_FILE_BYTES >> 20)
    } else {
        return fs::read(path).map_err(Error::io("read", path));
    };
    Err(Error::Io { action: "read", path: path.to_owned(), cause })
}

pub fn read_text(path: &Path) -> Result<String> {
    decode(path, &read_bytes(path)?)
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark, and ends lines with `\n` as rustc does.
pub fn decode(path: &Path, bytes: &[u8]) -> Result<String> {
    let decoded = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err((String::new(), "is UTF-32")),
        [0xFF, 0xFE, rest @ ..] => decode_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => decode_utf16(rest, u16::from_be_bytes),
        [0, ..] | [_, 0, ..] => Err((String::new(), "looks like UTF-16 with no byte-order mark")),
        _ => decode_utf8(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes)),
    };
    let text = decoded.map_err(|(valid, cause)| {
        let (at, message) = (valid.len(), format!("the file's encoding {cause}"));
        error_in(path, format!("{valid}\u{FFFD}").into(), at, at + 3, message)
            .with_help("save the file as UTF-8")
    })?;
    Ok(if text.contains('\n') { text.replace("\r\n", "\n") } else { text.replace('\r', "\n") })
}

/// The text, or else its valid start and what is wrong after that.
type Decoded = std::result::Result<String, (String, &'static str)>;

fn decode_utf8(bytes: &[u8]) -> Decoded {
    std::str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
        let valid = String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned();
        (valid, "is not UTF-8; it may be a legacy code page such as Windows-1252, GBK or Shift JIS")
    })
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Decoded {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::new();
    for character in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
        match character {
            Ok(character) => text.push(character),
            Err(_) => return Err((text, "is UTF-16 with a broken character")),
        }
    }
    if odd_byte.is_empty() { Ok(text) } else { Err((text, "is UTF-16 that was cut short")) }
}

#[cfg(test)]
mod tests {
    use super::without_verbatim_prefix as plain;

    #[test]
    fn windows_paths_lose_their_prefix() {
        assert_eq!(plain(r"\\?\C:\round\a.rs").unwrap(), r"C:\round\a.rs");
        assert_eq!(plain(r"\\?\UNC\host\share\a.rs").unwrap(), r"\\host\share\a.rs");
        assert_eq!([plain(r"\\?\Volume{1}\a.rs"), plain("/round/a.rs")], [None, None]);
    }
}
