//! Pixel and vertex formats, and conversions between them.
