//! Every setting, read from the environment once. docs/settings.md lists them.

use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::LazyLock;

use glesvk_gles::Version;
use glesvk_gles::base::transform::Rotation;
use glesvk_khronos::egl;
use glesvk_programs::PackLocation;
use log::{Level, LevelFilter};

use crate::logging;

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub log: LevelFilter,
    /// A device's index, or part of its name.
    pub device: Option<String>,
    /// What to do without, from `names_to_disable`.
    pub disabled: Vec<String>,
    pub max_version: Version,
    pub validation: bool,
    pub submission_thread: bool,
    /// `None` if the cache is off, or there is nowhere to put it.
    pub cache_directory: Option<PathBuf>,
    pub cache_max_bytes: u64,
    pub cache_pack: Option<PackLocation>,
    /// Whose history the cache keeps, if the command line is not to say.
    pub application: Option<String>,
    pub stats: Option<PathBuf>,
    /// The folder that shaders and their SPIR-V are written to.
    pub dump: Option<PathBuf>,
    /// Where `glesvk run` wants to be told how far the program gets.
    pub progress: Option<PathBuf>,
    /// Draws windows as if the display wanted them turned.
    pub rotation: Option<Rotation>,
    /// The platform that `eglGetDisplay` assumes.
    pub platform: Option<i32>,
}

/// This process's settings. The first call warns of values that make no sense.
pub fn settings() -> &'static Settings {
    static SETTINGS: LazyLock<Settings> = LazyLock::new(|| {
        // SAFETY: `getauxval` takes any value.
        let privileged = unsafe { libc::getauxval(libc::AT_SECURE) } != 0;
        let mut reader = Reader { variable: &|name| std::env::var_os(name), privileged, warnings: Vec::new() };
        let settings = reader.settings();
        if settings.log != LevelFilter::Off {
            reader.warnings.iter().for_each(|warning| logging::write(Level::Warn, warning));
        }
        settings
    });
    &SETTINGS
}

const SWITCH: &[(&str, bool)] = &[("on", true), ("off", false), ("1", true), ("0", false)];
const LEVELS: &[(&str, LevelFilter)] = &[
    ("off", LevelFilter::Off),
    ("error", LevelFilter::Error),
    ("warn", LevelFilter::Warn),
    ("info", LevelFilter::Info),
    ("debug", LevelFilter::Debug),
    ("trace", LevelFilter::Trace),
];
const VERSIONS: &[(&str, Version)] =
    &[("2.0", Version::Es20), ("3.0", Version::Es30), ("3.1", Version::Es31), ("3.2", Version::Es32)];
const ROTATIONS: &[(&str, Rotation)] =
    &[("0", Rotation::None), ("90", Rotation::Quarter), ("180", Rotation::Half), ("270", Rotation::ThreeQuarters)];
const PLATFORMS: &[(&str, i32)] = &[
    ("x11", egl::PLATFORM_X11_KHR),
    ("xcb", egl::PLATFORM_XCB_EXT),
    ("wayland", egl::PLATFORM_WAYLAND_KHR),
    ("gbm", egl::PLATFORM_GBM_KHR),
    ("drm", egl::PLATFORM_GBM_KHR),
    ("surfaceless", egl::PLATFORM_SURFACELESS_MESA),
];

/// What `GLESVK_DISABLE` takes. `all` stands for every extension.
fn names_to_disable() -> Vec<&'static str> {
    let extensions = glesvk_vulkan::FAST_PATH_EXTENSIONS.iter().filter_map(|name| name.to_str().ok());
    ["all"].into_iter().chain(extensions).chain(glesvk_vulkan::OPTIONAL_FEATURES).collect()
}

fn pack_next_to_executable() -> Option<PathBuf> {
    let executable = std::env::current_exe().ok()?;
    let mut own = executable.clone().into_os_string();
    own.push(".glesvk.pack");
    [own.into(), executable.with_file_name("glesvk.pack")].into_iter().find(|path| path.is_file())
}

