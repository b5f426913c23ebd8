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
