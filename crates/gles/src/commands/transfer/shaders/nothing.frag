// Leaves the work to the stencil test.

void main() {}
