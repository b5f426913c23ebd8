//! Literals and operators.

use super::{Checker, Value};
use crate::diagnostics::{Reported, Result};
use crate::fold::{self, Components};
use crate::source::Offset;
use crate::{BinaryOp, ExpressionKind, Name, Numeric, Precision, Scalar, ScalarKind, Type, UnaryOp, feature, literal};

impl Checker<'_> {
    pub fn number(&mut self, at: Offset, spelling: Name) -> Result<Value> {
        let value = literal::parse(self.shader.name(spelling)).map_err(|fault| self.name_error(at, spelling, fault))?;
        match value {
            Scalar::Uint(_) => self.require(at, feature::UNSIGNED_LITERALS, "an unsigned number")?,
            Scalar::Float(_)
                if !self.language.has(feature::FLOAT_SUFFIX) && self.shader.name(spelling).ends_with(['f', 'F']) =>
            {
                self.diagnostics.warning(at, "the suffix 'f' needs '#version 300 es'");
            }
            _ => {}
        }
        self.add_constant(at, &[value], Type::vector(value.kind(), 1), None)
    }

    /// The shape of an operand that arithmetic can be done on.
    fn arithmetic_shape(&self, operand: Value) -> Option<Numeric> {
        self.type_of(operand).numeric().filter(|shape| shape.kind != ScalarKind::Bool)
    }

    fn unary_error(&mut self, at: Offset, symbol: &str, operand: Value) -> Reported {
        self.error(at, format!("'{symbol}' cannot be applied to '{}'", self.type_name_of(operand)))
    }

    pub fn plus(&mut self, at: Offset, operand: Value) -> Result<Value> {
        let shape = self.arithmetic_shape(operand).ok_or_else(|| self.unary_error(at, "+", operand))?;
        match self.shader.expressions[operand].kind {
            // The result must not be assignable; a constructor of the same type copies it.
            ExpressionKind::Variable(_)
            | ExpressionKind::Index { .. }
            | ExpressionKind::Field { .. }
            | ExpressionKind::Swizzle { .. } => self.add(
                at,
                ExpressionKind::Construct([operand].into()),
                shape.into(),
                self.precision_of(operand),
                &[operand],
            ),
            _ => Ok(operand),
        }
    }

    pub fn unary(&mut self, at: Offset, op: UnaryOp, operand: Value) -> Result<Value> {
        let (ty, shape) = (self.type_of(operand), self.arithmetic_shape(operand));
        let (symbol, allowed) = match op {
            UnaryOp::Negate => ("-", shape.is_some()),
            UnaryOp::Not => ("!", ty == Type::BOOL),
            UnaryOp::Complement => {
                self.require(at, feature::INTEGER_OPERATORS, "'~'")?;
                ("~", shape.is_some_and(|shape| shape.kind != ScalarKind::Float))
            }
        };
        if !allowed {
            return Err(self.unary_error(at, symbol, operand));
        }
        let precision = self.precision_of(operand);
        match self.operand(operand) {
            Some(constant) => {
                let scalars: Components = constant.scalars.iter().map(|&scalar| fold::unary(op, scalar)).collect();
                self.add_constant(at, &scalars, ty, precision)
            }
            None => self.add(at, ExpressionKind::Unary { op, operand }, ty, precision, &[operand]),
        }
    }

    pub fn step(&mut self, at: Offset, op: BinaryOp, target: Value, postfix: bool) -> Result<Value> {
        let shape =
            self.arithmetic_shape(target).ok_or_else(|| self.unary_error(at, &op.symbol().repeat(2), target))?;
        self.check_assignable(at, target)?;
        self.add(at, ExpressionKind::Step { op, target, postfix }, shape.into(), self.precision_of(target), &[target])
    }

    pub fn binary(&mut self, at: Offset, op: BinaryOp, left: Value, right: Value) -> Result<Value> {
        let (left, right) = self.balance(at, Some(op), left, right)?;
        let result = self.binary_result(at, op, left, right)?;
        let precision = match op {
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => self.precision_of(left),
            _ => self.highest_precision(&[left, right]),
        };
        if let (BinaryOp::Equal | BinaryOp::NotEqual, Some(a), Some(b)) =
            (op, self.constant_of(left), self.constant_of(right))
        {
            self.compared_scalars += a.len as usize;
            let equal = self.shader.constant(a) == self.shader.constant(b);
            return self.add_constant(at, &[Scalar::Bool(equal == (op == BinaryOp::Equal))], Type::BOOL, None);
        }
        if let (Some(a), Some(b)) = (self.operand(left), self.operand(right)) {
            let scalars = fold::binary(op, a, b, result);
            return self.add_constant(at, &scalars, result.into(), precision);
        }
        let skips_right = match op {
            BinaryOp::And => self.truth_of(left) == Some(false),
            BinaryOp::Or => self.truth_of(left) == Some(true),
            _ => false,
        };
        if skips_right {
            return self.settled(at, left, left, None);
        }
        self.add(at, ExpressionKind::Binary { op, left, right }, result.into(), precision, &[left, right])
    }

    fn binary_result(&mut self, at: Offset, op: BinaryOp, left: Value, right: Value) -> Result<Numeric> {
        let (a, b) = (self.type_of(left), self.type_of(right));
        if is_integer_operator(op) {
            self.require(at, feature::INTEGER_OPERATORS, format_args!("'{}'", op.symbol()))?;
        }
        let result = if matches!(op, BinaryOp::Equal | BinaryOp::NotEqual) {
            if a.array.is_some() {
                self.require(at, feature::ARRAY_VALUES, "comparing arrays")?;
            }
            Type::BOOL.numeric().filter(|_| a == b && a != Type::VOID && !self.shader.holds_opaque(a))
        } else {
            a.numeric().zip(b.numeric()).and_then(|(a, b)| numeric_result(op, a, b))
        };
        if matches!(op, BinaryOp::Divide | BinaryOp::Remainder) && self.integer_of(right) == Some(0) {
            self.diagnostics.warning(at, "division by zero");
        }
        result.ok_or_else(|| {
            let mixed = a.numeric().zip(b.numeric()).is_some_and(|(a, b)| a.kind != b.kind);
            let hint = if mixed && !self.has_conversions() { "; GLSL ES has no implicit conversions" } else { "" };
            let (a, b) = (self.shader.type_name(a), self.shader.type_name(b));
            self.error(at, format!("'{}' cannot be applied to '{a}' and '{b}'{hint}", op.symbol()))
        })
    }

    pub fn assign(&mut self, at: Offset, op: Option<BinaryOp>, target: Value, value: Value) -> Result<Value> {
        self.check_assignable(at, target)?;
        // If it is the target that would have to be converted, the types do not match below.
        let (_, value) = self.balance(at, op, target, value)?;
        let ty = self.type_of(target);
        let stored = match op {
            Some(op) => self.binary_result(at, op, target, value)?.into(),
            None => self.type_of(value),
        };
        if stored != ty {
            let (stored, ty) = (self.shader.type_name(stored), self.shader.type_name(ty));
            return Err(self.error(at, format!("a value of type '{stored}' cannot be assigned to '{ty}'")));
        }
        if ty.array.is_some() {
            self.require(at, feature::ARRAY_VALUES, "assigning an array")?;
        }
        self.add(at, ExpressionKind::Assign { op, target, value }, ty, self.precision_of(target), &[target, value])
    }

    pub fn conditional(&mut self, at: Offset, condition: Value, accept: Value, reject: Value) -> Result<Value> {
        self.expect_type(at, condition, Type::BOOL, "the condition")?;
        let (accept, reject) = self.balance(at, None, accept, reject)?;
        let ty = self.type_of(accept);
        self.expect_type(at, reject, ty, "the value after ':'")?;
        self.ensure(
            !self.shader.holds_opaque(ty),
            at,
            "'?:' cannot choose between samplers, images or atomic counters",
        )?;
        if ty.array.is_some() {
            self.require(at, feature::ARRAY_VALUES, "choosing between arrays")?;
        }
        let precision = self.highest_precision(&[accept, reject]);
        if let Some(truth) = self.truth_of(condition) {
            let (chosen, skipped) = if truth { (accept, reject) } else { (reject, accept) };
            return match (self.constant_of(chosen), self.constant_of(skipped)) {
                (Some(constant), Some(_)) => self.add(at, ExpressionKind::Constant(constant), ty, precision, &[]),
                _ => self.settled(at, condition, chosen, precision),
            };
        }
        self.add(
            at,
            ExpressionKind::Conditional { condition, accept, reject },
            ty,
            precision,
            &[condition, accept, reject],
        )
    }

    /// What is left of an operator whose constant `condition` skips an operand that is not constant. As a sequence it
    /// is still neither a constant expression nor assignable.
    fn settled(&mut self, at: Offset, condition: Value, result: Value, precision: Option<Precision>) -> Result<Value> {
        let kind = ExpressionKind::Sequence { left: condition, right: result };
        self.add(at, kind, self.type_of(result), precision, &[condition, result])
    }

    pub fn sequence(&mut self, at: Offset, left: Value, right: Value) -> Result<Value> {
        let ty = self.type_of(right);
        self.ensure(!self.shader.holds_opaque(ty), at, "',' cannot yield a sampler, an image or an atomic counter")?;
        if self.language.has(feature::CONSTANT_SEQUENCES)
            && self.constant_of(left).is_some()
            && self.constant_of(right).is_some()
        {
            return Ok(right);
        }
        self.add(at, ExpressionKind::Sequence { left, right }, ty, self.precision_of(right), &[left, right])
    }
}

