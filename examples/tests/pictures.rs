//! Each example draws the same picture on glesvk as on Mesa's llvmpipe.

use std::collections::HashSet;
use std::path::Path;
use std::process::Command;

use glesvk_examples::Picture;
use glesvk_tests::{DEVICES, dist, libraries, validated_command, verdict};

fn run(command: &mut Command) -> String {
    verdict(&command.output().unwrap()).unwrap_or_else(|failure| panic!("{failure}"))
}

/// Runs `program FILE ARGUMENTS` on each driver, and compares the RGB bytes that `read` finds in the file.
fn assert_matches_mesa(program: &Path, arguments: &[&str], read: fn(&Path) -> Vec<u8>) {
    let folder = tempfile::tempdir().unwrap();
    let draw = |renderer: &str, variable: &str, value: &Path, disabled: &str| {
        let file = folder.path().join(format!("{renderer}{disabled}"));
        let mut command = validated_command(program);
        let printed = run(command.arg(&file).args(arguments).env(variable, value).env("GLESVK_DISABLE", disabled));
        assert!(printed.contains(&format!("Drawing with {renderer}")), "{printed}");
        read(&file)
    };
    let expected = draw("llvmpipe", "LIBGL_ALWAYS_SOFTWARE", Path::new("1"), "");
    assert!(expected.chunks(3).collect::<HashSet<_>>().len() > 500, "the picture is nearly blank");
    // Without transform feedback in the device, there are no tessellation or geometry shaders.
    let needs_es32 = matches!(arguments, ["tessellation" | "fur"]);
    for disabled in ["", if needs_es32 { DEVICES[1] } else { "all" }] {
        let actual = draw("glesvk", "LD_LIBRARY_PATH", &libraries(), disabled);
        assert_eq!(actual.len(), expected.len());
        // Drivers may differ at the edges of triangles, and in how they filter.
        let different = actual.iter().zip(&expected).filter(|(actual, expected)| actual.abs_diff(**expected) > 16);
        let share = different.count() as f64 / expected.len() as f64;
        assert!(share < 0.005, "{:.1}% of the picture differs from Mesa's", share * 100.0);
    }
}

fn read_png(path: &Path) -> Vec<u8> {
    Picture::open(path).unwrap().bytes
}

#[test]
fn headless() {
    assert_matches_mesa(env!("CARGO_BIN_EXE_headless").as_ref(), &[], read_png);
}

#[test]
fn window() {
    assert_matches_mesa(env!("CARGO_BIN_EXE_window").as_ref(), &[], read_png);
}

macro_rules! gallery {
    ($($scene:ident),+) => {$(
        #[test]
        fn $scene() {
            assert_matches_mesa(env!("CARGO_BIN_EXE_gallery").as_ref(), &[stringify!($scene)], read_png);
        }
    )+};
}

gallery!(
    instancing,
    skinning,
    reflections,
    shadows,
    bloom,
    particles,
    noise,
    terrain,
    multisampling,
    compute,
    tessellation,
    fur
);

#[test]
fn triangle_in_c() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("triangle");
    let build = r#"cc -std=c99 -Wall -Wextra -Werror triangle.c -o "$0" $(pkg-config --cflags --libs glesvk)"#;
    run(Command::new("sh").args(["-c", build]).arg(&program).env("PKG_CONFIG_PATH", dist().join("lib/pkgconfig")));
    assert_matches_mesa(&program, &[], |path| {
        let file = std::fs::read(path).unwrap();
        file.splitn(2, |&byte| byte == b'\n').nth(1).unwrap().to_vec()
    });
}
