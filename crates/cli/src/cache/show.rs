//! `glesvk cache show`.

use glesvk_programs::Pack;
use serde_json::{Value, json};

use super::{contents, counted};

/// Anyone may have written the pack, so nothing in it reaches the terminal unescaped.
pub fn text(pack: &Pack) -> String {
    let shader_bytes: usize = pack.shaders().map(<[u8]>::len).sum();
    let shaders = match pack.shaders().len() {
        0 => "no shader text".to_owned(),
        count => format!("{} of {} in all", counted(count, "shader"), counted(shader_bytes, "byte")),
    };
    let mut text = format!("Version {}: {}, and {shaders}\n", pack.version(), contents(pack));
    for id in pack.programs() {
        text += &format!("\nProgram {id}\n");
        for (tag, source) in pack.stages(id) {
            text += &format!("  {} shader of {}\n", tag.escape_debug(), counted(source.len(), "byte"));
        }
        text.extend(pack.states(id).map(|state| format!("  {}\n", state.escape_debug())));
    }
    text
}

pub fn json(pack: &Pack) -> Value {
    let program = |id| {
        let sources = pack.stages(id).map(|(tag, source)| (tag.to_owned(), String::from_utf8_lossy(source).into()));
        let (shaders, states) = (serde_json::Map::from_iter(sources), Vec::from_iter(pack.states(id)));
        json!({ "id": id.to_string(), "shaders": shaders, "states": states })
    };
    json!({ "version": pack.version(), "programs": Vec::from_iter(pack.programs().into_iter().map(program)) })
}
