//! The one mapping between GL window coordinates and the texels of a Vulkan image.
//!
//! Off screen, GL's row 0 is the image's row 0. A window shows row 0 at the top, so it is flipped, and the display may
//! want it rotated too.

pub use glesvk_vulkan::{Rect, Size};

/// How far clockwise the display wants a window's picture turned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rotation {
    #[default]
    None,
    Quarter,
    Half,
    ThreeQuarters,
}

/// From GL to the image: mirror the axes, then exchange them. Every `size` argument is the size that GL sees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct SurfaceTransform {
    mirror_x: bool,
    mirror_y: bool,
    swap_axes: bool,
}

impl SurfaceTransform {
    pub const IDENTITY: Self = Self { mirror_x: false, mirror_y: false, swap_axes: false };

    pub const fn window(rotation: Rotation) -> Self {
        let (mirror_x, mirror_y, swap_axes) = match rotation {
            Rotation::None => (false, true, false),
            Rotation::Quarter => (false, false, true),
            Rotation::Half => (true, false, false),
            Rotation::ThreeQuarters => (true, true, true),
        };
        Self { mirror_x, mirror_y, swap_axes }
    }

    pub fn only_flips_rows(self) -> bool {
        self == Self::window(Rotation::None)
    }

    /// Converts a size either way.
    pub fn size(self, size: Size) -> Size {
        let [width, height] = self.swap([size.width, size.height]);
        Size { width, height }
    }

    /// Where a position in window coordinates lies in the image.
    pub fn point(self, position: [f64; 2], size: Size) -> [f64; 2] {
        self.swap(self.mirror(position, size))
    }

    /// The inverse of [`Self::point`].
    pub fn window_point(self, texel: [f64; 2], size: Size) -> [f64; 2] {
        self.mirror(self.swap(texel), size)
    }

    /// Where a rectangle lies in the image. It may reach outside, as a viewport does.
    pub fn rect(self, rect: Rect, size: Size) -> Rect {
        let mirror = |end: i64, extent: u32| (i64::from(extent) - end).clamp(i32::MIN.into(), i32::MAX.into()) as i32;
        let [x, y] = self.swap([
            if self.mirror_x { mirror(rect.right(), size.width) } else { rect.x },
            if self.mirror_y { mirror(rect.top(), size.height) } else { rect.y },
        ]);
        let [width, height] = self.swap([rect.width, rect.height]);
        Rect { x, y, width, height }
    }

    /// The part of the image that a scissor box leaves. It is empty if the box misses the image.
    pub fn scissor(self, scissor: Rect, size: Size) -> Rect {
        scissor.intersection(Rect::covering(size)).map_or_else(Rect::default, |inside| self.rect(inside, size))
    }

    /// Whether GL's counter-clockwise is Vulkan's clockwise. Vulkan's y points down, so without a mirror it is.
    pub fn reverses_winding(self) -> bool {
        !(self.mirror_x ^ self.mirror_y ^ self.swap_axes)
    }

    /// The row-major matrix that takes `gl_Position.xy` to Vulkan's clip space.
    pub fn clip_transform(self) -> [f32; 4] {
        let sign = |mirrored| if mirrored { -1.0 } else { 1.0 };
        let [[a, b], [c, d]] = self.swap([[sign(self.mirror_x), 0.0], [0.0, sign(self.mirror_y)]]);
        [a, b, c, d]
    }

    /// The row-major matrix that, followed by [`Self::window_offset`], takes Vulkan's `FragCoord` to GL's.
    pub fn window_transform(self) -> [f32; 4] {
        let [a, b, c, d] = self.clip_transform();
        [a, c, b, d]
    }

    pub fn window_offset(self, size: Size) -> [f32; 2] {
        let offset = |mirrored, extent| if mirrored { extent as f32 } else { 0.0 };
        [offset(self.mirror_x, size.width), offset(self.mirror_y, size.height)]
    }

    fn mirror(self, [x, y]: [f64; 2], size: Size) -> [f64; 2] {
        let mirror = |mirrored, value, extent| if mirrored { f64::from(extent) - value } else { value };
        [mirror(self.mirror_x, x, size.width), mirror(self.mirror_y, y, size.height)]
    }

    fn swap<T>(self, [x, y]: [T; 2]) -> [T; 2] {
        if self.swap_axes { [y, x] } else { [x, y] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZE: Size = Size::new(40, 30);
    const ROTATIONS: [Rotation; 4] = [Rotation::None, Rotation::Quarter, Rotation::Half, Rotation::ThreeQuarters];

    #[test]
    fn the_lower_left_corner_turns_clockwise() {
        let corners = ROTATIONS.map(|rotation| SurfaceTransform::window(rotation).rect(Rect::new(0, 0, 2, 1), SIZE));
        let expected = [Rect::new(0, 29, 2, 1), Rect::new(0, 0, 1, 2), Rect::new(38, 0, 2, 1), Rect::new(29, 38, 1, 2)];
        assert_eq!(corners, expected);
    }

    #[test]
    fn the_window_transform_undoes_the_mapping() {
        for transform in ROTATIONS.map(SurfaceTransform::window) {
            let [u, v] = transform.point([3.5, 7.5], SIZE).map(|value| value as f32);
            let ([a, b, c, d], [x, y]) = (transform.window_transform(), transform.window_offset(SIZE));
            assert_eq!([a * u + b * v + x, c * u + d * v + y], [3.5, 7.5]);
            assert!(!transform.reverses_winding());
        }
    }

    #[test]
    fn extreme_scissor_boxes_are_clipped_without_overflow() {
        let scissor = |rect| SurfaceTransform::window(Rotation::None).scissor(rect, SIZE);
        assert_eq!(scissor(Rect::new(10, 10, i32::MAX as u32, i32::MAX as u32)), Rect::new(10, 0, 30, 20));
        assert_eq!(scissor(Rect::new(i32::MIN, i32::MAX, 5, 5)), Rect::default());
    }
}
