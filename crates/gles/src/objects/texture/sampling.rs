//! Turns the textures on the units into the views and samplers that a draw reads.

use std::ops::RangeInclusive;
use std::sync::Arc;

use glesvk_formats::{Channel, ComponentType, Format, NumericType, Storage, Swizzle};
use glesvk_glsl::SamplerType;
use glesvk_programs::numeric_type;
use glesvk_vulkan::{
    self as vulkan, Aspects, BorderColor, Filter, Image, ImageKind, SamplerDesc, TextureBinding, ViewDesc,
};
use smallvec::SmallVec;

use super::editor::Editor;
use super::{Allocation, LevelDesc, Texture, TextureState, TextureTarget};
use crate::base::dirty::Dirty;
use crate::objects::sampler::{CompareMode, MagFilter, Sampler, Sampling, Wrap};
use crate::support::extensions::Extension;
use crate::{Context, GlResult};

/// Everything that a binding depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    texture_generation: u64,
    /// Zero without a sampler object.
    sampler_generation: u64,
    ty: SamplerType,
    is_fetched: bool,
    is_drawn_to: bool,
}

/// The bindings that a texture was last read through. Programs may alternate between a few sampler objects.
#[derive(Default)]
pub(super) struct CachedBindings(SmallVec<[(Key, Arc<TextureBinding>); 1]>);

impl CachedBindings {
    const CAPACITY: usize = 4;

    #[inline]
    fn get(&self, key: Key) -> Option<Arc<TextureBinding>> {
        self.0.iter().find(|(cached, _)| *cached == key).map(|(_, binding)| binding.clone())
    }

    fn insert(&mut self, key: Key, binding: Arc<TextureBinding>) {
        self.0.retain(|(cached, _)| cached.texture_generation == key.texture_generation);
        self.0.truncate(Self::CAPACITY - 1);
        self.0.insert(0, (key, binding));
    }
}

/// What each of the program's sampler slots read in the last draw.
#[derive(Default)]
pub(super) struct SlotBindings {
    keys: Vec<Key>,
    bindings: Vec<Arc<TextureBinding>>,
}

impl SlotBindings {
    /// Lets go of the images, some of which may be deleted.
    pub(super) fn forget(&mut self) {
        self.keys.clear();
        self.bindings.clear();
    }

    #[inline]
    fn set(&mut self, slot: usize, key: Key, binding: Arc<TextureBinding>) {
        if slot < self.keys.len() {
            (self.keys[slot], self.bindings[slot]) = (key, binding);
        } else {
            self.keys.push(key);
            self.bindings.push(binding);
        }
    }
}

impl Context {
    pub(crate) fn bind_program_textures(&mut self) -> GlResult {
        let count = self.programs.executable().map_or(0, |executable| executable.sampler_units().len());
        while let Some((slot, unit, key)) = self.refresh_cached_slots() {
            let unit = &self.textures.units[unit];
            let (texture, sampler) =
                (unit.texture(TextureTarget::read_by(key.ty.dimension)).clone(), unit.sampler.clone());
            let (key, binding) = self.make_binding(&texture, sampler.as_deref(), key)?;
            self.textures.slots.set(slot, key, binding);
        }
        if self.draw.buffer_readers().contains(Dirty::TEXTURES) {
            return self.bind_textures_with_buffers(self.textures.slots.bindings[..count].to_vec());
        }
        Ok(self.recorder.bind_textures(&self.textures.slots.bindings[..count])?)
    }

    /// Brings the slots up to date until one needs a new binding, and returns that slot, its unit and its key.
    #[inline]
    fn refresh_cached_slots(&mut self) -> Option<(usize, usize, Key)> {
        let slots = &mut self.textures.slots;
        for (slot, (unit_index, declared)) in self.programs.executable()?.sampler_units().enumerate() {
            let unit = &self.textures.units[unit_index];
            let texture = unit.texture(TextureTarget::read_by(declared.ty.dimension));
            let key = Key {
                texture_generation: texture.generation(),
                sampler_generation: unit.sampler.as_ref().map_or(0, |sampler| sampler.generation.get()),
                ty: declared.ty,
                is_fetched: declared.fetched,
                is_drawn_to: self.framebuffers.draws_to(texture),
            };
            if slots.keys.get(slot) != Some(&key) {
                let Some(binding) = texture.bindings.lock().get(key) else { return Some((slot, unit_index, key)) };
                slots.set(slot, key, binding);
            }
        }
        None
    }

