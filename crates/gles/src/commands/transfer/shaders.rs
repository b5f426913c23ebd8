//! The programs of the internal draws, built by our own compiler when first needed.

use std::sync::Arc;

use foldhash::HashMap;
use glesvk_formats::NumericType;
use glesvk_glsl::Stage;

use crate::objects::program::Executable;
use crate::{Context, GlResult};

/// The macros by which a shader reads or writes texels of one kind.
fn defines(texel: NumericType, multisampled: bool) -> String {
    let (prefix, from_bits) = match texel {
        NumericType::Float => ("", "uintBitsToFloat"),
        NumericType::Int => ("i", "ivec4"),
        NumericType::Uint => ("u", "uvec4"),
    };
    let suffix = if multisampled { "MS" } else { "" };
    format!("#define TEXEL {prefix}vec4\n#define SAMPLER {prefix}sampler2D{suffix}\n#define FROM_BITS {from_bits}")
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Shader {
    Nothing,
    Fill { texel: NumericType, location: usize },
    CopyColor(NumericType),
    FilterColor,
    CopyDepth { multisampled: bool },
    CopyStencil { multisampled: bool },
}

const VERSION: &str = "#version 300 es";

impl Shader {
    fn fragment_source(self) -> String {
        const COPY: &str = include_str!("shaders/copy.frag");
        let (types, option, body) = match self {
            Self::Nothing => return format!("{VERSION}\n{}", include_str!("shaders/nothing.frag")),
            Self::Fill { texel, location } => {
                (defines(texel, false), format!("LOCATION {location}"), include_str!("shaders/fill.frag"))
            }
            Self::CopyColor(texel) => (defines(texel, false), "COLOR".into(), COPY),
            Self::FilterColor => (defines(NumericType::Float, false), "FILTERED".into(), COPY),
            Self::CopyDepth { multisampled } => (defines(NumericType::Float, multisampled), "DEPTH".into(), COPY),
            Self::CopyStencil { multisampled } => (defines(NumericType::Uint, multisampled), "STENCIL".into(), COPY),
        };
        format!("{VERSION}\n{types}\n#define {option}\n{body}")
    }
}

pub(super) type Shaders = HashMap<Shader, Arc<Executable>>;

impl Context {
    pub(super) fn internal_program(&mut self, shader: Shader) -> GlResult<Arc<Executable>> {
        if let Some(executable) = self.transfers.shaders.get(&shader) {
            return Ok(executable.clone());
        }
        let vertex = format!("{VERSION}\n{}", include_str!("shaders/cover.vert"));
        let executable = Arc::new(
            self.internal_executable(&[(Stage::Vertex, &vertex), (Stage::Fragment, &shader.fragment_source())])?,
        );
        self.transfers.shaders.insert(shader, executable.clone());
        Ok(executable)
    }
}
