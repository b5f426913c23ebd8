//! Making a pack of what a cache has recorded.

use glesvk_store::{Directory, Key};

use super::Pack;
use crate::history::{History, Use};
use crate::recipe::stage_of;
use crate::section;

impl Pack {
    /// Every state that the cache has recorded.
    pub fn from_cache(directory: &Directory) -> Self {
        let mut pack = Self::default();
        for id in sorted_keys(directory, section::STATES) {
            let text = directory.load(section::STATES, id).unwrap_or_default();
            String::from_utf8_lossy(&text).lines().for_each(|state| pack.add(id, state));
        }
        pack
    }

    /// The same in the order of first use, with the shaders of each program that the cache has them for.
    pub fn from_cache_with_shaders(directory: &Directory) -> Self {
        let (recorded, mut pack) = (Self::from_cache(directory), Self::default());
        for application in sorted_keys(directory, section::HISTORIES) {
            for used in History::decode(directory.load(section::HISTORIES, application)).uses() {
                if let Some(state) = recorded.states(used.program).find(|state| Use::new(used.program, state) == used) {
                    pack.add(used.program, state);
                }
            }
        }
        pack.merge(&recorded);
        for id in recorded.programs() {
            pack.add_shaders(directory, id);
        }
        pack
    }

    /// Adds nothing if a part has been evicted.
    fn add_shaders(&mut self, directory: &Directory, program: Key) -> Option<()> {
        let recipe = String::from_utf8(directory.load(section::RECIPES, program)?).ok()?;
        let missing = recipe.lines().filter_map(stage_of).filter(|(_, id)| !self.sources.contains_key(id));
        let texts = missing.map(|(_, id)| Some((id, directory.load(section::SOURCES, id)?)));
        self.sources.extend(texts.collect::<Option<Vec<_>>>()?);
        self.recipes.insert(program, recipe.lines().map(str::to_owned).collect());
        Some(())
    }
}

fn sorted_keys(directory: &Directory, section: &str) -> Vec<Key> {
    let mut keys = directory.keys(section);
    keys.sort();
    keys
}
