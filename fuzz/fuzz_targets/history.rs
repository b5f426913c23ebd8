//! Reads any bytes as an application's history.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    glesvk_programs::fuzzing::read_history(data);
});
