//! Links and translates any shader text and link inputs that a forged pack could hold.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    glesvk_programs::fuzzing::link_recipe(data);
});
