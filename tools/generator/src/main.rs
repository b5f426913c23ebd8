fn main() -> anyhow::Result<()> {
    glesvk_generator::generate()
}
