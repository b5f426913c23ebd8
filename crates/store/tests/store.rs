//! The store under damage, hostile file systems and other processes.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex, mpsc};
use std::time::{Duration, SystemTime};

use glesvk_store::{Backing, DEFAULT_MAX_BYTES, Directory, Key, Store};
use tempfile::TempDir;

const SECTION: &str = "things";
const BLOCK: u64 = 4096;

fn key(index: u32) -> Key {
    Key::builder("test").add(index.to_le_bytes()).finish()
}

fn value(index: u32, len: usize) -> Vec<u8> {
    vec![index as u8; len]
}

fn directory(max_bytes: u64) -> (TempDir, Directory) {
    let root = TempDir::new().unwrap();
    let directory = Directory::new(root.path(), max_bytes);
    (root, directory)
}

fn path_of(directory: &Directory, index: u32) -> PathBuf {
    directory.root().join("things.entries").join(key(index).to_string())
}

/// Runs `child_process` in a new process.
fn spawn(role: &str, root: &Path) -> Child {
    Command::new(std::env::current_exe().unwrap())
        .args(["--exact", "child_process", "--ignored", "--nocapture"])
        .env("STORE_TEST_ROLE", role)
        .env("STORE_TEST_ROOT", root)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap()
}

fn assert_succeeds(child: Child) {
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && String::from_utf8_lossy(&output.stdout).contains("1 passed"));
}

#[test]
#[ignore = "the other tests run this in processes of their own"]
fn child_process() {
    let (Ok(role), Ok(root)) = (std::env::var("STORE_TEST_ROLE"), std::env::var("STORE_TEST_ROOT")) else { return };
    match role.as_str() {
        "write for ever" => write_for_ever(&Directory::new(root, DEFAULT_MAX_BYTES)),
        "churn" => churn(&Directory::new(root, 32 * BLOCK)),
        "full disk" => write_to_a_full_disk(&Directory::new(root, DEFAULT_MAX_BYTES)),
        "read only" => use_a_read_only_folder(Directory::new(root, DEFAULT_MAX_BYTES)),
        _ => panic!("unknown role {role}"),
    }
}

#[test]
fn opening_and_missing_create_nothing() {
    let root = TempDir::new().unwrap();
    let store = Store::new(Some(Directory::new(root.path().join("cache"), DEFAULT_MAX_BYTES)));
    assert_eq!(store.load(SECTION, key(1)), None);
    store.close();
    assert!(!root.path().join("cache").exists());
}

#[test]
fn entries_are_written_without_a_close() {
    let (_root, directory) = directory(DEFAULT_MAX_BYTES);
    let store = Store::new(Some(directory.clone()));
    let (sender, first_is_written) = mpsc::channel();
    store.save(SECTION, key(1), || Some(value(1, 10)));
    store.save(SECTION, key(2), move || sender.send(()).ok().and(None));
    first_is_written.recv().unwrap();
    assert_eq!(directory.load(SECTION, key(1)), Some(value(1, 10)));
    assert_eq!(directory.load("others", key(1)), None);
}

#[test]
fn an_update_sees_what_is_stored_and_close_finishes_it() {
    let (_root, directory) = directory(DEFAULT_MAX_BYTES);
    directory.save(SECTION, key(1), b"old".to_vec()).unwrap();
    let store = Store::new(Some(directory.clone()));
    store.update(SECTION, key(1), |stored| Some([stored?, b"+new".to_vec()].concat()));
    store.close();
    assert_eq!(directory.load(SECTION, key(1)).unwrap(), b"old+new");
}

#[test]
fn every_truncation_and_flipped_bit_is_a_miss() {
    let (_root, directory) = directory(DEFAULT_MAX_BYTES);
    directory.save(SECTION, key(1), value(1, 24)).unwrap();
    let path = path_of(&directory, 1);
    let intact = fs::read(&path).unwrap();
    for len in 0..intact.len() {
        fs::write(&path, &intact[..len]).unwrap();
        assert_eq!(directory.load(SECTION, key(1)), None);
    }
    for bit in 0..intact.len() * 8 {
        let mut damaged = intact.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        fs::write(&path, damaged).unwrap();
        assert_eq!(directory.load(SECTION, key(1)), None);
    }
    directory.save(SECTION, key(1), value(1, 24)).unwrap();
    assert_eq!(directory.load(SECTION, key(1)), Some(value(1, 24)));
}