    #[cold]
    fn make_binding(
        &mut self,
        texture: &Texture,
        sampler: Option<&Sampler>,
        key: Key,
    ) -> GlResult<(Key, Arc<TextureBinding>)> {
        let mut editor = Editor::new(self, texture);
        let sampler = sampler.filter(|_| !texture.target.is_multisample());
        let mut sampling = sampler.map_or(editor.state.parameters.sampling, |sampler| *sampler.sampling.lock());
        sampling.decodes_srgb |= key.is_fetched;
        let before = texture.generation();
        let binding = editor.binding(sampling, key.ty, key.is_drawn_to)?;
        // Gathering the levels may have moved them.
        let key = Key { texture_generation: texture.generation(), ..key };
        // A stand-in is not cached with the texture: another context could read it before ours has submitted its texel.
        let Some(binding) = binding else { return Ok((key, editor.cx.stand_in(key.ty)?)) };
        if key.texture_generation != before {
            editor.publish_moved_levels()?;
        }
        texture.bindings.lock().insert(key, binding.clone());
        Ok((key, binding))
    }

    /// Whether GL lets a colour format be filtered, on this device.
    pub(super) fn is_filterable(&self, format: Format) -> bool {
        let is_single_precision = format.color_bits().contains(&32);
        format.info().filterable && (!is_single_precision || self.extensions.has(Extension::OesTextureFloatLinear))
    }
}

impl TextureState {
    fn sampled_format(&self, format: Format) -> Format {
        if format.has_stencil() && self.parameters.reads_stencil { Format::Stencil8 } else { format }
    }
}

impl Editor<'_> {
    /// `None` if the texture is incomplete, or if Vulkan forbids reading it as `ty`.
    fn binding(
        &mut self,
        sampling: Sampling,
        ty: SamplerType,
        is_drawn_to: bool,
    ) -> GlResult<Option<Arc<TextureBinding>>> {
        let Some((base, levels)) =
            self.state.base().zip(self.state.complete_levels(sampling.min_filter.uses_mipmaps()))
        else {
            return Ok(None);
        };
        let format = self.state.sampled_format(base.format);
        let may_filter = match format.has_depth() {
            true => base.is_unsized || sampling.compare_mode == CompareMode::RefToTexture,
            false => self.cx.is_filterable(format),
        };
        let suits = format.numeric_type() == numeric_type(ty.kind) && (format.has_depth() || !ty.shadow);
        if !suits || (sampling.filters() && !may_filter) {
            return Ok(None);
        }
        let home = self.gather(levels.clone())?;
        // `textureSize` knows every level whatever the filter. But a level that is drawn to must stay out of the view.
        let all_levels = self.state.complete_levels(true).filter(|all| self.common_home(all.clone()).is_some());
        let levels = all_levels.filter(|_| !is_drawn_to).unwrap_or(levels);
        self.bind(&home, levels, base, sampling, ty).map(Some)
    }

    pub(super) fn bind(
        &self,
        home: &Allocation,
        levels: RangeInclusive<u32>,
        base: LevelDesc,
        sampling: Sampling,
        ty: SamplerType,
    ) -> GlResult<Arc<TextureBinding>> {
        use Channel::{Alpha, Red};
        // OES_depth_texture's formats read as luminance. Alpha is one without asking, which not every device can do.
        let format = self.state.sampled_format(base.format);
        let as_luminance = format.has_depth() && base.is_unsized;
        let own = if as_luminance { Swizzle([Red, Red, Red, Alpha]) } else { home.storage.swizzle };
        let swizzle = if ty.shadow { Swizzle::IDENTITY } else { own.then(self.state.parameters.swizzle) };
        let mut view = ViewDesc { swizzle, ..home.view_desc(levels) };
        if format == Format::Stencil8 {
            view.aspects = Aspects::STENCIL;
        }
        if !sampling.decodes_srgb && !home.image.is_external() {
            view.format = view.format.linear_twin().unwrap_or(view.format);
        }

        // Vulkan lets every depth format be filtered when it is compared.
        let can_filter = ty.shadow || self.cx.device.format_support(home.storage.actual).filterable;
        let sampler = sampler_desc(sampling, Storage { actual: format, ..home.storage }, ty, can_filter);
        // No view shows one slice of a 3D image to a shader, so an EGL image of one is read through a copy.
        if home.is_borrowed() && home.image.desc().kind == ImageKind::D3 {
            let slice = home.plane(0, 0);
            let mirror = Image::new(&self.cx.device, slice.desc().image())?;
            let view = mirror.view(ViewDesc { swizzle, ..ViewDesc::sampled(mirror.desc()) })?;
            return Ok(TextureBinding::mirroring(Some(slice.region(slice.bounds())), view, &sampler)?);
        }
        Ok(TextureBinding::new(home.image.view(view)?, &sampler)?)
    }
}

