//! How C names are spelled in Rust.

const VENDORS: [&str; 5] = ["ANDROID", "EXT", "KHR", "MESA", "OES"];

/// `GL_TEXTURE_3D_OES` gives `GL_TEXTURE_3D`, and `glTexImage3DOES` gives `glTexImage3D`.
pub fn without_vendor(name: &str) -> &str {
    VENDORS.iter().find_map(|vendor| name.strip_suffix(vendor)).map_or(name, |name| name.trim_end_matches('_'))
}

/// `GL_OES_texture_3D` gives `OesTexture3d`.
pub fn extension_variant(name: &str) -> String {
    let capitalise = |word: &str| word[..1].to_uppercase() + &word[1..].to_lowercase();
    name.split('_').skip(1).map(capitalise).collect()
}

/// `glTexImage2D` gives `tex_image_2d`, `glUniformMatrix4x3fv` gives `uniform_matrix_4x3fv`, and `glVertexAttribI4i`
/// gives `vertex_attrib_i4i`. `glGetInteger64v` keeps its width in one word.
pub fn snake_case(name: &str) -> String {
    let name = name.replace("64", "\0");
    let letters: Vec<char> = name.chars().collect();
    let mut out = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let previous = index.checked_sub(1).map_or('_', |before| letters[before]);
        let ends_capitals = letters.get(index + 1).is_some_and(char::is_ascii_lowercase);
        let starts_word = match letter {
            'A'..='Z' if previous.is_ascii_uppercase() => ends_capitals,
            'A'..='Z' => previous.is_ascii_lowercase() || previous == '\0',
            '0'..='9' => previous.is_ascii_lowercase() && !letters[index.saturating_sub(2)].is_ascii_digit(),
            _ => false,
        };
        if starts_word && !out.ends_with('_') {
            out.push('_');
        }
        out.push(letter.to_ascii_lowercase());
    }
    out.replace('\0', "64")
}

/// The name of a command's shim or method, with its vendor suffix if it has one.
pub fn function_name(command: &str) -> String {
    let plain = without_vendor(command);
    let name = snake_case(plain.strip_prefix("egl").or(plain.strip_prefix("gl")).unwrap_or(plain));
    match &command[plain.len()..] {
        "" => name,
        vendor => format!("{name}_{}", vendor.to_lowercase()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_split_into_words() {
        for (command, expected) in [
            ("glUniformMatrix4x3fv", "uniform_matrix_4x3fv"),
            ("glVertexAttribI4i", "vertex_attrib_i4i"),
            ("glGetVertexAttribIiv", "get_vertex_attrib_iiv"),
            ("glVertexAttribIPointer", "vertex_attrib_i_pointer"),
            ("glGetInteger64i_v", "get_integer64i_v"),
            ("glFramebufferTexture2DMultisampleEXT", "framebuffer_texture_2d_multisample_ext"),
            ("glEGLImageTargetTexture2DOES", "egl_image_target_texture_2d_oes"),
            ("eglBindAPI", "bind_api"),
        ] {
            assert_eq!(function_name(command), expected);
        }
    }
}
