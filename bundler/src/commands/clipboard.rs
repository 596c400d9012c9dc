//! The clipboard, through each system's own tool, which keeps the text after this process ends.

use std::io::{self, Seek, Write};
use std::process::{Command, Stdio};
use std::time::Duration;

use wait_timeout::ChildExt;

use crate::support::error::{Error, Result, tell};

const PATIENCE: Duration = Duration::from_secs(5);

pub fn copy(text: &str) -> Result<()> {
    let is_set = |variable: &str| std::env::var_os(variable).is_some_and(|value| !value.is_empty());
    let tools: [(&[&str], bool); 5] = [
        (&["pbcopy"], true),
        (&["clip.exe"], true),
        (&["wl-copy"], is_set("WAYLAND_DISPLAY")),
        (&["xclip", "-selection", "clipboard"], is_set("DISPLAY")),
        (&["xsel", "--clipboard", "--input"], is_set("DISPLAY")),
    ];
    let mut failures = String::new();
    for (command, _) in tools.into_iter().filter(|(_, applies)| *applies) {
        match feed(command, text) {
            Ok(()) => {
                tell(&format!("copied {} bytes to the clipboard", text.len()));
                return Ok(());
            }
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => failures += &format!("; {}: {error}", command[0]),
        }
    }
    Err(Error::Failed(format!("no clipboard is available{failures}")).with_help(
        "on a Linux desktop, install wl-clipboard (Wayland) or xclip (X11); \
         elsewhere, leave out --copy and send the output to a file",
    ))
}

fn feed(command: &[&str], text: &str) -> io::Result<()> {
    let mut input = tempfile::tempfile()?;
    if command[0] == "clip.exe" && !text.is_ascii() {
        // It guesses the encoding of all else but UTF-16 with a byte-order mark.
        let units = "\u{FEFF}".encode_utf16().chain(text.encode_utf16());
        input.write_all(&units.flat_map(u16::to_le_bytes).collect::<Vec<_>>())?;
    } else {
        input.write_all(text.as_bytes())?;
    }
    input.rewind()?;
    // The tool stays behind to serve the text, and must not hold this process's pipes open.
    let mut tool = Command::new(command[0]);
    tool.args(&command[1..]).stdin(input).stdout(Stdio::null()).stderr(Stdio::null());
    let mut child = tool.env("LC_CTYPE", "UTF-8").spawn()?;
    match child.wait_timeout(PATIENCE)? {
        Some(status) if status.success() => Ok(()),
        Some(status) => Err(io::Error::other(status.to_string())),
        None => child.kill().and(Err(io::ErrorKind::TimedOut.into())),
    }
}
