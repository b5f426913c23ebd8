//! Hands any bytes to the readers that lie behind a checksum, where neither damage nor a fuzzer would reach them.

use glesvk_glsl as glsl;
use glesvk_store::Key;

use crate::escape::unescape;
use crate::history::History;
use crate::linked::{decode, encode, link_options};
use crate::pack::text::checksum;
use crate::recipe::Recipe;
use crate::shader::source_id;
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

/// Reads `bytes` as a recipe's lines, a blank line and the escaped text of each stage, a line each. A forger can make
/// every id match, so they are made to. Then it links and translates as the preparer does, and says whether that worked.
pub fn link_recipe(bytes: &[u8]) -> bool {
    let link = || {
        let (lines, texts) = str::from_utf8(bytes).ok()?.split_once("\n\n")?;
        let (mut recipe, texts) =
            (Recipe::parse(lines.lines())?, texts.lines().map(unescape).collect::<Option<Vec<_>>>()?);
        for (stage, text) in recipe.stages.stages().iter().zip(&texts) {
            recipe.stages[stage].id = source_id(text);
        }
        let again = Recipe::parse(recipe.lines().iter().map(String::as_str));
        assert_eq!(again.map(|again| again.id()), Some(recipe.id()), "a recipe that was read can be written");

        let sources = recipe.sources(|id: Key| texts.iter().find(|text| source_id(text) == id).cloned())?;
        let options = recipe.author.options(crate::Language::default(), glsl::Limits::default());
        let trees = sources.iter().map(|(stage, source)| glsl::compile(stage, &source.strings(), &options).shader);
        let program =
            glsl::link(&trees.collect::<Option<Vec<_>>>()?, &link_options(&recipe.inputs, options.limits)).ok()?;
        Some(glesvk_spirv::translate(&program, &glesvk_spirv::Options::BARE).expect("what links can be translated"))
    };
    link().is_some()
}

/// Reads `bytes` as an application's history and adds a run to it. Says whether it held any use.
pub fn read_history(bytes: &[u8]) -> bool {
    let mut history = History::decode(Some(bytes.to_vec()));
    let uses: Vec<_> = history.uses().collect();
    _ = (history.predicts_well(), history.guesses_missed_lately());
    history.add_run(history.next_run(), uses.iter().copied().take(1));
    assert_eq!(History::decode(history.encode()).uses().next().as_ref(), uses.first());
    !uses.is_empty()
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
    use glesvk_glsl::Stage;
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
    fn damaged_packs_with_shaders_are_refused_or_read_consistently() {
        let (body, _) = include_str!("../tests/data/version-2.pack").rsplit_once("end ").unwrap();
        assert!((0.01..0.95).contains(&share_accepted(body.as_bytes(), |bytes| read_pack(bytes) > 0)));
    }

    #[test]
    fn forged_recipes_link_or_are_refused() {
        let seed = include_bytes!("../tests/data/recipe.seed");
        assert!((0.01..0.95).contains(&share_accepted(seed, link_recipe)));
    }

    #[test]
    fn damaged_histories_are_ignored_or_read_consistently() {
        let mut history = History::default();
        history.add_run(1, (0..4).map(|index| crate::history::Use::new(Key([index; Key::LEN]), "")));
        assert!((0.1..0.99).contains(&share_accepted(&history.encode().unwrap(), read_history)));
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
        let record: Result<_, String> = Ok(((key, key, reflection, None::<()>), modules));
        assert!((0.1..0.95).contains(&share_accepted(&postcard::to_allocvec(&record).unwrap(), read_program)));
    }
}
