//! Samplers, and the view and sampler pairs that shaders read.

use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Weak};

use ash::vk;
use foldhash::HashMap;
use parking_lot::Mutex;

use crate::usage::Id;
use crate::{CompareOp, Device, Error, Image, ImageView, Region, Result, conv, memory};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Filter {
    #[default]
    Nearest,
    Linear,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Wrap {
    Repeat,
    MirroredRepeat,
    #[default]
    ClampToEdge,
    ClampToBorder,
    /// Needs `Capabilities::mirror_clamp`.
    MirrorClampToEdge,
}

/// A float that compares and hashes by its bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FloatBits(u32);

impl From<f32> for FloatBits {
    fn from(value: f32) -> Self {
        Self(if value.is_nan() { 0 } else { value.to_bits() })
    }
}

impl FloatBits {
    fn get(self) -> f32 {
        f32::from_bits(self.0)
    }
}

/// Anything but transparent black needs `Capabilities::custom_border_color`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct BorderColor {
    /// Whether `bits` are integers, for an integer texture, or floats.
    pub integer: bool,
    pub bits: [u32; 4],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SamplerDesc {
    pub mag_filter: Filter,
    pub min_filter: Filter,
    /// `None` samples the view's first level alone.
    pub mipmap_filter: Option<Filter>,
    pub wrap: [Wrap; 3],
    pub min_lod: FloatBits,
    pub max_lod: FloatBits,
    /// Off at 1 or below.
    pub max_anisotropy: FloatBits,
    pub compare: Option<CompareOp>,
    pub border: BorderColor,
}

/// Samplers are small but scarce. At this price, all of a recorder's batches hold fewer than the 4,000 that Vulkan grants.
const SAMPLER_CHARGE_BYTES: u64 = 128 << 10;

pub(crate) struct Sampler {
    pub raw: vk::Sampler,
    pub id: Id,
    device: Arc<Device>,
}

/// Devices limit the number of samplers, so equal ones are shared, and each lives only while a binding uses it.
#[derive(Default)]
pub(crate) struct SamplerCache(Mutex<HashMap<SamplerDesc, Weak<Sampler>>>);

impl Sampler {
    fn get(device: &Arc<Device>, desc: &SamplerDesc) -> Result<Arc<Self>> {
        let mut samplers = device.samplers.0.lock();
        if let Some(sampler) = samplers.get(desc).and_then(Weak::upgrade) {
            return Ok(sampler);
        }
        let limit = device.caps.limits.max_sampler_allocation_count as usize;
        if samplers.len() >= samplers.capacity().min(limit) {
            samplers.retain(|_, sampler| sampler.strong_count() > 0);
        }
        if samplers.len() >= limit {
            return Err(Error::OutOfMemory);
        }
        let sampler = Arc::new(Self { raw: create_sampler(device, desc)?, id: Id::unique(), device: device.clone() });
        memory::charge(SAMPLER_CHARGE_BYTES);
        samplers.insert(*desc, Arc::downgrade(&sampler));
        Ok(sampler)
    }
}

fn create_sampler(device: &Device, desc: &SamplerDesc) -> Result<vk::Sampler> {
    let (min_lod, max_lod) = (desc.min_lod.get(), desc.max_lod.get().max(desc.min_lod.get()));
    // Below a half the first level is the nearest, and a value above zero still selects the minification filter.
    let clamp_lod = |lod: f32| if desc.mipmap_filter.is_some() { lod } else { lod.clamp(0.0, 0.25) };
    let anisotropy = desc.max_anisotropy.get().min(device.caps.limits.max_sampler_anisotropy);
    let mut info = vk::SamplerCreateInfo::default()
        .mag_filter(conv::filter(desc.mag_filter))
        .min_filter(conv::filter(desc.min_filter))
        .mipmap_mode(conv::mipmap_mode(desc.mipmap_filter.unwrap_or_default()))
        .address_mode_u(conv::wrap(desc.wrap[0]))
        .address_mode_v(conv::wrap(desc.wrap[1]))
        .address_mode_w(conv::wrap(desc.wrap[2]))
        .anisotropy_enable(device.caps.anisotropy && anisotropy > 1.0)
        .max_anisotropy(anisotropy.max(1.0))
        .compare_enable(desc.compare.is_some())
        .compare_op(conv::compare_op(desc.compare.unwrap_or_default()))
        .min_lod(clamp_lod(min_lod))
        .max_lod(clamp_lod(max_lod));

    let is_custom =
        desc.border.bits != [0; 4] && desc.wrap.contains(&Wrap::ClampToBorder) && device.caps.custom_border_color;
    let mut custom = vk::SamplerCustomBorderColorCreateInfoEXT::default()
        .custom_border_color(vk::ClearColorValue { uint32: desc.border.bits });
    info.border_color = match (is_custom, desc.border.integer) {
        (true, true) => vk::BorderColor::INT_CUSTOM_EXT,
        (true, false) => vk::BorderColor::FLOAT_CUSTOM_EXT,
        (false, true) => vk::BorderColor::INT_TRANSPARENT_BLACK,
        (false, false) => vk::BorderColor::FLOAT_TRANSPARENT_BLACK,
    };
    if is_custom {
        info = info.push_next(&mut custom);
    }
    // SAFETY: every value is within the device's limits and enabled features.
    Ok(unsafe { device.raw.create_sampler(&info, None) }?)
}

impl Drop for Sampler {
    fn drop(&mut self) {
        // SAFETY: batches hold the bindings they use, and so their samplers, until they complete.
        unsafe { self.device.raw.destroy_sampler(self.raw, None) };
    }
}

/// What one sampler slot of a program reads.
pub struct TextureBinding {
    pub(crate) view: ImageView,
    pub(crate) sampler: Arc<Sampler>,
    /// The last pass that listed the binding among what it samples.
    pub(crate) last_pass: AtomicU64,
    /// What each pass that samples the view first copies to it.
    pub(crate) original: Option<Box<Region>>,
}

impl TextureBinding {
    pub fn new(view: ImageView, sampler: &SamplerDesc) -> Result<Arc<Self>> {
        Self::mirroring(None, view, sampler)
    }

    /// For texels that no view can show to a shader. `view` is of an image of their size, which nothing else uses.
    pub fn mirroring(original: Option<Region>, view: ImageView, sampler: &SamplerDesc) -> Result<Arc<Self>> {
        let sampler = Sampler::get(&view.image.device, sampler)?;
        Ok(Arc::new(Self { view, sampler, last_pass: AtomicU64::new(0), original: original.map(Box::new) }))
    }

    /// The images that sampling depends on. With the original among them, a write to it starts a new pass and copy.
    pub(crate) fn images(&self) -> impl Iterator<Item = &Arc<Image>> {
        std::iter::once(&self.view.image).chain(self.original.as_ref().map(|original| &original.image))
    }

    pub(crate) fn with_view(&self, view: ImageView) -> Arc<Self> {
        Arc::new(Self { view, sampler: self.sampler.clone(), last_pass: AtomicU64::new(0), original: None })
    }
}
