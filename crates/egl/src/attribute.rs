//! One entry of an attribute list, in the width of `EGLAttrib` whichever kind of list it came from.

use glesvk_khronos::egl;

use crate::{EglError, EglResult, egl_error};

#[derive(Clone, Copy, Debug)]
pub struct Attribute {
    pub name: i32,
    pub value: isize,
}

impl Attribute {
    pub(crate) fn int(self) -> EglResult<i32> {
        i32::try_from(self.value).map_err(|_| self.bad_value())
    }

    pub(crate) fn boolean(self) -> EglResult<bool> {
        Ok(self.one_of(&[0, 1])? == 1)
    }

    pub(crate) fn one_of(self, allowed: &[i32]) -> EglResult<i32> {
        Some(self.int()?).filter(|value| allowed.contains(value)).ok_or_else(|| self.bad_value())
    }

    pub(crate) fn bad_value(self) -> EglError {
        egl_error!(BAD_ATTRIBUTE, "{} cannot be {:#x}", describe(self.name), self.value)
    }

    pub(crate) fn unknown(self) -> EglError {
        unknown_attribute(self.name)
    }
}

pub(crate) fn unknown_attribute(name: i32) -> EglError {
    egl_error!(BAD_ATTRIBUTE, "{} is not an attribute that applies here", describe(name))
}

/// An enumerant's name, or else its number.
pub(crate) fn describe(value: i32) -> String {
    egl::name(value).map_or_else(|| format!("{value:#06x}"), str::to_owned)
}

/// For the commands whose list must be empty.
pub(crate) fn expect_none(attributes: &[Attribute]) -> EglResult {
    attributes.first().map_or(Ok(()), |attribute| Err(attribute.unknown()))
}
