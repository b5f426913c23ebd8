//! Counts what calls ask for, where their names alone do not tell.
//!
//! | Event | One for each |
//! |---|---|
//! | `barrier`, `fragments before vertices` | pipeline barrier; one that keeps a tiled GPU from overlapping two passes |
//! | `rendered pixels` | pixel of a pass's render area |
//! | `transient image` | image that is only an attachment |
//! | `robust device`, `robust pipeline` | device or pipeline with robust buffer access |
//! | `library`, `stencil mask` | pipeline that is a library; whose static stencil write mask is not 0 |
//! | `dynamic cull`, `dynamic topology`, `dynamic strides`, `dynamic vertex input`, `dynamic depth` | pipeline with that state |
//! | `depth bias units` | unit of a constant depth bias |
//! | `vertex past range` | draw that reads a vertex whose stride does not fit in its buffer, with dynamic vertex input |
//! | `submission by the caller` | `vkQueueSubmit` on the thread that last called `probe_reset` |

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use ash::vk::{self, DynamicState, PipelineStageFlags as Stage};

use crate::control::{count, count_by, is_controlling_thread};
use crate::hook::{Opaque, find_in_chain, hooks, slice};

/// One command buffer is recorded at a time.
struct Vertices {
    buffer_sizes: BTreeMap<u64, u64>,
    /// By binding: the bytes from its offset to its buffer's end.
    ranges: BTreeMap<u32, u64>,
    /// Of the bindings that step by vertex.
    strides: BTreeMap<u32, u64>,
}

fn vertices() -> MutexGuard<'static, Vertices> {
    static VERTICES: Mutex<Vertices> =
        Mutex::new(Vertices { buffer_sizes: BTreeMap::new(), ranges: BTreeMap::new(), strides: BTreeMap::new() });
    VERTICES.lock().unwrap_or_else(PoisonError::into_inner)
}

fn count_if(happened: bool, event: &'static str) {
    count_by(event, happened.into());
}

/// # Safety
/// `info` is valid for `vkCreateGraphicsPipelines`.
unsafe fn describe_pipeline(info: &vk::GraphicsPipelineCreateInfo<'_>) {
    // SAFETY: the caller's promise.
    let (dynamic, depth_stencil, robustness) = unsafe {
        let dynamic =
            info.p_dynamic_state.as_ref().map_or(&[][..], |it| slice(it.p_dynamic_states, it.dynamic_state_count));
        (
            dynamic,
            info.p_depth_stencil_state.as_ref(),
            find_in_chain::<vk::PipelineRobustnessCreateInfoEXT<'_>>(info.p_next),
        )
    };
    for (state, event) in [
        (DynamicState::CULL_MODE, "dynamic cull"),
        (DynamicState::PRIMITIVE_TOPOLOGY, "dynamic topology"),
        (DynamicState::VERTEX_INPUT_BINDING_STRIDE, "dynamic strides"),
        (DynamicState::VERTEX_INPUT_EXT, "dynamic vertex input"),
        (DynamicState::DEPTH_WRITE_ENABLE, "dynamic depth"),
    ] {
        count_if(dynamic.contains(&state), event);
    }
    count_if(info.flags.contains(vk::PipelineCreateFlags::LIBRARY_KHR), "library");
    count_if(depth_stencil.is_some_and(|state| state.front.write_mask != 0), "stencil mask");
    count_if(!robustness.is_null(), "robust pipeline");
}

