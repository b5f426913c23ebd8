//! Whether guesses are earning their cost.

/// Fewer guesses than this say nothing about an application.
const ENOUGH_TO_JUDGE: u64 = 8;

#[derive(Default)]
pub(super) struct Score {
    /// Pipelines that were started as guesses, and those of them that a draw then used.
    pub started: u64,
    pub hits: u64,
    /// Pipelines of any origin that a draw used.
    pub used: u64,
    /// First draws of programs by whether their likeliest guess was right, be it compiled or not.
    pub likeliest_right: u64,
    pub likeliest_wrong: u64,
    pub missed_in_earlier_runs: bool,
}

impl Score {
    /// Nothing has been drawn, so nothing speaks for or against.
    pub fn is_blank(&self) -> bool {
        self.used == 0 && !self.missed_in_earlier_runs
    }

    pub fn guesses_miss(&self) -> bool {
        self.started >= ENOUGH_TO_JUDGE && 4 * self.hits < self.started
    }

    /// Where most state is dynamic, the likeliest guess is nearly always right, and every program should have it.
    pub fn allows_likeliest(&self) -> bool {
        self.likeliest_right > self.likeliest_wrong || self.allows_any()
    }

    /// Guesses that are not yet used stay under half of the pipelines that are.
    pub fn allows_any(&self) -> bool {
        let unused = self.started.saturating_sub(self.hits);
        !self.missed_in_earlier_runs && !self.guesses_miss() && 2 * (unused + 1) <= self.used
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn guesses_are_paid_for_by_pipelines_that_were_used() {
        let allowed = |started, hits, used| Score { started, hits, used, ..Score::default() }.allows_any();
        assert_eq!(
            [allowed(0, 0, 1), allowed(0, 0, 2), allowed(1, 0, 2), allowed(1, 1, 2)],
            [false, true, false, true]
        );
        assert_eq!([allowed(8, 1, 100), allowed(8, 2, 100)], [false, true]);
    }

    #[test]
    fn a_likeliest_guess_that_is_usually_right_needs_no_credit() {
        let score = Score { started: 500, used: 3, likeliest_right: 2, likeliest_wrong: 1, ..Score::default() };
        assert!(score.allows_likeliest() && !score.allows_any());
        assert!(!Score { likeliest_wrong: 2, ..score }.allows_likeliest());
    }
}
