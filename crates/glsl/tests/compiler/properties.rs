//! Properties that hold for every input, tried on seeded random ones.

use std::collections::HashSet;

use fastrand::Rng;

use super::*;

const SAMPLE: &str = include_str!("sample.frag");

fn seeds(count: u64) -> impl Iterator<Item = (u64, Rng)> {
    (0..count).map(|seed| (seed, Rng::with_seed(seed)))
}

#[test]
fn damaged_sources_get_a_verdict_and_a_well_formed_log() {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let pieces: Vec<&str> = SAMPLE
        .split_inclusive(|c| !is_word(c))
        .flat_map(|piece| <[&str; 2]>::from(piece.split_at(piece.len() - 1)))
        .filter(|piece| !piece.is_empty())
        .collect();
    let vertex = valid(Stage::Vertex, "#version 300 es\nout vec3 normal; flat out uint mode; void main() {}");
    let mut linked = 0;
    for (seed, mut rng) in seeds(1500) {
        let mut damaged = pieces.clone();
        for _ in 0..rng.u32(1..4) {
            let (at, other) = (rng.usize(..damaged.len()), pieces[rng.usize(..pieces.len())]);
            match rng.u32(..10) {
                0 => damaged.truncate(at + 1),
                1..4 => damaged[at] = "",
                4..7 => damaged[at] = other,
                _ => damaged.insert(at, other),
            }
        }
        let Compiled { shader, log, .. } = compile_text(Stage::Fragment, &damaged.concat());
        assert_eq!(shader.is_none(), log.contains("ERROR: "), "seed {seed}\n{log}");
        let well_formed = |line: &str| ["ERROR: 0:", "WARNING: 0:", "    "].iter().any(|start| line.starts_with(start));
        assert!(log.lines().all(well_formed), "seed {seed}\n{log}");
        linked += u32::from(
            shader.is_some_and(|fragment| link(&[vertex.clone(), fragment], &LinkOptions::default()).is_ok()),
        );
    }
    assert!((30..1000).contains(&linked), "{linked} of the damaged sources link, so the damage proves little");
}

#[test]
fn line_endings_continuations_and_splits_do_not_change_the_tree() {
    let clean = valid(Stage::Fragment, SAMPLE);
    for (seed, mut rng) in seeds(100) {
        let ending = rng.choice(["\n", "\r\n", "\r"]).unwrap();
        let mut text = String::from(if rng.bool() { "\u{feff}" } else { "" });
        for c in SAMPLE.chars() {
            if rng.u32(..50) == 0 {
                text.extend(["\\", ending]);
            }
            match c {
                '\n' => text += ending,
                ' ' if rng.bool() => text.push('\t'),
                _ => text.push(c),
            }
        }
        let strings: Vec<&[u8]> = text.as_bytes().chunks(rng.usize(1..40)).collect();
        let Compiled { shader, log, .. } = compile(Stage::Fragment, &strings, &Options::default());
        let shader = shader.unwrap_or_else(|| panic!("seed {seed}\n{log}"));
        assert!(shader.expressions == clean.expressions && shader.functions == clean.functions, "seed {seed}");
    }
}

/// An integer expression with no more brackets than it needs: its text, the precedence of its operator, and its value.
fn integer_expression(rng: &mut Rng, depth: u32) -> (String, u32, i32) {
    type Operator = (&'static str, u32, fn(i32, i32) -> i32);
    const OPERATORS: [Operator; 6] = [
        ("|", 1, |a, b| a | b),
        ("^", 2, |a, b| a ^ b),
        ("&", 3, |a, b| a & b),
        ("+", 4, i32::wrapping_add),
        ("-", 4, i32::wrapping_sub),
        ("*", 5, i32::wrapping_mul),
    ];
    if depth == 0 {
        let value = rng.i32(-100_000..100_000);
        return (if rng.bool() { value.to_string() } else { format!("~{:#x}", !value) }, 6, value);
    }
    let (symbol, precedence, apply) = OPERATORS[rng.usize(..OPERATORS.len())];
    let mut operand = |least| {
        let depth = rng.u32(..depth);
        let (text, own, value) = integer_expression(rng, depth);
        (if own < least { format!("({text})") } else { text }, value)
    };
    let ((left, a), (right, b)) = (operand(precedence), operand(precedence + 1));
    (format!("{left} {symbol} {right}"), precedence, apply(a, b))
}

#[test]
fn the_folder_and_the_preprocessor_agree_with_rust() {
    for (seed, mut rng) in seeds(300) {
        let (text, _, value) = integer_expression(&mut rng, 6);
        let source =
            format!("{ES300}#if ({text}) != {value:#x}\n#error seed {seed}\n#endif\nvoid main() {{ {text}; }}");
        assert_eq!(first_constant(&valid(Stage::Vertex, &source)), [Scalar::Int(value)], "{text}");
    }
}

#[test]
fn varyings_within_the_limit_get_slots_of_their_own() {
    let types = [("float", 1), ("vec2", 2), ("vec3", 3), ("mat3", 9), ("vec2[3]", 6), ("int", 1), ("uvec3", 3)];
    let limits = Limits { max_varying_locations: 17, ..Limits::default() };
    for (seed, mut rng) in seeds(200) {
        let (mut declarations, mut uses, mut total) = (String::new(), String::new(), 0);
        for index in 0..rng.u32(1..40) {
            let (ty, scalars) = rng.choice(types).unwrap();
            let interpolation =
                if ty.starts_with(['i', 'u']) { "flat" } else { rng.choice(["", "flat", "centroid"]).unwrap() };
            if total + scalars <= 60 {
                total += scalars;
                declarations += &format!("{interpolation} out {ty} v{index};");
                uses += &format!("v{index};");
            }
        }
        let fragment = format!("{} | {uses}", declarations.replace(" out ", " in "));
        let program =
            linking::link_with(ES300, &declarations, &fragment, &LinkOptions { limits, ..LinkOptions::default() });
        let program = program.unwrap_or_else(|log| panic!("seed {seed}: {log}"));
        let mut taken = HashSet::new();
        for (handle, variable) in program.stages[Stage::Fragment].shader.variables.iter() {
            let Placement::Varying(slots) = program.stages[Stage::Fragment].placement(handle) else {
                panic!("seed {seed}")
            };
            assert_eq!(
                program.stages[Stage::Vertex].placement(handle),
                program.stages[Stage::Fragment].placement(handle),
                "seed {seed}"
            );
            for slot in slots {
                let location = program.varyings[Stage::Vertex][usize::from(slot.location)];
                assert!(
                    slot.component < location.components && location.interpolation == variable.interpolation,
                    "seed {seed}"
                );
                assert!(taken.insert((slot.location, slot.component)), "seed {seed}");
            }
        }
        assert_eq!(taken.len(), total, "seed {seed}");
    }
}
