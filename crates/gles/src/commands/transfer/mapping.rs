//! Which source position each destination pixel of a copy takes.

use crate::base::transform::{Rect, Size, SurfaceTransform};

/// Two opposite corners of a rectangle. A reversed pair of coordinates mirrors that axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Corners {
    pub start: [i32; 2],
    pub end: [i32; 2],
}

impl Corners {
    /// The corners of a rectangle that lies inside an image.
    pub(crate) fn of(rect: Rect) -> Self {
        Self { start: [rect.x, rect.y], end: [rect.right() as i32, rect.top() as i32] }
    }

    pub(super) fn rect(self) -> Rect {
        let ([x0, y0], [x1, y1]) = (self.start, self.end);
        Rect::new(x0.min(x1), y0.min(y1), x0.abs_diff(x1), y0.abs_diff(y1))
    }

    pub(super) fn mirrored(self) -> [bool; 2] {
        [0, 1].map(|axis| self.start[axis] > self.end[axis])
    }
}

/// In window coordinates: position `p` of `area` takes the source's `p * scale + offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Mapping {
    area: Rect,
    scale: [f64; 2],
    offset: [f64; 2],
}

impl Mapping {
    /// Stretches `from` over `to`. Only pixels inside `clip` whose centres land in the source are written.
    pub fn stretch(from: Corners, source: Size, to: Corners, clip: Rect) -> Option<Self> {
        let axis = |axis: usize, extent: u32| {
            let [from_start, from_end, to_start, to_end] =
                [from.start[axis], from.end[axis], to.start[axis], to.end[axis]].map(f64::from);
            if from_start == from_end || to_start == to_end {
                return None;
            }
            let scale = (from_end - from_start) / (to_end - to_start);
            let offset = from_start - to_start * scale;
            let [low, high] = [0.0, f64::from(extent)].map(|edge| ((edge - offset) / scale - 0.5).ceil());
            let first = low.min(high).max(to_start.min(to_end));
            let last = low.max(high).min(to_start.max(to_end));
            (first < last).then_some((first as i32, (last - first) as u32, scale, offset))
        };
        let (x, width, scale_x, offset_x) = axis(0, source.width)?;
        let (y, height, scale_y, offset_y) = axis(1, source.height)?;
        let area = Rect::new(x, y, width, height).intersection(clip)?;
        Some(Self { area, scale: [scale_x, scale_y], offset: [offset_x, offset_y] })
    }

    /// Moves the part of `from` that is inside the source, so that `from`'s corner lands on `to`.
    pub fn shift(from: Rect, source: Size, to: [u32; 2]) -> Option<Self> {
        let inside = from.intersection(Rect::covering(source))?;
        let offset = [f64::from(from.x) - f64::from(to[0]), f64::from(from.y) - f64::from(to[1])];
        let [x, y] = [f64::from(inside.x) - offset[0], f64::from(inside.y) - offset[1]].map(|value| value as i32);
        Some(Self { area: Rect { x, y, ..inside }, scale: [1.0; 2], offset })
    }

    /// The same mapping between the images behind two planes, given each plane's transform and size.
    pub(super) fn in_texels(
        self,
        (source, source_size): (SurfaceTransform, Size),
        (destination, destination_size): (SurfaceTransform, Size),
    ) -> TexelMapping {
        let area = destination.rect(self.area, destination_size);
        let source_of = |right: f64, down: f64| {
            let texel = [f64::from(area.x) + right, f64::from(area.y) + down];
            let window = destination.window_point(texel, destination_size);
            source.point([0, 1].map(|axis| window[axis] * self.scale[axis] + self.offset[axis]), source_size)
        };
        let origin = source_of(0.0, 0.0);
        let step = |moved: [f64; 2]| [moved[0] - origin[0], moved[1] - origin[1]];
        TexelMapping { area, origin, along_x: step(source_of(1.0, 0.0)), along_y: step(source_of(0.0, 1.0)) }
    }
}

/// In texels: the position `(x, y)` from `area`'s corner takes the source's `origin + x * along_x + y * along_y`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct TexelMapping {
    pub area: Rect,
    pub origin: [f64; 2],
    pub along_x: [f64; 2],
    pub along_y: [f64; 2],
}

impl TexelMapping {
    fn far_corner(&self) -> [f64; 2] {
        let (width, height) = (f64::from(self.area.width), f64::from(self.area.height));
        [0, 1].map(|axis| self.origin[axis] + width * self.along_x[axis] + height * self.along_y[axis])
    }

