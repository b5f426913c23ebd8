//! Turns the textures on the units into the views and samplers that a draw reads.

use std::ops::RangeInclusive;
use std::sync::Arc;

use glesvk_formats::{Channel, ComponentType, Format, Swizzle};
use glesvk_glsl::{Dimension, SamplerType, ScalarKind};
use glesvk_programs::numeric_type;
use glesvk_vulkan::{self as vulkan, BorderColor, Filter, Image, ImageKind, SamplerDesc, TextureBinding, ViewDesc};
use smallvec::SmallVec;

use super::editor::{Contents, Editor};
use super::upload::Pixels;
use super::{Allocation, Extent, LevelDesc, Texture, TextureTarget};
use crate::base::compare::CompareFunc;
use crate::objects::sampler::{CompareMode, MagFilter, MinFilter, Sampler, Sampling, Wrap};
use crate::support::extensions::Extension;
use crate::{Context, GlResult, Name};

/// Everything that a binding depends on.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    texture_generation: u64,
    /// Zero without a sampler object.
    sampler_generation: u64,
    ty: SamplerType,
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
    /// What is read in place of a texture that is incomplete, or does not suit the sampler's type.
    stand_ins: Vec<(SamplerType, Arc<TextureBinding>)>,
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

#[inline]
fn target_of(ty: SamplerType) -> TextureTarget {
    match ty.dimension {
        Dimension::D2 | Dimension::D2Multisample => TextureTarget::D2,
        Dimension::D3 => TextureTarget::D3,
        Dimension::Cube => TextureTarget::CubeMap,
        Dimension::D2Array => TextureTarget::D2Array,
        Dimension::External => TextureTarget::External,
        Dimension::CubeArray | Dimension::D2MultisampleArray | Dimension::Buffer => {
            unreachable!("contexts stop at GLSL ES 3.00")
        }
    }
}

impl Context {
    pub(crate) fn bind_program_textures(&mut self) -> GlResult {
        let count = self.programs.executable().map_or(0, |executable| executable.sampler_units().len());
        while let Some((slot, unit, key)) = self.refresh_cached_slots() {
            let unit = &self.textures.units[unit];
            let (texture, sampler) = (unit.texture(target_of(key.ty)).clone(), unit.sampler.clone());
            let (key, binding) = self.make_binding(&texture, sampler.as_deref(), key)?;
            self.textures.slots.set(slot, key, binding);
        }
        Ok(self.recorder.bind_textures(&self.textures.slots.bindings[..count])?)
    }

