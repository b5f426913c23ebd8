//! Debian packages unpacked into the user's cache, for tools and drivers that must not replace the system's.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::shell::{self, Run};
use crate::system;

const KEYRING: &str = "/usr/share/keyrings/debian-archive-keyring.gpg";

/// Packages that share a folder.
pub struct Bundle {
    /// The folder's name. A bundle is fetched once, so changing its packages takes a new name.
    pub name: &'static str,
    pub parts: &'static [Part],
}

pub struct Part {
    pub release: Release,
    pub architecture: &'static str,
    pub packages: &'static [&'static str],
    pub dependencies: Dependencies,
}

pub enum Release {
    /// The machine's own, with its updates.
    Installed,

    /// The release of this name from the machine's mirror, with its backports preferred.
    Backports(&'static str),
}

#[derive(PartialEq)]
pub enum Dependencies {
    None,
    /// Those that the system lacks, or has in too old a version.
    Missing,
    All,
}

impl Bundle {
    pub fn is_fetched(&self) -> Result<bool> {
        Ok(cache()?.join(self.name).exists())
    }

    /// The folder that stands for `/`, fetched if this is its first use.
    pub fn root(&self) -> Result<PathBuf> {
        let cache = cache()?;
        let root = cache.join(self.name);
        if root.exists() {
            return Ok(root);
        }
        eprintln!("Fetching Debian packages into {}", root.display());
        fs::create_dir_all(&cache)?;
        // Made aside and then renamed, so that an interrupted or simultaneous fetch leaves no half of a bundle.
        let aside = tempfile::tempdir_in(&cache)?;
        let unpacked = aside.path().join("root");
        for (index, part) in self.parts.iter().enumerate() {
            for package in part.download(&aside.path().join(index.to_string()))? {
                Command::new("dpkg-deb").arg("--extract").arg(package).arg(&unpacked).run()?;
            }
        }
        // Debian's installer makes this link, and the path of the dynamic linker goes through it.
        if !unpacked.join("lib").exists() {
            shell::link(&unpacked.join("lib"), "usr/lib")?;
        }
        match fs::rename(&unpacked, &root) {
            Err(error) if !root.exists() => Err(error).with_context(|| format!("cannot create {}", root.display())),
            _ => Ok(root),
        }
    }
}

impl Part {
    /// Runs an apt whose whole state is in `folder`, and returns the files that it fetched.
    fn download(&self, folder: &Path) -> Result<Vec<PathBuf>> {
        let (sources, preferred) = self.release.sources()?;
        let lines = sources.iter().map(|source| format!("deb [signed-by={KEYRING}] {source} main\n"));
        shell::write(&folder.join("sources.list"), lines.collect::<String>())?;
        shell::write(&folder.join("apt.conf"), self.configuration(folder))?;
        let archives = folder.join("archives");
        for place in [&archives, &folder.join("lists")] {
            fs::create_dir_all(place.join("partial"))?;
        }
        let apt = |action: &[&str]| {
            let mut command = Command::new("apt-get");
            command.arg("-qq").arg("--config-file").arg(folder.join("apt.conf")).args(action).current_dir(&archives);
            command
        };
        apt(&["update", "--error-on=any"]).run()?;
        let mut fetch = match self.dependencies {
            Dependencies::None => apt(&["download"]),
            _ => apt(&["install", "--download-only", "--reinstall", "--no-install-recommends"]),
        };
        fetch.args(preferred.iter().flat_map(|suite| ["--target-release", suite])).args(self.packages).run()?;
        let files = fs::read_dir(&archives)?.flatten().map(|entry| entry.path());
        Ok(files.filter(|file| file.extension().is_some_and(|extension| extension == "deb")).collect())
    }

    fn configuration(&self, folder: &Path) -> String {
        let (folder, architecture) = (folder.display(), self.architecture);
        let status = if self.dependencies == Dependencies::Missing { "/var/lib/dpkg/status" } else { "/dev/null" };
        format!(
            r#"#clear APT::Update;
            #clear APT::Architectures;
            APT {{ Architecture "{architecture}"; Architectures "{architecture}"; Sandbox::User "root"; }};
            Acquire {{ Languages "none"; Retries "3"; IndexTargets::deb::DEP-11::DefaultEnabled "false"; }};
            Debug::NoLocking "true";
            Dir {{ Cache "{folder}"; State "{folder}"; State::status "{status}"; }};
            Dir::Etc {{ SourceList "{folder}/sources.list"; SourceParts "/dev/null"; }};
            "#
        )
    }
}

impl Release {
    /// Each source as `MIRROR SUITE`, and the suite to prefer.
    fn sources(&self) -> Result<(Vec<String>, Option<String>)> {
        let Self::Backports(codename) = self else { return Ok((machine_sources("Origin: Debian")?, None)) };
        let sources = machine_sources("Label: Debian")?;
        let (mirror, _) = sources[0].split_once(' ').context("apt named no release")?;
        let backports = format!("{codename}-backports");
        Ok((vec![format!("{mirror} {codename}"), format!("{mirror} {backports}")], Some(backports)))
    }
}

fn machine_sources(filter: &str) -> Result<Vec<String>> {
    ensure!(shell::is_on_path("apt-get"), "this needs Debian: it fetches packages with apt");
    let query = ["indextargets", "--format", "$(REPO_URI) $(CODENAME)", "Identifier: Packages", filter];
    let mut listed = Command::new("apt-get").args(query).read()?;
    // Apt names only the sources that it has lists from, and images of containers come without any.
    if listed.is_empty() {
        system::update_lists()?;
        listed = Command::new("apt-get").args(query).read()?;
    }
    ensure!(!listed.is_empty(), "this needs Debian, and apt knows no mirror of it");
    let mut sources: Vec<_> = listed.lines().map(String::from).collect();
    sources.sort();
    sources.dedup();
    Ok(sources)
}

/// Outside `target`, so that it serves every checkout and outlives `cargo clean`.
fn cache() -> Result<PathBuf> {
    let absolute = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let home = absolute("XDG_CACHE_HOME").or_else(|| Some(absolute("HOME")?.join(".cache")));
    Ok(home.map_or_else(shell::target, Ok)?.join("glesvk-xtask"))
}