    /// Whether every pixel's centre lands on a texel's centre, so that filtering changes nothing.
    pub fn is_one_to_one(&self) -> bool {
        let is_unit = |[x, y]: [f64; 2]| x.abs() + y.abs() == 1.0;
        is_unit(self.along_x) && is_unit(self.along_y)
    }

    /// The source texels, if they are only moved.
    pub fn as_copy(&self) -> Option<Rect> {
        let [x, y] = self.origin.map(|value| value as i32);
        (self.along_x == [1.0, 0.0] && self.along_y == [0.0, 1.0]).then_some(Rect { x, y, ..self.area })
    }

    /// The source corners, if they are whole texels inside an image of `size` and the axes are not exchanged.
    pub fn as_blit(&self, size: Size) -> Option<Corners> {
        let whole = |value: f64, extent: u32| {
            let rounded = value.round();
            ((value - rounded).abs() < 1e-6 && (0.0..=f64::from(extent)).contains(&rounded)).then_some(rounded as i32)
        };
        let corner = |[x, y]: [f64; 2]| Some([whole(x, size.width)?, whole(y, size.height)?]);
        let corners = Corners { start: corner(self.origin)?, end: corner(self.far_corner())? };
        (self.along_x[1] == 0.0 && self.along_y[0] == 0.0).then_some(corners)
    }

    /// The texels of an image of `size` that a filter may read.
    pub fn footprint(&self, size: Size) -> Rect {
        let far = self.far_corner();
        let [(x, width), (y, height)] = [(0, size.width), (1, size.height)].map(|(axis, extent)| {
            let low = (self.origin[axis].min(far[axis]) - 1.0).max(0.0) as u32;
            let high = ((self.origin[axis].max(far[axis]) + 1.0).ceil() as u32).min(extent);
            (low as i32, high - low)
        });
        Rect { x, y, width, height }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::transform::Rotation;

    const SIZE: Size = Size::new(16, 8);
    const PLAIN: (SurfaceTransform, Size) = (SurfaceTransform::IDENTITY, SIZE);

    fn stretch([x0, y0, x1, y1]: [i32; 4], [x2, y2, x3, y3]: [i32; 4]) -> Option<Mapping> {
        let (from, to) = (Corners { start: [x0, y0], end: [x1, y1] }, Corners { start: [x2, y2], end: [x3, y3] });
        Mapping::stretch(from, SIZE, to, Rect::covering(SIZE))
    }

    #[test]
    fn pixels_whose_source_is_outside_are_left_alone() {
        assert_eq!(stretch([-4, 0, 4, 4], [0, 0, 16, 8]).unwrap().area, Rect::new(8, 0, 8, 8));
        assert_eq!(stretch([4, 0, -4, 4], [0, 0, 16, 8]).unwrap().area, Rect::new(0, 0, 8, 8));
        assert_eq!(stretch([16, 0, 20, 4], [0, 0, 4, 4]), None);
        assert_eq!(stretch([0, 0, 0, 4], [0, 0, 4, 4]), None);
    }

    #[test]
    fn the_widest_rectangles_do_not_overflow() {
        let widest = [i32::MIN, i32::MIN, i32::MAX, i32::MAX];
        assert_eq!(stretch(widest, widest).unwrap().in_texels(PLAIN, PLAIN).as_copy(), Some(Rect::covering(SIZE)));
    }

    #[test]
    fn a_mirrored_blit_to_a_window_is_a_plain_copy() {
        let window = (SurfaceTransform::window(Rotation::None), SIZE);
        let texels = stretch([0, 4, 4, 0], [2, 1, 6, 5]).unwrap().in_texels(PLAIN, window);
        assert_eq!((texels.as_copy(), texels.area), (Some(Rect::new(0, 0, 4, 4)), Rect::new(2, 3, 4, 4)));
    }

    #[test]
    fn a_quarter_turn_is_neither_a_copy_nor_a_blit() {
        let window = (SurfaceTransform::window(Rotation::Quarter), SIZE);
        let texels = Mapping::shift(Rect::new(0, 0, 4, 4), SIZE, [0, 0]).unwrap().in_texels(window, PLAIN);
        assert_eq!((texels.as_copy(), texels.as_blit(SIZE), texels.is_one_to_one()), (None, None, true));
    }
}
