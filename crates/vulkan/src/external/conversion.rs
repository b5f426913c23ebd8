//! The pass that turns YUV into an RGB image, which shaders then sample like any other.
//!
//! Vulkan wants a sampler with a YCbCr conversion to be part of the pipeline, and GL lets any draw bind any image. A
//! pass of its own keeps that out of programs' pipelines, so a new kind of video never makes one compile again.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use ash::vk;
use bytemuck::{Pod, Zeroable};
use foldhash::HashMap;
use glesvk_formats::Format;
use gpu_allocator::vulkan::Allocation;
use parking_lot::Mutex;

use super::memory::{UnboundImage, plain_image_info};
use super::{External, Imported};
use crate::{Device, Image, ImageDesc, ImageView, MemoryUse, Result};

/// The width and height of the kernel's work groups.
const GROUP_SIDE: u32 = 8;
/// One sampler of an external format may take a descriptor for each plane.
const MAX_SAMPLER_DESCRIPTORS: u32 = 4;

/// A compute shader that writes the image at binding 0, from the samplers after it and `Parameters`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kernel {
    /// It samples Y, Cb and Cr apart, rather than RGB through one sampler.
    pub has_planes: bool,
    /// It writes half floats, rather than bytes.
    pub is_deep: bool,
}

/// Gives a kernel's SPIR-V.
pub type KernelSource = fn(Kernel) -> Vec<u32>;

/// The kernel's push constants.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Parameters {
    pub matrix: [[f32; 4]; 4],
    /// These two take the centre of a pixel to its place among the chroma samples.
    pub chroma_scale: [f32; 2],
    pub chroma_offset: [f32; 2],
    pub size: [u32; 2],
}

impl Parameters {
    pub fn new(size: [u32; 2]) -> Self {
        Self { size, ..Self::zeroed() }
    }
}

/// How the driver is to sample one of Android's external formats.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Ycbcr {
    pub external_format: u64,
    pub model: vk::SamplerYcbcrModelConversion,
    pub range: vk::SamplerYcbcrRange,
    pub components: [vk::ComponentSwizzle; 4],
    pub siting: [vk::ChromaLocation; 2],
    pub filter: vk::Filter,
}

pub(super) enum Source {
    /// Y, Cb and Cr, each in its view's first channel.
    Planes([ImageView; 3]),
    Ycbcr(Arc<Image>, Ycbcr),
}

/// A pipeline with its immutable sampler. What has not been created is null.
#[derive(Clone, Copy, Default)]
struct Converter {
    ycbcr: vk::SamplerYcbcrConversion,
    sampler: vk::Sampler,
    set_layout: vk::DescriptorSetLayout,
    layout: vk::PipelineLayout,
    pipeline: vk::Pipeline,
}

/// They last as long as the device: a player may import each frame anew.
#[derive(Default)]
pub(super) struct Converters(Mutex<HashMap<(Kernel, Option<Ycbcr>), Converter>>);

impl Converters {
    fn get(
        &self,
        device: &ash::Device,
        kernel: Kernel,
        ycbcr: Option<Ycbcr>,
        source: KernelSource,
    ) -> Result<Converter> {
        match self.0.lock().entry((kernel, ycbcr)) {
            Entry::Occupied(known) => Ok(*known.get()),
            Entry::Vacant(slot) => {
                let mut converter = Converter::default();
                let created = converter.create_sampler(device, ycbcr);
                let created = created.and_then(|()| converter.create_pipeline(device, kernel, &source(kernel)));
                // SAFETY: nothing has used it.
                created.inspect_err(|_| unsafe { converter.destroy(device) })?;
                Ok(*slot.insert(converter))
            }
        }
    }

    /// # Safety
    /// No conversion is left.
    pub unsafe fn destroy(&mut self, device: &ash::Device) {
        // SAFETY: the caller's promise.
        self.0.get_mut().drain().for_each(|(_, converter)| unsafe { converter.destroy(device) });
    }
}

