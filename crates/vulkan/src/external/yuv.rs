//! YUV dma-bufs. Each plane is imported as an image of its own, which works wherever the planes' formats do.

use std::os::fd::BorrowedFd;
use std::sync::Arc;

use glesvk_formats::{Format, Swizzle};

use super::conversion::{Parameters, Source};
use super::dma_buf::import_planes;
use super::fourcc::{Component, YuvLayout};
use super::{Conversion, DmaBuf, ImportError, Imported, KernelSource, Modifier, ModifierSupport};
use crate::{Device, Image, ViewDesc};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum YuvMatrix {
    #[default]
    Bt601,
    Bt709,
    Bt2020,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct YuvEncoding {
    pub matrix: YuvMatrix,
    pub is_full_range: bool,
    /// Across and down: whether a chroma sample lies on its first pixel, and not between its pixels.
    pub is_cosited: [bool; 2],
}

impl YuvEncoding {
    /// The columns of the matrix that takes normalised samples of Y, Cb and Cr, and a one, to RGBA.
    fn to_rgb(self, layout: &YuvLayout) -> [[f32; 4]; 4] {
        let (red, blue) = match self.matrix {
            YuvMatrix::Bt601 => (0.299, 0.114),
            YuvMatrix::Bt709 => (0.2126, 0.0722),
            YuvMatrix::Bt2020 => (0.2627, 0.0593),
        };
        let green = 1.0 - red - blue;
        let (from_cb, from_cr) = (2.0 * (1.0 - blue), 2.0 * (1.0 - red));
        let columns = [[1.0; 3], [0.0, -from_cb * blue / green, from_cb], [from_cr, -from_cr * red / green, 0.0]];

        // In units of one step of the significant bits.
        let (bits, stored_bits) = (i32::from(layout.bits), i32::from(layout.components[0].format.color_bits()[0]));
        let largest_sample = (2f64.powi(stored_bits) - 1.0) / 2f64.powi(stored_bits - bits);
        let (step, full) = (2f64.powi(bits - 8), 2f64.powi(bits) - 1.0);
        let zeros = [if self.is_full_range { 0.0 } else { 16.0 * step }, 128.0 * step, 128.0 * step];
        let spans = if self.is_full_range { [full; 3] } else { [219.0 * step, 224.0 * step, 224.0 * step] };

        let mut matrix = [[0.0; 4], [0.0; 4], [0.0; 4], [0.0, 0.0, 0.0, 1.0]];
        for (component, column) in columns.into_iter().enumerate() {
            for (channel, weight) in column.into_iter().enumerate() {
                matrix[component][channel] = (weight * largest_sample / spans[component]) as f32;
                matrix[3][channel] -= (weight * zeros[component] / spans[component]) as f32;
            }
        }
        matrix
    }
}

/// Those that every plane can have, and that add no planes.
pub(super) fn modifiers(device: &Device, layout: &YuvLayout) -> Vec<ModifierSupport> {
    let [luma, chroma, _] = layout.components;
    let of_chroma = device.modifiers_of(chroma.format);
    let suits = |it: &ModifierSupport| {
        // One plane can be read as two formats only if its tiles do not depend on the format.
        let is_readable = luma.plane != chroma.plane || it.modifier == Modifier::LINEAR;
        is_readable
            && it.planes == 1
            && of_chroma.iter().any(|other| other.modifier == it.modifier && other.planes == 1)
    };
    let whole = |it| ModifierSupport { planes: layout.planes(), is_for_sampling_only: true, can_allocate: false, ..it };
    device.modifiers_of(luma.format).into_iter().filter(suits).map(whole).collect()
}

pub(super) fn import(
    device: &Arc<Device>,
    dma_buf: &DmaBuf<BorrowedFd<'_>>,
    layout: &YuvLayout,
    encoding: YuvEncoding,
    kernel: KernelSource,
) -> Result<Imported, ImportError> {
    let size_of = |component: Component| [0, 1].map(|axis| dma_buf.size[axis].div_ceil(component.subsampling[axis]));
    let import = |component: Component| {
        let plane = [dma_buf.planes[component.plane]];
        import_planes(device, component.format, size_of(component), dma_buf.modifier, &plane, true)
    };
    let view = |image: &Arc<Image>, component: Component| {
        image.view(ViewDesc { swizzle: Swizzle([component.channel; 4]), ..ViewDesc::sampled(image.desc()) })
    };
    let [y, cb, cr] = layout.components;
    let cb_image = import(cb)?;
    let cr_image = if cr.plane == cb.plane { cb_image.clone() } else { import(cr)? };
    let views = [view(&import(y)?, y)?, view(&cb_image, cb)?, view(&cr_image, cr)?];

    let mut parameters = Parameters { matrix: encoding.to_rgb(layout), ..Parameters::new(dma_buf.size) };
    for axis in 0..2 {
        let (samples, pixels_each) = (size_of(cb)[axis] as f32, cb.subsampling[axis] as f32);
        parameters.chroma_scale[axis] = 1.0 / (pixels_each * samples);
        parameters.chroma_offset[axis] =
            if encoding.is_cosited[axis] { (0.5 - 0.5 / pixels_each) / samples } else { 0.0 };
    }
    let format = if layout.bits > 8 { Format::Rgba16F } else { Format::Rgba8 };
    Ok(Conversion::image(device, Source::Planes(views), format, parameters, kernel)?)
}
