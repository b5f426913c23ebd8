//! A program's reflection as a table.

use std::fmt::Display;
use std::io::{self, Write};

use glesvk_glsl::{Reflection, UniformStorage, UniformType};

pub fn print(reflection: &Reflection, out: &mut impl Write) -> io::Result<()> {
    let mut rows = Vec::new();
    for attribute in &reflection.attributes {
        rows.push((
            "attribute",
            declaration(attribute.ty, &attribute.name, None),
            format!("location {}", attribute.location),
        ));
    }
    for uniform in &reflection.uniforms {
        let ty = match uniform.ty {
            UniformType::Numeric(numeric) => numeric.to_string(),
            UniformType::Sampler(sampler) => sampler.to_string(),
            UniformType::Image(image) => image.to_string(),
            UniformType::AtomicCounter => "atomic_uint".to_owned(),
        };
        let location = uniform.location.map_or(String::new(), |location| format!("location {location}, "));
        rows.push(("uniform", declaration(ty, &uniform.name, uniform.array_size), location + &place(uniform.storage)));
    }
    for (index, block) in reflection.blocks.iter().enumerate() {
        rows.push(("block", block.name.clone(), format!("index {index}, {} bytes", block.size)));
    }
    for (index, block) in reflection.storage_blocks.iter().enumerate() {
        rows.push((
            "buffer",
            block.name.clone(),
            format!("index {index}, binding {}, {} bytes", block.binding, block.size),
        ));
    }
    for variable in &reflection.buffer_variables {
        let place = place_in_block(variable.block, variable.offset, variable.array_stride, variable.row_major);
        rows.push(("variable", declaration(variable.ty, &variable.name, variable.array_size), place));
    }
    if let Some([x, y, z]) = reflection.workgroup_size {
        rows.push(("group", "local size".to_owned(), format!("{x} by {y} by {z}")));
    }
    for output in &reflection.outputs {
        rows.push((
            "output",
            declaration(output.ty, &output.name, output.array_size),
            format!("location {}", output.location),
        ));
    }
    let width = rows.iter().map(|(_, declaration, _)| declaration.len()).max().unwrap_or(0);
    rows.iter().try_for_each(|(kind, declaration, place)| writeln!(out, "  {kind:9}  {declaration:width$}  {place}"))
}

fn declaration(ty: impl Display, name: &str, array_size: Option<u32>) -> String {
    match array_size {
        Some(0) => format!("{ty} {name}[]"),
        Some(size) => format!("{ty} {name}[{size}]"),
        None => format!("{ty} {name}"),
    }
}

fn place(storage: UniformStorage) -> String {
    match storage {
        UniformStorage::Default { offset } => format!("offset {offset}"),
        UniformStorage::Sampler { slot } => format!("sampler slot {slot}"),
        UniformStorage::Image { slot } => format!("image slot {slot}"),
        UniformStorage::AtomicCounter { buffer, offset, .. } => format!("counter buffer {buffer}, offset {offset}"),
        UniformStorage::Block { block, offset, array_stride, row_major, .. } => {
            place_in_block(block, offset, array_stride, row_major)
        }
    }
}

fn place_in_block(block: u32, offset: u32, array_stride: u32, row_major: bool) -> String {
    let stride = if array_stride > 0 { format!(", array stride {array_stride}") } else { String::new() };
    format!("block {block}, offset {offset}{stride}{}", if row_major { ", row-major" } else { "" })
}
