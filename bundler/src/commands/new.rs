//! `bundler new`: makes a contest folder, or adds problems to one.

use super::opts::NewOpts;
use crate::contest::{Contest, Template, check_name};
use crate::support::error::{Result, tell, warn};
use crate::support::source::shown;

pub fn new(options: &NewOpts) -> Result<()> {
    let template = Template::find(&options.template)?;
    let mut names: Vec<&str> =
        options.problems.iter().map(|name| name.strip_suffix(".rs").unwrap_or(name)).collect();
    names.iter().try_for_each(|name| check_name(name))?;
    if names.is_empty() && !options.folder.join("Cargo.toml").exists() {
        names.push("a");
    }
    let contest = Contest::create(&options.folder)?;
    contest.review_settings(None)?;
    if let Some(judge) = options.judge {
        contest.set_judge(judge)?;
        contest.adopt_edition(judge)?;
        tell(&format!("the folder's judge is {}", judge.name));
        for (name, problem) in contest.problems() {
            if let Some(own) = problem.judge.filter(|own| own != judge.name) {
                warn(&format!("problem {name} keeps its own judge, {own}"));
            }
        }
    }
    for name in names {
        match contest.add_solution(name, &template)? {
            Some(path) => tell(&format!("created {}", shown(&path))),
            None => warn(&format!("problem {name} exists, and is left as it is")),
        }
    }
    Ok(())
}
