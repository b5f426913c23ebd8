//! Reading and writing SPIR-V instructions.

use std::sync::LazyLock;

use spirv::Op;

pub const HEADER_WORDS: usize = 5;
/// The word of the header that all ids are below.
pub const BOUND_WORD: usize = 3;

/// The core opcodes by number. `Op::from_u32` searches through those of every extension, for each instruction.
static CORE_OPS: LazyLock<[Option<Op>; 512]> =
    LazyLock::new(|| std::array::from_fn(|number| Op::from_u32(number as u32)));

/// The opcode and the operands of each instruction of a module.
pub fn instructions(module: &[u32]) -> impl Iterator<Item = (Op, &[u32])> {
    let core_ops = &*CORE_OPS;
    let mut rest = &module[HEADER_WORDS..];
    std::iter::from_fn(move || {
        let first = *rest.first()?;
        let instruction = rest.split_off(..(first >> 16).max(1) as usize)?;
        let number = first & 0xFFFF;
        let op = core_ops.get(number as usize).map_or_else(|| Op::from_u32(number), |&op| op);
        Some((op.expect("naga writes known instructions"), &instruction[1..]))
    })
}

/// Appends one instruction, whose operands are all the `parts` in a row.
#[inline]
pub fn push(words: &mut Vec<u32>, op: Op, parts: &[&[u32]]) {
    let count = 1 + parts.iter().map(|part| part.len() as u32).sum::<u32>();
    words.push(count << 16 | op as u32);
    parts.iter().for_each(|part| words.extend_from_slice(part));
}
