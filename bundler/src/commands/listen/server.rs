//! The HTTP side: takes requests from the browser extension on loopback, and refuses all others.

use std::convert::Infallible;
use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, Ipv6Addr, TcpListener};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use http_body_util::{BodyExt, LengthLimitError, Limited};
use hyper::body::{Body, Incoming};
use hyper::header::{HOST, HeaderValue, ORIGIN};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::TokioIo;
use tokio::time::{sleep, timeout};

use super::message::Message;
use crate::support::error::{Error, Result, warn};

/// The extension posts to each of them. CPH listens on the last.
const PORTS: [u16; 7] = [1327, 4244, 6174, 10042, 10043, 10045, 27121];

const EXTENSION_SCHEMES: [&str; 3] = ["chrome-extension", "moz-extension", "safari-web-extension"];
const MOST_BYTES: usize = 16 << 20;

/// For a whole request, from its first byte to the reply.
const PATIENCE: Duration = Duration::from_secs(5);

type Refusal = (StatusCode, String);

pub struct Server {
    pub port: u16,
    sockets: Vec<TcpListener>,
}

impl Server {
    /// On `port`, or else the first free one of the extension's.
    pub fn bind(port: Option<u16>) -> Result<Self> {
        let Some(port) = port else {
            return PORTS.into_iter().find_map(|port| Self::bind_both(port).ok()).ok_or_else(
                || {
                    Error::Failed(format!("none of the extension's ports is free: {PORTS:?}"))
                        .with_help("add a custom port in its options, and pass that as --port")
                },
            );
        };
        Self::bind_both(port)
            .map_err(|cause| Error::Failed(format!("cannot listen on port {port}: {cause}")))
    }

    /// The browser may choose either address, so a port is free only if it is on both.
    fn bind_both(port: u16) -> io::Result<Self> {
        let first = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        let port = first.local_addr()?.port();
        match TcpListener::bind((Ipv6Addr::LOCALHOST, port)) {
            Err(cause) if cause.kind() == ErrorKind::AddrInUse => Err(cause),
            // Any other fault means that the system has no IPv6.
            second => Ok(Self { port, sockets: [first].into_iter().chain(second).collect() }),
        }
    }

    /// Answers on a thread of its own, as the extension waits for half a second only.
    pub fn start(self) -> io::Result<Receiver<Message>> {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        let (sender, messages) = mpsc::channel();
        for socket in self.sockets {
            let _context = runtime.enter();
            socket.set_nonblocking(true)?;
            runtime.spawn(accept(tokio::net::TcpListener::from_std(socket)?, sender.clone()));
        }
        thread::Builder::new().spawn(move || runtime.block_on(std::future::pending::<()>()))?;
        Ok(messages)
    }
}

async fn accept(socket: tokio::net::TcpListener, sender: Sender<Message>) {
    loop {
        let Ok((stream, _)) = socket.accept().await else {
            // Too many connections are open, and each of them ends soon.
            sleep(Duration::from_millis(50)).await;
            continue;
        };
        let sender = sender.clone();
        let service = service_fn(move |request| answer(request, sender.clone()));
        let mut http = http1::Builder::new();
        let connection =
            http.keep_alive(false).half_close(true).serve_connection(TokioIo::new(stream), service);
        tokio::spawn(timeout(PATIENCE + Duration::from_secs(1), connection));
    }
}

async fn answer(
    request: Request<Incoming>,
    sender: Sender<Message>,
) -> std::result::Result<Response<String>, Infallible> {
    let mut response = Response::default();
    match receive(request).await {
        Ok(message) => drop(sender.send(message)),
        Err((status, cause)) => {
            warn(&format!("refused a request: {cause}"));
            (*response.status_mut(), *response.body_mut()) = (status, cause);
        }
    }
    Ok(response)
}

async fn receive(request: Request<Incoming>) -> std::result::Result<Message, Refusal> {
    check_sender(&request).map_err(|cause| (StatusCode::FORBIDDEN, cause))?;
    if request.method() != Method::POST {
        return Err((StatusCode::METHOD_NOT_ALLOWED, "it is not a POST".into()));
    }
    let too_large =
        || (StatusCode::PAYLOAD_TOO_LARGE, format!("it is over {} MiB", MOST_BYTES >> 20));
    if request.body().size_hint().lower() > MOST_BYTES as u64 {
        return Err(too_large());
    }
    let body =
        match timeout(PATIENCE, Limited::new(request.into_body(), MOST_BYTES).collect()).await {
            Ok(Ok(body)) => body.to_bytes(),
            Ok(Err(cause)) if cause.is::<LengthLimitError>() => return Err(too_large()),
            Ok(Err(cause)) => return Err((StatusCode::BAD_REQUEST, cause.to_string())),
            Err(_) => return Err((StatusCode::REQUEST_TIMEOUT, "its body came too slowly".into())),
        };
    Message::parse(&body).map_err(|cause| (StatusCode::BAD_REQUEST, cause))
}

/// Any web page can post to loopback, but its `Origin` gives it away, or its `Host` if it has had
/// its own name resolve to this machine.
fn check_sender(request: &Request<Incoming>) -> std::result::Result<(), String> {
    let headers = request.headers();
    if let Some(origin) = headers.get_all(ORIGIN).iter().find(|origin| !is_extension(origin)) {
        return Err(format!("it comes from the web page {origin:?}"));
    }
    match headers.get_all(HOST).iter().find(|host| !is_loopback(host)) {
        Some(host) => Err(format!("it is meant for the host {host:?}")),
        None if !headers.contains_key(HOST) => Err("it names no host".into()),
        None => Ok(()),
    }
}

fn is_extension(origin: &HeaderValue) -> bool {
    let scheme = origin.to_str().ok().and_then(|origin| origin.split_once("://"));
    scheme.is_some_and(|(scheme, _)| EXTENSION_SCHEMES.contains(&scheme))
}

fn is_loopback(host: &HeaderValue) -> bool {
    let host = host.to_str().unwrap_or_default();
    let with_port = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok());
    let name = with_port.map_or(host, |(name, _)| name).to_ascii_lowercase();
    ["localhost", "127.0.0.1", "[::1]"].contains(&name.as_str())
}
