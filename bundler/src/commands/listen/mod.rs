//! `bundler listen`: turns the problems that the browser sends into solutions and samples.

mod message;
mod naming;
mod server;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;

use self::message::{Message, Sample};
use self::server::Server;
use super::opts::ListenOpts;
use crate::contest::{Config, Contest, Problem};
use crate::pipeline::judge::Judge;
use crate::support::error::{Error, Result, harmless, note, tell, warn};
use crate::support::output;
use crate::support::source::{canonical, has_extension, read_text, shown};

/// A problem of a contest that is this much later than the one before is taken for lost.
const BATCH_PATIENCE: Duration = Duration::from_secs(10);

pub fn listen(options: &ListenOpts) -> Result<()> {
    let (config, template) = (Config::load()?, options.template.as_deref());
    config.warn_of_unknown_keys()?;
    config.template(config.judge, template, "main")?;
    let root = match &options.folder {
        Some(folder) => folder.clone(),
        None => Contest::here()?.map_or(PathBuf::from("."), |contest| contest.root().into()),
    };
    config.dependencies(config.judge, &root)?;
    let server = Server::bind(options.port)?;
    Contest::create(&root)?.review_settings(None)?;
    let port = server.port;
    let messages =
        server.start().map_err(|cause| Error::Failed(format!("cannot listen: {cause}")))?;
    let folder = canonical(&root);
    let folder = folder.file_name().unwrap_or(folder.as_os_str()).display();
    tell(&format!("listening on port {port} for problems to put in {folder}; Ctrl-C stops"));
    // For each click, how many problems came and how many it has.
    let mut batches = BTreeMap::<String, (usize, usize)>::new();
    loop {
        match messages.recv_timeout(BATCH_PATIENCE) {
            Ok(message) => {
                if let Some(batch) = &message.batch {
                    batches.entry(batch.id.clone()).or_insert((0, batch.size)).0 += 1;
                }
                store(&root, &message, template).unwrap_or_else(|fault| fault.report());
            }
            Err(RecvTimeoutError::Timeout) => {
                for (came, size) in std::mem::take(&mut batches).into_values().filter(|b| b.0 < b.1)
                {
                    warn(&format!("only {came} of {size} problems came; click again for the rest"));
                }
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Error::Failed("the listener stopped".into()));
            }
        }
    }
}

fn store(root: &Path, message: &Message, template: Option<&Path>) -> Result<()> {
    // Since the last round, the folder may have been moved away, and the settings edited.
    let (contest, config) = (&Contest::create(root)?, Config::load()?);
    let mut problem = message.problem();
    // Those of an interactive problem are a dialogue, which cannot be replayed.
    let samples = if problem.interactive { &[] } else { &message.tests[..] };
    let name = name_for(contest, &problem, samples);
    let stored_judge = contest.judge_of(&name).ok().flatten();
    if problem.judge.is_none() && stored_judge.is_none() {
        problem.judge = config.judge.map(|judge| judge.name.into());
    }
    let own_judge = problem.judge.as_deref().and_then(Judge::named);
    let template = config.template(own_judge.or(stored_judge), template, message.template())?;
    match config.dependencies(own_judge.or(stored_judge), root) {
        Ok(dependencies) => contest.add_dependencies(&dependencies)?,
        // The browser will not send the problem again, so it is stored all the same.
        Err(fault) => fault.report(),
    }
    if let Some(judge) = own_judge
        && !contest.has_judge()?
    {
        contest.adopt_edition(judge)?;
    }
    let before = contest.problem(&name)?;
    contest.store_problem(&name, &problem)?;
    let problem = contest.problem(&name)?.unwrap_or(problem);
    for sample in samples {
        add_sample(&contest.cases_folder(&name), sample)?;
    }
    let file = match contest.add_solution(&name, &template)? {
        Some(file) => format!("created {}", shown(&file)),
        None => format!("kept the solution {name}"),
    };
    let title = harmless(&message.name[..message.name.floor_char_boundary(80)]);
    tell(&format!("{file}: {title} ({})", summary(&problem, samples.len())));
    if let Some(old) = before.map(|before| limits(&before)).filter(|old| *old != limits(&problem))
        && !old.is_empty()
    {
        note(&format!("these limits of {name} replace the stored ones ({})", old.join(", ")));
    }
    for (stream, file) in [("input", &problem.input_file), ("output", &problem.output_file)] {
        file.as_ref().inspect(|file| warn(&format!("{name}: the {stream} is the file {file:?}")));
    }
    if problem.interactive {
        note(&format!("to test {name}, write the judge's side and pass it as --interactor"));
    }
    Ok(())
}

/// The problem's name from an earlier click, or else the first that no other problem has. A
/// solution that the user made under that name is taken to be for it.
fn name_for(contest: &Contest, problem: &Problem, samples: &[Sample]) -> String {
    let has_samples = |name: &str| {
        let is_stored = |sample: &Sample| {
            let input = stored_input(&contest.cases_folder(name), sample);
            input.is_some_and(|input| holds(&input.with_extension("out"), &sample.output))
        };
        !samples.is_empty() && samples.iter().all(is_stored)
    };
    let mut known = contest.problems().into_iter();
    if let Some((name, _)) = known.find(|(name, old)| old.is_same_as(problem, || has_samples(name)))
    {
        return name;
    }
    let names = naming::candidates(&problem.title);
    let mut names =
        names.map(|name| contest.solution(&name).map_or(name, |(spelling, _)| spelling));
    let is_free = |stored: Option<Problem>| stored.is_none_or(|old| old.is_anonymous());
    names.find(|name| contest.problem(name).is_ok_and(is_free)).unwrap_or_default()
}

fn holds(path: &Path, text: &str) -> bool {
    read_text(path).is_ok_and(|old| old == text.replace("\r\n", "\n"))
}

fn stored_input(folder: &Path, sample: &Sample) -> Option<PathBuf> {
    let mut files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    files.find(|file| has_extension(file, "in") && holds(file, &sample.input))
}

/// Under a free name, unless a case with this input is there.
fn add_sample(folder: &Path, sample: &Sample) -> Result<()> {
    if let Some(input) = stored_input(folder, sample) {
        let expected = input.with_extension("out");
        if !output::create(&expected, &sample.output)? && !holds(&expected, &sample.output) {
            warn(&format!("{} differs from the problem's sample, and is kept", shown(&expected)));
        }
        return Ok(());
    }
    let paths = |number: usize| {
        ["in", "out", "ans"].map(|kind| folder.join(format!("sample-{number}.{kind}")))
    };
    let is_free = |paths: &[PathBuf; 3]| paths.iter().all(|path| path.symlink_metadata().is_err());
    let [input, expected, _] = (1..).map(paths).find(is_free).unwrap_or_default();
    output::create(&expected, &sample.output)?;
    output::create(&input, &sample.input).map(drop)
}

fn summary(problem: &Problem, samples: usize) -> String {
    let samples = match samples {
        _ if problem.interactive => "interactive".into(),
        1 => "1 sample".into(),
        count => format!("{count} samples"),
    };
    let judge = problem.judge.clone().unwrap_or("unknown judge".into());
    [vec![samples], limits(problem), vec![judge]].concat().join(", ")
}

fn limits(problem: &Problem) -> Vec<String> {
    let time = problem.time_limit_ms.map(|ms| format!("{} s", f64::from(ms) / 1000.0));
    time.into_iter().chain(problem.memory_limit_mib.map(|mib| format!("{mib} MiB"))).collect()
}
