//! The kinds of primitive that a draw or a capture names.

use glesvk_formats::Primitive;

use crate::base::enums::gl_enum;

gl_enum! {
    pub enum Mode {
        Points = POINTS,
        Lines = LINES,
        LineLoop = LINE_LOOP,
        LineStrip = LINE_STRIP,
        Triangles = TRIANGLES,
        TriangleStrip = TRIANGLE_STRIP,
        TriangleFan = TRIANGLE_FAN,
    }
}

impl Mode {
    #[inline]
    pub(crate) fn primitive(self) -> Primitive {
        match self {
            Self::Points => Primitive::Points,
            Self::Lines => Primitive::Lines,
            Self::LineLoop => Primitive::LineLoop,
            Self::LineStrip => Primitive::LineStrip,
            Self::Triangles => Primitive::Triangles,
            Self::TriangleStrip => Primitive::TriangleStrip,
            Self::TriangleFan => Primitive::TriangleFan,
        }
    }

    #[inline]
    pub(crate) const fn bit(self) -> u32 {
        1 << self as u32
    }
}
