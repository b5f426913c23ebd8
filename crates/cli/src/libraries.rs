//! Finding the libraries that belong to this command.

use std::ffi::{OsStr, OsString};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use glesvk_khronos::libraries::Sonames;

/// A soname and the library's bytes.
type File<'bytes> = (&'static str, &'bytes [u8]);

#[cfg(embedded_libraries)]
const EMBEDDED: &[File] = &[
    (Sonames::TARGET.egl, include_bytes!(concat!(env!("BUILT_LIBRARIES"), "/libglesvk_libegl.so"))),
    (Sonames::TARGET.gles, include_bytes!(concat!(env!("BUILT_LIBRARIES"), "/libglesvk_entry.so"))),
];
#[cfg(not(embedded_libraries))]
const EMBEDDED: &[File] = &[];

#[derive(clap::Args)]
pub struct Libraries {
    /// Use the libEGL and libGLESv2 in this folder instead of the installed ones
    #[arg(long = "libraries", value_name = "FOLDER")]
    folder: Option<PathBuf>,
}

impl Libraries {
    /// The absolute path of the folder that holds both.
    pub fn locate(&self) -> Result<PathBuf> {
        let folder = match &self.folder {
            Some(folder) => folder.clone(),
            None if !EMBEDDED.is_empty() => unpack(EMBEDDED, &data_home()?.join("glesvk"))?,
            None => env::current_exe()?.with_file_name("../lib"),
        };
        for soname in [Sonames::TARGET.egl, Sonames::TARGET.gles] {
            let hint = "--libraries names the folder that holds it";
            ensure!(folder.join(soname).is_file(), "there is no {soname} in {}: {hint}", folder.display());
        }
        Ok(folder.canonicalize()?)
    }

    /// A command that finds our libraries ahead of the system's.
    pub fn command(&self, program: &OsStr) -> Result<Command> {
        let folder = self.locate()?;
        let is_searchable = !folder.to_string_lossy().contains([':', ';']);
        ensure!(is_searchable, "the dynamic linker cannot search {}, as it has a : or a ;", folder.display());
        let mut search_path = OsString::from(folder);
        // An empty entry would stand for the current folder.
        if let Some(inherited) = env::var_os("LD_LIBRARY_PATH").filter(|path| !path.is_empty()) {
            search_path.extend([":".as_ref(), inherited.as_os_str()]);
        }
        let mut command = Command::new(program);
        command.env("LD_LIBRARY_PATH", search_path);
        Ok(command)
    }
}

fn data_home() -> Result<PathBuf> {
    let absolute = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let folder = absolute("XDG_DATA_HOME").or_else(|| Some(absolute("HOME")?.join(".local/share")));
    folder.context("there is nowhere to unpack the libraries: set HOME or XDG_DATA_HOME")
}

/// Writes `files` to a folder named after their contents, so that two versions never overwrite each other.
fn unpack(files: &[File], parent: &Path) -> Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    let folder = parent.join(format!("lib-{:016x}", hasher.finish()));
    let unpack_one = |&(soname, bytes): &File| -> Result<()> {
        // Some programs open a library by its unversioned name.
        let (path, unversioned) = (folder.join(soname), folder.join(soname).with_extension(""));
        if fs::read(&path).is_ok_and(|present| present == bytes) && unversioned.is_symlink() {
            return Ok(());
        }
        // Made aside and then renamed, since another glesvk may be starting a program from this folder.
        fs::create_dir_all(&folder)?;
        let aside = tempfile::tempdir_in(&folder)?;
        let (file, link) = (aside.path().join("file"), aside.path().join("link"));
        fs::write(&file, bytes)?;
        std::os::unix::fs::symlink(soname, &link)?;
        Ok(fs::rename(file, path).and_then(|()| fs::rename(link, unversioned))?)
    };
    files.iter().try_for_each(unpack_one).with_context(|| format!("cannot unpack to {}", folder.display()))?;
    Ok(folder)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unpacking_repairs_damage_and_keeps_versions_apart() {
        let parent = tempfile::tempdir().unwrap();
        let old = unpack(&[("libEGL.so.1", b"old")], parent.path()).unwrap();
        fs::write(old.join("libEGL.so.1"), "ol").unwrap();
        assert_eq!(unpack(&[("libEGL.so.1", b"old")], parent.path()).unwrap(), old);
        let new = unpack(&[("libEGL.so.1", b"new")], parent.path()).unwrap();
        assert_eq!([old, new].map(|folder| fs::read(folder.join("libEGL.so")).unwrap()), [b"old", b"new"]);
    }
}
