//! The Vulkan back end: device, memory, command stream and pipelines.
