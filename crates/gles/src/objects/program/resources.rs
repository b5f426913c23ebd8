//! The program interface queries of ES 3.1, which ask about any kind of resource in one way.

use glesvk_glsl::{
    BufferVariable, CapturedVarying, CounterBuffer, InterfaceVariable, Reflection, Stage, Stages, StorageBlock,
    Uniform, UniformBlock, UniformStorage,
};

use super::Executable;
use super::reflect::{UniformProperty, named_element, uniform_property};
use super::shader::length_with_terminator;
use super::types::numeric_to_gl;
use crate::base::enums::gl_enum;
use crate::support::extensions::Extension;
use crate::{Context, FromGl, GlResult, Name, gl_error, require};

gl_enum! {
    pub enum Interface {
        Uniform = UNIFORM,
        UniformBlock = UNIFORM_BLOCK,
        CounterBuffer = ATOMIC_COUNTER_BUFFER,
        Input = PROGRAM_INPUT,
        Output = PROGRAM_OUTPUT,
        CapturedVarying = TRANSFORM_FEEDBACK_VARYING,
        BufferVariable = BUFFER_VARIABLE,
        StorageBlock = SHADER_STORAGE_BLOCK,
    }
}

gl_enum! {
    pub enum InterfaceParameter {
        Resources = ACTIVE_RESOURCES,
        MaxNameLength = MAX_NAME_LENGTH,
        MaxVariables = MAX_NUM_ACTIVE_VARIABLES,
    }
}

gl_enum! {
    enum Property {
        NameLength = NAME_LENGTH,
        Type = TYPE,
        ArraySize = ARRAY_SIZE,
        Offset = OFFSET,
        BlockIndex = BLOCK_INDEX,
        ArrayStride = ARRAY_STRIDE,
        MatrixStride = MATRIX_STRIDE,
        IsRowMajor = IS_ROW_MAJOR,
        CounterBufferIndex = ATOMIC_COUNTER_BUFFER_INDEX,
        BufferBinding = BUFFER_BINDING,
        BufferDataSize = BUFFER_DATA_SIZE,
        VariableCount = NUM_ACTIVE_VARIABLES,
        Variables = ACTIVE_VARIABLES,
        TopLevelArraySize = TOP_LEVEL_ARRAY_SIZE,
        TopLevelArrayStride = TOP_LEVEL_ARRAY_STRIDE,
        Location = LOCATION,
        LocationIndex = LOCATION_INDEX_EXT,
        IsPerPatch = IS_PER_PATCH,
        InVertex = REFERENCED_BY_VERTEX_SHADER,
        InTessControl = REFERENCED_BY_TESS_CONTROL_SHADER,
        InTessEvaluation = REFERENCED_BY_TESS_EVALUATION_SHADER,
        InGeometry = REFERENCED_BY_GEOMETRY_SHADER,
        InFragment = REFERENCED_BY_FRAGMENT_SHADER,
        InCompute = REFERENCED_BY_COMPUTE_SHADER,
    }
}

