//! Runs a solution and an interactor against each other, and records what they say.
//!
//! Every byte passes through the bundler. So neither side meets a broken pipe, and neither sees the
//! end of its input before the other's ending is on record.

use std::collections::VecDeque;
use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::process::Command;
use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::{Ending, Limits, Report, Run, Running, cannot_run, system};
use crate::support::error::Result;

/// The transcript keeps the last lines, and the start of each.
const MOST_LINES: usize = 14;
const MOST_LINE_BYTES: usize = 200;

/// For an interactor to exit after its last word, which the solution may crash on first.
const LAST_WORD: Duration = Duration::from_millis(100);

/// How long an interactor may outlast the solution's time limit.
const INTERACTOR_GRACE: Duration = Duration::from_secs(2);

/// After each such silence, both sides are looked at.
const SILENCE: Duration = Duration::from_millis(40);

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Solution,
    Interactor,
}

#[derive(Clone, Default)]
pub struct Transcript {
    pub lines: VecDeque<(Side, Vec<u8>)>,
    pub earlier_lines: usize,
    /// By side.
    bytes: [u64; 2],
}

pub struct Dialogue {
    pub solution: Run,
    pub interactor: Run,
    pub first_to_end: Side,
    pub transcript: Transcript,
    /// The solution's time ran out while each side waited for the other.
    pub was_deadlocked: bool,
}

/// The time since either side last said anything.
struct Silence {
    bytes_before: [u64; 2],
    start: Instant,
    next_look: Instant,
    /// Whether both were blocked on their input when last seen; `None` if the system does not tell.
    both_read: Option<bool>,
}

impl Silence {
    fn after(bytes_before: [u64; 2]) -> Self {
        let start = Instant::now();
        Self { bytes_before, start, next_look: start + SILENCE, both_read: Some(false) }
    }

    fn observe(&mut self, solution: &Speaker, interactor: &Speaker) {
        let bytes = locked(&solution.transcript).bytes;
        // Near its limit the solution may be dead already.
        let is_alive = solution.running.job.age() + SILENCE < solution.running.limits.time;
        if bytes != self.bytes_before {
            *self = Self::after(bytes);
        } else if is_alive && Instant::now() >= self.next_look {
            let reads = |side: &Speaker| system::is_reading(side.running.job.process_id());
            self.both_read = reads(solution).zip(reads(interactor)).map(|(a, b)| a && b);
            self.next_look = Instant::now() + SILENCE;
        }
    }
}

/// For systems that do not show what a process waits for: after a long silence neither side has
/// worked much, and the end of its input made the interactor leave at once.
fn looks_deadlocked(silence: Duration, solution: &Report, interactor: &Report) -> bool {
    let was_idle =
        |side: &Report| side.usage.is_none_or(|used| used.processor_time < side.time / 4);
    silence > solution.time / 2
        && was_idle(solution)
        && was_idle(interactor)
        && interactor.time < solution.time + 5 * LAST_WORD
}

impl Transcript {
    pub fn is_silent(&self, side: Side) -> bool {
        self.bytes[side as usize] == 0
    }

    fn record(&mut self, side: Side, bytes: &[u8]) {
        self.bytes[side as usize] += bytes.len() as u64;
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            match self.lines.back_mut() {
                Some((speaker, line)) if *speaker == side && !line.ends_with(b"\n") => {
                    line.truncate(MOST_LINE_BYTES);
                    line.extend(piece);
                }
                _ => self.lines.push_back((side, piece.into())),
            }
            if self.lines.len() > MOST_LINES {
                self.lines.pop_front();
                self.earlier_lines += 1;
            }
        }
    }
}

type Shared = Arc<Mutex<Transcript>>;

fn locked(transcript: &Shared) -> MutexGuard<'_, Transcript> {
    transcript.lock().unwrap_or_else(PoisonError::into_inner)
}

/// One side while it runs, with the thread that passes its output on.
struct Speaker {
    side: Side,
    running: Running,
    transcript: Shared,
    relay: JoinHandle<()>,
    /// Dropping it lets the other side's input end.
    hold: Sender<()>,
}

