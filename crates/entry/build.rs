mod link;

fn main() {
    link::configure(|sonames| sonames.gles);
}
