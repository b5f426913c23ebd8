//! The steps of a batch, and of the passes in it.

use std::ffi::CString;
use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use glesvk_formats::IndexType;

use crate::external::SemaphoreOp;
use crate::pipeline::{LineConstants, Pipeline, Set};
use crate::render_pass::Parts;
use crate::{
    Aspects, Assembly, BlendState, Buffer, ClearValues, DepthBias, DepthStencilState, DriverConstants, Filter, Image,
    ImageView, MAX_COLOR_ATTACHMENTS, RasterState, Rect, Region, RenderTargets, StencilValues,
};
use crate::{Instances, QueryKind, StorageImage, TargetLayout};

/// A step inside a pass. Handles outlive the batch, and `u32` payloads index its side tables.
#[derive(Clone, Copy)]
pub(crate) enum Command {
    Draw {
        first: u32,
        count: u32,
        instances: Instances,
    },
    DrawIndexed {
        first: u32,
        count: u32,
        instances: Instances,
        base_vertex: i32,
    },
    DrawIndirect {
        is_indexed: bool,
        offset: u32,
        count: u32,
        stride: u32,
        buffer: vk::Buffer,
    },
    Dispatch([u32; 3]),
    DispatchIndirect {
        offset: u32,
        buffer: vk::Buffer,
    },
    /// Between dispatches, or between what has been drawn and the shaders that read it from the attachments.
    Barrier,
    BindPipeline(vk::Pipeline),
    /// One that had not been compiled when the draw was recorded.
    BindPendingPipeline(u32),
    /// The layout for the descriptor sets and constants that follow.
    UseLayout(vk::PipelineLayout),
    BindVertexBuffer {
        slot: u8,
        offset: u32,
        buffer: vk::Buffer,
    },
    BindIndexBuffer {
        index_type: IndexType,
        offset: u32,
        buffer: vk::Buffer,
    },
    BindUniforms {
        offset: u32,
        set: vk::DescriptorSet,
    },
    BindSplitUniforms {
        offsets: [u32; 2],
        set: vk::DescriptorSet,
    },
    BindSet {
        index: Set,
        offset_count: u8,
        first_offset: u32,
        set: vk::DescriptorSet,
    },
    SetConstants(u32),
    SetVertexLayout(u32),
    SetViewport(u32),
    SetScissor(Rect),
    SetAssembly(Assembly),
    SetRaster(RasterState),
    SetDepthStencil(DepthStencilState),
    SetBlend {
        slot: u8,
        state: BlendState,
    },
    SetBlendConstants([f32; 4]),
    SetStencilValues([StencilValues; 2]),
    SetDepthBias(DepthBias),
    SetLineWidth(f32),
    SetLineConstants(LineConstants),
    Clear(u32),
    BindCaptureBuffer {
        slot: u8,
        offset: u32,
        size: u32,
        buffer: vk::Buffer,
    },
    BeginCapture(Counter),
    EndCapture(Counter),
    BeginQuery(QueryKind, u32),
    EndQuery(QueryKind, u32),
    Label(u32),
}

const _: () = assert!(size_of::<Command>() <= 24);

/// Where the GPU keeps how far each capture buffer is filled. The default is nowhere.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counter {
    pub buffer: vk::Buffer,
    pub capture_buffers: u8,
}

pub(crate) enum Label {
    Begin(CString),
    Insert(CString),
    End,
}

/// A step of a batch.
pub(crate) enum Op {
    Pass(Box<Pass>),
    Transfer(Transfer),
    Capture(Box<Capture>),
    /// These aspects of a level need not be loaded again.
    Discard {
        image: Arc<Image>,
        level: u32,
        aspects: Aspects,
    },
    Timestamp(u32),
    Label(u32),
    Present(Arc<Image>),
    Semaphore(Box<SemaphoreOp>),
}

/// A run of draws to one set of targets, or of dispatches.
pub(crate) struct Pass {
    pub targets: Arc<RenderTargets>,
    /// The targets', with the inputs that its shaders need.
    pub layout: TargetLayout,
    pub commands: Range<usize>,
    /// A range of the batch's texture bindings.
    pub sampled: Range<usize>,
    /// The stages that sample any of them.
    pub sampling_stages: vk::PipelineStageFlags,
    /// The depth and stencil attachment is among them, so the pass only reads it.
    pub samples_depth_stencil: bool,
    /// What draws and clears test, blend with or write, and of that what they write.
    pub used: Parts,
    pub written: Parts,
    /// Encloses all that they touch.
    pub area: Rect,
    pub captures: bool,
    /// The stages that use storage buffers or images.
    pub storage_stages: vk::PipelineStageFlags,
    /// The buffers that shaders write. One may be listed twice.
    pub written_buffers: Vec<Arc<Buffer>>,
    /// Each with whether it is written.
    pub storage_images: Vec<(StorageImage, bool)>,
    /// Clears that came before any draw, and so become load ops.
    pub clear: ClearValues,
    /// Parts that were invalidated after the last draw, and so are not stored.
    pub discarded: Parts,
    pub resolves: [Option<ImageView>; MAX_COLOR_ATTACHMENTS],
}

