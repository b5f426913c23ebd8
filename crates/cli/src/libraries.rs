//! Finding the libraries that belong to this command.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use glesvk_khronos::libraries::{Sonames, VENDOR_SONAME, vendor_library};

/// A file's name and its bytes.
type File<'bytes> = (&'static str, &'bytes [u8]);

#[cfg(embedded_libraries)]
const EMBEDDED: &[File] = &[
    (Sonames::TARGET.egl, include_bytes!(concat!(env!("BUILT_LIBRARIES"), "/libglesvk_libegl.so"))),
    (Sonames::TARGET.gles, include_bytes!(concat!(env!("BUILT_LIBRARIES"), "/libglesvk_entry.so"))),
    (Sonames::TARGET.gles1, include_bytes!(concat!(env!("BUILT_LIBRARIES"), "/libglesvk_libgles1.so"))),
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
    /// The absolute path of the folder that holds them.
    pub fn locate(&self) -> Result<PathBuf> {
        let folder = match &self.folder {
            Some(folder) => folder.clone(),
            None if !EMBEDDED.is_empty() => unpack(EMBEDDED, &data_folder()?)?,
            None => env::current_exe()?.with_file_name("../lib"),
        };
        for soname in [Sonames::TARGET.egl, Sonames::TARGET.gles] {
            let hint = "--libraries names the folder that holds it";
            ensure!(folder.join(soname).is_file(), "there is no {soname} in {}: {hint}", folder.display());
        }
        Ok(folder.canonicalize()?)
    }

    /// A file that names our vendor library to libglvnd. The installed tree has one too, but its path is relative,
    /// which older releases of libglvnd take to start at the current folder.
    pub fn vendor_file(&self) -> Result<PathBuf> {
        const NAME: &str = "60_glesvk.json";
        let icd =
            serde_json::json!({ "library_path": self.vendor_library()?.to_str().context("the path is not UTF-8")? });
        let text = serde_json::json!({ "file_format_version": "1.0.0", "ICD": icd }).to_string();
        Ok(unpack(&[(NAME, text.as_bytes())], &data_folder()?)?.join(NAME))
    }

    fn vendor_library(&self) -> Result<PathBuf> {
        if let (None, [_, (soname, gles), _]) = (&self.folder, EMBEDDED) {
            let library = vendor_library(gles.to_vec()).with_context(|| format!("{soname} has no soname"))?;
            return Ok(unpack(&[(VENDOR_SONAME, &library)], &data_folder()?)?.join(VENDOR_SONAME));
        }
        let path = self.locate()?.join("glvnd").join(VENDOR_SONAME);
        ensure!(path.is_file(), "there is no {}", path.display());
        Ok(path)
    }
}

fn data_folder() -> Result<PathBuf> {
    let absolute = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let folder = absolute("XDG_DATA_HOME").or_else(|| Some(absolute("HOME")?.join(".local/share")));
    Ok(folder.context("there is nowhere to unpack the libraries: set HOME or XDG_DATA_HOME")?.join("glesvk"))
}

/// Writes `files` to a folder named after their contents, so that two versions never overwrite each other.
fn unpack(files: &[File], parent: &Path) -> Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    files.hash(&mut hasher);
    let folder = parent.join(format!("lib-{:016x}", hasher.finish()));
    let unpack_one = |&(name, bytes): &File| -> Result<()> {
        let path = folder.join(name);
        // Some programs open a library by its unversioned name.
        let unversioned = name.contains(".so.").then(|| path.with_extension(""));
        if fs::read(&path).is_ok_and(|present| present == bytes) && unversioned.iter().all(|link| link.is_symlink()) {
            return Ok(());
        }
        // Made aside and then renamed, since another glesvk may be starting a program from this folder.
        fs::create_dir_all(&folder)?;
        let aside = tempfile::tempdir_in(&folder)?;
        let (file, link) = (aside.path().join("file"), aside.path().join("link"));
        fs::write(&file, bytes)?;
        fs::rename(file, path)?;
        if let Some(unversioned) = unversioned {
            std::os::unix::fs::symlink(name, &link)?;
            fs::rename(link, unversioned)?;
        }
        Ok(())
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
