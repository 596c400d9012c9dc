//! A problem's URL, without what may differ between two visits to it.

use crate::pipeline::judge::Judge;

/// Parameters that choose a language or a view, not a problem.
const VIEW_PARAMETERS: [&str; 6] = ["locale", "lang", "language", "hl", "tab", "mobile"];

#[derive(PartialEq)]
pub struct Address {
    /// A known judge's name stands for all its hosts.
    pub site: String,
    path: Vec<String>,
    parameters: Vec<String>,
}

impl Address {
    pub fn new(url: &str) -> Self {
        let url = url.split_once("://").map_or(url, |(_, rest)| rest);
        // A fragment is a place in the page, unless a single-page site keeps its path there.
        let url = url.replace("#/", "/");
        let url = url.split_once('#').map_or(&*url, |(page, _)| page);
        let (page, query) = url.split_once('?').unwrap_or((url, ""));
        let (host, path) = page.split_once('/').unwrap_or((page, ""));
        let host = host.to_lowercase();
        let site = Judge::at_host(&host).map_or(host.trim_start_matches("www."), |j| j.name).into();
        let is_view =
            |pair: &str| VIEW_PARAMETERS.contains(&pair.split('=').next().unwrap_or(pair));
        let parameters = query.split('&').filter(|pair| !pair.is_empty() && !is_view(pair));
        let mut parameters: Vec<String> = parameters.map(String::from).collect();
        parameters.sort();
        let path = path.split('/').filter(|part| !part.is_empty()).map(String::from).collect();
        Self { site, path, parameters }
    }

    /// The judge's own name for the problem, where the URL shows it. `title` is needed for a page
    /// of several problems.
    pub fn problem_id(&self, title: &str) -> Option<String> {
        let path: Vec<&str> = self.path.iter().map(String::as_str).collect();
        let id = match (self.site.as_str(), &path[..]) {
            ("codeforces", [.., "contest" | "gym", contest, "problem", index])
            | ("codeforces", ["problemset", "problem" | "gymProblem", contest, index]) => {
                format!("{contest}/{index}")
            }
            ("codeforces", [.., "contest" | "gym", contest, "problems"]) => {
                format!("{contest}/{}", title.split_once('.')?.0)
            }
            ("atcoder", [.., "tasks", id])
            | ("kattis" | "codechef", [.., "problems", id])
            | ("cses", ["problemset", "task" | "view", id])
            | ("luogu" | "dmoj" | "library-checker", ["problem", id])
            | ("qoj", [.., "problem", id]) => (*id).into(),
            _ => return None,
        };
        Some(id.to_lowercase())
    }
}

#[cfg(test)]
mod tests {
    use super::Address;

    #[test]
    fn ways_to_one_codeforces_problem() {
        let id = |url: &str| Address::new(url).problem_id("B1. Title");
        for url in [
            "https://codeforces.com/contest/7/problem/B1",
            "http://m1.codeforces.com/contest/7/problem/b1/?locale=ru#top",
            "https://codeforces.com/problemset/problem/7/B1",
            "https://codeforces.com/group/x/contest/7/problem/B1",
            "https://codeforces.com/contest/7/problems",
        ] {
            assert_eq!(id(url).as_deref(), Some("7/b1"), "{url}");
        }
        assert_eq!(id("https://example.com/contest/7/problem/B1"), None);
    }

    #[test]
    fn a_parameter_may_name_the_problem() {
        let page = |query: &str| Address::new(&format!("https://example.com/index.php?{query}"));
        assert!(page("id=1&page=p") == page("page=p&lang=en&id=1") && page("id=1") != page("id=2"));
    }
}