impl Converter {
    fn create_sampler(&mut self, device: &ash::Device, ycbcr: Option<Ycbcr>) -> Result {
        let (filter, clamp) = (ycbcr.map_or(vk::Filter::LINEAR, |it| it.filter), vk::SamplerAddressMode::CLAMP_TO_EDGE);
        let mut converting = vk::SamplerYcbcrConversionInfo::default();
        let mut info = vk::SamplerCreateInfo::default()
            .mag_filter(filter)
            .min_filter(filter)
            .address_mode_u(clamp)
            .address_mode_v(clamp)
            .address_mode_w(clamp);
        if let Some(Ycbcr { external_format, model, range, components: [r, g, b, a], siting, filter }) = ycbcr {
            let mut external = vk::ExternalFormatANDROID::default().external_format(external_format);
            let conversion = vk::SamplerYcbcrConversionCreateInfo::default()
                .ycbcr_model(model)
                .ycbcr_range(range)
                .components(vk::ComponentMapping { r, g, b, a })
                .x_chroma_offset(siting[0])
                .y_chroma_offset(siting[1])
                .chroma_filter(filter)
                .push_next(&mut external);
            // SAFETY: these are the values that the driver gave for the format, and the feature is enabled.
            self.ycbcr = unsafe { device.create_sampler_ycbcr_conversion(&conversion, None) }?;
            converting.conversion = self.ycbcr;
            info = info.push_next(&mut converting);
        }
        // SAFETY: it clamps, and filters as the conversion does, as Vulkan requires.
        self.sampler = unsafe { device.create_sampler(&info, None) }?;
        Ok(())
    }

    fn create_pipeline(&mut self, device: &ash::Device, kernel: Kernel, code: &[u32]) -> Result {
        let (compute, sampler) = (vk::ShaderStageFlags::COMPUTE, [self.sampler]);
        let binding = |index| {
            let binding = vk::DescriptorSetLayoutBinding::default().binding(index).stage_flags(compute);
            match index {
                0 => binding.descriptor_type(vk::DescriptorType::STORAGE_IMAGE).descriptor_count(1),
                _ => binding.descriptor_type(vk::DescriptorType::COMBINED_IMAGE_SAMPLER).immutable_samplers(&sampler),
            }
        };
        let bindings: Vec<_> = (0..=if kernel.has_planes { 3 } else { 1 }).map(binding).collect();
        let constants =
            [vk::PushConstantRange { stage_flags: compute, offset: 0, size: size_of::<Parameters>() as u32 }];
        // SAFETY: the layout is the one that the kernel is written for.
        unsafe {
            let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
            self.set_layout = device.create_descriptor_set_layout(&info, None)?;
            let sets = [self.set_layout];
            let info = vk::PipelineLayoutCreateInfo::default().set_layouts(&sets).push_constant_ranges(&constants);
            self.layout = device.create_pipeline_layout(&info, None)?;

            let module = device.create_shader_module(&vk::ShaderModuleCreateInfo::default().code(code), None)?;
            let stage = vk::PipelineShaderStageCreateInfo::default().stage(compute).module(module).name(c"main");
            let info = vk::ComputePipelineCreateInfo::default().stage(stage).layout(self.layout);
            let created = device.create_compute_pipelines(vk::PipelineCache::null(), &[info], None);
            device.destroy_shader_module(module, None);
            self.pipeline = created.map_err(|(_, error)| error)?[0];
        }
        Ok(())
    }

    /// # Safety
    /// Nothing uses it.
    unsafe fn destroy(&self, device: &ash::Device) {
        // SAFETY: the caller's promise.
        unsafe {
            device.destroy_pipeline(self.pipeline, None);
            device.destroy_pipeline_layout(self.layout, None);
            device.destroy_descriptor_set_layout(self.set_layout, None);
            device.destroy_sampler(self.sampler, None);
            if self.ycbcr != vk::SamplerYcbcrConversion::null() {
                device.destroy_sampler_ycbcr_conversion(self.ycbcr, None);
            }
        }
    }
}

/// All that it takes to fill one image.
pub(crate) struct Conversion {
    source: Source,
    converter: Converter,
    parameters: Parameters,
    pool: vk::DescriptorPool,
    set: vk::DescriptorSet,
    /// The views that no image owns.
    views: Vec<vk::ImageView>,
    allocation: Allocation,
    device: Arc<Device>,
}

impl Conversion {
    /// An image of `format`, which is `Rgba8` or `Rgba16F`, that shows `source`.
    pub(super) fn image(
        device: &Arc<Device>,
        source: Source,
        format: Format,
        parameters: Parameters,
        kernel: KernelSource,
    ) -> Result<Imported> {
        let ycbcr = if let Source::Ycbcr(_, ycbcr) = source { Some(ycbcr) } else { None };
        let kind = Kernel { has_planes: ycbcr.is_none(), is_deep: format == Format::Rgba16F };
        let converter = device.external.converters.get(&device.raw, kind, ycbcr, kernel)?;

        let info = plain_image_info(format.info().vk, parameters.size)
            .usage(vk::ImageUsageFlags::STORAGE | vk::ImageUsageFlags::SAMPLED);
        // SAFETY: every device can store to both formats, at any size that it can sample the source at.
        let target = unsafe { UnboundImage::new(device, info, Default::default()) }?;
        let allocation = device.memory.allocate(target.requirements(), MemoryUse::Image)?;
        let (pool, set, views) = Default::default();
        let mut conversion =
            Self { source, converter, parameters, pool, set, views, allocation, device: device.clone() };
        // SAFETY: the allocation meets the image's requirements.
        unsafe {
            device.raw.bind_image_memory(target.raw, conversion.allocation.memory(), conversion.allocation.offset())
        }?;
        conversion.describe(target.raw, format)?;

        let [width, height] = parameters.size;
        let image = target.finish(ImageDesc::plain(format, width, height), External::Converted(conversion));
        Ok(Imported { image, format, is_for_sampling_only: true })
    }

