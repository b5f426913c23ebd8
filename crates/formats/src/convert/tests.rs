use super::*;
use crate::Format::*;
use crate::noise;

fn convert(from: impl Into<Storage>, to: impl Into<Storage>, source: &[u8]) -> Vec<u8> {
    let conversion = Conversion::new(from, to);
    let (from_bytes, to_bytes) = conversion.plan.pixel_bytes();
    let mut destination = vec![0xCD; source.len() / from_bytes * to_bytes];
    conversion.row(source, &mut destination);
    destination
}

fn floats(values: &[f32]) -> &[u8] {
    bytemuck::cast_slice(values)
}

#[test]
fn every_fast_path_agrees_with_the_general_one() {
    let formats = || Format::ALL.iter().copied().filter(|format| !format.is_compressed());
    let mut fast_paths = 0;
    for (from, to) in formats().flat_map(|from| formats().map(move |to| (from, to))) {
        let conversion = Conversion::new(from, to);
        if from.is_color() != to.is_color() || matches!(conversion.path, Path::General | Path::Copy) {
            continue;
        }
        fast_paths += 1;
        for pixels in [1, 5, 131] {
            // A round trip leaves each value in the one encoding that the general path gives it.
            let raw = noise(pixels * conversion.plan.pixel_bytes().0);
            let mut source = raw.clone();
            general::row(Plan { from, to: from, sources: Swizzle::IDENTITY }, &raw, &mut source);
            let mut expected = vec![0; pixels * conversion.plan.pixel_bytes().1];
            general::row(conversion.plan, &source, &mut expected);
            assert_eq!(convert(from, to, &source), expected, "{from:?} to {to:?}");
        }
    }
    assert!(fast_paths > 300, "only {fast_paths} pairs have a fast path");
}

#[test]
fn emulated_channels_are_placed_and_hidden() {
    assert_eq!(convert(Rgb8, Storage::new(Rgb8, Rgba8), &[1, 2, 3]), [1, 2, 3, 255]);
    assert_eq!(convert(Storage::new(Rgb8, Bgra8), Rgba8, &[3, 2, 1, 77]), [1, 2, 3, 255]);
    assert_eq!(convert(Rgb8I, Storage::new(Rgb8I, Rgba8I), &[0x80, 2, 3]), [0x80, 2, 3, 1]);
    assert_eq!(convert(Rgba8, Storage::new(LuminanceAlpha8, Rg8), &[1, 2, 3, 4]), [1, 4]);
    assert!(Conversion::new(Alpha8, Storage::new(Alpha8, R8)).is_copy());
    assert!(Conversion::new(Rgba8, Srgb8Alpha8).is_copy());
}

#[test]
fn packed_floats_round_and_clamp() {
    let word =
        |format, values: [f32; 3]| bytemuck::pod_read_unaligned::<u32>(&convert(Rgb32F, format, floats(&values)));
    assert_eq!(word(Rg11B10F, [1.0, -2.0, 1e9]), 0x3C0 | 0x3DF << 22);
    assert_eq!(word(Rg11B10F, [f32::INFINITY, 0.5, 0.0]), 0x7C0 | 0x380 << 11);
    assert_eq!(word(Rgb9E5, [1.0, 0.5, -1.0]), 256 | 128 << 9 | 16 << 27);
    assert_eq!(word(Rgb9E5, [1e9, 0.0, 0.0]), 511 | 31 << 27);
    assert_eq!(convert(Rgb9E5, Rgb32F, &(256u32 | 128 << 9 | 16 << 27).to_le_bytes()), floats(&[1.0, 0.5, 0.0]));
}

#[test]
fn depth_and_stencil_split_into_aspects() {
    let pixel = 0xABCD_EF42u32.to_le_bytes();
    assert_eq!(convert(Depth24Stencil8, Depth24, &pixel), 0xAB_CDEFu32.to_le_bytes());
    assert_eq!(convert(Depth24Stencil8, Stencil8, &pixel), [0x42]);
    assert_eq!(convert(Depth32, Depth16, &u32::MAX.to_le_bytes()), [0xFF, 0xFF]);
    assert_eq!(convert(Depth32F, Depth32F, floats(&[-1.0, 0.25, 7.0, f32::NAN])), floats(&[0.0, 0.25, 1.0, 0.0]));
}

#[test]
fn rows_leave_padding_alone() {
    let mut destination = [9; 10];
    Conversion::new(Rgb8, Rgba8).rows(&[1, 2, 3, 0, 4, 5, 6], 4, &mut destination, 6, 1, 2);
    assert_eq!(destination, [1, 2, 3, 255, 9, 9, 4, 5, 6, 255]);
}
