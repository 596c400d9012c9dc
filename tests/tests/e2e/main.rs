//! End-to-end tests: run the binary, compile what it prints, run that.

mod attributes;
mod build_scripts;
mod classics;
mod command_line;
mod contests;
mod errors;
mod fitting;
mod generated;
mod interactive;
mod judges;
mod layers;
mod library;
mod listening;
mod own_library;
mod prelude;
mod projects;
mod remembering;
mod safety_net;
mod samples;
mod settings;
mod size;
mod snippets;
mod stress;
mod suites;
mod text;
mod verdicts;