#[test]
fn an_entry_made_for_another_key_is_a_miss() {
    let (_root, directory) = directory(DEFAULT_MAX_BYTES);
    directory.save(SECTION, key(1), value(1, 24)).unwrap();
    fs::copy(path_of(&directory, 1), path_of(&directory, 2)).unwrap();
    assert_eq!(directory.load(SECTION, key(2)), None);
}

#[test]
fn eviction_keeps_the_cap_and_what_was_used_last() {
    let (_root, directory) = directory(16 * BLOCK);
    for index in 0..12 {
        directory.save(SECTION, key(index), value(index, 100)).unwrap();
        let days_ago = Duration::from_secs(u64::from(30 - index) * 86_400);
        File::open(path_of(&directory, index)).unwrap().set_modified(SystemTime::now() - days_ago).unwrap();
    }
    assert!(directory.load(SECTION, key(0)).is_some());
    for index in 12..20 {
        directory.save(SECTION, key(index), value(index, 100)).unwrap();
        assert!(directory.usage(SECTION).bytes <= 16 * BLOCK);
    }
    let kept = |index| directory.load(SECTION, key(index)).is_some();
    assert!(kept(0) && kept(19) && !kept(1));
    assert!(directory.save(SECTION, key(99), value(99, 17 * BLOCK as usize)).is_err());
}

#[test]
fn a_damaged_ledger_is_recounted() {
    let (root, directory) = directory(8 * BLOCK);
    for index in 0..30 {
        directory.save(SECTION, key(index), value(index, 100)).unwrap();
        fs::write(root.path().join("entries.size"), [0; 16]).unwrap();
    }
    assert!((1..=8).contains(&directory.usage(SECTION).entries));
}

#[test]
fn clearing_spares_files_that_are_not_ours() {
    let (root, directory) = directory(DEFAULT_MAX_BYTES);
    directory.save(SECTION, key(1), value(1, 100)).unwrap();
    let foreign = root.path().join("photos").join(key(2).to_string());
    fs::create_dir(foreign.parent().unwrap()).unwrap();
    fs::write(&foreign, "keep").unwrap();
    directory.clear().unwrap();
    assert_eq!(directory.keys(SECTION), []);
    assert!(foreign.exists());
}

fn use_a_read_only_folder(directory: Directory) {
    const NOBODY: libc::uid_t = 65534;
    // SAFETY: these calls take no pointers. Permissions do not bind the superuser, so this process stops being it.
    assert!(unsafe { libc::geteuid() != 0 || libc::setuid(NOBODY) == 0 });
    assert!(directory.save(SECTION, key(2), value(2, 10)).is_err());
    let store = Store::new(Some(directory));
    store.save(SECTION, key(2), || Some(value(2, 10)));
    assert_eq!(store.load(SECTION, key(1)), Some(value(1, 10)));
    store.close();
}

#[test]
fn a_read_only_folder_is_still_read() {
    let (root, directory) = directory(DEFAULT_MAX_BYTES);
    directory.save(SECTION, key(1), value(1, 10)).unwrap();
    let entry = path_of(&directory, 1);
    let set_modes = |mode| {
        for path in [root.path(), entry.parent().unwrap(), &entry, &root.path().join("entries.size")] {
            fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
        }
    };
    set_modes(0o555);
    assert_succeeds(spawn("read only", root.path()));
    set_modes(0o755);
    assert_eq!(directory.keys(SECTION), [key(1)]);
}

