//! Finds the fewest fast paths to do without, for failing cases to pass.

use std::io;

use crate::{Run, Supervisor};

/// How many failures to try alone before concluding that they need the cases before them.
const MAX_TRIED_ALONE: usize = 5;

pub struct Remedy {
    /// A value for `GLESVK_DISABLE`.
    pub disabled: String,
    /// Every case, run with that value.
    pub run: Run,
}

pub struct Search<'a> {
    pub supervisor: &'a Supervisor<'a>,
    pub cases: &'a [String],
    /// What the failing run had disabled.
    pub given: &'a str,
    /// Every name that could be added to that.
    pub candidates: &'a [&'a str],
    /// The cases with all of them disabled. What fails there too is past remedy.
    pub without_any: &'a Run,
}

impl<'a> Search<'a> {
    /// `None` if no failure could be traced to a fast path.
    pub fn find(&self, failing: &Run) -> io::Result<Option<Remedy>> {
        let mut names: Vec<&str> = self.given.split([',', ' ']).filter(|name| !name.is_empty()).collect();
        let mut remedy: Option<Remedy> = None;
        while let Some(more) = self.cure_one(remedy.as_ref().map_or(failing, |remedy| &remedy.run), &names)? {
            names.extend(more);
            let disabled = names.join(",");
            remedy = Some(Remedy { run: self.supervisor.run(self.cases, &disabled)?, disabled });
        }
        Ok(remedy)
    }

    /// The names to add to `disabled` for one of the run's failures to pass.
    fn cure_one(&self, run: &Run, disabled: &[&'a str]) -> io::Result<Option<Vec<&'a str>>> {
        let is_curable = |name: &&String| self.without_any.failures().all(|(other, _)| other != *name);
        for name in run.failures().map(|(name, _)| name).filter(is_curable).take(MAX_TRIED_ALONE) {
            // Starting and ending are no cases: every run does both.
            let case: Vec<String> = self.cases.iter().filter(|case| *case == name).cloned().collect();
            let mut passes = |more: &[&str]| {
                Ok(self.supervisor.run(&case, &[disabled, more].concat().join(","))?.failures().next().is_none())
            };
            let candidates: Vec<_> = self.candidates.iter().copied().filter(|name| !disabled.contains(name)).collect();
            if !candidates.is_empty() && !passes(&[])? && passes(&candidates)? {
                return smallest(&candidates, &mut passes).map(Some);
            }
        }
        Ok(None)
    }
}

type Trial<'a> = dyn FnMut(&[&str]) -> io::Result<bool> + 'a;

/// A part of `names` that passes and has no name to spare, given that the whole passes and the empty part does not.
fn smallest<'a>(names: &[&'a str], passes: &mut Trial<'_>) -> io::Result<Vec<&'a str>> {
    let mut needed = Vec::new();
    let mut others = names;
    while needed.is_empty() || !(others.is_empty() || passes(&needed)?) {
        // The shortest start of the others that passes ends in a needed name. Halving keeps hanging trials few.
        let (mut failing, mut passing) = (0, others.len());
        while passing - failing > 1 {
            let middle = usize::midpoint(failing, passing);
            if passes(&[&needed, &others[..middle]].concat())? { passing = middle } else { failing = middle }
        }
        needed.insert(0, others[failing]);
        others = &others[..failing];
    }
    // A later name may do alone what these do together.
    if needed.len() > 1 {
        for name in names {
            if passes(&[name])? {
                return Ok(vec![name]);
            }
        }
    }
    Ok(needed)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn smallest_of(cures: &[&[&str]]) -> String {
        let mut passes = |names: &[&str]| Ok(cures.iter().any(|cure| cure.iter().all(|name| names.contains(name))));
        smallest(&["a", "b", "c", "d", "e"], &mut passes).unwrap().concat()
    }

    #[test]
    fn the_answer_has_no_name_to_spare() {
        for name in ["a", "b", "c", "d", "e"] {
            assert_eq!(smallest_of(&[&[name]]), name);
        }
        assert_eq!(smallest_of(&[&["a", "c", "e"]]), "ace");
        assert_eq!(smallest_of(&[&["a", "b"], &["d"]]), "d");
    }
}
