//! The command stream: what a recorder writes and replay reads, and what must live until the GPU is done with it.

mod batch;
mod commands;
mod descriptor_pool;
mod fence;
mod pace;
mod pools;
mod query_pool;
mod shared;
mod spares;

pub(crate) use batch::Batch;
pub use commands::BufferLayout;
pub(crate) use commands::{BufferPlace, Capture, Command, Counter, Label, Op, Pass, Transfer};
pub(crate) use descriptor_pool::DescriptorPool;
pub use fence::Fence;
pub(crate) use pools::Pools;
pub(crate) use query_pool::QueryPool;
pub use query_pool::{Query, QueryKind};
pub use shared::SharedTransfers;
pub(crate) use spares::Spares;
