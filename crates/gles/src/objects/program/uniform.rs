//! Setting and reading the uniforms of the default block.

use bytemuck::Pod;
use glesvk_glsl::{Numeric, Reflection, ScalarKind, UniformStorage, UniformType};
use glesvk_vulkan::UniformWords;

use super::Executable;
use crate::base::dirty::Dirty;
use crate::support::limits::MAX_TEXTURE_UNITS;
use crate::{ClientPointer, Context, GlError, GlResult, Name, gl_error, non_negative, require};

/// In std140 every array element and matrix column starts a new vector.
const COLUMN_WORDS: usize = 4;
/// Up to a matrix, comparing and copying in line is quicker than a call.
const FEW_BYTES: usize = 64;

/// The C types that uniforms are set and read as.
pub trait UniformScalar: Pod + Default + PartialEq {
    const KIND: ScalarKind;

    /// Converts a value that is exact in an `f64`, as all of GLSL's are.
    fn nearest(value: f64) -> Self;
}

impl UniformScalar for f32 {
    const KIND: ScalarKind = ScalarKind::Float;

    fn nearest(value: f64) -> Self {
        value as Self
    }
}

impl UniformScalar for i32 {
    const KIND: ScalarKind = ScalarKind::Int;

    fn nearest(value: f64) -> Self {
        value.round() as Self
    }
}

impl UniformScalar for u32 {
    const KIND: ScalarKind = ScalarKind::Uint;

    fn nearest(value: f64) -> Self {
        value.round() as Self
    }
}

/// Everything that `glUniform` needs to know about a location, in one place.
#[derive(Clone, Copy)]
pub(super) struct Location {
    /// For anything but a number, a type with no rows, which no command matches.
    ty: Numeric,
    is_array: bool,
    /// A word of the default block, a sampler slot, or an image unit.
    start: u32,
    /// From this element to the end of its array.
    elements: u32,
}

impl Location {
    const SAMPLER: Numeric = Numeric::vector(ScalarKind::Int, 0);
    const IMAGE: Numeric = Numeric::vector(ScalarKind::Uint, 0);
    /// Between explicit locations.
    const GAP: Self = Self { ty: Numeric::vector(ScalarKind::Bool, 0), is_array: true, start: 0, elements: 0 };

    pub(super) fn table(reflection: &Reflection) -> Box<[Self]> {
        let locations = reflection.locations.iter().map(|location| {
            let Some(location) = location else { return Self::GAP };
            let uniform = &reflection.uniforms[location.uniform as usize];
            let (ty, start) = match (uniform.ty, uniform.storage) {
                (UniformType::Numeric(ty), UniformStorage::Default { offset }) => {
                    (ty, offset / 4 + location.element * u32::from(ty.columns) * COLUMN_WORDS as u32)
                }
                (_, UniformStorage::Sampler { slot }) => (Self::SAMPLER, slot + location.element),
                (_, UniformStorage::Image { slot }) => {
                    (Self::IMAGE, reflection.images[(slot + location.element) as usize].unit)
                }
                _ => unreachable!("only the default block's uniforms have locations"),
            };
            let elements = uniform.array_size.unwrap_or(1) - location.element;
            Self { ty, is_array: uniform.array_size.is_some(), start, elements }
        });
        locations.collect()
    }
}

#[cold]
fn no_such_location(location: i32) -> GlError {
    gl_error!(InvalidOperation, "location {location} is not a uniform of the program")
}

/// Setting location -1 does nothing, and nor does one that the shader gave to a uniform which is not active.
#[cold]
fn ignore_location(executable: &Executable, location: i32) -> GlResult {
    let is_ignored = location == -1 || executable.reflection().inactive_locations.contains(&(location as u32));
    if is_ignored { Ok(()) } else { Err(no_such_location(location)) }
}

impl Context {
    /// `glProgramUniform*`: runs the `glUniform*` command `set` as if `program` were current.
    #[inline]
    pub fn set_uniform_of(&mut self, program: Name, set: impl FnOnce(&mut Self) -> GlResult) -> GlResult {
        let executable = self.linked_executable(program)?;
        let current = self.programs.executable.replace(executable);
        let outcome = set(self);
        self.programs.executable = current;
        outcome
    }

    /// `glUniform*` with the components as arguments.
    #[inline]
    pub fn set_uniform<T: UniformScalar, const ROWS: usize>(&mut self, location: i32, value: [T; ROWS]) -> GlResult {
        self.write_uniform::<T, 1, ROWS>(location, 1, false, |_| Ok(bytemuck::cast_slice(&value)))
    }

