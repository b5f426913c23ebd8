//! Whether a type of the vertex shader is the same as one of the fragment shader.

use foldhash::HashSet;

use crate::{Base, Handle, Shader, Struct, Type};

/// Whether the precisions of fields are compared.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Precisions {
    Ignored,
    Compared,
}

pub(super) struct Matcher<'a> {
    vertex: &'a Shader,
    fragment: &'a Shader,
    /// Pairs known to match, without which nested structures would take exponential time.
    matched: HashSet<(Handle<Struct>, Handle<Struct>, Precisions)>,
}

impl<'a> Matcher<'a> {
    pub fn new(vertex: &'a Shader, fragment: &'a Shader) -> Self {
        Self { vertex, fragment, matched: HashSet::default() }
    }

    pub fn same(&mut self, in_vertex: Type, in_fragment: Type, precisions: Precisions) -> bool {
        in_vertex.array == in_fragment.array
            && match (in_vertex.base, in_fragment.base) {
                (Base::Struct(a), Base::Struct(b)) => self.same_struct(a, b, precisions),
                (a, b) => a == b,
            }
    }

    fn same_struct(&mut self, in_vertex: Handle<Struct>, in_fragment: Handle<Struct>, precisions: Precisions) -> bool {
        let key = (in_vertex, in_fragment, precisions);
        if self.matched.contains(&key) {
            return true;
        }
        let (vertex, fragment) = (self.vertex, self.fragment);
        let (a, b) = (&vertex.structs[in_vertex], &fragment.structs[in_fragment]);
        let same = a.name.map(|name| vertex.name(name)) == b.name.map(|name| fragment.name(name))
            && a.fields.len() == b.fields.len()
            && a.fields.iter().zip(&b.fields).all(|(a, b)| {
                vertex.name(a.name) == fragment.name(b.name)
                    && a.row_major == b.row_major
                    && (precisions == Precisions::Ignored || a.precision == b.precision)
                    && self.same(a.ty, b.ty, precisions)
            });
        if same {
            self.matched.insert(key);
        }
        same
    }

    /// Says how two types differ, worded to follow the name of what has them.
    pub fn difference(&self, in_vertex: Type, in_fragment: Type) -> String {
        let (a, b) = (self.vertex.type_name(in_vertex), self.fragment.type_name(in_fragment));
        if a == b {
            format!("is of type '{a}', whose members differ between the shaders")
        } else {
            format!("is '{a}' in the vertex shader and '{b}' in the fragment shader")
        }
    }
}
