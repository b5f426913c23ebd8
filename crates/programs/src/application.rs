//! Telling applications apart, so that each has a history of its own.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use glesvk_store::Key;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Application {
    name: OsString,
    /// What an interpreter or launcher was told to run. It may as well be a document, and differ every time.
    subject: Option<OsString>,
}

impl Application {
    pub fn named(name: impl Into<OsString>) -> Self {
        Self { name: name.into(), subject: None }
    }

    pub fn of_this_process() -> Self {
        // A library cannot count on the C library to pass it the arguments.
        let command = std::fs::read("/proc/self/cmdline").unwrap_or_default();
        Self::of_command(command.strip_suffix(&[0]).unwrap_or(&command).split(|&byte| byte == 0).map(OsStr::from_bytes))
    }

    /// Folders are left out, since they change with each version of a program, or each run of an AppImage.
    fn of_command<'words>(mut words: impl Iterator<Item = &'words OsStr>) -> Self {
        let name = words.next().and_then(|program| Path::new(program).file_name()).unwrap_or_default().to_owned();
        let subject = words.find(|word| !word.as_bytes().starts_with(b"-")).map(|word| {
            let path = std::path::absolute(word).unwrap_or_default();
            path.file_name().unwrap_or(word).to_owned()
        });
        Self { name, subject }
    }

    /// The key of its history.
    pub(crate) fn key(&self) -> Key {
        let mut key = Key::builder("application");
        key.add(self.name.as_bytes());
        self.subject.iter().fold(&mut key, |key, subject| key.add(subject.as_bytes())).finish()
    }

    /// The key of the history that it shares with the same program run on other subjects, if that is not its own.
    pub(crate) fn shared_key(&self) -> Option<Key> {
        self.subject.is_some().then(|| Self::named(&self.name).key())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(command: &str) -> Application {
        Application::of_command(command.split(' ').map(OsStr::new))
    }

    #[test]
    fn an_application_is_its_program_and_its_first_operand() {
        assert_eq!(of("/opt/1.0/game --fullscreen"), Application::named("game"));
        assert_eq!(of("love /games/mines.love"), of("/usr/bin/love --fused mines.love easy"));
        assert_ne!(of("love mines.love").key(), of("love chess.love").key());
        assert_eq!(of("love mines.love").shared_key(), Some(of("love").key()));
        assert_eq!(of("love .").subject.as_deref(), std::env::current_dir().unwrap().file_name());
    }
}
