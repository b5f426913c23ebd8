//! QEMU, with the guest's console on its standard streams.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStdout, Command, Stdio};

use anyhow::{Context, Result};

use super::initramfs;
use super::screen::Screen;
use crate::debian::{Bundle, Dependencies, Part, Release};
use crate::shell;

/// Unpacked, since installing QEMU's packages may remove others.
pub const TOOLS: Bundle = Bundle {
    name: "board",
    parts: &[Part {
        release: Release::Installed,
        architecture: "amd64",
        packages: &[
            "qemu-system-x86",
            "qemu-system-common",
            "qemu-system-data",
            "seabios",
            "busybox-static",
            "linux-image-6.12-amd64",
            "kmscube",
        ],
        dependencies: Dependencies::Missing,
    }],
};

/// Ends a guest that hangs.
const TIME_LIMIT: &str = "40m";

pub struct Guest {
    qemu: Child,
    console: BufReader<ChildStdout>,
    log: File,
    folder: PathBuf,
}

impl Guest {
    /// Everything that it writes is in `folder`. It has one processor, no KVM and no network.
    pub fn boot(folder: &Path, settings: &str) -> Result<Self> {
        let tools = TOOLS.root()?;
        initramfs::write(&folder.join("initramfs"), &tools, settings)?;
        let is_kernel =
            |path: &PathBuf| path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"vmlinuz"));
        let kernel = fs::read_dir(tools.join("boot"))?.flatten().map(|entry| entry.path()).find(is_kernel);

        let lib = tools.join("usr/lib/x86_64-linux-gnu");
        let mut qemu = Command::new("timeout");
        qemu.args(["--foreground", TIME_LIMIT]).arg(tools.join("usr/bin/qemu-system-x86_64")).current_dir(folder);
        qemu.env("LD_LIBRARY_PATH", std::env::join_paths([&lib, &tools.join("lib/x86_64-linux-gnu")])?)
            .env("QEMU_MODULE_DIR", lib.join("qemu"));
        qemu.arg("-L").arg(tools.join("usr/share/qemu")).arg("-L").arg(tools.join("usr/share/seabios"));
        qemu.args(["-nodefaults", "-no-reboot", "-display", "none", "-cpu", "Nehalem", "-smp", "1", "-m", "3G"]);
        qemu.args(["-device", "virtio-gpu-pci,xres=640,yres=480"]);
        qemu.args(["-virtfs", "local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap"]);
        qemu.args(["-serial", "stdio", "-qmp", "unix:monitor,server=on,wait=off"]);
        qemu.arg("-kernel").arg(kernel.context("the kernel's package has no kernel")?);
        qemu.args(["-initrd", "initramfs", "-append", "console=ttyS0 quiet panic=-1 mitigations=off"]);
        let mut qemu = qemu.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().context("cannot start QEMU")?;
        let console = BufReader::new(qemu.stdout.take().context("QEMU has no output")?);
        Ok(Self {
            qemu,
            console,
            log: File::create(shell::vacate(&folder.join("console.log"))?)?,
            folder: folder.to_owned(),
        })
    }

    /// `None` once the guest has stopped.
    pub fn next_line(&mut self) -> Result<Option<String>> {
        let mut line = Vec::new();
        self.console.read_until(b'\n', &mut line)?;
        self.log.write_all(&line)?;
        Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).trim_end().to_owned()))
    }

    /// Saves the screen as `NAME.png`, and lets the guest go on.
    pub fn capture(&mut self, name: &str) -> Result<Screen> {
        let dump = |file: String, format| serde_json::json!({ "execute": "screendump", "arguments": { "filename": file, "format": format } });
        self.command(&[dump(format!("{name}.png"), "png"), dump("screen.ppm".into(), "ppm")])?;
        self.qemu.stdin.as_mut().context("QEMU has no input")?.write_all(b"\n")?;
        Screen::from_ppm(&fs::read(self.folder.join("screen.ppm"))?)
    }

    fn command(&self, commands: &[serde_json::Value]) -> Result<()> {
        let monitor = UnixStream::connect(self.folder.join("monitor"))?;
        let mut lines = BufReader::new(&monitor).lines().map_while(Result::ok);
        for command in [&serde_json::json!({ "execute": "qmp_capabilities" })].into_iter().chain(commands) {
            writeln!(&monitor, "{command}")?;
            let reply = lines.find(|line| line.starts_with(r#"{"return""#) || line.starts_with(r#"{"error""#));
            anyhow::ensure!(
                reply.as_ref().is_none_or(|reply| reply.starts_with(r#"{"return""#)),
                "QEMU answered {command} with {reply:?}"
            );
        }
        Ok(())
    }
}

impl Drop for Guest {
    fn drop(&mut self) {
        _ = self.command(&[serde_json::json!({ "execute": "quit" })]);
        _ = self.qemu.wait();
    }
}
