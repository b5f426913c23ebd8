//! Filling the cache from a pack, with no application running.

use glesvk_store::Key;
use glesvk_vulkan::Priority;

use crate::history::{History, MAX_USES, Use};
use crate::observer::merge_states;
use crate::{Application, Pack, ProgramCache, section};

/// What came of one program.
pub enum Precompiled {
    /// With how many of its states fit this device.
    Compiled { states: usize },
    /// Neither the pack nor the cache has its shaders in a form that this release can link.
    NoShaders,
    /// With the reason.
    Failed(String),
}

impl ProgramCache {
    /// Compiles and stores one program of a pack. This thread does whatever no worker takes up.
    pub fn precompile(&self, pack: &Pack, id: Key) -> Precompiled {
        self.store.wait_for_room();
        let states: Vec<_> = pack.states(id).map(str::to_owned).collect();
        self.store.update(section::STATES, id, |stored| Some(merge_states(&stored.unwrap_or_default(), states)));
        let program = match self.link_remembered(id, pack) {
            Some(Ok(program)) => program,
            Some(Err(log)) => return Precompiled::Failed(log),
            None => return Precompiled::NoShaders,
        };
        program.observer.save_recipe();
        let states = pack.states(id).filter(|state| self.warm(&program, state, Priority::Recorded)).count();
        match program.translate().and_then(|()| program.gpu.finish().map_err(|error| error.to_string())) {
            Ok(()) => Precompiled::Compiled { states },
            Err(reason) => Precompiled::Failed(reason),
        }
    }

    /// Gives an application the pack's order, as if it had just run.
    pub fn remember_order(&self, pack: &Pack, application: &Application) {
        let uses: Vec<_> = pack.uses().take(MAX_USES).map(|(program, state)| Use::new(program, state)).collect();
        self.store.update(section::HISTORIES, application.key(), |stored| {
            let mut history = History::decode(stored);
            history.add_run(history.next_run(), uses.into_iter());
            history.encode()
        });
    }

    /// Whether every write so far has reached the cache's folder.
    pub fn has_stored_everything(&self) -> bool {
        !self.store.has_failed()
    }
}
