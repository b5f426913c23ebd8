//! The CPU's access to a buffer: direct for the display's memory, and by way of a copy for a GPU's.

use std::io;
use std::os::fd::{AsFd, AsRawFd, OwnedFd};
use std::ptr::null_mut;
use std::sync::Arc;

use glesvk_vulkan::external::{DmaBufPlane, Modifier};
use glesvk_vulkan::{Aspects, Recorder, Region};

use crate::allocator::{Allocator, Memory};
use crate::errno;

const DMA_BUF_IOCTL_SYNC: u32 = 0x4008_6200;
const SYNC_READ_AND_WRITE: u64 = 3;
const SYNC_END: u64 = 4;

#[derive(Clone, Copy)]
pub struct Area {
    pub origin: [u32; 2],
    pub size: [u32; 2],
}

pub struct Mapping {
    pub pitch: u32,
    pixels: Pixels,
}

enum Pixels {
    Direct(Direct),
    /// With where they go back to, if they are written.
    Copied(Vec<u8>, Option<(Box<Recorder>, Region)>),
}

struct Direct {
    dma_buf: OwnedFd,
    start: *mut u8,
    len: usize,
    first_pixel: usize,
}

impl Mapping {
    /// Waits for what other devices are doing to the buffer.
    pub fn new(allocator: &Allocator, memory: &Memory, area: Area, is_written: bool) -> io::Result<Self> {
        let (Area { origin: [x, y], size: [width, height] }, dma_buf) = (area, &memory.dma_buf);
        let is_inside = (0..2)
            .all(|axis| area.origin[axis].checked_add(area.size[axis]).is_some_and(|end| end <= dma_buf.size[axis]));
        let (_, format) = dma_buf.fourcc.rgb().filter(|_| is_inside).ok_or_else(|| errno(libc::EINVAL))?;
        let pixel_bytes = u32::from(format.info().block_bytes);
        if memory.is_dumb {
            let DmaBufPlane { ref descriptor, pitch, .. } = dma_buf.planes[0];
            let bytes_before = |x: u32, y: u32| y as usize * pitch as usize + (x * pixel_bytes) as usize;
            let direct = Direct::new(descriptor.try_clone()?, bytes_before(0, dma_buf.size[1]), bytes_before(x, y))?;
            return Ok(Self { pitch, pixels: Pixels::Direct(direct) });
        }

        let gpu = allocator.gpu()?;
        let mut borrowed = dma_buf.try_map(|descriptor| io::Result::Ok(descriptor.as_fd()))?;
        if borrowed.modifier == Modifier::INVALID {
            borrowed.modifier = Modifier::LINEAR;
        }
        let image = borrowed.import_to_draw(gpu, format).map_err(|_| errno(libc::EINVAL))?;
        let region = Region { image, level: 0, origin: [x, y, 0], extent: [width, height, 1] };
        let mut recorder = Box::new(Recorder::new(gpu, Arc::default(), false));
        let copy = recorder.read_image(region.clone(), Aspects::COLOR).map_err(io::Error::other)?.to_vec();
        Ok(Self { pitch: width * pixel_bytes, pixels: Pixels::Copied(copy, is_written.then_some((recorder, region))) })
    }

    /// From the area's first pixel on.
    pub fn bytes(&mut self) -> &mut [u8] {
        match &mut self.pixels {
            // SAFETY: that much is mapped.
            Pixels::Direct(direct) => unsafe {
                &mut std::slice::from_raw_parts_mut(direct.start, direct.len)[direct.first_pixel..]
            },
            Pixels::Copied(copy, _) => copy,
        }
    }

    pub fn finish(self) -> io::Result<()> {
        let Pixels::Copied(copy, Some((mut recorder, region))) = self.pixels else { return Ok(()) };
        let uploaded = recorder.upload_image(region, Aspects::COLOR, |staging| staging.copy_from_slice(&copy));
        uploaded.and_then(|()| recorder.finish()).map_err(io::Error::other)
    }
}

impl Direct {
    fn new(dma_buf: OwnedFd, len: usize, first_pixel: usize) -> io::Result<Self> {
        // SAFETY: the kernel chooses the address, and checks the length.
        let start = unsafe {
            libc::mmap(null_mut(), len, libc::PROT_READ | libc::PROT_WRITE, libc::MAP_SHARED, dma_buf.as_raw_fd(), 0)
        };
        if start == libc::MAP_FAILED {
            return Err(io::Error::last_os_error());
        }
        let direct = Self { dma_buf, start: start.cast(), len, first_pixel };
        direct.synchronize(SYNC_READ_AND_WRITE);
        Ok(direct)
    }

    fn synchronize(&self, flags: u64) {
        // SAFETY: the request takes a pointer to its flags.
        while unsafe { libc::ioctl(self.dma_buf.as_raw_fd(), DMA_BUF_IOCTL_SYNC as _, &flags) } == -1
            && io::Error::last_os_error().kind() == io::ErrorKind::Interrupted
        {}
    }
}

impl Drop for Direct {
    fn drop(&mut self) {
        self.synchronize(SYNC_READ_AND_WRITE | SYNC_END);
        // SAFETY: this is the mapping that `new` made.
        unsafe { libc::munmap(self.start.cast(), self.len) };
    }
}
