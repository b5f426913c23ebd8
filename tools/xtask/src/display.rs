//! An X server of our own, so that tests neither need the user's screen nor draw on it.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

pub struct Xvfb {
    server: Child,
    display: String,
}

impl Xvfb {
    pub fn start() -> Result<Self> {
        // The server picks a free display, and prints its number once it is ready.
        let arguments = ["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"];
        let server = Command::new("Xvfb").args(arguments).stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
        let mut xvfb = Self { server: server.context("cannot run Xvfb")?, display: ":".to_owned() };
        BufReader::new(xvfb.server.stdout.as_mut().context("Xvfb has no output")?).read_line(&mut xvfb.display)?;
        ensure!(xvfb.display.pop() == Some('\n'), "Xvfb did not start");
        Ok(xvfb)
    }

    pub fn host<'command>(&self, command: &'command mut Command) -> &'command mut Command {
        command.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY")
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // Asked politely, the server removes its socket.
        if !Command::new("sh").args(["-c", &format!("kill {}", self.server.id())]).status().is_ok_and(|s| s.success()) {
            _ = self.server.kill();
        }
        _ = self.server.wait();
    }
}
