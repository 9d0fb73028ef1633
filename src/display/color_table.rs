//! What 2Dh is sent, on a chip that widens pixels through a table.

/// Each channel uses the first 16 entries of its part, widened to six bits.
pub const RGB444: [u8; 128] = {
    let (mut table, mut level) = ([0; 128], 0);
    while level < 16 {
        let wide = (level << 2 | level >> 2) as u8;
        (table[level], table[32 + level], table[96 + level]) = (wide, wide, wide);
        level += 1;
    }
    table
};
