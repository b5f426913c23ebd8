//! The compute shader that turns YUV into RGB. It is not made through naga, which splits an image from its sampler: a
//! sampler with a YCbCr conversion must be read as one object with its image.
//!
//! ```glsl
//! layout(local_size_x = 8, local_size_y = 8) in;
//! layout(binding = 0, FORMAT) writeonly uniform image2D target;
//! layout(binding = 1) uniform sampler2D first;  // and with planes: cb at 2, cr at 3
//! layout(push_constant) uniform Parameters { mat4 matrix; vec2 chroma_scale, chroma_offset; uvec2 size; };
//!
//! void main() {
//!     uvec2 pixel = min(gl_GlobalInvocationID.xy, size - 1u);
//!     vec2 centre = vec2(pixel) + 0.5;
//!     vec4 color = textureLod(first, centre / vec2(size), 0.0);
//! #if PLANES
//!     vec2 chroma = centre * chroma_scale + chroma_offset;
//!     color = matrix * vec4(color.r, textureLod(cb, chroma, 0.0).r, textureLod(cr, chroma, 0.0).r, 1.0);
//! #endif
//!     imageStore(target, ivec2(pixel), clamp(color, 0.0, 1.0));
//! }
//! ```

use spirv::{
    AddressingModel, BuiltIn, Capability, Decoration, Dim, ExecutionMode, ExecutionModel, GlslStd450Op, ImageFormat,
    ImageOperands, MemoryModel, Op, StorageClass,
};

const GROUP_SIDE: u32 = 8;

/// The sections of a module that grow side by side.
#[derive(Default)]
struct Assembler {
    last_id: u32,
    decorations: Vec<u32>,
    globals: Vec<u32>,
    body: Vec<u32>,
}

fn emit(section: &mut Vec<u32>, op: Op, operands: &[&[u32]]) {
    let operands = operands.concat();
    section.push((operands.len() as u32 + 1) << 16 | op as u32);
    section.extend(operands);
}

fn string(text: &str) -> Vec<u32> {
    let mut bytes = text.as_bytes().to_vec();
    bytes.resize((bytes.len() + 1).next_multiple_of(4), 0);
    bytes.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect()
}

impl Assembler {
    fn id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    fn ty(&mut self, op: Op, operands: &[u32]) -> u32 {
        let id = self.id();
        emit(&mut self.globals, op, &[&[id], operands]);
        id
    }

    fn global(&mut self, op: Op, ty: u32, operands: &[u32]) -> u32 {
        let id = self.id();
        emit(&mut self.globals, op, &[&[ty, id], operands]);
        id
    }

    fn variable(&mut self, class: StorageClass, ty: u32) -> u32 {
        let pointer = self.ty(Op::TypePointer, &[class as u32, ty]);
        self.global(Op::Variable, pointer, &[class as u32])
    }

    fn decorate(&mut self, target: u32, decoration: Decoration, operands: &[u32]) {
        emit(&mut self.decorations, Op::Decorate, &[&[target, decoration as u32], operands]);
    }

    fn decorate_member(&mut self, [block, member]: [u32; 2], decoration: Decoration, operands: &[u32]) {
        emit(&mut self.decorations, Op::MemberDecorate, &[&[block, member, decoration as u32], operands]);
    }

    fn resource(&mut self, binding: u32, ty: u32) -> u32 {
        let variable = self.variable(StorageClass::UniformConstant, ty);
        self.decorate(variable, Decoration::DescriptorSet, &[0]);
        self.decorate(variable, Decoration::Binding, &[binding]);
        variable
    }

    fn value(&mut self, op: Op, ty: u32, operands: &[u32]) -> u32 {
        let id = self.id();
        emit(&mut self.body, op, &[&[ty, id], operands]);
        id
    }

    /// Declares the push constants, and loads each.
    fn parameters(&mut self, members: [u32; 4]) -> [u32; 4] {
        let block = self.ty(Op::TypeStruct, &members);
        self.decorate(block, Decoration::Block, &[]);
        self.decorate_member([block, 0], Decoration::ColMajor, &[]);
        self.decorate_member([block, 0], Decoration::MatrixStride, &[16]);
        for (member, offset) in (0..).zip([0, 64, 72, 80]) {
            self.decorate_member([block, member], Decoration::Offset, &[offset]);
        }
        let variable = self.variable(StorageClass::PushConstant, block);
        let all = self.value(Op::Load, block, &[variable]);
        [0, 1, 2, 3].map(|member| self.value(Op::CompositeExtract, members[member as usize], &[all, member]))
    }
}