impl Speaker {
    fn start(
        side: Side,
        command: &Command,
        limits: Limits,
        (stdin, listener): (PipeReader, PipeWriter),
        transcript: &Shared,
    ) -> Result<Self> {
        let (said, stdout) = io::pipe().map_err(cannot_run(command.get_program()))?;
        let running = Running::start(command, stdin.into(), stdout.into(), limits)?;
        let (hold, released) = mpsc::channel();
        let record = Arc::clone(transcript);
        let relay = thread::spawn(move || {
            relay(said, &listener, |bytes| locked(&record).record(side, bytes));
            let _ = released.recv();
        });
        Ok(Self { side, running, transcript: Arc::clone(transcript), relay, hold })
    }

    fn report(&self) -> Result<Option<Report>> {
        self.running.report(|| locked(&self.transcript).bytes[self.side as usize])
    }

    /// Its report, if it ends within `patience`.
    fn wait(&self, patience: Duration) -> Result<Option<Report>> {
        let start = Instant::now();
        loop {
            match self.report()? {
                None if start.elapsed() < patience => self.running.job.pause(),
                report => return Ok(report),
            }
        }
    }

    /// Waits as `wait` does, then stops it.
    fn finish(self, patience: Duration) -> Result<Run> {
        let report = self.wait(patience)?;
        let report = report.unwrap_or_else(|| self.running.cut_short(Ending::OutOfTime));
        let run = self.running.finish(report);
        drop(self.hold);
        // The relay may still be recording, or be blocked by a side that does not read.
        let start = Instant::now();
        while !self.relay.is_finished() && start.elapsed() < LAST_WORD {
            thread::sleep(Duration::from_micros(200));
        }
        run
    }
}

fn relay(mut from: PipeReader, mut to: &PipeWriter, record: impl Fn(&[u8])) {
    let mut buffer = vec![0; 1 << 16];
    while let Ok(count @ 1..) = from.read(&mut buffer) {
        record(&buffer[..count]);
        // Once the other side is gone, this side's words are only recorded.
        let _ = to.write_all(&buffer[..count]);
    }
}

/// `accepts` says whether an interactor that ended so is content.
pub fn run(
    solution: &Command,
    interactor: &Command,
    limits: Limits,
    accepts: impl Fn(&Ending) -> bool,
) -> Result<Dialogue> {
    let pipe = || io::pipe().map_err(cannot_run(interactor.get_program()));
    let ((queries, to_interactor), (replies, to_solution)) = (pipe()?, pipe()?);
    let shared = Shared::default();
    let longer = Limits { time: limits.time + INTERACTOR_GRACE, memory: None, ..limits };
    let interactor =
        Speaker::start(Side::Interactor, interactor, longer, (queries, to_solution), &shared)?;
    let solution =
        Speaker::start(Side::Solution, solution, limits, (replies, to_interactor), &shared)?;
    let mut silence = Silence::after([0; 2]);
    let first_to_end = loop {
        if interactor.report()?.is_some() {
            break Side::Interactor;
        }
        if let Some(report) = solution.report()? {
            let heard_last = locked(&shared).lines.back().is_some_and(|l| l.0 == Side::Interactor);
            let may_react = heard_last && report.ending != Ending::Code(0);
            let was_leaving = may_react && interactor.wait(LAST_WORD)?.is_some();
            break if was_leaving { Side::Interactor } else { Side::Solution };
        }
        silence.observe(&solution, &interactor);
        solution.running.job.pause();
    };
    let silent_for = silence.start.elapsed();
    let (solution, interactor) = if first_to_end == Side::Solution {
        (solution.finish(Duration::ZERO)?, interactor.finish(Duration::MAX)?)
    } else {
        let interactor = interactor.finish(Duration::ZERO)?;
        let patience = if accepts(&interactor.report.ending) { Duration::MAX } else { LAST_WORD };
        (solution.finish(patience)?, interactor)
    };
    let transcript = locked(&shared).clone();
    let guess = || looks_deadlocked(silent_for, &solution.report, &interactor.report);
    let was_deadlocked = first_to_end == Side::Solution
        && solution.report.ending == Ending::OutOfTime
        && silence.both_read.unwrap_or_else(guess);
    Ok(Dialogue { solution, interactor, first_to_end, transcript, was_deadlocked })
}
