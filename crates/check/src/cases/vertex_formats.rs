//! Every type and size of attribute, in an interleaved buffer that ends with the last vertex's last byte.

use half::f16;

use super::Group;
use crate::kit::*;

const VERTICES: usize = 4;
const POSITION_BYTES: usize = 8;

#[derive(Clone, Copy)]
struct Format {
    kind: GLenum,
    reading: Reading,
    size: usize,
}

pub fn add(group: &mut Group) {
    let integers = [gl::BYTE, gl::UNSIGNED_BYTE, gl::SHORT, gl::UNSIGNED_SHORT, gl::INT, gl::UNSIGNED_INT];
    let mut add = |kinds: &[GLenum], suffix: &str, reading, sizes: &[usize]| {
        for &kind in kinds {
            for &size in sizes {
                let format = Format { kind, reading, size };
                group.add(format!("{}{suffix}_{size}", label(kind)), move || format.check(0, Memory::Buffer));
            }
        }
    };
    let packed = [gl::INT_2_10_10_10_REV, gl::UNSIGNED_INT_2_10_10_10_REV];
    add(&[gl::FLOAT, gl::HALF_FLOAT, gl::FIXED], "", Reading::Scaled, &[1, 2, 3, 4]);
    add(&integers, "_normalized", Reading::Normalized, &[1, 2, 3, 4]);
    add(&integers, "_scaled", Reading::Scaled, &[1, 2, 3, 4]);
    add(&integers, "_integer", Reading::Integer, &[1, 2, 3, 4]);
    add(&packed, "_normalized", Reading::Normalized, &[4]);
    add(&packed, "_scaled", Reading::Scaled, &[4]);

    // Vulkan wants each component at a multiple of its size. So does GL in a buffer, but not in client memory.
    for (kind, size) in [(gl::UNSIGNED_BYTE, 3), (gl::SHORT, 3), (gl::FLOAT, 4)] {
        let format = Format { kind, reading: Reading::Normalized, size };
        group.add(format!("client_{}_{size}", label(kind)), move || format.check(0, Memory::Client));
        group.add(format!("client_unaligned_{}_{size}", label(kind)), move || format.check(1, Memory::Client));
    }
}

impl Format {
    fn is_signed(self) -> bool {
        ![gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT, gl::UNSIGNED_INT, gl::UNSIGNED_INT_2_10_10_10_REV].contains(&self.kind)
    }

    fn bits(self, component: usize) -> usize {
        match self.kind {
            gl::BYTE | gl::UNSIGNED_BYTE => 8,
            gl::SHORT | gl::UNSIGNED_SHORT | gl::HALF_FLOAT => 16,
            gl::INT_2_10_10_10_REV | gl::UNSIGNED_INT_2_10_10_10_REV => [10, 10, 10, 2][component],
            _ => 32,
        }
    }

    /// The stored bits of a component, and what the shader should see.
    fn component(self, vertex: usize, component: usize) -> (u32, f32) {
        let sign = if self.is_signed() && vertex % 2 == component % 2 { -1.0 } else { 1.0 };
        let fraction: f64 = sign * [0.125, 0.375, 0.625, 0.875][(vertex + component) % 4];
        let largest = ((1_u64 << (self.bits(component) - usize::from(self.is_signed()))) - 1) as f64;
        let (whole, value) = ((fraction * largest).round(), 10.0 * fraction as f32);
        match (self.kind, self.reading) {
            (gl::FLOAT, _) => (value.to_bits(), value),
            (gl::HALF_FLOAT, _) => (f16::from_f32(value).to_bits().into(), value),
            (gl::FIXED, _) => ((value * 65536.0) as i32 as u32, value),
            (_, Reading::Normalized) => (whole as i64 as u32, (whole / largest) as f32),
            _ => (whole as i64 as u32, whole as f32),
        }
    }

    fn vertex(self, vertex: usize) -> (Vec<u8>, [f32; 4]) {
        let (mut packed, mut used, mut value) = (0_u128, 0, [0.0, 0.0, 0.0, 1.0]);
        for (index, seen) in value.iter_mut().enumerate().take(self.size) {
            let bits;
            (bits, *seen) = self.component(vertex, index);
            packed |= (u128::from(bits) & ((1 << self.bits(index)) - 1)) << used;
            used += self.bits(index);
        }
        (packed.to_le_bytes()[..used / 8].to_vec(), value)
    }

    /// Draws a point for each vertex, whose attribute lies `gap` bytes after its position.
    fn check(self, gap: usize, memory: Memory) {
        const STRIDE: usize = 28;
        let (mut bytes, mut expected) = (Vec::new(), Vec::new());
        for vertex in 0..VERTICES {
            let (stored, value) = self.vertex(vertex);
            bytes.resize(vertex * STRIDE, 0xff);
            bytes.extend(bytemuck::bytes_of(&[centre(vertex as i32), centre(0)]));
            bytes.extend([vec![0xff; gap], stored].concat());
            expected.push(value);
        }
        value_target();
        self.use_program();
        let place = memory.store(gl::ARRAY_BUFFER, &bytes);
        attribute(0, 2, FLOATS, STRIDE, place);
        attribute(1, self.size, (self.kind, self.reading), STRIDE, place.plus(POSITION_BYTES + gap));
        glDrawArrays(gl::POINTS, 0, VERTICES as i32);
        expect_values(VERTICES, &expected, 0.001);
    }

    fn use_program(self) {
        let prefix = match self.reading {
            Reading::Integer if self.is_signed() => "i",
            Reading::Integer => "u",
            _ => "",
        };
        let vertex = format!(
            "layout(location = 0) in vec4 position;
            layout(location = 1) in {prefix}vec4 given;
            out vec4 value;
            void main() {{ value = vec4(given); gl_Position = position; gl_PointSize = 1.0; }}"
        );
        use_program(&vertex, "in vec4 value; out uvec4 bits; void main() { bits = floatBitsToUint(value); }");
    }
}
