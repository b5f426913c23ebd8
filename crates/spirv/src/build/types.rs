//! GLSL's types as naga's.

use glesvk_glsl::{Base, Dimension, Numeric, SamplerType, ScalarKind, Type};
use naga::{ArraySize, Handle, ImageClass, ImageDimension, Span, StructMember, TypeInner, VectorSize};

use super::Builder;

/// naga wants a layout even of types that never reach a buffer, so members and elements get the strictest alignment.
const ALIGNMENT: u32 = 16;

impl Builder<'_> {
    /// Samplers travel apart from the structure that holds them. A `bool` keeps their place, and so the field numbers.
    pub fn ty(&mut self, ty: Type) -> Handle<naga::Type> {
        if let Some(&known) = self.types.get(&ty) {
            return known;
        }
        let handle = match (ty.base, ty.array) {
            (Base::Void | Base::Sampler(_), _) => self.ty(Type::BOOL),
            (_, Some(length)) => {
                let base = self.ty(ty.element());
                self.intern(TypeInner::Array { base, size: ArraySize::Constant(length), stride: self.span(base) })
            }
            (Base::Numeric(shape), None) => self.intern(numeric(shape)),
            (Base::Struct(handle), None) => {
                let members = self.shader.structs[handle].fields.iter().map(|field| self.member(field.ty)).collect();
                self.structure(members)
            }
        };
        self.types.insert(ty, handle);
        handle
    }

    pub fn intern(&mut self, inner: TypeInner) -> Handle<naga::Type> {
        self.module.types.insert(naga::Type { name: None, inner }, Span::UNDEFINED)
    }

    pub fn member(&mut self, ty: Type) -> StructMember {
        StructMember { name: None, ty: self.ty(ty), binding: None, offset: 0 }
    }

    pub(super) fn structure(&mut self, mut members: Vec<StructMember>) -> Handle<naga::Type> {
        let mut span = 0;
        for member in &mut members {
            member.offset = span;
            span += self.span(member.ty);
        }
        self.intern(TypeInner::Struct { members, span })
    }

    fn span(&self, ty: Handle<naga::Type>) -> u32 {
        self.module.types[ty].inner.size(self.module.to_ctx()).next_multiple_of(ALIGNMENT)
    }

    /// The image and the sampler that together stand for a GLSL sampler.
    pub fn sampler_types(&mut self, sampler: SamplerType) -> [Handle<naga::Type>; 2] {
        let dim = match sampler.dimension {
            Dimension::D3 => ImageDimension::D3,
            Dimension::Cube => ImageDimension::Cube,
            _ => ImageDimension::D2,
        };
        let multi = sampler.dimension == Dimension::D2Multisample;
        let class = match sampler.shadow {
            true => ImageClass::Depth { multi },
            false => ImageClass::Sampled { kind: scalar(sampler.kind).kind, multi },
        };
        [
            self.intern(TypeInner::Image { dim, arrayed: sampler.dimension == Dimension::D2Array, class }),
            self.intern(TypeInner::Sampler { comparison: sampler.shadow }),
        ]
    }
}

fn numeric(shape: Numeric) -> TypeInner {
    let scalar = scalar(shape.kind);
    match (shape.columns, shape.rows) {
        (1, 1) => TypeInner::Scalar(scalar),
        (1, rows) => TypeInner::Vector { size: vector_size(rows), scalar },
        (columns, rows) => TypeInner::Matrix { columns: vector_size(columns), rows: vector_size(rows), scalar },
    }
}

pub(super) fn scalar(kind: ScalarKind) -> naga::Scalar {
    match kind {
        ScalarKind::Bool => naga::Scalar::BOOL,
        ScalarKind::Int => naga::Scalar::I32,
        ScalarKind::Uint => naga::Scalar::U32,
        ScalarKind::Float => naga::Scalar::F32,
    }
}

pub(super) fn vector_size(size: u8) -> VectorSize {
    match size {
        2 => VectorSize::Bi,
        3 => VectorSize::Tri,
        4 => VectorSize::Quad,
        _ => unreachable!("a vector of {size} components"),
    }
}
