//! What 2Dh is sent, on a chip that widens pixels through a table. RGB666 goes past it.

pub const RGB444: [u8; 128] = linear([4, 4, 4]);
pub const RGB565: [u8; 128] = linear([5, 6, 5]);

/// Widens red, green and blue of so many bits to six. Each channel uses the first entries of its part.
const fn linear(bits: [u8; 3]) -> [u8; 128] {
    const PARTS: [usize; 3] = [0, 32, 96];
    let (mut table, mut channel) = ([0; 128], 0);
    while channel < 3 {
        let (bits, mut level) = (bits[channel], 0);
        while level < 1 << bits {
            let high = (level as u8) << (6 - bits);
            table[PARTS[channel] + level] = high | high >> bits;
            level += 1;
        }
        channel += 1;
    }
    table
}
