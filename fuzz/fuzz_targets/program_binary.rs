//! Reads any bytes as what lies under the checksum of a program binary, or of a program in the cache.

#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    glesvk_programs::fuzzing::read_program(data);
});
