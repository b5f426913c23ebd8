//! Hands any bytes to the readers that lie behind a checksum, where neither damage nor a fuzzer would reach them.

use crate::linked::{decode, encode};
use crate::pack::checksum;
use crate::{Pack, state_text};

/// Reads `bytes` as the lines of a pack, and says how many of its states this release understands.
pub fn read_pack(bytes: &[u8]) -> usize {
    let body = String::from_utf8_lossy(bytes);
    let Ok(pack) = Pack::parse(&format!("{}\nend {}", body.trim_end(), checksum(body.trim_end().lines()))) else {
        return 0;
    };
    assert!(Pack::parse(&pack.to_string()).is_ok(), "a pack that was read can be written and read again");
    let keys = body.lines().filter_map(|line| state_text::parse(line.strip_prefix("state ")?));
    let rewrite = |line: &String| state_text::parse(line).map(|key| state_text::format(&key));
    keys.map(|key| state_text::format(&key)).inspect(|line| assert_eq!(rewrite(line).as_ref(), Some(line))).count()
}

/// Reads `bytes` as what a program binary or the cache's entry for a program holds, and says whether it is one.
pub fn read_program(bytes: &[u8]) -> bool {
    let Some(record) = decode(bytes) else { return false };
    let written = encode(record.as_ref().map(|(description, code)| (description, code)).map_err(String::clone));
    assert!(written.is_some_and(|written| written.len() <= bytes.len()), "reading makes nothing up");
    true
}

#[cfg(test)]
mod tests {
    use glesvk_glsl::{self as glsl, Stage};
    use glesvk_store::Key;
    use glesvk_tests::{Random, setting};

    use super::*;

    /// How many damaged copies of `intact` the reader accepts, as a share.
    fn share_accepted(intact: &[u8], read: fn(&[u8]) -> bool) -> f64 {
        assert!(read(intact));
        let (mut random, count) = (Random(setting("SEED", 0)), setting("MUTATIONS", 200) * 10);
        let accepts = |_: &u64| {
            let mut bytes = intact.to_vec();
            for _ in 0..=random.below(3) {
                random.mutate(&mut bytes, |random| random.pick(intact) ^ random.pick(&[0, 0, 1, 0x80, 0xFF]));
            }
            read(&bytes)
        };
        (0..count).filter(accepts).count() as f64 / count as f64
    }

    #[test]
    fn damaged_packs_are_refused_or_read_consistently() {
        let (body, _) = include_str!("../tests/data/version-1.pack").rsplit_once("end ").unwrap();
        assert!((0.1..0.95).contains(&share_accepted(body.as_bytes(), |bytes| read_pack(bytes) > 0)));
    }

    #[test]
    fn damaged_programs_are_refused_or_read_consistently() {
        let compile = |stage, text: &str| glsl::compile(stage, &[text.as_bytes()], &Default::default()).shader.unwrap();
        let vertex =
            compile(Stage::Vertex, "attribute vec4 at; uniform mat4 m[2]; void main() { gl_Position = m[1] * at; }");
        let fragment =
            compile(Stage::Fragment, "uniform sampler2D s; void main() { gl_FragColor = texture2D(s, vec2(0)); }");
        let program = glsl::link(&[vertex, fragment], &Default::default()).unwrap();
        let key = Key([7; Key::LEN]);
        // Postcard writes a structure as it does a tuple.
        let (reflection, options) = (&program.reflection, glesvk_spirv::Options::BARE);
        let modules = glesvk_spirv::translate(&program, &options).unwrap();
        let record: Result<_, String> = Ok(((key, key, reflection), modules));
        assert!((0.1..0.95).contains(&share_accepted(&postcard::to_allocvec(&record).unwrap(), read_program)));
    }
}