    /// Brings the slots up to date until one needs a new binding, and returns that slot, its unit and its key.
    #[inline]
    fn refresh_cached_slots(&mut self) -> Option<(usize, usize, Key)> {
        let slots = &mut self.textures.slots;
        for (slot, (unit_index, declared)) in self.programs.executable()?.sampler_units().enumerate() {
            let unit = &self.textures.units[unit_index];
            let texture = unit.texture(target_of(declared.ty));
            let key = Key {
                texture_generation: texture.generation(),
                sampler_generation: unit.sampler.as_ref().map_or(0, |sampler| sampler.generation.get()),
                ty: declared.ty,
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
        let sampling = sampler.map_or(editor.state.parameters.sampling, |sampler| *sampler.sampling.lock());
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

    /// A texture that reads as opaque black, or that fails every comparison.
    fn stand_in(&mut self, ty: SamplerType) -> GlResult<Arc<TextureBinding>> {
        if let Some((_, binding)) = self.textures.slots.stand_ins.iter().find(|(known, _)| *known == ty) {
            return Ok(binding.clone());
        }
        let (format, texel): (_, &[u8]) = match ty.kind {
            _ if ty.shadow => (Format::Depth16, &[0, 0]),
            ScalarKind::Int => (Format::Rgba8I, &[0, 0, 0, 1]),
            ScalarKind::Uint => (Format::Rgba8Ui, &[0, 0, 0, 1]),
            _ => (Format::Rgba8, &[0, 0, 0, 255]),
        };
        let (texture, size) = (Texture::new(Name::NONE, target_of(ty)), Extent::new(1, 1, 1));
        let mut editor = Editor::new(self, &texture);
        let desc = LevelDesc { format, is_unsized: false, size };
        for index in editor.state.indices(0..=0) {
            editor.define(index, desc, Contents::Given(Pixels::tight(format, size, texel)))?;
        }
        let (min_filter, mag_filter, compare_func) = (MinFilter::Nearest, MagFilter::Nearest, CompareFunc::Never);
        let sampling = Sampling { min_filter, mag_filter, compare_func, ..Sampling::default() };
        let home = editor.gather(0..=0)?;
        let binding = editor.bind(&home, 0..=0, desc, sampling, ty)?;
        drop(editor);
        self.textures.slots.stand_ins.push((ty, binding.clone()));
        Ok(binding)
    }

    /// Whether GL lets a colour format be filtered, on this device.
    pub(super) fn is_filterable(&self, format: Format) -> bool {
        let is_single_precision = format.color_bits().contains(&32);
        format.info().filterable && (!is_single_precision || self.extensions.has(Extension::OesTextureFloatLinear))
    }
}

fn suits(format: Format, ty: SamplerType) -> bool {
    format.numeric_type() == numeric_type(ty.kind) && (format.has_depth() || !ty.shadow)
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
        let may_filter = match base.format.has_depth() {
            true => base.is_unsized || sampling.compare_mode == CompareMode::RefToTexture,
            false => self.cx.is_filterable(base.format),
        };
        if !suits(base.format, ty) || (sampling.filters() && !may_filter) {
            return Ok(None);
        }
        let home = self.gather(levels.clone())?;
        // `textureSize` knows every level whatever the filter. But a level that is drawn to must stay out of the view.
        let all_levels = self.state.complete_levels(true).filter(|all| self.common_home(all.clone()).is_some());
        let levels = all_levels.filter(|_| !is_drawn_to).unwrap_or(levels);
        self.bind(&home, levels, base, sampling, ty).map(Some)
    }

    fn bind(
        &self,
        home: &Allocation,
        levels: RangeInclusive<u32>,
        base: LevelDesc,
        sampling: Sampling,
        ty: SamplerType,
    ) -> GlResult<Arc<TextureBinding>> {
        use Channel::{Alpha, Red};
        // OES_depth_texture's formats read as luminance. Alpha is one without asking, which not every device can do.
        let as_luminance = base.format.has_depth() && base.is_unsized;
        let own = if as_luminance { Swizzle([Red, Red, Red, Alpha]) } else { home.storage.swizzle };
        let swizzle = if ty.shadow { Swizzle::IDENTITY } else { own.then(self.state.parameters.swizzle) };
        let (base_level, layer) = home.locate(*levels.start(), 0);
        let (kind, levels) = (self.state.target.image_kind(), levels.end() - levels.start() + 1);
        let view = ViewDesc { kind, base_level, levels, layer, swizzle, ..ViewDesc::sampled(home.image.desc()) };
        // Vulkan lets every depth format be filtered when it is compared.
        let can_filter = ty.shadow || self.cx.device.format_support(home.storage.actual).filterable;
        let sampler = sampler_desc(sampling, home, ty, can_filter);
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

fn sampler_desc(sampling: Sampling, home: &Allocation, ty: SamplerType, can_filter: bool) -> SamplerDesc {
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
            Wrap::ClampToBorder => vulkan::Wrap::ClampToBorder,
        }),
        min_lod: sampling.min_lod.into(),
        max_lod: sampling.max_lod.into(),
        max_anisotropy: anisotropy.into(),
        compare: ty.shadow.then(|| sampling.compare_func.into()),
        border: if has_border { border_color(sampling.border_color, home) } else { BorderColor::default() },
    }
}

/// The colour as a texel of the image would hold it, since the view's swizzle applies to it too.
fn border_color(bits: [u32; 4], home: &Allocation) -> BorderColor {
    let format = home.first.format;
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
    let clamped = std::array::from_fn(|channel| clamp(bits[channel], format.color_bits()[channel]));
    let (integer, float_one) = (format.is_integer(), 1f32.to_bits());
    BorderColor { integer, bits: home.storage.swizzle.inverse().apply(clamped, 0, if integer { 1 } else { float_one }) }
}