struct Reader<'a> {
    variable: &'a dyn Fn(&str) -> Option<OsString>,
    /// The process is set-uid or the like, so whoever started it must not choose its files.
    privileged: bool,
    warnings: Vec<String>,
}

impl Reader<'_> {
    fn settings(&mut self) -> Settings {
        let cache_on = self.choice("GLESVK_CACHE", SWITCH).unwrap_or(true);
        let cache_directory = self.path("GLESVK_CACHE_DIR").or_else(|| Some(self.cache_home()?.join("glesvk")));
        Settings {
            log: self.choice("GLESVK_LOG", LEVELS).unwrap_or(LevelFilter::Error),
            device: self.text("GLESVK_DEVICE"),
            disabled: self.names("GLESVK_DISABLE", &names_to_disable()),
            max_version: self.choice("GLESVK_MAX_VERSION", VERSIONS).unwrap_or(Version::LATEST),
            validation: self.choice("GLESVK_VALIDATION", SWITCH).unwrap_or(false),
            submission_thread: self.choice("GLESVK_SUBMIT_THREAD", SWITCH).unwrap_or(true),
            cache_directory: cache_directory.filter(|_| cache_on),
            cache_max_bytes: self.mebibytes("GLESVK_CACHE_SIZE").unwrap_or(glesvk_store::DEFAULT_MAX_BYTES),
            cache_pack: self.pack("GLESVK_CACHE_PACK", cache_on),
            application: self.text("GLESVK_APPLICATION"),
            stats: self.path("GLESVK_STATS"),
            dump: self.path("GLESVK_DUMP"),
            progress: self.path("GLESVK_PROGRESS"),
            rotation: self.choice("GLESVK_ROTATION", ROTATIONS),
            platform: self.choice("EGL_PLATFORM", PLATFORMS),
        }
    }

    /// An empty variable counts as unset.
    fn text(&self, name: &str) -> Option<String> {
        Some((self.variable)(name)?.to_string_lossy().trim().to_owned()).filter(|text| !text.is_empty())
    }

    fn reject(&mut self, name: &str, value: &str, valid: &str) {
        self.warnings.push(format!("ignoring \"{value}\" in {name}: it takes {valid}"));
    }

    fn choice<T: Copy>(&mut self, name: &str, choices: &[(&str, T)]) -> Option<T> {
        let text = self.text(name)?;
        let chosen = choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(&text));
        if chosen.is_none() {
            let words: Vec<_> = choices.iter().map(|&(word, _)| word).collect();
            self.reject(name, &text, &format!("one of {}", words.join(", ")));
        }
        chosen.map(|&(_, value)| value)
    }

    fn mebibytes(&mut self, name: &str) -> Option<u64> {
        let text = self.text(name)?;
        let bytes = text.parse::<u64>().ok().filter(|&size| size > 0).and_then(|size| size.checked_mul(1 << 20));
        if bytes.is_none() {
            self.reject(name, &text, "a positive whole number of MiB, such as 256");
        }
        bytes
    }

    fn names(&mut self, name: &str, known: &[&str]) -> Vec<String> {
        let text = self.text(name).unwrap_or_default();
        let words = text.split([',', ' ']).filter(|word| !word.is_empty());
        let (valid, invalid): (Vec<_>, Vec<_>) = words.partition(|word| known.contains(word));
        for word in invalid {
            self.reject(name, word, &format!("any of {}", known.join(", ")));
        }
        valid.into_iter().map(str::to_owned).collect()
    }

    /// Absolute, because the program may change its directory later.
    fn path(&mut self, name: &str) -> Option<PathBuf> {
        let path = (self.variable)(name).filter(|path| !path.is_empty())?;
        if self.privileged {
            self.warnings.push(format!("ignoring {name} in a privileged process"));
            return None;
        }
        std::path::absolute(path).ok()
    }

    fn pack(&mut self, name: &str, cache_on: bool) -> Option<PackLocation> {
        match self.text(name) {
            None if cache_on && !self.privileged => pack_next_to_executable().map(PackLocation::File),
            Some(text) if text == "off" => None,
            Some(text) if !self.privileged => {
                PackLocation::parse_descriptor(&text).or_else(|| self.path(name).map(PackLocation::File))
            }
            _ => self.path(name).map(PackLocation::File),
        }
    }

    #[cfg(not(target_os = "android"))]
    fn cache_home(&self) -> Option<PathBuf> {
        let folder = |name| (self.variable)(name).map(PathBuf::from).filter(|path| path.is_absolute());
        folder("XDG_CACHE_HOME").or_else(|| Some(folder("HOME")?.join(".cache"))).filter(|_| !self.privileged)
    }

    /// The folder that `Context.getCacheDir()` gives. An app's process is named after its package.
    #[cfg(target_os = "android")]
    fn cache_home(&self) -> Option<PathBuf> {
        const IDS_PER_USER: u32 = 100_000;
        let command = std::fs::read_to_string("/proc/self/cmdline").ok()?;
        let package = command.split(['\0', ':']).next()?;
        // SAFETY: `getuid` has no requirements.
        let user = unsafe { libc::getuid() } / IDS_PER_USER;
        Some(PathBuf::from(format!("/data/user/{user}/{package}/cache"))).filter(|folder| folder.is_dir())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(variables: &[(&str, &str)], privileged: bool) -> (Settings, Vec<String>) {
        let variable = |name: &str| variables.iter().find(|(key, _)| *key == name).map(|(_, value)| value.into());
        let mut reader = Reader { variable: &variable, privileged, warnings: Vec::new() };
        (reader.settings(), reader.warnings)
    }

    #[test]
    fn the_cache_follows_its_own_variable_then_xdg_then_home() {
        let variables = [("GLESVK_CACHE", "OFF"), ("GLESVK_CACHE_DIR", "/a"), ("XDG_CACHE_HOME", "/b"), ("HOME", "/c")];
        let directories = [0, 1, 2, 3, 4].map(|first| read(&variables[first..], false).0.cache_directory);
        let expected = [None, Some("/a"), Some("/b/glesvk"), Some("/c/.cache/glesvk"), None];
        assert_eq!(directories, expected.map(|path| path.map(PathBuf::from)));
    }

    #[test]
    fn nonsense_keeps_the_default_and_names_the_valid_values() {
        let cases = [
            ("GLESVK_LOG", "loud", "off, error, warn, info, debug, trace"),
            ("GLESVK_CACHE_SIZE", "99999999999999999", "MiB"),
            ("GLESVK_DISABLE", "everything", "VK_EXT_provoking_vertex"),
            ("GLESVK_DISABLE", "VK_EXT_provoking_vertx", "VK_EXT_provoking_vertex"),
            ("GLESVK_ROTATION", "45", "0, 90, 180, 270"),
        ];
        for (name, value, hint) in cases {
            let (settings, warnings) = read(&[(name, value)], false);
            assert_eq!(settings, read(&[], false).0);
            assert!(matches!(&warnings[..], [only] if only.contains(name) && only.contains(hint)), "{warnings:?}");
        }
    }

    #[test]
    fn the_manual_lists_every_name_that_can_be_disabled() {
        let page = include_str!("../../../docs/settings.md");
        for name in names_to_disable() {
            assert!(page.contains(&format!("`{name}`")), "docs/settings.md lacks {name}");
            assert_eq!(read(&[("GLESVK_DISABLE", name)], false).0.disabled, [name]);
        }
    }

    #[test]
    fn a_privileged_process_takes_no_file_from_the_environment() {
        let names = ["GLESVK_CACHE_DIR", "GLESVK_CACHE_PACK", "GLESVK_STATS", "GLESVK_DUMP", "XDG_CACHE_HOME", "HOME"];
        let (settings, _) = read(&names.map(|name| (name, "/etc")), true);
        assert_eq!([settings.cache_directory, settings.stats, settings.dump].iter().flatten().count(), 0);
        assert_eq!(
            [settings.cache_pack, read(&[("GLESVK_CACHE_PACK", "fd:3:0:100")], true).0.cache_pack],
            [None, None]
        );
    }
}
