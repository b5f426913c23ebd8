//! Sizes and rectangles, in pixels.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub const fn new(width: u32, height: u32) -> Self {
        Self { width, height }
    }

    pub fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0
    }

    /// The largest size that fits in both.
    pub fn common(self, other: Self) -> Self {
        Self::new(self.width.min(other.width), self.height.min(other.height))
    }
}

/// It may reach outside its image, as a viewport does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: u32,
    pub height: u32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self { x, y, width, height }
    }

    pub const fn covering(size: Size) -> Self {
        Self::new(0, 0, size.width, size.height)
    }

    pub fn size(self) -> Size {
        Size::new(self.width, self.height)
    }

    pub fn right(self) -> i64 {
        i64::from(self.x) + i64::from(self.width)
    }

    pub fn top(self) -> i64 {
        i64::from(self.y) + i64::from(self.height)
    }

    /// The pixels in both, if there are any.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = u32::try_from(self.right().min(other.right()) - i64::from(x)).ok()?;
        let height = u32::try_from(self.top().min(other.top()) - i64::from(y)).ok()?;
        (width > 0 && height > 0).then_some(Self { x, y, width, height })
    }

    /// The smallest rectangle that holds both. They must lie inside an image.
    pub(crate) fn enclosing(self, other: Self) -> Self {
        if self.size().is_empty() || other.size().is_empty() {
            return if self.size().is_empty() { other } else { self };
        }
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        let (right, top) = (self.right().max(other.right()), self.top().max(other.top()));
        Self::new(x, y, (right - i64::from(x)) as u32, (top - i64::from(y)) as u32)
    }

    /// The part that lies in an image of this size, which may be empty.
    pub fn clipped_to(self, size: Size) -> Self {
        self.intersection(Self::covering(size)).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn clipping_survives_extreme_rectangles() {
        let clip = |x, y, width, height| Rect::new(x, y, width, height).clipped_to(Size::new(10, 20));
        assert_eq!(clip(-5, 15, 8, u32::MAX), Rect::new(0, 15, 3, 5));
        assert_eq!(clip(i32::MAX, i32::MIN, u32::MAX, 4), Rect::default());
    }
}
