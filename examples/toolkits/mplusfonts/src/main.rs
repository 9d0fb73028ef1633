mod glyphs; fn main(){glyphs::store("../../scenes/glyphs").unwrap()}
