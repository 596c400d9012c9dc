//! Compiles what is reached of each crate on its own, in its own edition, as Cargo would. Nothing
//! reached needs a build script or a procedural macro, so none runs.

use std::collections::BTreeMap;
use std::ffi::OsString;

use super::{Compiler, Report};
use crate::model::{CrateId, Form, Program, SOLUTION};
use crate::stages::emit::{self, Text};
use crate::stages::reach::Reach;
use crate::support::error::Result;

pub struct Compiled {
    pub text: Text,
    pub report: Report,
}

pub struct Separately<'a> {
    compiler: &'a Compiler,
    program: &'a Program,
    reach: &'a Reach,
    flags: &'a [OsString],
    /// `None` if a crate that it uses cannot be had.
    done: BTreeMap<CrateId, Option<Compiled>>,
}

impl<'a> Separately<'a> {
    pub fn new(
        compiler: &'a Compiler,
        program: &'a Program,
        reach: &'a Reach,
        flags: &'a [OsString],
    ) -> Self {
        Self { compiler, program, reach, flags, done: BTreeMap::new() }
    }

    pub fn compile(&mut self, krate: CrateId) -> Result<Option<&Compiled>> {
        // Loose libraries can use each other in a cycle, which this entry cuts.
        if let std::collections::btree_map::Entry::Vacant(entry) = self.done.entry(krate) {
            entry.insert(None);
            let compiled = self.compile_anew(krate)?;
            self.done.insert(krate, compiled);
        }
        Ok(self.done[&krate].as_ref())
    }

    /// Whether each crate compiled or one was rejected; `None` if some could not be tried.
    pub fn verdict(mut self) -> Result<Option<bool>> {
        let passed = self.compile(SOLUTION)?.map(|compiled| compiled.report.passed);
        let any_rejected = self.done.values().flatten().any(|compiled| !compiled.report.passed);
        Ok(passed.or(any_rejected.then_some(false)))
    }

    fn compile_anew(&mut self, krate: CrateId) -> Result<Option<Compiled>> {
        let (program, folder) = (self.program, self.compiler.folder.display());
        let own_name = |krate: CrateId| format!("crate{}", krate.index());
        let kind = if krate == SOLUTION { "bin" } else { "lib" };
        let mut flags = vec![
            "--emit=metadata".to_owned(),
            "--cap-lints=warn".into(),
            format!("--crate-type={kind}"),
            format!("--crate-name={}", own_name(krate)),
            format!("-Ldependency={folder}"),
        ];
        for (name, &other) in &program.crates[krate].dependencies {
            if !self.reach.uses.contains(&(krate, other)) {
                continue;
            }
            if program.crates[other].form == Form::Excluded {
                // Its flag has its own name only.
                if self.compiler.judge_crates.is_none() || *name != program.crates[other].name {
                    return Ok(None);
                }
                continue;
            }
            if !self.compile(other)?.is_some_and(|below| below.report.passed) {
                return Ok(None);
            }
            flags.push(format!("--extern={name}={folder}/lib{}.rmeta", own_name(other)));
        }
        let flags: Vec<OsString> =
            flags.into_iter().map(Into::into).chain(self.flags.iter().cloned()).collect();
        let text = emit::separate(program, self.reach, krate);
        let report = self.compiler.run(&text, program.crates[krate].edition, &flags)?;
        Ok(Some(Compiled { text, report }))
    }
}
