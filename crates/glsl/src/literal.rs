//! The values of numeric literals.

use crate::Scalar;

/// The value of a number token, or what is wrong with it, worded to follow the spelling.
pub(crate) fn parse(text: &str) -> Result<Scalar, &'static str> {
    const MALFORMED: &str = "is not a valid number";
    let hexadecimal = text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"));
    if hexadecimal.is_none() && text.contains(['.', 'e', 'E']) {
        return text.strip_suffix(['f', 'F']).unwrap_or(text).parse().map(Scalar::Float).map_err(|_| MALFORMED);
    }
    let (digits, radix) = match hexadecimal {
        Some(digits) => (digits, 16),
        None => (text, if text.starts_with('0') { 8 } else { 10 }),
    };
    let unsigned = digits.strip_suffix(['u', 'U']);
    let digits = unsigned.unwrap_or(digits);
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(MALFORMED);
    }
    let bits = u32::from_str_radix(digits, radix).map_err(|_| "does not fit in 32 bits")?;
    Ok(if unsigned.is_some() { Scalar::Uint(bits) } else { Scalar::Int(bits.cast_signed()) })
}
