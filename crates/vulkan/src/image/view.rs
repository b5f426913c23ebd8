//! Views of images.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use glesvk_formats::{Format, Swizzle};

use super::{Aspects, Image, ImageDesc, ImageKind};
use crate::usage::Id;
use crate::{Result, Size, conv};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ViewDesc {
    pub kind: ImageKind,
    /// The image's format or its linear twin, unless the image is versatile.
    pub format: Format,
    pub aspects: Aspects,
    pub base_level: u32,
    pub levels: u32,
    /// The first layer, or the first slice if the image is 3D and the view is not.
    pub layer: u32,
    pub layers: u32,
    pub swizzle: Swizzle,
}

impl ViewDesc {
    /// One layer of one level, to render to. A slice of a 3D image cannot also be sampled through it.
    pub fn attachment(format: Format, level: u32, layer: u32) -> Self {
        let (aspects, swizzle) = (Aspects::of(format), Swizzle::IDENTITY);
        Self { kind: ImageKind::D2, format, aspects, base_level: level, levels: 1, layer, layers: 1, swizzle }
    }

    /// The whole image, to sample. Of a depth and stencil image, the depth.
    pub fn sampled(image: &ImageDesc) -> Self {
        let aspects = if image.format.has_depth() { Aspects::DEPTH } else { Aspects::of(image.format) };
        Self {
            kind: image.kind,
            aspects,
            levels: image.levels,
            layers: image.layers(),
            ..Self::attachment(image.format, 0, 0)
        }
    }

    pub(crate) fn level_range(&self) -> Range<u32> {
        self.base_level..self.base_level + self.levels
    }
}

/// A view, which its image owns and caches.
#[derive(Clone)]
pub struct ImageView {
    pub(crate) image: Arc<Image>,
    pub(crate) desc: ViewDesc,
    pub(crate) raw: vk::ImageView,
    pub(crate) id: Id,
}

impl ImageView {
    pub fn image(&self) -> &Arc<Image> {
        &self.image
    }

    pub fn desc(&self) -> &ViewDesc {
        &self.desc
    }

    /// The width and height of the first level.
    pub fn size(&self) -> Size {
        let [width, height, _] = self.image.desc.level_extent(self.desc.base_level);
        Size { width, height }
    }

    /// Whether `sampled` shows the level that this attachment is in.
    pub(crate) fn is_shown_by(&self, sampled: &Self) -> bool {
        Arc::ptr_eq(&self.image, &sampled.image) && sampled.desc.level_range().contains(&self.desc.base_level)
    }

    /// Whether the view shows just this layer of this level.
    pub(crate) fn is_same_plane(&self, image: &Arc<Image>, level: u32, layer: u32) -> bool {
        Arc::ptr_eq(&self.image, image)
            && (self.desc.base_level, self.desc.layer, self.desc.layers) == (level, layer, 1)
    }

    /// The slices of a 3D image are all in its one layer.
    pub(crate) fn array_layers(&self) -> Range<u32> {
        if self.image.desc.kind == ImageKind::D3 { 0..1 } else { self.desc.layer..self.desc.layer + self.desc.layers }
    }
}

impl Image {
    pub fn view(self: &Arc<Self>, desc: ViewDesc) -> Result<ImageView> {
        let mut views = self.views.lock();
        if let Some(&(_, raw, id)) = views.iter().find(|(known, ..)| *known == desc) {
            return Ok(ImageView { image: self.clone(), desc, raw, id });
        }
        let mut info = vk::ImageViewCreateInfo::default()
            .image(self.raw)
            .view_type(conv::view_type(desc.kind))
            .format(desc.format.info().vk)
            .components(conv::swizzle(desc.swizzle))
            .subresource_range(vk::ImageSubresourceRange {
                aspect_mask: conv::aspects(desc.aspects),
                base_mip_level: desc.base_level,
                level_count: desc.levels,
                base_array_layer: desc.layer,
                layer_count: desc.layers,
            });
        // A view inherits every use of its image, and its format may not have them all.
        let support = self.device.format_support(desc.format);
        let storage = if support.writable { vk::ImageUsageFlags::STORAGE } else { vk::ImageUsageFlags::empty() };
        let mut usage = vk::ImageViewUsageCreateInfo::default()
            .usage(self.usage & (conv::image_usage(desc.format, support) | storage));
        if self.desc.is_versatile {
            info = info.push_next(&mut usage);
        }
        assert!(desc.level_range().end <= self.desc.levels, "view outside the image");
        // SAFETY: the image is alive and has the levels.
        let raw = unsafe { self.device.raw.create_image_view(&info, None) }?;
        let id = Id::unique();
        views.push((desc, raw, id));
        Ok(ImageView { image: self.clone(), desc, raw, id })
    }
}
