//! What a piece of work may spend. One budget reaches every long loop, so a time limit and Ctrl-C
//! are the same mechanism. Nothing else in the library reads a clock.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use web_time::Instant;

use crate::error::{Error, ErrorKind};
use crate::wording::option;

/// A switch that stops work from another thread or a signal handler. Clones share the switch.
#[derive(Clone, Debug, Default)]
pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    /// A switch that is off.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks the work to stop, and to give the best answer that it has.
    pub fn raise(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Turns the switch off again, for the next piece of work.
    pub fn clear(&self) {
        self.0.store(false, Ordering::Relaxed);
    }

    /// Whether the switch is on.
    pub fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// How far a long search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub(crate) phase: &'static str,
    pub(crate) lower_bound: Option<usize>,
    pub(crate) best: Option<usize>,
}

impl Progress {
    pub(crate) fn starting(phase: &'static str) -> Self {
        Self { phase, lower_bound: None, best: None }
    }

    /// What the search is doing, in a few words.
    pub fn phase(&self) -> &str {
        self.phase
    }

    /// The cost that no answer can beat, as far as is known.
    pub fn lower_bound(&self) -> Option<usize> {
        self.lower_bound
    }

    /// The cost of the best answer so far.
    pub fn best(&self) -> Option<usize> {
        self.best
    }
}

pub(crate) type Observer = Arc<dyn Fn(Progress) + Send + Sync>;
pub(crate) type StopHook = Arc<dyn Fn() -> bool + Send + Sync>;

/// A count of work. A step is very roughly 10 ns.
pub(crate) type Steps = u64;

/// Why a search ended before it was done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The time limit ran out.
    Time,
    /// Going on would have passed the memory limit.
    Memory,
    /// The caller's [`Interrupt`] or stop hook asked for it.
    Interrupted,
    /// It did the fixed amount of work that it allows itself, which is the same on every machine.
    Work,
}

impl Stop {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Stop::Time => "time",
            Stop::Memory => "memory",
            Stop::Interrupted => "interrupted",
            Stop::Work => "work",
        }
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Time => Error::limit("the time limit ran out")
                .with_help(format!("allow more with {}", option("time-limit SECONDS"))),
            Stop::Memory => Error::limit("this needs more memory than is available"),
            Stop::Interrupted => Error::new(ErrorKind::Interrupted, "interrupted"),
            Stop::Work => Error::limit("this is too large a search"),
        }
    }
}

/// What a caller allows. The default is no time limit, 2 GiB and every core.
#[derive(Clone, Default)]
pub(crate) struct Limits {
    pub time: Option<Duration>,
    pub memory: Option<usize>,
    pub threads: Option<NonZeroUsize>,
    pub interrupt: Option<Interrupt>,
    /// Asked often, from any thread. Once it has said yes, it is not asked again.
    pub stop_hook: Option<StopHook>,
    pub observer: Option<Observer>,
}

/// What all the budgets of one request have in common.
struct Run {
    start: Instant,
    limits: Limits,
    interrupted_at: OnceLock<Duration>,
    time_has_run_out: AtomicBool,
}

impl Run {
    fn interrupted_at(&self) -> Option<Duration> {
        let Limits { interrupt, stop_hook, .. } = &self.limits;
        let is_interrupted = self.interrupted_at.get().is_some()
            || interrupt.as_ref().is_some_and(Interrupt::is_raised)
            || stop_hook.as_ref().is_some_and(|hook| hook());
        is_interrupted.then(|| *self.interrupted_at.get_or_init(|| self.start.elapsed()))
    }
}

/// The work of a side search, which also counts for any that it is part of.
struct StepCount {
    allowed: Steps,
    spent: AtomicU64,
    outer: Option<Arc<StepCount>>,
}

impl StepCount {
    fn new(allowed: Steps, outer: Option<Arc<StepCount>>) -> Arc<Self> {
        Arc::new(Self { allowed, spent: AtomicU64::new(0), outer })
    }

    fn spend(&self, steps: Steps) -> Result<(), Stop> {
        let spent = self.spent.fetch_add(steps, Ordering::Relaxed).saturating_add(steps);
        self.outer.as_ref().map_or(Ok(()), |outer| outer.spend(steps))?;
        if spent < self.allowed { Ok(()) } else { Err(Stop::Work) }
    }
}