hooks! {
    real;
    "vkCreateDevice" => fn(physical: Opaque, info: *const vk::DeviceCreateInfo<'_>, allocator: Opaque, device: Opaque) -> vk::Result {
        let chained = find_in_chain::<vk::PhysicalDeviceFeatures2<'_>>((*info).p_next).as_ref().map(|it| &it.features);
        count_if(chained.or((*info).p_enabled_features.as_ref()).is_some_and(|it| it.robust_buffer_access != 0), "robust device");
        real(physical, info, allocator, device)
    }
    "vkCreateGraphicsPipelines" => fn(device: Opaque, cache: u64, n: u32, infos: *const vk::GraphicsPipelineCreateInfo<'_>, allocator: Opaque, out: Opaque) -> vk::Result {
        slice(infos, n).iter().for_each(|info| describe_pipeline(info));
        real(device, cache, n, infos, allocator, out)
    }
    "vkCreateImage" => fn(device: Opaque, info: *const vk::ImageCreateInfo<'_>, allocator: Opaque, image: Opaque) -> vk::Result {
        count_if((*info).usage.contains(vk::ImageUsageFlags::TRANSIENT_ATTACHMENT), "transient image");
        real(device, info, allocator, image)
    }
    "vkCreateBuffer" => fn(device: Opaque, info: *const vk::BufferCreateInfo<'_>, allocator: Opaque, buffer: *mut u64) -> vk::Result {
        let result = real(device, info, allocator, buffer);
        if result == vk::Result::SUCCESS {
            vertices().buffer_sizes.insert(*buffer, (*info).size);
        }
        result
    }
    "vkDestroyBuffer" => fn(device: Opaque, buffer: u64, allocator: Opaque) {
        vertices().buffer_sizes.remove(&buffer);
        real(device, buffer, allocator);
    }
    "vkQueueSubmit" => fn(queue: Opaque, n: u32, submits: Opaque, fence: u64) -> vk::Result {
        count_if(is_controlling_thread(), "submission by the caller");
        real(queue, n, submits, fence)
    }
    "vkCmdBeginRenderPass" => fn(commands: Opaque, info: *const vk::RenderPassBeginInfo<'_>, contents: u32) {
        let area = (*info).render_area.extent;
        count_by("rendered pixels", u64::from(area.width) * u64::from(area.height));
        real(commands, info, contents);
    }
    "vkCmdPipelineBarrier" => fn(commands: Opaque, before: Stage, after: Stage, flags: u32, a: u32, b: Opaque, c: u32, d: Opaque, e: u32, f: Opaque) {
        let fragments = Stage::FRAGMENT_SHADER | Stage::LATE_FRAGMENT_TESTS | Stage::COLOR_ATTACHMENT_OUTPUT;
        count("barrier");
        count_if(before.intersects(fragments) && after.intersects(Stage::VERTEX_INPUT | Stage::VERTEX_SHADER), "fragments before vertices");
        real(commands, before, after, flags, a, b, c, d, e, f);
    }
    "vkCmdSetDepthBias" => fn(commands: Opaque, constant: f32, clamp: f32, slope: f32) {
        count_by("depth bias units", constant as u64);
        real(commands, constant, clamp, slope);
    }
    "vkCmdBindVertexBuffers" => fn(commands: Opaque, first: u32, n: u32, buffers: *const u64, offsets: *const u64) {
        for (binding, (buffer, offset)) in (first..).zip(slice(buffers, n).iter().zip(slice(offsets, n))) {
            let mut vertices = vertices();
            let range = vertices.buffer_sizes.get(buffer).map_or(0, |size| size.saturating_sub(*offset));
            vertices.ranges.insert(binding, range);
        }
        real(commands, first, n, buffers, offsets);
    }
    "vkCmdSetVertexInputEXT" => fn(commands: Opaque, n: u32, bindings: *const vk::VertexInputBindingDescription2EXT<'_>, m: u32, attributes: Opaque) {
        let by_vertex = slice(bindings, n).iter().filter(|it| it.input_rate == vk::VertexInputRate::VERTEX);
        vertices().strides = by_vertex.map(|it| (it.binding, it.stride.into())).collect();
        real(commands, n, bindings, m, attributes);
    }
    "vkCmdDraw" => fn(commands: Opaque, n: u32, instances: u32, first: u32, first_instance: u32) {
        let (vertices, end) = (vertices(), u64::from(first) + u64::from(n));
        let is_past = |(binding, stride): (&u32, &u64)| vertices.ranges.get(binding).is_some_and(|&range| end * stride > range);
        count_if(vertices.strides.iter().any(is_past), "vertex past range");
        real(commands, n, instances, first, first_instance);
    }
}
