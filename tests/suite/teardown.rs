//! What is left running, or alive, when a program terminates its display or exits.

use glesvk_tests::*;

/// Each link leaves the workers some pipelines to compile ahead.
fn link_programs() {
    for index in 0..8 {
        use_fragment("", &format!("vec4(sin(uv * {index}.0), 0, 1)"));
    }
}

#[test]
fn the_device_is_gone_when_terminate_returns() {
    let cache = tempfile::tempdir().unwrap();
    let test = Test::new().probed().env("GLESVK_CACHE", "on").env("GLESVK_CACHE_DIR", cache.path());
    test.run_without_context(|| {
        probe::reset();
        for _ in 0..4 {
            let pbuffer = Setup::default().create();
            link_programs();
            pbuffer.terminate();
            // Only the device's own destruction frees layouts.
            assert!(probe::count("vkCreatePipelineLayout") > 0);
            assert_eq!(["PipelineLayout", "Pipeline", "ShaderModule"].map(probe::live), [0; 3]);
        }
    });
}
