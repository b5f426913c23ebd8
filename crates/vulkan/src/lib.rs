//! The Vulkan back end: device, memory, command stream and pipelines. It knows nothing of GL.
//!
//! A [`Recorder`] writes draws and transfers into a compact stream of our own. A flush hands it to the device's
//! submission thread, which replays it into a Vulkan command buffer. That is the one place where layouts, barriers and
//! load and store ops are decided.

mod adapter;
mod area;
mod buffer;
mod caps;
mod conv;
mod counters;
mod device;
mod driver;
mod error;
mod exit;
pub mod external;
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
mod submitter;
mod targets;
mod uniform_words;
mod usage;
mod workarounds;
pub mod wsi;

pub use adapter::{Adapter, AdapterKind, Refusal};
pub use area::{Rect, Size};
pub use buffer::{Buffer, BufferBytes, MAP_ALIGNMENT};
pub use caps::{Capabilities, CaptureMode, FormatSupport, PrimitiveCounter, Robustness};
pub use counters::{Counters, SplitReason};
pub use device::{Device, DeviceOptions};
pub use error::{Error, Result};
pub use exit::finish_submitting;
pub use features::{FAST_PATH_EXTENSIONS, OPTIONAL_FEATURES};
pub use image::{Aspects, Image, ImageDesc, ImageKind, ImageView, Region, ViewDesc};
pub use instance::{Instance, InstanceOptions};
pub use memory::MemoryUse;
pub use pipeline::{
    DriverCache, Fetch, Interface, Job, PipelineKey, Priority, Program, ProgramDesc, ProgramObserver, Readiness,
    ResourceLayout, Shaders, VertexInput,
};
pub use queue::Serial;
pub use recorder::{
    Bindings, BufferRange, CaptureBytes, CaptureCounter, CaptureInputs, CaptureSource, CpuAccess, Indirect, Instances,
    Recorder, Resource, SlowPath, StorageImage, StreamSlice, TexelRange,
};
pub use sampler::{BorderColor, Filter, FloatBits, SamplerDesc, TextureBinding, Wrap};
pub use state::*;
pub use stream::{BufferLayout, Fence, Query, QueryKind, SharedTransfers};
pub use targets::RenderTargets;
pub use uniform_words::UniformWords;
pub use workarounds::{Workaround, Workarounds};