fn is_integer_operator(op: BinaryOp) -> bool {
    use BinaryOp::{BitAnd, BitOr, BitXor, Remainder, ShiftLeft, ShiftRight};
    matches!(op, Remainder | ShiftLeft | ShiftRight | BitAnd | BitOr | BitXor)
}

fn numeric_result(op: BinaryOp, a: Numeric, b: Numeric) -> Option<Numeric> {
    let boolean = Numeric::vector(ScalarKind::Bool, 1);
    let either = |kind| a.kind == kind || b.kind == kind;
    match op {
        BinaryOp::And | BinaryOp::Or | BinaryOp::Xor => (a == boolean && b == boolean).then_some(boolean),
        _ if either(ScalarKind::Bool) || (is_integer_operator(op) && either(ScalarKind::Float)) => None,
        BinaryOp::ShiftLeft | BinaryOp::ShiftRight => (b.is_scalar() || a.rows == b.rows).then_some(a),
        _ if a.kind != b.kind => None,
        BinaryOp::Less | BinaryOp::LessEqual | BinaryOp::Greater | BinaryOp::GreaterEqual => {
            (a.is_scalar() && b.is_scalar()).then_some(boolean)
        }
        _ if a.is_scalar() => Some(b),
        _ if b.is_scalar() => Some(a),
        BinaryOp::Multiply if a.is_matrix() => (a.columns == b.rows).then_some(Numeric { columns: b.columns, ..a }),
        BinaryOp::Multiply if b.is_matrix() => (a.rows == b.rows).then_some(Numeric { rows: b.columns, ..a }),
        _ => (a == b).then_some(a),
    }
}