/// With `has_planes` it samples Y, Cb and Cr apart. With `is_deep` it writes half floats rather than bytes.
pub fn conversion_kernel(has_planes: bool, is_deep: bool) -> Vec<u32> {
    let mut code = Assembler::default();
    let (main, standard, label) = (code.id(), code.id(), code.id());
    let void = code.ty(Op::TypeVoid, &[]);
    let signature = code.ty(Op::TypeFunction, &[void]);
    let (float, uint) = (code.ty(Op::TypeFloat, &[32]), code.ty(Op::TypeInt, &[32, 0]));
    let [vec2, vec4, uvec2, uvec3] =
        [[float, 2], [float, 4], [uint, 2], [uint, 3]].map(|it| code.ty(Op::TypeVector, &it));
    let mat4 = code.ty(Op::TypeMatrix, &[vec4, 4]);
    let format = if is_deep { ImageFormat::Rgba16f } else { ImageFormat::Rgba8 };
    let storage = code.ty(Op::TypeImage, &[float, Dim::Dim2D as u32, 0, 0, 0, 2, format as u32]);
    let texture = code.ty(Op::TypeImage, &[float, Dim::Dim2D as u32, 0, 0, 0, 1, ImageFormat::Unknown as u32]);
    let sampler = code.ty(Op::TypeSampledImage, &[texture]);

    let [zero, half, one] = [0.0f32, 0.5, 1.0].map(|value| code.global(Op::Constant, float, &[value.to_bits()]));
    let [zeros, ones] = [zero, one].map(|value| code.global(Op::ConstantComposite, vec4, &[value; 4]));
    let halves = code.global(Op::ConstantComposite, vec2, &[half; 2]);
    let step = code.global(Op::Constant, uint, &[1]);
    let steps = code.global(Op::ConstantComposite, uvec2, &[step; 2]);
    let invocation = code.variable(StorageClass::Input, uvec3);
    code.decorate(invocation, Decoration::BuiltIn, &[BuiltIn::GlobalInvocationId as u32]);
    let target = code.resource(0, storage);
    code.decorate(target, Decoration::NonReadable, &[]);

    let sample = |code: &mut Assembler, binding, place| {
        let variable = code.resource(binding, sampler);
        let loaded = code.value(Op::Load, sampler, &[variable]);
        code.value(Op::ImageSampleExplicitLod, vec4, &[loaded, place, ImageOperands::LOD.bits(), zero])
    };
    let [matrix, chroma_scale, chroma_offset, size] = code.parameters([mat4, vec2, vec2, uvec2]);
    let position = code.value(Op::Load, uvec3, &[invocation]);
    let position = code.value(Op::VectorShuffle, uvec2, &[position, position, 0, 1]);
    let last = code.value(Op::ISub, uvec2, &[size, steps]);
    let pixel = code.value(Op::ExtInst, uvec2, &[standard, GlslStd450Op::UMin as u32, position, last]);
    let [corner, extent] = [pixel, size].map(|value| code.value(Op::ConvertUToF, vec2, &[value]));
    let centre = code.value(Op::FAdd, vec2, &[corner, halves]);
    let place = code.value(Op::FDiv, vec2, &[centre, extent]);
    let mut color = sample(&mut code, 1, place);
    if has_planes {
        let scaled = code.value(Op::FMul, vec2, &[centre, chroma_scale]);
        let chroma = code.value(Op::FAdd, vec2, &[scaled, chroma_offset]);
        let texels = [color, sample(&mut code, 2, chroma), sample(&mut code, 3, chroma)];
        let [y, cb, cr] = texels.map(|texel| code.value(Op::CompositeExtract, float, &[texel, 0]));
        let samples = code.value(Op::CompositeConstruct, vec4, &[y, cb, cr, one]);
        color = code.value(Op::MatrixTimesVector, vec4, &[matrix, samples]);
    }
    let color = code.value(Op::ExtInst, vec4, &[standard, GlslStd450Op::FClamp as u32, color, zeros, ones]);
    let image = code.value(Op::Load, storage, &[target]);
    emit(&mut code.body, Op::ImageWrite, &[&[image, pixel, color]]);

    const VERSION_1_0: u32 = 1 << 16;
    let mut module = vec![spirv::MAGIC_NUMBER, VERSION_1_0, 0, code.last_id + 1, 0];
    emit(&mut module, Op::Capability, &[&[Capability::Shader as u32]]);
    emit(&mut module, Op::ExtInstImport, &[&[standard], &string("GLSL.std.450")]);
    emit(&mut module, Op::MemoryModel, &[&[AddressingModel::Logical as u32, MemoryModel::GLSL450 as u32]]);
    emit(&mut module, Op::EntryPoint, &[&[ExecutionModel::GLCompute as u32, main], &string("main"), &[invocation]]);
    emit(&mut module, Op::ExecutionMode, &[&[main, ExecutionMode::LocalSize as u32, GROUP_SIDE, GROUP_SIDE, 1]]);
    module.extend([code.decorations, code.globals].concat());
    emit(&mut module, Op::Function, &[&[void, main, 0, signature]]);
    emit(&mut module, Op::Label, &[&[label]]);
    module.extend(code.body);
    emit(&mut module, Op::Return, &[]);
    emit(&mut module, Op::FunctionEnd, &[]);
    module
}
