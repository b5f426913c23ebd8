//! Matches the vertex outputs with the fragment inputs, and packs them into locations.
//!
//! Varyings are placed scalar by scalar, so whatever the specification's packing algorithm can fit fits here too.

use foldhash::HashMap;

use super::matching::{Precisions, difference};
use super::{Global, Linker, Result, globals, within};
use crate::{Base, BuiltinVariable, Interpolation, Numeric, Placement, Precision, ScalarKind, Shader, Storage};
use crate::{Stage, VaryingLocation, VaryingSlot, feature};

impl Linker<'_> {
    pub(super) fn place_varyings(&mut self) -> Result<()> {
        let (vertex, fragment) = (self.shaders[Stage::Vertex], self.shaders[Stage::Fragment]);
        check_builtin_invariance(vertex, fragment)?;
        let outputs: HashMap<_, _> =
            globals(vertex, |storage| storage == Storage::Output).map(|output| (output.name, output)).collect();
        let mut pairs = Vec::new();
        for input in globals(fragment, |storage| storage == Storage::Input) {
            match outputs.get(input.name) {
                Some(&output) => {
                    self.match_varying(output, input)?;
                    pairs.extend(input.variable.active.then_some((output, input)));
                }
                None if input.variable.referenced => {
                    return Err(format!(
                        "the fragment shader reads '{}', which the vertex shader does not declare",
                        input.name
                    ));
                }
                None => {}
            }
        }

        let limits = &self.options.limits;
        let scalars = pairs.iter().map(|(_, input)| u64::from(fragment.scalar_count(input.variable.ty))).sum();
        within(scalars, limits.max_varying_vectors.saturating_mul(4), "varying components")?;
        let vectors: Vec<_> = pairs.iter().map(|&(output, input)| vectors(output, input)).collect();
        let roomy = limits.max_varying_vectors.min(limits.max_varying_locations);
        let packed = vectors.iter().map(Vec::len).sum::<usize>() > roomy as usize;
        for ((output, input), vectors) in pairs.into_iter().zip(vectors) {
            let mut slots = Vec::new();
            for vector in vectors {
                self.program.reflection.has_flat_varyings |= vector.interpolation == Interpolation::Flat;
                allocate(&mut self.program.varyings, vector, packed, &mut slots);
            }
            self.place(output, Placement::Varying(slots.clone()));
            self.place(input, Placement::Varying(slots));
        }
        within(self.program.varyings.len() as u64, limits.max_varying_locations.min(256), "varying vectors")
    }

    fn match_varying(&mut self, output: Global, input: Global) -> Result<()> {
        let (name, a, b) = (input.name, output.variable, input.variable);
        if !self.matcher.same(output, input, Precisions::Ignored) {
            Err(format!("the varying '{name}' {}", difference(output, input)))
        } else if (a.interpolation == Interpolation::Flat) != (b.interpolation == Interpolation::Flat) {
            Err(format!("the varying '{name}' is 'flat' in only one of the shaders"))
        } else if self.has(feature::INVARIANT_INPUTS)
            && a.declared_invariant != b.invariant
            && a.invariant != b.invariant
        {
            Err(format!("the varying '{name}' is invariant in only one of the shaders"))
        } else {
            Ok(())
        }
    }
}

fn check_builtin_invariance(vertex: &Shader, fragment: &Shader) -> Result<()> {
    let invariant =
        |shader: &Shader, builtin| shader.builtin(builtin).is_some_and(|handle| shader.variables[handle].invariant);
    for (input, output, names) in [
        (BuiltinVariable::FragCoord, BuiltinVariable::Position, ("gl_FragCoord", "gl_Position")),
        (BuiltinVariable::PointCoord, BuiltinVariable::PointSize, ("gl_PointCoord", "gl_PointSize")),
    ] {
        if invariant(fragment, input) && !invariant(vertex, output) {
            return Err(format!("{} can only be invariant if {} is", names.0, names.1));
        }
    }
    Ok(())
}

/// The scalars, vectors and matrix columns of a varying, in order.
fn vectors(output: Global, input: Global) -> Vec<VaryingLocation> {
    let mut vectors = Vec::new();
    let mut add = |shape: Numeric, count: u32, written: Option<Precision>, read: Option<Precision>| {
        let vector = VaryingLocation {
            kind: shape.kind,
            components: shape.rows,
            interpolation: input.variable.interpolation,
            written_precision: written.unwrap_or(Precision::High),
            read_precision: read.unwrap_or(Precision::High),
            invariant: output.variable.invariant,
        };
        vectors.extend(std::iter::repeat_n(vector, count as usize * usize::from(shape.columns)));
    };
    match input.variable.ty.base {
        Base::Numeric(shape) => {
            add(shape, input.variable.ty.elements(), output.variable.precision, input.variable.precision)
        }
        Base::Struct(handle) => {
            let Base::Struct(written) = output.variable.ty.base else { unreachable!("the types have been matched") };
            for (field, written) in
                input.shader.structs[handle].fields.iter().zip(&output.shader.structs[written].fields)
            {
                if let Some(shape) = field.ty.numeric() {
                    add(shape, 1, written.precision, field.precision);
                }
            }
        }
        Base::Void | Base::Sampler(_) => {}
    }
    vectors
}

/// Gives a vector a location of its own or, if `packed`, the free components of any that is interpolated alike.
fn allocate(locations: &mut Vec<VaryingLocation>, vector: VaryingLocation, packed: bool, slots: &mut Vec<VaryingSlot>) {
    let own = locations.len();
    for _ in 0..vector.components {
        let has_room =
            |location: &VaryingLocation| location.interpolation == vector.interpolation && location.components < 4;
        let index = if packed { locations.iter().position(has_room).unwrap_or(locations.len()) } else { own };
        if index == locations.len() {
            locations.push(VaryingLocation { components: 0, ..vector });
        }
        let location = &mut locations[index];
        slots.push(VaryingSlot { location: index as u8, component: location.components });
        location.components += 1;
        location.written_precision = location.written_precision.max(vector.written_precision);
        location.read_precision = location.read_precision.max(vector.read_precision);
        location.invariant |= vector.invariant;
        // Mixed kinds travel as bits, and all of those count.
        if location.kind != vector.kind {
            (location.kind, location.read_precision) = (ScalarKind::Uint, Precision::High);
        }
    }
}
