//! The two colours that a partition blends between.

type Color = [i32; 4];

/// How many values a colour endpoint mode takes.
pub(super) fn value_count(mode: u32) -> usize {
    2 * (mode as usize / 4 + 1)
}

/// `None` for the modes of high dynamic range.
pub(super) fn decode(mode: u32, values: &[u8]) -> Option<[[u8; 4]; 2]> {
    let value = |index: usize| i32::from(values[index]);
    let grey = |luminance, alpha| [luminance, luminance, luminance, alpha];
    let scale = |channel| (value(channel) * value(3)) >> 8;
    let scaled = |alpha| [scale(0), scale(1), scale(2), alpha];
    let plain = |alpha| [value(0), value(1), value(2), alpha];
    let pair = |channel: usize| [value(2 * channel), value(2 * channel + 1)];
    let offset_pair = |channel| base_and_sum(pair(channel));
    let ends = match mode {
        0 => pair(0).map(|luminance| grey(luminance, 255)),
        1 => {
            let low = value(0) >> 2 | value(1) & 0xC0;
            [grey(low, 255), grey(low + (value(1) & 0x3F), 255)]
        }
        4 => [0, 1].map(|end| grey(pair(0)[end], pair(1)[end])),
        5 => [0, 1].map(|end| grey(offset_pair(0)[end], offset_pair(1)[end])),
        6 => [scaled(255), plain(255)],
        8 => ordered([pair(0), pair(1), pair(2), [255; 2]]),
        9 => ordered([offset_pair(0), offset_pair(1), offset_pair(2), [255; 2]]),
        10 => [scaled(value(4)), plain(value(5))],
        12 => ordered([0, 1, 2, 3].map(pair)),
        13 => ordered([0, 1, 2, 3].map(offset_pair)),
        _ => return None,
    };
    Some(ends.map(|color| color.map(|channel| channel.clamp(0, 255) as u8)))
}

/// The second value is a signed offset of 6 bits, and lends its top bit to the first.
fn base_and_sum([base, offset]: [i32; 2]) -> [i32; 2] {
    let base = base >> 1 | offset & 0x80;
    [base, base + (offset << 25 >> 26)]
}

/// Ends that come brighter first are exchanged, and have their red and green drawn towards blue.
fn ordered(channels: [[i32; 2]; 4]) -> [Color; 2] {
    let [first, second]: [Color; 2] = [0, 1].map(|end| channels.map(|pair| pair[end]));
    let brightness = |color: Color| color[..3].iter().sum::<i32>();
    let contract = |[red, green, blue, alpha]: Color| [(red + blue) >> 1, (green + blue) >> 1, blue, alpha];
    if brightness(second) >= brightness(first) { [first, second] } else { [contract(second), contract(first)] }
}