/// A draw's transform feedback, done by running its vertex shader as a compute shader.
pub(crate) struct Capture {
    pub pipeline: Arc<Pipeline>,
    pub layout: vk::PipelineLayout,
    /// Each with its dynamic offsets, or null if the program has nothing in it.
    pub sets: [(vk::DescriptorSet, Vec<u32>); 4],
    pub constants: DriverConstants,
    pub vertices: u32,
    /// A range of the batch's texture bindings.
    pub sampled: Range<usize>,
}

/// How an image's texels lie in a buffer. The default is tightly packed from the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct BufferLayout {
    /// A multiple of 4 and of the texel size.
    pub offset: usize,
    /// In texels. Zero means the region's width.
    pub row_length: u32,
    /// In rows. Zero means the region's height.
    pub image_height: u32,
}

/// One end of a copy. Staging memory is written by the CPU or once by the GPU, so it needs no hazard tracking.
pub(crate) struct BufferPlace {
    pub buffer: Arc<Buffer>,
    pub offset: usize,
    pub is_staging: bool,
    /// The stages in which earlier draws may still be reading the buffer.
    pub earlier_readers: vk::PipelineStageFlags,
}

impl BufferPlace {
    pub fn staging(buffer: Arc<Buffer>, offset: usize) -> Self {
        Self { buffer, offset, is_staging: true, earlier_readers: vk::PipelineStageFlags::empty() }
    }
}

pub(crate) enum Transfer {
    CopyBuffer { source: BufferPlace, destination: BufferPlace, len: usize },
    BufferToImage { source: BufferPlace, layout: BufferLayout, destination: Region, aspect: Aspects },
    ImageToBuffer { source: Region, aspect: Aspects, destination: BufferPlace, layout: BufferLayout },
    CopyImage { source: Region, destination: Region, aspects: Aspects },
    Blit { source: Region, destination: Region, aspects: Aspects, flip: [bool; 2], filter: Filter },
    Resolve { source: Region, destination: Region },
}

impl Transfer {
    /// Extends an upload by one that goes on where it ends, if `next` is one.
    pub fn absorb(&mut self, next: &Self) -> bool {
        let (
            Self::CopyBuffer { source, destination, len },
            Self::CopyBuffer { source: from, destination: to, len: more },
        ) = (self, next)
        else {
            return false;
        };
        let continues = |old: &BufferPlace, new: &BufferPlace| {
            Arc::ptr_eq(&old.buffer, &new.buffer) && old.offset + *len == new.offset
        };
        let is_absorbed = source.is_staging && continues(source, from) && continues(destination, to);
        if is_absorbed {
            *len += more;
            destination.earlier_readers |= to.earlier_readers;
        }
        is_absorbed
    }

    /// The source and the destination, where they are in buffers.
    pub fn buffers(&self) -> [Option<&BufferPlace>; 2] {
        match self {
            Self::CopyBuffer { source, destination, .. } => [Some(source), Some(destination)],
            Self::BufferToImage { source, .. } => [Some(source), None],
            Self::ImageToBuffer { destination, .. } => [None, Some(destination)],
            Self::CopyImage { .. } | Self::Blit { .. } | Self::Resolve { .. } => [None, None],
        }
    }

    /// The bytes of its buffers that it may touch, from where it starts in each.
    pub fn buffer_span(&self) -> usize {
        if let Self::CopyBuffer { len, .. } = self { *len } else { usize::MAX }
    }

    /// The aspects of the destination that it writes.
    pub fn written_aspects(&self) -> Aspects {
        match self {
            Self::BufferToImage { aspect, .. } => *aspect,
            Self::CopyImage { aspects, .. } | Self::Blit { aspects, .. } => *aspects,
            _ => Aspects::all(),
        }
    }

    /// The source and the destination, where they are in images.
    pub fn regions(&self) -> [Option<&Region>; 2] {
        match self {
            Self::CopyBuffer { .. } => [None, None],
            Self::BufferToImage { destination, .. } => [None, Some(destination)],
            Self::ImageToBuffer { source, .. } => [Some(source), None],
            Self::CopyImage { source, destination, .. }
            | Self::Blit { source, destination, .. }
            | Self::Resolve { source, destination } => [Some(source), Some(destination)],
        }
    }
}

impl Pass {
    /// What is written after it was invalidated matters again.
    #[inline]
    pub fn note_access(&mut self, used: Parts, written: Parts) {
        self.used.add(used);
        self.written.add(written);
        self.discarded.remove(written);
    }

    pub fn has_shader_writes(&self) -> bool {
        !self.written_buffers.is_empty() || self.storage_images.iter().any(|(_, is_written)| *is_written)
    }

    /// Whether shaders use the image for storage and, if they do, whether they write it.
    pub fn storage_use(&self, image: &Arc<Image>) -> Option<bool> {
        let uses = self.storage_images.iter().filter(|(storage, _)| Arc::ptr_eq(storage.image(), image));
        uses.map(|(_, is_written)| *is_written).max()
    }

    /// The parts that its load ops clear.
    pub fn cleared(&self) -> Parts {
        Parts::cleared_by(&self.clear)
    }
}
