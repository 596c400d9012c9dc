//! `listen`, and a whole round.

use std::io::{Read, Write};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, TcpListener, TcpStream};

use ntlib_tests::*;
use serde_json::{Value, json};

pub struct Listener {
    process: Background,
    port: u16,
}

impl Listener {
    pub fn start(folder: &Folder, arguments: &[&str]) -> Self {
        let arguments = [&["listen", "--port", "0"], arguments].concat();
        let mut process = Background::start(folder.command(bundler(), &arguments));
        let port = process.until_it_says("on port ").split(' ').next().unwrap().parse().unwrap();
        Self { process, port }
    }

    fn open(&self, address: impl Into<IpAddr>, request: &str) -> TcpStream {
        let mut stream = TcpStream::connect((address.into(), self.port)).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        stream
    }

    fn post(&self, headers: &str, body: &str) -> String {
        status(self.open(Ipv4Addr::LOCALHOST, &request(headers, body)))
    }

    /// Sends a problem as the extension does, and returns the listener's line about it.
    pub fn click(&mut self, problem: &Value, words: &str) -> String {
        let headers = format!("Host: localhost:{}\r\nOrigin: moz-extension://1", self.port);
        assert_eq!(self.post(&headers, &problem.to_string()), "200");
        self.process.until_it_says(words)
    }
}

fn request(headers: &str, body: &str) -> String {
    format!("POST / HTTP/1.1\r\n{headers}\r\nContent-Length: {}\r\n\r\n{body}", body.len())
}

fn status(mut stream: TcpStream) -> String {
    let mut start = [0; 12];
    stream.read_exact(&mut start).unwrap();
    String::from_utf8_lossy(&start[9..]).into()
}

pub fn problem(name: &str, changes: Value) -> Value {
    let mut problem = json!({
        "name": name, "group": "Codeforces - Round 1", "url": "https://codeforces.com/contest/1",
        "timeLimit": 1500, "memoryLimit": 256, "testType": "single",
        "tests": [{"input": "12 18\n", "output": "36\n"}, {"input": "5 5\n", "output": "5\n"}],
        "input": {"type": "stdin"}, "output": {"type": "stdout"},
    });
    problem.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    problem
}

#[test]
#[ignore = "slow"]
fn a_whole_round() {
    let folder = Folder::new(&[]);
    let mut listener = Listener::start(&folder, &["round"]);
    let line = listener.click(&problem("A. Period", json!({})), "a.rs: ");
    assert_eq!(line, "A. Period (2 samples, 1.5 s, 256 MiB, codeforces)");
    listener.click(&problem("B1. Many", json!({"testType": "multiNumber"})), "b1.rs");
    listener.click(&problem("C. Guess", json!({"interactive": true})), "c.rs");
    assert!(folder.read("round/src/bin/b1.rs").contains("fn solve"));
    assert!(folder.read("round/src/bin/c.rs").contains("flush"));

    let inside = |arguments: &[&str]| {
        finish(folder.command(bundler(), arguments).current_dir(folder.path("round")), "")
    };
    let write = |name: &str, body: &str| {
        let text = format!("use ntlib::prelude::*;\nfn main() {{\n{body}\n}}\n");
        folder.write(&format!("round/src/bin/{name}.rs"), text);
    };
    let read = "let (a, b): (u32, u32) = Scanner::stdin().read();";
    write(
        "a",
        &format!("{read} assert!(cfg!(ONLINE_JUDGE)); println!(\"{{}}\", a * b / a.gcd(b));"),
    );
    inside(&["test", "a"]).ends(0, &["test/a/sample-2", "2 of 2"]);
    inside(&["test", "c"]).ends(1, &["interactive", "--interactor"]);

    write(
        "slow",
        &format!("{read} println!(\"{{}}\", (1..).map(|k| k * a).find(|m| m % b == 0).unwrap());"),
    );
    write("random", "let n = Random::from_args().range(70_000..99_999); println!(\"{n} {n}\");");
    inside(&["stress", "a", "--brute", "slow", "--generator", "random.rs"])
        .ends(1, &["multiply with overflow", "a.rs:3:", "test/a/stress-1.in"]);
    inside(&["test", "a"]).ends(1, &["2 of 3"]);
    write("a", &format!("{read} println!(\"{{}}\", a.lcm(b));"));
    inside(&["test"]).ends(0, &["a.rs, which was saved last", "3 of 3"]);
    assert_eq!(run(&inside(&["a"]).ok(), "2021", "4 6"), "12\n");
}

#[test]
fn a_second_click_overwrites_nothing_and_no_name_is_shared() {
    let folder = Folder::new(&[("mine.rs", "// mine\n"), ("c/test/a/sample-1.in", "own")]);
    folder.bundler(&["new", "c", "a"]).ok();
    folder.write("c/src/bin/a.rs", "// work");
    let mut listener = Listener::start(&folder, &["c", "--template", "mine.rs"]);
    listener.click(&problem("A. One", json!({})), "kept the solution a:");
    folder.write("c/test/a/sample-2.out", "edited");
    drop(listener);

    let mut listener = Listener::start(&folder, &["c", "--template", "mine.rs"]);
    listener.click(&problem("A. One", json!({})), "sample-2.out differs");
    listener.click(&problem("A. Two", json!({})), "a_two.rs");
    listener.click(&problem("A. Two", json!({"url": "https://atcoder.jp/x"})), "a_two_2.rs");
    listener.click(&problem("A. Two", json!({})), "kept the solution a_two:");
    let files = [
        "src/bin/a.rs",
        "src/bin/a_two.rs",
        "test/a/sample-1.in",
        "test/a/sample-2.out",
        "test/a/sample-3.out",
    ];
    assert_eq!(
        files.map(|file| folder.read(&format!("c/{file}"))),
        ["// work", "// mine\n", "own", "edited", "5\n"]
    );
    assert_eq!(folder.path("c/test/a").read_dir().unwrap().count(), 6);
    assert!(folder.read("c/test/a_two_2/problem.toml").contains("judge = \"atcoder\""));
}

