fn main() {
    // Where link.x finds memory.x.
    println!("cargo::rustc-link-search={}/../../examples/boards/rp2040-lcd-128", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rerun-if-changed=build.rs");
}
