//! The Vulkan back end: device, memory, command stream and pipelines. It knows nothing of GL.
//!
//! A [`Recorder`] writes draws and transfers into a compact stream of our own. A flush replays that stream into a
//! Vulkan command buffer, which is the one place where layouts, barriers and load and store ops are decided.

mod adapter;
mod area;
mod buffer;
mod caps;
mod conv;
mod counters;
mod device;
mod error;
mod exit;
mod features;
mod image;
mod instance;
mod memory;
mod pipeline;
mod queue;
mod recorder;
mod render_pass;
mod replay;
mod sampler;
mod state;
mod stream;
mod targets;
mod uniform_words;
mod usage;
mod workarounds;
pub mod wsi;

pub use adapter::{Adapter, AdapterKind};
pub use area::{Rect, Size};
pub use buffer::{Buffer, BufferUse};
pub use caps::{Capabilities, CaptureMode, FormatSupport};
pub use counters::Counters;
pub use device::{Device, DeviceOptions};
pub use error::{Error, Result};
pub use features::FAST_PATH_EXTENSIONS;
pub use image::{Aspects, Image, ImageDesc, ImageKind, ImageView, Region, ViewDesc};
pub use instance::{Instance, InstanceOptions};
pub use pipeline::{
    Interface, PipelineKey, Priority, Program, ProgramDesc, ProgramObserver, Readiness, ResourceLayout, Shaders,
    VertexInput,
};
pub use queue::Serial;
pub use recorder::{Bindings, BufferRange, CpuAccess, Recorder, SlowPath, StreamSlice};
pub use sampler::{BorderColor, Filter, FloatBits, SamplerDesc, TextureBinding, Wrap};
pub use state::*;
pub use stream::{BufferLayout, Fence, Query};
pub use targets::RenderTargets;
pub use uniform_words::UniformWords;
pub use workarounds::Workarounds;
