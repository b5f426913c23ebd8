//! The wrappers that count and fail calls.

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::{Mutex, OnceLock};

use ash::vk::{self, Handle};

use crate::{Function, control, pipeline_cache};

/// A pointer or a dispatchable handle. Other handles are `u64`.
type Ptr = *const c_void;

/// Defines `wrap`. A call with `-> vk::Result` can be failed; a `=> hook` also sees the arguments of a call that ran.
macro_rules! wrappers {
    ($($name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $(=> $hook:expr)?;)+) => {
        /// # Safety
        /// `real` is the driver's function called `name`.
        pub unsafe fn wrap(name: &str, real: Function) -> Function {
            match name {
                $(stringify!($name) => {
                    type Typed = unsafe extern "system" fn($($type),*) $(-> $result)?;
                    static REAL: OnceLock<Typed> = OnceLock::new();
                    unsafe extern "system" fn wrapper($($argument: $type),*) $(-> $result)? {
                        let arguments = [$($argument as u64),*];
                        count(stringify!($name), &arguments);
                        $(if let Some(result) = control::fault(stringify!($name)) {
                            // SAFETY: the arguments are the application's.
                            unsafe { keep_promises(stringify!($name), &arguments, result) };
                            return result as $result;
                        })?
                        // SAFETY: the application's arguments are passed on unchanged.
                        unsafe {
                            let result = REAL.wait()($($argument),*);
                            $($hook;)?
                            result
                        }
                    }
                    // SAFETY: `Typed` is the function's signature as the ABI sees it.
                    unsafe {
                        REAL.get_or_init(|| std::mem::transmute::<Function, Typed>(real));
                        std::mem::transmute::<Typed, Function>(wrapper)
                    }
                })+
                _ => real,
            }
        }
    };
}

