//! `bundler test`: runs the compiled bundle on sample cases.

use std::path::PathBuf;

use super::opts::TestOpts;
use super::session::{Session, remember, sources_of};
use super::solution::Solution;
use super::watch::wait_for_change;
use crate::contest::Contest;
use crate::judging::{Case, Data, Diagnosis, Files, Referee, Suite, Verdict};
use crate::support::consulted;
use crate::support::error::{Error, Result, note, show_progress, tell};
use crate::support::source::shown;

pub fn test(options: &TestOpts) -> Result<()> {
    let helpers = sources_of(options.judging.checker.iter().chain(&options.interactor));
    if options.remember {
        let solution = Solution::find(options.file.as_deref(), &helpers)?;
        if !options.bundling.keep.is_empty() {
            solution.remember_features(&options.bundling.settings())?;
        }
        remember(&solution, &options.judging, options.interactor.as_deref())?;
    }
    if options.watch {
        return test_on_each_save(options, &helpers);
    }
    test_once(options, Solution::find(options.file.as_deref(), &helpers)?)
}

fn test_on_each_save(options: &TestOpts, helpers: &[PathBuf]) -> Result<()> {
    if let Some(given) = &options.file {
        let file = Solution::find(Some(given), helpers)?.file;
        file.metadata().map_err(Error::io("read", &file))?;
    }
    loop {
        let solution = Solution::find(options.file.as_deref(), helpers);
        let file = solution.as_ref().ok().map(|solution| solution.file.clone());
        // Listed anew each time, as a case or a solution may be added.
        let paths = || -> Vec<PathBuf> {
            let cases = file.iter().flat_map(|file| Files::find(file, options.cases.as_deref()));
            let contest = Contest::here().ok().flatten().filter(|_| options.file.is_none());
            let solutions = contest.into_iter().flat_map(|contest| contest.solutions());
            let sources =
                solutions.map(|(_, file)| file).chain(file.iter().chain(helpers).cloned());
            cases.flat_map(|files| files.paths()).chain(sources).collect()
        };
        let consulted = consulted::during(|| {
            paths().iter().for_each(|path| consulted::note(path));
            let outcome = solution.and_then(|solution| test_once(options, solution));
            outcome.unwrap_or_else(|error| error.report());
        });
        tell("waiting for a save; Ctrl-C stops");
        wait_for_change(consulted, paths);
        tell("");
        // The parser keeps every text that it has seen, until it is told that none is in use.
        proc_macro2::extra::invalidate_current_thread_spans();
    }
}

fn test_once(options: &TestOpts, solution: Solution) -> Result<()> {
    let session = Session::new(solution, &options.bundling)?;
    let bundle = session.bundle()?;
    bundle.sources().for_each(|source| consulted::note(&source));
    let files = Files::find(&session.solution.file, options.cases.as_deref())?;
    files.tell_of_omissions();
    let cases = runnable(&session, options, &files)?;
    let mut referee = session.referee(bundle, &options.judging, options.interactor.as_deref())?;
    referee.review(cases.iter().map(|case| &case.terms))?;
    summarise(&run_all(&mut referee, &cases)?)
}

fn runnable(session: &Session, options: &TestOpts, files: &Files) -> Result<Vec<Case>> {
    let Suite { mut cases, terms } = session.suite(files)?;
    let has_interactor = options.interactor.is_some() || session.has_stored_interactor();
    let is_interactive = terms.interactive || cases.iter().any(|case| case.terms.interactive);
    if is_interactive && !has_interactor {
        let fault =
            Error::Failed("this problem is interactive, so its cases need an interactor".into());
        return Err(fault.with_help("write the judge's side, and pass it as --interactor FILE.rs"));
    }
    let place = match &options.cases {
        Some(folder) => format!("in {}", shown(folder)),
        None => format!("beside {}", shown(&session.solution.file)),
    };
    if cases.is_empty() && has_interactor {
        note(&format!("no cases were found {place}, so the interactor gets an empty input"));
        let input = Data::Bytes(Vec::new());
        cases.push(Case { name: "empty input".into(), input, expected: None, terms });
    } else if cases.is_empty() {
        let case = shown(&files.own_folder().join("1"));
        return Err(Error::Failed(format!("no cases were found {place}"))
            .with_help(format!("save one as {case}.in and {case}.out, or pass --cases DIR")));
    }
    Ok(cases)
}

fn run_all(referee: &mut Referee, cases: &[Case]) -> Result<Vec<Verdict>> {
    let (mut verdicts, mut hints) = (Vec::<Verdict>::new(), Vec::new());
    let diagnosis = Diagnosis::default();
    for (i, case) in cases.iter().enumerate() {
        show_progress(&format!("running {} of {}", i + 1, cases.len()));
        let outcome = referee.judge(case).and_then(|mut outcome| {
            diagnosis.explain(referee, case, &mut outcome).map(|()| outcome)
        });
        show_progress("");
        let mut outcome = outcome?;
        // Later failures are brief, so that the first stays on the screen.
        let is_first = !verdicts.iter().any(|verdict| verdict.is_failure());
        outcome.finding.hints.retain(|hint| !hints.contains(hint));
        hints.extend(outcome.finding.hints.iter().cloned());
        outcome.show(&case.name, is_first || outcome.verdict() == Verdict::Ran);
        verdicts.push(outcome.verdict());
    }
    Ok(verdicts)
}

fn summarise(verdicts: &[Verdict]) -> Result<()> {
    let count = |wanted| verdicts.iter().filter(|&&verdict| verdict == wanted).count();
    let (passed, ran) = (count(Verdict::Accepted), count(Verdict::Ran));
    let summary = match (verdicts.len() - ran, ran) {
        (0, _) => format!("{ran} ran with no expected output, so nothing was judged"),
        (judged, 0) => format!("{passed} of {judged} cases passed"),
        (judged, _) => {
            format!("{passed} of {judged} cases passed; {ran} more ran with no expected output")
        }
    };
    if passed + ran < verdicts.len() {
        return Err(Error::Failed(summary));
    }
    tell(&summary);
    Ok(())
}
