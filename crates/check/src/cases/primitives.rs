//! Every mode with every kind of index, with restart and with flat shading, against primitives assembled here.

use super::Group;
use crate::kit::*;

const MODES: [(&str, GLenum); 7] = [
    ("points", gl::POINTS),
    ("lines", gl::LINES),
    ("line_strip", gl::LINE_STRIP),
    ("line_loop", gl::LINE_LOOP),
    ("triangles", gl::TRIANGLES),
    ("triangle_strip", gl::TRIANGLE_STRIP),
    ("triangle_fan", gl::TRIANGLE_FAN),
];
const INDEX_TYPES: [(&str, GLenum, usize); 3] =
    [("u8", gl::UNSIGNED_BYTE, 1), ("u16", gl::UNSIGNED_SHORT, 2), ("u32", gl::UNSIGNED_INT, 4)];

/// The pixels of an octagon's corners, counter-clockwise.
const CORNERS: [[i32; 2]; 8] = [[10, 2], [21, 2], [29, 10], [29, 21], [21, 29], [10, 29], [2, 21], [2, 10]];
const RESTART: u32 = u32::MAX;
const ROTATED: &[u32] = &[3, 4, 5, 6, 7, 0, 1];
/// In a list, the first restart cuts a primitive short.
const RESTARTED: &[u32] = &[5, RESTART, 0, 1, 2, 3, RESTART, RESTART, 4, 6, 7];

#[derive(Clone, Copy)]
struct Draw {
    mode: GLenum,
    is_flat: bool,
    culls: bool,
}

pub fn add(group: &mut Group) {
    let [bytes, shorts, _] = INDEX_TYPES;
    for (name, mode) in MODES {
        let smooth = Draw { mode, is_flat: false, culls: false };
        let flat = Draw { is_flat: true, ..smooth };
        group.add(format!("{name}.arrays"), move || smooth.arrays());
        for index in INDEX_TYPES {
            group.add(format!("{name}.{}", index.0), move || smooth.indexed(ROTATED, index, Memory::Buffer));
            group.add(format!("{name}.restart_{}", index.0), move || smooth.indexed(RESTARTED, index, Memory::Buffer));
        }
        group.add(format!("{name}.client_restart_u8"), move || smooth.indexed(RESTARTED, bytes, Memory::Client));
        group.add(format!("{name}.flat_arrays"), move || flat.arrays());
        group.add(format!("{name}.flat_restart_u16"), move || flat.indexed(RESTARTED, shorts, Memory::Buffer));
        if name.starts_with("triangle") {
            group.add(format!("{name}.flat_culled"), move || Draw { culls: true, ..flat }.arrays());
        }
    }
    group.add("mode_changes", || {
        let draw = Draw { mode: gl::TRIANGLES, is_flat: false, culls: false };
        draw.prepare();
        for (_, mode) in MODES {
            glClear(gl::COLOR_BUFFER_BIT);
            glDrawArrays(mode, 0, 8);
            Draw { mode, ..draw }.expect(&[0, 1, 2, 3, 4, 5, 6, 7]);
        }
    });
}

impl Draw {
    fn color(self, vertex: u32) -> Rgba {
        if self.is_flat { [vertex as u8 * 32, 255 - vertex as u8 * 32, 128, 255] } else { GREEN }
    }

    fn prepare(self) {
        use_vertex_colors(if self.is_flat { "flat" } else { "" });
        float_attribute(0, &CORNERS.map(|corner| corner.map(centre)));
        color_attribute(1, &(0..8).map(|vertex| self.color(vertex)).collect::<Vec<_>>());
        if self.culls {
            glEnable(gl::CULL_FACE);
        }
    }

    fn arrays(self) {
        self.prepare();
        glDrawArrays(self.mode, 1, 7);
        self.expect(&[1, 2, 3, 4, 5, 6, 7]);
    }

