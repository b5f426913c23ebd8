//! What a recorder has asked of the GPU so far.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    pub passes: u64,
    pub submissions: u64,
    /// Times that the CPU blocked on the GPU.
    pub gpu_waits: u64,
    /// Pipeline lookups, by where they hit. A draw whose state did not change makes none.
    pub recent_pipeline_hits: u64,
    pub program_pipeline_hits: u64,
}
