//! What a recorder has asked of the GPU so far.

/// Why a render pass ended although the program went on drawing to its attachments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SplitReason {
    Transfer,
    ReadBack,
    Capture,
    FeedbackLoop,
    Timestamp,
    Flush,
    MemoryLimit,
    ShaderWrite,
    FramebufferFetch,
}

impl SplitReason {
    pub const ALL: [Self; 9] = [
        Self::Transfer,
        Self::ReadBack,
        Self::Capture,
        Self::FeedbackLoop,
        Self::Timestamp,
        Self::Flush,
        Self::MemoryLimit,
        Self::ShaderWrite,
        Self::FramebufferFetch,
    ];

    /// As reports spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Transfer => "transfer",
            Self::ReadBack => "read_back",
            Self::Capture => "transform_feedback",
            Self::FeedbackLoop => "feedback_loop",
            Self::Timestamp => "timestamp",
            Self::Flush => "flush",
            Self::MemoryLimit => "memory_limit",
            Self::ShaderWrite => "shader_write",
            Self::FramebufferFetch => "framebuffer_fetch",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    pub replayed: Replayed,
    /// By [`SplitReason`].
    pub split_passes: [u64; SplitReason::ALL.len()],
    /// Times that the CPU blocked on the GPU.
    pub gpu_waits: u64,
    /// Pipeline lookups, by where they hit. A draw whose state did not change makes none.
    pub recent_pipeline_hits: u64,
    pub program_pipeline_hits: u64,
}

/// What has reached the driver.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Replayed {
    pub passes: u64,
    pub submissions: u64,
    /// What a tiled GPU that compresses nothing moves between its tiles and memory.
    pub bytes_loaded: u64,
    pub bytes_stored: u64,
}

impl std::ops::AddAssign for Replayed {
    fn add_assign(&mut self, more: Self) {
        self.passes += more.passes;
        self.submissions += more.submissions;
        self.bytes_loaded += more.bytes_loaded;
        self.bytes_stored += more.bytes_stored;
    }
}
