//! Deep recursion on a judge with a small stack.
//!
//! Needs: `dynamic_modulus`.

use super::dynamic_modulus::DYNAMIC_MODULUS;
use std::cell::Cell;
use std::{panic, thread};

/// Runs `job` on a stack of `bytes`, and returns its result. Only the part in use takes memory.
///
/// The job runs on a thread of its own, but may borrow, and shares `DynModInt`'s modulus. A panic
/// in it goes on in the caller, so a `Printer` is flushed and the program fails.
///
/// # Panics
/// If the system refuses so large a stack.
///
/// # Examples
/// ```
/// fn depth(n: u32) -> u32 {
///     if n == 0 { 0 } else { depth(n - 1) + 1 }
/// }
/// assert_eq!(ntlib::prelude::with_stack(256 << 20, || depth(1_000_000)), 1_000_000);
/// ```
#[doc(alias("stack_size", "deep_recursion", "setrlimit", "saiki", "kaizhan"))]
#[doc(alias("stack_overflow", "recursion_limit"))]
#[track_caller]
pub fn with_stack<T: Send>(bytes: usize, job: impl FnOnce() -> T + Send) -> T {
    let modulus = DYNAMIC_MODULUS.with(Cell::get);
    let run = || {
        DYNAMIC_MODULUS.with(|inner| inner.set(modulus));
        (job(), DYNAMIC_MODULUS.with(Cell::get))
    };
    let builder = thread::Builder::new().name("with_stack".into()).stack_size(bytes);
    match thread::scope(|scope| builder.spawn_scoped(scope, run).map(|thread| thread.join())) {
        Ok(Ok((result, modulus))) => {
            DYNAMIC_MODULUS.with(|outer| outer.set(modulus));
            result
        }
        Ok(Err(cause)) => panic::resume_unwind(cause),
        Err(error) => panic!("cannot make a stack of bytes = {}: {}", bytes, error),
    }
}
