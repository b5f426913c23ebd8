//! Packs the varyings between two stages into locations.
//!
//! They are placed scalar by scalar, so whatever the specification's packing algorithm can fit fits here too.

use super::matching::type_for_one_vertex;
use super::{Global, Linker, Result, within};
use crate::{Base, Interpolation, Placement, Precision, ScalarKind, Shader, Stage, Type, VaryingLocation, VaryingSlot};

/// An output that needs a place, and the input that it is matched with.
pub(super) struct Passage<'a> {
    pub output: Global<'a>,
    pub input: Option<Global<'a>>,
}

impl Passage<'_> {
    fn vector_count(&self) -> u32 {
        let count = |global: Global| global.shader.vector_count(type_for_one_vertex(global));
        count(self.output).max(self.input.map_or(0, count))
    }
}

impl Linker<'_> {
    pub(super) fn pack(&mut self, producer: Stage, consumer: Stage, passages: &mut [Passage]) -> Result<()> {
        let vectors: u32 = passages.iter().map(Passage::vector_count).sum();
        // Matrices and arrays come first, as in the specification's packing. Drivers' code depends on the order.
        if vectors as usize > passages.len() {
            passages.sort_by_key(|passage| passage.vector_count() == 1);
        }
        let limit = self.options.limits.max_varying_locations.min(128);
        let roomy = (self.component_limit(producer, consumer) / 4).min(limit);
        let packed = vectors > roomy;
        let mut locations = Vec::with_capacity(passages.len());
        for passage in &*passages {
            let mut slots = Vec::new();
            for_each_vector(passage, &mut |mut vector| {
                if consumer != Stage::Fragment {
                    vector.interpolation = Interpolation::default();
                }
                self.program.reflection.has_flat_varyings |= vector.interpolation.is_flat();
                allocate(&mut locations, vector, packed, &mut slots);
            });
            if let Some(input) = passage.input {
                self.place(input, Placement::Varying(slots.clone()));
            }
            self.place(passage.output, Placement::Varying(slots));
        }
        let of_patch = locations.iter().filter(|location| location.patch).count();
        let of_vertex = locations.len() - of_patch;
        within(of_vertex.max(of_patch) as u64, limit, "varying vectors")?;
        let mut next = [0, if locations.len() <= limit as usize { of_vertex as u8 } else { 0 }];
        for location in &mut locations {
            location.number = next[usize::from(location.patch)];
            next[usize::from(location.patch)] += 1;
        }
        self.program.varyings.insert(producer, locations);
        Ok(())
    }
}

/// The scalars, vectors and matrix columns of a varying, in order.
fn for_each_vector(&Passage { output, input }: &Passage, visit: &mut dyn FnMut(VaryingLocation)) {
    let input = input.unwrap_or(output);
    let whole = VaryingLocation {
        number: 0,
        patch: output.variable.patch,
        kind: ScalarKind::Float,
        components: 0,
        interpolation: input.variable.interpolation,
        written_precision: output.variable.precision.unwrap_or(Precision::High),
        read_precision: input.variable.precision.unwrap_or(Precision::High),
        invariant: output.variable.invariant,
    };
    descend([output.shader, input.shader], [output, input].map(type_for_one_vertex), whole, visit);
}

/// `shaders` and `types` are those of the output and the input, which differ at most in the length of an array.
fn descend(shaders: [&Shader; 2], types: [Type; 2], outer: VaryingLocation, visit: &mut dyn FnMut(VaryingLocation)) {
    let [(written, written_count), (read, read_count)] = [0, 1].map(|side| shaders[side].flattened(types[side]));
    let count = written_count.max(read_count) as usize;
    match (written, read) {
        (Base::Numeric(shape), _) => {
            let vector = VaryingLocation { kind: shape.kind, components: shape.rows, ..outer };
            std::iter::repeat_n(vector, count * usize::from(shape.columns)).for_each(visit);
        }
        (Base::Struct(written), Base::Struct(read)) => {
            let (written, read) = (&shaders[0].structs[written], &shaders[1].structs[read]);
            for (output, input) in (0..count).flat_map(|_| written.fields.iter().zip(&read.fields)) {
                let member = VaryingLocation {
                    interpolation: if read.is_block { input.interpolation } else { outer.interpolation },
                    written_precision: output.precision.unwrap_or(Precision::High),
                    read_precision: input.precision.unwrap_or(Precision::High),
                    invariant: outer.invariant || output.invariant,
                    ..outer
                };
                descend(shaders, [output.ty, input.ty], member, visit);
            }
        }
        _ => unreachable!("the types have been matched"),
    }
}

/// Gives a vector a location of its own or, if `packed`, the free components of any that is interpolated alike.
fn allocate(locations: &mut Vec<VaryingLocation>, vector: VaryingLocation, packed: bool, slots: &mut Vec<VaryingSlot>) {
    let own = locations.len();
    for _ in 0..vector.components {
        let has_room = |location: &VaryingLocation| {
            (location.interpolation, location.patch) == (vector.interpolation, vector.patch) && location.components < 4
        };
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
