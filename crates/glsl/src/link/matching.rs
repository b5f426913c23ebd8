//! Whether two shaders give a variable the same type.

use foldhash::HashSet;

use super::Global;
use crate::{Base, Handle, Shader, Stage, Struct, Type};

/// Whether precisions are compared.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Precisions {
    Ignored,
    Compared,
}

/// A structure within a program.
type StructId = (Stage, Handle<Struct>);

#[derive(Default)]
pub(super) struct Matcher {
    /// Pairs known to match, without which nested structures would take exponential time.
    matched: HashSet<([StructId; 2], Precisions)>,
}

impl Matcher {
    pub fn same(&mut self, a: Global, b: Global, precisions: Precisions) -> bool {
        (precisions == Precisions::Ignored || a.variable.precision == b.variable.precision)
            && self.same_type([a.shader, b.shader], [a, b].map(type_for_one_vertex), precisions)
    }

    fn same_type(&mut self, shaders: [&Shader; 2], [a, b]: [Type; 2], precisions: Precisions) -> bool {
        a.array == b.array
            && match (a.base, b.base) {
                (Base::Struct(a), Base::Struct(b)) => self.same_struct(shaders, [a, b], precisions),
                (Base::Array(a), Base::Array(b)) => {
                    self.same_type(shaders, [shaders[0].arrays[a], shaders[1].arrays[b]], precisions)
                }
                (a, b) => a == b,
            }
    }

    fn same_struct(&mut self, shaders: [&Shader; 2], [a, b]: [Handle<Struct>; 2], precisions: Precisions) -> bool {
        let [first, second] = shaders;
        let key = ([(first.stage, a), (second.stage, b)], precisions);
        if self.matched.contains(&key) {
            return true;
        }
        let (a, b) = (&first.structs[a], &second.structs[b]);
        let same = a.is_block == b.is_block
            && a.name.map(|name| first.name(name)) == b.name.map(|name| second.name(name))
            && a.fields.len() == b.fields.len()
            && a.fields.iter().zip(&b.fields).all(|(a, b)| {
                first.name(a.name) == second.name(b.name)
                    && (a.row_major, a.location) == (b.row_major, b.location)
                    && (precisions == Precisions::Ignored || a.precision == b.precision)
                    && self.same_type(shaders, [a.ty, b.ty], precisions)
            });
        if same {
            self.matched.insert(key);
        }
        same
    }
}

pub(super) fn type_for_one_vertex(global: Global) -> Type {
    global.shader.varying_type(global.variable)
}

/// Says how two declarations differ in type, worded to follow their name.
pub(super) fn difference(a: Global, b: Global) -> String {
    let [first, second] = [a, b].map(|global| global.shader.type_name(type_for_one_vertex(global)));
    if first == second {
        format!("is of type '{first}', whose members differ between the shaders")
    } else {
        format!("is '{first}' in the {} shader and '{second}' in the {} shader", a.shader.stage, b.shader.stage)
    }
}
