//! What the next draw must look at again.

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) struct Dirty: u32 {
        /// The draw framebuffer's binding, its attachments, their storage or its draw buffers.
        const FRAMEBUFFER = 1 << 0;
        /// The executable in use.
        const PROGRAM = 1 << 1;
        /// Something else that decides whether a draw is valid: mapped buffers, sampler units, transform feedback.
        const VALIDITY = 1 << 2;
        /// The viewport, the depth range, or anything else that shaders get as a push constant.
        const VIEWPORT = 1 << 3;
        /// The scissor box or its test.
        const SCISSOR = 1 << 4;
        /// Culling, winding, polygon offset, line width, rasterizer discard or sample coverage.
        const RASTER = 1 << 5;
        /// The depth and stencil tests and their write masks.
        const DEPTH_STENCIL = 1 << 6;
        /// Blending or the colour masks.
        const BLEND = 1 << 7;
        /// Which attributes are enabled, and their formats, strides and divisors.
        const VERTEX_LAYOUT = 1 << 8;
        /// Where attributes come from: buffers, offsets, storage or current values.
        const VERTEX_BUFFERS = 1 << 9;
        /// The element array buffer or its storage.
        const INDEX_BUFFER = 1 << 10;
        /// Values in the default uniform block.
        const UNIFORMS = 1 << 11;
        /// Textures and samplers on units, their parameters and storage, or the units that the program reads.
        const TEXTURES = 1 << 12;
        /// Indexed uniform buffer bindings, their storage, or the bindings that the program reads.
        const UNIFORM_BUFFERS = 1 << 13;
        /// The constant blend colour.
        const BLEND_COLOR = 1 << 14;
        /// As `VERTEX_BUFFERS`, but only for the attributes in `VertexArrays::changed`.
        const SOME_VERTEX_BUFFERS = 1 << 15;
        /// The offset of an indexed uniform buffer binding, and nothing else of it.
        const UNIFORM_OFFSETS = 1 << 16;

        /// Storage and atomic counter buffers, image units, their storage, or the attachments that the program reads.
        const STORAGE = 1 << 17;
        /// The patch size, sample shading, depth clamping or the depth range of clip space.
        const MODES = 1 << 18;

        /// Everything that names a buffer object's storage.
        const BUFFERS = Self::VERTEX_BUFFERS.bits() | Self::INDEX_BUFFER.bits() | Self::UNIFORM_BUFFERS.bits();

        /// What a program reads and writes, in a draw as in a dispatch.
        const RESOURCES = Self::UNIFORMS.bits() | Self::TEXTURES.bits() | Self::UNIFORM_BUFFERS.bits() | Self::STORAGE.bits();
        /// What the recorder forgets when a pass closes.
        const BINDINGS = Self::VERTEX_BUFFERS.bits()
            | Self::INDEX_BUFFER.bits()
            | Self::RESOURCES.bits();
    }
}

impl Dirty {
    /// Stores `value` and sets `bits`, unless that changes nothing.
    #[inline]
    pub fn store<T: PartialEq>(&mut self, bits: Dirty, field: &mut T, value: T) {
        if *field != value {
            *field = value;
            *self |= bits;
        }
    }
}
