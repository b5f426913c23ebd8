//! The guest's first file system: BusyBox, the kernel's modules for the display and the share, and our scripts.

use std::fs::{self, File};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::shell::{self, Run};

const MODULES: [&str; 3] = ["9pnet_virtio", "9p", "virtio-gpu"];

/// `tools` has BusyBox and the kernel. `settings` are shell variables for `session.sh`.
pub fn write(archive: &Path, tools: &Path, settings: &str) -> Result<()> {
    let (root, busybox) = (tempfile::tempdir()?, tools.join("bin/busybox"));
    let root = root.path();
    shell::copy(&busybox, &root.join("busybox"))?;
    shell::write(&root.join("init"), include_str!("init.sh"))?;
    fs::set_permissions(root.join("init"), PermissionsExt::from_mode(0o755))?;
    shell::write(&root.join("session.sh"), format!("{settings}{}", include_str!("session.sh")))?;

    let mut modules = Modules { available: Vec::new(), added: Vec::new(), busybox: &busybox, folder: root };
    modules.find(&tools.join("lib/modules"))?;
    MODULES.into_iter().try_for_each(|name| modules.add(name))?;
    shell::write(&root.join("modules"), modules.added.join("\n") + "\n")?;

    let script = r#""$0" find . | "$0" cpio -o -H newc"#;
    let packed = Command::new("sh")
        .args(["-c", script])
        .arg(&busybox)
        .current_dir(root)
        .stdout(File::create(shell::vacate(archive)?)?)
        .read();
    packed.map(drop)
}

struct Modules<'a> {
    available: Vec<PathBuf>,
    /// Each after those that it needs.
    added: Vec<String>,
    busybox: &'a Path,
    folder: &'a Path,
}

impl Modules<'_> {
    fn find(&mut self, folder: &Path) -> Result<()> {
        for path in fs::read_dir(folder)?.flatten().map(|entry| entry.path()) {
            if path.is_dir() { self.find(&path)? } else { self.available.push(path) }
        }
        Ok(())
    }

    fn add(&mut self, name: &str) -> Result<()> {
        let file = format!("{name}.ko");
        if self.added.contains(&file) {
            return Ok(());
        }
        let packed = self.available.iter().find(|path| path.ends_with(format!("{file}.xz")));
        let packed = packed.with_context(|| format!("the kernel has no module {name}"))?;
        Command::new(self.busybox).arg("xzcat").arg(packed).stdout(File::create(self.folder.join(&file))?).read()?;

        let module = fs::read(self.folder.join(&file))?;
        let needs = module.split(|&byte| byte == 0).find_map(|text| text.strip_prefix(b"depends="));
        str::from_utf8(needs.unwrap_or_default())?.split_terminator(',').try_for_each(|needed| self.add(needed))?;
        self.added.push(file);
        Ok(())
    }
}
