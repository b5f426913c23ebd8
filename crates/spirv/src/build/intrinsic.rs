//! Instructions that naga lacks, as calls of empty functions.

use glesvk_glsl::{ScalarKind, Type};
use naga::{Expression, Handle, Span, Statement};
use spirv::{Capability, Op};

use super::{Builder, Expr, Pointer, Value};
use crate::plan::{Intrinsic, Mark, Note};

/// A storage image, an input attachment, or the image of a sampler.
#[derive(Clone, Copy)]
pub struct Image {
    pub expr: Expr,
    pub ty: Handle<naga::Type>,
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Signature {
    intrinsic: Intrinsic,
    parameters: Vec<Handle<naga::Type>>,
    result: Option<Handle<naga::Type>>,
}

impl Builder<'_> {
    pub fn instruction(&mut self, op: Op, operands: &[Value], ty: Type) -> Value {
        self.intrinsic(Intrinsic::Instruction(op), None, operands, ty)
    }

    pub fn intrinsic(&mut self, intrinsic: Intrinsic, image: Option<Image>, operands: &[Value], ty: Type) -> Value {
        let result = (ty != Type::VOID).then(|| self.ty(ty));
        let function = self.placeholder(intrinsic, image, operands, result);
        let arguments = image.map(|image| image.expr).into_iter().chain(operands.iter().map(|operand| operand.expr));
        self.call(function, arguments.collect(), ty)
    }

    /// One whose result is a structure of two values.
    pub fn intrinsic_pair(&mut self, intrinsic: Intrinsic, operands: &[Value], types: [Type; 2]) -> [Value; 2] {
        let members = types.map(|ty| self.member(ty)).into();
        let pair = self.structure(members);
        let function = self.placeholder(intrinsic, None, operands, Some(pair));
        let base = self.untyped(Expression::CallResult(function));
        let arguments = operands.iter().map(|operand| operand.expr).collect();
        self.statement(Statement::Call { function, arguments, result: Some(base) });
        [0, 1].map(|index| self.value(types[index as usize], Expression::AccessIndex { base, index }))
    }

    /// The operand that passes a pointer to an intrinsic.
    pub fn address_operand(&mut self, pointer: Pointer) -> Value {
        self.marked(Mark::Address, |b| b.load(pointer))
    }

    /// The size as `extents` signed integers, layers included.
    pub fn image_size(&mut self, image: Image, level: Option<Value>, extents: u8) -> Value {
        self.require(Capability::ImageQuery);
        let op = if level.is_some() { Op::ImageQuerySizeLod } else { Op::ImageQuerySize };
        self.intrinsic(
            Intrinsic::Instruction(op),
            Some(image),
            level.as_slice(),
            Type::vector(ScalarKind::Int, extents),
        )
    }

    fn placeholder(
        &mut self,
        intrinsic: Intrinsic,
        image: Option<Image>,
        operands: &[Value],
        result: Option<Handle<naga::Type>>,
    ) -> Handle<naga::Function> {
        let parameters =
            image.map(|image| image.ty).into_iter().chain(operands.iter().map(|operand| self.ty(operand.ty))).collect();
        *self.intrinsics.entry(Signature { intrinsic, parameters, result }).or_insert_with_key(|signature| {
            let function = naga::Function {
                name: Some(self.plan.name(Note::Intrinsic(intrinsic))),
                arguments: signature
                    .parameters
                    .iter()
                    .map(|&ty| naga::FunctionArgument { name: None, ty, binding: None })
                    .collect(),
                result: result.map(|ty| naga::FunctionResult { ty, binding: None }),
                ..naga::Function::default()
            };
            self.module.functions.append(function, Span::UNDEFINED)
        })
    }
}
