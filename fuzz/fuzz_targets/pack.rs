//! Reads any bytes as a pack, and again with the checksum that they would need.

#![no_main]

use glesvk_programs::{Pack, fuzzing};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    _ = Pack::parse(&String::from_utf8_lossy(data));
    fuzzing::read_pack(data);
});
