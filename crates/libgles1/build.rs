#[path = "../entry/link.rs"]
mod link;

fn main() {
    link::configure(|sonames| sonames.gles1);
}