    fn create_view(&mut self, info: vk::ImageViewCreateInfo<'_>) -> Result<vk::ImageView> {
        let range =
            vk::ImageSubresourceRange::default().aspect_mask(vk::ImageAspectFlags::COLOR).level_count(1).layer_count(1);
        // SAFETY: the image is alive, and has its memory.
        let view = unsafe {
            self.device
                .raw
                .create_image_view(&info.view_type(vk::ImageViewType::TYPE_2D).subresource_range(range), None)
        }?;
        self.views.push(view);
        Ok(view)
    }

    /// Writes the descriptor set, which never changes again.
    fn describe(&mut self, target: vk::Image, format: Format) -> Result {
        let stored = self.create_view(vk::ImageViewCreateInfo::default().image(target).format(format.info().vk))?;
        let sampled = match &self.source {
            Source::Planes(views) => views.iter().map(|view| view.raw).collect(),
            Source::Ycbcr(image, _) => {
                let mut converting = vk::SamplerYcbcrConversionInfo::default().conversion(self.converter.ycbcr);
                let info = vk::ImageViewCreateInfo::default().image(image.raw).push_next(&mut converting);
                vec![self.create_view(info)?]
            }
        };
        let storage = (vk::DescriptorType::STORAGE_IMAGE, vk::ImageLayout::GENERAL);
        let sampler = (vk::DescriptorType::COMBINED_IMAGE_SAMPLER, vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL);
        let sizes = [(storage.0, 1), (sampler.0, MAX_SAMPLER_DESCRIPTORS)]
            .map(|(ty, descriptor_count)| vk::DescriptorPoolSize { ty, descriptor_count });
        let descriptors = std::iter::once((storage, stored)).chain(sampled.into_iter().map(|view| (sampler, view)));
        let (device, layouts) = (&self.device.raw, [self.converter.set_layout]);
        // SAFETY: the pool is this conversion's alone, and the views outlive it.
        unsafe {
            let info = vk::DescriptorPoolCreateInfo::default().max_sets(1).pool_sizes(&sizes);
            self.pool = device.create_descriptor_pool(&info, None)?;
            let info = vk::DescriptorSetAllocateInfo::default().descriptor_pool(self.pool).set_layouts(&layouts);
            self.set = device.allocate_descriptor_sets(&info)?[0];
            for (binding, ((kind, layout), view)) in (0..).zip(descriptors) {
                let image = [vk::DescriptorImageInfo::default().image_view(view).image_layout(layout)];
                let write = vk::WriteDescriptorSet::default().dst_set(self.set).dst_binding(binding);
                device.update_descriptor_sets(&[write.descriptor_type(kind).image_info(&image)], &[]);
            }
        }
        Ok(())
    }

    pub fn sources(&self) -> Vec<&Image> {
        match &self.source {
            Source::Planes(views) => views.iter().map(|view| &*view.image).collect(),
            Source::Ycbcr(image, _) => vec![image],
        }
    }

    /// # Safety
    /// `commands` is recording outside a pass, and a compute shader may sample the sources and store to the image.
    pub unsafe fn record(&self, commands: vk::CommandBuffer) {
        let (device, compute) = (&self.device.raw, vk::PipelineBindPoint::COMPUTE);
        let Converter { pipeline, layout, .. } = self.converter;
        let [across, down] = self.parameters.size.map(|side| side.div_ceil(GROUP_SIDE));
        // SAFETY: the caller's promise.
        unsafe {
            device.cmd_bind_pipeline(commands, compute, pipeline);
            device.cmd_bind_descriptor_sets(commands, compute, layout, 0, &[self.set], &[]);
            device.cmd_push_constants(
                commands,
                layout,
                vk::ShaderStageFlags::COMPUTE,
                0,
                bytemuck::bytes_of(&self.parameters),
            );
            device.cmd_dispatch(commands, across, down, 1);
        }
    }
}

impl Drop for Conversion {
    fn drop(&mut self) {
        // SAFETY: the image that holds the conversion is no longer in use.
        unsafe {
            self.device.raw.destroy_descriptor_pool(self.pool, None);
            self.views.iter().for_each(|&view| self.device.raw.destroy_image_view(view, None));
        }
        self.device.memory.free(std::mem::take(&mut self.allocation));
    }
}
