//! The pack that a running application came with.

use std::fs::File;
use std::io::{self, Read};
use std::os::fd::{BorrowedFd, RawFd};
use std::os::unix::fs::FileExt;
use std::path::PathBuf;
use std::sync::OnceLock;
use std::{fmt, fs};

use super::text::read_head;
use super::{Pack, PackError};

/// A pack up to this size is read in a few milliseconds.
const QUICK_BYTES: u64 = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PackLocation {
    File(PathBuf),
    /// Part of a file that the application has open and keeps open, such as an asset in its APK.
    Descriptor {
        descriptor: RawFd,
        offset: u64,
        length: u64,
    },
}

impl PackLocation {
    /// Reads `fd:DESCRIPTOR:OFFSET:LENGTH`.
    pub fn parse_descriptor(text: &str) -> Option<Self> {
        let ["fd", descriptor, offset, length] = text.split(':').collect::<Vec<_>>()[..] else { return None };
        let descriptor = descriptor.parse().ok().filter(|&descriptor| descriptor >= 0)?;
        Some(Self::Descriptor { descriptor, offset: offset.parse().ok()?, length: length.parse().ok()? })
    }

    fn open(&self) -> io::Result<Box<dyn Read>> {
        match *self {
            Self::File(ref path) => Ok(Box::new(File::open(path)?)),
            Self::Descriptor { descriptor, offset, length } => {
                // SAFETY: the application keeps it open. It is only duplicated, which fails cleanly if it is not.
                let file = unsafe { BorrowedFd::borrow_raw(descriptor) }.try_clone_to_owned()?.into();
                Ok(Box::new(FileFrom { file, offset }.take(length)))
            }
        }
    }

    fn is_large_with_shaders(&self) -> Result<bool, PackError> {
        let length = match *self {
            Self::File(ref path) => fs::metadata(path)?.len(),
            Self::Descriptor { length, .. } => length,
        };
        Ok(length > QUICK_BYTES && read_head(self.open()?)?.1 == 2)
    }
}

impl fmt::Display for PackLocation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => path.display().fmt(formatter),
            Self::Descriptor { descriptor, offset, length } => write!(formatter, "fd:{descriptor}:{offset}:{length}"),
        }
    }
}

/// Reads without moving the file's position, which the application shares.
struct FileFrom {
    file: File,
    offset: u64,
}

impl Read for FileFrom {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read_at(buffer, self.offset)?;
        self.offset += count as u64;
        Ok(count)
    }
}

/// Read by the first thread that needs it. One that is absent or bad is empty.
pub(crate) struct ShippedPack {
    location: Option<PackLocation>,
    pack: OnceLock<Pack>,
    is_slow: OnceLock<bool>,
}

impl ShippedPack {
    pub fn new(location: Option<PackLocation>) -> Self {
        Self { location, pack: OnceLock::new(), is_slow: OnceLock::new() }
    }

    pub fn is_named(&self) -> bool {
        self.location.is_some()
    }

    pub fn wait(&self) -> &Pack {
        let read = |location: &PackLocation| {
            let pack = location.open().map_err(PackError::from).and_then(Pack::read_from);
            pack.inspect_err(|error| log::error!("ignoring the pack {location}: {error}")).ok()
        };
        self.pack.get_or_init(|| self.location.as_ref().and_then(read).unwrap_or_default())
    }

    /// A link does not wait for megabytes of shader text. The preparer, which is reading them, will get to its states.
    pub fn for_link(&self) -> Option<&Pack> {
        let is_slow =
            || self.location.as_ref().is_some_and(|location| location.is_large_with_shaders().unwrap_or(false));
        if *self.is_slow.get_or_init(is_slow) { self.pack.get() } else { Some(self.wait()) }
    }
}