#[test]
fn a_name_stays_text() {
    let folder = Folder::new(&[]);
    let mut listener = Listener::start(&folder, &["c"]);
    let titles = [
        "../../up",
        "/root",
        "x\"\n[package]\u{1b}[2J",
        "..",
        "新年",
        "nul",
        "test",
        &"long".repeat(999),
    ];
    for title in titles {
        let changes = json!({"url": title, "timeLimit": null, "memoryLimit": -1, "tests": []});
        assert!(!listener.click(&problem(title, changes), "created c").contains('\x1b'));
    }
    let files = json!({"input": {"type": "file", "fileName": "sort.in"}});
    assert!(listener.click(&problem("F. Files", files), "warning: f:").contains("sort.in"));
    assert_eq!(folder.path("").read_dir().unwrap().count(), 1);
    assert_eq!(folder.path("c/src/bin").read_dir().unwrap().count(), titles.len() + 1);
    folder.bundler(&["c/src/bin/x_package_2j.rs"]).ok();
}

#[test]
fn bad_requests_are_refused_and_survived() {
    let folder = Folder::new(&[]);
    let mut listener = Listener::start(&folder, &[]);
    let open = |request: &str| listener.open(Ipv4Addr::LOCALHOST, request);
    let head = "POST / HTTP/1.1\r\nHost: localhost\r\n";
    let (stalled, _silent) = (open(&format!("{head}Content-Length: 9\r\n\r\n{{")), open("POS"));
    let body = problem("A. Bad", json!({})).to_string();
    for headers in [
        "Host: localhost\r\nOrigin: https://example.com",
        "Host: localhost\r\nOrigin: null",
        "Host: localhost\r\nOrigin: http://localhost",
        "Host: example.com",
        "Host: localhost.example.com:80",
        "Accept: */*",
    ] {
        assert_eq!(listener.post(headers, &body), "403", "{headers}");
    }
    for body in ["", "{", "[]", "{}", r#"{"name": 1, "tests": []}"#, &"[".repeat(9999)] {
        assert_eq!(listener.post("Host: 127.0.0.1", body), "400", "{body}");
    }
    assert_eq!(status(open("\0\0\r\n\r\n")), "400");
    assert_eq!(status(open("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n")), "405");
    assert_eq!(status(open(&format!("{head}Content-Length: 99999999999\r\n\r\n"))), "413");
    let endless = format!(
        "{head}Transfer-Encoding: chunked\r\n\r\n2000000\r\n{}",
        " ".repeat((16 << 20) + 1)
    );
    assert_eq!(status(open(&endless)), "413");
    assert!(!folder.path("src").exists());

    if TcpListener::bind((Ipv6Addr::LOCALHOST, 0)).is_ok() {
        assert_eq!(
            status(listener.open(Ipv6Addr::LOCALHOST, &request("Host: [::1]", &body))),
            "200"
        );
    } else {
        writeln!(std::io::stderr(), "SKIPPED: listening on ::1, as there is no IPv6").unwrap();
    }
    listener.click(&problem("B. Good", json!({})), "b.rs");
    assert_eq!(status(stalled), "408");
}

#[test]
fn a_port_in_use_or_another_project_stops_it_at_once() {
    let folder = Folder::new(&[("other/Cargo.toml", "[workspace]\n")]);
    let taken = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    folder.bundler(&["listen", "c", "--port", &port]).ends(1, &[&port]);
    folder.bundler(&["listen", "c", "--port", "0", "--template", "none"]).ends(1, &["template"]);
    folder.bundler(&["listen", "other", "--port", "0"]).ends(1, &["not a contest folder"]);
    assert!(!folder.path("c").exists());
}

#[test]
fn another_address_is_the_same_problem_and_brings_its_limits() {
    let folder = Folder::new(&[]);
    let mut listener = Listener::start(&folder, &[]);
    let at = |url: &str| json!({"url": format!("https://{url}")});
    listener.click(&problem("A. Boats", at("codeforces.com/contest/7/problem/A")), "a.rs");
    listener.click(
        &problem("A. Лодки", at("codeforces.com/problemset/problem/7/A?locale=ru")),
        "solution a:",
    );
    listener.click(&problem("A. Boats", at("codeforces.com/contest/8/problem/A")), "a_boats.rs");
    listener.click(&problem("Kites", at("judge.example/round/kites")), "kites.rs");
    listener.click(&problem("Kites", at("www.judge.example/archive/12")), "solution kites:");

    let path = "test/kites/problem.toml";
    folder.write(path, format!("# mine\n{}", folder.read(path)));
    let again = json!({"url": "https://judge.example/round/kites", "memoryLimit": 512});
    assert!(listener.click(&problem("Kites", again), "replace the stored").contains("256 MiB"));
    let stored = folder.read(path);
    assert!(stored.starts_with("# mine") && stored.contains("mib = 512"), "{stored}");
}

#[test]
fn the_first_problem_gives_the_folder_its_edition() {
    let folder = Folder::new(&[]);
    let mut listener = Listener::start(&folder, &[]);
    listener.click(&problem("A - One", json!({"url": "https://atcoder.jp/x"})), "a.rs");
    listener.click(&problem("Two", json!({"url": "https://open.kattis.com/x"})), "two.rs");
    assert!(folder.read("Cargo.toml").contains("edition = \"2024\""));
}
