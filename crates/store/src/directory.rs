//! The store on disk: a folder per section and a file per entry, shared by any number of processes.
//!
//! An entry is written under a temporary name and renamed, so readers take no lock. Writers keep a running total in
//! a ledger file, and list the folders only when that passes the cap.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{DirBuilderExt, FileExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use crate::{Key, replace_file, seal, unseal};

pub const DEFAULT_MAX_BYTES: u64 = 256 << 20;

const LEDGER: &str = "entries.size";
const SECTION_EXTENSION: &str = "entries";
/// What a file system is taken to round each file up to.
const BLOCK_BYTES: u64 = 4096;
/// An entry's modification time stands for its last use, and is kept to within this.
const USE_TIME_RESOLUTION: Duration = Duration::from_secs(3600);
/// A process stopped in a debugger may hold the ledger for ever.
const LEDGER_PATIENCE: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub entries: u64,
    pub bytes: u64,
}

#[derive(Clone, Debug)]
pub struct Directory {
    root: PathBuf,
    max_bytes: u64,
}

/// An entry, or a temporary file that a writer is filling or was killed over.
struct StoredFile {
    path: PathBuf,
    key: Key,
    is_temporary: bool,
    bytes: u64,
    last_use: SystemTime,
}

impl Directory {
    /// Touches nothing on disk.
    pub fn new(root: impl Into<PathBuf>, max_bytes: u64) -> Self {
        Self { root: root.into(), max_bytes }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn max_bytes(&self) -> u64 {
        self.max_bytes
    }

    fn folder(&self, section: &str) -> PathBuf {
        self.root.join(format!("{section}.{SECTION_EXTENSION}"))
    }

    /// The entry's payload. A damaged entry is a miss.
    pub fn load(&self, section: &str, key: Key) -> Option<Vec<u8>> {
        let path = self.folder(section).join(key.to_string());
        let mut bytes = match self.read(&path) {
            Ok(bytes) => bytes,
            Err(error) if error.kind() == io::ErrorKind::NotFound => return None,
            Err(error) => {
                log::warn!("cannot read the cache entry {}: {error}", path.display());
                return None;
            }
        };
        let Some(payload) = unseal(key, &bytes) else {
            log::warn!("ignoring the damaged cache entry {}", path.display());
            return None;
        };
        bytes.truncate(payload.len());
        Some(bytes)
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        if metadata.len() > self.max_bytes {
            return Err(io::Error::other("it is larger than the whole cache may be"));
        }
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(metadata.len() as usize)?;
        (&file).take(metadata.len()).read_to_end(&mut bytes)?;
        if metadata.modified()?.elapsed().is_ok_and(|age| age > USE_TIME_RESOLUTION) {
            // A read-only cache is still worth reading.
            file.set_modified(SystemTime::now()).ok();
        }
        Ok(bytes)
    }

    /// Writes an entry, first evicting the least recently used ones if it would not fit.
    pub fn save(&self, section: &str, key: Key, payload: Vec<u8>) -> io::Result<()> {
        let sealed = seal(key, payload);
        let bytes = size_on_disk(sealed.len() as u64);
        if bytes > self.max_bytes {
            return Err(io::Error::other("the entry is larger than the whole cache may be"));
        }
        let folder = self.folder(section);
        // Shaders are the user's own business.
        fs::DirBuilder::new().recursive(true).mode(0o700).create(&folder)?;

        // Held until the file is in place, so that another process's recount cannot miss it.
        let ledger = Ledger::lock(&self.root)?;
        let used = match ledger.read() {
            Some(used) if used.saturating_add(bytes) <= self.max_bytes => used,
            _ => self.recount_and_evict(bytes),
        };
        // Charged first, and with no refund for a replaced entry: a total that is too high only costs a recount.
        ledger.write(used + bytes)?;

        replace_file(&folder.join(key.to_string()), &sealed)
    }

    /// Returns the bytes in use. Evicts well below the cap, so that the next recount is far off.
    fn recount_and_evict(&self, needed: u64) -> u64 {
        let target = (self.max_bytes / 4 * 3).saturating_sub(needed);
        let mut files = self.all_files();
        files.sort_by_key(|file| (!file.is_temporary, file.last_use));
        let mut used: u64 = files.iter().map(|file| file.bytes).sum();
        for file in files {
            // Writers hold the ledger, as we do now, so any temporary file is abandoned.
            if (used > target || file.is_temporary) && fs::remove_file(&file.path).is_ok() {
                used -= file.bytes;
            }
        }
        used
    }

    pub fn keys(&self, section: &str) -> Vec<Key> {
        files_in(&self.folder(section)).filter(|file| !file.is_temporary).map(|file| file.key).collect()
    }

    pub fn usage(&self, section: &str) -> Usage {
        files_in(&self.folder(section)).fold(Usage::default(), |usage, file| Usage {
            entries: usage.entries + u64::from(!file.is_temporary),
            bytes: usage.bytes + file.bytes,
        })
    }

    /// Removes every entry, and nothing else that the folder may hold.
    pub fn clear(&self) -> io::Result<()> {
        if self.all_files().is_empty() {
            return Ok(());
        }
        let ledger = Ledger::lock(&self.root)?;
        self.all_files().iter().try_for_each(|file| fs::remove_file(&file.path))?;
        ledger.write(0)
    }

    /// The user may point us at a folder of their own, so only sections with our suffix count.
    fn all_files(&self) -> Vec<StoredFile> {
        let folders = fs::read_dir(&self.root).into_iter().flatten().flatten().map(|entry| entry.path());
        let sections = folders.filter(|path| path.extension().is_some_and(|extension| extension == SECTION_EXTENSION));
        sections.flat_map(|section| files_in(&section)).collect()
    }
}

fn size_on_disk(len: u64) -> u64 {
    len.max(1).next_multiple_of(BLOCK_BYTES)
}

fn files_in(folder: &Path) -> impl Iterator<Item = StoredFile> + use<> {
    fs::read_dir(folder).into_iter().flatten().flatten().filter_map(|entry| {
        let path = entry.path();
        let metadata = entry.metadata().ok().filter(fs::Metadata::is_file)?;
        Some(StoredFile {
            key: Key::from_hex(path.file_stem()?.to_str()?)?,
            is_temporary: path.extension().is_some(),
            bytes: size_on_disk(metadata.len()),
            last_use: metadata.modified().ok()?,
            path,
        })
    })
}

/// The file that holds an upper bound on the store's size, locked against other writers until dropped.
struct Ledger(File);

impl Ledger {
    fn lock(root: &Path) -> io::Result<Self> {
        let file = OpenOptions::new().read(true).write(true).create(true).truncate(false).open(root.join(LEDGER))?;
        let start = Instant::now();
        // SAFETY: flock takes no pointers, and the descriptor is open.
        while unsafe { libc::flock(file.as_raw_fd(), libc::LOCK_EX | libc::LOCK_NB) } != 0 {
            let error = io::Error::last_os_error();
            if error.kind() != io::ErrorKind::WouldBlock || start.elapsed() > LEDGER_PATIENCE {
                return Err(error);
            }
            std::thread::sleep(Duration::from_micros(500));
        }
        Ok(Self(file))
    }

    /// The total is stored with its complement, which shows damage.
    fn read(&self) -> Option<u64> {
        let mut bytes = [0; 16];
        self.0.read_exact_at(&mut bytes, 0).ok()?;
        let both = u128::from_le_bytes(bytes);
        let total = both as u64;
        ((both >> 64) as u64 == !total).then_some(total)
    }

    fn write(&self, total: u64) -> io::Result<()> {
        self.0.write_all_at(&(u128::from(!total) << 64 | u128::from(total)).to_le_bytes(), 0)
    }
}

impl Drop for Ledger {
    fn drop(&mut self) {
        // Closing is not enough: a child that the program forked meanwhile shares the lock.
        // SAFETY: flock takes no pointers, and the descriptor is open.
        unsafe { libc::flock(self.0.as_raw_fd(), libc::LOCK_UN) };
    }
}
