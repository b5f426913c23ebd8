//! Locations for the fragment outputs, which the compiler has already checked.

use std::num::NonZeroU32;

use super::{Linker, globals};
use crate::{BuiltinVariable, Extensions, FragmentOutput, Placement, Stage, Storage};

impl Linker<'_> {
    pub(super) fn place_outputs(&mut self) {
        const FRAG_COLOR: Storage = Storage::Builtin(BuiltinVariable::FragColor);
        let shader = self.shaders[Stage::Fragment];
        let is_color =
            |storage| matches!(storage, Storage::Output | FRAG_COLOR | Storage::Builtin(BuiltinVariable::FragData));
        for global in globals(shader, is_color).filter(|global| global.variable.active) {
            let Some(ty) = global.variable.ty.element().numeric() else { continue };
            let broadcast =
                global.variable.storage == FRAG_COLOR && shader.extensions.contains(Extensions::EXT_DRAW_BUFFERS);
            let array_size = if broadcast {
                Some(self.options.limits.max_draw_buffers)
            } else {
                global.variable.ty.array.map(NonZeroU32::get)
            };
            let location = global.variable.location.unwrap_or(0);
            self.place(global, Placement::Output { location, count: array_size.unwrap_or(1) });
            self.program.reflection.outputs.push(FragmentOutput {
                name: global.name.to_owned(),
                ty,
                array_size,
                location,
                index: 0,
            });
        }
    }
}