impl Property {
    fn stage(self) -> Option<Stage> {
        Some(match self {
            Self::InVertex => Stage::Vertex,
            Self::InTessControl => Stage::TessControl,
            Self::InTessEvaluation => Stage::TessEvaluation,
            Self::InGeometry => Stage::Geometry,
            Self::InFragment => Stage::Fragment,
            Self::InCompute => Stage::Compute,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy)]
enum Resource<'a> {
    Uniform(&'a Uniform),
    /// With its present binding.
    UniformBlock(&'a UniformBlock, u8),
    CounterBuffer(&'a CounterBuffer),
    Input(&'a InterfaceVariable),
    Output(&'a InterfaceVariable),
    CapturedVarying(&'a CapturedVarying),
    BufferVariable(&'a BufferVariable),
    StorageBlock(&'a StorageBlock),
}

impl Interface {
    fn resource(self, executable: &Executable, index: usize) -> Option<Resource<'_>> {
        let all: &Reflection = executable.reflection();
        Some(match self {
            Self::Uniform => Resource::Uniform(all.uniforms.get(index)?),
            Self::UniformBlock => Resource::UniformBlock(all.blocks.get(index)?, executable.block_binding(index)),
            Self::CounterBuffer => Resource::CounterBuffer(all.counter_buffers.get(index)?),
            Self::Input => Resource::Input(all.inputs.get(index)?),
            Self::Output => Resource::Output(all.stage_outputs.get(index)?),
            Self::CapturedVarying => Resource::CapturedVarying(all.captures.get(index)?),
            Self::BufferVariable => Resource::BufferVariable(all.buffer_variables.get(index)?),
            Self::StorageBlock => Resource::StorageBlock(all.storage_blocks.get(index)?),
        })
    }

    /// A program that is not linked has none.
    fn resources(self, executable: Option<&Executable>) -> impl Iterator<Item = Resource<'_>> {
        (0..).map_while(move |index| self.resource(executable?, index))
    }

    fn require_names(self) -> GlResult {
        require!(self != Self::CounterBuffer, InvalidEnum, "programInterface cannot be {self}, which has no names");
        Ok(())
    }
}

impl<'a> Resource<'a> {
    fn name(self) -> Option<String> {
        let (stem, is_array) = match self {
            Self::Uniform(it) => (&it.name, it.array_size.is_some()),
            Self::Input(it) | Self::Output(it) => (&it.name, it.array_size.is_some()),
            Self::BufferVariable(it) => (&it.name, it.array_size.is_some()),
            Self::UniformBlock(it, _) => (&it.name, false),
            Self::StorageBlock(it) => (&it.name, false),
            Self::CapturedVarying(it) => (&it.name, false),
            Self::CounterBuffer(_) => return None,
        };
        Some(format!("{stem}{}", if is_array { "[0]" } else { "" }))
    }

    /// The binding, the size and the variables of what a buffer is bound to.
    fn as_block(self) -> Option<(u32, u32, &'a [u32])> {
        match self {
            Self::UniformBlock(it, binding) => Some((binding.into(), it.size, &it.uniforms)),
            Self::StorageBlock(it) => Some((it.binding, it.size, &it.variables)),
            Self::CounterBuffer(it) => Some((it.binding, it.size, &it.uniforms)),
            _ => None,
        }
    }

    fn stages(self) -> Option<Stages> {
        Some(match self {
            Self::Uniform(it) => it.stages,
            Self::UniformBlock(it, _) => it.stages,
            Self::CounterBuffer(it) => it.stages,
            Self::Input(it) | Self::Output(it) => it.stages,
            Self::BufferVariable(it) => it.stages,
            Self::StorageBlock(it) => it.stages,
            Self::CapturedVarying(_) => return None,
        })
    }

    /// `None` if its kind has no such property. [`Property::Variables`] is not a single value.
    fn value(self, property: Property) -> Option<i32> {
        use Property as P;
        if let Some(stage) = property.stage() {
            return Some(self.stages()?.contains(stage).into());
        }
        match (property, self) {
            (P::NameLength, _) => Some(length_with_terminator(self.name()?.len())),
            (P::BufferBinding, _) => Some(self.as_block()?.0 as i32),
            (P::BufferDataSize, _) => Some(self.as_block()?.1 as i32),
            (P::VariableCount, _) => Some(self.as_block()?.2.len() as i32),
            (_, Self::Uniform(uniform)) => of_uniform(uniform, property),
            (_, Self::BufferVariable(variable)) => of_buffer_variable(variable, property).map(u32::cast_signed),
            (P::LocationIndex, Self::Output(it)) => {
                Some(or_none(it.location.filter(|_| it.stages.contains(Stage::Fragment)).map(|_| it.index)))
            }
            (P::Type, Self::Input(it) | Self::Output(it)) => Some(numeric_to_gl(it.ty) as i32),
            (P::ArraySize, Self::Input(it) | Self::Output(it)) => Some(it.array_size.unwrap_or(1) as i32),
            (P::Location, Self::Input(it) | Self::Output(it)) => Some(or_none(it.location)),
            (P::IsPerPatch, Self::Input(it) | Self::Output(it)) => Some(it.per_patch.into()),
            (P::Type, Self::CapturedVarying(it)) => Some(numeric_to_gl(it.ty) as i32),
            (P::ArraySize, Self::CapturedVarying(it)) => Some(it.size as i32),
            _ => None,
        }
    }
}

fn or_none(value: Option<u32>) -> i32 {
    value.map_or(-1, u32::cast_signed)
}

fn of_uniform(uniform: &Uniform, property: Property) -> Option<i32> {
    let older = match (property, uniform.storage) {
        (Property::Location, _) => return Some(or_none(uniform.location)),
        (Property::CounterBufferIndex, UniformStorage::AtomicCounter { buffer, .. }) => return Some(buffer as i32),
        (Property::CounterBufferIndex, _) => return Some(-1),
        (Property::Type, _) => UniformProperty::Type,
        (Property::ArraySize, _) => UniformProperty::Size,
        (Property::Offset, _) => UniformProperty::Offset,
        (Property::BlockIndex, _) => UniformProperty::BlockIndex,
        (Property::ArrayStride, _) => UniformProperty::ArrayStride,
        (Property::MatrixStride, _) => UniformProperty::MatrixStride,
        (Property::IsRowMajor, _) => UniformProperty::IsRowMajor,
        _ => return None,
    };
    Some(uniform_property(uniform, older))
}

fn of_buffer_variable(variable: &BufferVariable, property: Property) -> Option<u32> {
    Some(match property {
        Property::Type => numeric_to_gl(variable.ty),
        Property::ArraySize => variable.array_size.unwrap_or(1),
        Property::Offset => variable.offset,
        Property::BlockIndex => variable.block,
        Property::ArrayStride => variable.array_stride,
        Property::MatrixStride => variable.matrix_stride,
        Property::IsRowMajor => variable.row_major.into(),
        Property::TopLevelArraySize => variable.top_level_array_size,
        Property::TopLevelArrayStride => variable.top_level_array_stride,
        _ => return None,
    })
}

/// The variable that has a location and that `name` names, with the location of the element that it names.
fn locate<'a>(variables: &'a [InterfaceVariable], name: &str) -> Option<(&'a InterfaceVariable, u32)> {
    variables.iter().find_map(|it| {
        Some((it, it.location? + named_element(name, &it.name, it.array_size)? * u32::from(it.ty.columns)))
    })
}

impl Context {
    pub fn interface_parameter(&self, program: Name, interface: Interface, pname: InterfaceParameter) -> GlResult<i32> {
        self.require_es31()?;
        let executable = self.last_link(program)?;
        let resources = interface.resources(executable.as_deref());
        let has_variables =
            matches!(interface, Interface::UniformBlock | Interface::StorageBlock | Interface::CounterBuffer);
        let property = match pname {
            InterfaceParameter::Resources => return Ok(resources.count() as i32),
            InterfaceParameter::MaxNameLength if interface != Interface::CounterBuffer => Property::NameLength,
            InterfaceParameter::MaxVariables if has_variables => Property::VariableCount,
            _ => return Err(gl_error!(InvalidOperation, "{interface} has no {pname}")),
        };
        Ok(resources.filter_map(|resource| resource.value(property)).max().unwrap_or(0))
    }

    pub fn resource_index(&self, program: Name, interface: Interface, name: &str) -> GlResult<Option<u32>> {
        self.require_es31()?;
        let executable = self.last_link(program)?;
        interface.require_names()?;
        let is_named = |own: String| own == name || own.strip_suffix("[0]") == Some(name);
        let index =
            interface.resources(executable.as_deref()).position(|resource| resource.name().is_some_and(is_named));
        Ok(index.map(|index| index as u32))
    }

    pub fn resource_name(&self, program: Name, interface: Interface, index: u32) -> GlResult<String> {
        interface.require_names()?;
        self.with_resource(program, interface, index, |resource| Ok(resource.name().unwrap_or_default()))
    }

    pub fn resource_values(
        &self,
        program: Name,
        interface: Interface,
        index: u32,
        properties: &[u32],
    ) -> GlResult<Vec<i32>> {
        require!(!properties.is_empty(), InvalidValue, "propCount is zero");
        self.with_resource(program, interface, index, |resource| {
            let mut values = Vec::new();
            for &raw in properties {
                let property = self.resource_property(raw)?;
                match (resource.as_block(), resource.value(property)) {
                    (Some((.., variables)), _) if property == Property::Variables => {
                        values.extend(variables.iter().map(|&index| index as i32));
                    }
                    (_, Some(value)) => values.push(value),
                    _ => return Err(gl_error!(InvalidOperation, "{interface} has no {property}")),
                }
            }
            Ok(values)
        })
    }

    pub fn resource_location(&self, program: Name, interface: Interface, name: &str) -> GlResult<Option<u32>> {
        self.require_es31()?;
        let executable = self.linked_executable(program)?;
        let all = executable.reflection();
        let of_uniform = |it: &Uniform| Some(it.location? + named_element(name, &it.name, it.array_size)?);
        match interface {
            Interface::Uniform => Ok(all.uniforms.iter().find_map(of_uniform)),
            Interface::Input => Ok(locate(&all.inputs, name).map(|(_, location)| location)),
            Interface::Output => Ok(locate(&all.stage_outputs, name).map(|(_, location)| location)),
            _ => Err(gl_error!(InvalidEnum, "programInterface cannot be {interface}, which has no locations")),
        }
    }

    /// Which of blending's two sources a fragment output is.
    pub fn output_index(&self, program: Name, interface: Interface, name: &str) -> GlResult<Option<u32>> {
        self.require_extension(Extension::ExtBlendFuncExtended)?;
        let executable = self.linked_executable(program)?;
        require!(interface == Interface::Output, InvalidEnum, "programInterface cannot be {interface}");
        let found = locate(&executable.reflection().stage_outputs, name);
        Ok(found.filter(|(output, _)| output.stages.contains(Stage::Fragment)).map(|(output, _)| output.index))
    }

    fn resource_property(&self, raw: u32) -> GlResult<Property> {
        let property = Property::from_gl(raw, "props")?;
        let exists = match property {
            Property::IsPerPatch => self.has_stage(Stage::TessControl),
            Property::LocationIndex => self.has(Extension::ExtBlendFuncExtended),
            _ => property.stage().is_none_or(|stage| self.has_stage(stage)),
        };
        require!(exists, InvalidEnum, "props cannot have {property}");
        Ok(property)
    }

    fn with_resource<T>(
        &self,
        program: Name,
        interface: Interface,
        index: u32,
        visit: impl FnOnce(Resource<'_>) -> GlResult<T>,
    ) -> GlResult<T> {
        self.require_es31()?;
        let executable = self.last_link(program)?;
        let resource = executable.as_deref().and_then(|executable| interface.resource(executable, index as usize));
        visit(resource.ok_or_else(|| gl_error!(InvalidValue, "index {index} is not one of the program's {interface}"))?)
    }
}
