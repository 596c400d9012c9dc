//! A scratch folder in which tests run the bundler as a user would.

mod background;

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::time::Duration;

use tempfile::TempDir;
use wait_timeout::ChildExt;

pub use self::background::{Background, wait_until};

/// A command that takes longer has hung.
const PATIENCE: Duration = Duration::from_secs(240);

/// The root of the workspace.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the package is in a workspace")
}

/// The binary under test: `BUNDLER` if that is set, or else a fresh build.
pub fn bundler() -> &'static Path {
    static PATH: OnceLock<PathBuf> = OnceLock::new();
    PATH.get_or_init(|| {
        std::env::var_os("BUNDLER").map(PathBuf::from).unwrap_or_else(|| {
            // Naming the workspace keeps the features, and so the build, of `cargo test --workspace`.
            let mut cargo = Command::new(env!("CARGO"));
            cargo.args(["build", "--workspace", "--bin", "bundler", "--message-format=json"]);
            let messages = finish(cargo.current_dir(repository()), "").ok();
            let mut messages = messages.lines().flat_map(serde_json::from_str::<serde_json::Value>);
            let path =
                messages.find_map(|message| message["executable"].as_str().map(PathBuf::from));
            path.expect("cargo built the binary")
        })
    })
}

/// How a command ended.
#[derive(Debug)]
pub struct Outcome {
    /// `None` after a signal.
    pub code: Option<i32>,
    /// Standard output.
    pub out: String,
    /// Standard error.
    pub err: String,
}

impl Outcome {
    /// The output of a command that must have succeeded.
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!(self.code, Some(0), "{}", self.err);
        self.out
    }

    /// Asserts the exit code, and that standard error has all of `words`.
    #[track_caller]
    pub fn ends(self, code: i32, words: &[&str]) -> Self {
        assert_eq!(self.code, Some(code), "{}", self.err);
        words
            .iter()
            .for_each(|word| assert!(self.err.contains(word), "no {word:?} in:\n{}", self.err));
        assert!(code == 0 || self.out.is_empty(), "a failure printed:\n{}", self.out);
        self
    }
}

/// Runs a command on `input`.
pub fn finish(command: &mut Command, input: &str) -> Outcome {
    let streams = Folder::new(&[("in", input)]);
    let create = |name: &str| File::create(streams.path(name)).expect("a scratch file");
    let input = File::open(streams.path("in")).map(Stdio::from).expect("the input");
    let mut child = command
        .stdin(input)
        .stdout(create("out"))
        .stderr(create("err"))
        .spawn()
        .expect("it starts");
    let Some(status) = child.wait_timeout(PATIENCE).expect("it can be waited for") else {
        child.kill().and_then(|()| child.wait()).expect("it can be killed");
        panic!("{command:?} hung");
    };
    Outcome { code: status.code(), out: streams.read("out"), err: streams.read("err") }
}

/// A temporary folder.
pub struct Folder(TempDir);

impl Folder {
    /// With the given files, as (path, text).
    pub fn new(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().expect("a temporary folder"));
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    /// The full path of a file in it.
    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Writes a file, and the folders it needs.
    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().expect("it is in the folder")).expect("a new folder");
        fs::write(path, bytes).expect("a new file");
    }

    /// A file's text.
    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.path(name)).expect(name)).into_owned()
    }

    /// A command that starts here.
    pub fn command(&self, program: impl AsRef<OsStr>, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command
            .args(arguments)
            .current_dir(self.0.path())
            .env("XDG_CACHE_HOME", self.path(".cache"))
            .env("XDG_CONFIG_HOME", self.path(".config"))
            .env_remove("CARGO_TARGET_DIR")
            .env_remove("RUSTFLAGS");
        command
    }

    /// Runs the bundler here.
    pub fn bundler(&self, arguments: &[&str]) -> Outcome {
        finish(&mut self.command(bundler(), arguments), "")
    }

    /// Runs Cargo here.
    pub fn cargo(&self, arguments: &[&str], input: &str) -> Outcome {
        finish(&mut self.command(env!("CARGO"), arguments), input)
    }
}

/// Compiles `code` alone, with warnings denied, and returns what it prints on `input`.
#[track_caller]
pub fn run(code: &str, edition: &str, input: &str) -> String {
    let folder = Folder::new(&[("main.rs", code)]);
    let build =
        finish(&mut folder.command("rustc", &["-Dwarnings", "--edition", edition, "main.rs"]), "");
    assert!(
        build.code == Some(0) && build.err.is_empty(),
        "{}\n{}",
        build.err,
        &code[..code.floor_char_boundary(6000)]
    );
    finish(&mut folder.command(folder.path("main"), &[]), input).ok()
}

/// Says that a check is left out, past the test runner's capture. In CI, that is a failure.
pub fn skipped(check: &str, tool: &str) {
    let message = format!("SKIPPED: the check of {check}, as {tool} is not installed");
    assert!(std::env::var_os("NTLIB_THOROUGH").is_none(), "{message}");
    writeln!(std::io::stderr(), "{message}").expect("standard error is open");
}

/// Maps `work` over `items` on every core.
pub fn in_parallel<T: Sync>(items: &[T], work: impl Fn(&T) + Sync) {
    let workers = std::thread::available_parallelism().map_or(2, usize::from);
    std::thread::scope(|scope| {
        for first in 0..workers {
            let work = &work;
            scope.spawn(move || items.iter().skip(first).step_by(workers).for_each(work));
        }
    });
}