    /// `glUniform*v` and `glUniformMatrix*v`.
    #[inline]
    pub fn set_uniforms<T: UniformScalar, const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        location: i32,
        count: i32,
        transpose: bool,
        values: ClientPointer,
    ) -> GlResult {
        let count = non_negative(count, "count")?;
        self.write_uniform::<T, COLUMNS, ROWS>(location, count, transpose, |len| values.bytes(len))
    }

    /// `read` gives the first bytes of the values, of which only those that the uniform has room for are touched.
    #[inline(always)]
    fn write_uniform<'values, T: UniformScalar, const COLUMNS: usize, const ROWS: usize>(
        &mut self,
        location: i32,
        count: u32,
        transpose: bool,
        read: impl FnOnce(usize) -> GlResult<&'values [u8]>,
    ) -> GlResult {
        let Some(executable) = self.programs.for_uniforms() else {
            return Err(gl_error!(InvalidOperation, "no program is in use"));
        };
        let Some(target) = executable.location(location) else {
            return ignore_location(executable, location);
        };
        require!(count <= 1 || target.is_array, InvalidOperation, "count is above 1 and the uniform is not an array");
        let element_bytes = COLUMNS * ROWS * size_of::<T>();
        let values = read(count.min(target.elements) as usize * element_bytes)?;

        let given = Numeric { kind: T::KIND, columns: COLUMNS as u8, rows: ROWS as u8 };
        if target.ty != given {
            if target.ty == Location::GAP.ty {
                return ignore_location(executable, location);
            }
            self.dirty |= write_converted::<T>(executable, target, given, values)?;
            return Ok(());
        }
        let (words, start) = (executable.uniform_words(), target.start as usize);
        let has_changed = match ROWS == COLUMN_WORDS && !transpose && values.len() > FEW_BYTES {
            true => words.write_bytes(start, values),
            false => write_columns::<COLUMNS, ROWS>(words, start, values, transpose),
        };
        if has_changed {
            words.note_change(start);
            self.dirty |= Dirty::UNIFORMS;
        }
        Ok(())
    }

    /// `glGetUniform*v`. A matrix comes in column-major order.
    pub fn uniform_values<T: UniformScalar>(&self, program: Name, location: i32) -> GlResult<Vec<T>> {
        let executable = self.linked_executable(program)?;
        let found = executable.location(location).filter(|found| found.ty != Location::GAP.ty);
        let &Location { ty, start, .. } = found.ok_or_else(|| no_such_location(location))?;
        if ty == Location::IMAGE {
            return Ok(vec![T::nearest(start.into())]);
        }
        if ty == Location::SAMPLER {
            return Ok(vec![T::nearest(executable.sampler_unit(start as usize).into())]);
        }
        let rows = usize::from(ty.rows);
        let component = |index: usize| {
            let word = executable.uniform_words().word(start as usize + index / rows * COLUMN_WORDS + index % rows);
            T::nearest(match ty.kind {
                ScalarKind::Float => f32::from_bits(word).into(),
                ScalarKind::Int => (word as i32).into(),
                ScalarKind::Uint | ScalarKind::Bool => word.into(),
            })
        };
        Ok((0..ty.components() as usize).map(component).collect())
    }
}

/// Returns whether anything changed.
#[inline(always)]
fn write_columns<const COLUMNS: usize, const ROWS: usize>(
    words: &UniformWords,
    start: usize,
    values: &[u8],
    transpose: bool,
) -> bool {
    let mut changed = false;
    for (index, element) in values.chunks_exact(COLUMNS * ROWS * 4).enumerate() {
        let word = |position: usize| bytemuck::pod_read_unaligned(&element[position * 4..][..4]);
        for column in 0..COLUMNS {
            let rows: [u32; ROWS] = if transpose {
                std::array::from_fn(|row| word(row * COLUMNS + column))
            } else {
                std::array::from_fn(|row| word(column * ROWS + row))
            };
            changed |= words.write(start + (index * COLUMNS + column) * COLUMN_WORDS, &rows);
        }
    }
    changed
}

/// Sets booleans and samplers, the uniforms whose types no command has. Returns what that changed.
fn write_converted<T: UniformScalar>(
    executable: &Executable,
    target: &Location,
    given: Numeric,
    values: &[u8],
) -> GlResult<Dirty> {
    let scalars = values.chunks_exact(size_of::<T>());
    let dirty_if = |changed, bits| if changed { bits } else { Dirty::empty() };

    if target.ty == Location::SAMPLER {
        let is_int = given == Numeric::vector(ScalarKind::Int, 1);
        require!(is_int, InvalidOperation, "the uniform is a sampler, which only glUniform1i and glUniform1iv set");
        let units = scalars.map(bytemuck::pod_read_unaligned::<u32>);
        require!(
            units.clone().all(|unit| (unit as usize) < MAX_TEXTURE_UNITS),
            InvalidValue,
            "a sampler's value is negative or not below GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"
        );
        let changed = executable.set_sampler_units(target.start as usize, units.map(|unit| unit as u8));
        return Ok(dirty_if(changed, Dirty::TEXTURES | Dirty::VALIDITY));
    }

    require!(
        target.ty != Location::IMAGE,
        InvalidOperation,
        "the uniform is an image, whose unit only its shader sets"
    );
    let is_boolean = target.ty == Numeric { kind: ScalarKind::Bool, ..given };
    require!(is_boolean, InvalidOperation, "the uniform's type is {}, and the command's is {given}", target.ty);
    let rows = usize::from(given.rows);
    let mut changed = false;
    for (index, scalar) in scalars.enumerate() {
        let truth = bytemuck::pod_read_unaligned::<T>(scalar) != T::default();
        let word = target.start as usize + index / rows * COLUMN_WORDS + index % rows;
        changed |= executable.uniform_words().write(word, &[truth.into()]);
    }
    if changed {
        executable.uniform_words().note_change(target.start as usize);
    }
    Ok(dirty_if(changed, Dirty::UNIFORMS))
}
