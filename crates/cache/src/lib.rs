//! A checksummed key-value store on disk.
