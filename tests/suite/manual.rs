//! The manual points only at what exists.

use std::fs;
use std::path::{Path, PathBuf};

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn pages() -> Vec<PathBuf> {
    let files = ["docs", "docs/contributing"].into_iter().flat_map(|name| repository().join(name).read_dir().unwrap());
    let pages = files.map(|file| file.unwrap().path()).filter(|path| path.extension() == Some("md".as_ref()));
    pages.chain([repository().join("README.md")]).collect()
}

/// A page's text without its blocks of code.
fn prose(page: &Path) -> String {
    fs::read_to_string(page).unwrap().split("```").step_by(2).collect()
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.chars().filter(|&letter| letter.is_alphanumeric() || "-_".contains(letter)).collect()
}

fn resolves(page: &Path, link: &str) -> bool {
    let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
    let target = if file.is_empty() { page.to_owned() } else { page.parent().unwrap().join(file) };
    let is_the_heading = |line: &str| line.starts_with('#') && anchor(line) == fragment;
    target.exists() && (fragment.is_empty() || prose(&target).lines().any(is_the_heading))
}

#[test]
fn every_link_resolves() {
    let mut count = 0;
    for page in pages() {
        let text = prose(&page);
        let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for link in links.filter(|link| !link.starts_with("https://")) {
            assert!(resolves(&page, link), "{} links to {link}", page.display());
            count += 1;
        }
    }
    assert!(count > 0);
}

#[test]
fn every_source_file_that_is_named_exists() {
    let mut count = 0;
    for page in pages() {
        let text = prose(&page);
        for path in text.split('`').skip(1).step_by(2).filter(|code| code.contains("/src/") && !code.contains(' ')) {
            let exists = [".", "crates"].iter().any(|folder| repository().join(folder).join(path).exists());
            assert!(exists, "{} names {path}", page.display());
            count += 1;
        }
    }
    assert!(count > 0);
}