/// The running clock of some [`Limits`], or a part of them. Clones share it.
#[derive(Clone)]
pub(crate) struct Budget {
    run: Arc<Run>,
    /// From the start of the run.
    deadline: Option<Duration>,
    /// How far [`overtime`](Self::overtime) may pass the deadline.
    grace: Duration,
    /// When the overtime began, if this is one.
    overtime_since: Option<Duration>,
    steps: Option<Arc<StepCount>>,
    memory: usize,
    threads: Option<NonZeroUsize>,
    is_observed: bool,
}

impl Budget {
    pub const DEFAULT_MEMORY: usize = 2 << 30;
    /// What [`check`](Self::check) takes to have been done since the last one.
    const STEPS_A_CHECK: Steps = 1000;
    pub const TURNS_A_CHECK: usize = 1 << 12;
    const GRACE_AFTER_INTERRUPT: Duration = Duration::from_millis(120);
    /// Lets each of many small outputs have an answer, however late its turn comes.
    const LEAST_OVERTIME: Duration = Duration::from_millis(50);

    fn grace_for(limit: Duration) -> Duration {
        (limit / 8).max(Duration::from_millis(200))
    }

    /// Starts the clock.
    pub fn new(limits: &Limits) -> Self {
        let run = Run {
            start: Instant::now(),
            limits: limits.clone(),
            interrupted_at: OnceLock::new(),
            time_has_run_out: AtomicBool::new(false),
        };
        Self {
            run: Arc::new(run),
            deadline: limits.time,
            grace: Self::grace_for(limits.time.unwrap_or_default()),
            overtime_since: None,
            steps: None,
            memory: limits.memory.unwrap_or(Self::DEFAULT_MEMORY),
            threads: limits.threads,
            is_observed: true,
        }
    }

    /// No deadline and no interrupt.
    pub fn unlimited() -> Self {
        Self::new(&Limits::default())
    }

    /// Reads the clock, so call it every ten microseconds or so rather than in the innermost loop.
    pub fn check(&self) -> Result<(), Stop> {
        self.spend(Self::STEPS_A_CHECK)
    }

    /// As [`check`](Self::check), for each `turn` of a loop that takes nanoseconds. A short loop never asks.
    #[inline]
    pub fn check_now_and_then(&self, turn: usize) -> Result<(), Stop> {
        if turn > 0 && turn.is_multiple_of(Self::TURNS_A_CHECK) { self.check() } else { Ok(()) }
    }

    /// As [`check`](Self::check), for a caller that knows how much it has done since the last one.
    pub fn spend(&self, steps: Steps) -> Result<(), Stop> {
        self.check_interrupt()?;
        self.steps.as_ref().map_or(Ok(()), |count| count.spend(steps))?;
        if self.deadline.is_some_and(|deadline| self.elapsed() >= deadline) {
            self.run.time_has_run_out.store(true, Ordering::Relaxed);
            return Err(Stop::Time);
        }
        Ok(())
    }

    pub fn check_interrupt(&self) -> Result<(), Stop> {
        let Some(moment) = self.run.interrupted_at() else { return Ok(()) };
        let end = |since: Duration| (moment + Self::GRACE_AFTER_INTERRUPT).max(since + Self::LEAST_OVERTIME);
        if self.overtime_since.is_some_and(|since| self.elapsed() < end(since)) {
            Ok(())
        } else {
            Err(Stop::Interrupted)
        }
    }

    /// Bytes that the large structures of a search may take together.
    pub fn memory(&self) -> usize {
        self.memory
    }

    /// Asks before allocating about `bytes`.
    pub fn allow_memory(&self, bytes: usize) -> Result<(), Stop> {
        if bytes <= self.memory { Ok(()) } else { Err(Stop::Memory) }
    }

