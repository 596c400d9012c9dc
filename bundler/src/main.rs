//! The `bundler` command.

fn main() -> std::process::ExitCode {
    ntlib_bundler::run(std::env::args_os())
}
