//! Moves the private variables that are ports, and every pointer into them, to the storage class that they stand for.

use foldhash::HashMap;
use spirv::{Op, StorageClass};

use super::sections::Sections;
use crate::plan::{Flow, Port};
use crate::words::push;

#[derive(Default)]
pub struct Ports {
    /// The class of each port, and of each access chain into one.
    classes: HashMap<u32, StorageClass>,
    /// What each pointer type points to.
    pointees: HashMap<u32, u32>,
}

impl Ports {
    pub fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    pub fn add(&mut self, variable: u32, port: Port, out: &mut Sections) {
        let class = match port.flow {
            Flow::In => StorageClass::Input,
            Flow::Out => StorageClass::Output,
        };
        self.classes.insert(variable, class);
        out.connect(variable, port.interface.slot);
        out.annotate(variable, port.interface.annotation);
    }

    /// Returns whether it has written something in the instruction's place.
    pub fn replace(&mut self, op: Op, operands: &[u32], out: &mut Sections) -> bool {
        match (op, operands) {
            (Op::TypePointer, &[id, _, pointee]) => {
                self.pointees.insert(id, pointee);
                false
            }
            // The initialiser goes: inputs cannot have one.
            (Op::Variable, &[ty, id, ..]) if self.classes.contains_key(&id) => {
                let class = self.classes[&id];
                let ty = out.pointer_type(class, self.pointees[&ty]);
                push(&mut out.declarations, op, &[&[ty, id, class as u32]]);
                true
            }
            (Op::AccessChain, &[ty, id, base, ..]) if self.classes.contains_key(&base) => {
                let class = self.classes[&base];
                self.classes.insert(id, class);
                let ty = out.pointer_type(class, self.pointees[&ty]);
                push(&mut out.functions, op, &[&[ty], &operands[1..]]);
                true
            }
            _ => false,
        }
    }
}
