//! Puts any bytes in the place of each file of a cache. An entry is then a miss, and the cache still works.

#![no_main]

use std::fs;

use glesvk_store::{Directory, Key};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    const KEY: Key = Key([1; Key::LEN]);
    let root = std::env::temp_dir().join(format!("glesvk-fuzz-{}", std::process::id()));
    let directory = Directory::new(&root, 1 << 20);
    directory.save("section", KEY, b"first".to_vec()).unwrap();
    let mut paths = vec![root.clone()];
    while let Some(path) = paths.pop() {
        match fs::read_dir(&path) {
            Ok(entries) => paths.extend(entries.map(|entry| entry.unwrap().path())),
            Err(_) => fs::write(path, data).unwrap(),
        }
    }
    assert_eq!(directory.load("section", KEY), None);
    directory.save("section", KEY, data.to_vec()).unwrap();
    assert_eq!(directory.load("section", KEY).as_deref(), Some(data));
    fs::remove_dir_all(root).unwrap();
});