/// A limit on file size makes writes stop part-way, as a full disk does.
fn write_to_a_full_disk(directory: &Directory) {
    // SAFETY: the limit outlives the call, and ignoring the signal installs no handler.
    unsafe {
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
        assert_eq!(libc::setrlimit(libc::RLIMIT_FSIZE, &libc::rlimit { rlim_cur: 1000, rlim_max: 1000 }), 0);
    }
    assert!(directory.save(SECTION, key(1), value(2, 3000)).is_err());
}

#[test]
fn a_full_disk_keeps_the_old_entry_and_leaves_no_litter() {
    let (root, directory) = directory(DEFAULT_MAX_BYTES);
    directory.save(SECTION, key(1), value(1, 10)).unwrap();
    assert_succeeds(spawn("full disk", root.path()));
    assert_eq!(directory.load(SECTION, key(1)), Some(value(1, 10)));
    assert_eq!(directory.usage(SECTION).bytes, BLOCK);
}

const LARGE: usize = 1 << 18;

fn write_for_ever(directory: &Directory) {
    for round in 0.. {
        directory.save(SECTION, key(1), value(round, LARGE)).unwrap();
        println!("written");
    }
}

#[test]
fn a_killed_writer_leaves_a_whole_entry_and_no_lock() {
    let (root, directory) = directory(DEFAULT_MAX_BYTES);
    for round in 0..12 {
        let mut child = spawn("write for ever", root.path());
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap().ends_with("written")));
        std::thread::sleep(Duration::from_micros(370 * round));
        child.kill().unwrap();
        child.wait().unwrap();
        let stored = directory.load(SECTION, key(1)).unwrap();
        assert_eq!(stored, value(stored[0].into(), LARGE));
    }
    directory.save(SECTION, key(2), value(2, 10)).unwrap();
}

fn churn(directory: &Directory) {
    let mut hits = 0;
    for step in 0..200 {
        let index = (step * 7 + std::process::id()) % 48;
        // On a starved machine a writer may give up waiting for the others, which is only a later miss.
        directory.save(SECTION, key(index), value(index, 3000)).ok();
        if let Some(stored) = directory.load(SECTION, key(index)) {
            assert_eq!(stored, value(index, 3000));
            hits += 1;
        }
    }
    assert!(hits > 0);
}

#[test]
fn eight_processes_share_a_folder_and_its_cap() {
    let (root, directory) = directory(32 * BLOCK);
    let children: Vec<_> = (0..8).map(|_| spawn("churn", root.path())).collect();
    children.into_iter().for_each(assert_succeeds);
    assert!(directory.usage(SECTION).bytes <= 32 * BLOCK);
    let keys = directory.keys(SECTION);
    assert!(!keys.is_empty() && keys.iter().all(|&key| directory.load(SECTION, key).is_some()));
}

#[derive(Clone, Default)]
struct Blobs(Arc<Mutex<HashMap<Vec<u8>, Vec<u8>>>>);

impl Backing for Blobs {
    fn load(&self, key: &[u8]) -> Option<Vec<u8>> {
        self.0.lock().unwrap().get(key).cloned()
    }

    fn save(&self, key: &[u8], value: &[u8]) {
        self.0.lock().unwrap().insert(key.to_vec(), value.to_vec());
    }
}

#[test]
fn a_backing_gets_every_entry_but_is_neither_trusted_nor_relied_on() {
    let (_root, directory) = directory(DEFAULT_MAX_BYTES);
    let blobs = Blobs::default();
    let open = |directory: Option<&Directory>| {
        let store = Store::new(directory.cloned());
        store.use_backing(Arc::new(blobs.clone()));
        store
    };
    open(Some(&directory)).save(SECTION, key(1), || Some(value(1, 10)));
    assert_eq!(open(None).load(SECTION, key(1)), Some(value(1, 10)));

    blobs.0.lock().unwrap().values_mut().for_each(|blob| blob[0] ^= 1);
    assert_eq!(open(None).load(SECTION, key(1)), None);
    assert_eq!(open(Some(&directory)).load(SECTION, key(1)), Some(value(1, 10)));
}
