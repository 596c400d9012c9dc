//! `bundler new`: makes a contest folder, or adds problems to one.

use super::opts::NewOpts;
use crate::contest::{Config, Contest, check_name};
use crate::pipeline::judge::Judge;
use crate::support::error::{Result, tell, warn};
use crate::support::source::shown;

pub fn new(options: &NewOpts) -> Result<()> {
    let config = Config::load()?;
    config.warn_of_unknown_keys()?;
    let old = Contest::at(&options.folder)?;
    let has_judge = old.as_ref().map(Contest::has_judge).transpose()? == Some(true);
    let new_judge = options.judge.or(config.judge.filter(|_| !has_judge));
    // A judge that the folder misspells is reported by the commands that need it.
    let judge = new_judge.or_else(|| old.as_ref()?.judge().ok()?);
    let template = config.template(judge, options.template.as_deref(), "main")?;
    let dependencies = config.dependencies(judge, &options.folder)?;
    let mut names: Vec<&str> =
        options.problems.iter().map(|name| name.strip_suffix(".rs").unwrap_or(name)).collect();
    names.iter().try_for_each(|name| check_name(name))?;
    if names.is_empty() && old.is_none() {
        names.push("a");
    }

    let contest = Contest::create(&options.folder)?;
    contest.review_settings(None)?;
    new_judge.into_iter().try_for_each(|judge| adopt(&contest, judge))?;
    contest.add_dependencies(&dependencies)?;
    for name in names {
        match contest.add_solution(name, &template)? {
            Some(path) => tell(&format!("created {}", shown(&path))),
            None => warn(&format!("problem {name} exists, and is left as it is")),
        }
    }
    Ok(())
}

fn adopt(contest: &Contest, judge: Judge) -> Result<()> {
    contest.set_judge(judge)?;
    contest.adopt_edition(judge)?;
    tell(&format!("the folder's judge is {}", judge.name));
    for (name, problem) in contest.problems() {
        if let Some(own) = problem.judge.filter(|own| own != judge.name) {
            warn(&format!("problem {name} keeps its own judge, {own}"));
        }
    }
    Ok(())
}