    /// Since [`new`](Self::new).
    pub fn elapsed(&self) -> Duration {
        self.run.start.elapsed()
    }

    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_sub(self.elapsed()))
    }

    /// [`Stop::Time`] if the clock has ended any part of the work since [`new`](Self::new), even a
    /// [`share`](Self::share). If it has not, the result is the same on every machine.
    pub fn clock_stop(&self) -> Option<Stop> {
        self.run.time_has_run_out.load(Ordering::Relaxed).then_some(Stop::Time)
    }

    /// The same budget, for at most `time` from now.
    pub fn within(&self, time: Duration) -> Self {
        let end = self.elapsed().saturating_add(time);
        match self.deadline {
            Some(deadline) if deadline <= end => self.clone(),
            _ => Self { deadline: Some(end), grace: Self::grace_for(time), ..self.clone() },
        }
    }

    /// The same budget with only `fraction` of the time that is left, to leave the rest for later phases.
    pub fn share(&self, fraction: f64) -> Self {
        self.time_left().map_or_else(
            || self.clone(),
            |left| self.within(Duration::try_from_secs_f64(left.as_secs_f64() * fraction).unwrap_or(left)),
        )
    }

    /// The same budget, ending `time` sooner.
    pub fn leaving(&self, time: Duration) -> Self {
        Self { deadline: self.deadline.map(|deadline| deadline.saturating_sub(time)), ..self.clone() }
    }

    /// A quiet side search on one thread, which ends with [`Stop::Work`] at the same point on every machine.
    pub fn for_steps(&self, steps: Steps) -> Self {
        Self { steps: Some(StepCount::new(steps, self.steps.clone())), ..self.quiet().on_one_thread() }
    }

    /// The same budget with at most `bytes` of memory.
    pub fn with_memory(&self, bytes: usize) -> Self {
        Self { memory: self.memory.min(bytes), ..self.clone() }
    }

    pub fn on_one_thread(&self) -> Self {
        Self { threads: Some(NonZeroUsize::MIN), ..self.clone() }
    }

    /// The same budget, reporting no progress.
    pub fn quiet(&self) -> Self {
        Self { is_observed: false, ..self.clone() }
    }

    /// A little longer, even after an interrupt, for the work without which there is no answer at all.
    /// A side search gets its steps once more.
    pub fn overtime(&self) -> Self {
        let now = self.elapsed();
        let extended =
            |deadline: Duration| deadline.saturating_add(self.grace).max(now + Self::LEAST_OVERTIME);
        Self {
            deadline: self.deadline.map(extended),
            grace: Duration::ZERO,
            overtime_since: Some(now),
            steps: self.steps.as_ref().map(|count| StepCount::new(count.allowed, None)),
            ..self.clone()
        }
    }

    /// Asks the operating system, so call it only once the work is known to be large.
    pub fn thread_count(&self) -> usize {
        if cfg!(target_family = "wasm") {
            return 1;
        }
        self.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get)
    }

    pub fn report(&self, progress: Progress) {
        if let Some(observer) = self.run.limits.observer.as_ref().filter(|_| self.is_observed) {
            observer(progress);
        }
    }
}

impl Default for Budget {
    fn default() -> Self {
        Self::unlimited()
    }
}

impl std::fmt::Debug for Budget {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Budget").finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_count_for_every_search_that_they_are_part_of() {
        let outer = Budget::unlimited().for_steps(100);
        let inner = outer.for_steps(15);
        assert_eq!([inner.spend(10), inner.spend(10)], [Ok(()), Err(Stop::Work)]);
        assert_eq!(outer.for_steps(1000).spend(79), Ok(()));
        assert_eq!(outer.for_steps(1000).spend(1), Err(Stop::Work));
        assert_eq!((outer.overtime().spend(99), outer.clock_stop()), (Ok(()), None));
    }

    #[test]
    fn a_stop_hook_is_not_asked_again_once_it_has_said_yes() {
        let calls = AtomicU64::new(0);
        let hook = move || calls.fetch_add(1, Ordering::Relaxed) == 1;
        let budget = Budget::new(&Limits { stop_hook: Some(Arc::new(hook)), ..Limits::default() });
        assert_eq!(
            [(); 3].map(|()| budget.check()),
            [Ok(()), Err(Stop::Interrupted), Err(Stop::Interrupted)]
        );
    }

    #[test]
    fn a_part_that_runs_out_of_time_is_remembered_by_the_whole() {
        let budget = Budget::unlimited();
        assert_eq!(budget.within(Duration::ZERO).check(), Err(Stop::Time));
        assert_eq!((budget.check(), budget.clock_stop()), (Ok(()), Some(Stop::Time)));
    }

    #[test]
    fn overtime_is_an_eighth_more_however_often_it_is_taken() {
        let budget = Budget::new(&Limits { time: Some(Duration::from_secs(8000)), ..Limits::default() });
        assert_eq!(budget.overtime().overtime().deadline, Some(Duration::from_secs(9000)));
    }
}
