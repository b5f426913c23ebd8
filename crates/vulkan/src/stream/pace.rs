//! How long the driver takes over a batch, and so whether another thread is worth waking for it.

use std::time::Duration;

/// Waking a thread, and moving a batch to its core's cache, costs about half of this.
const WORTH_HANDING_OVER: Duration = Duration::from_micros(200);
/// A batch of no more steps is never worth it. Its time is mostly that of submitting at all, so it teaches nothing.
const FEW_STEPS: u32 = 128;

pub(crate) struct ReplayPace {
    per_step: Duration,
}

impl Default for ReplayPace {
    fn default() -> Self {
        Self { per_step: WORTH_HANDING_OVER / FEW_STEPS }
    }
}

impl ReplayPace {
    pub fn is_quick(&self, steps: u32) -> bool {
        steps <= FEW_STEPS || self.per_step.saturating_mul(steps) < WORTH_HANDING_OVER
    }

    /// One slow replay may only mean that the thread was interrupted, so the estimate at most doubles.
    pub fn learn(&mut self, steps: u32, took: Duration) {
        if steps > FEW_STEPS {
            self.per_step = (took / steps).min(2 * self.per_step).max(Duration::from_nanos(1));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_estimate_falls_at_once_and_rises_by_steps() {
        let mut pace = ReplayPace::default();
        assert!(pace.is_quick(100) && !pace.is_quick(1000));
        pace.learn(1000, Duration::from_micros(60));
        let verdicts = [(); 3].map(|()| {
            let is_quick = pace.is_quick(1000);
            pace.learn(1000, Duration::from_millis(5));
            is_quick
        });
        assert_eq!(verdicts, [true, true, false]);
    }
}
