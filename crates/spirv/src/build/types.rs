//! GLSL's types as naga's.

use std::num::NonZeroU32;

use glesvk_glsl::{Base, Dimension, ImageFormat, Numeric, Packing, SamplerType, ScalarKind, Type};
use naga::{
    ArraySize, Handle, ImageClass, ImageDimension, Span, StorageAccess, StorageFormat, StructMember, TypeInner,
    VectorSize,
};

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
            (Base::Numeric(shape), None) => self.intern(numeric(shape)),
            (_, Some(length)) if !matches!(self.shader.innermost(ty), Base::Sampler(_)) => {
                let base = self.ty(self.shader.element(ty));
                self.array(base, length)
            }
            (Base::Struct(handle), None) => {
                let members = self.shader.structs[handle].fields.iter().map(|field| self.member(field.ty)).collect();
                self.structure(members)
            }
            _ => self.ty(Type::BOOL),
        };
        self.types.insert(ty, handle);
        handle
    }

    /// A type as a storage block holds it. A boolean is a `uint` there, and a matrix an array of its columns or rows.
    pub fn stored_type(&mut self, ty: Type, packing: Packing) -> Handle<naga::Type> {
        if let Some(&known) = self.stored_types.get(&(ty, packing)) {
            return known;
        }
        let (shader, layout) = (self.shader, self.shader.layout(ty, packing));
        let handle = match (ty.base, ty.array) {
            (Base::Struct(handle), None) => {
                let fields = shader.structs[handle].fields.iter().zip(shader.field_offsets(handle, packing));
                let members = fields.map(|(field, offset)| StructMember {
                    name: None,
                    ty: self.stored_type(field.ty, packing.of_field(field)),
                    binding: None,
                    offset,
                });
                let members = members.collect();
                self.intern(TypeInner::Struct { members, span: layout.size })
            }
            (Base::Numeric(shape), None) if shape.is_matrix() => {
                let (count, size) =
                    if packing.row_major { (shape.rows, shape.columns) } else { (shape.columns, shape.rows) };
                let vector = self.ty(Type::vector(shape.kind, size));
                self.buffer_array(vector, NonZeroU32::new(count.into()), packing.matrix_stride(shape))
            }
            (Base::Numeric(shape), None) => self.ty(stored_vector(shape)),
            (_, length) => {
                let element = self.stored_type(shader.element(ty), packing);
                self.buffer_array(element, length.filter(|_| !ty.is_unsized()), layout.array_stride)
            }
        };
        self.stored_types.insert((ty, packing), handle);
        handle
    }

    /// Without a `length` it is as long as its buffer allows.
    pub fn buffer_array(
        &mut self,
        base: Handle<naga::Type>,
        length: Option<NonZeroU32>,
        stride: u32,
    ) -> Handle<naga::Type> {
        self.intern(TypeInner::Array { base, size: length.map_or(ArraySize::Dynamic, ArraySize::Constant), stride })
    }

    pub(super) fn array(&mut self, base: Handle<naga::Type>, length: NonZeroU32) -> Handle<naga::Type> {
        self.aggregate(TypeInner::Array { base, size: ArraySize::Constant(length), stride: self.span(base) })
    }

    fn aggregate(&mut self, inner: TypeInner) -> Handle<naga::Type> {
        self.module.types.insert(naga::Type { name: self.no_layout.clone(), inner }, Span::UNDEFINED)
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
        self.aggregate(TypeInner::Struct { members, span })
    }

    fn span(&self, ty: Handle<naga::Type>) -> u32 {
        self.module.types[ty].inner.size(self.module.to_ctx()).next_multiple_of(ALIGNMENT)
    }

    /// The image and the sampler that together stand for a GLSL sampler. A buffer has only an image.
    pub fn sampler_types(&mut self, sampler: SamplerType) -> (Handle<naga::Type>, Option<Handle<naga::Type>>) {
        let SamplerType { dimension, kind, shadow } = sampler;
        let multi = dimension.is_multisample();
        let class =
            if shadow { ImageClass::Depth { multi } } else { ImageClass::Sampled { kind: scalar(kind).kind, multi } };
        let image = self.image_type(dimension, class);
        (image, (dimension != Dimension::Buffer).then(|| self.intern(TypeInner::Sampler { comparison: shadow })))
    }

    pub fn storage_image_type(&mut self, dimension: Dimension, format: ImageFormat) -> Handle<naga::Type> {
        let format = match format {
            ImageFormat::Rgba32f => StorageFormat::Rgba32Float,
            ImageFormat::Rgba16f => StorageFormat::Rgba16Float,
            ImageFormat::R32f => StorageFormat::R32Float,
            ImageFormat::Rgba8 => StorageFormat::Rgba8Unorm,
            ImageFormat::Rgba8Snorm => StorageFormat::Rgba8Snorm,
            ImageFormat::Rgba32i => StorageFormat::Rgba32Sint,
            ImageFormat::Rgba16i => StorageFormat::Rgba16Sint,
            ImageFormat::Rgba8i => StorageFormat::Rgba8Sint,
            ImageFormat::R32i => StorageFormat::R32Sint,
            ImageFormat::Rgba32ui => StorageFormat::Rgba32Uint,
            ImageFormat::Rgba16ui => StorageFormat::Rgba16Uint,
            ImageFormat::Rgba8ui => StorageFormat::Rgba8Uint,
            ImageFormat::R32ui => StorageFormat::R32Uint,
        };
        self.image_type(dimension, ImageClass::Storage { format, access: StorageAccess::LOAD | StorageAccess::STORE })
    }

    /// The finishing pass knows it by its one dimension, as it does a buffer.
    pub fn input_attachment_type(&mut self, kind: ScalarKind, multi: bool) -> Handle<naga::Type> {
        let class = ImageClass::Sampled { kind: scalar(kind).kind, multi };
        self.intern(TypeInner::Image { dim: ImageDimension::D1, arrayed: true, class })
    }

    fn image_type(&mut self, dimension: Dimension, class: ImageClass) -> Handle<naga::Type> {
        let dim = match dimension {
            Dimension::Buffer => ImageDimension::D1,
            Dimension::D2 | Dimension::D2Array | Dimension::External => ImageDimension::D2,
            Dimension::D2Multisample | Dimension::D2MultisampleArray => ImageDimension::D2,
            Dimension::D3 => ImageDimension::D3,
            Dimension::Cube | Dimension::CubeArray => ImageDimension::Cube,
        };
        self.intern(TypeInner::Image { dim, arrayed: dimension.is_array(), class })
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

/// A scalar or vector as a buffer holds it.
pub fn stored_vector(shape: Numeric) -> Type {
    Type::vector(if shape.kind == ScalarKind::Bool { ScalarKind::Uint } else { shape.kind }, shape.rows)
}
