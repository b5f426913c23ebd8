//! An X server of our own, so that tests neither need the user's screen nor draw on it.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::shell;

pub struct Xvfb {
    server: Child,
    display: String,
    /// Where Wayland looks for a compositor, and finds none. Mesa's Vulkan layer complains if there is no such folder.
    runtime: PathBuf,
}

impl Xvfb {
    pub fn start() -> Result<Self> {
        let runtime = shell::target()?;
        // The server picks a free display, and prints its number once it is ready.
        let arguments = ["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"];
        let server = Command::new("Xvfb").args(arguments).stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let mut xvfb = Self { server: server.context("cannot run Xvfb")?, display: ":".to_owned(), runtime };
        BufReader::new(xvfb.server.stdout.as_mut().context("Xvfb has no output")?).read_line(&mut xvfb.display)?;
        ensure!(xvfb.display.pop() == Some('\n'), "Xvfb did not start");
        Ok(xvfb)
    }

    pub fn host<'command>(&self, command: &'command mut Command) -> &'command mut Command {
        command.env("DISPLAY", &self.display).env("XDG_RUNTIME_DIR", &self.runtime).env_remove("WAYLAND_DISPLAY")
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // Asked politely, the server removes its socket.
        let asked = Command::new("sh").args(["-c", &format!("kill {}", self.server.id())]).status();
        if !asked.is_ok_and(|status| status.success()) {
            _ = self.server.kill();
        }
        _ = self.server.wait();
    }
}