/// `texels` has the format that the shader sees, and the swizzle of its storage.
fn sampler_desc(sampling: Sampling, texels: Storage, ty: SamplerType, can_filter: bool) -> SamplerDesc {
    let filter = |blends: bool| if blends && can_filter { Filter::Linear } else { Filter::Nearest };
    let (min, has_border) = (sampling.min_filter, sampling.wrap.contains(&Wrap::ClampToBorder));
    // Devices blend texels once anisotropy is on, whatever the filter says.
    let anisotropy = if min.blends_texels() && can_filter { sampling.max_anisotropy } else { 1.0 };
    SamplerDesc {
        mag_filter: filter(sampling.mag_filter == MagFilter::Linear),
        min_filter: filter(min.blends_texels()),
        mipmap_filter: min.uses_mipmaps().then(|| filter(min.blends_levels())),
        wrap: sampling.wrap.map(|wrap| match wrap {
            Wrap::Repeat => vulkan::Wrap::Repeat,
            Wrap::MirroredRepeat => vulkan::Wrap::MirroredRepeat,
            Wrap::ClampToEdge => vulkan::Wrap::ClampToEdge,
            Wrap::MirrorClampToEdge => vulkan::Wrap::MirrorClampToEdge,
            Wrap::ClampToBorder => vulkan::Wrap::ClampToBorder,
        }),
        min_lod: sampling.min_lod.into(),
        max_lod: sampling.max_lod.into(),
        max_anisotropy: anisotropy.into(),
        compare: ty.shadow.then(|| sampling.compare_func.into()),
        border: if has_border { border_color(sampling.border_color, texels) } else { BorderColor::default() },
    }
}

/// The colour as a texel of the image would hold it, since the view's swizzle applies to it too.
fn border_color(bits: [u32; 4], Storage { actual: format, swizzle }: Storage) -> BorderColor {
    let sizes = if format == Format::Stencil8 { [8; 4] } else { format.color_bits() };
    let clamp = |bits: u32, size: u8| {
        let unused = 32 - u32::from(size.max(1));
        match format.info().component_type {
            ComponentType::Unorm => f32::from_bits(bits).clamp(0.0, 1.0).to_bits(),
            ComponentType::Snorm => f32::from_bits(bits).clamp(-1.0, 1.0).to_bits(),
            ComponentType::Float => bits,
            ComponentType::Uint => bits.min(u32::MAX >> unused),
            ComponentType::Int => (bits as i32).clamp(i32::MIN >> unused, i32::MAX >> unused) as u32,
        }
    };
    let clamped = std::array::from_fn(|channel| clamp(bits[channel], sizes[channel]));
    let (integer, float_one) = (format.numeric_type() != NumericType::Float, 1f32.to_bits());
    BorderColor { integer, bits: swizzle.inverse().apply(clamped, 0, if integer { 1 } else { float_one }) }
}
