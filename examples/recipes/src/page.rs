//! Keeps the page's code the same as what is tested here.

use std::{fs, path::Path};

fn unindented(code: &str) -> String {
    code.lines().flat_map(|line| [line.trim_start(), "\n"]).collect()
}

#[test]
fn each_block_of_the_page_is_in_the_file_that_its_section_links() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let page = fs::read_to_string(docs.join("recipes.md")).unwrap();
    for section in page.split("\n## ").skip(1) {
        let title = section.lines().next().unwrap();
        let link = section.split(['(', ')']).find(|text| text.starts_with("../examples/recipes/src/"));
        let source = fs::read_to_string(docs.join(link.unwrap_or_else(|| panic!("`{title}` links no file")))).unwrap();
        let blocks: Vec<_> = section.split("```").skip(1).step_by(2).collect();
        assert!(!blocks.is_empty(), "`{title}` has no code");
        for block in blocks {
            let code = block.strip_prefix("rust,ignore").expect("a block of Rust");
            assert!(unindented(&source).contains(&unindented(code)), "`{title}` has code that is not tested:{code}");
        }
    }
}