    fn indexed(self, indices: &[u32], (_, kind, size): (&str, GLenum, usize), memory: Memory) {
        self.prepare();
        if indices.contains(&RESTART) {
            glEnable(gl::PRIMITIVE_RESTART_FIXED_INDEX);
        }
        // An unused index comes first, so that the offset is not 0.
        let bytes = [0].iter().chain(indices).flat_map(|index| index.to_le_bytes().into_iter().take(size));
        let place = memory.store(gl::ELEMENT_ARRAY_BUFFER, &bytes.collect::<Vec<_>>());
        draw_elements(self.mode, indices.len(), kind, place.plus(size));
        self.expect(indices);
    }

    fn expect(self, indices: &[u32]) {
        let primitives = indices.split(|&index| index == RESTART).flat_map(|run| assemble(self.mode, run));
        let is_drawn = |primitive: &Vec<u32>| match primitive[..] {
            [a, b, c] if self.culls => offset(a, b, CORNERS[c as usize]).1 > 0.0,
            _ => true,
        };
        let primitives: Vec<_> = primitives.filter(is_drawn).collect();
        expect_pixels(|x, y| {
            for primitive in primitives.iter().rev() {
                if covers(primitive, [x, y])? {
                    return primitive.last().map(|&provoking| self.color(provoking));
                }
            }
            Some(BLANK)
        });
    }
}

/// Each primitive's vertices, in winding order and with the provoking one last.
fn assemble(mode: GLenum, run: &[u32]) -> Vec<Vec<u32>> {
    let closing = (run.len() > 1).then(|| vec![run[run.len() - 1], run[0]]);
    match mode {
        gl::POINTS => run.chunks_exact(1).map(Vec::from).collect(),
        gl::LINES => run.chunks_exact(2).map(Vec::from).collect(),
        gl::LINE_STRIP => run.windows(2).map(Vec::from).collect(),
        gl::LINE_LOOP => run.windows(2).map(Vec::from).chain(closing).collect(),
        gl::TRIANGLES => run.chunks_exact(3).map(Vec::from).collect(),
        gl::TRIANGLE_STRIP => (2..run.len()).map(|i| vec![run[i - 2 + i % 2], run[i - 1 - i % 2], run[i]]).collect(),
        _ => (2..run.len()).map(|i| vec![run[0], run[i - 1], run[i]]).collect(),
    }
}

/// `None` where devices may differ: on a triangle's edge, beside a line, and at its ends.
fn covers(primitive: &[u32], pixel: [i32; 2]) -> Option<bool> {
    match *primitive {
        [a, b, c] => {
            let sides = [offset(a, b, pixel).1, offset(b, c, pixel).1, offset(c, a, pixel).1];
            let (has_left, has_right) = (sides.iter().any(|&side| side > 0.1), sides.iter().any(|&side| side < -0.1));
            if has_left && has_right { Some(false) } else { sides.iter().all(|side| side.abs() > 0.1).then_some(true) }
        }
        [a, b] => {
            let ((from_a, aside), (from_b, _)) = (offset(a, b, pixel), offset(b, a, pixel));
            let inside = from_a.min(from_b);
            if aside.abs() > 1.0 || inside < -1.5 {
                Some(false)
            } else {
                (aside.abs() < 0.1 && inside > 1.5).then_some(true)
            }
        }
        _ => Some(CORNERS[primitive[0] as usize] == pixel),
    }
}

/// How far a pixel is along the line from one corner to another, and how far to its left.
fn offset(from: u32, to: u32, [x, y]: [i32; 2]) -> (f32, f32) {
    let ([x0, y0], [x1, y1]) = (CORNERS[from as usize], CORNERS[to as usize]);
    let [dx, dy, x, y] = [x1 - x0, y1 - y0, x - x0, y - y0].map(|pixels| pixels as f32);
    ((x * dx + y * dy) / dx.hypot(dy), (y * dx - x * dy) / dx.hypot(dy))
}
