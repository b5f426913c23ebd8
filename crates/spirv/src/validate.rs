//! naga's validation, with as many of its optional checks as hold for GLSL.

use naga::valid::{Capabilities, ConstExpressionError, EntryPointError, ExpressionError, FunctionError, LiteralError};
use naga::valid::{ModuleInfo, ValidationError, ValidationFlags, Validator, VaryingError};
use naga::{ImageClass, Module};

use crate::Error;

/// The optional checks can only find faults of ours, since the front end has checked the shader. They are a further
/// pass over every expression, which a release build saves. Handles, types and interfaces are checked regardless.
const CHECKS: ValidationFlags = if cfg!(debug_assertions) { ValidationFlags::all() } else { ValidationFlags::empty() };

const CAPABILITIES: Capabilities = Capabilities::IMMEDIATES
    .union(Capabilities::CUBE_ARRAY_TEXTURES)
    .union(Capabilities::MULTISAMPLED_SHADING)
    .union(Capabilities::LINEAR_INTERPOLATION);

pub fn validate(module: &Module) -> Result<ModuleInfo, Error> {
    validate_with(module, CHECKS)
}

/// A check is dropped only for a module that has run into one of its rules that GLSL does not have.
fn validate_with(module: &Module, checks: ValidationFlags) -> Result<ModuleInfo, Error> {
    Validator::new(checks, CAPABILITIES).validate(module).or_else(|error| {
        match too_strict(error.as_inner()).filter(|&wrong| checks.intersects(wrong)) {
            Some(wrong) => validate_with(module, checks.difference(wrong)),
            None => Err(Error::Internal(format!("{:?}", error.as_inner()))),
        }
    })
}

/// The checks behind an error, if it is for breaking a rule of WGSL's in a way that naga writes correctly.
fn too_strict(error: &ValidationError) -> Option<ValidationFlags> {
    match error {
        ValidationError::ConstExpression {
            source: ConstExpressionError::Literal(LiteralError::NaN | LiteralError::Infinity),
            ..
        } => Some(ValidationFlags::CONSTANTS),
        // An image shares its binding with its sampler, and the pieces of a split varying share a location.
        ValidationError::EntryPoint {
            source:
                EntryPointError::BindingCollision(_)
                | EntryPointError::Argument(_, VaryingError::BindingCollision { .. })
                | EntryPointError::Result(VaryingError::BindingCollision { .. }),
            ..
        } => Some(ValidationFlags::BINDINGS),
        ValidationError::Function { source, .. }
        | ValidationError::EntryPoint { source: EntryPointError::Function(source), .. } => match source {
            // Without the check of expressions, that of blocks refuses every call that has a result.
            FunctionError::Expression { source, .. } if is_valid_in_glsl(source) => {
                Some(ValidationFlags::EXPRESSIONS | ValidationFlags::BLOCKS)
            }
            _ => None,
        },
        _ => None,
    }
}

fn is_valid_in_glsl(error: &ExpressionError) -> bool {
    matches!(
        error,
        ExpressionError::Literal(LiteralError::NaN | LiteralError::Infinity)
        // The result is undefined, or the index clamped, even where naga can see that the operand is constant.
        | ExpressionError::DivideByZero
        | ExpressionError::ShiftAmountTooLarge { .. }
        | ExpressionError::IndexOutOfBounds(..)
        | ExpressionError::NegativeIndex(_)
        // Sampling integers, and a shadow lookup with a bias, a level or gradients.
        | ExpressionError::InvalidImageClass(ImageClass::Sampled { multi: false, .. })
        | ExpressionError::InvalidDepthSampleLevel
        // An array's layer stays in the coordinate.
        | ExpressionError::InvalidImageArrayIndex
        | ExpressionError::InvalidImageCoordinateType(naga::ImageDimension::D2 | naga::ImageDimension::Cube, _)
        // The offsets of a gather, which the finishing pass gives their meaning.
        | ExpressionError::InvalidSampleOffsetExprType
        | ExpressionError::InvalidSampleOffset(..)
    )
}

#[cfg(test)]
mod tests {
    use glesvk_glsl::{Options, Stage};

    use super::*;
    use crate::build::{Builder, Entry};

    /// Validates, with every check, a fragment shader that does nothing but `build`.
    fn verdict(build: impl FnOnce(&mut Builder)) -> Result<(), String> {
        let shader = glesvk_glsl::compile(Stage::Fragment, &[b"void main() {}"], &Options::default()).shader.unwrap();
        let mut b = Builder::new(&shader, Entry::Fragment);
        build(&mut b);
        let built = b.finish_module(Vec::new());
        validate_with(&built.module, ValidationFlags::all()).map(drop).map_err(|error| error.to_string())
    }

    #[test]
    fn operands_of_different_types_are_caught() {
        let error = verdict(|b| {
            let (float, uint) = (b.float(1.0), b.uint(1));
            b.add(float, uint);
        });
        assert!(error.unwrap_err().contains("InvalidBinaryOperandTypes"));
    }

    #[test]
    fn an_infinite_literal_is_let_through() {
        assert_eq!(verdict(|b| _ = b.float(f32::INFINITY)), Ok(()));
    }
}
