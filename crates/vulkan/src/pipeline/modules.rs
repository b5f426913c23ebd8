//! A program's Vulkan objects, other than its pipelines.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use arrayvec::ArrayVec;
use ash::vk;
use foldhash::HashMap;
use glesvk_stages::{Stage, Variant};
use parking_lot::Mutex;

use super::create::Handle;
use super::layout::stage_flag;
use super::{Interface, PipelineKey, Shaders, lines, outputs};
use crate::render_pass::Parts;
use crate::{Device, Error, Result, Topology};

pub(super) struct Modules {
    pub cache: vk::PipelineCache,
    /// The compiled shader stages, by [`PipelineKey::shader_stages`].
    pub libraries: Mutex<HashMap<PipelineKey, Arc<Handle>>>,
    variants: Mutex<HashMap<Variant, vk::ShaderModule>>,
    device: Arc<Device>,
}

impl Modules {
    pub fn new(device: &Arc<Device>, cache_data: &[u8]) -> Result<Self> {
        let info = vk::PipelineCacheCreateInfo::default().initial_data(cache_data);
        // SAFETY: the data is empty or came from this driver, which also checks its header.
        let cache = unsafe { device.raw.create_pipeline_cache(&info, None) }?;
        Ok(Self { cache, libraries: Mutex::default(), variants: Mutex::default(), device: device.clone() })
    }

    pub fn stages(
        &self,
        shaders: &dyn Shaders,
        interface: &Interface,
        key: &PipelineKey,
    ) -> Result<ArrayVec<vk::PipelineShaderStageCreateInfo<'static>, { Stage::COUNT }>> {
        let caps = &self.device.caps;
        let points = interface.topology.map_or(key.assembly.topology == Topology::Points, |_| interface.makes_points);
        let own = interface.stages.iter().map(|stage| match stage {
            Stage::Fragment => Variant::Fragment {
                unused_outputs: outputs::unused(interface, key),
                multisampled: key.targets.samples() > 1 && interface.fetch.parts() != Parts::default(),
                per_sample: key.modes.shaded_samples > 0,
            },
            _ if interface.stages.projecting() == Some(stage) => {
                Variant::Projecting { stage, capturing: key.capturing, points }
            }
            _ => Variant::Plain(stage),
        });
        let lines = (key.expands_lines(caps) && !key.only_captures(caps)).then(|| lines::variant(caps));
        let mut stages = ArrayVec::new();
        for variant in own.chain(lines) {
            let info = vk::PipelineShaderStageCreateInfo::default().stage(stage_flag(variant.stage())).name(c"main");
            stages.extend(self.variant(shaders, variant)?.map(|module| info.module(module)));
        }
        Ok(stages)
    }

    /// None if the pipeline has to do without the stage.
    pub fn variant(&self, shaders: &dyn Shaders, variant: Variant) -> Result<Option<vk::ShaderModule>> {
        let mut variants = self.variants.lock();
        let vacancy = match variants.entry(variant) {
            Entry::Occupied(known) => return Ok(Some(*known.get())),
            Entry::Vacant(vacancy) => vacancy,
        };
        let Some(code) = shaders.spirv(variant).map_err(Error::Translation)? else { return Ok(None) };
        let info = vk::ShaderModuleCreateInfo::default().code(&code);
        // SAFETY: our translator's output is valid SPIR-V.
        Ok(Some(*vacancy.insert(unsafe { self.device.raw.create_shader_module(&info, None) }?)))
    }

    pub fn cache_data(&self) -> Vec<u8> {
        // SAFETY: the cache is alive and synchronises itself.
        unsafe { self.device.raw.get_pipeline_cache_data(self.cache) }.unwrap_or_default()
    }
}

impl Drop for Modules {
    fn drop(&mut self) {
        // SAFETY: compiles hold the modules, so none is running.
        unsafe {
            self.device.raw.destroy_pipeline_cache(self.cache, None);
            for module in self.variants.get_mut().values() {
                self.device.raw.destroy_shader_module(*module, None);
            }
        }
    }
}