wrappers! {
    vkCreateDevice(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkAllocateMemory(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkMapMemory(a: Ptr, b: u64, c: u64, d: u64, e: u32, f: Ptr) -> vk::Result;
    vkCreateBuffer(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkBindBufferMemory(a: Ptr, b: u64, c: u64, d: u64) -> vk::Result;
    vkCreateImage(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkBindImageMemory(a: Ptr, b: u64, c: u64, d: u64) -> vk::Result;
    vkCreateComputePipelines(a: Ptr, b: u64, c: u32, d: Ptr, e: Ptr, f: Ptr) -> vk::Result;
    vkCreateBufferView(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateImageView(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateSampler(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateShaderModule(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreatePipelineCache(a: Ptr, info: *const vk::PipelineCacheCreateInfo<'_>, c: Ptr, d: Ptr) -> vk::Result
        => pipeline_cache::count_restored(&*info);
    vkCreatePipelineLayout(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateGraphicsPipelines(a: Ptr, b: u64, c: u32, d: Ptr, e: Ptr, f: Ptr) -> vk::Result;
    vkCreateDescriptorSetLayout(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateDescriptorPool(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkAllocateDescriptorSets(a: Ptr, b: Ptr, c: Ptr) -> vk::Result;
    vkCreateRenderPass(a: Ptr, info: *const vk::RenderPassCreateInfo<'_>, c: Ptr, pass: *mut vk::RenderPass) -> vk::Result
        => describe_pass(&*info, *pass);
    vkCreateFramebuffer(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateQueryPool(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkGetQueryPoolResults(a: Ptr, b: u64, c: u32, d: u32, e: usize, f: Ptr, g: u64, h: u32) -> vk::Result;
    vkCreateCommandPool(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkResetCommandPool(a: Ptr, b: u64, c: u32) -> vk::Result;
    vkAllocateCommandBuffers(a: Ptr, b: Ptr, c: Ptr) -> vk::Result;
    vkBeginCommandBuffer(a: Ptr, b: Ptr) -> vk::Result;
    vkEndCommandBuffer(a: Ptr) -> vk::Result;
    vkQueueSubmit(a: Ptr, b: u32, c: Ptr, d: u64) -> vk::Result;
    vkQueueWaitIdle(a: Ptr) -> vk::Result;
    vkDeviceWaitIdle(a: Ptr) -> vk::Result;
    vkCreateFence(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkResetFences(a: Ptr, b: u32, c: Ptr) -> vk::Result;
    vkGetFenceStatus(a: Ptr, b: u64) -> vk::Result;
    vkWaitForFences(a: Ptr, b: u32, c: Ptr, d: u32, e: u64) -> vk::Result;
    vkCreateSemaphore(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkGetPhysicalDeviceSurfaceCapabilitiesKHR(a: Ptr, b: u64, c: Ptr) -> vk::Result;
    vkGetPhysicalDeviceSurfaceSupportKHR(a: Ptr, b: u32, c: u64, d: Ptr) -> vk::Result;
    vkGetPhysicalDeviceSurfaceFormatsKHR(a: Ptr, b: u64, c: Ptr, d: Ptr) -> vk::Result;
    vkGetPhysicalDeviceSurfacePresentModesKHR(a: Ptr, b: u64, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateXcbSurfaceKHR(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkCreateSwapchainKHR(a: Ptr, b: Ptr, c: Ptr, d: Ptr) -> vk::Result;
    vkGetSwapchainImagesKHR(a: Ptr, b: u64, c: Ptr, d: Ptr) -> vk::Result;
    vkAcquireNextImageKHR(a: Ptr, b: u64, c: u64, d: u64, e: u64, f: Ptr) -> vk::Result;
    vkQueuePresentKHR(a: Ptr, b: Ptr) -> vk::Result;

    vkDestroyPipelineLayout(a: Ptr, b: u64, c: Ptr);
    vkFreeMemory(a: Ptr, b: u64, c: Ptr);
    vkDestroyBuffer(a: Ptr, b: u64, c: Ptr);
    vkDestroyImage(a: Ptr, b: u64, c: Ptr);
    vkDestroyBufferView(a: Ptr, b: u64, c: Ptr);
    vkDestroyImageView(a: Ptr, b: u64, c: Ptr);
    vkDestroySampler(a: Ptr, b: u64, c: Ptr);
    vkDestroyShaderModule(a: Ptr, b: u64, c: Ptr);
    vkDestroyPipeline(a: Ptr, b: u64, c: Ptr);
    vkDestroyDescriptorPool(a: Ptr, b: u64, c: Ptr);
    vkDestroyFramebuffer(a: Ptr, b: u64, c: Ptr);
    vkDestroyCommandPool(a: Ptr, b: u64, c: Ptr);

    vkUpdateDescriptorSets(a: Ptr, b: u32, c: Ptr, d: u32, e: Ptr);
    vkCmdBeginRenderPass(a: Ptr, info: *const vk::RenderPassBeginInfo<'_>, c: u32) => count_pass((*info).render_pass);
    vkCmdDraw(a: Ptr, b: u32, c: u32, d: u32, e: u32);
    vkCmdDrawIndexed(a: Ptr, b: u32, c: u32, d: u32, e: i32, f: u32);
    vkCmdDrawMultiEXT(a: Ptr, b: u32, c: Ptr, d: u32, e: u32, f: u32);
    vkCmdBindPipeline(a: Ptr, b: u32, c: u64);
    vkCmdBindDescriptorSets(a: Ptr, b: u32, c: u64, d: u32, e: u32, f: Ptr, g: u32, h: Ptr);
    vkCmdBindVertexBuffers(a: Ptr, b: u32, c: u32, d: Ptr, e: Ptr);
    vkCmdBindVertexBuffers2EXT(a: Ptr, b: u32, c: u32, d: Ptr, e: Ptr, f: Ptr, g: Ptr);
    vkCmdBindIndexBuffer(a: Ptr, b: u64, c: u64, d: u32);
    vkCmdPushConstants(a: Ptr, b: u64, c: u32, d: u32, e: u32, f: Ptr);
    vkCmdSetViewport(a: Ptr, b: u32, c: u32, d: Ptr);
    vkCmdSetScissor(a: Ptr, b: u32, c: u32, d: Ptr);
    vkCmdSetDepthWriteEnableEXT(a: Ptr, b: u32);
    vkCmdSetDepthTestEnableEXT(a: Ptr, b: u32);
    vkCmdSetColorBlendEnableEXT(a: Ptr, b: u32, c: u32, d: Ptr);
    vkCmdSetVertexInputEXT(a: Ptr, b: u32, c: Ptr, d: u32, e: Ptr);
    vkCmdClearAttachments(a: Ptr, b: u32, c: Ptr, d: u32, e: Ptr);
    vkCmdCopyImage(a: Ptr, b: u64, c: u32, d: u64, e: u32, f: u32, g: Ptr);
    vkCmdCopyBuffer(a: Ptr, b: u64, c: u64, d: u32, e: Ptr);
    vkCmdClearColorImage(a: Ptr, b: u64, c: u32, d: Ptr, e: u32, f: Ptr);
    vkCmdDispatch(a: Ptr, b: u32, c: u32, d: u32);
    vkCmdResolveImage(a: Ptr, b: u64, c: u32, d: u64, e: u32, f: u32, g: Ptr);
}

/// Does what Vulkan promises of a call that fails.
///
/// # Safety
/// These are the application's arguments to `call`.
unsafe fn keep_promises(call: &str, arguments: &[u64], result: vk::Result) {
    // SAFETY: the arguments have the types that Vulkan gives them, and the function is cast to its own type.
    unsafe {
        match (call, arguments) {
            ("vkCreateGraphicsPipelines" | "vkCreateComputePipelines", &[_, _, count, _, _, pipelines]) => {
                (pipelines as *mut vk::Pipeline).write_bytes(0, count as usize);
            }
            // A device that answers a wait by saying that it is lost has stopped working.
            ("vkWaitForFences" | "vkGetFenceStatus", &[device, ..]) if result == vk::Result::ERROR_DEVICE_LOST => {
                let device = vk::Device::from_raw(device);
                if let Some(wait) = crate::DEVICE_LOOKUP.wait()(device, c"vkDeviceWaitIdle".as_ptr()) {
                    _ = std::mem::transmute::<Function, vk::PFN_vkDeviceWaitIdle>(wait)(device);
                }
            }
            _ => {}
        }
    }
}

/// Destroying a null handle does nothing, and so does not count.
fn count(call: &'static str, arguments: &[u64]) {
    if !(call.starts_with("vkDestroy") && arguments[1] == 0) {
        control::count(call);
    }
}

/// For each render pass, the events to count when it begins.
static PASSES: Mutex<BTreeMap<u64, Vec<&'static str>>> = Mutex::new(BTreeMap::new());

/// # Safety
/// `info` is valid for `vkCreateRenderPass`.
unsafe fn describe_pass(info: &vk::RenderPassCreateInfo<'_>, pass: vk::RenderPass) {
    // SAFETY: the caller's promise covers the array.
    let attachments = unsafe { std::slice::from_raw_parts(info.p_attachments, info.attachment_count as usize) };
    let mut events = Vec::new();
    for attachment in attachments {
        if attachment.samples != attachments[0].samples {
            events.push("resolve");
            continue;
        }
        for (load, store) in
            [(attachment.load_op, attachment.store_op), (attachment.stencil_load_op, attachment.stencil_store_op)]
        {
            events.extend((load == vk::AttachmentLoadOp::CLEAR).then_some("clear"));
            events.extend((load == vk::AttachmentLoadOp::LOAD).then_some("load"));
            events.extend((store == vk::AttachmentStoreOp::STORE).then_some("store"));
        }
    }
    PASSES.lock().expect("nothing panics under the lock").insert(pass.as_raw(), events);
}

fn count_pass(pass: vk::RenderPass) {
    let passes = PASSES.lock().expect("nothing panics under the lock");
    passes.get(&pass.as_raw()).into_iter().flatten().for_each(|event| control::count(event));
}
