//! A problem as the Competitive Companion extension sends it.

use serde::Deserialize;

use crate::contest::Problem;
use crate::pipeline::judge::Judge;
use crate::support::error::harmless;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Message {
    pub name: String,
    pub tests: Vec<Sample>,
    pub batch: Option<Batch>,
    group: Option<String>,
    url: Option<String>,
    interactive: Option<bool>,
    time_limit: Option<f64>,
    memory_limit: Option<f64>,
    test_type: Option<String>,
    input: Option<Stream>,
    output: Option<Stream>,
}

#[derive(Deserialize)]
pub struct Sample {
    pub input: String,
    pub output: String,
}

/// The problems of one click.
#[derive(Deserialize)]
pub struct Batch {
    pub id: String,
    pub size: usize,
}

/// A standard stream has neither field.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Stream {
    file_name: Option<String>,
    pattern: Option<String>,
}

impl Message {
    pub fn parse(body: &[u8]) -> Result<Self, String> {
        serde_json::from_slice(body).map_err(|cause| {
            let cause = harmless(&cause.to_string());
            format!("its body is not a problem: {}", &cause[..cause.floor_char_boundary(200)])
        })
    }

    pub fn problem(&self) -> Problem {
        let positive = |limit: Option<f64>| limit.filter(|&n| n > 0.0).map(|n| n.ceil() as u32);
        let file = |stream: &Option<Stream>| {
            stream.as_ref().and_then(|stream| stream.file_name.clone().or(stream.pattern.clone()))
        };
        let url = self.url.clone().unwrap_or_default();
        Problem {
            title: self.name.clone(),
            group: self.group.clone().unwrap_or_default(),
            judge: self.judge(&url).map(|judge| judge.name.into()),
            url,
            time_limit_ms: positive(self.time_limit),
            memory_limit_mib: positive(self.memory_limit),
            interactive: self.interactive == Some(true),
            input_file: file(&self.input),
            output_file: file(&self.output),
            keep: Vec::new(),
        }
    }

    /// The name of the template that fits.
    pub fn template(&self) -> &'static str {
        match (self.interactive, self.test_type.as_deref()) {
            (Some(true), _) => "interactive",
            (_, Some("multiNumber")) => "multi",
            _ => "main",
        }
    }

    /// By the page's site, or else by the group, which is `JUDGE - CONTEST`.
    fn judge(&self, url: &str) -> Option<Judge> {
        let host = url.split_once("://").and_then(|(_, rest)| rest.split(['/', ':', '?']).next());
        let by_group =
            || Judge::named(&self.group.as_ref()?.split(" - ").next()?.replace(' ', "-"));
        host.and_then(Judge::at_host).or_else(by_group)
    }
}
