//! The README and `docs/` stay short, their links work, and they use ordinary words.

use std::{fs, path::Path, path::PathBuf};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    docs.filter(|path| path.extension().is_some_and(|end| end == "md")).chain([root().join("README.md")]).collect()
}

/// A page without its blocks of code.
fn prose(page: &Path) -> String {
    read(page).split("```").step_by(2).collect()
}

/// The anchors that GitHub and rustdoc give to a page's headings.
fn anchors(page: &Path) -> Vec<String> {
    let anchor = |heading: &str| {
        let title = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        title.chars().filter(|&letter| letter.is_alphanumeric() || "-_".contains(letter)).collect()
    };
    prose(page).lines().filter(|line| line.starts_with('#')).map(anchor).collect()
}

#[test]
fn the_readme_and_the_manual_keep_to_their_word_limits() {
    let words = |page: &PathBuf| read(page).split_whitespace().count();
    let (readme, manual) = (words(&root().join("README.md")), pages().iter().map(words).sum::<usize>());
    assert!(readme <= 1_000, "the README has {readme} words");
    assert!(manual < 20_000, "the README and docs/ have {manual} words");
}

#[test]
fn every_relative_link_leads_to_a_file_and_a_heading() {
    let mut broken = Vec::new();
    for page in pages() {
        let prose = prose(&page);
        let targets = prose.split("](").skip(1).map(|rest| rest.split(')').next().unwrap());
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, anchor) = target.split_once('#').unwrap_or((target, ""));
            let path = if file.is_empty() { page.clone() } else { page.parent().unwrap().join(file) };
            if !path.exists() || !(anchor.is_empty() || anchors(&path).iter().any(|found| found == anchor)) {
                broken.push(format!("{}: {target}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn no_page_uses_a_word_that_readers_would_not_search_for() {
    const BANNED: &str = "glass pend pends pended stem stems flavour flavours cure cures cured";
    for page in pages() {
        for word in read(&page).to_lowercase().split(|letter: char| !letter.is_alphabetic()) {
            // The source file of that name may be mentioned.
            let is_file_name = word == "flavour" && page.ends_with("architecture.md");
            assert!(is_file_name || !BANNED.split(' ').any(|banned| banned == word), "{}: {word}", page.display());
        }
    }
}
